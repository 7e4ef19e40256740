// What a decision can tell the engine to do, whatever it is about. Each subject adds steps of its own.

import type { Advice } from '../../advice.js';
import type { ImpliedCommand, RunEvent } from '../../run/command.js';
import type { Phase } from '../../run/position.js';
import {
  openProposalOf,
  type Branch,
  type BranchState,
  type ExistingBranch,
  type Proposal,
} from '../../run/proposal.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import type { ProposalContent } from '../host.js';

/**
 * Work that has to be done under another lock, once this one is released. `waitedOn` is a run's setup branch. It is
 * deleted only just before the run starts, since a later job knows by that branch that the run is still waiting.
 */
export type HandOver =
  | { to: 'setup'; workspace: Workspace }
  | { to: 'run'; ticket: string; setup: NonNullable<RunEvent['setup']>; waitedOn?: Branch };

export interface Stop {
  kind: 'stop';
  /** Where a run stands. */
  phase?: Phase;
  /** Why the run stops although it was asked to go on without a person. */
  haltedBy?: Advice;
  handOvers?: HandOver[];
}

export type Step<Input, Own> =
  /** `retryRepeats` is whether `retry` would make this attempt again if it fails with nothing saved. */
  | { kind: 'attempt'; on: BranchState; input: Input; retryRepeats: boolean }
  | { kind: 'propose'; on: BranchState; content: ProposalContent }
  | { kind: 'merge'; on: BranchState; proposal: Proposal; head: string }
  | { kind: 'withdraw'; on: BranchState; proposal: Proposal }
  | { kind: 'discard'; on: ExistingBranch }
  /** Ends the command with a reply that is no failure, and says how to go on afterwards. */
  | { kind: 'answer'; answer: Advice; afterwards: ImpliedCommand }
  /** Reads all again and gives `next`, for a person who has accepted everything beforehand. */
  | { kind: 'accept' }
  /** A step of the subject's own. `beginsWork` marks one that prepares an attempt, so that its failure counts as the attempt's. */
  | { kind: 'own'; step: Own; beginsWork?: boolean }
  | Stop;

/** Closes a branch's proposal, if it is open. */
export function withdrawal(on: BranchState | undefined): Step<never, never>[] {
  const proposal = on && openProposalOf(on);
  return proposal ? [{ kind: 'withdraw', on, proposal }] : [];
}

export function ownStep<const Own>(step: Own): Step<never, Own> {
  return { kind: 'own', step };
}
