// Turns an attempt's changes and its record into the `Work` that the engine commits.

import { hashOf } from '../../files/content.js';
import { hashAt, type Files } from '../../files/files.js';
import type { Changes } from '../../files/overlay.js';
import { relativePath } from '../../files/paths.js';
import { classOf } from '../../policy/changes.js';
import type { Problem } from '../../problem.js';
import type { Attempt } from '../../run/attempt.js';
import type { Branch } from '../../run/proposal.js';
import { recordPath, recordText, type StageRecord } from '../../run/record.js';
import type { Brief } from '../../run/run-brief.js';
import type { RunState, StageState } from '../../run/run-state.js';
import { briefAlsoOnBase } from '../../run/stage-files.js';
import type { Run } from '../../workspace/run-folders.js';
import { mergeEdits, withEdits, type MergedEdit } from '../reconcile.js';
import type { Work } from '../worker.js';

export interface AttemptInput {
  state: RunState;
  attempt: Attempt;
  brief: Brief;
  /** The id of the command that asked for the attempt. */
  commandId: string | undefined;
  /** What the record is to note of that command, to know it if it was sent twice. */
  order?: string;
}

export interface StageChanges {
  record: StageRecord;
  /** Every changed file but the record. */
  changes: Changes;
  /** The first word of the commit's message, such as `Revise`. */
  verb: string;
  /** The files that the changes were made from. */
  view: Files;
  modes?: ReadonlyMap<string, boolean>;
  /** The files that were put back as on the base before the attempt began. */
  undone?: string[];
  /** The base is to be merged into the branch first, and the branch's side wins. */
  catchesUp?: boolean;
  problem?: Problem;
  /** Asked once the changes are committed, with the branch and the record as they then are. */
  mayMergeUnseen?: (branch: Branch, record: StageRecord) => Promise<boolean>;
}

export type StageOutcome = Pick<StageChanges, 'record' | 'mayMergeUnseen'>;

export function asWork(state: RunState, entry: StageState, made: StageChanges): Work<StageOutcome> {
  const { run } = state;
  const { view, modes, problem, mayMergeUnseen } = made;
  const withRecord = (
    record: StageRecord,
    files: Pick<Work<StageOutcome>, 'changes' | 'restored'>,
  ): Work<StageOutcome> => ({
    ...files,
    changes: new Map([...files.changes, [recordPath(run, entry.stage), recordText(record)]]),
    message: `${made.verb} ${entry.stage.id} for ${run.id}`,
    outcome: { record, mayMergeUnseen },
    view,
    modes,
    problem,
    async onto(present) {
      const edits = await mergeEdits(made.changes, { view, start: entry.branch?.files ?? state.base, present });
      return withRecord(withEditsNoted(run, made.record, edits), withEdits(made.changes, edits));
    },
    catchUp: (branch) => catchUp(state, entry, made, branch),
  });
  return withRecord(made.record, { changes: made.changes });
}

/** The record with the edits that people pushed during the attempt. */
function withEditsNoted(run: Run, original: StageRecord, edits: MergedEdit[]): StageRecord {
  const record = structuredClone(original);
  for (const { path: stored, before, after, content, overruled } of edits) {
    const path = relativePath(run.workspace.path, stored);
    record.edits.push({ path, before, after });
    record.outputs = record.outputs.flatMap((file) =>
      file.path !== path ? file : content === null ? [] : { path, hash: hashOf(content) },
    );
    if (overruled === undefined) continue;
    record.warnings.push(
      `Somebody edited \`${path}\` while the model was changing the same words. Their edit was kept; the model's version is in the commit before the last.`,
    );
  }
  return record;
}

/** A branch must catch up if it and the base both have a brief, or if the work changes a file that the base changed. */
async function catchUp(
  state: RunState,
  entry: StageState,
  made: StageChanges,
  branch: Branch,
): Promise<string[] | undefined> {
  const alsoOnBase = await briefAlsoOnBase(state, entry);
  const must =
    made.catchesUp === true || alsoOnBase.length > 0 || (await buildsOnNewerBase(state, entry, made, branch));
  if (!must) return undefined;
  return (await branch.changed()).filter((path) => !alsoOnBase.includes(path));
}

/**
 * Whether the attempt changed a file that has moved on the base since the branch began. False if the base has also
 * moved a file that the branch had changed before, since that conflict is for a person to resolve.
 */
async function buildsOnNewerBase(
  { run, base }: RunState,
  { stage }: StageState,
  { changes, undone = [] }: StageChanges,
  branch: Branch,
): Promise<boolean> {
  const touched = [...changes.keys()].filter((path) => classOf(path, run, stage) !== 'stage');
  const start = touched.length > 0 ? await branch.outdatedStart?.() : undefined;
  if (!start) return false;
  const own = (await branch.changed()).filter((path) => !undone.includes(path));
  const isMoved = async (path: string): Promise<boolean> => (await hashAt(start, path)) !== (await hashAt(base, path));
  const anyMoved = async (paths: string[]): Promise<boolean> => (await Promise.all(paths.map(isMoved))).includes(true);
  return (await anyMoved(touched.filter((path) => !own.includes(path)))) && !(await anyMoved(own));
}
