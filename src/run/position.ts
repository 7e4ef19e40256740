// Where a run stands follows from its records alone: the one with the highest turn says what comes next.
import { MOST_ROUNDS } from '../policy/merging.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { isSkip, type StageRecord } from './record.js';
import type { RunState, StageState } from './run-state.js';

/**
 * `checkpoint` waits for an answer, `review` for a merge, and `waiting` for somebody to do the stage. `paused` means that
 * people closed the proposal.
 */
export type Phase = 'working' | 'checkpoint' | 'review' | 'waiting' | 'paused' | 'failed' | 'closed' | 'finished';

export type Standing = 'done' | 'skipped' | 'current' | 'to come';

function highest({ stages }: RunState, kind: 'merged' | 'proposed'): StageState | undefined {
  const top = Math.max(...stages.map((entry) => entry[kind]?.turn ?? -1));
  return stages.findLast((entry) => entry[kind]?.turn === top);
}

/** The stage that was merged last. */
export function lastMerged(state: RunState): StageState | undefined {
  return highest(state, 'merged');
}

/** The stage that the run is at. Undefined when the run is finished. */
export function currentOf(state: RunState): StageState | undefined {
  const last = lastMerged(state);
  const newest = highest(state, 'proposed');
  if ((newest?.proposed?.turn ?? -1) > (last?.merged?.turn ?? -1)) return newest;
  if (last?.merged?.status !== 'done') return last ?? state.stages[0];
  const upcoming = indexAfter(state, last, last.merged);
  return state.stages.find((entry, index) => {
    // A stage that was added to the workspace behind the run's position is performed all the same.
    const owed = entry.merged?.status !== 'done' && !isSkipped(state, entry);
    if (index < upcoming) return owed;
    return !last.merged?.onlyStale || owed || Boolean(entry.stale?.length);
  });
}

/** The index of the stage that follows once this record is merged. Past the end if the merge finishes the run. */
export function indexAfter(
  { stages }: RunState,
  { stage }: StageState,
  { routes, verdict, next }: StageRecord,
): number {
  const target = verdict === undefined ? next?.stage : routes?.[verdict];
  if (target === null) return stages.length;
  const routed = stages.findIndex((entry) => entry.stage.id === target);
  return routed >= 0 ? routed : stages.findIndex((entry) => entry.stage === stage) + 1;
}

/** The stages that the run leaves out once this record is merged. */
export function passedOver(state: RunState, entry: StageState, record: StageRecord): Stage[] {
  const { stages } = state.run.workspace;
  const first = stages.indexOf(entry.stage) + Number(!isSkip(record, entry.stage));
  return stages.slice(first, indexAfter(state, entry, record));
}

/** Whether the stage was left out: by `skip`, by `from`, or by a verdict or choice that jumped over it. */
export function isSkipped(state: RunState, { stage, merged }: StageState): boolean {
  if (isStraight(state)) return false;
  const index = state.run.workspace.stages.indexOf(stage);
  if (merged?.status === 'done') {
    // Work from an earlier round is no result once a later choice has passed the stage over.
    const isPassed = (entry: StageState, at: number): boolean =>
      at < index &&
      Boolean(entry.merged?.next && entry.merged.turn > merged.turn && indexAfter(state, entry, entry.merged) > index);
    return isSkip(merged, stage) || state.stages.some(isPassed);
  }
  const skipsIt = (record: StageRecord | undefined): boolean => record !== undefined && isSkip(record, stage);
  return (
    state.stages.some(({ merged, proposed }) => skipsIt(merged) || skipsIt(proposed)) ||
    state.stages.some(
      (entry, at) => at < index && mayJump(entry.merged) && indexAfter(state, entry, entry.merged) > index,
    )
  );
}

const straight = new WeakMap<StageState[], boolean>();

/** No record leaves a stage out or leads anywhere but on. A long run asks this for each of its stages. */
function isStraight({ stages }: RunState): boolean {
  const turnsOff = (record: StageRecord | undefined): boolean => Boolean(record?.skips.length) || mayJump(record);
  const found = straight.get(stages) ?? !stages.some(({ merged, proposed }) => turnsOff(merged) || turnsOff(proposed));
  straight.set(stages, found);
  return found;
}

function mayJump(record: StageRecord | undefined): record is StageRecord {
  return (record?.verdict ?? record?.next) !== undefined;
}

export function standingOf(state: RunState, entry: StageState): Standing {
  const current = currentOf(state);
  if (entry.stage === current?.stage) return 'current';
  const { stages } = state.run.workspace;
  if (current && stages.indexOf(entry.stage) > stages.indexOf(current.stage)) return 'to come';
  if (isSkipped(state, entry)) return 'skipped';
  return entry.merged?.status === 'done' ? 'done' : 'to come';
}

/** Whether the run has passed the stage's place and must come back: its work was taken back, or it was added since. */
export function isOwed(state: RunState, entry: StageState): boolean {
  const at = state.stages.findIndex(({ stage }) => stage === currentOf(state)?.stage);
  return state.stages.slice(0, Math.max(at, 0)).includes(entry) && standingOf(state, entry) === 'to come';
}

/**
 * The record of the stage's unaccepted work: what is proposed, or was merged unfinished.
 * Proposed work is outdated, and does not count, if an earlier stage has been merged again since it was written.
 */
export function unacceptedWork(state: RunState, { proposed, merged, stale }: StageState): StageRecord | undefined {
  const last = lastMerged(state)?.merged;
  if (!proposed) return merged?.status === 'done' ? undefined : merged;
  return proposed.turn >= (last?.turn ?? 0) || (last?.onlyStale && !stale?.length) ? proposed : undefined;
}

/** How a run stands while no job is working on it. */
export function phaseOf(state: RunState): Phase {
  const current = currentOf(state);
  if (!current) return 'finished';
  if (!state.ticket.open) return 'closed';
  if (current.stranded) return 'failed';
  if (current.proposal?.state === 'closed') return 'paused';
  const record = current.proposal?.state === 'open' ? unacceptedWork(state, current) : undefined;
  return record ? phaseOfProposed(record) : 'failed';
}

/** How a run stands while this record is in an open proposal. */
export function phaseOfProposed({ status }: StageRecord): Phase {
  return ({ paused: 'checkpoint', done: 'review', waiting: 'waiting', failed: 'failed' } as const)[status];
}

/** Whether merging this record leads the run back to the same stage or an earlier one. */
export function goesBack(state: RunState, entry: StageState, record: StageRecord): boolean {
  return indexAfter(state, entry, record) <= state.run.workspace.stages.indexOf(entry.stage);
}

/** Whether the record sends the work back once more than a run may without a person. */
export function isLooping(state: RunState, entry: StageState, record: StageRecord): boolean {
  return goesBack(state, entry, record) && record.rounds >= MOST_ROUNDS;
}

/** The stage whose merged verdict or choice leads back to this one. */
export function sentBackBy(state: RunState, entry: StageState): StageState | undefined {
  const last = lastMerged(state);
  if (!last?.merged || !goesBack(state, last, last.merged)) return undefined;
  return state.stages[indexAfter(state, last, last.merged)]?.stage === entry.stage ? last : undefined;
}
