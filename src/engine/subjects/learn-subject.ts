// `learn` as the engine's subject: one proposal for a workspace, with the lessons of its past runs.

import type { RunState } from '../../run/run-state.js';
import { learnWorker, type LearnInput, type LearnOutcome } from '../../workers/learn/learn-worker.js';
import type { Subject } from '../advance.js';
import { decideLearn, type LearnState } from '../decision/decide-learn.js';

export interface LearnHost extends Omit<LearnInput, 'state'> {
  /** The workspace's branch for lessons, as it stands. */
  load: () => Promise<LearnState>;
}

/** `run` is the run on whose ticket the command was given. */
export function learnSubject(host: LearnHost, run: RunState): Subject<LearnState, undefined, LearnOutcome, never> {
  return {
    read: host.load,
    decide: decideLearn,
    worker: () => learnWorker({ ...host, state: run }),
    attempted: (_, __, outcome, on) => ({ ...on, outcome, unproposed: outcome.message }),
    withProposal: (state, _, proposal) => ({ ...state, proposal, isProposed: true }),
    withoutBranch: ({ branchName }) => ({ branchName }),
    take: (state) => Promise.resolve(state),
  };
}
