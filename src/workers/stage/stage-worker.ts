// The worker for a stage: reads the stage's context, makes one attempt, and writes the record of that attempt.

import type { StageContext } from '../../context/build-context.js';
import { omissionsIn } from '../../context/omissions.js';
import type { Files } from '../../files/files.js';
import { modesIn } from '../../files/modes.js';
import { asIn, withChanges } from '../../files/overlay.js';
import type { AccessGrant } from '../../policy/access.js';
import { ifProblem, Problem } from '../../problem.js';
import { continues, type Attempt } from '../../run/attempt.js';
import { BLANK_RECORD, type StageRecord } from '../../run/record.js';
import { inputsOf } from '../../run/recorded-inputs.js';
import { changedRepositories } from '../../run/repositories/recorded-changes.js';
import { hasManifest } from '../../run/repositories/standing-changes.js';
import { latestOf, type RunState, type StageState } from '../../run/run-state.js';
import { contextOf, filesAfterMerge } from '../../run/stage-files.js';
import { routesOf } from '../../run/verdicts.js';
import { Refusal } from '../../workspace/finding.js';
import { namesNoModel } from '../../workspace/no-model.js';
import { BRIEF, producerOf, storedPath } from '../../workspace/run-folders.js';
import type { Settings } from '../../workspace/settings.js';
import { withoutWithheldCaveats } from '../../tools/files/withheld-inputs.js';
import type { Runtime } from '../runtime.js';
import type { Work, Worker } from '../worker.js';
import { clearsConflict } from './recording/conflicts.js';
import { performStage } from './perform-stage.js';
import { planAttempt, type AttemptPlan } from './plan-attempt.js';
import { beforeRun, editedEarlier, editedOnBranch, reachedBy, withChanged } from './recording/beyond-contract.js';
import { keptPictures } from './recording/kept-pictures.js';
import { carriedOver, outcomeOf } from './recording/record-fields.js';
import {
  changedOutputs,
  filesElsewhere,
  folderFiles,
  outputHashes,
  ownHashes,
  pauseFiles,
} from './recording/written-files.js';
import { reviewCheck } from './review-check.js';
import { askForAccess, explainedRequest, holdRun, withoutWork } from './runner-pauses.js';
import type { StageResult } from './stage-input.js';
import { asWork, type AttemptInput, type StageChanges, type StageOutcome } from './stage-work.js';

/** `holding` gives the reasons, if any, for which the run is to wait for a person before it begins. */
export async function stageWorker(
  input: AttemptInput,
  grant: AccessGrant,
  holding: Promise<string[]>,
): Promise<Worker<StageOutcome>> {
  const { state, attempt, brief } = input;
  const { run } = state;
  const { entry, skips } = attempt;
  const view = await filesAfterMerge(state, entry);
  const briefed = withChanges(view, brief.files);
  const read = (files: Files, preview = false, isAfresh = false): ReturnType<typeof contextOf> =>
    contextOf(state, entry, {
      view: files,
      brief: brief.piece,
      grant,
      skips,
      preview,
      reason: attempt.reason,
      isAfresh,
    });
  // The level that a stage asks for may be just what would lift a refusal.
  const orAsking = async (error: unknown): ReturnType<typeof contextOf> => {
    const shown = error instanceof Refusal ? await read(briefed, true) : undefined;
    if (shown && askForAccess(shown.context, latestOf(entry) ?? BLANK_RECORD)) return shown;
    throw error;
  };
  const [found, reasons] = await Promise.all([read(briefed).catch(orAsking), holding]);
  const inRun = (named: StageContext): StageContext => ({
    ...named,
    beforeRun: () => beforeRun(state),
    editedOnBranch: () => editedOnBranch(state, entry),
    editedEarlier: () => editedEarlier(state, named),
    isUnversioned: state.isUnversioned,
    warnings: [...brief.warnings, ...named.warnings, ...gapWarnings(state, named)],
  });
  const { list } = found.context;
  // The runner's own pauses are for the whole stage, so they come before its items.
  const mustAsk = askForAccess(found.context, (attempt.reason !== 'redo' && latestOf(entry)) || BLANK_RECORD);
  if (list && reasons.length === 0 && !mustAsk && attempt.reason !== 'hand in') {
    const origins = (): Pick<StageRecord, 'previousRun' | 'repositories'> => ({
      previousRun: found.previousRun,
      repositories: found.pins(),
    });
    return (await import('./items/items-worker.js')).itemsWorker(input, {
      context: inRun(found.context),
      list,
      view,
      origins,
    });
  }
  const routes = routesOf(found.context);
  const across = (await hasManifest(state))
    ? await (await import('./repositories/across-repositories.js')).acrossRepositories(input)
    : undefined;
  const plan = await (across?.plan(briefed, found.context) ?? planAttempt(state, attempt, briefed, found.context));
  // A fresh start must not build on what the last attempt did to the rest of the repository.
  const undone = await asIn(state.base, plan.isAfresh ? filesElsewhere(run, entry.stage, entry.proposed) : []);
  const catchesUp = plan.isAfresh && (await clearsConflict(state, entry, [...undone.keys()]));
  const modes = await modesIn(state.base, [...undone.keys()]);
  const readsAgain = undone.size > 0 || (plan.isAfresh && changedRepositories(latestOf(entry)).length > 0);
  const {
    context: named,
    previousRun,
    pins,
  } = readsAgain ? await read(withChanges(briefed, undone), false, true) : found;
  let context = {
    ...inRun(named),
    pieces: [...named.pieces.filter(({ path }) => !plan.pieces.some((piece) => piece.path === path)), ...plan.pieces],
  };

  function changesOf(result: StageResult, inputs = inputsOf(context, result.added)): StageChanges {
    const { changes, record: carried, untouched } = filesAndRecord(input, plan, result);
    const ending = {
      inputs,
      repositories: pins(),
      pictures: keptPictures(context, result),
      ...reachedBy(context, result, plan.earlier),
      ...outcomeOf(context, result, { ...plan.earlier, next: carried.next, skips: carried.skips }),
    };
    const { reviewGate } = context.contract;
    const record = {
      ...carried,
      previousRun,
      routes,
      reviewGate,
      task: undefined,
      ...(!list && { forEach: undefined, items: [] }),
      ...(!untouched && ending),
    };
    return {
      record,
      view,
      verb: verbFor(attempt, record),
      changes: new Map([...undone, ...changes]),
      modes: new Map([...modes, ...[...result.modes].map(([path, mode]) => [storedPath(run, path), mode] as const)]),
      undone: [...undone.keys()],
      catchesUp,
      problem: result.outcome instanceof Problem ? result.outcome : undefined,
    };
  }

  const workOf = async (made: StageChanges): Promise<Work<StageOutcome>> =>
    asWork(state, entry, (await across?.setApart(made, plan)) ?? made);

  return async (runtime, keep) => {
    const settings = { ...runtime.defaults, ...context.settings };
    const isHandedIn = attempt.reason === 'hand in';
    const isByHand = isHandedIn || (await goesToPerson(settings, runtime));
    // A person needs no access, but the stage's commands may.
    const mayAsk = !isHandedIn && (!isByHand || Boolean(settings.checks?.length));
    const pause = holdRun(reasons) ?? (mayAsk ? await explainedRequest(context, plan.earlier) : undefined);
    if (pause) return workOf(changesOf(withoutWork(pause, plan.input), plan.earlier.inputs));
    if (isByHand) {
      context = (await across?.byHand(context)) ?? context;
      const byHand = { context, plan, settings, changesOf };
      const made = isHandedIn
        ? await (await import('./by-hand/hand-in.js')).handIn(input, byHand, runtime)
        : await (await import('./by-hand/hand-over.js')).handOver(byHand);
      return workOf(made);
    }

    context = (await across?.ready(context, plan)) ?? context;
    const omissions = [
      ...(brief.caveats ?? []),
      ...omissionsIn(await withoutWithheldCaveats(context), plan.input.warnings),
    ];
    if (omissions.length > 0) await runtime.tell?.(omissions);
    const result = await performStage(context, plan.input, runtime, (soFar) => {
      workOf(changesOf(soFar)).then(keep, () => undefined);
    });
    const made = changesOf(result);
    // A failed attempt is saved only if it was paid for, so that the next attempt has its finished files and its cost.
    if (made.problem && result.spent.usage.calls === 0) throw made.problem;
    // The work is paid for, so it is saved even if the base branch cannot be read just now.
    made.record = await withChanged(made.record, context, result, entry).catch(() => made.record);
    return workOf({ ...made, mayMergeUnseen: reviewCheck(input, context, runtime.defaults, made) });
  };
}

/** Whoever runs with no model also gets a stage whose front matter names one, if they have no way to call that. */
async function goesToPerson(settings: Settings, runtime: Runtime): Promise<boolean> {
  if (runtime.dryRun || settings.run?.length) return false;
  if (namesNoModel(settings) || !namesNoModel(runtime.defaults)) return namesNoModel(settings);
  return Promise.resolve(settings)
    .then(runtime.chooseModel)
    .then(() => false, ifProblem(true));
}

/** `untouched` means that a revision failed before it changed anything, so the stage stays as finished as it was. */
function filesAndRecord(
  input: AttemptInput,
  plan: AttemptPlan,
  result: StageResult,
): Pick<StageChanges, 'changes' | 'record'> & { untouched: boolean } {
  const { state, attempt, brief } = input;
  const { run } = state;
  const { stage } = attempt.entry;
  const { earlier } = plan;
  const { feedback } = plan.input;
  const outputs = changedOutputs(plan, result);
  const own = new Map([...brief.files, ...pauseFiles(run, stage, plan, result)]);
  const outdated = plan.isAfresh ? folderFiles(run, stage, latestOf(attempt.entry)) : [];
  const isRevision = attempt.reason === 'revise' && earlier.status === 'done' && feedback.length > 0;
  return {
    changes: new Map([
      ...outdated.map((path) => [path, null] as const),
      ...[...outputs].map(([path, content]) => [storedPath(run, path), content] as const),
      ...own,
    ]),
    record: {
      ...carriedOver(input, earlier, result.spent),
      occasion: plan.whyAgain,
      model: result.model ?? earlier.model,
      pending: feedback.filter(({ answered }) => !answered),
      outputs: outputHashes(run, plan, result),
      own: ownHashes(run, plan.own, own),
    },
    untouched: isRevision && result.outcome instanceof Problem && outputs.size === 0,
  };
}

function verbFor(attempt: Attempt, { status, pending }: StageRecord): string {
  if (status === 'paused') return 'Pause';
  if (status === 'failed' || pending.length > 0) return 'Keep unfinished work on';
  if (attempt.reason === 'revise' && attempt.feedback.length > 0) return 'Revise';
  return attempt.reason === 'first' || continues(attempt) ? 'Write' : 'Redo';
}

/** With `contract` access a stage gets only its named inputs, so a skip can cut it off from all earlier work. */
function gapWarnings({ run, stages }: RunState, { pieces, stage, access }: StageContext): string[] {
  if (access !== 'contract') return [];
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
