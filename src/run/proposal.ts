// Work lies on a branch, and a proposal puts that branch before people. A stage, a setup and `learn` all work so.

import type { Files } from '../files/files.js';

export interface Branch {
  name: string;
  /** Changes whenever the host's branch moves. */
  head: string;
  files: Files;
  /** The paths in which the branch differs from the commit that it started from. */
  changed: () => Promise<string[]>;
  /** The files of the commit that it started from, if the base has moved on since. */
  outdatedStart?: () => Promise<Files | undefined>;
}

/** On GitHub, a pull request. In a terminal, a stage's files in the run's worktree until they are accepted. */
export interface Proposal {
  /** The host's name for it, such as a pull request's number. */
  id: string;
  state: 'open' | 'closed' | 'merged';
  /** The head of its branch, when the proposal was read or as it was merged. */
  head: string;
  /** The turn of the record that it describes. Undefined for one that a person opened, or that is no stage's. */
  turn: number | undefined;
  /** The `staleMark` of the changed inputs that it warns of. */
  warnsOf: string;
  /** Since when it has warned of them. */
  warnedAt?: number;
}

/** A proposal that was merged or closed. */
export interface EndedProposal {
  proposal: Proposal;
  /** When it ended, by the host's clock. */
  at: number;
  /** It was merged, but into another base than the run now has. So it counts as closed. */
  wentElsewhere?: boolean;
  /** People gave its work up on purpose, so it is never taken up again. */
  isGivenUp?: boolean;
  /** Its branch as it then was. The host may have deleted the branch since. */
  branch: Branch;
}

/** A branch that may not have been made yet, and its latest proposal. */
export interface BranchState {
  branchName: string;
  branch?: Branch;
  proposal?: Proposal;
}

export type ExistingBranch = BranchState & { branch: Branch };

export function openProposalOf({ proposal }: BranchState): Proposal | undefined {
  return proposal?.state === 'open' ? proposal : undefined;
}

/** A branch that has moved on since its merge holds somebody's work, so this is false for it. */
export function isMergedWhole({ branch, proposal }: BranchState): boolean {
  return proposal?.state === 'merged' && proposal.head === branch?.head;
}

/** The list, with the entry of that branch changed. */
export function withBranch<Entry extends BranchState>(entries: Entry[], name: string, change: Partial<Entry>): Entry[] {
  return entries.map((entry) => (entry.branchName === name ? { ...entry, ...change } : entry));
}
