import matter from 'gray-matter';
import * as z from 'zod/mini';
import { codeList, messageOf, Problem } from '../problem.js';
import { FRONT_MATTER } from './markdown.js';

export const DEFAULT_MODEL = 'claude-opus-5-5';

const EFFORTS = ['low', 'medium', 'high', 'xhigh', 'max'] as const;

const schema = z.object({
  model: z.optional(z.string(`a model's name, such as \`${DEFAULT_MODEL}\``)),
  effort: z.optional(z.enum(EFFORTS, `one of ${codeList([...EFFORTS])}`)),
});

export type Settings = z.infer<typeof schema>;

/** Names kept for the runner that it does not act on. Setting one earns a warning, so that nobody relies on it. */
const RESERVED = [
  'max-cost',
  'max-run-cost',
  'checkpoints',
  'review',
  'allowed-tools',
  'prepare',
  'run',
  'checks',
  'routes',
];

/** Empty values count as not set. `where` names the place for the error. */
export function parseSettings(values: Record<string, unknown>, where: string): Settings {
  const given = Object.entries(values).filter(([, value]) => value !== '' && value !== null);
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const key = String(issue?.path[0]);
  throw new Problem(
    `\`${key}\` in ${where} cannot be ${JSON.stringify(values[key])}.`,
    `Make it ${issue?.message ?? 'valid'}.`,
  );
}

export function readSettings(text: string, path: string): { settings: Settings; warnings: string[] } {
  const values = frontMatterOf(text, path);
  const unused = RESERVED.filter((key) => key in values);
  return {
    settings: parseSettings(values, `\`${path}\``),
    warnings: unused.length > 0 ? [`\`${path}\` sets ${codeList(unused)}, which this version does not act on.`] : [],
  };
}

function frontMatterOf(text: string, path: string): Record<string, unknown> {
  // Only a bare `---` opens front matter: gray-matter would execute a `---js` block.
  const [block] = FRONT_MATTER.exec(text) ?? [];
  if (block === undefined) return {};
  try {
    // With options, gray-matter skips its cache, which hides the second reading of bad YAML.
    const data: unknown = matter(block, { language: 'yaml' }).data;
    return typeof data === 'object' ? { ...data } : {};
  } catch (error) {
    throw new Problem(
      `The front matter of \`${path}\` is not valid YAML: ${messageOf(error).split('\n')[0] ?? ''}`,
      'Mend the lines between the two `---` at the top of that file. A value that holds a colon needs quotes.',
    );
  }
}
