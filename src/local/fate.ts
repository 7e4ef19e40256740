import { messageOf } from '../problem.js';
import { isInBoth } from './borrowing.js';
import { editsIn, outputsOf } from './commits.js';
import { commitOf, git, isAncestor, pathsBetween } from './git.js';
import type { LocalRun } from './ticket.js';
import { hasWorktree, tipOf } from './worktree.js';

/** Whether a run's worktree and branch hold anything that is nowhere else. Only `unmerged` and `uncommitted` do. */
export type Fate = { kind: 'merged' | 'empty' | 'gone' | 'unmerged' } | { kind: 'uncommitted'; why: string };

export async function fateOf(run: LocalRun): Promise<Fate> {
  const { checkout, ticket } = run;
  try {
    // A file that was saved beside the run's folder is ignored by git, and would go with the worktree.
    const { paths } = hasWorktree(run) ? await editsIn(run, outputsOf()) : { paths: [] };
    const [first, ...others] = paths.filter((path) => !isInBoth(run, path));
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    if (first !== undefined) return { kind: 'uncommitted', why: `not committed: ${first}${more}` };
  } catch (error) {
    return { kind: 'uncommitted', why: messageOf(error) };
  }
  const tip = await tipOf(run);
  if (!tip) return { kind: 'gone' };
  if (tip === ticket.from.commit) return { kind: 'empty' };

  const { branch } = ticket.from;
  for (const name of ['HEAD', ...(branch ? [`refs/heads/${branch}`, `${branch}@{upstream}`] : [])]) {
    const target = await commitOf(checkout, name);
    if (target && (await hasTakenIn(run, tip, target))) return { kind: 'merged' };
  }
  return { kind: 'unmerged' };
}

/** A squash or a rebase leaves no ancestry, only a commit with the same files. People may have edited them since. */
async function hasTakenIn({ checkout, ticket, id }: LocalRun, tip: string, target: string): Promise<boolean> {
  if (await isAncestor(checkout, tip, target)) return true;
  const [changed, touching] = await Promise.all([
    pathsBetween(checkout, ticket.from.commit, tip),
    git(checkout, ['rev-list', `${ticket.from.commit}..${target}`, '--', outputsOf(id)]),
  ]);
  for (const commit of new Set([target, ...touching.split('\n').filter(Boolean)])) {
    const differing = new Set(await pathsBetween(checkout, tip, commit));
    if (changed.length > 0 && !changed.some((path) => differing.has(path))) return true;
  }
  return false;
}

/** For a run that has a record in the checkout: it is finished, and its own branch has nothing to add. */
export async function isInCheckout(run: LocalRun): Promise<boolean> {
  return !run.ticket.open && ['merged', 'gone'].includes((await fateOf(run)).kind);
}
