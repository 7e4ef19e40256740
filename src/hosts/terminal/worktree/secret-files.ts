// What people put in `.env` and its like stays on their disk: a branch is merged and pushed, and its history stays.
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { holdsSecrets } from '../../../policy/reading.js';
import { git } from '../git/git.js';
import type { LocalRun } from '../ticket.js';

/** Those of people's edits that may not be committed. Deleting such a file gives nothing away. */
export function secretsAmong(worktree: string, edited: string[]): string[] {
  return edited.filter((path) => holdsSecrets(path) && lstatSync(join(worktree, path), { throwIfNoEntry: false }));
}

/** Notes the files for the person to be told, and unstages them, since a commit takes all that is staged. */
export async function withhold(run: LocalRun, worktree: string, secrets: string[]): Promise<void> {
  if (secrets.length === 0) return;
  for (const path of secrets) (run.withheld ??= new Set()).add(join(worktree, path));
  const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul'];
  await git(worktree, ['--literal-pathspecs', 'reset', '--quiet', ...fromInput], secrets.join('\0'));
}
