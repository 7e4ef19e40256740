// Reads `workspace.yaml`, which lists the other repositories whose files a workspace reads.
import { attempt } from 'es-toolkit/util';
import * as z from 'zod/mini';
import { hasFile, readText, type Files } from '../files/files.js';
import { joinPath, relativePath } from '../files/paths.js';
import { messageOf, Problem } from '../problem.js';
import { parseYaml } from './markdown/yaml.js';

/** Another repository, as `workspace.yaml` lists it. */
export interface ListedRepository {
  /** Where its files appear, from the root of this repository. */
  path: string;
  url: string;
  /** A branch, a tag or a commit. Undefined for the default branch. */
  ref: string | undefined;
}

const FILE = 'workspace.yaml';
const KINDS = ['repositories', 'deps'];

const entry = z.object({
  name: z.optional(z.string().check(z.regex(/^\w[\w.-]*$/))),
  url: z.string().check(z.regex(/^[^-\s]\S*$/)),
  ref: z.nullish(z.string().check(z.regex(/^[^-+\s][^\s:*]*$/))),
});

/**
 * The repositories that the base branch lists. An entry without a `url`, such as a package or a local folder, is for
 * some other tool.
 */
export async function sourcesIn(base: Files, workspace: string): Promise<ListedRepository[]> {
  const file = joinPath(workspace, FILE);
  if (!(await hasFile(base, file))) return [];
  const invalid = (why: string): Problem =>
    new Problem(
      `\`${file}\` ${why}`,
      'Give each repository a plain `name`, a `url` and, if need be, a `ref`. Put a `ref` that looks like a number in quotes.',
    );
  const text = ((await readText(base, file)) ?? '').replace(/^---.*$/gm, '');
  const [error, data] = attempt(() => parseYaml(text));
  if (!data) throw invalid(`is not valid YAML: ${messageOf(error).split('\n')[0] ?? ''}`);
  const sources = KINDS.flatMap((kind) =>
    entriesOf(data[kind]).map((given): ListedRepository => {
      const parsed = entry.safeParse(given);
      if (!parsed.success)
        throw invalid(
          `has an entry under \`${kind}\` whose \`${String(parsed.error.issues[0]?.path[0])}\` cannot be used.`,
        );
      const { url, ref, name = /(\w[\w.-]*?)(?:\.git)?\/?$/.exec(url)?.[1] ?? 'unnamed' } = parsed.data;
      if (/\/\/[^/]*:[^/]*@|^https?:\/\/[^/]*@/i.test(url))
        throw new Problem(
          `The \`url\` of \`${name}\` in \`${file}\` holds a password or a token.`,
          'Take it out, and revoke it.',
        );
      return { path: joinPath(workspace, kind, name), url, ref: ref ?? undefined };
    }),
  );
  const twice = sources.find(({ path }, at) => sources.findIndex((other) => other.path === path) < at);
  if (twice) throw invalid(`lists \`${relativePath(workspace, twice.path)}\` twice.`);
  return sources;
}

/** A list of entries, or a map of them by name. */
function entriesOf(value: unknown): object[] {
  const isEntry = (one: unknown): one is object => typeof one === 'object' && one !== null && 'url' in one;
  if (Array.isArray(value)) return value.filter(isEntry);
  return Object.entries(value ?? {}).flatMap(([name, one]) => (isEntry(one) ? [{ name, ...one }] : []));
}
