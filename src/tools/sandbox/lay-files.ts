// Writes a stage's files into a scratch folder. A shell command may have left a link at any path there, so none is followed.
import { lstatSync, lutimesSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { chunk } from 'es-toolkit/array';
import { hashOf } from '../../files/content.js';
import { isWithin, joinPath } from '../../files/paths.js';
import type { FileSource } from '../files/file-source.js';
import { stampOf, type LaidFile, type Scratch } from './scratch.js';

const READ_AT_ONCE = 64;

/**
 * Makes the scratch folder hold these files and folders, and takes away those that were laid before and are no longer
 * wanted.
 */
export async function layFiles(
  scratch: Scratch,
  files: ReadonlyMap<string, FileSource>,
  folders: string[],
): Promise<void> {
  const reached = new Set(['']);
  // The first files are backdated, since git reads a file again at every call if it is as young as the index.
  const age = scratch.isNew ? new Date(Date.now() - 5_000) : undefined;
  const takeAway = (path: string): void => {
    const place = reach(scratch, path, reached);
    const status = lstatSync(place, { throwIfNoEntry: false });
    if (status) rmSync(place, { recursive: true, force: true });
    if (status?.isDirectory()) for (const one of reached) if (isWithin(path, one)) reached.delete(one);
    scratch.laid.delete(path);
  };
  const isIntact = (path: string, known: LaidFile | undefined): known is LaidFile =>
    known?.stamp !== undefined && known.stamp === scratch.stampAt(path);
  // A path that goes through a link needs no file of its own.
  const isBehindLink = (path: string): boolean => {
    const parent = folderOf(path);
    return parent !== '' && (files.get(parent)?.link === true || isBehindLink(parent));
  };
  for (const path of scratch.laid.keys()) if (!files.has(path)) takeAway(path);
  const due = [...files].filter(([path, { origin, executable }]) => {
    if (isBehindLink(path)) return false;
    const known = scratch.laid.get(path);
    return !isIntact(path, known) || known.origin !== origin || known.executable !== (executable ?? known.executable);
  });

  for (const batch of chunk(due, READ_AT_ONCE)) {
    const contents = await Promise.all(batch.map(([, source]) => source.read()));
    for (const [at, [path, { origin, link, hash: named, executable: given }]] of batch.entries()) {
      const [bytes, known] = [contents[at], scratch.laid.get(path)];
      const hash = named ?? hashOf(bytes ?? '');
      const executable = given ?? (!link && bytes?.[0] === 0x23 && bytes[1] === 0x21);
      if (bytes && isIntact(path, known) && known.hash === hash && known.executable === executable) {
        known.origin = origin;
        continue;
      }
      takeAway(path);
      if (!bytes) continue;
      if (link) symlinkSync(Buffer.from(bytes), scratch.onDisk(path));
      else writeFileSync(scratch.onDisk(path), bytes, { flag: 'wx', mode: executable ? 0o755 : 0o644 });
      if (age) lutimesSync(scratch.onDisk(path), age, age);
      const status = scratch.statusOf(path);
      scratch.laid.set(path, { origin, hash, executable, stamp: stampOf(status), modified: status?.mtimeMs });
    }
  }
  for (const folder of folders) reach(scratch, joinPath(folder, 'any'), reached);
}

/**
 * The path on disk for a file, after making every folder above it a real one. `reached` are the folders known to be
 * real.
 */
function reach(scratch: Scratch, path: string, reached: Set<string>): string {
  const parent = folderOf(path);
  const folder = reached.has(parent) ? undefined : reach(scratch, parent, reached);
  if (folder && !lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    rmSync(folder, { force: true });
    mkdirSync(folder);
  }
  reached.add(parent);
  return scratch.onDisk(path);
}

/** For a path that is already normal. Quicker than `parentOf`, which counts in a whole repository. */
function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
