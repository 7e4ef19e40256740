// Works out which items an attempt has to do, and writes that down as a record in which they are pending.
import { union, uniqBy } from 'es-toolkit/array';
import { advice } from '../../../advice.js';
import type { StageContext } from '../../../context/build-context.js';
import type { ItemList } from '../../../context/items/item-list.js';
import { itemAt } from '../../../context/items/list-files.js';
import { listingOnly, type Files } from '../../../files/files.js';
import type { Changes } from '../../../files/overlay.js';
import { isWithin, joinPath, relativePath } from '../../../files/paths.js';
import { NOTHING_SPENT } from '../../../model/cost.js';
import { refusal } from '../../../problem.js';
import { continues } from '../../../run/attempt.js';
import { RUNNER_FEEDBACK, type Feedback } from '../../../run/feedback.js';
import type { StageRecord } from '../../../run/record.js';
import { inputsOf } from '../../../run/recorded-inputs.js';
import { latestOf } from '../../../run/run-state.js';
import { differences } from '../../../run/stale.js';
import { codeList } from '../../../wording.js';
import { outputFolder } from '../../../workspace/discovery/discovery.js';
import { runFolder, storedPath } from '../../../workspace/run-folders.js';
import { planAttempt, type AttemptPlan } from '../plan-attempt.js';
import { carriedOver } from '../recording/record-fields.js';
import { folderFiles, ownHashes } from '../recording/written-files.js';
import { failedChecksNote, updateNote, whyWrittenAgain } from '../runner-feedback.js';
import type { AttemptInput } from '../stage-work.js';
import { wishesByItem } from './wish-targets.js';

export type ItemRecord = StageRecord['items'][number];

export interface ItemsPlan {
  /** What all items begin with, such as people's answer to a pause. */
  common: AttemptPlan;
  /** Unfinished, with the items to do as `pending`. */
  record: StageRecord;
  /** Made with the first commit: the brief, and the removal of what is no longer wanted. */
  changes: Changes;
}

const NEW_ITEM = { status: 'pending' as const, outputs: [], audit: [], decisions: [], warnings: [], pending: [] };

/** With `leavesFailed`, the attempt is the end of one that other jobs began, so what they failed at is not tried again. */
export async function planItems(
  input: AttemptInput,
  context: StageContext,
  list: ItemList,
  { view, leavesFailed }: { view: Files; leavesFailed: boolean },
): Promise<ItemsPlan> {
  const { state, attempt, brief } = input;
  const { run, stage } = context;
  const latest = latestOf(attempt.entry);
  const common = await commonPlan(input, context, view);
  const earlier = common.isAfresh || !latest ? common.earlier : latest;
  const isUpdate = !continues(attempt);
  const shared = earlier.items.length > 0 ? await differences(state, earlier, { ...context, list: undefined }) : [];
  const said = common.input.feedback.filter(
    ({ id, answered }) => !answered && (id !== RUNNER_FEEDBACK || attempt.reason === 'sent back'),
  );
  const wishes = wishesFor(said, earlier, list, context, !isUpdate && earlier.status === 'done');
  const isRetry = said.length === 0;
  const [before, inList] = [
    new Map(earlier.items.map((item) => [item.id, item])),
    new Set(list.items.map(({ id }) => id)),
  ];
  const takesNew = isUpdate || isRetry || earlier.items.length === 0;

  const listed = list.items.flatMap(({ id, hash }): ItemRecord | [] => {
    const [old, wished] = [before.get(id), wishes.byItem.get(id) ?? []];
    if (!old) return takesNew ? { ...NEW_ITEM, id, hash, pending: wished } : [];
    const isOutdated = old.hash !== hash || (isUpdate && shared.length > 0);
    const isTriedAgain = old.status === 'failed' && !leavesFailed && (isRetry || isUpdate);
    if (!(old.status === 'pending' || wished.length > 0 || isTriedAgain || (isUpdate && isOutdated))) return old;
    const pending = union(old.pending, [...wished, ...(isOutdated ? [RUNNER_FEEDBACK] : [])]);
    return { ...old, status: 'pending', hash, pending };
  });
  // Finished work goes only when the stage is brought up to date.
  const unlisted = earlier.items.filter(({ id, status }) => !inList.has(id) && status === 'done' && !isUpdate);
  const items = [...listed, ...unlisted].map((item) => ({ ...item, job: undefined }));

  const folder = relativePath(run.workspace.path, runFolder(run, stage));
  const ids = new Set(items.map(({ id }) => id));
  const isKept = ({ path }: { path: string }): boolean => ids.has(itemAt(folder, path) ?? '');
  const dropped = common.isAfresh
    ? folderFiles(run, stage, latest)
    : earlier.outputs.filter((file) => !isKept(file)).map(({ path }) => joinPath(run.workspace.path, path));
  const answered = earlier.waiting ? common.input.pauses.slice(-1) : [];
  const own = new Map([...brief.files, ...answered.map(({ path, text }) => [storedPath(run, path), text] as const)]);
  const owed = new Set(items.flatMap(({ pending }) => pending));
  const notes = attempt.reason === 'sent back' ? [] : [updateNote([...(isUpdate ? shared : []), list.source])];
  const isPartial = !isUpdate && shared.length > 0 && items.some(({ status }) => status === 'done');
  const carried = carriedOver(input, earlier, NOTHING_SPENT);
  const record: StageRecord = {
    ...carried,
    status: 'failed',
    summary: '',
    task: undefined,
    occasion:
      isUpdate && earlier.items.length > 0 && attempt.reason !== 'sent back'
        ? whyWrittenAgain(undefined, [...shared, ...list.changedSince(earlier.items)], true)
        : common.whyAgain,
    reviewGate: context.contract.reviewGate,
    // A wish about one item leaves the others as stale as they were. A retry may follow a raised limit, so it only warns.
    inputs: isPartial && !isRetry ? earlier.inputs : inputsOf(context),
    opened: earlier.opened.filter(({ path }) => !isUpdate || !shared.includes(path)),
    warnings: [
      ...context.warnings,
      ...(isPartial && isRetry
        ? [`${codeList(shared)} changed after some of the items were written, and those were left as they are.`]
        : []),
    ],
    replies: earlier.status === 'failed' ? earlier.replies : carried.replies,
    pending: uniqBy([...earlier.pending, ...wishes.all, ...notes], ({ id, text }) => `${id} ${text}`).filter(({ id }) =>
      owed.has(id),
    ),
    outputs: earlier.outputs.filter(isKept),
    own: ownHashes(run, common.own, own),
    forEach: { source: list.source, folder, budgets: [] },
    items,
  };
  return { common, record, changes: new Map([...dropped.map((path) => [path, null] as const), ...own]) };
}

/** The plan of a stage that has no files, since each item reads its own. */
export function commonPlan({ state, attempt }: AttemptInput, context: StageContext, view: Files): Promise<AttemptPlan> {
  const { entry, reason } = attempt;
  const latest = latestOf(entry);
  if (latest && !latest.forEach && latest.outputs.length > 0 && reason !== 'redo') {
    throw refusal(
      `\`${entry.stage.id}\` was written before it had \`for-each\`, so its files belong to no item.`,
      advice`${{ command: 'redo', stage: entry.stage.id }} to have it written afresh, item by item.`,
    );
  }
  const owed = new Set(latest?.items.flatMap(({ pending }) => pending));
  const bare = latest && {
    ...latest,
    status: latest.status === 'done' ? ('failed' as const) : latest.status,
    outputs: [],
    edits: [],
    pending: latest.pending.filter(({ id }) => !owed.has(id)),
  };
  const files = latest
    ? listingOnly(context.files, (folder) => !isWithin(outputFolder(entry.stage), folder))
    : context.files;
  // A stage that the run comes to again pays only for the items that have changed.
  const asked = {
    ...attempt,
    entry: { ...entry, proposed: bare },
    reason: reason === 'follow' ? ('stale' as const) : reason,
  };
  return planAttempt(state, asked, view, { ...context, files, list: undefined });
}

/** A revision with no words and no unfinished item is for those whose checks failed. */
function wishesFor(
  said: Feedback[],
  earlier: StageRecord,
  { items }: ItemList,
  { stage }: StageContext,
  isRevision: boolean,
): { all: Feedback[]; byItem: Map<string, string[]> } {
  if (isRevision && said.length === 0 && earlier.items.every(({ status }) => status === 'done')) {
    const failing = earlier.items.filter(({ audit }) => audit.some(({ result }) => result === 'failed'));
    return { all: [failedChecksNote(earlier)], byItem: new Map(failing.map(({ id }) => [id, [RUNNER_FEEDBACK]])) };
  }
  return { all: said, byItem: wishesByItem(said, items, outputFolder(stage)) };
}
