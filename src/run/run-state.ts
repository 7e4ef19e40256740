import type { Opener } from '../context/mounted-repositories.js';
import type { Files } from '../files/files.js';
import { addSpending, NOTHING_SPENT, type Spending } from '../model/cost.js';
import type { Stage, Workspace } from '../workspace/discovery/discovery.js';
import type { Choices, Run } from '../workspace/run-folders.js';
import type { NewBrief } from './command.js';
import type { Feedback } from './feedback.js';
import type { BranchState, EndedProposal, ExistingBranch } from './proposal.js';
import { isDryRun, type StageRecord } from './record.js';
import type { ChangedRepository } from './repositories/recorded-changes.js';
import type { RemoteBranch, Remotes } from './repositories/remote.js';

/** What asked for the run: an issue on GitHub, or the command `run` in a terminal. */
export interface Ticket {
  /** When it was made. Tells it from a ticket of the same number in a repository that the files were copied from. */
  origin: string;
  open: boolean;
  /** It was closed and has been opened again. */
  isReopened?: boolean;
  /** It asks for a dry run. `staysDry` says whether the run is one. */
  isDry?: boolean;
  /** Whether its text, as it now stands, passes the test. That text is for comparing only: `start` gives it for use. */
  hasText?: (test: (brief: string) => boolean) => boolean;
  /** Its text as it now stands. Throws a Problem if that may not be used. */
  start: () => Promise<NewBrief>;
  /** Whether somebody without write access wrote it. */
  isOutsiders?: () => Promise<boolean>;
}

/** A stage's changes in another repository, and where people find them. */
export interface LinkedChange extends Pick<RemoteBranch, 'state' | 'link'> {
  repository: ChangedRepository;
}

export interface StageState extends BranchState {
  stage: Stage;
  /** The stage's record on the base branch. */
  merged?: StageRecord;
  /** A later record on the stage's own branch. */
  proposed?: StageRecord;
  /** The inputs that have changed since its latest record. Undefined where nobody has looked. */
  stale?: string[];
  /** Why the following stage could read nothing of the proposed work. Looked up for `next`. */
  nothingToRead?: string;
  /** Its latest proposal that has ended, where that has been looked up. */
  ended?: EndedProposal;
  /** Its latest work, if that lies at a path from which the workspace has been moved. */
  stranded?: { from: string; record: StageRecord };
  /** This job made the proposed work, and the policy lets that be merged with no review. No record can grant this. */
  mayMergeUnseen?: boolean;
  /** Its changes in other repositories. Looked up for its proposal. */
  linked?: LinkedChange[];
  /** This job has dealt the stage's items to the jobs that follow it. */
  isSpread?: boolean;
}

/** A run that may be finished, and that the base may not have yet. */
export interface UnmergedRun {
  id: string;
  files: Files;
  /** How to merge it. */
  cure: string;
}

/** What a host holds of a run, before any record is read. */
/** The runs that have done a stage: those with these choices, or that of one issue. */
export interface SoughtRuns {
  stage: Stage;
  choices?: Choices;
  issue?: number;
}

export interface StoredRun {
  run: Run;
  ticket: Ticket;
  base: Files;
  openRepository: Opener;
  /** For a host on which a run can change other repositories. */
  remotes?: Remotes;
  /** A file's earlier content, by git's name for it. Undefined if the repository no longer has it. */
  recall: (hash: string) => Promise<Uint8Array | undefined>;
  /** Whether the owner has a file at this path that git ignores. */
  isUnversioned?: (path: string) => Promise<boolean>;
  /** `sought` only spares the host some reading: other runs may be among those found. */
  unmergedRuns?: (workspace: Workspace, sought: SoughtRuns) => Promise<UnmergedRun[]>;
  /** People's edits stay in the history when a branch is given up, so no branch needs keeping for their sake. */
  keepsHistory?: boolean;
  /** The name of the branch on which the ticket would wait for a setup, on a host that has such branches. */
  setupBranch?: string;
}

export interface RunState extends StoredRun {
  stages: StageState[];
  /** The run's branches that belong to no stage: of its setup, or of a stage that was removed or renamed. */
  otherBranches: ExistingBranch[];
  /** The attempt at hand is a dry run. */
  isDry?: boolean;
  /** The names of branches that the run has left but that stay, since they hold people's edits. */
  kept: string[];
  /** What people said about the current stage's proposal. Read only for a command that needs it. */
  feedback: Feedback[];
}

export function latestOf({ proposed, merged }: StageState): StageRecord | undefined {
  return proposed ?? merged;
}

export function recordsOf({ stages }: RunState): StageRecord[] {
  return stages.flatMap(({ merged, proposed }) => [merged ?? [], proposed ?? []].flat());
}

/** Whether the run was begun as a dry run, by its ticket. No later edit of the ticket makes it real, or a real run dry. */
export function staysDry(state: RunState): boolean {
  const records = recordsOf(state);
  const isReal = records.some((record) => record.model !== undefined && !isDryRun(record));
  return records.some((record) => record.staysDry) || (state.ticket.isDry === true && !isReal);
}

/** Turns number a run's records in the order in which they were written. */
export function nextTurn(state: RunState): number {
  return Math.max(0, ...recordsOf(state).map(({ turn }) => turn)) + 1;
}

/** Whether a record notes that the command or comment with this id was acted on. */
export function wasAnswered(state: RunState, id: string | undefined): boolean {
  return id !== undefined && recordsOf(state).some(({ answered }) => answered.includes(id));
}

/** Proposed work that was skipped is not counted here: the record that skipped it has taken over its cost. */
export function spendingOn(state: RunState, { stage, merged, proposed }: StageState): Spending {
  const givenUp =
    proposed && recordsOf(state).some(({ skips, turn }) => skips.includes(stage.id) && turn > proposed.turn);
  return (givenUp ? undefined : proposed) ?? merged ?? NOTHING_SPENT;
}

export function runSpending(state: RunState): Spending {
  return state.stages.map((entry) => spendingOn(state, entry)).reduce(addSpending, NOTHING_SPENT);
}

export function withStage(state: RunState, changed: StageState): RunState {
  return { ...state, stages: state.stages.map((entry) => (entry.stage === changed.stage ? changed : entry)) };
}

/** All the run's branches that exist. */
export function branchesOf({ stages, otherBranches }: RunState): (ExistingBranch & Pick<StageState, 'proposed'>)[] {
  return [...stages.flatMap(({ branch, ...entry }) => (branch ? { ...entry, branch } : [])), ...otherBranches];
}
