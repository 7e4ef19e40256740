import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Where git keeps a checkout's HEAD and index: in `.git`, or where a file of that name points. */
export function gitFolderOf(checkout: string): string {
  const link = join(checkout, '.git');
  if (!existsSync(link) || !statSync(link).isFile()) return link;
  return resolve(checkout, readFileSync(link, 'utf8').replace(/^gitdir: |\s+$/g, ''));
}

/** A submodule and a worktree both have a file for their `.git`, but only a worktree's git folder has a `commondir`. */
export function isSubmodule(folder: string): boolean {
  const own = gitFolderOf(folder);
  return own !== join(folder, '.git') && existsSync(own) && !existsSync(join(own, 'commondir'));
}
