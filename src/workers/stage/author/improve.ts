// What follows the author's first `finish`: the `checks` commands, its looks at what they render, the audit and repairs.
import { isDeepStrictEqual } from 'node:util';
import { union } from 'es-toolkit/array';
import type { Dialogue, TurnRules } from '../../../model/dialogue.js';
import type { Assignment, Model, PromptPart } from '../../../model/model.js';
import { asProblem } from '../../../problem.js';
import type { AuditResult, Finished } from '../stage-input.js';
import { audit, unchecked } from './audit.js';
import { runChecks, withoutPrinted } from './checks.js';
import { dryRunModel } from './dry-run.js';
import type { Ending } from './endings.js';
import { NO_PICTURES } from './gallery.js';
import type { Looks } from './looks.js';
import { snapshot, type DraftSnapshot } from './draft-snapshot.js';
import { promptFor, repairInstruction } from './stage-prompt.js';
import type { CheckFinding, StageTask } from './stage-task.js';

const MOST_REPAIRS = 2;
const NOT_AUDITED = 'A `checks` command failed, so this check was not made.';
const TAKEN_BACK = "The model's last changes made a `checks` command fail, so they were taken back.";

type HandedIn = Extract<Ending, { kind: 'finished' }>;

interface Authoring {
  task: StageTask;
  model: Model;
  assignment: Assignment;
  dialogue: Dialogue;
  rules: TurnRules<Ending>;
  looks: Looks;
}

/** The files at one `finish`, and what is known of them. */
interface WorkVersion {
  report: HandedIn;
  files: DraftSnapshot;
  commands: CheckFinding[];
  /** Undefined until the audit. */
  judged?: AuditResult[];
  warnings: string[];
}

/** Work is looked at only once its commands pass, and audited only once its author has nothing more to mend. */
export async function improve(first: HandedIn, authoring: Authoring): Promise<Omit<Finished, 'sources'>> {
  const { task, model, assignment, dialogue, looks } = authoring;
  // A stage that leaves itself out has nothing to check.
  if (first.isPassed) return { ...first, audit: [], repairs: 0 };
  let work = await checked(first, task);
  let lastPassing: WorkVersion | undefined;
  let repairs = 0;
  for (;;) {
    if (!work.commands.some(failed)) {
      lastPassing = work;
      const pictures = await looks.next(dialogue, model, assignment.budget);
      if (pictures) {
        work = await look(work, pictures, authoring);
        continue;
      }
      await judge(work, authoring);
    }
    const failures = [...(work.judged ?? []), ...work.commands].filter(failed);
    if (failures.length === 0 || repairs === MOST_REPAIRS) break;
    const report = await repair(work, failures, authoring);
    if (work.files.holds()) {
      work.report = report;
      break;
    }
    repairs++;
    work = await checked(report, task);
  }
  if (lastPassing && lastPassing !== work) work = await takeBack(work, lastPassing, authoring);
  const { report, commands, judged = unchecked(task.context.contract.audits, NOT_AUDITED) } = work;
  return {
    ...report,
    warnings: [...work.warnings, ...looks.warnings(), ...report.warnings],
    audit: [...judged, ...commands].map(withoutPrinted),
    repairs,
  };
}

async function checked(report: HandedIn, task: StageTask): Promise<WorkVersion> {
  const warnings: string[] = [];
  const commands = await runChecks(task).catch(
    orUnchecked(task.settings.checks ?? [], 'The `checks` commands', warnings),
  );
  return { report, files: snapshot(task.draft), commands, warnings };
}

async function look(work: WorkVersion, pictures: PromptPart[], authoring: Authoring): Promise<WorkVersion> {
  const { task, model, assignment, dialogue, looks } = authoring;
  dialogue.show(pictures);
  try {
    const again = await finishAgain(work, authoring);
    if (!work.files.holds()) return await checked(again, task);
    return { ...work, report: confirmed(work.report, again) };
  } catch (error) {
    work.files.restore();
    looks.giveUp(asProblem(error).message);
    dialogue.startOver(model.open({ ...assignment, prompt: promptFor(task, new Date(), NO_PICTURES) }));
    return work;
  }
}

/** A `finish` that changed no file keeps the earlier summary, unless what the model saw has changed its verdict. */
function confirmed(earlier: HandedIn, again: HandedIn): HandedIn {
  const isOverturned =
    again.verdict !== earlier.verdict || (again.next && !isDeepStrictEqual(again.next, earlier.next));
  return { ...(isOverturned ? again : earlier), warnings: union(earlier.warnings, again.warnings) };
}

async function repair(work: WorkVersion, failures: CheckFinding[], authoring: Authoring): Promise<HandedIn> {
  const { task, dialogue, looks } = authoring;
  dialogue.object(repairInstruction(task, failures));
  dialogue.show(await looks.withRepair(dialogue));
  try {
    return await finishAgain(work, authoring);
  } catch (error) {
    work.files.restore();
    // Only the cause is told. A cure is meant for a stage that stopped, and this stage goes on.
    work.warnings.push(`The failed checks could not be repaired. ${asProblem(error).message}`);
    return work.report;
  }
}

async function takeBack(broken: WorkVersion, passing: WorkVersion, authoring: Authoring): Promise<WorkVersion> {
  passing.files.restore();
  authoring.task.draft.renders.forget('checks');
  passing.warnings.push(TAKEN_BACK, ...broken.warnings);
  if (!passing.judged) await judge(passing, authoring);
  return passing;
}

async function finishAgain(work: WorkVersion, { dialogue, rules }: Authoring): Promise<HandedIn> {
  const ending = await dialogue.until({
    ...rules,
    endings: rules.endings.filter(({ name }) => name !== 'pause'),
  });
  return ending.kind === 'finished' ? ending : work.report;
}

async function judge(work: WorkVersion, { task, model, assignment, looks }: Authoring): Promise<void> {
  const { audits } = task.context.contract;
  work.judged =
    audits.length === 0 || model === dryRunModel
      ? unchecked(audits, 'A dry run judges nothing.')
      : await audit(task, model, assignment, work.commands, await looks.forAudit()).catch(
          orUnchecked(audits, 'The audit', work.warnings),
        );
}

function orUnchecked(checks: string[], what: string, warnings: string[]): (error: unknown) => AuditResult[] {
  return (error) => {
    warnings.push(`${what} could not run, so nothing has checked these files that way. ${asProblem(error).message}`);
    return unchecked(checks, `${what} could not run.`);
  };
}

function failed({ result }: AuditResult): boolean {
  return result === 'failed';
}
