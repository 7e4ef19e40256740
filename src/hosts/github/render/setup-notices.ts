// Where a setup stands, in a comment.
import type { Workspace } from '../../../workspace/discovery/discovery.js';
import { code } from './defuse.js';

export const ASKING =
  'The setup waits for answers to its questions. Write `/icm` and your answers, or `/icm next` for the defaults.';
export const IN_THREAD = 'This was read. A comment in the conversation says what has changed, or asks what is unclear.';
export const CANCELLED = 'The setup is cancelled, and the workspace is as it was.';
export const SKIPPED = 'The run starts now, without a setup.';
export const LATE =
  'The workspace was set up meanwhile, so this answer was not used. To change an answer, open an issue with the label `icm:setup`.';
export const DONE =
  '**The workspace is set up.** To start a run, open an issue and add the label `icm:` followed by the name of the workspace. To change an answer later, open one with the label `icm:setup`.';

export function reviewText(pull: number | undefined): string {
  if (pull === undefined)
    return 'The setup is saved, but has no pull request yet. Write `/icm retry` to have it opened.';
  return `**The setup is ready for review** in #${pull}. Merging it starts any run that is waiting.`;
}

export function waitingText({ name }: Workspace, issue: number): string {
  return `**${code(name)} is being set up in #${issue}.** This issue goes on by itself when that is merged. \`/icm skip\` starts its run without waiting.`;
}

export function pausedText(issue: number): string {
  return `The setup is paused, and runs that wait for it keep waiting. On #${issue}, \`/icm retry\` takes it up again and \`/icm cancel\` drops it.`;
}
