// Paths as people type them.
import { realpathSync, statSync, type Stats } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { asGitSpells } from '../../hosts/terminal/disk/disk-files.js';
import { rootOf } from '../../hosts/terminal/disk/find-root.js';
import { quoted } from '../../tools/shell-syntax/shell-words.js';
import { UsageProblem } from '../command-line.js';

/** Where `init` puts workspaces. */
export const WORKSPACES = 'workspaces';

interface FolderPlace {
  /** The repository's real, absolute path. */
  root: string;
  /** The folder's path from `root`. */
  path: string;
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function realFolder(folder: string): string {
  if (statOf(folder)?.isDirectory()) return realpathSync.native(folder);
  throw new UsageProblem(`There is no folder \`${folder}\`.`, 'Give the path of a folder, such as `.` for this one.');
}

export function placeOf(folder: string): FolderPlace {
  const real = realFolder(folder);
  const root = rootOf(real);
  return { root, path: asGitSpells(relative(root, real).split(sep).join('/')) };
}

/** The folder that a word means, if any. For a workspace in `workspaces/`, people may type its name alone. */
export function folderNamed(word: string): string | undefined {
  if (statOf(word)?.isDirectory()) return word;
  if (!/^[^./\\][^/\\]*$/.test(word)) return undefined;
  const homes = [WORKSPACES, typedPath(placeOf('.').root, WORKSPACES)];
  return homes.map((home) => `${home}/${word}`).find((folder) => statOf(folder)?.isDirectory());
}

/** A path as the person would type it in the current folder. */
export function typedPath(root: string, path = ''): string {
  return relative('.', join(root, path)).split(sep).join('/') || '.';
}

/** As `typedPath`, quoted for a shell command that the person is to copy. */
export function quotedPath(root: string, path = ''): string {
  return quoted(typedPath(root, path));
}
