import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Changes } from '../../../files/overlay.js';
import { Problem } from '../../../problem.js';

/**
 * Changes a folder as a commit would: nothing is written through a link, and no emptied folder stays. Where
 * `executable` is not given, each file keeps its mode.
 */
export function writeChanges(root: string, changes: Changes, executable?: string[]): void {
  for (const path of changes.keys()) mustStayIn(root, path);
  for (const [path, content] of changes) {
    const place = join(root, path);
    if (content === null) {
      rmSync(place, { force: true });
      removeEmpty(root, dirname(place));
      continue;
    }
    if (lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(place);
    mkdirSync(dirname(place), { recursive: true });
    writeFileSync(place, content);
    const { mode } = lstatSync(place);
    // Whoever may read a program may run it.
    if (executable) chmodSync(place, executable.includes(path) ? mode | ((mode & 0o444) >> 2) : mode & ~0o111);
  }
}

function removeEmpty(root: string, folder: string): void {
  const isFolder = folder !== root && lstatSync(folder, { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder || readdirSync(folder).length > 0) return;
  rmdirSync(folder);
  removeEmpty(root, dirname(folder));
}

function mustStayIn(root: string, path: string): void {
  let above = dirname(join(root, path));
  while (!existsSync(above)) above = dirname(above);
  if ((realpathSync(above) + sep).startsWith(realpathSync(root) + sep)) return;
  throw new Problem(
    `\`${path}\` lies behind a link that leaves the repository.`,
    'Put a folder in place of that link.',
  );
}
