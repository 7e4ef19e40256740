import { realEntry, type Files } from '../files/files.js';
import { relativePath } from '../files/paths.js';
import type { AccessGrant } from '../policy/access.js';
import type { Input } from '../workspace/contract/declared-inputs.js';
import type { NamedPath } from '../workspace/contract/named-paths.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import type { Finding } from '../workspace/finding.js';
import { producerOf, type Run } from '../workspace/run-folders.js';
import type { Piece } from './piece.js';

export interface ContextRequest {
  /** As the run sees them, with what people changed on the stage's branch. */
  files: Files;
  /** The base branch. Contracts and settings come from here alone. */
  base: Files;
  /** What `files` is made from: the repository as it is stored, with the folders of all runs. */
  stored: Files;
  grant: AccessGrant;
  run: Run;
  stage: Stage;
  /** What the model wrote in earlier stages. Anything else in their `output/` came from a person. */
  modelWrote: ReadonlySet<string>;
  /** The stages that the run went past without performing them. */
  skipped: Stage[];
  /** The repository as the latest finished run of this workspace sees it. */
  previousRun: () => Promise<Files | undefined>;
  /** A look at the workspace with no stage about to run: a handoff is pending, and a refusal only a finding. */
  preview?: boolean;
}

/** One path of one row. `file` is where that row is written. */
export interface InputPath {
  input: Input;
  named: NamedPath;
  file: string;
}

export interface LoadedPieces {
  pieces: Piece[];
  findings: Finding[];
}

/** A file that is there and that the stage is to get, before anything is fetched. */
export interface WantedFile extends Pick<Piece, 'path' | 'layer' | 'note' | 'line' | 'why' | 'files'> {
  size: number;
  scopes: string[];
  /** The folder or glob that it came with. */
  from?: string;
  /** It is only named, and not to be sent. */
  onDemand?: boolean;
}

/** What rows ask for: files to fetch, and pieces for those that are not there. */
export interface ResolvedInputs extends LoadedPieces {
  wanted: WantedFile[];
}

export function joinResolved(all: Partial<ResolvedInputs>[]): ResolvedInputs {
  return {
    wanted: all.flatMap(({ wanted = [] }) => wanted),
    pieces: all.flatMap(({ pieces = [] }) => pieces),
    findings: all.flatMap(({ findings = [] }) => findings),
  };
}

/** Those that pass the test where their links lead, too. A file of this run is no link. */
export async function passingThroughLinks<File extends { path: string }>(
  passes: (path: string) => boolean,
  all: File[],
  { stored, run }: Pick<ContextRequest, 'stored' | 'run'>,
): Promise<File[]> {
  const real = await Promise.all(
    all.map(async ({ path }) => (producerOf(run, path) ? undefined : realEntry(stored, path))),
  );
  return all.filter(({ path }, at) => passes(path) && passes(real[at]?.path ?? path));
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

export function isEarlier(stage: Stage | undefined, request: ContextRequest): boolean {
  return earlierStages(request).some(({ id }) => id === stage?.id);
}

export function isSkipped(stage: Stage | undefined, { skipped }: ContextRequest): boolean {
  return skipped.some(({ id }) => id === stage?.id);
}
