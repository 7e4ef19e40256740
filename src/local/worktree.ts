import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Problem, refusal } from '../problem.js';
import { filtersOf, filterStateOf, mustHaveSameFilters, shareFilterState } from './filters.js';
import { gitFolderOf } from './git-folder.js';
import { git, standingIn, type Standing } from './git.js';
import { copyIncluded, includedIn } from './included.js';
import {
  changingWorktrees,
  mustNotBeElsewhere,
  noWorktree,
  registrationOf,
  soundRegistrationOf,
  tipOf,
} from './registration.js';
import { WORKTREES, type Repository } from './repository.js';
import { updateTicket, type LocalRun } from './ticket.js';

/** With the run's branch, which must be new. */
export function createWorktree(run: LocalRun): Promise<void> {
  return makeWorktree(run, () => add(run, ['--no-track', '-b', run.branch, run.worktree, run.ticket.from.commit]));
}

/** Brings back a worktree that was deleted by hand. */
export async function restoreWorktree(run: LocalRun): Promise<void> {
  if (existsSync(run.worktree)) throw noWorktree(run);
  if (!(await tipOf(run))) {
    throw refusal(
      `The worktree and the branch of \`${run.id}\` have both been deleted.`,
      'Have the run forgotten with `icm-runner clean`, and start it again.',
    );
  }
  const registration = registrationOf(run);
  await mustNotBeElsewhere(run);
  await makeWorktree(run, () => (registration ? refill(run, registration) : add(run, [run.worktree, run.branch])));
}

async function makeWorktree(run: LocalRun, fill: () => Promise<void>): Promise<void> {
  const { repository, checkout } = run;
  exclude(repository);
  // First, so that `clean` knows of whatever a command that is killed here leaves.
  updateTicket(run, { borrowed: {}, filters: filtersOf(repository) });
  const [included] = await Promise.all([includedIn(checkout), changingWorktrees(repository, fill)]);
  copyIncluded(run, included);
}

async function add(run: LocalRun, args: string[]): Promise<void> {
  const { repository, worktree } = run;
  const command = (...words: string[]): Promise<string> => git(repository.home, ['worktree', ...words]);
  if (filterStateOf(run).length === 0) {
    await command('add', '--quiet', ...args);
    return;
  }
  // The filters need their keys before the first file is written.
  await command('add', '--quiet', '--no-checkout', '--lock', ...args);
  try {
    shareFilterState(run, gitFolderOf(worktree));
    await git(worktree, ['reset', '--quiet', '--hard', '--no-recurse-submodules']);
  } catch (error) {
    await command('remove', '--force', '--force', worktree);
    throw error;
  }
  await command('unlock', worktree);
}

/** The registration outlives the folder, and may hold staged work and the commits of submodules. */
async function refill(run: LocalRun, registration: string): Promise<void> {
  const { worktree } = run;
  const fill = existsSync(join(registration, 'index'))
    ? ['checkout-index', '--all', '--index']
    : ['reset', '--quiet', '--hard', '--no-recurse-submodules'];
  mkdirSync(worktree, { recursive: true });
  try {
    shareFilterState(run, registration);
    await git(worktree, [`--git-dir=${registration}`, '--work-tree=.', ...fill]);
  } catch (error) {
    rmSync(worktree, { recursive: true });
    throw error;
  }
  // Last, so that half of the files is never taken for the worktree.
  writeFileSync(join(worktree, '.git'), `gitdir: ${registration}\n`);
}

function exclude({ common }: Repository): void {
  const file = join(common, 'info', 'exclude');
  const line = `/${WORKTREES}/`;
  if (existsSync(file) && readFileSync(file, 'utf8').split(/\r?\n/).includes(line)) return;
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, `\n${line}\n`);
}

/** How the worktree stands. Nothing is read from it or written to it while another branch is checked out there. */
export async function standingOf(run: LocalRun): Promise<Standing & { head: string }> {
  const { worktree, branch } = run;
  const registration = await soundRegistrationOf(run);
  await mustHaveSameFilters(run);
  const { head, ...standing } = await standingIn(worktree);
  if (standing.conflicted) {
    throw new Problem(
      `The worktree \`${worktree}\` has a conflict that is not resolved.`,
      '`git status` in that folder says how to finish the merge, or to give it up.',
    );
  }
  if (head && standing.branch === branch) return { head, ...standing };
  mustBeAtRest(run, registration);
  throw new Problem(
    `The worktree \`${worktree}\` is on ${standing.branch ? `\`${standing.branch}\`` : 'no branch'}, not on the run's branch.`,
    `Put it back with \`git switch ${branch}\` in that folder.`,
  );
}

/** The file or folder by which git remembers a command that has stopped half way. */
const UNDERWAY = {
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  MERGE_HEAD: 'merge',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
  sequencer: 'series of cherry-picks or reverts',
  BISECT_LOG: 'bisection',
};

export function mustBeAtRest({ worktree }: LocalRun, registration: string): void {
  const [, name] = Object.entries(UNDERWAY).find(([mark]) => existsSync(join(registration, mark))) ?? [];
  if (name === undefined) return;
  throw new Problem(
    `A ${name} is in progress in \`${worktree}\`.`,
    existsSync(worktree)
      ? '`git status` in that folder says how to finish it, or to give it up.'
      : `That folder is gone. To give it up, delete \`${registration}\`.`,
  );
}
