// `Files`, the one way in which every layer reads a repository, and the questions that any `Files` can answer.
import { posix } from 'node:path';
import { hashOf } from './content.js';
import { decodeText } from './encoding.js';
import { followLinks, type LinkedTree } from './follow-links.js';
import { folded, joinPath, parentOf } from './paths.js';

export interface Entry {
  name: string;
  kind: 'file' | 'folder' | 'link';
  size: number;
  /** Git's blob hash and executable bit, from a host that knows them. */
  sha?: string;
  executable?: boolean;
  /** A folder whose files belong to another repository. */
  submodule?: boolean;
  /** A link's target, as it is written. A host may offer this for a file too, as the quickest way to read the file. */
  content?: () => Promise<Uint8Array | undefined>;
}

/** A repository at one moment. Paths start at its root, which is ''. */
export interface Files {
  /** Empty where there is no such folder. */
  list(folder: string): Promise<Entry[]>;
  read(path: string): Promise<Uint8Array | undefined>;
  /** Says that all of a folder is about to be listed, or read too, so that a host can fetch it in a few requests. */
  preload?: (folder: string, what: 'names' | 'contents') => Promise<void>;
  /** What `listingOnly` was made from, for a search that has found a path to follow. */
  unlimited?: Files;
  /**
   * The person's checkout, which also has the files that git ignores. Only what its settings deny is taken from it, so
   * whatever wraps a run's base must pass it on.
   */
  onDisk?: Files;
}

/** The entry of that name or, failing that, of that name in another letter case. */
export function entryNamed(entries: Entry[], wanted: string): Entry | undefined {
  return entries.find(({ name }) => name === wanted) ?? entries.find(({ name }) => folded(name) === folded(wanted));
}

/** The same files, for a search that is to enter only some folders. Other folders list as empty. */
export function listingOnly(files: Files, enters: (folder: string) => boolean): Files {
  return { ...files, unlimited: files, list: async (folder) => (enters(folder) ? files.list(folder) : []) };
}

/** A folder as a repository of its own. */
export function filesBelow(files: Files, root: string): Files {
  return {
    list: (folder) => files.list(joinPath(root, folder)),
    read: (path) => files.read(joinPath(root, path)),
    preload: async (folder, what) => files.preload?.(joinPath(root, folder), what),
  };
}

export async function readText(files: Files, path: string): Promise<string | undefined> {
  const bytes = await files.read(path);
  return bytes && decodeText(bytes);
}

/** The entry at exactly this path. A link is not followed. */
export async function entryAt(files: Files, path: string): Promise<Entry | undefined> {
  return (await files.list(parentOf(path))).find(({ name }) => name === posix.basename(path));
}

/** Asks by listing, which on GitHub costs no request. */
export async function hasFile(files: Files, path: string): Promise<boolean> {
  const entry = await entryAt(files, path);
  return entry !== undefined && entry.kind !== 'folder';
}

/** The entry that a path leads to once its links are followed, and its path with no link left in it. */
export function realEntry(
  files: Pick<Files, 'list'>,
  path: string,
): Promise<{ path: string; entry: Entry } | undefined> {
  const tree: LinkedTree<Entry> = {
    root: { name: '', kind: 'folder', size: 0 },
    entryIn: async (folder, name) => (await files.list(folder)).find((entry) => entry.name === name),
    targetOf: async (link) => Buffer.from((await link.content?.()) ?? '').toString() || undefined,
  };
  return followLinks(tree, path);
}

/** Undefined where there is no such file. A host that lists hashes is not asked for the content. */
export async function hashAt(files: Files, path: string): Promise<string | undefined> {
  const { entry } = (await realEntry(files, path)) ?? {};
  if (entry?.kind !== 'file') return undefined;
  const bytes = entry.sha ? undefined : await files.read(path);
  return entry.sha ?? (bytes && hashOf(bytes));
}
