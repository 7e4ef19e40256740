import type { Named } from './named.js';

const LEADS_TO_FOLDER = /(?:-+>|→)\s*$|^[\s,(]*(?:\w+ )?(?:in|into|to|under)\s*$/i;

export function isFolder({ path }: Named): boolean {
  return path.endsWith('/');
}

/** A path that does not say where it starts, and so may lie in a folder that is named beside it. */
export function isLoose({ path, role }: Named): boolean {
  return role === 'entry' && !/^\.{0,2}\/|(?:^|\/)output\//i.test(path);
}

export function placedIn(folder: string, named: Named): Named {
  if (!isLoose(named) || named.path.startsWith(folder)) return named;
  return { ...named, path: folder + named.path, readings: named.readings.map((reading) => folder + reading) };
}

/** `a.md -> output/`, `a.md in notes/` and `notes/: a.md, b.md` name files, and not their folder. */
export function placed(all: Named[]): Named[] {
  const [first, second] = all;
  if (!first || !second) return all;
  if (isFolder(first) && first.role === 'entry' && /^\W*:\W*$/.test(second.lead) && isLoose(second)) {
    return all.slice(1).map((one) => placedIn(first.path, one));
  }
  const at = all.findIndex((one, index) => index > 0 && isFolder(one) && LEADS_TO_FOLDER.test(one.lead));
  const folder = all[at];
  if (!folder || folder.role === 'excluded' || !isLoose(first)) return all;
  return [...all.slice(0, at).map((one) => placedIn(folder.path, one)), ...all.slice(at + 1)];
}
