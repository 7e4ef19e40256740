// The files of a commit on GitHub, read through the API.
import type { Files } from '../../../files/files.js';
import { followLinks, type LinkedTree } from '../../../files/follow-links.js';
import { remembering } from '../../../remember.js';
import { memory } from '../api/memory.js';
import type { Client } from '../api/octokit.js';
import type { Commit } from './read-commits.js';
import { wholeTree, type Tree, type TreeEntry } from './trees.js';

// GitHub allows 100 requests at once, and asks for far fewer.
const READS_AT_ONCE = 12;

const blobs = memory<Buffer>();
const lanes = Array.from({ length: READS_AT_ONCE }, (): Promise<unknown> => Promise.resolve());

/** How to read each blob that came with an archive, or that a request has fetched, by its hash. */
const atHand = new WeakMap<Client, Map<string, () => Buffer>>();

export function isAtHand(client: Client, sha: string): boolean {
  return atHand.get(client)?.has(sha) ?? false;
}

export function keepBlob(client: Client, sha: string, read: () => Buffer): void {
  atHand.set(client, (atHand.get(client) ?? new Map<string, () => Buffer>()).set(sha, read));
}

/** Each blob is fetched once, however many trees hold it. */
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
  const fetchContents = remembering(async (commit: string) =>
    (await import('./archive.js')).fetchAll(client, commit, files),
  );
  return {
    list: (folder) => files.list(folder),
    read: (path) => files.read(path),
    async preload(_, what) {
      if (client.large && files === first) files = snapshots(client)(tree);
      if (what === 'contents') await fetchContents(sha);
    },
  };
}

/** Opens trees as Files. Each tree is fetched once, however often that tree is opened. */
export function snapshots(
  client: Client,
  openTree = (root: string): Tree => wholeTree(client, root),
): (tree: string) => Files {
  const trees = new Map<string, Tree>();
  return (root) => {
    const tree = trees.get(root) ?? openTree(root);
    trees.set(root, tree);

    /** `inside` are further names that the caller will look for below the path. */
    const linked = (inside: string[]): LinkedTree<Pick<TreeEntry, 'kind' | 'sha'>> => ({
      root: { kind: 'folder', sha: root },
      entryIn: (folder, name, onward) => tree.entry(folder, name, [...onward, ...inside]),
      targetOf: async ({ sha }) => (await blobAt(client, sha)).toString(),
    });

    return {
      async list(folder) {
        const found = await followLinks(linked(['*']), folder);
        const entries = found?.entry.kind === 'folder' ? [...(await tree.list(found.path)).values()] : [];
        for (const entry of entries) if (entry.kind !== 'folder') entry.content ??= () => blobAt(client, entry.sha);
        return entries;
      },
      async read(path) {
        const found = await followLinks(linked([]), path);
        return found?.entry.kind === 'file' ? blobAt(client, found.entry.sha) : undefined;
      },
    };
  };
}
