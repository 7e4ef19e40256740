import type { Branch, Phase, Request, RunState, StageState } from './host.js';
import type { StageRecord } from './record.js';
import { currentOf } from './state.js';

export type Step =
  | { kind: 'discard'; branch: Branch }
  | { kind: 'perform'; current: StageState }
  | { kind: 'propose'; current: StageState; record: StageRecord }
  | { kind: 'finish' }
  | { kind: 'wait'; phase: Phase };

/** The one next step of a run. It depends on the state, not on the event, so a repeated event does no harm. */
export function decide({ ticket, stages }: RunState, { intent }: Request): Step {
  // A branch that has moved on since its merge holds somebody's work, and stays.
  const merged = stages.find(({ branch, review }) => review?.state === 'merged' && review.head === branch?.head);
  if (merged?.branch) return { kind: 'discard', branch: merged.branch };

  const current = currentOf(stages);
  if (!current) return ticket.open ? { kind: 'finish' } : { kind: 'wait', phase: 'finished' };
  if (!ticket.open) return { kind: 'wait', phase: 'closed' };

  const { branch, review, record } = current;
  const ready = branch && record?.status === 'done';
  if (review?.state === 'open' && ready && review.described) return { kind: 'wait', phase: 'review' };
  if (review?.state === 'closed' && (intent === 'report' || review.head === branch?.head))
    return { kind: 'wait', phase: 'paused' };
  if (ready) return { kind: 'propose', current, record };
  const mayWork = intent === 'retry' || (intent === 'proceed' && !(branch && record));
  return mayWork ? { kind: 'perform', current } : { kind: 'wait', phase: 'failed' };
}
