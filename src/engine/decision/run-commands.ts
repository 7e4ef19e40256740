import { advice } from '../../advice.js';
import { refusal, type Problem } from '../../problem.js';
import { taskFor } from '../../run/attempt.js';
import { STALE, type Nudge, type RunEvent } from '../../run/command.js';
import { currentOf, inHand } from '../../run/position.js';
import type { RunState, StageState } from '../../run/run-state.js';
import { staleMark } from '../../run/stale.js';
import { codeList } from '../../wording.js';
import { feedbackOf, unanswered, VERDICT } from './choose-feedback.js';
import type { Step } from './decide.js';
import { goTo, skip, stageAbout } from './jumps.js';

const FINISHED = advice`Nothing is left to retry: this run is finished. To have a stage written again, ${{ command: 'redo' }} and its number.`;

/** The step that carries out an order, or the nudge that it comes down to. */
export function obey(state: RunState, event: RunEvent): Step | Nudge {
  const { command } = event;
  const current = currentOf(state);
  switch (command.kind) {
    case 'report':
    case 'proceed':
    case 'retry':
      return command.kind;
    case 'cancel':
      // With no id it is only the news that the ticket was closed, and people may have opened it again since.
      return current && state.ticket.open && event.id ? { kind: 'close' } : 'report';
    case 'resume':
      if (current) return reopening(state, resume(state, current));
      return state.ticket.open ? 'report' : { kind: 'tell', answer: FINISHED };
    case 'redo':
    case 'from':
      return reopening(state, goTo(state, command, event));
    case 'next':
    case 'revise':
    case 'skip': {
      const elsewhere = event.about && event.about.number !== current?.proposal?.number;
      const subject = elsewhere ? stageAbout(state, event) : current;
      // The merge was made, by this very order or by hand, and what follows it may be missing.
      if (command.kind === 'next' && elsewhere && subject?.merged && !subject.proposed) return 'retry';
      if (!current || elsewhere) throw notCurrent(state, subject);
      if (!state.ticket.open)
        throw refusal('This run is closed.', advice`${{ command: 'retry' }} to take it up again.`);
      if (command.kind === 'skip') return skip(state, current);
      const words = 'words' in command ? (command.words ?? '') : '';
      return (command.kind === 'revise' ? revise : next)(state, current, words, event);
    }
  }
}

function reopening(state: RunState, wish: Step | Nudge): Step | Nudge {
  return state.ticket.open || (typeof wish !== 'string' && wish.kind === 'tell') ? wish : { kind: 'reopen' };
}

function notCurrent(state: RunState, subject: StageState | undefined): Problem {
  const current = currentOf(state);
  const where = current ? `The run is at \`${current.stage.id}\`, not here.` : 'This run is finished.';
  const there =
    current?.proposal?.state === 'open' ? advice`Go on in ${{ proposal: String(current.proposal.number) }}. ` : '';
  if (subject?.proposed)
    return refusal(where, advice`${there}The run comes back to this stage afterwards, unless it was skipped.`);
  const name = (subject ?? state.stages.at(-1))?.stage.id ?? '';
  return refusal(
    where,
    advice`${there}To have ${{ phrase: 'an accepted stage' }} written again, ${{ command: 'redo', stage: name }}.`,
  );
}

function next(state: RunState, current: StageState, words: string, event: RunEvent): Step | Nudge {
  const { proposed, branch, proposal, stale = [] } = current;
  if (!proposed || proposed !== inHand(state, current) || !branch || !proposal) return 'retry';
  if (proposal.state !== 'open')
    throw refusal('This pull request is closed.', advice`Reopen it, or ${{ command: 'retry' }}.`);
  if (proposed.status === 'failed') {
    throw refusal(`\`${current.stage.id}\` is not finished.`, advice`${{ command: 'retry' }} to have it finished.`);
  }
  mustHaveSeen(current, event);
  if (proposed.status === 'paused')
    return { kind: 'perform', task: taskFor(state, current, feedbackOf(state, words, event)) };
  const warned = proposal.warnsOf === staleMark(stale);
  if (stale.length === 0 || (warned && !cameLater(proposal.warnedAt, event)))
    return { kind: 'merge', proposal, head: branch.head };
  const answer = advice`Not ${{ phrase: 'accepted' }} yet: ${codeList(stale)} changed after this stage was written. ${{ command: 'redo', stage: STALE }} to bring it up to date, or ${{ command: 'next', bare: true }} to go on with it as it is.`;
  return warned ? { kind: 'tell', answer } : { kind: 'propose', entry: current, answer };
}

/** A time in the future is a mistake, and must not hold the run up. */
function cameLater(time: number | undefined, { askedBy = Infinity }: RunEvent): boolean {
  return time !== undefined && askedBy < time && time <= Date.now();
}

function mustHaveSeen({ branch, proposed }: StageState, event: RunEvent): void {
  const sameCommit = event.seen?.includes(branch?.head ?? '') ?? true;
  if (sameCommit && !cameLater(Date.parse(proposed?.at ?? ''), event)) return;
  throw refusal(
    'This pull request changed after you asked, so nothing was done.',
    advice`Look at the change, then ${{ command: 'next' }} to go on.`,
  );
}

function revise(state: RunState, current: StageState, words: string, event: RunEvent): Step {
  const record = inHand(state, current);
  const verdict = Object.keys(record?.routes ?? {}).find((name) =>
    [name, `verdict ${name}`].some((form) => form.toLowerCase() === words.toLowerCase()),
  );
  if (verdict && record === current.proposed && record?.status === 'done') {
    return { kind: 'overrule', entry: current, verdict };
  }
  if (VERDICT.test(words)) {
    const known = record?.status === 'done' ? Object.keys(record.routes ?? {}) : [];
    throw known.length > 0
      ? refusal(`\`${current.stage.id}\` has no such verdict.`, `Its verdicts are ${codeList(known)}.`)
      : refusal(`\`${current.stage.id}\` has given no verdict.`, advice`${{ command: 'next' }} to go on.`);
  }
  if (record?.status === 'paused') mustHaveSeen(current, event);
  return { kind: 'perform', task: taskFor(state, current, feedbackOf(state, words, event)) };
}

function resume(state: RunState, current: StageState): Step | Nudge {
  if (unanswered(state).some(({ asks }) => asks)) {
    return { kind: 'perform', task: taskFor(state, current, feedbackOf(state, '', {})) };
  }
  const { proposed, proposal } = current;
  if (!proposed || proposed !== inHand(state, current) || proposed.status === 'failed') return 'retry';
  if (proposal?.state === 'closed') return { kind: 'propose', entry: current };
  const waits = state.ticket.open && proposal?.state === 'open' && proposal.turn === proposed.turn;
  if (!waits || proposed.pending.length > 0) return 'retry';
  // An approval is never taken up later, so whoever retries one that failed must hear that.
  const answer = advice`Nothing is left to retry: \`${current.stage.id}\` is waiting for ${proposed.waiting ? 'your answer' : 'your review'}. ${{ command: 'next' }} to accept what it proposes.`;
  return { kind: 'tell', answer };
}
