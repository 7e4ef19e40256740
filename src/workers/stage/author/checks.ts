// Runs the contract's `checks` and `run` commands, and turns their results into findings.
import { Problem } from '../../../problem.js';
import { RUNNER_FEEDBACK } from '../../../run/feedback.js';
import type { CommandResult } from '../../../tools/toolset-interface.js';
import { codeList } from '../../../wording.js';
import type { AuditResult, Finished } from '../stage-input.js';
import { unchecked } from './audit.js';
import { render } from './rendering.js';
import { awaitingReply, type CheckFinding, type StageTask } from './stage-task.js';

/** How much of the end of a shell command's output the model and the proposal get. Errors are at the end. */
const LONGEST = { author: 6000, reviewer: 450 };

export function withoutPrinted({ check, result, evidence }: CheckFinding): AuditResult {
  return { check, result, evidence };
}

/** The `checks` commands may make outputs, so an output is called missing only after they have run. */
export async function runChecks(task: StageTask): Promise<CheckFinding[]> {
  const { settings, draft } = task;
  if (!settings.checks?.length) return [];
  const findings = (await render('checks', task)).map(findingOf);
  const missing = draft.missing();
  if (missing.length === 0) return findings;
  return [
    ...findings,
    { check: 'Every output is there', result: 'failed', evidence: `Missing: ${codeList(missing)}.` },
  ];
}

/** Performs a stage without a model: one that has `run`, or one whose shell commands run again on people's edits. */
export async function performCommands(task: StageTask): Promise<Finished> {
  const { context, input, settings, draft } = task;
  const results = settings.run?.length ? await render('run', task) : [];
  const failed = results.find(({ passed }) => passed === false);
  if (failed) {
    throw new Problem(
      `The command \`${failed.command}\` failed. It printed: ${tail(failed.output, 1500) || '(nothing)'}`,
      "Mend the command in the stage's `run` setting, or the files that it works on.",
    );
  }
  const commands = await runChecks(task);
  const missing = draft.missing();
  if (missing.length > 0 && results.length > 0 && commands.length === 0) {
    throw new Problem(
      `The stage's commands ended without making ${codeList(missing)}.`,
      "Make the `run` setting and the contract's Outputs agree.",
    );
  }
  const ran = [...results.map(({ command }) => command), ...(settings.checks ?? [])];
  const unread =
    'This stage runs commands and has no model, so nothing read the feedback. Edit its inputs or commands.';
  return {
    kind: 'finished',
    summary: ran.length > 0 ? `Ran ${codeList(ran)}, with no model.` : 'This stage has no commands to run again.',
    decisions: [],
    warnings: input.feedback.some(({ id }) => id !== RUNNER_FEEDBACK) ? [unread] : [],
    sources: [],
    audit: [
      ...unchecked(context.contract.audits, 'Only commands ran, so no model judged this.'),
      ...commands.map(withoutPrinted),
    ],
    repairs: 0,
    replies: awaitingReply(input).map(({ id }) => ({ id, text: unread })),
  };
}

function findingOf({ command, passed, output }: CommandResult): CheckFinding {
  if (passed === undefined) return { check: command, result: 'not checkable', evidence: output || 'It was not run.' };
  const evidence = tail(output, LONGEST.reviewer) || 'It printed nothing.';
  return { check: command, result: passed ? 'passed' : 'failed', evidence, printed: tail(output, LONGEST.author) };
}

function tail(output: string, length: number): string {
  const text = output.trim();
  return text.length > length ? `…${text.slice(-length)}` : text;
}
