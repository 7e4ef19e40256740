import { addSpending, NOTHING_SPENT, type Spending } from '../../../model/cost.js';
import { inHand, lastMerged } from '../../../run/position.js';
import { BLANK_RECORD, FORMAT, type StageRecord } from '../../../run/record.js';
import { latestOf, nextTurn, spendingOn, type RunState, type StageState } from '../../../run/run-state.js';
import { RUNNER_FEEDBACK } from '../stage-input.js';
import type { AttemptInput } from '../stage-worker.js';

/** All that a new record takes from the run and from the records before it. */
export function carriedOver(
  { state, task, requestId }: AttemptInput,
  earlier: StageRecord,
  spent: Spending,
): StageRecord {
  const { entry, how, feedback, skips } = task;
  const before = latestOf(entry) ?? BLANK_RECORD;
  const continued = how === 'continue' ? inHand(state, entry) : undefined;
  const fresh = feedback.filter(({ answered }) => !answered);
  const givenUp = skips.flatMap(({ proposed }) => proposed ?? []);
  return {
    ...earlier,
    format: FORMAT,
    turn: nextTurn(state),
    at: new Date().toISOString(),
    origin: state.ticket.origin,
    workspace: state.run.workspace.path,
    topic: state.run.topic,
    waiting: undefined,
    replies: earlier.waiting
      ? fresh.filter(({ place }) => place).map(({ id }) => ({ id, text: 'Taken as part of your answer.' }))
      : [],
    rounds: before.rounds + Number(!continued && entry.merged?.verdict !== undefined),
    // A skipped stage's proposal is dropped, and with it the only note of what was skipped before it.
    skips: [
      ...new Set([...[before, ...givenUp].flatMap((record) => record.skips), ...skips.map(({ stage }) => stage.id)]),
    ].filter((id) => id !== entry.stage.id),
    onlyStale: how === 'update' || Boolean((how === 'follow' ? lastMerged(state)?.merged : continued)?.onlyStale),
    answered: [
      ...new Set([
        ...[before, ...givenUp].flatMap(({ answered }) => answered),
        ...fresh.map(({ id }) => id),
        ...(requestId ? [requestId] : []),
      ]),
    ],
    asked: [
      ...before.asked,
      ...(earlier.waiting ? [] : fresh.filter(({ id }) => id !== RUNNER_FEEDBACK).map(({ text }) => text)),
    ],
    ...[spendingOn(state, entry), spent, ...skips.map((other) => unmerged(state, other))].reduce(
      addSpending,
      NOTHING_SPENT,
    ),
  };
}

/** What a stage has cost on top of its merged record. */
function unmerged(state: RunState, entry: StageState): Spending {
  const [all, merged] = [spendingOn(state, entry), entry.merged ?? NOTHING_SPENT];
  return all === merged
    ? NOTHING_SPENT
    : { ...NOTHING_SPENT, cost: all.cost === null ? null : all.cost - (merged.cost ?? 0) };
}
