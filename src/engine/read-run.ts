import { findRun } from '../hosts/github/store/find-run.js';
import type { Request } from '../run/command.js';
import { currentOf, inHand, lastMerged } from '../run/position.js';
import { readRecord, recordPath, type StageRecord } from '../run/record.js';
import { withStage, type RunState, type StageState } from '../run/run-state.js';
import { changedInputs, STALE, withStale } from '../run/stale.js';
import type { Branch, Host, Review } from './host.js';

/**
 * Reads what the request's decision depends on, and no more: each look is paid for in requests.
 * `recent` is a state of a moment ago, of which only the base has to be read again.
 */
export async function readState(host: Host, request: Request, recent?: RunState): Promise<RunState> {
  const known = recent ? [...recent.stages, ...recent.strays] : [];
  const scene = await host.look(
    recent && { ticket: recent.ticket, branches: known.flatMap(({ branch }) => branch ?? []) },
  );
  const { base, ticket, branches, openRepository } = scene;
  const [run, reviews] = await Promise.all([
    scene.run ?? findRun(scene, request),
    Promise.all(
      branches.map(async (one) => known.find(({ branch }) => branch === one)?.review ?? host.reviewOf(one.name)),
    ),
  ]);
  const reviewOn = (branch: Branch): Review | undefined => reviews[branches.indexOf(branch)];
  const stages = await Promise.all(
    run.workspace.stages.map(async (stage): Promise<StageState> => {
      const path = recordPath(run, stage);
      const branch = branches.find(({ name }) => name === host.branchName(stage));
      const [merged, own] = await Promise.all([readRecord(base, path), branch && readRecord(branch.files, path)]);
      return {
        stage,
        merged,
        branch,
        review: branch && reviewOn(branch),
        proposal: isLater(own, merged) ? own : undefined,
      };
    }),
  );
  const strays = branches
    .filter((branch) => !stages.some((entry) => entry.branch === branch))
    .map((branch) => ({ branch, review: reviewOn(branch) }));

  let state: RunState = { run, ticket, base, openRepository, stages, strays, kept: [], remarks: [] };
  const { order } = request;
  if ((order.kind === 'redo' && order.stage === STALE) || (ticket.open && lastMerged(state)?.merged?.onlyStale)) {
    state = await withStale(state, stages);
  }
  const current = currentOf(state);
  if (!current) return state;
  const answers = order.kind === 'next' && current.proposal?.status === 'paused';
  if (order.kind === 'next' && !answers) return withStale(state, [current]);
  // A skip drops the proposal, so whether the run would come back to this stage depends on what was merged.
  if (order.kind === 'skip' && current.stale) {
    const { stage, merged } = current;
    return withStage(state, { ...current, stale: await changedInputs(state, { stage, merged }) });
  }
  if (order.kind === 'report' && !current.branch) {
    return withStage(state, { ...current, review: await host.reviewOf(host.branchName(current.stage)) });
  }
  const listens = (answers || order.kind === 'revise' || order.kind === 'resume') && current.review?.state !== 'merged';
  const since = order.kind === 'resume' ? inHand(state, current)?.at : undefined;
  const remarks = await Promise.all([
    listens && current.review ? host.remarksOn(current.review) : [],
    (since === undefined ? undefined : host.wishesSince?.(since)) ?? [],
  ]);
  return { ...state, remarks: remarks.flat() };
}

/** Records of format 1 have no turn. There, only finishing makes one later than another. */
function isLater(own: StageRecord | undefined, merged: StageRecord | undefined): boolean {
  const rank = (record: StageRecord | undefined): number =>
    record ? 2 * record.turn + Number(record.status === 'done') : -1;
  return rank(own) > rank(merged);
}
