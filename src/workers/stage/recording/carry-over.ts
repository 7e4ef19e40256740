import { addSpending, NOTHING_SPENT, type Spending } from '../../../model/cost.js';
import { continues } from '../../../run/attempt.js';
import { RUNNER_FEEDBACK } from '../../../run/feedback.js';
import { inHand, lastMerged } from '../../../run/position.js';
import { BLANK_RECORD, type StageRecord } from '../../../run/record.js';
import { latestOf, nextTurn, spendingOn, type RunState, type StageState } from '../../../run/run-state.js';
import type { AttemptInput } from '../stage-work.js';

/** All that a new record takes from the run and from the records before it. */
export function carriedOver(
  { state, attempt, commandId }: AttemptInput,
  earlier: StageRecord,
  spent: Spending,
): StageRecord {
  const { entry, reason, feedback, skips } = attempt;
  const before = latestOf(entry) ?? BLANK_RECORD;
  const continued = continues(attempt) ? inHand(state, entry) : undefined;
  const fresh = feedback.filter(({ answered }) => !answered);
  const givenUp = skips.flatMap(({ proposed }) => proposed ?? []);
  return {
    ...earlier,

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
    // A skipped stage's proposed record is dropped, so this one takes over its note of the stages skipped before that.
    skips: [
      ...new Set([...[before, ...givenUp].flatMap((record) => record.skips), ...skips.map(({ stage }) => stage.id)]),
    ].filter((id) => id !== entry.stage.id),
    onlyStale:
      reason === 'stale' ||
      reason === 'rewrite' ||
      Boolean((reason === 'sent back' ? lastMerged(state)?.merged : continued)?.onlyStale),
    answered: [
      ...new Set([
        ...[before, ...givenUp].flatMap(({ answered }) => answered),
        ...fresh.map(({ id }) => id),
        ...(commandId ? [commandId] : []),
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
