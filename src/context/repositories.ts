import * as z from 'zod/mini';
import { messageOf, Problem } from '../problem.js';
import {
  hasFile,
  isWithin,
  joinPath,
  parentOf,
  readText,
  relativePath,
  type Entry,
  type Files,
} from '../workspace/files.js';
import { parseYaml } from '../workspace/yaml.js';

/** Another repository, as `workspace.yaml` lists it. */
export interface Source {
  /** Where its files appear, from the root of this repository. */
  path: string;
  url: string;
  /** A branch, a tag or a commit. Undefined for the default branch. */
  ref: string | undefined;
}

/** For the record: what was read. `path` starts at the workspace. */
export interface Pin extends Source {
  commit: string;
}

/** A host's way to another repository. Throws a Problem if it cannot be read. */
export type Opener = (source: Source) => Promise<{ commit: string; files: Files }>;

/** So that one job reads one commit of each, however often it asks. */
export function once(open: Opener): Opener {
  const opened = new Map<string, ReturnType<Opener>>();
  return (source) => {
    const key = JSON.stringify(source);
    const result = opened.get(key) ?? open(source);
    opened.set(key, result);
    return result;
  };
}

interface Repositories {
  /** These files with the other repositories in them. Each is opened only when it is looked into. */
  over: (files: Files) => Files;
  pins: () => Pin[];
}

const FILE = 'workspace.yaml';
const KINDS = ['repositories', 'deps'];

const entry = z.object({
  name: z.optional(z.string().check(z.regex(/^\w[\w.-]*$/))),
  url: z.string().check(z.regex(/^[^-\s]\S*$/)),
  ref: z.nullish(z.string().check(z.regex(/^[^-+\s][^\s:*]*$/))),
});

/** As the base branch lists them. An entry without a `url` is some other tool's, such as a package or a local folder. */
export async function sourcesIn(base: Files, workspace: string): Promise<Source[]> {
  const file = joinPath(workspace, FILE);
  if (!(await hasFile(base, file))) return [];
  const invalid = (why: string): Problem =>
    new Problem(
      `\`${file}\` ${why}`,
      'Give each repository a plain `name`, a `url` and, if need be, a `ref`. Put a `ref` that looks like a number in quotes.',
    );
  const text = ((await readText(base, file)) ?? '').replace(/^---.*$/gm, '');
  let data: Record<string, unknown>;
  try {
    data = parseYaml(text);
  } catch (error) {
    throw invalid(`is not valid YAML: ${messageOf(error).split('\n')[0] ?? ''}`);
  }
  const sources = KINDS.flatMap((kind) =>
    entriesOf(data[kind]).map((given): Source => {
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

export async function repositoriesOf(base: Files, workspace: string, open: Opener): Promise<Repositories> {
  const sources = await sourcesIn(base, workspace);
  const commits = new Map<Source, string>();

  async function within(source: Source): Promise<Files> {
    const { commit, files } = await open(source);
    commits.set(source, commit);
    return files;
  }

  const mounted = (files: Files): Files => ({
    ...files,
    async read(path) {
      const source = sources.find((one) => isWithin(one.path, path));
      return source ? (await within(source)).read(relativePath(source.path, path)) : files.read(path);
    },
    async list(folder) {
      const source = sources.find((one) => isWithin(one.path, folder));
      if (source) return (await within(source)).list(relativePath(source.path, folder));
      const below = sources.flatMap(({ path }) => [path, parentOf(path)]).filter((path) => parentOf(path) === folder);
      const names = new Set(below.map((path) => relativePath(folder, path)));
      const own = (await files.list(folder)).filter(({ name }) => !names.has(name));
      return [...own, ...[...names].map((name): Entry => ({ name, kind: 'folder', size: 0 }))];
    },
  });

  return {
    over: (files) => (sources.length > 0 ? mounted(files) : files),
    pins: () =>
      sources.flatMap((source) => {
        const commit = commits.get(source);
        return commit ? [{ ...source, path: relativePath(workspace, source.path), commit }] : [];
      }),
  };
}
