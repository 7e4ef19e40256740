// The decision for `learn`. Its branch belongs to no run, so no label or command merges it.

import type { BranchState } from '../../run/proposal.js';
import type { Evidence } from '../../workers/learn/corrections.js';
import type { LearnOutcome } from '../../workers/learn/learn-worker.js';
import { recurs } from '../../workers/learn/lessons.js';
import { ownStep, type Step } from './steps.js';

export interface LearnState extends BranchState {
  /** The message of the branch's last commit, where the branch holds lessons that have not been proposed yet. */
  unproposed?: string;
  /** Read only where there is no proposal to go on with. */
  evidence?: Evidence;
  /** Of this job's attempt. */
  outcome?: LearnOutcome;
  /** This job has opened the proposal. */
  isProposed?: boolean;
}

export function decideLearn(state: LearnState): Step<Evidence, 'read evidence'>[] {
  const { branch, proposal, unproposed, evidence, outcome } = state;
  if (proposal?.state === 'open') return [{ kind: 'stop' }];
  if (unproposed !== undefined)
    return [{ kind: 'propose', on: state, content: { of: 'lessons', message: unproposed } }];
  if (outcome) return [{ kind: 'stop' }];
  if (branch) return [{ kind: 'discard', on: { ...state, branch } }];
  if (!evidence) return [ownStep('read evidence')];
  if (!recurs(evidence.corrections)) return [{ kind: 'stop' }];
  return [{ kind: 'attempt', on: { branchName: state.branchName }, input: evidence, retryRepeats: false }];
}
