import { posix } from 'node:path';
import type { Entry, Files } from '../../../files/files.js';
import { joinPath, leavesRepository } from '../../../files/paths.js';
import { remembered } from '../../../remember.js';
import { memory } from '../api/memory.js';
import type { Client } from '../api/octokit.js';
import type { Commit } from './read-commits.js';
import { wholeTree, type Tree } from './trees.js';

const MOST_LINKS = 8;
// GitHub allows 100 requests at once, and asks for far fewer.
const READS_AT_ONCE = 12;

const blobs = memory<Buffer>();
const lanes = Array.from({ length: READS_AT_ONCE }, (): Promise<unknown> => Promise.resolve());

/** How to read each content that came with an archive, or that a request has fetched. */
const atHand = new WeakMap<Client, Map<string, () => Buffer>>();

export function isAtHand(client: Client, sha: string): boolean {
  return atHand.get(client)?.has(sha) ?? false;
}

export function keepBlob(client: Client, sha: string, read: () => Buffer): void {
  atHand.set(client, (atHand.get(client) ?? new Map<string, () => Buffer>()).set(sha, read));
}

/** Each is fetched once, however many trees hold it. */
export async function blobAt(client: Client, sha: string): Promise<Buffer> {
  const { octokit, at } = client;
  const read = atHand.get(client)?.get(sha);
  if (read) return read();
  return blobs(client, sha, async () => {
    const reply = Promise.resolve(lanes.shift()).then(() => octokit.git.getBlob({ ...at, file_sha: sha }));
    lanes.push(reply.catch(() => undefined));
    const { content, encoding } = (await reply).data;
    const bytes = Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8');
    keepBlob(client, sha, () => bytes);
    return bytes;
  });
}

/** Files whose commit is not known yet, or is looked up only if they are read. */
export function deferred(open: () => Promise<Files>): Files {
  return {
    list: async (folder) => (await open()).list(folder),
    read: async (path) => (await open()).read(path),
    preload: async (folder, what) => (await open()).preload?.(folder, what),
  };
}

/** The files of a commit, which can also be fetched all at once. Until then they are read as `first` reads them. */
export function preloadable(client: Client, { sha, tree }: Commit, first: Files): Files {
  let files = first;
  const fetched = new Map<string, Promise<void>>();
  return {
    list: (folder) => files.list(folder),
    read: (path) => files.read(path),
    async preload(_, what) {
      if (client.large && files === first) files = snapshots(client)(tree);
      if (what === 'contents')
        await remembered(fetched, sha, async () => (await import('./archive.js')).fetchAll(client, sha, files));
    },
  };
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
        const entries = node?.kind === 'folder' ? [...(await tree.list(node.path)).values()] : [];
        for (const entry of entries) if (entry.kind !== 'folder') entry.content ??= () => blobAt(client, entry.sha);
        return entries;
      },
      async read(path) {
        const node = await locate(path, []);
        return node?.kind === 'file' ? blobAt(client, node.sha) : undefined;
      },
    };
  };
}
