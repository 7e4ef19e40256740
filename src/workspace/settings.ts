// The settings in the front matter of a contract or a routing file. Flags and the Action's inputs are parsed here too.
import { isPlainObject } from 'es-toolkit/predicate';
import { attempt } from 'es-toolkit/util';
import * as z from 'zod/mini';
import { messageOf, Problem } from '../problem.js';
import { codeList } from '../wording.js';
import { finding, Refusal, type FileLine, type Finding } from './finding.js';
import { frontMatterIn, unclosedIn } from './markdown/front-matter.js';
import { fieldsOneByOne, parseYaml } from './markdown/yaml.js';

export const DEFAULT_MODEL = 'claude-opus-5-5';

/** The narrowest level comes first. */
export const ACCESS_LEVELS = ['contract', 'repository', 'open'] as const;

const EFFORTS = ['low', 'medium', 'high', 'xhigh', 'max'] as const;

const oneOf = <const Values extends readonly string[]>(values: Values): z.ZodMiniType<Values[number]> =>
  z.enum(values, `one of ${codeList([...values])}`);

/** A setting that takes one text, or a list of texts. */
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
const PRICE = 'dollars a million tokens, as in `{ input: 4, output: 20 }`, or `0`';
const rate = z.number(PRICE).check(z.gte(0, PRICE));
const price = z.pipe(
  z.transform((given) => {
    // An input or a flag is a text.
    const value = typeof given === 'string' ? attempt(() => parseYaml(`price: ${given}`).price)[1] : given;
    return value === 0 ? { input: 0, output: 0 } : value;
  }),
  z.object({ input: rate, output: rate }, PRICE),
);
const commands = listOf('a command', (text) => [text]);
// A comma or a space within brackets belongs to the pattern.
const tools = listOf(
  'a tool such as `WebSearch`',
  (text) => text.match(/[^\s,(]+(?:\((?:[^()]|\([^()]*\))*\)?)?/g) ?? [],
);
// A last `-` would tell apt to remove the package.
const PACKAGE = /^[a-z\d][a-z\d+.-]*[a-z\d+]$/;
const packages = z.pipe(
  listOf('a package', (text) => text.match(/[^\s,]+/g) ?? []),
  z.array(z.string().check(z.regex(PACKAGE))),
);
// A bare space parts no names, or `Jane Doe` would call two strangers.
const reviewers = z.pipe(
  listOf('a name', (text) => text.split(/,|\s(?=@)/).flatMap((name) => name.trim().replace(/^@/, '') || [])),
  z.array(z.string().check(z.regex(/^[a-z\d][\w-]*(?:\/[\w.-]+)?$/i, 'a name on GitHub'))),
);
const COUNT = 'a whole number above zero';
const count = z.pipe(
  z.transform((value) => (typeof value === 'string' ? Number(value) : value)),
  z.int(COUNT).check(z.positive(COUNT)),
);

const ROUTES = 'a stage for each verdict, on indented lines such as `REVISE: 02-draft`';

const schema = z.partial(
  z.object({
    model: z.string(`a model's name, such as \`${DEFAULT_MODEL}\``),
    effort: oneOf(EFFORTS),
    price,
    'max-cost': dollars,
    'max-run-cost': dollars,
    checkpoints: oneOf(['pause', 'auto']),
    review: oneOf(['required', 'auto']),
    access: oneOf(ACCESS_LEVELS),
    'allowed-tools': tools,
    'other-tools': oneOf(['ask']),
    'locked-stages': z.record(
      z.string(),
      z.pipe(
        z.transform((list): unknown => list ?? []),
        tools,
      ),
    ),
    prepare: commands,
    run: commands,
    checks: commands,
    'fresh-eyes': count,
    packages,
    reviewers,
    'for-each': z.string('the path of a list'),
    parallel: count,
    jobs: count,
    routes: z.record(z.string(), z.pipe(z.union([z.string(), z.number()], ROUTES), z.transform(String)), ROUTES),
  }),
);

export type Settings = z.infer<typeof schema>;

export const KEYS = Object.keys(schema.shape);

/**
 * Workspaces had these keys for their own use before they were settings, so a value of another form is no error. Each
 * has what is then wrong with it, and what to write.
 */
const NEWER = {
  access: ['names no level of access', '`contract`, `repository` or `open`'],
  'for-each': ['is not one path', 'the path of a list, as in `references/clients.csv`,'],
  'fresh-eyes': ['is no number of viewings', COUNT],
  jobs: ['is no number of jobs', COUNT],
  'locked-stages': ['is not a list of tools for each stage', 'indented lines such as `draft: [WebSearch]`'],
  'other-tools': ['is not `ask`', '`ask`'],
  parallel: ['is no number of items', COUNT],
  packages: ['is not a list of packages', 'the plain names of Debian packages, as in `[ffmpeg, poppler-utils]`,'],
  price: ["is not a model's price", `${PRICE},`],
  reviewers: ['is not a list of people and teams', 'their names on GitHub, as in `[octocat, my-org/editors]`,'],
} as const;

const TOOL = /^(?:mcp__|(?:Read|Write|Edit|Glob|Grep|Bash|Network|WebSearch|WebFetch|Skill)(?:[(,]| [A-Z]|$))/;

/** A skill, a command or a subagent. */
const AGENTS_FILE = /(?:^|\/)(?:skill\.md$|\.claude\/)/i;
/** Tools by which another agent runs its own session. A stage does the same with `pause`, or needs nothing like them. */
const AGENTS_TOOLS =
  /^(?:Task\w*|Agent|Todo\w+|AskUserQuestion|(?:Enter|Exit)PlanMode|SlashCommand|ToolSearch|BashOutput|KillShell|NotebookRead)(?:\(|$)/;

/** Empty values count as not set. `where` names the place for the error. */
export function parseSettings(
  values: Record<string, unknown>,
  where: string,
  placeOf?: (key: string) => FileLine,
): Settings {
  const given = Object.entries(values).filter(([, value]) => value !== '' && value !== null);
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const key = String(issue?.path[0]);
  const value = values[key];
  // YAML's aliases can make a few lines stand for gigabytes.
  const flat = typeof value !== 'object' || Object.values(value ?? {}).every((inner) => typeof inner !== 'object');
  const message = `\`${key}\` in ${where} cannot be ${flat ? JSON.stringify(value) : 'nested like that'}.`;
  const cure = `Make it ${issue?.message ?? 'valid'}.`;
  throw placeOf ? new Refusal('bad-settings', placeOf(key), message, cure) : new Problem(message, cure);
}

export function readSettings(text: string, path: string): Settings {
  return inspectSettings(text, path).settings;
}

/** The settings in a file's front matter, and a finding for each line that looks like a setting and has no effect. */
export function inspectSettings(text: string, file: string): { settings: Settings; findings: Finding[] } {
  const unclosed = unclosedIn(text);
  const { yaml, line: top } = unclosed ?? frontMatterIn(text) ?? { yaml: '', line: 1 };
  const keys = yaml.split('\n').map((line) => /^["']?([\w -]+?)["']?\s*:/.exec(line)?.[1] ?? '');
  const placeOf = (key: string): FileLine => ({ file, line: top + keys.indexOf(key) + 1 });
  const [error, data] = attempt(() => (unclosed ? {} : AGENTS_FILE.test(file) ? skillsFields(yaml) : parseYaml(yaml)));
  if (!data) {
    const [cause = ''] = messageOf(error).split(/ at line |\n/);
    const place = { file, line: top + Number(/ at line (\d+)/.exec(messageOf(error))?.[1] ?? 1) - 1 };
    const message = `The front matter of \`${file}\` is not valid YAML: ${cause} (line ${place.line}).`;
    const cure =
      'Mend the lines between the two `---` at the top of that file. A value that holds a colon needs quotes.';
    throw new Refusal('bad-settings', place, message, cure);
  }
  const values: Record<string, unknown> = { ...data };
  if (typeof data.access === 'string') values.access = data.access.toLowerCase();
  const newer = new Map<string, readonly [string, string]>(Object.entries(NEWER));
  // In a skill, any key may be meant for another agent.
  const odd = (AGENTS_FILE.test(file) ? KEYS : [...newer.keys()]).flatMap(
    (key): (readonly [string, readonly [string, string]])[] => {
      if ((values[key] ?? '') === '') return [];
      if (key === 'locked-stages') return holdsLocks(values[key]) ? [] : [[key, NEWER[key]] as const];
      const [issue] = schema.safeParse({ [key]: values[key] }).error?.issues ?? [];
      return issue ? [[key, newer.get(key) ?? ['has a value that the runner cannot use', issue.message]] as const] : [];
    },
  );
  for (const [key] of odd) values[key] = null;
  const findings = keys.flatMap((key) => {
    // An unclosed `---` may be only a horizontal rule, and then `Review:` under it is prose.
    const meant = KEYS.find((known) => (unclosed ? known === key : letters(known) === letters(key)));
    const [, oddity] = odd.find(([name]) => name === key) ?? [];
    if (AGENTS_FILE.test(file) && letters(key) === letters('allowed-tools') && !unclosed && !oddity) return [];
    // `job`, `package` and `prices` are common keys of the user's own, and no slips for settings.
    if (!meant || ['job', 'package', 'prices'].includes(key) || (meant === key && key in data && !oddity)) return [];
    const ignored = (why: string, cure: string): Finding =>
      finding('ignored-setting', placeOf(key), `\`${key}\` in \`${file}\` ${why}, and has no effect.`, cure);
    if (oddity) return ignored(oddity[0], `Write ${oddity[1]} if you mean the setting.`);
    if (meant !== key) return ignored('is not a setting', `Write \`${meant}\` if you mean the setting.`);
    return unclosed
      ? ignored('is not between two lines of `---`', 'Put a line `---` under the last setting.')
      : ignored('has no space after its colon', 'Add one.');
  });
  return { settings: parseSettings(values, `\`${file}\``, placeOf), findings };
}

/** A slip in one line of a lock must be an error, since to pass the key over would unlock every stage. */
function holdsLocks(value: unknown): boolean {
  // With a colon in it and no quotes, a rule is read as a map.
  const isRule = (rule: unknown): boolean => TOOL.test(String(isPlainObject(rule) ? Object.keys(rule)[0] : rule));
  const lists = isPlainObject(value) ? Object.values<unknown>(value).map((list) => [list ?? []].flat()) : [];
  return lists.some((list) => list.length === 0 || list.some(isRule));
}

/** A skill's front matter as other agents read it: it need not be YAML, and what has no meaning here is passed over. */
function skillsFields(yaml: string): Record<string, unknown> {
  const { allowed_tools, allowedTools, ...fields } = fieldsOneByOne(yaml);
  const allowed = fields['allowed-tools'] ?? allowed_tools ?? allowedTools;
  return {
    ...fields,
    model: /^(?:inherit|default)$/i.test(String(fields.model)) ? null : (fields.model ?? null),
    'allowed-tools': tools.safeParse(allowed).data?.filter((tool) => !AGENTS_TOOLS.test(tool)) ?? allowed ?? null,
  };
}

/** `Max_Cost` is near enough to `max-cost`, and `check` to `checks`. */
function letters(key: string): string {
  return key.toLowerCase().replace(/[^a-z]|s$/g, '');
}
