import { paragraphs, table } from './layout.js';

export const HELP = paragraphs(
  "Write a command on a line of its own, in a comment on a run's issue or pull request. It takes write access.",
  table(
    4_000,
    ['Command', 'What it does'],
    [
      ['`/icm next`', 'Merges the stage and starts the next. At a checkpoint, takes the recommendation.'],
      ['`/icm` and your own words', 'Has the stage revised. At a checkpoint, it is your answer.'],
      ['`/icm redo`', 'Has the stage written afresh.'],
      ['`/icm redo 01`', 'The same for an earlier stage. The stages after it then follow again.'],
      ['`/icm redo stale`', 'Brings up to date the stages whose inputs have changed, and keeps your edits.'],
      ['`/icm skip`', 'Leaves this stage out.'],
      ['`/icm from 03`', "Goes straight to that stage. It also works as a line in the issue's text."],
      ['`/icm retry`', 'Goes on after a failure, a pause or a cancellation.'],
      ['`/icm cancel`', 'Closes the run and tidies its branches.'],
      ['`/icm status`', 'Shows each stage, what is stale, and how much people changed.'],
      ['`/icm setup`', "On an issue of its own: asks a workspace's questionnaire, or changes an answer."],
      ['`/icm allow`', 'Grants a stage the access that it asks for, in this run.'],
      ['`/icm verdict NAME`', "Overrules a stage's verdict, or its choice of the next stage."],
      ['`/icm learn`', 'Proposes a change to the workspace from corrections that keep coming back.'],
    ],
  ),
  'On a pull request, the labels `icm:next`, `icm:revise` and `icm:redo` do the same, and "Request changes" starts a revision.',
  'During a setup, your own words answer its questions, `/icm next` takes the defaults, and `/icm skip` starts the run without it.',
);
