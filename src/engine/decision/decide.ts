import { taskFor, type Task } from '../../run/attempt.js';
import type { Nudge, Request } from '../../run/command.js';
import { currentOf, inHand } from '../../run/position.js';
import { wasAnswered, type RunState, type StageState } from '../../run/run-state.js';
import type { Branch, Phase, Review } from '../host.js';
import { obey } from './run-commands.js';

export type Step =
  /** Unless it was merged, a branch is kept if it holds a person's work. */
  | { kind: 'tidy'; branch: Branch; review: Review | undefined; entry?: StageState; remark?: string }
  | { kind: 'perform'; task: Task }
  | { kind: 'overrule'; entry: StageState; verdict: string }
  | { kind: 'propose'; entry: StageState; remark?: string }
  | { kind: 'merge'; review: Review; head: string }
  | { kind: 'close' | 'reopen' | 'finish' }
  | { kind: 'tell'; remark: string }
  | { kind: 'wait'; phase: Phase };

/**
 * The one next step of a run. It depends on the state, so a repeated event does no harm.
 * Throws a Problem for an order that cannot be carried out.
 */
export function decide(state: RunState, request: Request): Step {
  const tidy = leftover(state, request);
  if (tidy) return tidy;
  const repeated = wasAnswered(state, request.id);
  const wish = repeated ? (request.again ? 'retry' : 'proceed') : obey(state, request);
  return typeof wish === 'string' ? carryOn(state, wish) : wish;
}

function leftover(state: RunState, { order }: Request): Step | undefined {
  const current = currentOf(state);
  const cancelled = order.kind === 'cancel' && !state.ticket.open;
  const behind = current ? state.stages.slice(0, state.stages.indexOf(current)) : state.stages;
  const branches = [
    ...state.stages.flatMap((entry) => (entry.branch ? { branch: entry.branch, review: entry.review, entry } : [])),
    ...state.strays.map(({ branch, review }) => ({ branch, review, entry: undefined })),
  ];
  const found = branches.find(({ branch, review, entry }) => {
    // A branch that has moved on since its merge holds somebody's work, and stays.
    if (review?.state === 'merged' && review.head === branch.head) return true;
    if (state.kept.includes(branch.name)) return false;
    return cancelled || (entry && behind.includes(entry) && (entry.proposal ?? !entry.merged));
  });
  return found && { kind: 'tidy', ...found };
}

function carryOn(state: RunState, nudge: Nudge): Step {
  const current = currentOf(state);
  if (!current) return state.ticket.open ? { kind: 'finish' } : { kind: 'wait', phase: 'finished' };
  if (!state.ticket.open) return { kind: 'wait', phase: 'closed' };

  const { branch, review, proposal } = current;
  const record = inHand(state, current);
  const perform: Step = { kind: 'perform', task: taskFor(state, current) };
  const unfinished = record?.status === 'failed' || (record?.status === 'done' && record.pending.length > 0);
  if (unfinished && nudge === 'retry') return perform;
  if (review?.state === 'closed' && (nudge === 'report' || (record && review.head === branch?.head))) {
    return { kind: 'wait', phase: 'paused' };
  }
  if (record && record === proposal) {
    if (record.status === 'failed') return { kind: 'wait', phase: 'failed' };
    if (review?.state !== 'open' || review.turn !== record.turn) return { kind: 'propose', entry: current };
    return { kind: 'wait', phase: record.status === 'paused' ? 'checkpoint' : 'review' };
  }
  return nudge === 'report' ? { kind: 'wait', phase: 'failed' } : perform;
}
