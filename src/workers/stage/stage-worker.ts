import type { StageContext } from '../../context/build-context.js';
import type { Changes, Host } from '../../engine/host.js';
import { modesIn } from '../../engine/proposal/commit-work.js';
import { keepAside } from '../../engine/proposal/keep.js';
import type { Files } from '../../files/files.js';
import { asIn, withChanges } from '../../files/overlay.js';
import type { AccessGrant } from '../../policy/access.js';
import type { Matcher } from '../../policy/limits.js';
import { Problem } from '../../problem.js';
import type { Attempt } from '../../run/attempt.js';
import { BLANK_RECORD, type StageRecord } from '../../run/record.js';
import type { Brief } from '../../run/run-brief.js';
import { latestOf, type RunState, type StageState } from '../../run/run-state.js';
import { contextOf } from '../../run/stage-files.js';
import { routesOf } from '../../run/verdicts.js';
import { BRIEF, contractPath, producerOf, storedPath } from '../../workspace/run-folders.js';
import { performStage } from './perform-stage.js';
import { planWork, type AttemptPlan } from './plan-attempt.js';
import { beforeRun, editedOnBranch, reachedBy, withChanged } from './recording/beyond-contract.js';
import { carriedOver } from './recording/carry-over.js';
import { inputsOf, outcomeOf } from './recording/record-fields.js';
import {
  changedOutputs,
  filesElsewhere,
  folderFiles,
  outputHashes,
  ownHashes,
  pauseFiles,
} from './recording/written-files.js';
import type { Runtime, StageResult } from './stage-input.js';

export interface StageWork {
  record: StageRecord;
  /** All but the record. */
  changes: Changes;
  /** The files that it made executable, or no longer so. */
  modes?: ReadonlyMap<string, boolean>;
  /** The files that were put back as on the base before it began. */
  undone?: string[];
  /** Whether the contract declares a stored file. */
  isDeclared: Matcher;
  /** Undefined if it finished or paused. */
  problem: Problem | undefined;
  paid: boolean;
  /** The settings on the base branch let it be merged with no review. */
  unattended: boolean;
}

export interface AttemptInput {
  state: RunState;
  task: Attempt;
  view: Files;
  brief: Brief;
  requestId: string | undefined;
  grant: AccessGrant;
}

/** Makes the attempt, and saves nothing. `keep` is given it from time to time, as it would be if it failed then. */
export type Prepared = (runtime: Runtime, keep: (soFar: StageWork) => void) => Promise<StageWork>;

/** Reads all that a task needs, which costs no money. */
export async function prepareAttempt(host: Host, occasion: AttemptInput): Promise<Prepared> {
  const { state, task, brief, grant } = occasion;
  const view = withChanges(occasion.view, brief.files);
  const read = (files: Files): ReturnType<typeof contextOf> =>
    contextOf(state, task.entry, { view: files, brief: brief.piece, grant, skips: task.skips });
  const found = await read(view);
  const routes = routesOf(found.context);
  const plan = await planWork(host, state, task, view, found.context);
  // A fresh start must not build on what the last attempt did to the rest of the repository.
  const undone = await asIn(
    state.base,
    plan.earlier === BLANK_RECORD ? filesElsewhere(state.run, task.entry.stage, task.entry.proposed) : [],
  );
  const modes = await modesIn(state.base, [...undone.keys()]);
  const { context: named, previousRun, pins } = undone.size > 0 ? await read(withChanges(view, undone)) : found;
  const context = {
    ...named,
    beforeRun: () => beforeRun(state, host.recall),
    editedOnBranch: () => editedOnBranch(state, task.entry),
    isUnversioned: host.isUnversioned,
    pieces: [...named.pieces.filter(({ path }) => !plan.pieces.some((piece) => piece.path === path)), ...plan.pieces],
    warnings: [...brief.warnings, ...named.warnings, ...gapWarnings(state, named)],
  };

  return async (runtime, keep) => {
    const attemptOf = (performance: StageResult): StageWork => {
      const { changes, record, untouched } = resultOf(occasion, plan, performance);
      const { outcome, spent, added } = performance;
      const told = {
        inputs: inputsOf(context, added),
        repositories: pins(),
        ...reachedBy(context, performance, plan.earlier),
        ...outcomeOf(context, performance, plan.earlier),
      };
      return {
        record: { ...record, previousRun, routes, reviewGate: context.contract.reviewGate, ...(!untouched && told) },
        changes: new Map([...undone, ...changes]),
        modes: new Map([
          ...modes,
          ...[...performance.modes].map(([path, mode]) => [storedPath(state.run, path), mode] as const),
        ]),
        undone: [...undone.keys()],
        isDeclared: (path) => context.targets.some(({ matcher }) => matcher.test(contractPath(state.run, path))),
        problem: outcome instanceof Problem ? outcome : undefined,
        paid: spent.usage.calls > 0,
        unattended: { ...runtime.defaults, ...context.settings }.review === 'auto',
      };
    };
    let stop: (() => void) | undefined;
    const watch = (soFar: () => StageResult): void => {
      stop = keepAside(() => attemptOf(soFar()), keep);
    };
    const performance = await performStage(context, plan.work, runtime, watch).finally(() => stop?.());
    const attempt = attemptOf(performance);
    // The work is paid for, so it is saved also if the base cannot be read just now.
    const record = await withChanged(attempt.record, context, performance, task.entry).catch(() => attempt.record);
    return { ...attempt, record };
  };
}

/** `untouched` is a revision that failed before it changed anything, which leaves the stage as finished as it was. */
function resultOf(
  occasion: AttemptInput,
  plan: AttemptPlan,
  performance: StageResult,
): Pick<StageWork, 'changes' | 'record'> & { untouched: boolean } {
  const { state, task, brief } = occasion;
  const { run } = state;
  const { stage, proposed } = task.entry;
  const { earlier, work } = plan;
  const outputs = changedOutputs(plan, performance);
  const own = new Map([...brief.files, ...pauseFiles(run, stage, plan, performance)]);
  const outdated = earlier === BLANK_RECORD ? folderFiles(run, stage, latestOf(task.entry)) : [];
  const revision = task.how === 'continue' && earlier.status === 'done' && work.feedback.length > 0;
  return {
    changes: new Map([
      ...outdated.map((path) => [path, null] as const),
      ...[...outputs].map(([path, content]) => [storedPath(run, path), content] as const),
      ...own,
    ]),
    record: {
      ...carriedOver(occasion, earlier, performance.spent),
      occasion: plan.occasion,
      model: performance.model ?? earlier.model,
      pending: work.feedback.filter(({ answered }) => !answered),
      outputs: outputHashes(run, plan, performance),
      own: ownHashes(run, proposed, own),
    },
    untouched: revision && performance.outcome instanceof Problem && outputs.size === 0,
  };
}

/** With `contract` access a stage gets only what its contract names, so a skipped stage can cut it off from the work before that. */
function gapWarnings({ run, stages }: RunState, { pieces, stage, access }: StageContext): string[] {
  if (access === 'repository') return [];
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
