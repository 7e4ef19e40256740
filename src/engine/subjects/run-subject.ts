// A run as the engine's subject: its stages, one after the other.

import type { Attempt } from '../../run/attempt.js';
import { phaseOf, type Phase } from '../../run/position.js';
import { isMergedWhole, withBranch } from '../../run/proposal.js';
import { BLANK_RECORD } from '../../run/record.js';
import { mayHaveChangedRepositories } from '../../run/repositories/standing-changes.js';
import {
  latestOf,
  nextTurn,
  recordsOf,
  runSpending,
  staysDry,
  withStage,
  type RunState,
  type StageState,
} from '../../run/run-state.js';
import type { Runtime } from '../../workers/runtime.js';
import { dryRunModel } from '../../workers/stage/author/dry-run.js';
import { overruleWorker, skipWorker } from '../../workers/stage/record-workers.js';
import type * as Delivery from '../../workers/stage/repositories/delivery.js';
import type { StageOutcome } from '../../workers/stage/stage-work.js';
import { stageWorker } from '../../workers/stage/stage-worker.js';
import type { Subject } from '../advance.js';
import { decideRun } from '../decision/decide-run.js';
import type { KnownRun, RunAction, RunInput } from '../decision/run-steps.js';
import type { RunHost } from '../host.js';
import { grantFor, reasonsToHold } from './before-paying.js';
import { readFact, readRun } from './read-run.js';

export function runSubject(host: RunHost): Subject<KnownRun, RunInput, StageOutcome, RunAction> {
  let looking: Promise<string[]> | undefined;
  return {
    read: (event, recent) => readRun(host, event, recent),
    decide: decideRun,
    async worker(_, input, lent) {
      if (input.worker === 'overrule') return overruleWorker(input);
      if (input.worker === 'move') return (await import('../../workers/stage/move-worker.js')).moveWorker(input);
      if (input.worker === 'parked')
        return (await import('../../workers/stage/repositories/parked-worker.js')).parkedWorker(input);
      if (input.attempt.reason === 'skip') return skipWorker(input);
      const { state, attempt } = input;
      const runtime = runtimeFor(state, lent);
      looking = reasonsToHold(host, input, runtime).finally(
        () => startsRun(state, attempt) && host.show(atWorkOn(state, attempt), 'working'),
      );
      looking.catch(() => undefined);
      const grant = await grantFor(host, input, runtime.grant);
      await (await deliveryFor(state))?.deliverSeenBy(state, attempt.entry);
      const tell = async (texts: string[]): Promise<void> =>
        host.tellOmissions?.(texts.map((text) => ({ stage: attempt.entry.stage, text, kind: 'omits' })));
      const work = await stageWorker({ ...input, state: { ...state, isDry: runtime.dryRun } }, grant, looking);
      return (given, keep, save) => work({ ...runtimeFor(state, given), tell }, keep, save);
    },
    async attempted(state, { worker }, { record, mayMergeUnseen }, on) {
      const mayMerge = on.branch && (await mayMergeUnseen?.(on.branch, record));
      const { branch, proposal } = on;
      const change = {
        branch,
        proposal,
        proposed: record,
        mayMergeUnseen: mayMerge,
        isSpread: Boolean(record.forEach?.budgets.length),
        stale: [],
        stranded: undefined,
      };
      const after = { ...state, brief: undefined, stages: withBranch(state.stages, on.branchName, change) };
      const [was, is] = [runSpending(state).cost, runSpending(after).cost];
      if (worker === 'stage' && was !== null && is !== null) host.paid?.(was, is);
      return after;
    },
    withProposal: (state, name, proposal) => ({
      ...state,
      stages: withBranch(state.stages, name, { proposal }),
      otherBranches: withBranch(state.otherBranches, name, { proposal }),
    }),
    async withoutBranch(before, on, event) {
      const { branchName } = on;
      const entryOf = ({ stages }: RunState): StageState | undefined =>
        stages.find((one) => one.branchName === branchName);
      // If the base still lacks the record of a merged proposal, the merge came after the base was read. So read it again.
      const state = isMergedWhole(on) && entryOf(before)?.proposed ? await readRun(host, event) : before;
      const entry = entryOf(state);
      // A first attempt stays in the state, so that the last status can still show what it cost.
      const proposed = isMergedWhole(on) || entry?.merged ? undefined : entry?.proposed;
      return {
        ...state,
        stages: withBranch(state.stages, branchName, { branch: undefined, proposal: undefined, proposed }),
        otherBranches: state.otherBranches.filter((other) => other.branchName !== branchName),
      };
    },
    async take(state, step, event) {
      switch (step.kind) {
        case 'read':
          return readFact(host, state, step.fact, event);
        case 'show':
          if (!step.attempt) await comeToRest(host, state, step.phase);
          else if (!startsRun(state, step.attempt)) await host.show(atWorkOn(state, step.attempt), step.phase);
          return state;
        case 'allow':
          await host.allow(step.entry, step.level, event);
          return state;
        case 'give up':
          await host.giveUp?.(step.proposal);
          return state;
        case 'restore':
          await host.restore?.(step.branch);
          // Its inputs could not be compared while it had no branch.
          return {
            ...state,
            known: state.known.filter((kind) => kind !== 'all stale'),
            stages: withBranch(state.stages, step.branch.name, { branch: step.branch, stale: undefined }),
          };
        case 'keep':
          return { ...state, kept: [...state.kept, step.branch] };
        case 'close':
        case 'reopen':
        case 'finish': {
          const open = step.kind === 'reopen';
          await (step.kind === 'finish' ? comeToRest(host, state, 'for good') : host.setOpen(open));
          // The command was decided on the inputs as they were known, so opening the run does not look at them anew.
          return { ...state, ticket: { ...state.ticket, open }, known: [...state.known, 'all stale'] };
        }
      }
    },
    async unmerged(state, name, why) {
      const entry = state.stages.find(({ branchName }) => branchName === name);
      if (!entry?.mayMergeUnseen || !host.leaveToPeople) return undefined;
      await host.leaveToPeople(state, entry, why);
      return { ...state, stages: withBranch(state.stages, name, { mayMergeUnseen: false }) };
    },
    async failed(state) {
      await looking?.catch(() => undefined);
      // A failed revision or merge leaves the proposal as it was, and the run can still go on from there.
      const phase = phaseOf(state);
      const shown = ['review', 'checkpoint', 'waiting'].includes(phase) ? phase : 'failed';
      // The failure that led here is the one to report, and the next job brings the repositories in step.
      await comeToRest(host, state, shown, () => undefined);
    },
  };
}

/** Before people are told where a run has stopped, its work in other repositories is brought in step with its records. */
async function comeToRest(
  host: RunHost,
  state: RunState,
  at: Phase | 'for good',
  ifOutOfStep?: () => void,
): Promise<void> {
  await deliveryFor(state)
    .then((delivery) => delivery?.keepRepositoriesInStep(state))
    .catch(ifOutOfStep);
  await (at === 'for good' ? host.finish(state) : host.show(state, at));
}

function runtimeFor(state: RunState, lent: Runtime): Runtime {
  return staysDry(state) ? { ...lent, dryRun: true, chooseModel: () => dryRunModel } : lent;
}

async function deliveryFor(state: RunState): Promise<typeof Delivery | undefined> {
  return (await mayHaveChangedRepositories(state)) ? import('../../workers/stage/repositories/delivery.js') : undefined;
}

/** A run's first status waits for the look ahead, so that one message tells people of both. */
function startsRun(state: RunState, { reason }: Attempt): boolean {
  return reason !== 'skip' && recordsOf(state).length === 0;
}

/** The state as it will be after the attempt, for the status to show meanwhile. */
function atWorkOn(state: RunState, { entry, skips }: Attempt): RunState {
  const proposed = {
    ...(latestOf(entry) ?? BLANK_RECORD),
    turn: nextTurn(state),
    skips: skips.map(({ stage }) => stage.id),
  };
  return withStage(state, { ...entry, proposed });
}
