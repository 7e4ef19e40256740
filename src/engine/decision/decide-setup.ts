// The decision for a setup: from the state of all setups and an event on one ticket, the next steps.

import type { RunEvent } from '../../run/command.js';
import { openProposalOf } from '../../run/proposal.js';
import type { Setup } from '../../workers/setup/answer-setup.js';
import { readingForReply, replyIn } from './setup-reply.js';
import {
  isActive,
  isInReview,
  rivalOf,
  type ActiveSetup,
  type SetupEntry,
  type SetupNotice,
  type SetupRefusal,
  type SetupState,
  type SetupStep,
  type SetupTicket,
} from './setup-steps.js';
import { ownStep, withdrawal, type HandOver } from './steps.js';

const STOP: SetupStep = { kind: 'stop' };
const CHOOSE: SetupStep = ownStep({ kind: 'choose workspace' });

export function decideSetup(state: SetupState, event: RunEvent): SetupStep[] {
  const { ticket, latest, outcome } = state;
  const { about } = event;
  const { kind } = event.command;
  const own = state.all.find((entry) => entry.ticket === ticket.id);
  if (outcome && own && isActive(own)) return afterAttempt(state, own, outcome);
  if (state.chosen) return begin(state, state.chosen);
  if (about && about.branch !== state.branchName) return refuse({ kind: 'not its own ticket' });
  const isMerged = latest?.state === 'merged';
  if (isMerged && ['proceed', 'next', 'resume', 'retry'].includes(kind)) return release(state);
  if (about && (!own || isMerged || latest?.id !== about.proposal)) {
    return kind === 'report' || kind === 'proceed' ? [STOP] : refuse({ kind: 'over' });
  }
  if (kind === 'cancel' || kind === 'skip') return giveUp(state, own, event);
  if (kind === 'report' && !about) return [STOP];
  if (!own) return [CHOOSE];
  if (own.isFree && kind !== 'setup') return release(state, kind === 'revise' ? { kind: 'late' } : undefined);
  if (own.isFree || !isActive(own)) return [{ kind: 'discard', on: own }, CHOOSE];
  if (!state.isDryRun) return carryOut(state, own, event);
  // A dry run is never held up, and throws no answers away.
  const unanswered: SetupStep[] = own.progress.answers.request ? [{ kind: 'discard', on: own }] : [];
  return [...unanswered, startWithout(ticket)];
}

function refuse(refusal: SetupRefusal): SetupStep[] {
  return [ownStep({ kind: 'refuse', refusal })];
}

function answering(notice: SetupNotice | false | undefined): SetupStep[] {
  return notice ? [ownStep({ kind: 'answer', notice })] : [];
}

function startWithout({ id }: SetupTicket): SetupStep {
  return { kind: 'stop', handOvers: [{ to: 'run', ticket: id, setup: 'skipped' }] };
}

/** Gives the ticket its branch. Whatever was asked for, it was not an answer to questions that nobody has seen. */
function begin(state: SetupState, chosen: NonNullable<SetupState['chosen']>): SetupStep[] {
  const { wanted, branchName } = state;
  // The workspace's setup was merged while this job waited for the lock.
  if (wanted && chosen.isSetUp) return release(state);
  const input = { reason: 'ask', workspace: chosen.workspace, request: chosen.isSetUp ? 'change' : 'waiting' } as const;
  return [{ kind: 'attempt', on: { branchName }, input, retryRepeats: true }];
}

/** For a setup that is under way. */
function carryOut(state: SetupState, own: ActiveSetup, asked: RunEvent): SetupStep[] {
  const { workspace, answers } = own.progress;
  const paused = own.proposal?.state === 'closed' && ({ kind: 'paused' } as const);
  if (asked.command.kind === 'report') return [...answering(paused), STOP];
  if (asked.command.kind === 'from') return refuse({ kind: 'from', stage: asked.command.stage });
  // A command that comes a second time only finishes what the first left undone.
  const isRepeat = answers.replies.some(({ id }) => id === state.replyId);
  const event: RunEvent = isRepeat ? { ...asked, command: { kind: 'resume' }, byComment: false } : asked;
  const { command, about, byComment, seen: [head] = [] } = event;
  const reading = readingForReply(state, own, command);
  if (reading) return [ownStep(reading)];
  const rival = rivalOf(state, own)?.ticket;
  const reply = replyIn(state, own, command);
  if (reply && rival) return refuse({ kind: 'answered elsewhere', workspace, ticket: rival });
  if (reply) {
    const input = { reason: 'reply', own: { ...own, ...own.progress }, reply } as const;
    return [{ kind: 'attempt', on: own, input, retryRepeats: true }];
  }
  if (command.kind === 'next' && about && own.proposal && head)
    return [{ kind: 'merge', on: own, proposal: own.proposal, head }];
  if (rival && byComment) return [...answering({ kind: 'elsewhere', workspace, ticket: rival }), STOP];
  const standing: SetupNotice = { kind: isInReview(own) ? 'in review' : 'asking' };
  if (command.kind === 'status' && !rival) return [...answering(byComment && (paused || standing)), STOP];
  // A new proposal is announced in the ticket, which is answer enough for a command given there.
  const isAnnounced = !about && isInReview(own) && !openProposalOf(own);
  return present(state, own, answering(byComment && !isAnnounced && standing));
}

function afterAttempt(
  state: SetupState,
  own: ActiveSetup,
  { replied, wasProposed }: NonNullable<SetupState['outcome']>,
): SetupStep[] {
  if (replied?.isIdle) return [...answering({ kind: 'unchanged', setup: replied.after }), STOP];
  const isChange = replied && wasProposed && own.progress.answers.open.length === 0;
  const answer = answering(isChange && { kind: 'changed', ...replied });
  // A proposal that people closed during the attempt stays closed.
  return wasProposed && own.proposal?.state === 'closed' ? [...answer, STOP] : present(state, own, answer);
}

/** Shows what the ticket's people have to do next, and stops. */
function present(state: SetupState, own: ActiveSetup, answer: SetupStep[]): SetupStep[] {
  const rival = rivalOf(state, own);
  if (!rival)
    return own.opened
      ? [showing(state, own, own.opened.setup), ...answer, STOP]
      : [ownStep({ kind: 'open', entry: own })];
  const notice = { kind: 'elsewhere', workspace: own.progress.workspace, ticket: rival.ticket } as const;
  return [ownStep({ kind: 'announce', notice, ticket: own.ticket }), STOP];
}

/** Puts the open questions, or proposes the filled files. Either is safe to repeat. */
function showing({ base }: SetupState, entry: ActiveSetup, setup: Setup): SetupStep {
  if (isInReview(entry)) return { kind: 'propose', on: entry, content: { of: 'setup', setup, base } };
  return ownStep({
    kind: 'announce',
    notice: { kind: 'questions', setup },
    ticket: entry.ticket,
    proposal: openProposalOf(entry),
  });
}

/** For `cancel`, and for a run that goes on without its setup. Whoever waited for this ticket is asked instead. */
function giveUp(state: SetupState, own: SetupEntry | undefined, { command, id }: RunEvent): SetupStep[] {
  const { ticket } = state;
  const cancels = command.kind === 'cancel';
  if (!cancels && !ticket.wantsRun) return refuse({ kind: 'no run' });
  const waiting = state.all.filter(isActive).filter((other) => own && rivalOf(state, other) === own);
  const unopened = waiting.find(({ opened }) => !opened);
  if (unopened) return [ownStep({ kind: 'open', entry: unopened })];
  const wasUnderWay = own ? own.proposal?.state !== 'merged' : ticket.open;
  return [
    ...withdrawal(own),
    ...waiting.flatMap((other) => (other.opened ? showing(state, other, other.opened.setup) : [])),
    // With no id, `cancel` is only the news that the ticket was closed.
    ...(cancels && id && ticket.open ? [ownStep({ kind: 'close', ticket: ticket.id, isDone: false })] : []),
    // The branch goes last, since a retry finds the tickets that wait only by this branch.
    ...(own ? [{ kind: 'discard', on: own } as const] : []),
    // The answer to `skip` also keeps that very command, should it come again, from skipping a stage.
    ...answering(cancels ? wasUnderWay && { kind: 'cancelled' } : { kind: 'skipped' }),
    cancels ? STOP : startWithout(ticket),
  ];
}

/** Closes each free ticket that wanted only a setup, and starts the runs of the others. */
function release({ ticket: own, all, othersFree }: SetupState, answer?: SetupNotice): SetupStep[] {
  const ids = all.filter(({ isFree, ticket }) => isFree && ticket !== own.id).map(({ ticket }) => ticket);
  if (!othersFree) return [ownStep({ kind: 'read tickets', ids })];
  const steps: SetupStep[] = [];
  const handOvers: HandOver[] = [];
  // This ticket comes first, also if its branch was deleted with the merge.
  for (const { id: ticket, open, wantsRun } of [own, ...othersFree]) {
    const on = all.find((entry) => entry.ticket === ticket);
    if (open && wantsRun) {
      handOvers.push({ to: 'run', ticket, setup: 'merged', waitedOn: on?.branch });
      continue;
    }
    if (open)
      steps.push(
        ownStep({ kind: 'announce', notice: { kind: 'done' }, ticket }),
        ownStep({ kind: 'close', ticket, isDone: true }),
      );
    if (on) steps.push({ kind: 'discard', on });
  }
  return [...steps, ...answering(answer), { kind: 'stop', handOvers }];
}
