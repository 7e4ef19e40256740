import type { Opener } from '../context/mounted-repositories.js';
import type { Content } from '../files/content.js';
import type { Files } from '../files/files.js';
import type { NewBrief } from '../run/command.js';
import type { RunState, StageState } from '../run/run-state.js';
import type { Feedback } from '../workers/stage/stage-input.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import type { Run } from '../workspace/run-folders.js';

/** What asked for the run: on GitHub, an issue. */
export interface Ticket {
  /** Every id of this ticket's run starts with it, such as `12-`. */
  prefix: string;
  /** Tells this ticket from one of the same number in a repository that the files were copied from. */
  origin: string;
  open: boolean;
  /** As they stand now. These count only until the run has files of its own. */
  workspace: string | undefined;
  topic: string;
  /** Throws a Problem if the text may not be used as it now stands. */
  start: () => Promise<NewBrief>;
}

export interface Branch {
  name: string;
  head: string;
  files: Files;
  /** The paths in which it differs from the commit that it started from. */
  changed: () => Promise<string[]>;
  /** The files of that commit, if the base has moved on since. */
  outdatedStart?: () => Promise<Files | undefined>;
}

/** The latest review of a stage: on GitHub, a pull request. */
export interface Proposal {
  number: number;
  state: 'open' | 'closed' | 'merged';
  head: string;
  /** The turn of the record that it describes. Undefined for one that a person opened. */
  turn: number | undefined;
  /** The `staleMark` of the changed inputs that it warns of. */
  warnsOf: string;
  /** Since when it has warned of them. */
  warnedAt?: number;
}

export interface Remark extends Feedback {
  /** It asks for a revision, as a line comment does only along with another. Other remarks are talk among reviewers, until somebody asks for one with no words. */
  asks: boolean;
}

export interface Scene {
  repository: string;
  /** From a host that knows it without searching the files. */
  run?: Run;
  /** Where a search of all files would be slow: the path that each name meant when the workspaces were last listed. */
  index?: ReadonlyMap<string, string>;
  ticket: Ticket;
  base: Files;
  /** This run's branches. */
  branches: Branch[];
  openRepository: Opener;
}

/** By path in the repository. Null deletes. */
export type Changes = ReadonlyMap<string, Content | null>;

export interface NewCommit {
  changes: Changes;
  message: string;
  /** The paths that are to be executable. */
  executable?: string[];
}

export type Phase = 'working' | 'checkpoint' | 'review' | 'paused' | 'failed' | 'closed' | 'finished';

/** Where runs live. The caller holds the run's lock while it changes anything. */
export interface Host {
  /** Whether the owner has a file there that git ignores. */
  isUnversioned?: (path: string) => Promise<boolean>;
  /** A host whose looks are slow may take what is `known` as it is, and look only at the base. */
  look(known?: Pick<Scene, 'ticket' | 'branches'>): Promise<Scene>;
  /** Throws to hold up a run of which nothing is there yet. */
  mayStart?: (state: RunState) => Promise<void>;
  branchName(stage: Stage): string;
  proposalOn(branch: string): Promise<Proposal | undefined>;
  /** All that people with write access have said in it and not resolved, oldest first. */
  feedbackOn(review: Proposal): Promise<Remark[]>;
  /** The revisions that they have asked for in the ticket itself since then, and that no other order has followed. */
  feedbackSince?: (time: string) => Promise<Remark[]>;
  /** A file's earlier content, by git's name for it. Undefined if the repository no longer has it. */
  recall: (hash: string) => Promise<Uint8Array | undefined>;
  /** Starts the stage's branch at the base as last looked at. */
  createBranch(stage: Stage): Promise<Branch>;
  /**
   * Appends all the commits, or none if somebody has moved the branch: `branch` is then as they left it.
   * With `onBase` the first is also a merge of the base, and its changes apply to the base's files.
   */
  save(branch: Branch, commits: NewCommit[], onBase: boolean): Promise<{ saved: boolean; branch: Branch }>;
  /** Puts a commit aside. If this job is killed before the branch moves, the next one appends it. */
  keep?: (branch: Branch, commit: NewCommit) => Promise<void>;
  /** Leaves work that could not be saved where people can get it. Returns the Problem that says where. */
  rescue(changes: Changes, error: unknown, branch: string): Promise<Error>;
  /** Opens the review of the stage's proposal, or brings it up to date. */
  propose(state: RunState, entry: StageState): Promise<Proposal>;
  /** Takes the commit `head` into the base. */
  merge(review: Proposal, head: string): Promise<void>;
  withdraw(review: Proposal): Promise<void>;
  /** Never throws. Leaves a branch that has moved since it was looked at. */
  discard(branch: Branch): Promise<void>;
  finish(state: RunState): Promise<void>;
  /** Closes the ticket of a run that is cancelled, or opens it again. */
  setOpen(open: boolean): Promise<void>;
  /** Never throws: no work is lost or held up for the sake of a status. */
  show(state: RunState, phase: Phase): Promise<void>;
}
