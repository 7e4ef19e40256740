// What people put in `.env` and its like stays on their disk: a branch is merged and pushed, and its history stays.
import { cpSync, lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { hashOf } from '../../../files/content.js';
import type { Changes } from '../../../files/overlay.js';
import { holdsSecrets } from '../../../policy/reading.js';
import { hashOnDisk } from '../disk/disk-hash.js';
import { git, shortHash } from '../git/git.js';
import type { LocalRun } from '../ticket.js';

/** Those of people's edits that may not be committed. Deleting such a file gives nothing away. */
export function secretsAmong(worktree: string, edited: string[]): string[] {
  return edited.filter((path) => holdsSecrets(path) && lstatSync(join(worktree, path), { throwIfNoEntry: false }));
}

/**
 * Notes the secrets among the edits for the person to be told. A commit takes all that is staged, so they are unstaged,
 * also those that have since been deleted.
 */
export async function withhold(run: LocalRun, worktree: string, edited: string[]): Promise<void> {
  const paths = edited.filter(holdsSecrets);
  if (paths.length === 0) return;
  for (const path of secretsAmong(worktree, paths)) (run.withheld ??= new Set()).add(join(worktree, path));
  const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul'];
  await git(worktree, ['--literal-pathspecs', 'reset', '--quiet', ...fromInput], paths.join('\0'));
}

/**
 * The changes that may be written. No commit could give the `secrets` back, so none is deleted, and one that is to be
 * replaced is first copied to the top of the worktree, under a name that is withheld as well.
 */
export function sparingSecrets(run: LocalRun, changes: Changes, secrets: string[]): Changes {
  for (const path of secrets) {
    const [content = null, hash] = [changes.get(path), hashOnDisk(run.worktree, path)];
    if (content === null || hash === null || hash === hashOf(content)) continue;
    const copy = join(run.worktree, `${basename(path)}.${shortHash(hash)}.env`);
    cpSync(join(run.worktree, path), copy);
    (run.withheld ??= new Set()).add(copy);
  }
  return new Map([...changes].filter(([path, content]) => content !== null || !secrets.includes(path)));
}
