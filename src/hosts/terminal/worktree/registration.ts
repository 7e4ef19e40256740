// Git registers a worktree in a folder of `.git/worktrees/`, which holds the worktree's HEAD, index and submodules.
// This registration and the worktree name each other by absolute paths, which moving or copying the repository makes
// wrong.
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Problem } from '../../../problem.js';
import { shareFilterState } from '../git/filters.js';
import { gitFolderOf } from '../git/git-folder.js';
import { commitOf, git } from '../git/git.js';
import { WORKTREES, type Repository } from '../git/repository.js';
import { inTurn } from '../process-lock.js';
import type { LocalRun } from '../ticket.js';

export function hasWorktree({ worktree }: LocalRun): boolean {
  return statSync(join(worktree, '.git'), { throwIfNoEntry: false })?.isFile() ?? false;
}

export function runTip({ repository, branch }: Pick<LocalRun, 'repository' | 'branch'>): Promise<string | undefined> {
  return commitOf(repository.home, `refs/heads/${branch}`);
}

/** Changes take turns, because git fails on a worktree that another process has half made. */
export function changingWorktrees<Result>(repository: Repository, change: () => Promise<Result>): Promise<Result> {
  return inTurn(repository, 'worktrees', change);
}

/**
 * The folder that registers the run's worktree, with any wrong links put right. Undefined where git does not know the
 * worktree.
 */
export function registrationOf(run: LocalRun): string | undefined {
  const all = join(run.repository.common, 'worktrees');
  const link = join(run.worktree, '.git');
  const named = hasWorktree(run) ? basename(gitFolderOf(run.worktree)) : undefined;
  const isOurs = (name: string): boolean => {
    const place = placeIn(join(all, name));
    if (place === undefined) return false;
    if (place === link || (named !== undefined && place === realpathSync(link))) return true;
    const isInUseThere = gitFolderOf(dirname(place)) === join(all, name);
    return !isInUseThere && (name === named || place.endsWith(join(sep, WORKTREES, run.id, '.git')));
  };
  const name = named && isOurs(named) ? named : (existsSync(all) ? readdirSync(all) : []).find(isOurs);
  return name === undefined ? undefined : relink(run, join(all, name));
}

/** The path of the worktree's `.git`, as the registration last knew it. */
function placeIn(registration: string): string | undefined {
  const file = join(registration, 'gitdir');
  return existsSync(file) ? resolve(registration, readFileSync(file, 'utf8').trimEnd()) : undefined;
}

/** Done by hand, because in a copy of the repository `git worktree repair` would change the original. */
function relink(run: LocalRun, registration: string): string {
  const link = join(run.worktree, '.git');
  if (placeIn(registration) !== link) writeFileSync(join(registration, 'gitdir'), `${link.replaceAll(sep, '/')}\n`);
  if (hasWorktree(run) && gitFolderOf(run.worktree) !== registration) writeFileSync(link, `gitdir: ${registration}\n`);
  return registration;
}

/**
 * The registration of a worktree that exists. If git has pruned it, it is made again, and no file in the worktree
 * changes.
 */
export async function soundRegistrationOf(run: LocalRun): Promise<string> {
  const hasIndex = (registration: string): boolean => existsSync(join(registration, 'index'));
  const found = registrationOf(run);
  if (found && hasIndex(found)) return found;
  // Git keeps a new worktree locked until all its files are written. Until then the missing files would count as
  // deleted.
  if (found && existsSync(join(found, 'locked'))) {
    throw new Problem(
      `Git has not finished making the worktree \`${run.worktree}\`.`,
      'Wait a moment. If git was killed, remove it with `git worktree remove --force --force` and that path.',
    );
  }
  return changingWorktrees(run.repository, async () => {
    const registration = registrationOf(run) ?? (await register(run));
    shareFilterState(run, registration);
    if (!hasIndex(registration)) await git(run.worktree, ['reset', '--quiet']);
    return registration;
  });
}

/**
 * Git registers only an empty folder. So an empty folder is registered, and the worktree takes over that registration.
 */
async function register(run: LocalRun): Promise<string> {
  const { repository, id, branch } = run;
  if (!(await runTip(run))) throw noWorktree(run);
  const scratch = mkdtempSync(join(repository.store, 'empty-'));
  try {
    await git(repository.home, ['worktree', 'add', '--quiet', '--no-checkout', join(scratch, id), branch]);
    return relink(run, join(repository.common, 'worktrees', basename(gitFolderOf(join(scratch, id)))));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export function noWorktree({ worktree }: LocalRun): Problem {
  return new Problem(`\`${worktree}\` is no longer a git worktree.`, 'Take what you need from it, and delete it.');
}

/**
 * Throws if the run's branch is checked out elsewhere. Call `registrationOf` first, so that git knows where the run's
 * own worktree is.
 */
export async function mustNotBeElsewhere({ repository, branch, worktree }: LocalRun): Promise<void> {
  const place = await git(repository.home, ['for-each-ref', '--format=%(worktreepath)', `refs/heads/${branch}`]);
  if (place === '' || resolve(place) === worktree) return;
  throw new Problem(
    `The branch \`${branch}\` is checked out in \`${place}\`.`,
    `If that is the run's worktree, put it back at \`${worktree}\` with \`git worktree move\`. If not, switch it to another branch.`,
  );
}
