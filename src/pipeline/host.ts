import type { Run } from '../context/run-files.js';
import type { Stage } from '../workspace/discovery.js';
import type { Files } from '../workspace/files.js';
import type { StageRecord } from './record.js';

/** Why the pipeline was woken. All else is read from the host. */
export interface Request {
  /** `report` starts no work. `proceed` starts a stage, but only `retry` tries again one that has failed. */
  intent: 'report' | 'proceed' | 'retry';
  start?: { workspace: string; topic: string; brief: string };
}

/** What asked for the run: on GitHub, an issue. */
export interface Ticket {
  /** Every id of this ticket's run starts with it, such as `12-`. */
  prefix: string;
  /** Tells this ticket from one of the same number in a repository that the files were copied from. */
  origin: string;
  open: boolean;
  /** As it stands now. These count only until the run has files of its own. */
  workspace: string | undefined;
  topic: string;
  brief: string;
}

export interface Branch {
  name: string;
  head: string;
  files: Files;
}

/** The latest review of a stage: on GitHub, a pull request. */
export interface Review {
  number: number;
  state: 'open' | 'closed' | 'merged';
  head: string;
  /** False for one that a person opened and left blank. */
  described: boolean;
}

export interface Scene {
  repository: string;
  ticket: Ticket;
  base: Files;
  /** This run's branches. */
  branches: Branch[];
}

export interface StageState {
  stage: Stage;
  /** Its record on the base branch says so. */
  done: boolean;
  /** From the base branch if done, else from the stage's branch if it has one. */
  record?: StageRecord;
  branch?: Branch;
  review?: Review;
}

export interface RunState {
  run: Run;
  ticket: Ticket;
  base: Files;
  stages: StageState[];
}

export type Phase = 'working' | 'review' | 'paused' | 'failed' | 'closed' | 'finished';

/** Where runs live. The caller holds the run's lock while it uses one. */
export interface Host {
  look(): Promise<Scene>;
  branchName(stage: Stage): string;
  reviewOf(stage: Stage): Promise<Review | undefined>;
  /** Starts the stage's branch at the base as last looked at. */
  createBranch(stage: Stage): Promise<Branch>;
  save(branch: Branch, files: ReadonlyMap<string, string>, message: string): Promise<Branch>;
  propose(state: RunState, current: StageState, record: StageRecord): Promise<Review>;
  discard(branch: Branch): Promise<void>;
  finish(state: RunState): Promise<void>;
  /** Never throws: no work is lost or held up for the sake of a status. */
  show(state: RunState, phase: Phase): Promise<void>;
}
