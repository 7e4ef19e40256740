// What both hosts say of a stage's work, worked out once. Each host only puts these facts into its own words.
import { joinPath } from '../files/paths.js';
import { sharedAmong } from '../policy/changes.js';
import { scriptsAmong } from '../policy/merging.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { checkpointName, runFolder } from '../workspace/run-folders.js';
import { indexAfter } from './position.js';
import { deletedPaths, writtenPaths, type StageRecord } from './record.js';
import type { RunState, StageState } from './run-state.js';

type Checks = StageRecord['audit'];

export interface CheckpointView {
  title: string;
  presents: string;
  recommendation: string;
  /** Holds what the stage presents. People may edit this file before they answer. */
  file: string;
}

/** Paths start at the repository's root. */
export interface StageView {
  /** The stage that the run goes to once this work is accepted. Undefined if the run is then finished. */
  following: Stage | undefined;
  /** The verdicts with which a person can overrule the stage's own, each with the id of its stage. Null ends the run. */
  otherVerdicts: [name: string, leadsTo: string | null][];
  checkpoint: CheckpointView | undefined;
  checks: Record<'passed' | 'failed' | 'unchecked', Checks>;
  written: string[];
  deleted: string[];
  /** The written or deleted files that lie outside the run's folders. */
  shared: string[];
  /** The shared files that are code or build files. */
  scripts: string[];
}

export function viewOf(state: RunState, entry: StageState, record: StageRecord): StageView {
  const { run, stages } = state;
  const { audit, routes = {}, verdict } = record;
  const found = (wanted: Checks[number]['result']): Checks => audit.filter(({ result }) => result === wanted);
  const [written, deleted] = [writtenPaths(run, record), deletedPaths(run, record)];
  const shared = sharedAmong(run, [...written, ...deleted]);
  return {
    following: stages[indexAfter(state, entry, record)]?.stage,
    otherVerdicts: Object.entries(routes).filter(([name]) => name !== verdict),
    checkpoint: checkpointOf(runFolder(run, entry.stage), record),
    checks: { passed: found('passed'), failed: found('failed'), unchecked: found('not checkable') },
    written,
    deleted,
    shared,
    scripts: scriptsAmong(run, shared),
  };
}

function checkpointOf(folder: string, { waiting, pauses }: StageRecord): CheckpointView | undefined {
  if (!waiting) return undefined;
  const declared = pauses.filter((kind) => kind === 'checkpoint').length;
  const title = pauses.at(-1) === 'checkpoint' ? `Checkpoint ${declared} of ${waiting.checkpoints}` : 'A question';
  return { ...waiting, title, file: joinPath(folder, checkpointName(pauses.length)) };
}

/** Such as `2 of 3`. */
export function placeInRun({ run: { workspace } }: RunState, stage: Stage): string {
  return `${workspace.stages.indexOf(stage) + 1} of ${workspace.stages.length}`;
}
