// A run sees the person's checkout as it stands, with its uncommitted edits. The files that the run borrows from the
// checkout are never committed to the run's branch, which therefore merges into a checkout that still holds those
// edits.
import { cpSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isWithin, relativePath } from '../../../files/paths.js';
import { OUTPUT } from '../../../workspace/discovery/numbered-folders.js';
import { hashOnDisk } from '../disk/disk-hash.js';
import { isAncestor, pathsBetween, statusIn, type GitStatus } from '../git/git.js';
import { updateTicket, type LocalRun } from '../ticket.js';
import type { Loan } from '../worktree-facts.js';
import { hasWorktree } from './registration.js';
import { worktreeStatus } from './worktree.js';

/** The worktree's file was copied from the checkout, and nobody has edited the copy. */
export function isBorrowed({ ticket: { borrowed }, worktree }: LocalRun, path: string): boolean {
  return Object.hasOwn(borrowed, path) && borrowed[path] === hashOnDisk(worktree, path);
}

/** The checkout has the very same file as the worktree, and not by a link into the worktree. */
export function isInBoth({ checkout, worktree }: LocalRun, path: string): boolean {
  const hash = hashOnDisk(worktree, path);
  if (hash === null || hash !== hashOnDisk(checkout, path)) return false;
  return !(realpathSync(dirname(join(checkout, path))) + sep).startsWith(realpathSync(worktree) + sep);
}

/** The git status of the checkout, and that of the run's own branch. */
async function statusesOf(run: LocalRun): Promise<[GitStatus, { head: string; uncommitted: string[] }]> {
  const { justMade, justSeen, checkout, ticket, branch } = run;
  run.justMade = run.justSeen = undefined;
  if (justMade) return [justMade, { head: ticket.from.commit, uncommitted: [] }];
  return Promise.all([
    statusIn(checkout),
    justSeen ?? (hasWorktree(run) ? worktreeStatus(run) : { head: `refs/heads/${branch}`, uncommitted: [] }),
  ]);
}

export async function loanTo(run: LocalRun): Promise<Loan> {
  const { checkout, ticket, compared } = run;
  run.compared = new Map();
  const changedIn = async ({ head, uncommitted }: Pick<GitStatus, 'head' | 'uncommitted'>): Promise<string[]> => {
    if (head === undefined) return uncommitted;
    const committed = compared?.get(head) ?? (await pathsBetween(checkout, ticket.from.commit, head));
    // A branch moves, and a commit does not.
    if (!head.startsWith('refs/')) run.compared?.set(head, committed);
    return [...uncommitted, ...committed];
  };
  const [ofCheckout, ofRun] = await statusesOf(run);
  if (ofCheckout.branch !== ticket.from.branch && !(await isAncestor(checkout, ticket.from.commit, 'HEAD'))) {
    const warning = 'The checkout is on another line of work than the run began on, so edits there are not used.';
    return { head: ofRun.head, own: [], paths: [], repositories: [], warnings: [warning] };
  }
  const [lent, changed] = await Promise.all([changedIn(ofCheckout), changedIn(ofRun)]);
  const own = new Set(changed.filter((path) => !isBorrowed(run, path)));
  const offered = [...new Set([...lent, ...Object.keys(ticket.borrowed)])];
  const clashes = (path: string): boolean =>
    ![ticket.borrowed[path], hashOnDisk(run.worktree, path)].includes(hashOnDisk(checkout, path));
  return {
    head: ofRun.head,
    own: [...own],
    paths: offered.filter((path) => !own.has(path)),
    repositories: ofCheckout.repositories,
    warnings: offered
      .filter((path) => own.has(path) && !isOutput(run, path) && clashes(path))
      .map(
        (path) =>
          `\`${path}\` was edited in both the checkout and the run's worktree. The worktree's is used, and merging the run may conflict unless you undo one of the edits.`,
      ),
  };
}

function isOutput({ ticket }: LocalRun, path: string): boolean {
  return relativePath(ticket.workspace, path).split('/').includes(OUTPUT);
}

function isOfWorkspace(run: LocalRun, path: string): boolean {
  return isWithin(run.ticket.workspace, path) && !isOutput(run, path);
}

/**
 * Copies the borrowed files of the workspace to the worktree, where people expect to see them. Gives the other borrowed
 * paths.
 */
export function takeLoan(run: LocalRun, { paths }: Loan): string[] {
  const { checkout, worktree, ticket } = run;
  const copied = paths
    .filter((path) => isOfWorkspace(run, path))
    .map((path) => [path, hashOnDisk(checkout, path)] as const);
  for (const [path, hash] of copied.filter(([path, hash]) => hash !== hashOnDisk(worktree, path))) {
    rmSync(join(worktree, path), { force: true, recursive: true });
    if (hash) cpSync(join(checkout, path), join(worktree, path), { verbatimSymlinks: true });
  }
  if (copied.length > 0) updateTicket(run, { borrowed: { ...ticket.borrowed, ...Object.fromEntries(copied) } });
  return paths.filter((path) => !isOfWorkspace(run, path));
}
