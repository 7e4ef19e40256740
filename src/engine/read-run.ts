import { findRun } from '../hosts/github/store/find-run.js';
import { STALE, type RunEvent } from '../run/command.js';
import { currentOf, inHand, lastMerged } from '../run/position.js';
import { readRecord, recordPath, type StageRecord } from '../run/record.js';
import { withStage, type RunState, type StageState } from '../run/run-state.js';
import { changedInputs, withStale } from '../run/stale.js';
import type { Branch, Host, Proposal } from './host.js';

/**
 * Reads what the request's decision depends on, and no more: each look is paid for in requests.
 * `recent` is a state of a moment ago, of which only the base has to be read again.
 */
export async function readRun(host: Host, event: RunEvent, recent?: RunState): Promise<RunState> {
  const known = recent ? [...recent.stages, ...recent.strays] : [];
  const scene = await host.look(
    recent && { ticket: recent.ticket, branches: known.flatMap(({ branch }) => branch ?? []) },
  );
  const { base, ticket, branches, openRepository } = scene;
  const [run, reviews] = await Promise.all([
    scene.run ?? findRun(scene, event),
    Promise.all(
      branches.map(async (one) => known.find(({ branch }) => branch === one)?.proposal ?? host.proposalOn(one.name)),
    ),
  ]);
  const reviewOn = (branch: Branch): Proposal | undefined => reviews[branches.indexOf(branch)];
  const stages = await Promise.all(
    run.workspace.stages.map(async (stage): Promise<StageState> => {
      const path = recordPath(run, stage);
      const branch = branches.find(({ name }) => name === host.branchName(stage));
      const [merged, own] = await Promise.all([readRecord(base, path), branch && readRecord(branch.files, path)]);
      return {
        stage,
        merged,
        branch,
        proposal: branch && reviewOn(branch),
        proposed: isLater(own, merged) ? own : undefined,
      };
    }),
  );
  const strays = branches
    .filter((branch) => !stages.some((entry) => entry.branch === branch))
    .map((branch) => ({ branch, proposal: reviewOn(branch) }));

  let state: RunState = { run, ticket, base, openRepository, stages, strays, kept: [], feedback: [] };
  const { command } = event;
  if ((command.kind === 'redo' && command.stage === STALE) || (ticket.open && lastMerged(state)?.merged?.onlyStale)) {
    state = await withStale(state, stages);
  }
  const current = currentOf(state);
  if (!current) return state;
  const answers = command.kind === 'next' && current.proposed?.status === 'paused';
  if (command.kind === 'next' && !answers) return withStale(state, [current]);
  // A skip drops the proposal, so whether the run would come back to this stage depends on what was merged.
  if (command.kind === 'skip' && current.stale) {
    const { stage, merged } = current;
    return withStage(state, { ...current, stale: await changedInputs(state, { stage, merged }) });
  }
  if (command.kind === 'report' && !current.branch) {
    return withStage(state, { ...current, proposal: await host.proposalOn(host.branchName(current.stage)) });
  }
  const listens =
    (answers || command.kind === 'revise' || command.kind === 'resume') && current.proposal?.state !== 'merged';
  const since = command.kind === 'resume' ? inHand(state, current)?.at : undefined;
  const remarks = await Promise.all([
    listens && current.proposal ? host.feedbackOn(current.proposal) : [],
    (since === undefined ? undefined : host.feedbackSince?.(since)) ?? [],
  ]);
  return { ...state, feedback: remarks.flat() };
}

/** Records of format 1 have no turn. There, only finishing makes one later than another. */
function isLater(own: StageRecord | undefined, merged: StageRecord | undefined): boolean {
  const rank = (record: StageRecord | undefined): number =>
    record ? 2 * record.turn + Number(record.status === 'done') : -1;
  return rank(own) > rank(merged);
}
