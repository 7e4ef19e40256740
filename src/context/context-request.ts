import { filterAsync } from 'es-toolkit/array';
import { realEntry, type Files } from '../files/files.js';
import { folded, isWithin, relativePath } from '../files/paths.js';
import type { AccessGrant } from '../policy/access.js';
import type { Stage, Workspace } from '../workspace/discovery/discovery.js';
import type { Finding } from '../workspace/finding.js';
import { producerOf, type Run, type RunFiles } from '../workspace/run-folders.js';
import type { MediaLimit } from './load/media-limit.js';

export type Doubt = Pick<Finding, 'message' | 'cure'>;

/** The stage of another workspace whose `output/` an input points into. */
export interface OutputLink {
  workspace: Workspace;
  stage: Stage;
  /** The run whose folder the path itself names. */
  id?: string;
}

export interface LinkedRun {
  /** Absent where no run fits. */
  files?: Required<Pick<RunFiles, 'run'>> & Files;
  /** The brief or the contract names the run. */
  isNamed?: boolean;
  doubts?: Doubt[];
  /** Why the stage may not have the run that is named. */
  refusal?: Doubt;
}

export interface OpenLink extends OutputLink {
  folder: string;
  /** The run's files and folders in `folder`. Anything else there was left by hand. */
  paths: string[];
  files: RunFiles | undefined;
  note: string;
}

/** What a run with choices does not see of the repository. */
export interface OutOfView {
  /** The path of a folder ends in `/`. */
  hides: (path: string) => boolean;
  /** The repository with nothing taken out. Never for sending. */
  everything: Files;
}

/** All that `buildContext` needs to know about a stage and its run. */
export interface ContextRequest {
  /** The repository as the run sees it. `buildContext` makes this from `stored`. */
  files: Files;
  /** The base branch, which is the only source of contracts and settings. */
  base: Files;
  /** The repository as it is stored, with the folders of all runs and what people changed on the stage's branch. */
  stored: Files;
  grant: AccessGrant;
  run: Run;
  stage: Stage;
  /** The paths that the model wrote in earlier stages. Anything else in those stages' `output/` came from a person. */
  modelWrote: ReadonlySet<string>;
  /** Those of `modelWrote` that are not from this stage or a later one, which a run that goes back also has. */
  writtenBefore?: string[];
  /** The stages that worked through a list. Each item has a folder in the stage's `output/`. */
  itemized?: { stage: Stage; items: { id: string; status: string }[] }[];
  /** The stages that the run went past without performing them. */
  skipped: Stage[];
  /** The repository as the latest finished run of this workspace with the same choices sees it. */
  previousRun: () => Promise<RunFiles | undefined>;
  /** The finished runs that would be the previous one, if they were merged. */
  waitingRuns?: () => Promise<Doubt[]>;
  /** Whether the owner has a file at this path that git ignores. */
  isUnversioned?: (path: string) => Promise<boolean>;
  /** The brief may name other runs, also for a stage that does not get it. */
  briefText?: string;
  /** Absent where runs are not looked at, as for lint. */
  linkedRun?: (link: OutputLink) => Promise<LinkedRun>;
  /** The contract's links, whose runs are in `files`. `buildContext` adds these, and `outOfView`. */
  links?: OpenLink[];
  outOfView?: OutOfView;
  /**
   * No stage is about to run, so an earlier stage's output is pending and not missing, and a refusal is only a finding.
   */
  preview?: boolean;
  /** Each input is found and listed as on demand. Only documents are fetched, for their findings. */
  skim?: boolean;
  /** For a skim. A stage's own pieces are fitted to it when the stage is performed. */
  mediaLimit?: MediaLimit;
}

/**
 * The files whose own path and whose links' target both pass the test. A file in a stage's `output/` is this run's, and
 * is no link.
 */
export function passingThroughLinks<File extends { path: string }>(
  passes: (path: string) => boolean,
  all: File[],
  { stored, run }: Pick<ContextRequest, 'stored' | 'run'>,
): Promise<File[]> {
  return filterAsync(all, async ({ path }) => {
    const real = producerOf(run, path) ? undefined : await realEntry(stored, path);
    return passes(path) && passes(real?.path ?? path);
  });
}

/** The link to another workspace that a path lies in. */
export function linkAt(path: string, { links = [] }: ContextRequest): OpenLink | undefined {
  const fitting = links.filter(({ folder }) => isWithin(folded(folder), folded(path)));
  return fitting.find(({ id }) => id) ?? fitting[0];
}

/** A path as messages show it. */
export function shownPath(path: string, { run }: ContextRequest): string {
  return `\`${relativePath(run.workspace.path, path)}\``;
}

export function notSent(what: string, why: string, { preview }: ContextRequest): string {
  return `${what} ${preview ? 'cannot be' : 'was not'} sent: ${why}.`;
}

export function earlierStages({ run: { workspace }, stage }: ContextRequest): Stage[] {
  const at = workspace.stages.findIndex(({ id }) => id === stage.id);
  return workspace.stages.filter((_, index) => index < at);
}

/** The earlier stages that the run did not skip. */
export function performedStages(request: ContextRequest): Stage[] {
  return earlierStages(request).filter((stage) => !isSkippedIn(stage, request));
}

export function isEarlier(stage: Stage | undefined, request: ContextRequest): boolean {
  return earlierStages(request).some(({ id }) => id === stage?.id);
}

export function isSkippedIn(stage: Stage | undefined, { skipped }: ContextRequest): boolean {
  return skipped.some(({ id }) => id === stage?.id);
}
