import { codeList, refusal, type Problem } from '../../problem.js';
import { taskFor } from '../../run/attempt.js';
import type { Nudge, Request } from '../../run/command.js';
import { currentOf, inHand } from '../../run/position.js';
import type { RunState, StageState } from '../../run/run-state.js';
import { STALE, staleMark } from '../../run/stale.js';
import { feedbackOf, unanswered, VERDICT } from './choose-feedback.js';
import type { Step } from './decide.js';
import { goTo, skip, stageAbout } from './jumps.js';

const FINISHED =
  'Nothing is left to retry: this run is finished. To have a stage written again, write `/icm redo` and its number.';

/** The step that carries out an order, or the nudge that it comes down to. */
export function obey(state: RunState, request: Request): Step | Nudge {
  const { order } = request;
  const current = currentOf(state);
  switch (order.kind) {
    case 'report':
    case 'proceed':
    case 'retry':
      return order.kind;
    case 'cancel':
      // With no id it is only the news that the ticket was closed, and people may have opened it again since.
      return current && state.ticket.open && request.id ? { kind: 'close' } : 'report';
    case 'resume':
      if (current) return reopening(state, resume(state, current));
      return state.ticket.open ? 'report' : { kind: 'tell', remark: FINISHED };
    case 'redo':
    case 'from':
      return reopening(state, goTo(state, order, request));
    case 'next':
    case 'revise':
    case 'skip': {
      const elsewhere = request.about && request.about.number !== current?.review?.number;
      const subject = elsewhere ? stageAbout(state, request) : current;
      // The merge was made, by this very order or by hand, and what follows it may be missing.
      if (order.kind === 'next' && elsewhere && subject?.merged && !subject.proposal) return 'retry';
      if (!current || elsewhere) throw notCurrent(state, subject);
      if (!state.ticket.open) throw refusal('This run is closed.', 'Write `/icm retry` to take it up again.');
      if (order.kind === 'skip') return skip(state, current);
      const words = 'words' in order ? (order.words ?? '') : '';
      return (order.kind === 'revise' ? revise : next)(state, current, words, request);
    }
  }
}

function reopening(state: RunState, wish: Step | Nudge): Step | Nudge {
  return state.ticket.open || (typeof wish !== 'string' && wish.kind === 'tell') ? wish : { kind: 'reopen' };
}

function notCurrent(state: RunState, subject: StageState | undefined): Problem {
  const current = currentOf(state);
  const where = current ? `The run is at \`${current.stage.id}\`, not here.` : 'This run is finished.';
  const there = current?.review?.state === 'open' ? `Go on in pull request ${current.review.number}. ` : '';
  if (subject?.proposal)
    return refusal(where, `${there}The run comes back to this stage afterwards, unless it was skipped.`);
  const name = (subject ?? state.stages.at(-1))?.stage.id ?? '';
  return refusal(where, `${there}To have a merged stage written again, write \`/icm redo ${name}\`.`);
}

function next(state: RunState, current: StageState, words: string, request: Request): Step | Nudge {
  const { proposal, branch, review, stale = [] } = current;
  if (!proposal || proposal !== inHand(state, current) || !branch || !review) return 'retry';
  if (review.state !== 'open') throw refusal('This pull request is closed.', 'Reopen it, or write `/icm retry`.');
  if (proposal.status === 'failed') {
    throw refusal(`\`${current.stage.id}\` is not finished.`, 'Write `/icm retry` to have it finished.');
  }
  mustHaveSeen(current, request);
  if (proposal.status === 'paused')
    return { kind: 'perform', task: taskFor(state, current, feedbackOf(state, words, request)) };
  const warned = review.warnsOf === staleMark(stale);
  if (stale.length === 0 || (warned && !cameLater(review.warnedAt, request)))
    return { kind: 'merge', review, head: branch.head };
  const remark =
    `Not merged yet: ${codeList(stale)} changed after this stage was written. ` +
    `Write \`/icm redo ${STALE}\` to bring it up to date, or \`/icm next\` to go on with it as it is.`;
  return warned ? { kind: 'tell', remark } : { kind: 'propose', entry: current, remark };
}

/** A time in the future is a mistake, and must not hold the run up. */
function cameLater(time: number | undefined, { askedBy = Infinity }: Request): boolean {
  return time !== undefined && askedBy < time && time <= Date.now();
}

function mustHaveSeen({ branch, proposal }: StageState, request: Request): void {
  const sameCommit = request.seen?.includes(branch?.head ?? '') ?? true;
  if (sameCommit && !cameLater(Date.parse(proposal?.at ?? ''), request)) return;
  throw refusal(
    'This pull request changed after you asked, so nothing was done.',
    'Look at the change, then write `/icm next` to go on.',
  );
}

function revise(state: RunState, current: StageState, words: string, request: Request): Step {
  const record = inHand(state, current);
  const verdict = Object.keys(record?.routes ?? {}).find((name) =>
    [name, `verdict ${name}`].some((form) => form.toLowerCase() === words.toLowerCase()),
  );
  if (verdict && record === current.proposal && record?.status === 'done') {
    return { kind: 'overrule', entry: current, verdict };
  }
  if (VERDICT.test(words)) {
    const known = record?.status === 'done' ? Object.keys(record.routes ?? {}) : [];
    throw known.length > 0
      ? refusal(`\`${current.stage.id}\` has no such verdict.`, `Its verdicts are ${codeList(known)}.`)
      : refusal(`\`${current.stage.id}\` has given no verdict.`, 'Write `/icm next` to go on.');
  }
  if (record?.status === 'paused') mustHaveSeen(current, request);
  return { kind: 'perform', task: taskFor(state, current, feedbackOf(state, words, request)) };
}

function resume(state: RunState, current: StageState): Step | Nudge {
  if (unanswered(state).some(({ asks }) => asks)) {
    return { kind: 'perform', task: taskFor(state, current, feedbackOf(state, '', {})) };
  }
  const { proposal, review } = current;
  if (!proposal || proposal !== inHand(state, current) || proposal.status === 'failed') return 'retry';
  if (review?.state === 'closed') return { kind: 'propose', entry: current };
  const waits = state.ticket.open && review?.state === 'open' && review.turn === proposal.turn;
  if (!waits || proposal.pending.length > 0) return 'retry';
  // An approval is never taken up later, so whoever retries one that failed must hear that.
  const remark = `Nothing is left to retry: \`${current.stage.id}\` is waiting for ${proposal.waiting ? 'your answer' : 'your review'}. Write \`/icm next\` to accept what it proposes.`;
  return { kind: 'tell', remark };
}
