// A run sees the checkout as it stands, not as it was committed. What it borrows from there is never committed to the
// run's branch, which therefore merges into a checkout that still holds those edits.
import { cpSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isWithin, relativePath } from '../../../files/paths.js';
import { OUTPUT } from '../../../workspace/discovery/numbered-folders.js';
import { hashAt } from '../disk/disk-hash.js';
import { isAncestor, pathsBetween, statusIn, type GitStatus } from '../git/git.js';
import { updateTicket, type LocalRun } from '../ticket.js';
import { hasWorktree } from './registration.js';
import { worktreeStatus } from './worktree.js';

export interface Loan {
  /** The commit that the run's branch is at. */
  head: string;
  /** Changed in the run, by the model or by people. */
  own: string[];
  /** Changed in the checkout since the run began, and not in the run. */
  paths: string[];
  /** Clones that lie in the checkout, whose files git does not list. */
  repositories: string[];
  /** About edits in the checkout that the run does not use. */
  warnings: string[];
}

/** It was copied from the checkout, and nobody has edited the copy. */
export function isBorrowed({ ticket: { borrowed }, worktree }: LocalRun, path: string): boolean {
  return Object.hasOwn(borrowed, path) && borrowed[path] === hashAt(worktree, path);
}

/** The checkout has the very same file, and not by a link into the worktree. */
export function isInBoth({ checkout, worktree }: LocalRun, path: string): boolean {
  const hash = hashAt(worktree, path);
  if (hash === null || hash !== hashAt(checkout, path)) return false;
  return !(realpathSync(dirname(join(checkout, path))) + sep).startsWith(realpathSync(worktree) + sep);
}

/** Of the checkout, and of the run's own branch. */
async function standings(run: LocalRun): Promise<[GitStatus, { head: string; uncommitted: string[] }]> {
  const { justMade, checkout, ticket, branch } = run;
  run.justMade = undefined;
  if (justMade) return [justMade, { head: ticket.from.commit, uncommitted: [] }];
  return Promise.all([
    statusIn(checkout),
    hasWorktree(run) ? worktreeStatus(run) : { head: `refs/heads/${branch}`, uncommitted: [] },
  ]);
}

export async function loanTo(run: LocalRun): Promise<Loan> {
  const { checkout, ticket } = run;
  const changedIn = async ({ head, uncommitted }: Pick<GitStatus, 'head' | 'uncommitted'>): Promise<string[]> => [
    ...uncommitted,
    ...(await pathsBetween(checkout, ticket.from.commit, head)),
  ];
  const [there, here] = await standings(run);
  if (there.branch !== ticket.from.branch && !(await isAncestor(checkout, ticket.from.commit, 'HEAD'))) {
    const warning = 'The checkout is on another line of work than the run began on, so edits there are not used.';
    return { head: here.head, own: [], paths: [], repositories: [], warnings: [warning] };
  }
  const [lent, changed] = await Promise.all([changedIn(there), changedIn(here)]);
  const own = new Set(changed.filter((path) => !isBorrowed(run, path)));
  const offered = [...new Set([...lent, ...Object.keys(ticket.borrowed)])];
  const clashes = (path: string): boolean =>
    ![ticket.borrowed[path], hashAt(run.worktree, path)].includes(hashAt(checkout, path));
  return {
    head: here.head,
    own: [...own],
    paths: offered.filter((path) => !own.has(path)),
    repositories: there.repositories,
    warnings: offered
      .filter((path) => own.has(path) && !isOutput(run, path) && clashes(path))
      .map((path) => `\`${path}\` was edited in both the checkout and the run's worktree. The worktree's is used.`),
  };
}

function isOutput({ ticket }: LocalRun, path: string): boolean {
  return relativePath(ticket.workspace, path).split('/').includes(OUTPUT);
}

function isOfWorkspace(run: LocalRun, path: string): boolean {
  return isWithin(run.ticket.workspace, path) && !isOutput(run, path);
}

/** Copies the workspace's share of a loan to the worktree, where people expect to see it. Gives the rest. */
export function takeLoan(run: LocalRun, { paths }: Loan): string[] {
  const { checkout, worktree, ticket } = run;
  const copied = paths
    .filter((path) => isOfWorkspace(run, path))
    .map((path) => [path, hashAt(checkout, path)] as const);
  for (const [path, hash] of copied.filter(([path, hash]) => hash !== hashAt(worktree, path))) {
    rmSync(join(worktree, path), { force: true, recursive: true });
    if (hash) cpSync(join(checkout, path), join(worktree, path), { verbatimSymlinks: true });
  }
  if (copied.length > 0) updateTicket(run, { borrowed: { ...ticket.borrowed, ...Object.fromEntries(copied) } });
  return paths.filter((path) => !isOfWorkspace(run, path));
}
