// Finds a run's work where it no longer lies in its place: in a closed proposal, or where the workspace was before.

import { maxBy } from 'es-toolkit/array';
import type { Files } from '../../files/files.js';
import { joinPath, relativePath } from '../../files/paths.js';
import { ifProblem } from '../../problem.js';
import { currentOf, lastMerged } from '../../run/position.js';
import { openProposalOf } from '../../run/proposal.js';
import { isLater, readRecord, recordPath, type StageRecord } from '../../run/record.js';
import { recordsOf, withStage, type RunState, type StageState } from '../../run/run-state.js';
import { contractOf, findWorkspaces } from '../../workspace/discovery/discovery.js';
import { runIdsIn } from '../../workspace/run-folders.js';
import type { RunHost } from '../host.js';

/**
 * The state, with each stage's last proposal that has ended. If the run's newest work is in a closed one whose branch
 * is gone, it counts as proposed, and the branch can be restored.
 */
export async function withEndedProposals(host: RunHost, before: RunState): Promise<RunState> {
  const stages = await Promise.all(
    before.stages.map(async (entry) =>
      openProposalOf(entry) ? entry : { ...entry, ended: await host.endedOn?.(entry.branchName) },
    ),
  );
  const state = { ...before, stages };
  const found = await Promise.all(stages.map((entry) => closedWork(state, entry)));
  const newest = maxBy(found.flat(), ({ record }) => Date.parse(record.at ?? '') + record.turn);
  if (!newest) {
    const current = currentOf(state);
    return current && !current.proposal && !current.branch
      ? withStage(state, { ...current, proposal: current.ended?.proposal })
      : state;
  }
  const { entry, record, run } = newest;
  return withStage({ ...state, run }, { ...entry, proposed: record, proposal: entry.ended?.proposal, stale: [] });
}

async function closedWork(
  state: RunState,
  entry: StageState,
): Promise<{ entry: StageState; record: StageRecord; run: RunState['run'] }[]> {
  const { stage, branch, ended } = entry;
  if (branch || ended?.proposal.state !== 'closed' || ended.isGivenUp) return [];
  const { files } = ended.branch;
  const others = recordsOf(state);
  // A run with no files left takes its id from the ticket's title, which may have changed.
  const prefix = state.run.id.slice(0, state.run.id.length - state.run.slug.length);
  const ids = others.length > 0 ? [] : await runIdsIn(files, stage);
  const id = ids.find((one) => one.startsWith(prefix)) ?? state.run.id;
  // To delete the branch is also a way out of a damaged record.
  const record = await readRecord(files, recordPath({ id }, stage)).catch(ifProblem(undefined));
  if (!record || (record.origin ?? state.ticket.origin) !== state.ticket.origin) return [];
  // The turn of work that was given up is used again, so the time has to agree.
  const isNewest = others.every((other) => record.turn > other.turn && (record.at ?? '') >= (other.at ?? ''));
  const run = { ...state.run, id, slug: id.slice(prefix.length), topic: record.topic ?? state.run.topic };
  const isDue = stage === currentOf(state)?.stage && isLater(record, entry.merged);
  return isNewest || isDue ? [{ entry, record, run }] : [];
}

/** The state, with the work that each of these stages has at a path from which the workspace has been moved. */
export async function withStrandedWork(state: RunState, entries: StageState[]): Promise<RunState> {
  const looked = async (entry: StageState): Promise<StageState> =>
    entries.includes(entry) ? { ...entry, stranded: await strandedWork(state, entry) } : entry;
  return { ...state, stages: await Promise.all(state.stages.map(looked)) };
}

async function strandedWork(state: RunState, { stage, branch, merged }: StageState): Promise<StageState['stranded']> {
  const { run, base } = state;
  const files: Files = branch?.files ?? base;
  const homes = branch
    ? (await findWorkspaces(files, run.workspace.name).catch(ifProblem([]))).map(({ path }) => path)
    : [lastMerged(state)?.merged?.workspace ?? run.workspace.path];
  for (const from of homes.filter((path) => path !== run.workspace.path)) {
    const there = (path: string): string => joinPath(from, relativePath(run.workspace.path, path));
    const record = await readRecord(files, there(recordPath(run, stage)));
    // A workspace that is still there was copied, and keeps its own work.
    if (record && isLater(record, merged) && !(await base.read(there(contractOf(stage))))) return { from, record };
  }
  return undefined;
}
