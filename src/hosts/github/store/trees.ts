import { posix } from 'node:path';
import type { Entry } from '../../../files/files.js';
import { joinPath, parentOf } from '../../../files/paths.js';
import { remembered } from '../../../remember.js';
import { LARGE_ANSWER, type Client } from '../api/octokit.js';

export interface TreeEntry extends Entry {
  sha: string;
}

export type TreeFolder = Map<string, TreeEntry>;

/** The folders of one commit. A path given to these methods has no link in it, and the folder is known to exist. */
export interface Tree {
  /** `onward` are the names below this entry that the caller will look up next. */
  entry(folder: string, name: string, onward: string[]): Promise<Omit<TreeEntry, 'name' | 'size'> | undefined>;
  list(folder: string): Promise<TreeFolder>;
}

const SYMLINK_MODE = 0o120000;
const EXECUTABLE_MODE = 0o100755;

/** An entry from the fields of a git tree. Undefined for a submodule. */
export function treeEntryOf(name: string, type: string, mode: number, sha: string, size = 0): TreeEntry | undefined {
  if (type === 'commit') return undefined;
  return {
    name,
    sha,
    size,
    kind: type === 'tree' ? 'folder' : mode === SYMLINK_MODE ? 'link' : 'file',
    executable: mode === EXECUTABLE_MODE,
  };
}

/** Fetches the whole tree in one request, where GitHub allows that. */
export function wholeTree({ octokit, at }: Client, root: string): Tree {
  const folders = new Map<string, Promise<TreeFolder>>();

  async function fetchFolder(top: string, sha: string): Promise<TreeFolder> {
    let { data } = await octokit.git.getTree({ ...at, tree_sha: sha, recursive: 'true', ...LARGE_ANSWER });
    // A recursive tree is cut at 100,000 entries or 7 MB. Then each subfolder is fetched when it is needed.
    if (data.truncated) ({ data } = await octokit.git.getTree({ ...at, tree_sha: sha }));
    const found = new Map<string, TreeFolder>();
    for (const { path, type, mode, sha, size } of data.tree) {
      const cut = path.lastIndexOf('/');
      const parent = path.slice(0, Math.max(0, cut));
      const node = treeEntryOf(path.slice(cut + 1), type, parseInt(mode, 8), sha, size);
      if (node) found.set(parent, (found.get(parent) ?? new Map<string, TreeEntry>()).set(node.name, node));
    }
    for (const [path, folder] of found) folders.set(joinPath(top, path), Promise.resolve(folder));
    return found.get('') ?? new Map<string, TreeEntry>();
  }

  async function list(path: string): Promise<TreeFolder> {
    const node = path === '' || folders.has(path) ? undefined : (await list(parentOf(path))).get(posix.basename(path));
    return remembered(folders, path, () => fetchFolder(path, node?.sha ?? root));
  }

  return { list, entry: async (folder, name) => (await list(folder)).get(name) };
}
