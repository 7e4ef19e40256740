import { posix } from 'node:path';
import { joinPath, leavesRepository, parentOf, type Entry, type Files } from '../workspace/files.js';
import type { Client } from './client.js';

interface Node extends Entry {
  sha: string;
  /** A folder's entries, once they have been asked for. */
  children?: Promise<Map<string, Node>>;
}

const SYMLINK_MODE = '120000';
const MOST_LINKS = 8;
// GitHub allows 100 requests at once, and asks for far fewer.
const READS_AT_ONCE = 12;

/** Opens trees as Files. A blob is fetched once, however many of them hold it. */
export function snapshots({ octokit, at }: Client): (tree: string) => Files {
  const blobs = new Map<string, Promise<Buffer>>();
  const lanes: Promise<unknown>[] = [];

  function blob(sha: string): Promise<Buffer> {
    const known = blobs.get(sha);
    if (known) return known;
    const lane = blobs.size % READS_AT_ONCE;
    const bytes = Promise.resolve(lanes[lane])
      .then(() => octokit.git.getBlob({ ...at, file_sha: sha }))
      .then(({ data }) => Buffer.from(data.content, data.encoding === 'base64' ? 'base64' : 'utf8'));
    lanes[lane] = bytes.catch(() => undefined);
    blobs.set(sha, bytes);
    return bytes;
  }

  async function fetchFolder(sha: string): Promise<Map<string, Node>> {
    let { data } = await octokit.git.getTree({ ...at, tree_sha: sha, recursive: 'true' });
    // A recursive tree is cut at 100,000 entries or 7 MB. Then each subfolder is fetched when it is needed.
    const whole = !data.truncated;
    if (!whole) ({ data } = await octokit.git.getTree({ ...at, tree_sha: sha }));
    const folders = new Map<string, Map<string, Node>>();
    const folder = (path: string): Map<string, Node> => {
      const entries = folders.get(path) ?? new Map<string, Node>();
      folders.set(path, entries);
      return entries;
    };
    for (const { path, type, mode, sha, size = 0 } of data.tree) {
      if (type === 'commit') continue;
      const name = posix.basename(path);
      const kind = type === 'tree' ? 'folder' : mode === SYMLINK_MODE ? 'link' : 'file';
      const children = whole && kind === 'folder' ? Promise.resolve(folder(path)) : undefined;
      folder(parentOf(path)).set(name, { name, kind, size, sha, executable: mode === '100755', children });
    }
    return folder('');
  }

  const childrenOf = (node: Node): Promise<Map<string, Node>> => (node.children ??= fetchFolder(node.sha));

  return (tree) => {
    const root: Node = { name: '', kind: 'folder', size: 0, sha: tree };

    async function locate(path: string, links = 0): Promise<Node | undefined> {
      if (leavesRepository(path) || links > MOST_LINKS) return undefined;
      const names = path.split('/').filter(Boolean);
      let node: Node | undefined = root;
      for (const [index, name] of names.entries()) {
        node = node?.kind === 'folder' ? (await childrenOf(node)).get(name) : undefined;
        if (node?.kind !== 'link') continue;
        const target = (await blob(node.sha)).toString();
        if (posix.isAbsolute(target)) return undefined;
        return locate(joinPath(...names.slice(0, index), target, ...names.slice(index + 1)), links + 1);
      }
      return node;
    }

    return {
      async list(folder) {
        const node = await locate(folder);
        return node?.kind === 'folder' ? [...(await childrenOf(node)).values()] : [];
      },
      async read(path) {
        const node = await locate(path);
        return node?.kind === 'file' ? blob(node.sha) : undefined;
      },
    };
  };
}
