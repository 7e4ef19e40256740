import { refusal } from '../../../problem.js';
import { commentsOn } from '../api/comments.js';
import type { Call } from '../call.js';
import { gitHubHost } from '../github-host.js';
import { ticketOf } from '../issues/issue.js';
import { mergePull } from '../pulls/merge-pull.js';
import { ASKING, CANCELLED, pausedText, reviewText, SKIPPED, waitingText } from '../render/setup-notices.js';
import { answer } from './act-on-reply.js';
import type { Attended } from './gate.js';
import { present } from './present.js';
import { release } from './release.js';
import { replyIn } from './reply.js';
import {
  isActive,
  isInReview,
  isOver,
  readSetups,
  rivalOf,
  setupOn,
  type ActiveSetup,
  type SetupBranch,
  type Setups,
} from './setup-branches.js';

/** Carries out what was asked of a setup that is under way. */
export async function obey(call: Call, setups: Setups, own: ActiveSetup): Promise<Attended> {
  const { event, job, place } = call;
  const { command, id = `job-${job.id}`, pull } = event;
  const isPaused = own.pull?.state === 'closed';
  if (command.kind === 'report') return { answer: isPaused ? pausedText(place.issue) : undefined };
  if (command.kind === 'from') {
    throw refusal(
      'The run starts when the setup is merged.',
      `Put the line \`/icm from ${command.stage}\` in the text of this issue, and it starts there.`,
    );
  }

  const rival = rivalOf(setups, own);
  const isRepeat = own.answers.replies.some((reply) => reply.id === id);
  // A command that comes again is a retry.
  const reply = await replyIn(setups, own, { ...event, id, command: isRepeat ? { kind: 'retry' } : command });
  if (reply && rival) {
    throw refusal(
      `\`${own.workspace.name}\` is being set up in issue ${rival.issue}, so this answer was not used.`,
      'Answer there, or write `/icm cancel` there and answer here again.',
    );
  }
  if (reply) return { answer: await answer(setups, own, reply, job.runtime()) };
  if (command.kind === 'next' && pull && !isRepeat) {
    await mergePull(place.client, pull.number, pull.head);
    return release(await readSetups(place));
  }

  const isAsked = event.comment !== undefined && !isRepeat;
  if (rival) {
    const waiting = waitingText(own.workspace, rival.issue);
    if (isAsked) return { answer: waiting };
    await commentsOn(place.client, place.issue)(`setup in ${rival.issue}`, waiting);
    return {};
  }
  const number = command.kind === 'status' ? own.pull?.number : await present(setups, own, await setupOn(setups, own));
  // A new pull request has just been announced on the issue.
  const isTold = !pull && isInReview(own) && number !== own.pull?.number;
  if (!isAsked || isTold) return {};
  if (command.kind === 'status' && isPaused) return { answer: pausedText(place.issue) };
  return { answer: isInReview(own) ? reviewText(number) : ASKING };
}

/** For `cancel`, and for a run that goes on without its setup. Whoever waited for this issue is asked instead. */
export async function withdraw({ event, place, tip }: Call, setups: Setups, own?: SetupBranch): Promise<Attended> {
  const host = gitHubHost(place, tip);
  const { issue } = place;
  const cancels = event.command.kind === 'cancel';
  const ticket = await ticketOf(place);
  if (!cancels && ticket.workspace === undefined) {
    throw refusal('This issue has no run to start, so the setup is kept.', 'To drop it, write `/icm cancel`.');
  }
  if (own?.pull?.state === 'open') await host.withdraw(own.pull);
  for (const other of setups.all.filter(isActive)) {
    if (own && rivalOf(setups, other) === own) await present(setups, other, await setupOn(setups, other));
  }
  // With no id it is only the news that the issue was closed.
  if (cancels && event.id && ticket.open) await host.setOpen(false);
  // Last, since a retry finds those who wait only by this branch.
  if (own) await setups.branchesOf(issue).discard(own.branch);
  if (cancels) return { answer: (own ? !isOver(own) : ticket.open) ? CANCELLED : undefined };
  // The answer also keeps this very command, should it come again, from skipping a stage.
  return { answer: SKIPPED, runs: [{ issue, setup: 'skipped' }] };
}
