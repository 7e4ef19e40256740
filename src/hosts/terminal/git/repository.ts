import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Problem } from '../../../problem.js';
import { git } from './git.js';

/** The folder of the runs' worktrees, in the repository's first checkout. */
export const WORKTREES = '.icm-runs';

export interface Repository {
  /** Where the command was pointed: a checkout, or a run's worktree. */
  root: string;
  /** The git folder that all the repository's worktrees share. */
  common: string;
  /** The runner's own folder within `common`, for tickets and locks. */
  store: string;
  /** The first checkout. Every run's worktree is made in it, so that no worktree lies in another. */
  home: string;
}

/** Undefined for a folder without git. */
export async function repositoryAt(root: string): Promise<Repository | undefined> {
  const own = statSync(join(root, '.git'), { throwIfNoEntry: false });
  if (!own) return undefined;
  // The `.git` file of a run's worktree is out of date once the repository has been moved, so go by the folder that the
  // worktree lies in.
  const around =
    !own.isDirectory() && basename(dirname(root)) === WORKTREES && (await repositoryAt(dirname(dirname(root))));
  if (around) return { ...around, root };
  const common = resolve(root, own.isDirectory() ? '.git' : await git(root, ['rev-parse', '--git-common-dir']));
  return { root, common, store: join(common, 'icm'), home: basename(common) === '.git' ? dirname(common) : root };
}

export async function requireRepository(root: string): Promise<Repository> {
  const repository = await repositoryAt(root);
  if (repository) return repository;
  throw new Problem(
    `\`${root}\` is not a git repository, and a run is kept on a git branch.`,
    'Make it one: `git init && git add -A && git commit -m "Add the workspace"` in that folder.',
  );
}
