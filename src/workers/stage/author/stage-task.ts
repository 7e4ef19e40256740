import type { StageContext } from '../../../context/build-context.js';
import type { Feedback } from '../../../run/feedback.js';
import type { Draft } from '../../../tools/files/draft.js';
import type { Toolset } from '../../../tools/toolset-interface.js';
import type { Settings } from '../../../workspace/settings.js';
import { isRevising, type AuditResult, type StageInput } from '../stage-input.js';

/** One attempt at a stage, with all that it may use. */
export interface StageTask {
  context: StageContext;
  /** Where the stage stood when the attempt began: its files, pauses, feedback and people's edits. */
  input: StageInput;
  /** Front matter over the host's defaults. */
  settings: Settings;
  draft: Draft;
  toolset: Toolset;
}

/** A check's result. For a shell command, `printed` holds more of its output than `evidence` does. */
export type CheckFinding = AuditResult & { printed?: string };

/** The checkpoint at which the stage must pause before it may finish. */
export function dueCheckpoint({ context, input, settings }: StageTask): string | undefined {
  // A revision does not pause if the stage had finished without ever pausing. It does if the stage had failed before
  // its first checkpoint.
  const wentPast = isRevising(input) && !input.interrupted && input.checkpointsPassed === 0;
  if (settings.checkpoints === 'auto' || settings.run?.length || wentPast) return undefined;
  return context.contract.checkpoints[input.checkpointsPassed];
}

/** The line comments that the model has to reply to. */
export function awaitingReply({ feedback }: StageInput): Feedback[] {
  return feedback.filter(({ place, answered }) => place && !answered);
}
