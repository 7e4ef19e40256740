import type { StageContext } from '../context/context.js';
import { BRIEF, producerOf, storedPath } from '../context/run-files.js';
import { Problem } from '../problem.js';
import { NOTHING_SPENT } from '../stage/cost.js';
import { performStage } from '../stage/perform.js';
import type { Finished, Performance, Workshop } from '../stage/work.js';
import { relativePath, type Content, type Files } from '../workspace/files.js';
import type { Brief } from './brief.js';
import { carriedOver } from './carry-over.js';
import { pausePath, pauseText } from './checkpoints.js';
import type { Changes, Host } from './host.js';
import { keepAside } from './keep.js';
import { withChanges } from './overlay.js';
import { BLANK_RECORD, hashOf, type StageRecord } from './record.js';
import { inputsOf, outcomeOf, recordedPath } from './recording.js';
import { routesOf } from './routes.js';
import { latestOf, type RunState, type StageState } from './state.js';
import type { Task } from './task.js';
import { contextOf, outputsOf } from './view.js';
import { planWork, type Plan } from './work.js';

export interface Attempt {
  record: StageRecord;
  /** All but the record. */
  changes: Changes;
  /** Undefined if it finished or paused. */
  problem: Problem | undefined;
  paid: boolean;
  /** The settings on the base branch let it be merged with no review. */
  unattended: boolean;
}

export interface Occasion {
  host: Host;
  state: RunState;
  task: Task;
  view: Files;
  brief: Brief;
  requestId: string | undefined;
  /** Is given the attempt from time to time, as it would be if it failed now. */
  keep: (soFar: Attempt) => void;
}

const SKIPPED: Finished = {
  kind: 'finished',
  summary: 'This stage was skipped.',
  decisions: [],
  warnings: [],
  audit: [],
  repairs: 0,
  replies: [],
  sources: [],
};

/** Performs a task from the state alone, and saves nothing. */
export async function attemptStage(occasion: Occasion, workshop: Workshop): Promise<Attempt> {
  const { host, state, task, brief } = occasion;
  const view = withChanges(occasion.view, brief.files);
  const {
    context: named,
    previousRun,
    pins,
  } = await contextOf(state, task.entry, {
    view,
    brief: brief.piece,
    skips: task.skips,
  });
  const routes = routesOf(named);
  const plan = await planWork(host, state, task, view, named);
  const context = {
    ...named,
    pieces: [...named.pieces.filter(({ path }) => !plan.pieces.some((piece) => piece.path === path)), ...plan.pieces],
    warnings: [...brief.warnings, ...named.warnings, ...gapWarnings(state, named)],
  };
  const attemptOf = (performance: Performance): Attempt => {
    const { outcome, spent } = performance;
    const problem = outcome instanceof Problem ? outcome : undefined;
    const outputs = changedOutputs(plan, performance);
    const own = ownFiles(occasion, plan, performance);
    // A revision that failed before it changed anything leaves the stage as finished as it was.
    const untouched =
      problem &&
      plan.work.feedback.length > 0 &&
      outputs.size === 0 &&
      task.how === 'continue' &&
      plan.earlier.status === 'done';
    const record: StageRecord = {
      ...carriedOver(state, task, occasion.requestId, plan, spent),
      occasion: plan.occasion,
      previousRun,
      routes,
      model: performance.model ?? plan.earlier.model,
      reviewGate: context.contract.reviewGate,
      outputs: outputHashes(context, plan, performance),
      own: ownHashes(occasion, own),
      ...(untouched
        ? {}
        : { inputs: inputsOf(context), repositories: pins(), ...outcomeOf(context, performance, plan.earlier) }),
    };
    const stored = [...outdated(occasion, plan), ...outputs].map(
      ([path, content]) => [storedPath(state.run, path), content] as const,
    );
    return {
      record,
      changes: new Map([...stored, ...own]),
      problem,
      paid: spent.usage.calls > 0,
      unattended: task.how === 'skip' || { ...workshop.defaults, ...context.settings }.review === 'auto',
    };
  };
  if (task.how === 'skip')
    return attemptOf({ files: new Map(), deleted: [], model: undefined, spent: NOTHING_SPENT, outcome: SKIPPED });
  let stop: (() => void) | undefined;
  const watch = (soFar: () => Performance): void => {
    stop = keepAside(() => attemptOf(soFar()), occasion.keep);
  };
  return attemptOf(await performStage(context, plan.work, workshop, watch).finally(() => stop?.()));
}

/** A stage gets only what its contract names, so a skipped stage can cut it off from the work before that. */
function gapWarnings({ run, stages }: RunState, { pieces, stage }: StageContext): string[] {
  const before = stages.slice(0, run.workspace.stages.indexOf(stage));
  const read = (entry: StageState): boolean =>
    pieces.some(({ path }) => producerOf(run, path) === entry.stage && !path.endsWith(BRIEF));
  const skipped = before.findLast((entry) => !entry.merged && read(entry));
  const lost = skipped && before.slice(0, before.indexOf(skipped)).findLast(({ merged }) => merged);
  if (!lost || read(lost)) return [];
  return [
    `\`${skipped.stage.id}\` was skipped, and the contract does not name the output of \`${lost.stage.id}\`, so this stage saw neither.`,
  ];
}

/** What a fresh start does away with. Files that people added stay. */
function outdated({ state, task: { entry } }: Occasion, { earlier }: Plan): [string, null][] {
  const record = earlier === BLANK_RECORD ? latestOf(entry) : undefined;
  const pauses = record?.pauses.map((_, index) => pausePath(entry.stage, index + 1)) ?? [];
  const inFolder = outputsOf(state.run, record).filter((path) => storedPath(state.run, path) !== path);
  return [...inFolder, ...pauses].map((path) => [path, null]);
}

function changedOutputs({ work }: Plan, { files, deleted }: Performance): Changes {
  const differs = (path: string, content: Content): boolean => {
    const before = work.files.get(path);
    return before === undefined || hashOf(before) !== hashOf(content);
  };
  return new Map<string, Content | null>([
    ...[...work.files.keys(), ...deleted].filter((path) => !files.has(path)).map((path) => [path, null] as const),
    ...[...files].filter(([path, content]) => differs(path, content)),
  ]);
}

/** A file that people added is not the model's until it changes it. */
function outputHashes({ run }: StageContext, plan: Plan, performance: Performance): StageRecord['outputs'] {
  const changed = changedOutputs(plan, performance);
  const models = new Set([...outputsOf(run, plan.earlier), ...changed.keys()]);
  return [...performance.files]
    .filter(([path]) => models.has(path))
    .map(([path, content]) => ({
      path: recordedPath(run, path),
      hash: (changed.has(path) ? undefined : plan.hashes.get(path)) ?? hashOf(content),
    }));
}

/** The runner's own files: the brief with its sources, the pause just answered, and a new pause. */
function ownFiles(
  { state: { run }, task, brief }: Occasion,
  { work, earlier }: Plan,
  { outcome }: Performance,
): Map<string, Content> {
  const answered = earlier.waiting ? work.pauses.slice(-1) : [];
  const paused = !(outcome instanceof Problem) && outcome.kind === 'paused';
  const begun = paused ? [{ path: pausePath(task.entry.stage, work.pauses.length + 1), text: pauseText(outcome) }] : [];
  return new Map([
    ...brief.files,
    ...[...answered, ...begun].map(({ path, text }) => [storedPath(run, path), text] as const),
  ]);
}

function ownHashes({ state: { run }, task }: Occasion, own: Map<string, Content>): StageRecord['own'] {
  const written = [...own].map(([path, content]) => ({
    path: relativePath(run.workspace.path, path),
    hash: hashOf(content),
  }));
  return [...new Map([...(task.entry.proposal?.own ?? []), ...written].map((file) => [file.path, file])).values()];
}
