import { messageOf } from '../problem.js';
import { editsIn } from './commits.js';
import { commitOf, isAncestor, pathsBetween } from './git.js';
import type { LocalRun } from './ticket.js';
import { hasWorktree, tipOf } from './worktree.js';

/** Whether a run's worktree and branch hold anything that is nowhere else. Only `unmerged` and `uncommitted` do. */
export type Fate = { kind: 'merged' | 'empty' | 'gone' | 'unmerged' } | { kind: 'uncommitted'; why: string };

export async function fateOf(run: LocalRun): Promise<Fate> {
  const { checkout, ticket } = run;
  try {
    const [first, ...others] = hasWorktree(run) ? (await editsIn(run)).paths : [];
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    if (first !== undefined) return { kind: 'uncommitted', why: `not committed: ${first}${more}` };
  } catch (error) {
    return { kind: 'uncommitted', why: messageOf(error) };
  }
  const tip = await tipOf(run);
  if (!tip) return { kind: 'gone' };
  if (tip === ticket.from.commit) return { kind: 'empty' };

  const { branch } = ticket.from;
  const changed = await pathsBetween(checkout, ticket.from.commit, tip);
  for (const name of ['HEAD', ...(branch ? [`refs/heads/${branch}`, `${branch}@{upstream}`] : [])]) {
    const target = await commitOf(checkout, name);
    if (!target) continue;
    if (await isAncestor(checkout, tip, target)) return { kind: 'merged' };
    // A squash or a rebase leaves no ancestry, only the same files.
    const differing = new Set(await pathsBetween(checkout, tip, target));
    if (changed.length > 0 && !changed.some((path) => differing.has(path))) return { kind: 'merged' };
  }
  return { kind: 'unmerged' };
}

/** For a run that has a record in the checkout: it is finished, and its own branch has nothing to add. */
export async function isInCheckout(run: LocalRun): Promise<boolean> {
  return !run.ticket.open && ['merged', 'gone'].includes((await fateOf(run)).kind);
}
