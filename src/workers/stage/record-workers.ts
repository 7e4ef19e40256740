// The workers that call no model, and do little more than write a stage's record.

import { modesIn } from '../../files/modes.js';
import { asIn } from '../../files/overlay.js';
import { joinPath } from '../../files/paths.js';
import { NOTHING_SPENT } from '../../model/cost.js';
import { sharedAmong } from '../../policy/changes.js';
import { BLANK_RECORD, isSkip, type StageRecord } from '../../run/record.js';
import { parkedFiles } from '../../run/repositories/recorded-changes.js';
import { nextTurn, type StageState } from '../../run/run-state.js';
import { filesAfterMerge } from '../../run/stage-files.js';
import type { Worker } from '../worker.js';
import { carriedOver } from './recording/record-fields.js';
import { standingOwn } from './peoples-documents.js';
import { filesElsewhere, folderFiles, ownHashes } from './recording/written-files.js';
import { asWork, type AttemptInput, type StageOutcome } from './stage-work.js';

/**
 * Skips a run's last stage. (Any other stage is skipped by a note in the next stage's record.) Takes back all that the
 * stage wrote since it was last approved, so that the merge brings in nothing but the record.
 */
export async function skipWorker(input: AttemptInput): Promise<Worker<StageOutcome>> {
  const { state, attempt, brief } = input;
  const { run, base } = state;
  const { entry } = attempt;
  const { stage, merged, proposed, branch } = entry;
  const approved = merged?.status === 'done' && !isSkip(merged, stage) ? merged : undefined;
  const written = [proposed, merged].flatMap((record) => folderFiles(run, stage, record));
  const parked = parkedFiles(proposed).map((path) => joinPath(run.workspace.path, path));
  const restored = await asIn(base, [...(approved ? written : []), ...filesElsewhere(run, stage, proposed), ...parked]);
  const changes = new Map([...written.map((path) => [path, null] as const), ...restored, ...brief.files]);
  const carried = carriedOver(input, approved ?? BLANK_RECORD, NOTHING_SPENT);
  const record = {
    ...carried,
    summary: approved ? 'This stage was skipped, so its earlier result stands.' : 'This stage was skipped.',
    skips: approved ? carried.skips : [...carried.skips, stage.id],
    occasion: undefined,
    verdict: undefined,
    next: undefined,
    own: ownHashes(run, await standingOwn(run, entry, branch?.files ?? base), brief.files),
  };
  // A change to a shared file that the runner cannot take back is for a person to merge.
  const left = ((await branch?.changed()) ?? []).filter((path) => !changes.has(path));
  const work = asWork(state, entry, {
    record,
    changes,
    verb: 'Skip',
    view: await filesAfterMerge(state, entry),
    modes: await modesIn(base, [...restored.keys()]),
    mayMergeUnseen: () => Promise.resolve(sharedAmong(run, left).length === 0),
  });
  return () => Promise.resolve(work);
}

export interface OverruleInput extends Pick<AttemptInput, 'state' | 'commandId'> {
  entry: StageState;
  proposed: StageRecord;
  instead: { verdict: string } | { next: NonNullable<StageRecord['next']> };
}

/** Puts a reviewer's verdict, or their choice of the next stage, in the place of the stage's own. */
export function overruleWorker({ state, entry, proposed, instead, commandId }: OverruleInput): Worker<StageOutcome> {
  const end = 'the end of the run';
  const change =
    'verdict' in instead
      ? `the verdict from ${proposed.verdict ?? 'none'} to ${instead.verdict}`
      : `the next stage from ${proposed.next?.stage ?? end} to ${instead.next.stage ?? end}`;
  const record = {
    ...proposed,
    ...instead,
    turn: nextTurn(state),
    decisions: [...proposed.decisions, `A reviewer changed ${change}.`],
    answered: [...proposed.answered, ...(commandId ? [commandId] : [])],
  };
  const view = entry.branch?.files ?? state.base;
  const work = asWork(state, entry, { record, view, changes: new Map(), verb: 'Overrule the verdict of' });
  return () => Promise.resolve(work);
}
