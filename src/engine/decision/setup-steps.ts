// The state of the setups, and the steps that only they have.
// Each ticket that wants a setup, or whose run waits for one, has a branch. The answers on that branch say how far it is.

import type { Files } from '../../files/files.js';
import type { Feedback } from '../../run/feedback.js';
import type { ExistingBranch, Proposal } from '../../run/proposal.js';
import type { Setup } from '../../workers/setup/answer-setup.js';
import type { SetupInput, SetupOutcome, SetupProgress } from '../../workers/setup/setup-worker.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import type { Step } from './steps.js';

export interface SetupTicket {
  id: string;
  /** False also for a ticket that has been deleted. */
  open: boolean;
  /** When it was made. */
  origin: string | undefined;
  /** It asks for a run, and not only for a setup. */
  wantsRun: boolean;
}

export interface SetupEntry extends ExistingBranch {
  /** The id of its ticket. */
  ticket: string;
  /** Undefined once the branch differs in nothing from the base, or the workspace is gone. */
  progress: SetupProgress | undefined;
  /** The base has moved on since the branch began. */
  behind: boolean;
  /** Its setup is merged, or it waited for a workspace that is set up now. */
  isFree: boolean;
  /** Read only where a step needs it. `isApplied` is false if people have edited the saved answers since. */
  opened?: { setup: Setup; isApplied: boolean };
}

export type ActiveSetup = SetupEntry & { progress: SetupProgress };

export interface SetupState {
  base: Files;
  /** The ticket that the event is about, the name of its branch, and that branch's latest proposal. */
  ticket: SetupTicket;
  branchName: string;
  latest: Proposal | undefined;
  /** Of all tickets, since several may want the same workspace. */
  all: SetupEntry[];
  /** The workspace of a run that was about to start. */
  wanted: Workspace | undefined;
  /** A run that was about to start is a dry run. */
  isDryRun: boolean;
  /** The id under which a reply is saved, so that it is not acted on twice. */
  replyId: string;
  /** These are read only where the decision needs them. */
  chosen?: { workspace: Workspace; isSetUp: boolean };
  feedback?: Record<'inTicket' | 'inProposal', Feedback[]>;
  othersFree?: SetupTicket[];
  /** What came of this job's attempt, and whether a proposal was open when that began. */
  outcome?: SetupOutcome & { wasProposed: boolean };
}

/** Something to tell people about a setup, which the host puts into words. */
export type SetupNotice =
  | { kind: 'asking' | 'in review' | 'paused' | 'cancelled' | 'skipped' | 'late' | 'done' }
  | { kind: 'questions'; setup: Setup }
  | { kind: 'unchanged'; setup: Setup }
  | { kind: 'changed'; before: Setup; after: Setup }
  | { kind: 'elsewhere'; workspace: Workspace; ticket: string };

/** Why a command is not carried out, which the host puts into words. */
export type SetupRefusal =
  | { kind: 'not its own ticket' | 'over' | 'no run' }
  | { kind: 'from'; stage: string }
  | { kind: 'answered elsewhere'; workspace: Workspace; ticket: string };

export type SetupAction =
  | { kind: 'choose workspace' }
  | { kind: 'read tickets'; ids: string[] }
  | { kind: 'open'; entry: ActiveSetup }
  | { kind: 'read feedback'; proposal: Proposal | undefined; since: string | undefined }
  /** Said in the proposal if there is one, and else in the ticket. */
  | { kind: 'announce'; notice: SetupNotice; ticket: string; proposal?: Proposal }
  /** Said in reply to the event. */
  | { kind: 'answer'; notice: SetupNotice }
  | { kind: 'refuse'; refusal: SetupRefusal }
  | { kind: 'close'; ticket: string; isDone: boolean };

export type SetupStep = Step<SetupInput, SetupAction>;

export function isActive(entry: SetupEntry): entry is ActiveSetup {
  return entry.progress !== undefined;
}

export function isInReview({ progress }: ActiveSetup): boolean {
  return progress.filled && progress.answers.open.length === 0;
}

/** The first ticket to be answered has the workspace's one setup. This gives it, for a ticket that has to wait. */
export function rivalOf({ all }: SetupState, { progress }: SetupEntry): SetupEntry | undefined {
  if (!progress?.answers.request) return undefined;
  return all.find(
    (other) =>
      other.progress?.workspace.path === progress.workspace.path &&
      other.proposal?.state !== 'merged' &&
      !other.progress.answers.request,
  );
}
