import type { Feedback } from '../workers/stage/stage-input.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { currentOf, inHand } from './position.js';
import { latestOf, type RunState, type StageState } from './run-state.js';

/** One attempt at a stage, as it is to be made. */
export interface Attempt {
  entry: StageState;
  /**
   * `continue` goes on from the work in hand: with feedback, that is an answer or a revision.
   * `follow` is a stage that the run has come to again, and `update` one whose inputs have changed.
   * `skip` only records that the last stage was left out.
   */
  how: 'continue' | 'afresh' | 'follow' | 'update' | 'skip';
  feedback: Feedback[];
  /** The stages that this one is entered in place of. */
  skips: StageState[];
}

export function taskFor(state: RunState, entry: StageState, feedback: Feedback[] = []): Attempt {
  const begun = entry.proposed ?? entry.merged;
  return { entry, how: inHand(state, entry) || !begun ? 'continue' : 'follow', feedback, skips: [] };
}

/** Forwards, the stages between are skipped, and people's edits of this one are kept. Backwards, it is a redo. */
export function enterAt(state: RunState, stage: Stage): Attempt {
  const { stages } = state;
  const current = currentOf(state);
  const index = stages.findIndex((entry) => entry.stage === stage);
  const skips = current ? stages.slice(stages.indexOf(current), index) : [];
  const entry = stages[index] ?? { stage };
  return { entry, how: skips.length > 0 && latestOf(entry) ? 'follow' : 'afresh', feedback: [], skips };
}
