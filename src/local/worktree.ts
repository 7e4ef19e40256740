import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Problem, refusal } from '../problem.js';
import { askGit, commitOf, entriesOf, git, standingIn, type Standing } from './git.js';
import { lock } from './lock.js';
import { WORKTREES, type Repository } from './repository.js';
import { deleteTicket, updateTicket, type LocalRun } from './ticket.js';

const INCLUDE = '.worktreeinclude';
const PATIENCE_MS = 120_000;

export function hasWorktree({ worktree }: LocalRun): boolean {
  return existsSync(join(worktree, '.git'));
}

export function tipOf({ repository, branch }: Pick<LocalRun, 'repository' | 'branch'>): Promise<string | undefined> {
  return commitOf(repository.home, `refs/heads/${branch}`);
}

/** Git trips over a worktree that another process has half made. */
async function changeWorktrees(repository: Repository, args: string[]): Promise<void> {
  const release = await lock(repository, 'worktrees', PATIENCE_MS);
  await git(repository.home, args).finally(release);
}

/** With the run's branch, which must be new. */
export async function createWorktree(run: LocalRun): Promise<void> {
  try {
    await addWorktree(run, ['--no-track', '-b', run.branch, run.worktree, run.ticket.from.commit]);
  } catch (error) {
    await removeRun(run);
    throw error;
  }
}

/** Brings back a worktree that was deleted by hand. */
export async function restoreWorktree(run: LocalRun): Promise<void> {
  if (await tipOf(run)) return addWorktree(run, [run.worktree, run.branch]);
  throw refusal(
    `The worktree and the branch of \`${run.id}\` have both been deleted.`,
    'Have the run forgotten with `icm-runner clean`, and start it again.',
  );
}

async function addWorktree(run: LocalRun, args: string[]): Promise<void> {
  const { repository, checkout, worktree } = run;
  exclude(repository);
  // First, so that `clean` knows of whatever a command that is killed here leaves.
  updateTicket(run, { borrowed: {} });
  // Git still lists a worktree whose folder was deleted.
  await removeWorktree(run);
  const [included] = await Promise.all([
    includedIn(checkout),
    changeWorktrees(repository, ['worktree', 'add', '--quiet', ...args]),
  ]);
  for (const path of included) cpSync(join(checkout, path), join(worktree, path), { verbatimSymlinks: true });
}

function exclude({ common }: Repository): void {
  const file = join(common, 'info', 'exclude');
  const line = `/${WORKTREES}/`;
  if (existsSync(file) && readFileSync(file, 'utf8').split(/\r?\n/).includes(line)) return;
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, `\n${line}\n`);
}

/** The ignored files that `.worktreeinclude` names. */
async function includedIn(checkout: string): Promise<string[]> {
  if (!existsSync(join(checkout, INCLUDE))) return [];
  const named = await git(checkout, ['ls-files', '-z', '--others', '--ignored', `--exclude-from=${INCLUDE}`]);
  const { output } = await askGit(checkout, ['check-ignore', '-z', '--stdin'], named);
  return entriesOf(output.toString()).filter((path) => !path.endsWith('/'));
}

/** How the worktree stands. Nothing is read from it or written to it while another branch is checked out there. */
export async function standingOf(run: LocalRun): Promise<Standing & { head: string }> {
  const { worktree, branch } = run;
  // Until git has written the index, every file would count as deleted.
  if (!existsSync(join(relink(run), 'index'))) {
    throw new Problem(
      `Git has not finished making the worktree \`${worktree}\`.`,
      'Wait a moment. If git was killed, remove it with `git worktree remove --force --force` and that path.',
    );
  }
  const { head, ...standing } = await standingIn(worktree);
  if (standing.conflicted) {
    throw new Problem(
      `The worktree \`${worktree}\` has a conflict that is not resolved.`,
      '`git status` in that folder says how to finish the merge, or to give it up.',
    );
  }
  if (head && standing.branch === branch) return { head, ...standing };
  throw new Problem(
    `The worktree \`${worktree}\` is on ${standing.branch ? `\`${standing.branch}\`` : 'no branch'}, not on the run's branch.`,
    `Put it back with \`git switch ${branch}\` in that folder.`,
  );
}

/**
 * A worktree and its repository name each other by absolute paths, which a move or a copy makes wrong.
 * In a copy, `git worktree repair` would change the original. Gives git's own folder for the worktree.
 */
function relink({ repository, worktree }: LocalRun): string {
  const link = join(worktree, '.git');
  const target = resolve(worktree, readFileSync(link, 'utf8').replace(/^gitdir: |\s+$/g, ''));
  const own = join(repository.common, 'worktrees', basename(target));
  if (target === own || !existsSync(own)) return target;
  writeFileSync(link, `gitdir: ${own}\n`);
  writeFileSync(join(own, 'gitdir'), `${link}\n`);
  return own;
}

/** Whether git still lists the worktree whose folder is gone. If so it is told the place, which a move has changed. */
function relinkDeleted({ repository, worktree, id }: LocalRun): boolean {
  const entry = join(repository.common, 'worktrees', id, 'gitdir');
  const isListed = existsSync(entry) && readFileSync(entry, 'utf8').trimEnd().endsWith(`${WORKTREES}/${id}/.git`);
  if (isListed) writeFileSync(entry, `${worktree.replaceAll(sep, '/')}/.git\n`);
  return isListed;
}

/** With all that is in it. The branch stays. */
export async function removeWorktree(run: LocalRun): Promise<void> {
  const { repository, worktree } = run;
  if (hasWorktree(run)) relink(run);
  else if (existsSync(worktree)) {
    throw new Problem(`\`${worktree}\` is no longer a git worktree.`, 'Take what you need from it, and delete it.');
  } else if (!relinkDeleted(run)) return;
  await changeWorktrees(repository, ['worktree', 'remove', '--force', worktree]);
}

export async function removeRun(run: LocalRun): Promise<void> {
  await removeWorktree(run);
  if (await tipOf(run)) await git(run.repository.home, ['branch', '--delete', '--force', run.branch]);
  deleteTicket(run);
}
