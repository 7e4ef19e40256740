// Shows the other repositories that `workspace.yaml` lists as folders of the workspace.
import { memoize } from 'es-toolkit/function';
import type { Entry, Files } from '../files/files.js';
import { isWithin, parentOf, relativePath } from '../files/paths.js';
import { sourcesIn, type ListedRepository } from '../workspace/manifest.js';

/** The commit at which another repository was read, for the record. `path` starts at the workspace. */
export interface Pin extends ListedRepository {
  commit: string;
}

/** How a host opens another repository. Throws a Problem if the repository cannot be read. */
export type Opener = (source: ListedRepository) => Promise<{ commit: string; files: Files }>;

/**
 * Opens each repository once, so that a job reads one commit of it. A failure is kept too, which `remembered` would not
 * do.
 */
export function openingOnce(open: Opener): Opener {
  return memoize(open, { getCacheKey: (source) => JSON.stringify(source) });
}

interface MountedRepositories {
  /** The given files with the other repositories in them. A repository is opened only when it is looked into. */
  over: (files: Files) => Files;
  pins: () => Pin[];
}

export async function repositoriesOf(base: Files, workspace: string, open: Opener): Promise<MountedRepositories> {
  const sources = await sourcesIn(base, workspace);
  const commits = new Map<ListedRepository, string>();

  async function within(source: ListedRepository): Promise<Files> {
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
    async preload(folder, what) {
      const source = sources.find((one) => isWithin(one.path, folder));
      await (source ? (await within(source)).preload?.('', what) : files.preload?.(folder, what));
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
