import { posix } from 'node:path';
import { joinPath, leavesRepository, type Entry, type Files } from '../workspace/files.js';
import type { Client } from './client.js';
import { memory } from './memory.js';
import { wholeTree, type Tree } from './trees.js';

const MOST_LINKS = 8;
// GitHub allows 100 requests at once, and asks for far fewer.
const READS_AT_ONCE = 12;

const blobs = memory<Buffer>();
const lanes = Array.from({ length: READS_AT_ONCE }, (): Promise<unknown> => Promise.resolve());

/** Each is fetched once, however many trees hold it. */
export function blobAt(client: Client, sha: string): Promise<Buffer> {
  const { octokit, at } = client;
  return blobs(client, sha, async () => {
    const reply = Promise.resolve(lanes.shift()).then(() => octokit.git.getBlob({ ...at, file_sha: sha }));
    lanes.push(reply.catch(() => undefined));
    const { content, encoding } = (await reply).data;
    return Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8');
  });
}

/** Files whose commit is not known yet, or is looked up only if they are read. */
export function deferred(open: () => Promise<Files>): Files {
  return { list: async (folder) => (await open()).list(folder), read: async (path) => (await open()).read(path) };
}

/** Opens trees as Files. Each tree is fetched once, however often it is opened. */
export function snapshots(
  client: Client,
  openTree = (root: string): Tree => wholeTree(client, root),
): (tree: string) => Files {
  const trees = new Map<string, Tree>();
  return (root) => {
    const tree = trees.get(root) ?? openTree(root);
    trees.set(root, tree);

    /** Where a path leads once its links are followed. `inside` are further names that the caller will look for. */
    async function locate(
      path: string,
      inside: string[],
      links = 0,
    ): Promise<{ path: string; kind: Entry['kind']; sha: string } | undefined> {
      if (leavesRepository(path) || links > MOST_LINKS) return undefined;
      const names = path.split('/').filter(Boolean);
      let node: Awaited<ReturnType<Tree['entry']>> = { kind: 'folder', sha: root };
      for (const [index, name] of names.entries()) {
        const [folder, onward] = [names.slice(0, index).join('/'), names.slice(index + 1)];
        node = node?.kind === 'folder' ? await tree.entry(folder, name, [...onward, ...inside]) : undefined;
        if (node?.kind !== 'link') continue;
        const target = (await blobAt(client, node.sha)).toString();
        if (posix.isAbsolute(target)) return undefined;
        return locate(joinPath(folder, target, ...onward), inside, links + 1);
      }
      return node && { ...node, path: names.join('/') };
    }

    return {
      async list(folder) {
        const node = await locate(folder, ['*']);
        return node?.kind === 'folder' ? [...(await tree.list(node.path)).values()] : [];
      },
      async read(path) {
        const node = await locate(path, []);
        return node?.kind === 'file' ? blobAt(client, node.sha) : undefined;
      },
    };
  };
}
