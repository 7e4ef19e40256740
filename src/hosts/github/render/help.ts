import { closest } from 'fastest-levenshtein';
import { BUTTONS } from '../api/labels.js';
import type { Hint } from '../events/command-traits.js';
import { code } from './defuse.js';
import { paragraphs, table } from './layout.js';

const commands = (rows: string[][]): string => table(4_000, ['Command', 'What it does'], rows);

export const HELP = paragraphs(
  'An issue starts a run: work that is done in stages, with a pull request for each. Write a command on a line of its own, in a comment on the issue or the pull request. It takes write access.',
  commands([
    [
      '`/icm next`',
      'Merges this stage and starts the next, which gets any words below. If the stage asks a question, takes its recommendation.',
    ],
    ['`/icm` and your own words', 'Has the stage changed as you say. If it asks a question, this is your answer.'],
    ['`/icm revise`', 'Has the stage take up your edits and comments, such as to make a deck again.'],
    ['`/icm redo`', 'Has the stage written afresh.'],
    ['`/icm redo 01`', 'The same for an earlier stage. The stages after it then follow again.'],
    ['`/icm redo stale`', 'Updates each stage whose source files have changed since, and keeps your edits.'],
    ['`/icm skip`', 'Leaves this stage out.'],
    ['`/icm from 03`', "Goes straight to that stage. It also works as a line in the issue's text."],
    ['`/icm retry`', 'Goes on after a failure, a pause or a cancellation.'],
    ['`/icm cancel`', 'Ends the run. `/icm retry` brings it back.'],
    ['`/icm status`', 'Shows each stage, what is out of date, and how much people changed.'],
    ['`/icm allow`', 'Grants a stage the access that it asks for, in this run.'],
    ['`/icm verdict NAME`', "Overrules a stage's verdict, or its choice of the next stage."],
    [
      '`/icm overview`',
      'On any issue where no stage is asking a question: what waits for whom, and what all runs have cost.',
    ],
  ]),
  'On a pull request, the labels `icm:next`, `icm:revise` and `icm:redo` do the same, and "Request changes" starts a revision.',
  "**For the repository's owner.** A workspace is the folder that holds the stages' instructions.",
  commands([
    ['`/icm setup`', "On an issue of its own: asks a workspace's first questions, or changes an answer."],
    ['`/icm learn`', 'Opens a pull request that changes the workspace, from corrections that keep coming back.'],
    ['`/icm try`', 'On a pull request that changes a workspace: tries the change on past runs.'],
    [
      '`/icm doctor`',
      'On any issue where no stage is asking a question: checks the set-up, and says how to mend what is wrong.',
    ],
  ]),
  'During a setup, your own words answer its questions, `/icm next` takes the defaults, and `/icm skip` starts the run without it.',
);

/** Begins a description's advice. A description outlives its pull request, and to rewrite it would cost each merge a request. */
export const WHILE_OPEN = '**While this is open:';

/** In the description of a pull request whose stage has a question, and of no other. Older descriptions have it too. */
export const HOW_TO_ANSWER = 'answer with a comment that begins with `/icm`,**';

export const SEE_DOCTOR = "The repository's owner can have the whole set-up checked at once with `/icm doctor`.";

export function hintText(hint: Hint, label = ''): string {
  switch (hint.about) {
    case 'command':
      return `Nothing was done. Did you mean ${code(`/icm ${hint.meant}`)}? Write just that, on a line of its own. If you meant an answer or a change, say it in a few more words. \`/icm help\` lists the commands.`;
    case 'plain words':
      return `A plain comment starts nothing. Did you mean ${code(`/icm ${hint.meant}`)}?`;
    case 'name':
      return 'Nothing was done, because a command begins with exactly `/icm`. Write it again that way, at the start of a line. `/icm help` lists the commands.';
    case 'label on issue':
      return `${code(label)} does nothing on an issue. Add it to the stage's pull request, which the status comment links to.`;
    case 'label':
      return `${code(label)} does nothing on a pull request. Did you mean ${code(closest(label, Object.keys(BUTTONS)))}?`;
    case 'line':
      return 'Nothing was done, because `/icm` counts only at the start of a line. If you meant a command or a change, write it again that way. `/icm help` lists the commands.';
    case 'approval':
      return 'An approval does not move the run. To go on, write `/icm next`. For a change or an answer of your own, write `/icm` and your words.';
    case 'early approval':
      return 'An approval does not move the run, and grants no access. To grant it, write `/icm allow`. To go on without it, write `/icm next`.';
    case 'plain answer':
      return 'A plain comment starts nothing. If that is your answer, write `/icm next` now, and the stage gets it.';
    case 'late edit':
      return 'That comment had been read before you edited it, so the edit was not acted on. Write what you want now in a new comment.';
    case 'edit by another':
      return "Nothing was done, because somebody other than that comment's author has edited it. Write the command in a new comment.";
  }
}

/** For a comment whose further words reached no model. */
export function unheardText(command: string): string {
  return command === 'next'
    ? 'The words with `/icm next` were not used, because no stage followed. To have a merged stage changed, write `/icm redo` and its number, with your words on the line below.'
    : `Only ${code(`/icm ${command}`)} was taken from that comment. For a change, write \`/icm\` and what you want changed in a comment of its own.`;
}
