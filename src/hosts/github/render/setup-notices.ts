// What the engine has to say about a setup, in the words of a comment.

import type { SetupNotice, SetupRefusal } from '../../../engine/decision/setup-steps.js';
import { refusal, type Problem } from '../../../problem.js';
import type { Proposal } from '../../../run/proposal.js';
import type { StageRecord } from '../../../run/record.js';
import type { Setup } from '../../../workers/setup/answer-setup.js';
import { code } from './defuse.js';
import { questionsText } from './questions-text.js';
import { changedText, unchangedText } from './setup-text.js';

/** `issue` is the number of the issue that asked for the setup, and `proposal` is that setup's latest. */
export function noticeText(notice: SetupNotice, issue: number, proposal?: Proposal): string {
  switch (notice.kind) {
    case 'questions':
      return questionsText(notice.setup);
    case 'changed':
      return changedText(notice.before, notice.after);
    case 'unchanged':
      return unchangedText(notice.setup);
    case 'asking':
      return 'The setup waits for answers to its questions. Write `/icm` and your answers, or `/icm next` for the defaults.';
    case 'in review':
      return proposal === undefined
        ? 'The setup is saved, but has no pull request yet. Write `/icm retry` to have it opened.'
        : `**The setup is ready for review** in #${proposal.id}. Merging it starts any run that is waiting.`;
    case 'elsewhere':
      return `**${code(notice.workspace.name)} is being set up in #${notice.ticket}.** This issue goes on by itself when that is merged. \`/icm skip\` starts its run without waiting.`;
    case 'paused':
      return `The setup is paused, and runs that wait for it keep waiting. On #${issue}, \`/icm retry\` takes it up again and \`/icm cancel\` drops it.`;
    case 'cancelled':
      return 'The setup is cancelled, and the workspace is as it was.';
    case 'skipped':
      return 'The run starts now, without a setup.';
    case 'late':
      return 'The workspace was set up meanwhile, so this answer was not used. To change an answer, open an issue with the label `icm:setup`.';
    case 'done':
      return '**The workspace is set up.** To start a run, open an issue and add the label `icm:` followed by the name of the workspace. To change an answer later, open one with the label `icm:setup`.';
  }
}

export function setupProblem(why: SetupRefusal): Problem {
  switch (why.kind) {
    case 'not its own ticket':
      return refusal('A setup needs an issue of its own.', 'Open one, and add the label `icm:setup` there.');
    case 'over':
      return refusal('This setup is over.', 'To change an answer, open an issue and add the label `icm:setup`.');
    case 'no run':
      return refusal('This issue has no run to start, so the setup is kept.', 'To drop it, write `/icm cancel`.');
    case 'from':
      return refusal(
        'The run starts when the setup is merged.',
        `Put the line \`/icm from ${why.stage}\` in the text of this issue, and it starts there.`,
      );
    case 'answered elsewhere':
      return refusal(
        `\`${why.workspace.name}\` is being set up in issue ${why.ticket}, so this answer was not used.`,
        'Answer there, or write `/icm cancel` there and answer here again.',
      );
  }
}

/** A reply for each thread whose words the setup has read. */
export function threadReplies({ answers: { replies, unread } }: Setup): StageRecord['replies'] {
  const text = 'This was read. A comment in the conversation says what has changed, or asks what is unclear.';
  return unread ? [] : replies.filter(({ id }) => id.startsWith('thread-')).map(({ id }) => ({ id, text }));
}
