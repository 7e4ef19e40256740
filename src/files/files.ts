import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { decodeText } from './encoding.js';

export { decodeText };

export interface Entry {
  name: string;
  kind: 'file' | 'folder' | 'link';
  size: number;
  /** Git's name for it, and whether git has it as executable, from a host that knows. */
  sha?: string;
  executable?: boolean;
  /** A folder whose files belong to another repository. */
  submodule?: boolean;
  /** For a link: where it points, as it is written. A host may offer it for a file too, as the quickest way to read that. */
  content?: () => Promise<Uint8Array | undefined>;
}

/** Text, or the bytes of what is not text. */
export type Content = string | Uint8Array;

/** A repository at one moment. Paths start at its root, which is ''. */
export interface Files {
  /** Empty where there is no such folder. */
  list(folder: string): Promise<Entry[]>;
  read(path: string): Promise<Uint8Array | undefined>;
  /** Says that all of a folder is about to be listed, or read too, so that a host can fetch it in a few requests. */
  preload?: (folder: string, what: 'names' | 'contents') => Promise<void>;
}

const MOST_LINKS = 8;

/** Folders that tools make beside the files that they work on, and that are nobody's work. */
export const BY_PRODUCTS = ['node_modules', '__pycache__', '.venv', '.pytest_cache'];

export function joinPath(...parts: string[]): string {
  const path = posix.join('.', ...parts).replace(/\/$/, '');
  return path === '.' ? '' : path;
}

export function parentOf(path: string): string {
  return joinPath(path, '..');
}

export function relativePath(folder: string, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`);
}

/** A folder is within itself, and every path of the repository is within its root. */
export function isWithin(folder: string, path: string): boolean {
  return folder === '' ? !leavesRepository(path) : path === folder || path.startsWith(`${folder}/`);
}

export function leavesRepository(path: string): boolean {
  return path === '..' || path.startsWith('../');
}

/** A name as Windows and macOS compare it. */
export function folded(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** The entry of that name or, failing that, of that name in another letter case. */
export function entryNamed(entries: Entry[], wanted: string): Entry | undefined {
  return entries.find(({ name }) => name === wanted) ?? entries.find(({ name }) => folded(name) === folded(wanted));
}

/** The same files, for a search that is to enter only some folders. The others list as empty. */
export function listingOnly(files: Files, enters: (folder: string) => boolean): Files {
  return { ...files, list: async (folder) => (enters(folder) ? files.list(folder) : []) };
}

export async function readText(files: Files, path: string): Promise<string | undefined> {
  const bytes = await files.read(path);
  return bytes && decodeText(bytes);
}

/** Undefined for what is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Asks by listing, which on GitHub costs no request. */
export async function hasFile(files: Files, path: string): Promise<boolean> {
  const entries = await files.list(parentOf(path));
  return entries.some(({ name, kind }) => name === posix.basename(path) && kind !== 'folder');
}

/** The entry that a path leads to once its links are followed, and its path with no link left in it. */
export async function realEntry(
  files: Pick<Files, 'list'>,
  path: string,
  links = 0,
): Promise<{ path: string; entry: Entry } | undefined> {
  if (leavesRepository(path) || links > MOST_LINKS) return undefined;
  const names = path.split('/').filter(Boolean);
  let entry: Entry | undefined = { name: '', kind: 'folder', size: 0 };
  for (const [index, name] of names.entries()) {
    const folder = names.slice(0, index).join('/');
    entry = entry?.kind === 'folder' ? (await files.list(folder)).find((one) => one.name === name) : undefined;
    if (entry?.kind !== 'link') continue;
    const target = Buffer.from((await entry.content?.()) ?? '').toString();
    if (target === '' || posix.isAbsolute(target)) return undefined;
    return realEntry(files, joinPath(folder, target, ...names.slice(index + 1)), links + 1);
  }
  return entry && { path: names.join('/'), entry };
}

/** A folder and those above it, from the root down. */
export function foldersDownTo(folder: string): string[] {
  return folder === '' ? [''] : [...foldersDownTo(parentOf(folder)), folder];
}

/** Git's name for the content, so that what the model wrote can be fetched again after people have edited it. */
export function hashOf(content: Content): string {
  return createHash('sha1')
    .update(`blob ${Buffer.byteLength(content)}\0`)
    .update(content)
    .digest('hex');
}

/** Undefined where there is no such file. A host that lists hashes is not asked for the content. */
export async function hashAt(files: Files, path: string): Promise<string | undefined> {
  const { entry } = (await realEntry(files, path)) ?? {};
  if (entry?.kind !== 'file') return undefined;
  const bytes = entry.sha ? undefined : await files.read(path);
  return entry.sha ?? (bytes && hashOf(bytes));
}

/** The text that gives these very bytes again, if there is one. */
export function exactText(bytes: Uint8Array): string | undefined {
  return isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : undefined;
}
