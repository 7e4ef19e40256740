import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod/mini';
import type { Budget } from '../../../model/budget.js';
import { Dialogue, type TurnRules } from '../../../model/dialogue.js';
import type { Assignment, Model } from '../../../model/model.js';
import { asProblem } from '../../../problem.js';
import type { Draft } from '../../../tools/files/draft.js';
import { ToolError, type Tool } from '../../../tools/tool.js';
import type { AuditResult, Finished, Paused } from '../stage-input.js';
import { audit, judgeTool, unchecked } from './audit.js';
import { runChecks, withoutPrinted } from './checks.js';
import { dryRunCallsFor, dryRunModel } from './dry-run.js';
import { endingsFor, type Ending } from './endings.js';
import { promptFor, repairInstruction } from './stage-prompt.js';
import type { CheckFinding, StageTask } from './stage-task.js';

/** The cost limit ends most long conversations first. */
const MOST_CALLS = 200;
const MOST_REPAIRS = 2;

/** What the model is asked as the stage's author, and what it may do. */
export function instructAuthor(task: StageTask): { assignment: Omit<Assignment, 'budget'>; rules: TurnRules<Ending> } {
  const { context, draft, toolset } = task;
  const beganWithFiles = draft.files.size > 0;
  const { tools } = toolset;
  const endings = endingsFor(task);
  const judging: Tool<unknown>[] = context.contract.audits.length > 0 ? [judgeTool([])] : [];
  return {
    assignment: {
      prompt: promptFor(task, new Date()),
      tools: [...tools, ...endings, ...judging],
      web: toolset.web,
      dryRunCalls: () => dryRunCallsFor(task),
    },
    rules: {
      tools,
      endings,
      mostCalls: MOST_CALLS,
      async withoutCall(summary, interrupted) {
        const report = await endings[0]?.run({ summary });
        // A reply with no call of `finish` counts only if this attempt wrote the files. Older ones do not show that the
        // work is done.
        if (report && !beganWithFiles && !interrupted && draft.files.size > 0) return report;
        throw new ToolError('The files have not been declared whole.');
      },
      async cutOff({ name, input }) {
        if (name === 'write_file') await draft.markCutOff(z.object({ path: z.string() }).safeParse(input).data?.path);
      },
    },
  };
}

/**
 * Has the model write the outputs, then checks them and sends failures back for repair. No failure after the first
 * `finish` can lose the work.
 */
export async function author(task: StageTask, model: Model, budget: Budget): Promise<Finished | Paused> {
  const { files } = task.draft;
  const { rules, ...instructed } = instructAuthor(task);
  const assignment = { ...instructed.assignment, budget };
  const dialogue = new Dialogue(model.open(assignment));
  const sources = (): Finished['sources'] =>
    dialogue.webSources([...files.values()].filter((content) => typeof content === 'string').join('\n'));

  let report = await dialogue.until(rules);
  if (report.kind === 'paused') return { ...report, sources: sources() };

  let { findings, warnings } = await examine(task, model, assignment);
  let repairs = 0;
  const repairing: TurnRules<Ending> = {
    ...rules,
    endings: rules.endings.filter(({ name }) => name !== 'pause'),
    // A reply in prose about the findings must not become the summary of the work, so a repair has to end with
    // `finish`.
    withoutCall: (text) => rules.withoutCall(text, true),
  };
  while (repairs < MOST_REPAIRS && findings.some(failed)) {
    const finished = snapshot(task.draft);
    dialogue.object(repairInstruction(task, findings.filter(failed)));
    try {
      const repaired = await dialogue.until(repairing);
      if (repaired.kind === 'finished') report = repaired;
    } catch (error) {
      finished.restore();
      // Only the cause is told. A cure is meant for a stage that stopped, and this stage goes on.
      warnings.push(`The failed checks could not be repaired. ${asProblem(error).message}`);
    }
    if (finished.holds()) break;
    repairs++;
    ({ findings, warnings } = await examine(task, model, assignment));
  }
  return {
    ...report,
    warnings: [...warnings, ...report.warnings],
    audit: findings.map(withoutPrinted),
    repairs,
    sources: sources(),
  };
}

async function examine(
  task: StageTask,
  model: Model,
  assignment: Assignment,
): Promise<{ findings: CheckFinding[]; warnings: string[] }> {
  const warnings: string[] = [];
  const orUnchecked = (checks: string[], what: string) => (error: unknown) => {
    warnings.push(`${what} could not run, so nothing has checked these files that way. ${asProblem(error).message}`);
    return unchecked(checks, `${what} could not run.`);
  };
  const { audits } = task.context.contract;
  const commands = await runChecks(task).catch(orUnchecked(task.settings.checks ?? [], 'The `checks` commands'));
  const judged =
    audits.length === 0 || model === dryRunModel
      ? unchecked(audits, 'A dry run judges nothing.')
      : await audit(task, model, assignment, commands).catch(orUnchecked(audits, 'The audit'));
  return { findings: [...judged, ...commands], warnings };
}

function failed({ result }: AuditResult): boolean {
  return result === 'failed';
}

function snapshot({ files, deleted }: Draft): { holds(): boolean; restore(): void } {
  const [kept, gone] = [new Map(files), new Set(deleted)];
  return {
    holds: () => isDeepStrictEqual([files, deleted], [kept, gone]),
    restore() {
      files.clear();
      deleted.clear();
      for (const [path, content] of kept) files.set(path, content);
      for (const path of gone) deleted.add(path);
    },
  };
}
