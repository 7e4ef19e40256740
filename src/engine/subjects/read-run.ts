// Reads a run: first its records, and then each fact that its decision asks for.

import { withAttachedFiles } from '../../run/attached-files.js';
import type { RunEvent } from '../../run/command.js';
import type { Feedback } from '../../run/feedback.js';
import { holdsPeoplesWork } from '../../run/peoples-edits.js';
import { currentOf, lastMerged } from '../../run/position.js';
import type { Proposal } from '../../run/proposal.js';
import { choicesIn, isLater, readRecord, recordPath } from '../../run/record.js';
import { briefFor } from '../../run/run-brief.js';
import { latestOf, staysDry, wasAnswered, withStage, type RunState, type StageState } from '../../run/run-state.js';
import { changedInputs, withStale } from '../../run/stale.js';
import { isSetUp } from '../../workers/setup/is-set-up.js';
import type { KnownRun, RunFact } from '../decision/run-steps.js';
import type { Host, RunHost } from '../host.js';
import { whyNothingToRead, withRefusals } from './unreadable-work.js';

export async function readRun(host: RunHost, event: RunEvent, recent?: RunState): Promise<KnownRun> {
  const { branches, ...stored } = await host.load(event, recent);
  const withoutRecord: string[] = [];
  const stages = await Promise.all(
    stored.run.workspace.stages.map(async (stage): Promise<StageState> => {
      const [path, branchName] = [recordPath(stored.run, stage), host.branchName(stage)];
      const { branch, proposal } = branches.find((one) => one.branchName === branchName) ?? {};
      const [merged, own] = await Promise.all([
        readRecord(stored.base, path),
        branch && readRecord(branch.files, path),
      ]);
      if (branch && !own) withoutRecord.push(branchName);
      return { stage, branchName, branch, proposal, merged, proposed: isLater(own, merged) ? own : undefined };
    }),
  );
  const otherBranches = branches.filter(({ branchName }) => !stages.some((entry) => entry.branchName === branchName));
  const run = { ...stored.run, choices: choicesIn(stages.flatMap(({ merged, proposed }) => [merged, proposed])) };
  const { path } = stored.run.workspace;
  const state = { ...stored, run, stages, otherBranches, kept: [], feedback: [], known: [], edited: new Map() };
  const hasMoved = (lastMerged(state)?.merged?.workspace ?? path) !== path;
  const doubtful = stages.filter((entry) =>
    entry.branch ? withoutRecord.includes(entry.branchName) : hasMoved && entry === currentOf(state),
  );
  if (doubtful.length === 0) return state;
  return { ...state, ...(await (await import('./misplaced-work.js')).withStrandedWork(state, doubtful)) };
}

export async function readFact(host: RunHost, state: KnownRun, fact: RunFact, event: RunEvent): Promise<KnownRun> {
  return { ...state, ...(await found(host, state, fact, event)), known: [...state.known, fact.kind] };
}

async function found(host: RunHost, state: KnownRun, fact: RunFact, event: RunEvent): Promise<Partial<KnownRun>> {
  switch (fact.kind) {
    case 'all stale':
      return withStale(state, state.stages);
    case 'before merging': {
      const { entry } = fact;
      const [stale, nothingToRead] = await Promise.all([
        entry.stale ?? changedInputs(state, entry),
        whyNothingToRead(state, entry),
      ]);
      return withStage(state, { ...entry, stale, nothingToRead });
    }
    case 'merged stale': {
      const { stage, branchName, merged } = fact.entry;
      return withStage(state, { ...fact.entry, stale: await changedInputs(state, { stage, branchName, merged }) });
    }
    case 'ended proposals':
      return (await import('./misplaced-work.js')).withEndedProposals(host, state);
    case 'feedback': {
      const proposal = fact.proposal ?? (fact.lastOf === undefined ? undefined : await host.proposalOn(fact.lastOf));
      const said = await Promise.all([
        proposal ? host.feedbackOn(proposal) : [],
        saidInTicket(host, state, fact, event),
      ]);
      const feedback = withoutRepeats(state, said.flat());
      const attachments = event.command.kind === 'retry' && event.attachments;
      return { feedback: attachments ? await withRefusals(state, feedback, attachments) : feedback };
    }
    case 'allowance': {
      const { allowed, unlocked } = await host.allowed(fact.entry);
      return { allowed: latestOf(fact.entry)?.waiting?.unlocks ? unlocked : allowed };
    }
    case 'setup':
      return { mayStart: host.runtime().dryRun || staysDry(state) || (await isSetUp(state.base, state.run.workspace)) };
    case 'brief': {
      const brief = await withAttachedFiles(
        await briefFor(state, fact.attempt, event.start),
        state,
        fact.attempt,
        event,
      );
      return { brief, run: { ...state.run, topic: brief.topic, choices: brief.choices } };
    }
    case 'edits': {
      const isEdited = await holdsPeoplesWork(state, fact.on.branch, fact.record);
      return { edited: new Map(state.edited).set(fact.on.branchName, isEdited) };
    }
  }
}

type FeedbackFact = RunFact & { kind: 'feedback' };

/** A request from before the work was written may be meant for another stage, so of that time only talk counts. */
async function saidInTicket(host: Host, state: RunState, fact: FeedbackFact, event: RunEvent): Promise<Feedback[]> {
  const { since, talkSince } = fact;
  if (since === undefined || !host.feedbackSince) return [];
  const said = await host.feedbackSince(talkSince ?? since);
  const isInDoubt = ({ id, asks }: Feedback): boolean => asks === true && id !== event.id && !wasAnswered(state, id);
  if (talkSince === undefined || !said.some(isInDoubt)) return said;
  const later = await host.feedbackSince(since);
  return said.filter((one) => !isInDoubt(one) || later.some(({ id }) => id === one.id));
}

/** A wish that was sent twice has been answered as doubled, and must not come back with a later one. */
function withoutRepeats(state: RunState, said: Feedback[]): Feedback[] {
  const done = said.filter(({ id }) => wasAnswered(state, id));
  return said.filter(
    (one) => !one.asks || one.place !== undefined || done.includes(one) || !done.some(({ text }) => text === one.text),
  );
}

/** What people said in a proposal, and what they have asked for in the ticket since some time. */
export async function readFeedback(
  host: Host,
  { proposal, since }: { proposal: Proposal | undefined; since: string | undefined },
): Promise<Record<'inTicket' | 'inProposal', Feedback[]>> {
  const [inProposal = [], inTicket = []] = await Promise.all([
    proposal && host.feedbackOn(proposal),
    since === undefined ? undefined : host.feedbackSince?.(since),
  ]);
  return { inProposal, inTicket };
}
