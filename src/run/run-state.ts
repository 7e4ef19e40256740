import type { Opener } from '../context/mounted-repositories.js';
import type { Branch, Proposal, Remark, Ticket } from '../engine/host.js';
import type { Files } from '../files/files.js';
import { addSpending, NOTHING_SPENT, type Spending } from '../model/cost.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import type { Run } from '../workspace/run-folders.js';
import type { StageRecord } from './record.js';

export interface StageState {
  stage: Stage;
  /** Its record on the base branch. */
  merged?: StageRecord;
  /** A later record on its own branch. */
  proposed?: StageRecord;
  branch?: Branch;
  proposal?: Proposal;
  /** The inputs that have changed since its latest record. Undefined where nobody has looked. */
  stale?: string[];
}

export interface RunState {
  run: Run;
  ticket: Ticket;
  base: Files;
  openRepository: Opener;
  stages: StageState[];
  /** Branches of stages that were removed or renamed during the run. */
  strays: { branch: Branch; proposal?: Proposal }[];
  /** Branches that were not tidied away, since they hold people's work. */
  kept: string[];
  /** What was said in the current stage's review. Read only for an order that needs it. */
  feedback: Remark[];
}

export function latestOf({ proposed, merged }: StageState): StageRecord | undefined {
  return proposed ?? merged;
}

export function recordsOf({ stages }: RunState): StageRecord[] {
  return stages.flatMap(({ merged, proposed }) => [merged ?? [], proposed ?? []].flat());
}

/** Turns number a run's records in the order in which they were written. */
export function nextTurn(state: RunState): number {
  return Math.max(0, ...recordsOf(state).map(({ turn }) => turn)) + 1;
}

export function wasAnswered(state: RunState, id: string | undefined): boolean {
  return id !== undefined && recordsOf(state).some(({ answered }) => answered.includes(id));
}

/** The record that skipped a stage has taken over the cost of that stage's proposal. */
export function spendingOn(state: RunState, { stage, merged, proposed }: StageState): Spending {
  const givenUp = recordsOf(state).some(({ skips, turn }) => skips.includes(stage.id) && turn > (proposed?.turn ?? 0));
  return (givenUp ? undefined : proposed) ?? merged ?? NOTHING_SPENT;
}

export function runSpending(state: RunState): Spending {
  return state.stages.map((entry) => spendingOn(state, entry)).reduce(addSpending, NOTHING_SPENT);
}

export function withStage(state: RunState, changed: StageState): RunState {
  return { ...state, stages: state.stages.map((entry) => (entry.stage === changed.stage ? changed : entry)) };
}
