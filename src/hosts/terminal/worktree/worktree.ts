// Makes a run's worktree, and checks that it is fit to be read and written.
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { advice } from '../../../advice.js';
import { asProblem, Problem, refusal } from '../../../problem.js';
import { filtersOf, filterStateOf, mustHaveSameFilters, shareFilterState } from '../git/filters.js';
import { gitFolderOf } from '../git/git-folder.js';
import { askGit, git, statusIn, type GitStatus } from '../git/git.js';
import { WORKTREES, type Repository } from '../git/repository.js';
import { updateTicket, type LocalRun } from '../ticket.js';
import { copyIncluded, includedIn } from './included.js';
import {
  changingWorktrees,
  mustNotBeElsewhere,
  noWorktree,
  registrationOf,
  runTip,
  soundRegistrationOf,
} from './registration.js';

/** Makes the worktree and the run's branch, which must be new. */
export function createWorktree(run: LocalRun): Promise<void> {
  const args = ['--no-track', '-b', run.branch, run.worktree, run.ticket.from.commit];
  return makeWorktree(run, (included) => add(run, args, included));
}

/** Brings back a worktree that was deleted by hand. */
export async function restoreWorktree(run: LocalRun): Promise<void> {
  if (existsSync(run.worktree)) throw noWorktree(run);
  if (!(await runTip(run))) {
    throw refusal(
      `The worktree and the branch of \`${run.id}\` have both been deleted.`,
      'Have the run forgotten with `icm-runner clean`, and start it again.',
    );
  }
  // The registration outlives the folder, and may hold staged work and the commits of submodules.
  const registration = registrationOf(run);
  await mustNotBeElsewhere(run);
  await makeWorktree(run, (included) =>
    registration ? fill(run, registration, included) : add(run, [run.worktree, run.branch], included),
  );
}

async function makeWorktree(run: LocalRun, make: (included: string[]) => Promise<void>): Promise<void> {
  const { repository, checkout } = run;
  exclude(repository);
  // The ticket is written first, so that `clean` knows of whatever is left if the process is killed here.
  updateTicket(run, { borrowed: {}, filters: filtersOf(repository) });
  const included = await includedIn(checkout);
  await changingWorktrees(repository, () => make(included));
}

/** Git adds the worktree and checks it out in one step, unless a filter needs a file to be in place first. */
async function add(run: LocalRun, args: string[], included: string[]): Promise<void> {
  const { repository, worktree, branch } = run;
  const adding = (...more: string[]): Promise<string> => git(repository.home, ['worktree', 'add', '--quiet', ...more]);
  const hasFilters = filtersOf(repository).length > 0;
  if (hasFilters && included.length + filterStateOf(run).length > 0) await adding('--no-checkout', ...args);
  else {
    try {
      await adding(...args);
      copyIncluded(run, included);
      return;
    } catch (error) {
      if (!hasFilters || !(await runTip(run))) throw error;
      await adding('--no-checkout', worktree, branch);
    }
  }
  const registration = gitFolderOf(worktree);
  rmSync(join(worktree, '.git'));
  await fill(run, registration, included);
}

/** Writes the files into a folder that has none: first whatever a filter may need, such as its key or its script. */
async function fill(run: LocalRun, registration: string, included: string[]): Promise<void> {
  const { worktree } = run;
  const folders = [`--git-dir=${registration}`, `--work-tree=${worktree}`];
  mkdirSync(worktree, { recursive: true });
  try {
    shareFilterState(run, registration);
    copyIncluded(run, included);
    if (!existsSync(join(registration, 'index'))) await git(worktree, [...folders, 'reset', '--quiet']);
    await askGit(worktree, [...folders, 'checkout', '--no-recurse-submodules', '--', ':(attr:!filter)']);
    await git(worktree, [...folders, 'checkout-index', '--all', '--force', '--index']);
  } catch (error) {
    rmSync(worktree, { recursive: true });
    const { message, cure } = asProblem(error);
    const hint = ' If a filter needs a file that git ignores, name that file in `.worktreeinclude`.';
    throw new Problem(message, advice`${cure}${/\bfilter\b/.test(message) ? hint : ''}`);
  }
  // `.git` is written last, so that a half-filled folder is never taken for the worktree.
  writeFileSync(join(worktree, '.git'), `gitdir: ${registration}\n`);
}

function exclude({ common }: Repository): void {
  const file = join(common, 'info', 'exclude');
  const line = `/${WORKTREES}/`;
  if (existsSync(file) && readFileSync(file, 'utf8').split(/\r?\n/).includes(line)) return;
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, `\n${line}\n`);
}

/** The worktree's git status. Throws while another branch is checked out there, so that nothing is read or written. */
export async function worktreeStatus(run: LocalRun): Promise<GitStatus & { head: string }> {
  const { worktree, branch } = run;
  const registration = await soundRegistrationOf(run);
  await mustHaveSameFilters(run);
  const { head, ...status } = await statusIn(worktree);
  if (status.conflicted) {
    throw new Problem(
      `The worktree \`${worktree}\` has a conflict that is not resolved.`,
      '`git status` in that folder says how to finish the merge, or to give it up.',
    );
  }
  if (head && status.branch === branch) return { head, ...status };
  mustBeAtRest(run, registration);
  throw new Problem(
    `The worktree \`${worktree}\` is on ${status.branch ? `\`${status.branch}\`` : 'no branch'}, not on the run's branch.`,
    `Put it back with \`git switch ${branch}\` in that folder.`,
  );
}

/** The file or folder by which git remembers each shell command that has stopped half way. */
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
