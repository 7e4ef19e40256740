// The worker for `learn`: turns corrections that keep coming back into changes to the workspace's rules.

import type { RunState } from '../../run/run-state.js';
import { plainWork } from '../reconcile.js';
import type { Worker } from '../worker.js';
import type { Evidence } from './corrections.js';
import { learnFrom, type Learnt } from './lessons.js';

export interface LearnOutcome {
  cost: number | null;
  /** The commit's message. Undefined where no lesson was found. */
  message?: string;
}

/** Words the proposal's title and text. They are the commit's message, so that proposing later needs no second call. */
export type DescribeLessons = (learnt: Learnt, runs: number) => string;

export function learnWorker(
  state: RunState,
  { corrections, rules, runs }: Evidence,
  describe: DescribeLessons,
): Worker<LearnOutcome> {
  return async (runtime) => {
    const learnt = await learnFrom(state, corrections, rules, runtime);
    const message = learnt.lessons.length > 0 ? describe(learnt, runs) : undefined;
    const outcome = { cost: learnt.spent.cost, message };
    return plainWork({ changes: learnt.files, message: message ?? '', view: state.base, outcome });
  };
}
