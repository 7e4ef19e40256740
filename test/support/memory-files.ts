import { buildContext } from '../../src/context/build-context.js';
import { findWorkspaces } from '../../src/workspace/discovery/discovery.js';

export function memoryFiles(contents) {
  const bytes = (path) => (Object.hasOwn(contents, path) ? Buffer.from(contents[path]) : undefined);
  return {
    read: async (path) => bytes(path),
    async list(folder) {
      const prefix = folder && `${folder}/`;
      const inside = Object.keys(contents).filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).split('/')[0]))].sort().map((name) => {
        const file = bytes(prefix + name);
        return { name, kind: file ? 'file' : 'folder', size: file?.length ?? 0 };
      });
    },
  };
}

/** Contents from `filesOnDisk` as `memoryFiles` takes them: each link is an empty file. */
export function withoutLinks(contents) {
  return Object.fromEntries(Object.entries(contents).map(([path, file]) => [path, file.symlink ? '' : file]));
}

/** The context of one stage for the run `1-cats`. `more` is given the run, and replaces fields of the request. */
export async function contextOf(contents, stagePath, brief = undefined, more = () => ({})) {
  const files = memoryFiles(contents);
  const workspace = (await findWorkspaces(files, 'root')).find(({ stages }) =>
    stages.some(({ path }) => path === stagePath),
  );
  const stage = workspace.stages.find(({ path }) => path === stagePath);
  const run = { id: '1-cats', slug: 'cats', topic: 'Cats', workspace };
  return buildContext(
    {
      base: files,
      stored: files,
      grant: { levels: new Map(), hosts: [], secrets: [] },
      run,
      stage,
      modelWrote: new Set(),
      skipped: [],
      previousRun: async () => undefined,
      ...more(run),
    },
    brief,
  );
}
