import { attempt } from 'es-toolkit/util';
import matter from 'gray-matter';

/** The keys of a YAML text, which holds no `---` line. None unless it is a map. Throws for what is not YAML. */
export function parseYaml(yaml: string): Record<string, unknown> {
  if (yaml === '') return {};
  // With options, gray-matter skips its cache, which hides the second reading of bad YAML.
  const data: unknown = matter(`---\n${yaml.replace(/\n?$/, '\n')}---\n`, { language: 'yaml' }).data;
  return typeof data === 'object' ? { ...data } : {};
}

/** The same, for a text that may be valid only in parts. A value that is not YAML is the rest of its key's line. */
export function fieldsOneByOne(yaml: string): Record<string, unknown> {
  const fields = yaml.split(/^(?=["']?\w[\w-]*["']?[ \t]*:)/m).flatMap((field): [string, unknown][] => {
    const [, key, rest] = /^([\w-]+)[ \t]*:[ \t]*\[?(.*?)\]?[ \t]*$/m.exec(field) ?? [];
    const parsed = Object.entries(attempt(() => parseYaml(field))[1] ?? {});
    return parsed.length > 0 || key === undefined ? parsed : [[key, rest]];
  });
  return Object.fromEntries(fields);
}
