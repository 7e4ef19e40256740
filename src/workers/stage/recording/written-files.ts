// The files that an attempt leaves, and how its record lists them.
import { hashOf, type Content } from '../../../files/content.js';
import type { Changes } from '../../../files/overlay.js';
import { relativePath } from '../../../files/paths.js';
import { classOf } from '../../../policy/changes.js';
import { Problem } from '../../../problem.js';
import { changedPaths, writtenPaths, type StageRecord } from '../../../run/record.js';
import { recordedPath } from '../../../run/recorded-inputs.js';
import { outputsOf } from '../../../run/stage-files.js';
import type { Stage } from '../../../workspace/discovery/discovery.js';
import { storedPath, type Run } from '../../../workspace/run-folders.js';
import { pausePath, pauseText } from '../checkpoints.js';
import type { AttemptPlan } from '../plan-attempt.js';
import type { StageResult } from '../stage-input.js';

/** The stored paths of the outputs and pauses that a record lists in the stage's folder, never people's own files. */
export function folderFiles(run: Run, stage: Stage, record: StageRecord | undefined): string[] {
  const pauses = record?.pauses.map((_, index) => pausePath(stage, index + 1)) ?? [];
  const written = writtenPaths(run, record).filter((path) => classOf(path, run, stage) === 'stage');
  return [...written, ...pauses.map((path) => storedPath(run, path))];
}

/** The stored paths of the files that a record says the stage wrote or deleted outside its own folder. */
export function filesElsewhere(run: Run, stage: Stage, record: StageRecord | undefined): string[] {
  return changedPaths(run, record).filter((path) => classOf(path, run, stage) !== 'stage');
}

export function changedOutputs({ input }: AttemptPlan, { files, deleted, modes }: StageResult): Changes {
  const differs = (path: string, content: Content): boolean => {
    const before = input.files.get(path);
    return before === undefined || modes.has(path) || hashOf(before) !== hashOf(content);
  };
  return new Map<string, Content | null>([
    ...[...input.files.keys(), ...deleted].filter((path) => !files.has(path)).map((path) => [path, null] as const),
    ...[...files].filter(([path, content]) => differs(path, content)),
  ]);
}

/** The model's files and their hashes. A file that people added is not among them until the model changes it. */
export function outputHashes(run: Run, plan: AttemptPlan, result: StageResult): StageRecord['outputs'] {
  const changed = changedOutputs(plan, result);
  const models = new Set([...outputsOf(run, plan.earlier), ...changed.keys()]);
  return [...result.files]
    .filter(([path]) => models.has(path))
    .map(([path, content]) => ({
      path: recordedPath(run, path),
      hash: (changed.has(path) ? undefined : plan.hashes.get(path)) ?? hashOf(content),
    }));
}

/** The file of the pause that the attempt answered, and the file of the pause at which it ended. */
export function pauseFiles(
  run: Run,
  stage: Stage,
  { input, earlier }: AttemptPlan,
  { outcome }: StageResult,
): [string, string][] {
  const answered = earlier.waiting ? input.pauses.slice(-1) : [];
  const paused = !(outcome instanceof Problem) && outcome.kind === 'paused';
  const begun = paused ? [{ path: pausePath(stage, input.pauses.length + 1), text: pauseText(outcome) }] : [];
  return [...answered, ...begun].map(({ path, text }) => [storedPath(run, path), text]);
}

/** The hashes of the runner's own files, such as the brief: those that are `standing`, and those written now. */
export function ownHashes(run: Run, standing: StageRecord['own'], own: Map<string, Content>): StageRecord['own'] {
  const written = [...own].map(([path, content]) => ({
    path: relativePath(run.workspace.path, path),
    hash: hashOf(content),
  }));
  return [...new Map([...standing, ...written].map((file) => [file.path, file])).values()];
}
