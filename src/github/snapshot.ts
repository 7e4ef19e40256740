import { posix } from 'node:path';
import { joinPath, leavesRepository, type Entry, type Files } from '../workspace/files.js';
import type { Client } from './client.js';
import { remembered, wholeTree, type Tree } from './trees.js';

const MOST_LINKS = 8;
// GitHub allows 100 requests at once, and asks for far fewer.
const READS_AT_ONCE = 12;

/** Opens trees as Files. Each tree and each blob is fetched once, however often it is opened or held. */
export function snapshots(
  client: Client,
  openTree = (root: string): Tree => wholeTree(client, root),
): (tree: string) => Files {
  const { octokit, at } = client;
  const trees = new Map<string, Tree>();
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
    return remembered(blobs, sha, bytes);
  }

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
        const target = (await blob(node.sha)).toString();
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
        return node?.kind === 'file' ? blob(node.sha) : undefined;
      },
    };
  };
}
