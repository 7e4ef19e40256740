// A run's worktrees of other repositories: keeping people's edits in them, and removing them with nothing lost.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { difference } from 'es-toolkit/array';
import { Problem } from '../../../problem.js';
import { codeList } from '../../../wording.js';
import { isWorktreeLitter } from '../disk/litter.js';
import { askGit, git, shortHash, statusIn, type GitStatus } from '../git/git.js';
import type { LocalRun } from '../ticket.js';
import { commitPaths } from '../worktree/commit-edits.js';
import { secretsAmong, withhold } from '../worktree/secret-files.js';
import { unsavedFiles } from '../worktree/unsaved-files.js';
import { stagedIn, strayCommitsIn } from '../worktree/unsaved-history.js';
import { copiesFolder, otherWorktrees, worktreesFolder } from './places.js';

const MOST_NAMED = 10;

/** A bare repository is named outright, since people may have told git not to find one by itself. */
export function inCopy(copy: string, args: string[]): string[] {
  return [`--git-dir=${copy}`, ...args];
}

/** The copy that a worktree belongs to. Mends their links, which moving the repository breaks. */
export async function copyBehind(run: LocalRun, worktree: string): Promise<string> {
  const link = existsSync(join(worktree, '.git')) ? readFileSync(join(worktree, '.git'), 'utf8') : '';
  const registration = /^gitdir: (.+)/.exec(link)?.[1] ?? '';
  const copy = join(copiesFolder(run), basename(dirname(dirname(registration))));
  if (!registration || !existsSync(copy))
    throw new Problem(`\`${worktree}\` is no longer a worktree of this run.`, 'Move that folder out of the way.');
  if (!existsSync(registration) || dirname(dirname(registration)) !== copy)
    await git(copy, inCopy(copy, ['worktree', 'repair', worktree]));
  return copy;
}

async function editsThere(worktree: string): Promise<GitStatus & { secrets: string[] }> {
  const status = await statusIn(worktree);
  const secrets = secretsAmong(worktree, status.uncommitted);
  const uncommitted = difference(status.uncommitted, secrets).filter((path) => !isWorktreeLitter(path));
  return { ...status, uncommitted, secrets };
}

/** Commits what people have changed in the worktree. */
export async function commitEditsIn(run: LocalRun, worktree: string): Promise<void> {
  await copyBehind(run, worktree);
  const { branch, uncommitted, secrets, partlyStaged, conflicted } = await editsThere(worktree);
  if (conflicted || branch === undefined) {
    throw new Problem(
      `\`${worktree}\` is ${conflicted ? 'in the middle of a merge' : 'on no branch'}.`,
      "Finish or abort what you began there, so that it is on the run's branch again.",
    );
  }
  await withhold(run, worktree, [...secrets, ...uncommitted]);
  if (partlyStaged) await commitPaths({ worktree }, [], `Edit ${run.id}, as staged`);
  if (uncommitted.length > 0) await commitPaths({ worktree }, uncommitted, `Edit ${run.id}`);
}

async function unsavedIn(worktree: string): Promise<string[]> {
  const { uncommitted } = await editsThere(worktree);
  const staged = await stagedIn(await git(worktree, ['rev-parse', '--absolute-git-dir']));
  return [...new Set([...uncommitted, ...staged, ...(await unsavedFiles(worktree))])];
}

/** Removes a worktree that holds nothing but its last commit, and leaves any other. */
export async function removeIfSaved(run: LocalRun, worktree: string): Promise<void> {
  const copy = await copyBehind(run, worktree);
  if ((await unsavedIn(worktree)).length > 0 || (await straysIn(worktree)).length > 0) return;
  await git(copy, inCopy(copy, ['worktree', 'remove', '--force', worktree]));
  const folder = worktreesFolder(run);
  if (readdirSync(folder).length === 0) rmSync(folder, { recursive: true });
}

async function straysIn(worktree: string): Promise<string[]> {
  return strayCommitsIn(await git(worktree, ['rev-parse', '--absolute-git-dir']));
}

/** Whether the other repository has the worktree's last commit, or has been seen to have it. */
async function isPushed(worktree: string): Promise<boolean> {
  const isKnown = async (): Promise<boolean> =>
    (await git(worktree, ['rev-list', '-1', 'HEAD', '--not', '--remotes'])) === '';
  if (await isKnown()) return true;
  // It may have got there by another way than a push from here.
  await askGit(worktree, ['fetch', '-q', 'origin'], '', { detached: false, timeout: 60_000 });
  return isKnown();
}

/**
 * Throws if removing the run's worktrees of other repositories would lose anything, and else removes them. Of a run that
 * `isNamed`, edits are committed, and work that was not pushed stays on its branch. Gives where each such branch is.
 */
export async function removeOtherWorktrees(run: LocalRun, isNamed: boolean, dryRun: boolean): Promise<string[]> {
  const notes: string[] = [];
  const worktrees = otherWorktrees(run);
  for (const worktree of worktrees) {
    const copy = await copyBehind(run, worktree);
    const { uncommitted, branch = 'HEAD' } = await editsThere(worktree);
    const unsaved = (await unsavedIn(worktree)).filter((path) => !isNamed || !uncommitted.includes(path));
    const [stray] = await straysIn(worktree);
    if (unsaved.length > 0 || stray !== undefined) {
      const what = stray === undefined ? codeList(unsaved.slice(0, MOST_NAMED)) : `the commit ${shortHash(stray)}`;
      throw new Problem(`On no branch, in \`${worktree}\`: ${what}.`, 'Commit it to a branch, move it or delete it.');
    }
    if (uncommitted.length === 0 && (await isPushed(worktree))) continue;
    if (!isNamed) {
      throw new Problem(
        `Its changes to \`${basename(worktree)}\` have not been pushed.`,
        `Run \`git push origin HEAD\` in \`${worktree}\`.`,
      );
    }
    if (!dryRun) await commitEditsIn(run, worktree);
    notes.push(`its changes to ${basename(worktree)} stay on ${branch} in ${copy}`);
  }
  for (const worktree of dryRun ? [] : worktrees) await removeIfSaved(run, worktree);
  return notes;
}
