// Finds out whether a run's branch has been merged into the person's checkout.
import { askGit, commitOf, git, isAncestor, pathsBetween } from '../git/git.js';
import type { LocalRun } from '../ticket.js';
import { isInBoth } from './borrowing.js';
import { editsIn, outputsPathspec } from './commit-edits.js';
import { hasWorktree, runTip } from './registration.js';

/** What became of a run's branch. `detached` means merged into a checkout that is itself on no branch. */
export type Fate = 'merged' | 'detached' | 'empty' | 'gone' | 'unmerged';

export async function fateOf(run: LocalRun): Promise<Fate> {
  const { checkout, ticket } = run;
  const tip = await runTip(run);
  if (!tip) return 'gone';
  if (tip === ticket.from.commit) return 'empty';

  const isIn = async (name: string): Promise<boolean> => {
    const target = await commitOf(checkout, name);
    return target !== undefined && hasWorkOf(run, tip, target);
  };
  const isInHead = await isIn('HEAD');
  if (isInHead && (await askGit(checkout, ['symbolic-ref', '--quiet', 'HEAD'])).ok) return 'merged';
  const { branch } = ticket.from;
  for (const name of branch ? [`refs/heads/${branch}`, `${branch}@{upstream}`] : [])
    if (await isIn(name)) return 'merged';
  return isInHead ? 'detached' : 'unmerged';
}

/**
 * Whether `target` has the work of `tip`. A squash or a rebase leaves no ancestry, only a commit with the same files,
 * which people may have edited in later commits.
 */
async function hasWorkOf({ checkout, ticket, id }: LocalRun, tip: string, target: string): Promise<boolean> {
  if (await isAncestor(checkout, tip, target)) return true;
  const [changed, touching] = await Promise.all([
    pathsBetween(checkout, ticket.from.commit, tip, { submodules: true }),
    git(checkout, ['rev-list', `${ticket.from.commit}..${target}`, '--', outputsPathspec(id)]),
  ]);
  for (const commit of new Set([target, ...touching.split('\n').filter(Boolean)])) {
    const differing = new Set(await pathsBetween(checkout, tip, commit, { submodules: true }));
    if (changed.length > 0 && !changed.some((path) => differing.has(path))) return true;
  }
  return false;
}

/**
 * For a run that has a record in the checkout: the run is finished, and its own branch and worktree have nothing to
 * add.
 */
export async function isInCheckout(run: LocalRun): Promise<boolean> {
  return !run.ticket.open && !(await mayHaveEdits(run)) && ['merged', 'detached', 'gone'].includes(await fateOf(run));
}

async function mayHaveEdits(run: LocalRun): Promise<boolean> {
  if (!hasWorktree(run)) return false;
  const edits = await editsIn(run).catch(() => undefined);
  return edits?.paths.some((path) => !isInBoth(run, path)) ?? true;
}

/** Whether the checkout has the run's folders just as the run's branch has them. */
export async function isAsInCheckout({ checkout, branch, id }: LocalRun): Promise<boolean> {
  return (await askGit(checkout, ['diff', '--quiet', `refs/heads/${branch}`, '--', outputsPathspec(id)])).ok;
}
