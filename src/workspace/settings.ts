import matter from 'gray-matter';
import * as z from 'zod/mini';
import { codeList, messageOf, Problem } from '../problem.js';
import { FRONT_MATTER } from './markdown.js';

export const DEFAULT_MODEL = 'claude-opus-5-5';

const EFFORTS = ['low', 'medium', 'high', 'xhigh', 'max'] as const;

const oneOf = <const Values extends readonly string[]>(values: Values): z.ZodMiniType<Values[number]> =>
  z.enum(values, `one of ${codeList([...values])}`);

/** One text, or a list of them. */
function listOf(what: string, split: (text: string) => string[]): z.ZodMiniType<string[]> {
  return z.pipe(
    z.union([z.string(), z.array(z.string())], `${what}, or a list of them`),
    z.transform((value) => [value].flat().flatMap(split)),
  );
}

const DOLLARS = 'a number of dollars above zero, such as `5`';
const dollars = z.pipe(
  z.transform((value) => (typeof value === 'string' ? Number(value.replace(/^\$/, '')) : value)),
  z.number(DOLLARS).check(z.positive(DOLLARS)),
);
const commands = listOf('a command', (text) => [text]);
// A comma or a space within brackets belongs to the pattern.
const tools = listOf(
  'a tool such as `WebSearch`',
  (text) => text.match(/[^\s,(]+(?:\((?:[^()]|\([^()]*\))*\)?)?/g) ?? [],
);
const ROUTES = 'a stage for each verdict, on indented lines such as `REVISE: 02-draft`';

const schema = z.partial(
  z.object({
    model: z.string(`a model's name, such as \`${DEFAULT_MODEL}\``),
    effort: oneOf(EFFORTS),
    'max-cost': dollars,
    'max-run-cost': dollars,
    checkpoints: oneOf(['pause', 'auto']),
    review: oneOf(['required', 'auto']),
    'allowed-tools': tools,
    prepare: commands,
    run: commands,
    checks: commands,
    routes: z.record(z.string(), z.pipe(z.union([z.string(), z.number()], ROUTES), z.transform(String)), ROUTES),
  }),
);

export type Settings = z.infer<typeof schema>;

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

export function readSettings(text: string, path: string): Settings {
  return parseSettings(frontMatterOf(text, path), `\`${path}\``);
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
