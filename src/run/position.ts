// Where a run stands follows from its records alone: the one with the highest turn says what comes next.
import type { Phase } from '../engine/host.js';
import { isSkip, type StageRecord } from './record.js';
import { recordsOf, type RunState, type StageState } from './run-state.js';

export type Standing = 'done' | 'skipped' | 'current' | 'to come';

function highest({ stages }: RunState, kind: 'merged' | 'proposed'): StageState | undefined {
  const top = Math.max(...stages.map((entry) => entry[kind]?.turn ?? -1));
  return stages.findLast((entry) => entry[kind]?.turn === top);
}

/** The stage that was merged last. */
export function lastMerged(state: RunState): StageState | undefined {
  return highest(state, 'merged');
}

/** Undefined when the run is finished. */
export function currentOf(state: RunState): StageState | undefined {
  const last = lastMerged(state);
  const proposed = highest(state, 'proposed');
  if ((proposed?.proposed?.turn ?? -1) > (last?.merged?.turn ?? -1)) return proposed;
  if (last?.merged?.status !== 'done') return last ?? state.stages[0];
  const upcoming = indexAfter(state, last, last.merged);
  return state.stages.find((entry, index) => {
    // A stage that was added behind the run is made up for.
    const owed = entry.merged?.status !== 'done' && !isSkipped(state, entry);
    if (index < upcoming) return owed;
    return !last.merged?.onlyStale || owed || Boolean(entry.stale?.length);
  });
}

/** Where the run goes once this record is merged. Past the end if that finishes it. */
export function indexAfter({ stages }: RunState, { stage }: StageState, { routes, verdict }: StageRecord): number {
  const target = verdict === undefined ? undefined : routes?.[verdict];
  if (target === null) return stages.length;
  const routed = stages.findIndex((entry) => entry.stage.id === target);
  return routed >= 0 ? routed : stages.findIndex((entry) => entry.stage === stage) + 1;
}

/** By `skip` or `from`, or by a verdict that jumped over it. */
export function isSkipped(state: RunState, { stage, merged }: StageState): boolean {
  if (merged?.status === 'done') return isSkip(merged, stage);
  const index = state.run.workspace.stages.indexOf(stage);
  return (
    recordsOf(state).some(({ skips }) => skips.includes(stage.id)) ||
    state.stages.some((entry, at) => at < index && entry.merged && indexAfter(state, entry, entry.merged) > index)
  );
}

export function standingOf(state: RunState, entry: StageState): Standing {
  const current = currentOf(state);
  if (entry.stage === current?.stage) return 'current';
  const { stages } = state.run.workspace;
  if (current && stages.indexOf(entry.stage) > stages.indexOf(current.stage)) return 'to come';
  return entry.merged?.status === 'done' && !isSkipped(state, entry) ? 'done' : 'skipped';
}

/** The stage's work in hand. A proposal is not that if an earlier stage has been merged again since it was written. */
export function inHand(state: RunState, { proposed, merged, stale }: StageState): StageRecord | undefined {
  const last = lastMerged(state)?.merged;
  if (!proposed) return merged?.status === 'done' ? undefined : merged;
  return proposed.turn >= (last?.turn ?? 0) || (last?.onlyStale && !stale?.length) ? proposed : undefined;
}

/** How a run stands while no job is working on it. */
export function phaseOf(state: RunState): Phase {
  const current = currentOf(state);
  if (!current) return 'finished';
  if (!state.ticket.open) return 'closed';
  if (current.proposal?.state === 'closed') return 'paused';
  const status = current.proposal?.state === 'open' ? inHand(state, current)?.status : undefined;
  return status === 'paused' ? 'checkpoint' : status === 'done' ? 'review' : 'failed';
}
