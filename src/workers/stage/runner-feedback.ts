// What the runner itself says when a stage is written again: to the model as feedback, and to people in the proposal.
import { advice } from '../../advice.js';
import { refusal } from '../../problem.js';
import { RUNNER_FEEDBACK, type Feedback } from '../../run/feedback.js';
import type { StageRecord } from '../../run/record.js';
import type { StageState } from '../../run/run-state.js';
import { codeList } from '../../wording.js';

export function whyWrittenAgain(sender: StageState | undefined, changed: string[], revised: boolean): string {
  if (sender)
    return `\`${sender.stage.id}\` sent this back${sender.merged?.verdict ? `, with the verdict ${sender.merged.verdict}` : ''}. ${sender.merged?.next?.why ?? ''}`.trim();
  return `This stage was ${revised ? 'revised' : 'written afresh'}, ${changed.length > 0 ? `after ${codeList(changed)} changed` : 'as was asked'}.`;
}

export function verdictNote({ stage, merged }: StageState): Feedback {
  const { verdict, next } = merged ?? {};
  const why = verdict ? ` with the verdict ${verdict}` : next?.why ? `, saying: "${next.why}"` : '';
  const text = `The stage ${stage.id} sent this work back${why}. Mend what its review finds.`;
  return { id: RUNNER_FEEDBACK, text };
}

export function updateNote(paths: string[]): Feedback {
  const text =
    `These inputs have changed since the files were written: ${codeList(paths) || 'none'}. ` +
    'Change only what no longer agrees with the inputs as they are now. If all still agrees, change nothing.';
  return { id: RUNNER_FEEDBACK, text };
}

export function failedChecksNote({ audit }: StageRecord): Feedback {
  const failed = audit.filter(({ result }) => result === 'failed');
  if (failed.length > 0) {
    return {
      id: RUNNER_FEEDBACK,
      text: `Mend these failed checks:\n${failed.map(({ check, evidence }) => `- ${check}: ${evidence}`).join('\n')}`,
    };
  }
  throw refusal('A revision was asked for, but nobody has said what to change.', advice`${{ command: 'revise' }}.`);
}
