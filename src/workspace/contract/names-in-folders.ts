import type { NamedPath } from './named-paths.js';

const LEADS_TO_FOLDER = /(?:-+>|→)\s*$|^[\s,(]*(?:\w+ )?(?:in|into|to|under)\s*$/i;

export function isFolder({ path }: NamedPath): boolean {
  return path.endsWith('/');
}

/** A path that does not say where it starts, and so may lie in a folder that is named beside it. */
export function isUnanchored({ path, role }: NamedPath): boolean {
  return role === 'entry' && !/^\.{0,2}\/|(?:^|\/)output\//i.test(path);
}

export function placedIn(folder: string, named: NamedPath): NamedPath {
  if (!isUnanchored(named) || named.path.startsWith(folder)) return named;
  return { ...named, path: folder + named.path, readings: named.readings.map((reading) => folder + reading) };
}

/** `a.md -> output/`, `a.md in notes/` and `notes/: a.md, b.md` name files, and not their folder. */
export function placedBeside(all: NamedPath[]): NamedPath[] {
  const [first, second] = all;
  if (!first || !second) return all;
  if (isFolder(first) && first.role === 'entry' && /^\W*:\W*$/.test(second.lead) && isUnanchored(second)) {
    return all.slice(1).map((one) => placedIn(first.path, one));
  }
  const at = all.findIndex((one, index) => index > 0 && isFolder(one) && LEADS_TO_FOLDER.test(one.lead));
  const folder = all[at];
  if (!folder || folder.role === 'excluded' || !isUnanchored(first)) return all;
  return [...all.slice(0, at).map((one) => placedIn(folder.path, one)), ...all.slice(at + 1)];
}
