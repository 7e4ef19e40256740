import type { Advice } from '../../advice.js';
import { taskFor, type Attempt } from '../../run/attempt.js';
import type { Nudge, RunEvent } from '../../run/command.js';
import { currentOf, inHand } from '../../run/position.js';
import { wasAnswered, type RunState, type StageState } from '../../run/run-state.js';
import type { Branch, Phase, Proposal } from '../host.js';
import { obey } from './run-commands.js';

export type Step =
  /** Unless it was merged, a branch is kept if it holds a person's work. */
  | { kind: 'tidy'; branch: Branch; proposal: Proposal | undefined; entry?: StageState; answer?: Advice }
  | { kind: 'perform'; task: Attempt }
  | { kind: 'overrule'; entry: StageState; verdict: string }
  | { kind: 'propose'; entry: StageState; answer?: Advice }
  | { kind: 'merge'; proposal: Proposal; head: string }
  | { kind: 'close' | 'reopen' | 'finish' }
  | { kind: 'tell'; answer: Advice }
  | { kind: 'wait'; phase: Phase };

/**
 * The one next step of a run. It depends on the state, so a repeated event does no harm.
 * Throws a Problem for an order that cannot be carried out.
 */
export function decide(state: RunState, event: RunEvent): Step {
  const tidy = leftover(state, event);
  if (tidy) return tidy;
  const repeated = wasAnswered(state, event.id);
  const wish = repeated ? (event.again ? 'retry' : 'proceed') : obey(state, event);
  return typeof wish === 'string' ? carryOn(state, wish) : wish;
}

function leftover(state: RunState, { command }: RunEvent): Step | undefined {
  const current = currentOf(state);
  const cancelled = command.kind === 'cancel' && !state.ticket.open;
  const behind = current ? state.stages.slice(0, state.stages.indexOf(current)) : state.stages;
  const branches = [
    ...state.stages.flatMap((entry) => (entry.branch ? { branch: entry.branch, proposal: entry.proposal, entry } : [])),
    ...state.strays.map(({ branch, proposal }) => ({ branch, proposal, entry: undefined })),
  ];
  const found = branches.find(({ branch, proposal, entry }) => {
    // A branch that has moved on since its merge holds somebody's work, and stays.
    if (proposal?.state === 'merged' && proposal.head === branch.head) return true;
    if (state.kept.includes(branch.name)) return false;
    return cancelled || (entry && behind.includes(entry) && (entry.proposed ?? !entry.merged));
  });
  return found && { kind: 'tidy', ...found };
}

function carryOn(state: RunState, nudge: Nudge): Step {
  const current = currentOf(state);
  if (!current) return state.ticket.open ? { kind: 'finish' } : { kind: 'wait', phase: 'finished' };
  if (!state.ticket.open) return { kind: 'wait', phase: 'closed' };

  const { branch, proposal, proposed } = current;
  const record = inHand(state, current);
  const perform: Step = { kind: 'perform', task: taskFor(state, current) };
  const unfinished = record?.status === 'failed' || (record?.status === 'done' && record.pending.length > 0);
  if (unfinished && nudge === 'retry') return perform;
  if (proposal?.state === 'closed' && (nudge === 'report' || (record && proposal.head === branch?.head))) {
    return { kind: 'wait', phase: 'paused' };
  }
  if (record && record === proposed) {
    if (record.status === 'failed') return { kind: 'wait', phase: 'failed' };
    if (proposal?.state !== 'open' || proposal.turn !== record.turn) return { kind: 'propose', entry: current };
    return { kind: 'wait', phase: record.status === 'paused' ? 'checkpoint' : 'review' };
  }
  return nudge === 'report' ? { kind: 'wait', phase: 'failed' } : perform;
}
