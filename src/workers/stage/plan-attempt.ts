import { flatMapAsync, union, uniqBy } from 'es-toolkit/array';
import type { StageContext } from '../../context/build-context.js';
import { isBinaryName } from '../../context/formats/formats.js';
import type { Piece } from '../../context/piece.js';
import { findFiles } from '../../context/resolve/path-patterns.js';
import { exactText, hashOf } from '../../files/content.js';
import { decodeText } from '../../files/encoding.js';
import { readText, type Files } from '../../files/files.js';
import { classOf } from '../../policy/changes.js';
import { Problem } from '../../problem.js';
import { continues, type Attempt } from '../../run/attempt.js';
import { isAhead, type Edit, type Feedback } from '../../run/feedback.js';
import { editsOf, recallEdits } from '../../run/peoples-edits.js';
import { sentBackBy } from '../../run/position.js';
import { BLANK_RECORD, isHeld, isSkip, SHORTEST_RECORD, type StageRecord } from '../../run/record.js';
import { latestOf, runSpending, type RunState, type StageState } from '../../run/run-state.js';
import { outputsOf } from '../../run/stage-files.js';
import { differences } from '../../run/stale.js';
import { outputFolder } from '../../workspace/discovery/discovery.js';
import { namesNoModel } from '../../workspace/no-model.js';
import { contractPath, RECORD, runFolder, storedPath, type Run } from '../../workspace/run-folders.js';
import { readPauses } from './checkpoints.js';
import { attachedFiles, peoplesDocuments, standingOwn } from './peoples-documents.js';
import { failedChecksNote, updateNote, verdictNote, whyWrittenAgain } from './runner-feedback.js';
import type { StageInput } from './stage-input.js';

export interface AttemptPlan {
  input: StageInput;
  /** The attempt builds on no earlier one. */
  isAfresh: boolean;
  /** The record that the attempt builds on. Blank where it starts afresh. */
  earlier: StageRecord;
  /** For the proposal: why a stage that had been written is at work again. */
  whyAgain: string | undefined;
  /** Inputs beyond those that the contract names. */
  pieces: Piece[];
  /** The runner's own files that stay from earlier attempts. */
  own: StageRecord['own'];
  /** The hashes of the stage's files as stored. The text in `input` may have other line ends or another encoding. */
  hashes: Map<string, string>;
}

/** Works out what the model is given for an attempt, from the files alone. */
export async function planAttempt(
  state: RunState,
  attempt: Attempt,
  view: Files,
  context: StageContext,
): Promise<AttemptPlan> {
  const { run } = state;
  const { entry, reason } = attempt;
  const record = latestOf(entry);
  // The same words may have been sent twice before the first job started.
  const said = uniqBy(attempt.feedback, ({ id, text, place }) => (place ? id : text));
  const edits = await editsOf(run, record, view);
  const sender = reason === 'sent back' || reason === 'first' ? sentBackBy(state, entry) : undefined;
  // A stage that the run reaches a second time is written afresh, unless that would lose people's work.
  const isUpdate =
    reason === 'stale' ||
    reason === 'rewrite' ||
    (reason === 'follow' && (edits.length > 0 || namesNoModel(record ?? {})));
  // A paused stage is never updated in place: what it presented came from the old inputs, and nobody has accepted that.
  const updating = isUpdate && !record?.waiting;
  // The runner's own question is nothing to the model, unless somebody has answered it in words.
  const isVoid = record && (isSkip(record, entry.stage) || (isHeld(record) && attempt.feedback.length === 0));
  const keeps = record && (continues(attempt) || updating || sender) && !isVoid;
  const earlier = keeps ? { ...record, edits } : BLANK_RECORD;

  const [stored, attached, pauses, recalled, pieces, changed] = await Promise.all([
    keeps || !record ? standingFiles(state, entry, context.files) : new Map<string, Uint8Array>(),
    attachedFiles(context, view, attempt),
    readPauses(
      context,
      earlier,
      said.filter((one) => !isAhead(one)),
    ),
    recallEdits(run, earlier.edits, state.recall),
    sender ? outputsOfSender(sender, context.files) : [],
    record && !continues(attempt) ? differences(state, record, context) : Array<string>(),
  ]);
  const given = said.map((one) => ({
    ...one,
    place: one.place && { ...one.place, path: contractPath(run, one.place.path) },
  }));
  const feedback: Feedback[] = [
    ...earlier.pending.filter(({ id }) => !attempt.feedback.some((other) => other.id === id)),
    ...(earlier.waiting ? given.filter(isAhead) : given),
  ];
  if (sender && record) feedback.push(verdictNote(sender));
  else if (keeps && updating && given.every(isAhead)) feedback.push(updateNote(changed));
  const wordless = keeps && earlier.status === 'done' && feedback.length === 0;
  const commandsOnly = Boolean(wordless && (context.settings.run ?? context.settings.checks) && edits.length > 0);
  const files = new Map([...stored].map(([path, bytes]) => [path, textOf(run, path, bytes) ?? bytes]));
  const input = {
    files,
    ...(await peoplesDocuments(context, attached, files, earlier, !earlier.task && isFirstAsking(state, attempt))),
    interrupted: earlier.status === 'failed',
    pauses,
    checkpointsPassed: earlier.pauses.filter((kind) => kind === 'checkpoint').length,
    feedback: wordless && !commandsOnly && !context.settings.run ? [failedChecksNote(earlier)] : feedback,
    edits: [...recalled, ...addedByPeople(run, earlier, stored)],
    commandsOnly,
    chosen: reason === 'sent back' || reason === 'follow' ? undefined : earlier.next,
    runSpent: runSpending(state),
  };
  const whyAgain = continues(attempt) || !record ? earlier.occasion : whyWrittenAgain(sender, changed, Boolean(keeps));
  return {
    input,
    isAfresh: !keeps,
    // The changed files leave `opened`. The model is told of them, and each is noted anew if the model reads it again.
    earlier: keeps ? { ...earlier, opened: earlier.opened.filter(({ path }) => !changed.includes(path)) } : earlier,
    whyAgain,
    pieces,
    own: await standingOwn(run, entry, view),
    hashes: new Map([...stored].map(([path, bytes]) => [path, hashOf(bytes)])),
  };
}

/** Whether the command is a new request that `retry` would find again. Only such a one can be refused and then insisted on. */
function isFirstAsking(state: RunState, { feedback }: Attempt): boolean {
  const own = feedback.find(({ isCommand }) => isCommand);
  return state.feedback.some(({ id, asks }) => asks && id === own?.id) && !feedback.some(({ asks }) => asks);
}

/** A shared file must keep its line ends and encoding, so it counts as text only if decoding loses nothing. */
export function textOf(run: Run, path: string, bytes: Uint8Array): string | undefined {
  if (isBinaryName(path)) return undefined;
  return classOf(storedPath(run, path), run) === 'shared' ? exactText(bytes) : decodeText(bytes);
}

export function addedByPeople(run: Run, record: StageRecord, stored: Map<string, Uint8Array>): Edit[] {
  const models = outputsOf(run, record);
  return [...stored].flatMap(([path, bytes]) => {
    const after = models.includes(path) ? undefined : textOf(run, path, bytes);
    return after === undefined ? [] : { path, before: '', after };
  });
}

/** The stage's files as they stand. Throws for files with no record: they are people's, and are never overwritten. */
async function standingFiles({ run }: RunState, entry: StageState, files: Files): Promise<Map<string, Uint8Array>> {
  const { stage, branch } = entry;
  const record = latestOf(entry);
  const found = (await findFiles(files, outputFolder(stage))).map(({ path }) => path);
  if (!record && found.length > 0) {
    throw new Problem(
      `\`${runFolder(run, stage)}\`${branch ? ` on the branch \`${branch.name}\`` : ''} holds files but no \`${RECORD}\`, the record that says whether the stage is done.`,
      `To keep the files, add \`${RECORD}\` there with the text \`${SHORTEST_RECORD}\`. To have the stage run again, delete the folder.`,
    );
  }
  const read = await flatMapAsync(union(outputsOf(run, record), found), async (path) => {
    const bytes = await files.read(path);
    return bytes ? [[path, bytes] as const] : [];
  });
  return new Map(read);
}

/** The outputs of the later stage whose verdict sent the run back. They say what to mend. */
async function outputsOfSender({ stage }: StageState, files: Files): Promise<Piece[]> {
  const note = 'the review that sent this stage back';
  return flatMapAsync(await findFiles(files, outputFolder(stage)), async ({ path }): Promise<Piece[]> => {
    const text = await readText(files, path);
    return text === undefined ? [] : [{ path, layer: 4, sections: [], status: 'loaded', text, note }];
  });
}
