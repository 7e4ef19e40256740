import type { Stage } from '../workspace/discovery/discovery.js';
import type { Run } from '../workspace/run-folders.js';
import type { Access } from './access.js';

export type Matcher = (path: string) => boolean;

/** What a stage's permissions say of reading, or of writing. A denial beats an allowance. */
export interface Permission {
  allows: Matcher;
  denies: Matcher;
}

export const NO_PERMISSION: Permission = { allows: () => false, denies: () => false };

/** The facts from which the policy decides what one stage may read and write. A path in an `output/` omits the run's folder. */
export interface Limits {
  run: Run;
  stage: Stage;
  access: Access;
  /** The folders beside the workspace that are in use already, so that a stage may not lay out a new workspace there. */
  occupied: string[];
  /** The earlier stages that this run has performed. */
  performed: Stage[];
  isOutput: Matcher;
  /** What the contract says not to load, whole or in part. */
  isExcluded: Matcher;
  /** What the contract leaves to a person. */
  isReserved: Matcher;
  read: Permission & {
    /** What `allows` leaves out is not sent even as an input, unless it is the run's own. */
    boundsInputs?: boolean;
  };
  write: Permission;
  /** The files that the stage's own shell commands run. */
  scripts: string[];
  /** The folders of other repositories. */
  mounts: string[];
  /** Those of them that the stage may only read, each with the reason. */
  readOnly: ReadonlyMap<string, string>;
}

/** A file or folder that runs with more rights than a stage has, or that steers the runner. `role` says how. */
export interface Power {
  path: string;
  role: string;
}
