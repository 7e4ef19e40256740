import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../../../files/content.js';

/** Git's name for the very bytes on disk. Null for what is no file, or cannot be read. */
export function hashOnDisk(folder: string, path: string): string | null {
  const place = join(folder, path);
  try {
    const found = lstatSync(place);
    if (found.isSymbolicLink()) return hashOf(readlinkSync(place));
    return found.isFile() ? hashOf(readFileSync(place)) : null;
  } catch {
    return null;
  }
}
