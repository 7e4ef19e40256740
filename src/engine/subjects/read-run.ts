// Reads a run: first its records, and then each fact that its decision asks for.

import type { RunEvent } from '../../run/command.js';
import type { Feedback } from '../../run/feedback.js';
import { holdsPeoplesWork } from '../../run/peoples-edits.js';
import type { Proposal } from '../../run/proposal.js';
import { readRecord, recordPath, type StageRecord } from '../../run/record.js';
import { briefFor } from '../../run/run-brief.js';
import { withStage, type RunState, type StageState } from '../../run/run-state.js';
import { changedInputs, withStale } from '../../run/stale.js';
import { isSetUp } from '../../workers/setup/is-set-up.js';
import type { KnownRun, RunFact } from '../decision/run-steps.js';
import type { Host, RunHost } from '../host.js';

export async function readRun(host: RunHost, event: RunEvent, recent?: RunState): Promise<KnownRun> {
  const { branches, ...stored } = await host.load(event, recent);
  const stages = await Promise.all(
    stored.run.workspace.stages.map(async (stage): Promise<StageState> => {
      const [path, branchName] = [recordPath(stored.run, stage), host.branchName(stage)];
      const { branch, proposal } = branches.find((one) => one.branchName === branchName) ?? {};
      const [merged, own] = await Promise.all([
        readRecord(stored.base, path),
        branch && readRecord(branch.files, path),
      ]);
      return { stage, branchName, branch, proposal, merged, proposed: isLater(own, merged) ? own : undefined };
    }),
  );
  const otherBranches = branches.filter(({ branchName }) => !stages.some((entry) => entry.branchName === branchName));
  return { ...stored, stages, otherBranches, kept: [], feedback: [], known: [], edited: new Map() };
}

/** Records of format 1 have no turn. Of two such records, only a finished one is later than the other. */
function isLater(own: StageRecord | undefined, merged: StageRecord | undefined): boolean {
  const rank = (record: StageRecord | undefined): number =>
    record ? 2 * record.turn + Number(record.status === 'done') : -1;
  return rank(own) > rank(merged);
}

export async function readFact(host: RunHost, state: KnownRun, fact: RunFact, event: RunEvent): Promise<KnownRun> {
  return { ...state, ...(await found(host, state, fact, event)), known: [...state.known, fact.kind] };
}

async function found(host: RunHost, state: KnownRun, fact: RunFact, { start }: RunEvent): Promise<Partial<KnownRun>> {
  switch (fact.kind) {
    case 'all stale':
      return withStale(state, state.stages);
    case 'stale':
      return withStale(state, [fact.entry]);
    case 'merged stale': {
      const { stage, branchName, merged } = fact.entry;
      return withStage(state, { ...fact.entry, stale: await changedInputs(state, { stage, branchName, merged }) });
    }
    case 'last proposal':
      return withStage(state, { ...fact.entry, proposal: await host.proposalOn(fact.entry.branchName) });
    case 'feedback': {
      const { inProposal, inTicket } = await readFeedback(host, fact);
      return { feedback: [...inProposal, ...inTicket] };
    }
    case 'setup':
      return { mayStart: host.runtime().dryRun || (await isSetUp(state.base, state.run.workspace)) };
    case 'brief': {
      const brief = await briefFor(state, fact.attempt, start);
      return { brief, run: { ...state.run, topic: brief.topic } };
    }
    case 'edits': {
      const isEdited = await holdsPeoplesWork(state, fact.on.branch, fact.record);
      return { edited: new Map(state.edited).set(fact.on.branchName, isEdited) };
    }
  }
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
