// What a search of a run's worktree and of the checkout finds out, and what keeps that from stage to stage.
import type { Changes } from '../../files/overlay.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import type { DiskMemory } from './disk/disk-files.js';

/** What a run borrows from the checkout. */
export interface Loan {
  /** The commit that the run's branch is at. */
  head: string;
  /** The paths that were changed in the run, by the model or by people. */
  own: string[];
  /** The paths to borrow: changed in the checkout since the run began, and not changed in the run. */
  paths: string[];
  /** Clones that lie in the checkout, whose files git does not list. */
  repositories: string[];
  /** About edits in the checkout that the run does not use. */
  warnings: string[];
}

/** Whoever finds one of these out notes it here. */
export interface WorktreeFacts {
  /** The commit that the run's branch is at, while people have no edit that it lacks. */
  uneditedAt?: string;
  loan?: Loan;
  /** The borrowed paths that are not copied to the worktree. */
  elsewhere?: string[];
  workspace?: Workspace;
  disk?: DiskMemory;
}

export interface Lookout {
  /** What still holds. A fact that is noted while something changes is dropped at the next call. */
  facts(): Promise<WorktreeFacts>;
  /** Keeps the facts true across the commit of changes that the runner has just written. */
  committing(changes: Changes, commit: () => Promise<void>): Promise<void>;
  /** From now on no fact is kept. */
  close(): void;
}
