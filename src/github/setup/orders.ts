import { refusal } from '../../problem.js';
import { isApplied } from '../../setup/setup.js';
import type { Call } from '../call.js';
import { commentsOn } from '../comments.js';
import { mergePull } from '../merge.js';
import { pausedText, standingText, waitingText } from '../text/setup.js';
import { ticketOf } from '../ticket.js';
import { answer, present, setupOn } from './answer.js';
import { isActive, readSetups, rivalOf, type ActiveSetup, type SetupBranch, type Setups } from './branch.js';
import type { Attended } from './gate.js';
import { runsAfter } from './start.js';

/** Carries out what was asked of a setup that is under way. */
export async function obey({ event, job, place, tip }: Call, setups: Setups, own: ActiveSetup): Promise<Attended> {
  const { command, id = `job-${job.id}`, pull } = event;
  const rival = rivalOf(setups, own);
  const isRepeat = own.answers.replies.some((reply) => reply.id === id);
  const reply = async (words: string, how = {}): Promise<Attended> => {
    if (rival)
      throw refusal(
        `\`${own.workspace.name}\` is being set up in issue ${rival.issue}, so this answer was not used.`,
        'Answer there, or write `/icm cancel` there and answer here again.',
      );
    return { answer: await answer(setups, own, { id, words, ...how }, job.workshop()) };
  };
  const inReview = own.filled && own.answers.open.length === 0;

  if (command.kind === 'report') return { answer: own.pull?.state === 'closed' ? pausedText(place.issue) : undefined };
  if (command.kind === 'from') {
    throw refusal(
      'The run starts when the setup is merged.',
      `Put the line \`/icm from ${command.stage}\` in the text of this issue, and it starts there.`,
    );
  }
  if (!isRepeat) {
    if (command.kind === 'revise') return reply(command.words, { withRemarks: true });
    if (command.kind === 'redo') return reply('', { afresh: true });
    if (command.kind === 'resume' && own.answers.unread) return reply('');
    if (command.kind === 'next' && !inReview) return reply('');
    if (command.kind === 'next' && pull) {
      if (!isApplied(await setupOn(setups, own))) return reply('');
      await mergePull(place.client, pull.number, pull.head);
      return { runs: await runsAfter(await readSetups(place)) };
    }
  }
  if (rival)
    await commentsOn(place.client, place.issue)(`setup in ${rival.issue}`, waitingText(own.workspace, rival.issue));
  else if (command.kind !== 'status') await present(setups, own, await setupOn(setups, own));
  return {
    answer: event.comment === undefined || isRepeat ? undefined : standingText(rival?.issue, inReview, own.pull),
  };
}

/** For `cancel`, and for a run that goes on without its setup. Whoever waited for this issue is asked instead. */
export async function withdraw(
  { event, place }: Call,
  setups: Setups,
  own: SetupBranch | undefined,
): Promise<Attended> {
  const { octokit, at } = place.client;
  const { issue } = place;
  if (!own) return {};
  if (event.command.kind === 'skip' && (await ticketOf(place)).workspace === undefined) {
    throw refusal('This issue has no run to start, so the setup is kept.', 'To drop it, write `/icm cancel`.');
  }
  if (own.pull?.state === 'open') await octokit.pulls.update({ ...at, pull_number: own.pull.number, state: 'closed' });
  for (const other of setups.all.filter(isActive).filter((one) => rivalOf(setups, one) === own)) {
    await present(setups, other, await setupOn(setups, other));
  }
  // Last, since a retry finds those who wait only by this branch.
  await setups.branchesOf(issue).discard(own.branch);
  if (event.command.kind !== 'cancel')
    return { runs: [{ issue, begin: () => Promise.resolve(true), setup: 'skipped' }] };
  if (event.id)
    await octokit.issues.update({ ...at, issue_number: issue, state: 'closed', state_reason: 'not_planned' });
  return { answer: 'The setup is cancelled, and the workspace is as it was.' };
}
