// The setups of workspaces as the engine's subject, for a host on which people answer in tickets.

import type { Files } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import { ifProblem, type Problem } from '../../problem.js';
import { isMergedWhole, withBranch, type Proposal } from '../../run/proposal.js';
import { isApplied } from '../../workers/setup/answer-setup.js';
import { isSetUp } from '../../workers/setup/is-set-up.js';
import { ANSWERS, readAnswers } from '../../workers/setup/saved-answers.js';
import { setupOn, setupWorker, type SetupInput, type SetupOutcome } from '../../workers/setup/setup-worker.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import type { Subject } from '../advance.js';
import { decideSetup } from '../decision/decide-setup.js';
import type {
  SetupAction,
  SetupEntry,
  SetupNotice,
  SetupRefusal,
  SetupState,
  SetupTicket,
} from '../decision/setup-steps.js';
import type { Host } from '../host.js';
import { readFeedback } from './read-run.js';

/** A ticket's setup branch, before any of its files is read. */
export type StoredSetup = Pick<SetupEntry, 'branchName' | 'branch' | 'proposal' | 'ticket' | 'behind'> & {
  changed: string[];
};

export interface SetupHost {
  /** The id of the ticket that the event is about, and the name of its branch. */
  ticket: string;
  branchName: string;
  load(): Promise<{ base: Files; workspaces: Workspace[]; all: StoredSetup[] }>;
  readTicket: (id: string) => Promise<SetupTicket>;
  /** The workspace that a ticket means which asks for a setup alone. */
  chooseWorkspace(): Promise<Workspace>;
  announce(notice: SetupNotice, ticket: string, proposal?: Proposal): Promise<void>;
  answer(notice: SetupNotice, proposal: Proposal | undefined): Promise<void>;
  problemOf(refusal: SetupRefusal): Problem;
  close(ticket: string, isDone: boolean): Promise<void>;
}

export function setupSubject(
  host: Host,
  setups: SetupHost,
  { wanted, replyId }: Pick<SetupState, 'wanted' | 'replyId'>,
): Subject<SetupState, SetupInput, SetupOutcome, SetupAction> {
  const { branchName } = setups;
  const ownIn = (all: SetupEntry[] = []): SetupEntry | undefined => all.find((one) => one.branchName === branchName);
  return {
    async read(_, recent) {
      const [{ base, workspaces, all: stored }, ticket] = await Promise.all([
        setups.load(),
        setups.readTicket(setups.ticket),
      ]);
      const all = await Promise.all(stored.map((one) => entryOf(one, base, workspaces)));
      const own = ownIn(recent?.all) ?? ownIn(all);
      // A merged branch may have been deleted at once.
      const latest = own || wanted ? own?.proposal : await host.proposalOn(branchName);
      const isDryRun = wanted !== undefined && host.runtime().dryRun;
      return { base, ticket, branchName, latest, all, wanted, isDryRun, replyId };
    },
    decide: decideSetup,
    worker: ({ base }, input) => setupWorker(base, input),
    attempted(state, input, outcome, { branch, proposal }) {
      if (!branch) return state;
      const opened = outcome.replied && { setup: outcome.replied.after, isApplied: true };
      const own = {
        branchName,
        branch,
        proposal,
        ticket: state.ticket.id,
        progress: outcome,
        behind: false,
        isFree: false,
        opened,
      };
      const wasProposed = input.reason === 'reply' && input.own.proposal?.state === 'open';
      return {
        ...state,
        outcome: { ...outcome, wasProposed },
        all: [...state.all.filter((one) => one.branchName !== branchName), own],
      };
    },
    withProposal: (state, name, proposal) => ({ ...state, all: withBranch(state.all, name, { proposal }) }),
    withoutBranch: (state, on) => ({ ...state, all: state.all.filter((one) => one.branchName !== on.branchName) }),
    async take(state, step) {
      switch (step.kind) {
        case 'choose workspace': {
          const workspace = wanted ?? (await setups.chooseWorkspace());
          return { ...state, chosen: { workspace, isSetUp: await isSetUp(state.base, workspace) } };
        }
        case 'open': {
          const { entry } = step;
          const setup = await setupOn(state.base, { ...entry, ...entry.progress });
          const opened = { setup, isApplied: isApplied(setup) };
          return { ...state, all: withBranch(state.all, entry.branchName, { opened }) };
        }
        case 'read tickets':
          return { ...state, othersFree: await Promise.all(step.ids.map(setups.readTicket)) };
        case 'read feedback':
          return { ...state, feedback: await readFeedback(host, step) };
        case 'refuse':
          throw setups.problemOf(step.refusal);
        case 'announce':
          await setups.announce(step.notice, step.ticket, step.proposal);
          return state;
        case 'answer':
          await setups.answer(step.notice, ownIn(state.all)?.proposal);
          return state;
        case 'close':
          await setups.close(step.ticket, step.isDone);
          return state;
      }
    },
  };
}

async function entryOf({ changed, ...stored }: StoredSetup, base: Files, workspaces: Workspace[]): Promise<SetupEntry> {
  const workspace = workspaces.find(({ path }) => changed.includes(joinPath(path, ANSWERS)));
  const answers = workspace && (await readAnswers(stored.branch.files, workspace.path));
  const progress = workspace && answers && { workspace, answers, filled: changed.length > 1 };
  // A proposal that was merged at another commit belongs to an earlier setup.
  const proposal = stored.proposal?.state === 'merged' && !isMergedWhole(stored) ? undefined : stored.proposal;
  const isFree =
    isMergedWhole(stored) || (progress?.answers.request === 'waiting' && (await isReady(base, progress.workspace)));
  return { ...stored, proposal, progress, isFree };
}

/** A workspace whose saved setup is damaged is not ready, and must not hold up the setups of the others. */
function isReady(base: Files, workspace: Workspace): Promise<boolean> {
  return isSetUp(base, workspace).catch(ifProblem(false));
}
