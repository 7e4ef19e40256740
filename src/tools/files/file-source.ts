import type { Content } from '../../files/content.js';
import type { Files } from '../../files/files.js';

/** A file that a stage may read. Its content is fetched only when a tool or the sandbox needs it. */
export interface FileSource {
  /** Any value that stays identical for as long as the content does, so that a copy on disk need not be compared. */
  origin: unknown;
  read: () => Promise<Uint8Array | undefined>;
  /** Git's hash of the content, if that is known. */
  hash?: string;
  /** Where this is undefined, a file that starts with `#!` is executable. */
  executable?: boolean;
  /** The file is a symbolic link, and its content is the link's target. */
  link?: boolean;
}

export function fileSourceOf(content: Content): FileSource {
  return { origin: content, read: () => Promise.resolve(typeof content === 'string' ? Buffer.from(content) : content) };
}

export function sourceIn(files: Files, path: string): FileSource {
  return { origin: files, read: () => files.read(path) };
}
