// The repository as a stage of a past run found it, with nothing in it that came of that stage.
import { filterAsync, flatMapAsync } from 'es-toolkit/array';
import { without } from '../../context/choices/out-of-view.js';
import { hashOf, type Content } from '../../files/content.js';
import { decodeText } from '../../files/encoding.js';
import { hashAt, readText, type Files } from '../../files/files.js';
import { withChanges, type Changes } from '../../files/overlay.js';
import { isWithin, joinPath } from '../../files/paths.js';
import { classOf } from '../../policy/changes.js';
import { inOtherRun } from '../../policy/reading.js';
import type { RunState } from '../../run/run-state.js';
import { pausePath } from '../../workers/stage/checkpoints.js';
import type { StageInput } from '../../workers/stage/stage-input.js';
import { BRIEF, runFolder, SOURCES, storedPath } from '../../workspace/run-folders.js';
import { timeOf, type AcceptedStage, type ResultFiles } from './accepted-runs.js';

/** A shorter line or file may be the same by chance. */
const TELLING_LENGTH = 20;
/** A text with this share of a result's lines quotes that result. */
const QUOTED_SHARE = 0.8;

export interface PastStage {
  state: RunState;
  all: AcceptedStage[];
  tried: AcceptedStage;
  approved: ResultFiles;
}

/** Gives the function that takes the base, or the base with a change, back to that time. `changed` files stay. */
export async function turnBack(past: PastStage, changed: string[]): Promise<(files: Files) => Files> {
  const [inputs, shared] = await Promise.all([inputsThen(past, changed), sharedThen(past, changed)]);
  const [isLater, isOwn] = [laterWork(past), (path: string): boolean => classOf(path, past.state.run) !== 'shared'];
  // An earlier stage may have written the very same text, and that is an input.
  const isInput = (path: string): boolean => isOwn(path) || inputs.has(path) || shared.has(path);
  return (files) =>
    without(withoutCopies(withChanges(files, new Map([...inputs, ...shared])), past.approved, isInput), isLater);
}

/** Tests for what lies in the run's folders from this stage on, or in the folder of a run that may have read it. */
function laterWork({ state: { run }, all, tried: { stage, record } }: PastStage): (path: string) => boolean {
  const { stages } = run.workspace;
  const wasRead = ({ id, workspace }: AcceptedStage): boolean =>
    (workspace === run.workspace && id === record.previousRun) ||
    record.inputs.some(({ from }) => from?.run === id && from.workspace === workspace.path);
  const earlier = [
    ...stages.slice(0, stages.indexOf(stage)).map((one) => runFolder(run, one)),
    ...stages.flatMap((one) => [BRIEF, SOURCES].map((name) => joinPath(runFolder(run, one), name))),
    ...all
      .filter((other) => other.id !== run.id || other.workspace !== run.workspace)
      .filter((other) => wasRead(other) || timeOf(other.record) < timeOf(record))
      .map((other) => runFolder(other, other.stage)),
  ];
  return (path) => {
    const place = path.replace(/\/$/, '');
    const isOfRun = inOtherRun(path) || classOf(place, run) !== 'shared';
    return isOfRun && !earlier.some((kept) => isWithin(kept, place) || isWithin(place, kept));
  };
}

/** The working files that have changed since, as the stage read them. Git has them by the hashes in the record. */
async function inputsThen({ state, tried: { record } }: PastStage, changed: string[]): Promise<Changes> {
  const { base, run, recall } = state;
  const inRepository = (path: string): string => joinPath(run.workspace.path, path);
  const read = [
    ...record.inputs.filter(({ layer, sections }) => layer === 4 && sections.length === 0),
    ...record.opened.filter(({ path }) => inOtherRun(inRepository(path))),
  ];
  const found = await flatMapAsync(read, async ({ path: relative, hash }) => {
    const path = inRepository(relative);
    const hasMoved = hash !== undefined && !changed.includes(path) && (await hashAt(base, path)) !== hash;
    const bytes = hasMoved ? await recall(hash) : undefined;
    return bytes ? [[path, bytes] as const] : [];
  });
  return new Map(found);
}

/** Undoes what this stage, and each that came after it, wrote outside a run's folder. */
async function sharedThen({ state, all, tried }: PastStage, changed: string[]): Promise<Changes> {
  const before = new Map<string, string | undefined>();
  const since = all.filter((one) => one === tried || timeOf(one.record) > timeOf(tried.record));
  // The latest come first, so each file ends with its oldest version.
  for (const { id, workspace, record } of since) {
    for (const { path } of [...record.outputs, ...record.changed]) {
      const stored = joinPath(workspace.path, path);
      const read = record.inputs.find((input) => input.path === path)?.hash;
      const isOnTrial = changed.includes(stored) && id !== tried.id;
      if (!inOtherRun(stored) && !isOnTrial)
        before.set(stored, record.changed.find((file) => file.path === path)?.before ?? read);
    }
  }
  const undone = new Map<string, Content | null>();
  for (const [path, hash] of before) undone.set(path, (hash === undefined ? null : await state.recall(hash)) ?? null);
  return undone;
}

/** The files less any copy of an approved one, as in a folder of published work. */
function withoutCopies(files: Files, approved: ResultFiles, isInput: (path: string) => boolean): Files {
  const telling = [...approved.values()].filter(({ length }) => length >= TELLING_LENGTH);
  const [sizes, hashes] = [new Set(telling.map(({ length }) => length)), new Set(telling.map(hashOf))];
  async function read(path: string): ReturnType<Files['read']> {
    const bytes = await files.read(path);
    return bytes && sizes.has(bytes.length) && !isInput(path) && hashes.has(hashOf(bytes)) ? undefined : bytes;
  }
  return {
    preload: files.preload,
    onDisk: files.onDisk,
    read,
    list: async (folder) =>
      filterAsync(await files.list(folder), async ({ name, kind, size, sha }) => {
        const mayBeCopy = kind === 'file' && (sha === undefined ? sizes.has(size) : hashes.has(sha));
        return !mayBeCopy || (await read(joinPath(folder, name))) !== undefined;
      }),
  };
}

function tellingLines(bytes: Uint8Array): string[] {
  const lines = (decodeText(bytes) ?? '').split('\n').map((line) => line.trim());
  return lines.filter(({ length }) => length >= TELLING_LENGTH);
}

/** Whether the text holds nearly all of an approved file, as when that has been made an example. */
export function quotes(text: string, approved: ResultFiles): boolean {
  return [...approved.values()].map(tellingLines).some((lines) => {
    const quoted = lines.filter((line) => text.includes(line));
    return quoted.length > 0 && quoted.length >= QUOTED_SHARE * lines.length;
  });
}

/** What people decided at the stage's checkpoints, less the lines that went on into the approved result. */
export function pausesThen({ state, tried: { stage, record }, approved }: PastStage): Promise<StageInput['pauses']> {
  const result = [...approved.values()].flatMap(tellingLines);
  const isOfResult = (line: string): boolean =>
    line.length >= TELLING_LENGTH && result.some((other) => line.includes(other) || other.includes(line));
  return flatMapAsync(record.pauses, async (kind, at) => {
    const path = pausePath(stage, at + 1);
    const text = kind === 'access' ? undefined : await readText(state.base, storedPath(state.run, path));
    const lines = text?.split('\n').filter((line) => !isOfResult(line.trim()));
    return lines ? [{ path, text: lines.join('\n') }] : [];
  });
}
