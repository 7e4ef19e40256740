import { frontMatterIn } from '../workspace/markdown/front-matter.js';
import { parseYaml } from '../workspace/markdown/yaml.js';

/**
 * The front matter of a skill or an instruction file. What is not valid YAML is read line by line, as other agents read
 * it.
 */
export function frontMatterFields(text: string): Record<string, unknown> {
  const yaml = frontMatterIn(text)?.yaml ?? '';
  try {
    return parseYaml(yaml);
  } catch {
    const lines = [...yaml.matchAll(/^([\w-]+):[ \t]*["'[]?(.*?)["'\]]?[ \t]*$/gm)];
    return Object.fromEntries(lines.map(([, key = '', value]) => [key, value]));
  }
}

/** A field as a list, whether it was written as one or as text with commas. A comma within braces belongs to a glob. */
export function listOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(listOf);
  if (typeof value === 'object' && value !== null)
    return listOf('name' in value ? value.name : 'skills' in value ? value.skills : []);
  const parts = typeof value === 'string' ? (value.match(/(?:[^,{]|\{[^}]*\})+/g) ?? []) : [];
  return parts.map((part) => part.trim().replace(/^["']|["']$/g, '')).filter(Boolean);
}
