// The files of a commit on GitHub, read through the API.
import { memoize } from 'es-toolkit/function';
import { readTogether, type SharingFiles } from '../../../context/preview.js';
import type { Files } from '../../../files/files.js';
import { followLinks, type LinkedTree } from '../../../files/follow-links.js';
import { remembering } from '../../../remember.js';
import type { Client } from '../api/octokit.js';
import { blobAt } from './blobs.js';
import type { Commit } from './read-commits.js';
import { wholeTree, type Tree, type TreeEntry } from './trees.js';

/** Files whose commit is not known yet, or is looked up only if they are read. */
export function deferred(open: () => Promise<SharingFiles>): SharingFiles {
  return {
    list: async (folder) => (await open()).list(folder),
    read: async (path) => (await open()).read(path),
    readTogether: async (path) => readTogether(await open(), path),
    preload: async (folder, what) => (await open()).preload?.(folder, what),
  };
}

/** The files of a commit, which can also be fetched all at once. Until then they are read as `first` reads them. */
export function preloadable(client: Client, { sha, tree }: Commit, first: Files): SharingFiles {
  let files = first;
  const fetchContents = remembering(async (commit: string) =>
    (await import('./archive.js')).fetchAll(client, commit, files),
  );
  return {
    list: (folder) => files.list(folder),
    read: (path) => files.read(path),
    readTogether: (path) => readTogether(files, path),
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
): (tree: string) => SharingFiles {
  const treeAt = memoize(openTree);
  return (root) => {
    const tree = treeAt(root);

    /** `inside` are further names that the caller will look for below the path. */
    const linked = (inside: string[]): LinkedTree<Pick<TreeEntry, 'kind' | 'sha'>> => ({
      root: { kind: 'folder', sha: root },
      entryIn: (folder, name, onward) => tree.entry(folder, name, [...onward, ...inside]),
      targetOf: async ({ sha }) => (await blobAt(client, sha)).toString(),
    });

    async function read(path: string, together: boolean): Promise<Buffer | undefined> {
      const found = await followLinks(linked([]), path);
      return found?.entry.kind === 'file' ? blobAt(client, found.entry.sha, together) : undefined;
    }
    return {
      async list(folder) {
        const found = await followLinks(linked(['*']), folder);
        const entries = found?.entry.kind === 'folder' ? [...(await tree.list(found.path)).values()] : [];
        for (const entry of entries) if (entry.kind !== 'folder') entry.content ??= () => blobAt(client, entry.sha);
        return entries;
      },
      read: (path) => read(path, false),
      readTogether: (path) => read(path, true),
    };
  };
}
