import { advice } from '../../advice.js';
import type { StageContext } from '../../context/build-context.js';
import { STANDING } from '../../context/resolve/standing-files.js';
import { Budget } from '../../model/budget.js';
import { classAsSpelled } from '../../policy/changes.js';
import { asProblem, Problem } from '../../problem.js';
import type { Draft } from '../../tools/files/draft.js';
import { unmakeable } from '../../tools/needs/file-needs.js';
import { readRules, type PermissionRules } from '../../tools/permissions/permission-rules.js';
import { openToolset } from '../../tools/toolset.js';
import type { Runtime } from '../runtime.js';
import { author } from './author/author.js';
import { performCommands } from './author/checks.js';
import { dryRunModel } from './author/dry-run.js';
import type { StageTask } from './author/stage-task.js';
import { undoneEdits } from './author/undone-edits.js';
import { documentsForTools, fitMedia } from './fit-media.js';
import { accessWarnings } from './runner-pauses.js';
import type { Finished, Paused, StageInput, StageResult } from './stage-input.js';
import { watchForNewFiles } from './watch-files.js';

/**
 * Makes one attempt at a stage. Throws a Problem if the attempt cannot begin. After that, a Problem is returned as the
 * outcome, beside the work so far. From time to time `keep` is given the work so far. An item of a list
 * comes with its budget.
 */
export async function performStage(
  loaded: StageContext,
  asked: StageInput,
  runtime: Runtime,
  keep?: (soFar: StageResult) => void,
  given?: Budget,
): Promise<StageResult> {
  const { defaults, dryRun, progress } = runtime;
  const settings = { ...defaults, ...loaded.settings };
  const needsModel = !asked.commandsOnly && !settings.run?.length;
  const rules = await readRules({ ...loaded, settings });
  const { context, input, afterDenials } = needsModel
    ? await fitMedia(loaded, asked, rules, runtime)
    : { context: loaded, input: asked, afterDenials: () => [] };
  const model = dryRun ? dryRunModel : needsModel ? runtime.chooseModel(settings) : undefined;
  const budget =
    given ??
    new Budget(model?.name ?? '', {
      defaults,
      settings: context.settings,
      runSpent: input.runSpent,
      progress,
    });

  const removed = input.edits.flatMap(({ path, after }) => (after === undefined ? path : []));
  const pieces = [...context.pieces, ...documentsForTools(input)];
  const toolset = await openToolset({ ...context, settings, pieces }, runtime, input.files, removed);
  const { draft } = toolset;
  if (input.item) keepToOwnFolder(draft);
  const task = { context, input, settings, draft, toolset };
  const made = (): Pick<StageResult, 'added' | 'model' | 'spent' | 'modes' | 'reached'> => ({
    modes: draft.modes,
    reached: toolset.reached(),
    added: model ? toolset.pieces : [],
    model: model?.name,
    spent: budget.spent,
  });
  const stopWatching = keep && watchForNewFiles(() => ({ ...writtenSoFar(task), ...made() }), keep);
  try {
    const omissions = [...(rules.unheeded ?? []), ...afterDenials()];
    if (omissions.length > 0) await runtime.tell?.(omissions);
    if (model && model !== dryRunModel) refuseWhatNothingCanMake(task, rules);
    const outcome = await (model && !input.commandsOnly ? author(task, model, budget) : performCommands(task))
      .then((ended) => ({ ...ended, warnings: [...omissions, ...warningsOf(task, ended), ...budget.notes()] }))
      .then((ended) => toolset.withoutSecrets?.(ended) ?? ended)
      .catch((error: unknown) => asOutcome(asProblem(error), task));
    return { files: draft.files, deleted: [...draft.deleted], outcome, ...made() };
  } finally {
    // A failure to tidy up must not cost the work.
    await toolset
      .close()
      .finally(stopWatching)
      .catch((error: unknown) => {
        runtime.say(`The stage's tools did not close. ${asProblem(error).message}`);
      });
  }
}

/** Items are at work side by side, so none may change a file that another could. */
function keepToOwnFolder(draft: Draft): void {
  const { run, stage, write } = draft.limits;
  const allows = (path: string): boolean => classAsSpelled(path, run, stage) === 'stage' && write.allows(path);
  draft.limits = { ...draft.limits, write: { ...write, allows } };
}

/** Leaves out new binary files, which shell commands can make again at no cost. */
function writtenSoFar({ input, draft }: StageTask): Pick<StageResult, 'files' | 'deleted' | 'outcome'> {
  const texts = [...draft.files].filter(([, content]) => typeof content === 'string');
  const outcome = new Problem('The job ended before the stage did.', 'Try again.');
  return { files: new Map([...input.files, ...texts]), deleted: [], outcome };
}

function refuseWhatNothingCanMake({ context, settings, draft }: StageTask, rules: PermissionRules): void {
  const refusal = unmakeable({ ...context, settings }, rules, draft.unwritten());
  if (refusal) throw new Problem(refusal.message, refusal.cure);
}

function warningsOf({ context, input, draft, toolset }: StageTask, { warnings }: Finished | Paused): string[] {
  const undone = undoneEdits(input, draft.files).map(
    ({ path, what }) =>
      `A person's edit to \`${draft.shown(path)}\` was changed or undone: ${what}. Check that this was wanted.`,
  );
  const { pieces, run } = context;
  const { opened } = toolset.reached();
  const outgrown = pieces
    .filter(
      ({ path, note, status }) =>
        note === STANDING && draft.files.has(path) && (status === 'loaded' || opened.has(path)),
    )
    .map(
      ({ path }) =>
        `The next run will start from the old \`${draft.shown(path)}\` again, as this run's goes in \`output/${run.id}/\`. To carry it on, name it in the Inputs as that of the "previous run".`,
    );
  return [...new Set([...undone, ...outgrown, ...warnings, ...toolset.warnings])];
}

/**
 * Hides secrets, and puts the warnings in the cure. A stage that fails has no proposal to show them, and a tool or a
 * level of access that it lacked may be why it failed.
 */
function asOutcome(problem: Problem, { context, toolset }: StageTask): Problem {
  const warnings = new Set([...accessWarnings(context), ...toolset.warnings]);
  if (warnings.size === 0 && !toolset.withoutSecrets) return problem;
  const told = { message: problem.message, cure: advice`${problem.cure}${['', ...warnings].join(' ')}` };
  const { message, cure } = toolset.withoutSecrets?.(told) ?? told;
  return new Problem(message, cure, problem);
}
