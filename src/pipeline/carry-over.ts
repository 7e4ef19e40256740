import { addSpending, NOTHING_SPENT, type Spending } from '../stage/cost.js';
import { inHand, lastMerged } from './position.js';
import { BLANK_RECORD, FORMAT, type StageRecord } from './record.js';
import { latestOf, nextTurn, type RunState } from './state.js';
import type { Task } from './task.js';
import { RUNNERS, type Plan } from './work.js';

/** All that a new record takes from the run and from the records before it. */
export function carriedOver(
  state: RunState,
  task: Task,
  requestId: string | undefined,
  { earlier, work }: Plan,
  spent: Spending,
): StageRecord {
  const { entry, how, feedback, skips } = task;
  const before = latestOf(entry) ?? BLANK_RECORD;
  const continued = how === 'continue' ? inHand(state, entry) : undefined;
  const fresh = feedback.filter(({ answered }) => !answered);
  const givenUp = skips.flatMap(({ proposal, merged }) => (proposal ? beyond(proposal, merged) : []));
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
    skips: [
      ...new Set([
        ...before.skips.filter((id) => id !== entry.stage.id),
        ...skips.map(({ stage }) => stage.id),
        ...(how === 'skip' ? [entry.stage.id] : []),
      ]),
    ],
    onlyStale: how === 'update' || Boolean((how === 'follow' ? lastMerged(state)?.merged : continued)?.onlyStale),
    answered: [
      ...new Set([
        ...before.answered,
        ...skips.flatMap(({ proposal }) => proposal?.answered ?? []),
        ...fresh.map(({ id }) => id),
        ...(requestId ? [requestId] : []),
      ]),
    ],
    asked: [
      ...before.asked,
      ...(earlier.waiting ? [] : fresh.filter(({ id }) => id !== RUNNERS).map(({ text }) => text)),
    ],
    pending: work.feedback.filter(({ answered }) => !answered),
    ...[before, spent, ...givenUp].reduce(addSpending, NOTHING_SPENT),
  };
}

/** What a proposal has cost on top of the merged record that it builds on. */
function beyond(proposal: StageRecord, merged: StageRecord | undefined): Spending {
  return { usage: NOTHING_SPENT.usage, cost: proposal.cost === null ? null : proposal.cost - (merged?.cost ?? 0) };
}
