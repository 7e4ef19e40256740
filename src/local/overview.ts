import { join } from 'node:path';
import { survey, type Survey } from '../pipeline/survey.js';
import { asProblem, type Problem } from '../problem.js';
import type { Workspace } from '../workspace/discovery.js';
import { diskFiles } from './disk.js';
import { isInCheckout } from './fate.js';
import { localHost } from './host.js';
import { holderOf } from './lock.js';
import { localRepositories } from './repositories.js';
import { repositoryAt } from './repository.js';
import { checkoutOf, mergedRuns } from './runs.js';
import { sightOf, type Sight } from './sight.js';
import { localRun, localRuns, type LocalRun, type LocalTicket } from './ticket.js';

export interface Overview {
  run: LocalRun;
  /** All of it is in the checkout, and is read from there. */
  merged: boolean;
  found: Survey | { problem: Problem };
}

/** The workspace's runs: those among the checkout's files, then those on a branch of their own. Reading writes nothing. */
export async function overviews(
  root: string,
  workspace: Workspace,
): Promise<{ id: string; read: () => Promise<Overview> }[]> {
  // Merged runs are files, which can be read without git.
  const repository = (await repositoryAt(root)) ?? { root, home: root, common: '', store: join(root, '.git', 'icm') };
  const checkout = checkoutOf(repository);
  const files = diskFiles(checkout);
  const openRepository = localRepositories(checkout);
  const own = localRuns(repository).filter(({ ticket }) => ticket.workspace === workspace.path);
  const inCheckout = await mergedRuns(files, workspace);

  async function surveyed(run: LocalRun, merged: boolean): Promise<Overview> {
    const see = (): Promise<Sight> =>
      merged ? Promise.resolve({ files, workspace, warnings: [] }) : sightOf(run, false);
    try {
      const found = await survey(localHost(run, { see, openRepository }));
      return { run, merged, found: holderOf(repository, run.id) ? { ...found, phase: 'working' } : found };
    } catch (error) {
      return { run, merged, found: { problem: asProblem(error) } };
    }
  }

  const asMerged = (id: string, ticket: LocalTicket): Promise<Overview> =>
    surveyed({ ...localRun(repository, id, ticket), checkout }, true);
  const readOwn = async (run: LocalRun, ticket?: LocalTicket): Promise<Overview> =>
    ticket && (await isInCheckout(run)) ? asMerged(run.id, ticket) : surveyed(run, false);
  return [
    ...[...inCheckout]
      .filter(([id]) => !own.some((run) => run.id === id))
      .map(([id, ticket]) => ({ id, read: () => asMerged(id, ticket) })),
    ...own.map((run) => ({ id: run.id, read: () => readOwn(run, inCheckout.get(run.id)) })),
  ];
}
