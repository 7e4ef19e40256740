// The worker for `learn`: turns corrections that keep coming back into changes to the workspace's rules.

import { refusal } from '../../problem.js';
import type { Feedback } from '../../run/feedback.js';
import type { RunState } from '../../run/run-state.js';
import type { Stage } from '../../workspace/discovery/discovery.js';
import { plainWork } from '../reconcile.js';
import type { Worker } from '../worker.js';
import { correctionsOf } from './corrections.js';
import { learnFrom, recurs, type Learnt } from './lessons.js';

export interface LearnInput {
  state: RunState;
  /** All that people said about one stage of a past run. */
  feedbackIn: (run: string, stage: Stage) => Promise<Feedback[]>;
  /** Words the proposal's title and text. The commit's message keeps them, so a later job needs no model to propose. */
  describe: (learnt: Learnt, runs: number) => string;
}

export interface LearnOutcome {
  runs: number;
  corrections: number;
  cost: number | null;
  /** The commit's message. Undefined where no lesson was found. */
  message?: string;
}

export async function learnWorker({ state, feedbackIn, describe }: LearnInput): Promise<Worker<LearnOutcome>> {
  const { corrections, rules, runs } = await correctionsOf(state, feedbackIn);
  return async (runtime) => {
    if (runtime.dryRun) throw refusal('Learning needs a model, and this is a dry run.', 'Turn `dry-run` off.');
    const learnt = recurs(corrections) ? await learnFrom(state, corrections, rules, runtime) : undefined;
    const message = learnt?.lessons.length ? describe(learnt, runs) : undefined;
    const outcome = { runs, corrections: corrections.length, cost: learnt ? learnt.spent.cost : 0, message };
    return plainWork({ changes: learnt?.files ?? new Map(), message: message ?? '', view: state.base, outcome });
  };
}
