// Takes a stage's unaccepted work to where its workspace has been moved. No model is called.

import { filterAsync, union } from 'es-toolkit/array';
import { advice } from '../../advice.js';
import { findFiles } from '../../context/resolve/path-patterns.js';
import type { Content } from '../../files/content.js';
import { hashAt } from '../../files/files.js';
import { modesIn } from '../../files/modes.js';
import { isWithin, joinPath, relativePath } from '../../files/paths.js';
import { refusal } from '../../problem.js';
import { nextTurn, type RunState, type StageState } from '../../run/run-state.js';
import { codeList } from '../../wording.js';
import { runFolder } from '../../workspace/run-folders.js';
import type { Worker } from '../worker.js';
import { asWork, type StageOutcome } from './stage-work.js';

export interface MoveInput {
  state: RunState;
  entry: StageState;
  stranded: NonNullable<StageState['stranded']>;
}

export async function moveWorker({ state, entry, stranded }: MoveInput): Promise<Worker<StageOutcome>> {
  const { run, base } = state;
  const { stage, branch } = entry;
  const [from, to] = [stranded.from, run.workspace.path];
  const files = branch?.files ?? base;
  const moved = (path: string): string => (isWithin(from, path) ? joinPath(to, relativePath(from, path)) : path);
  const folder = await findFiles(files, joinPath(from, relativePath(to, runFolder(run, stage))));
  const changed = (await branch?.changed()) ?? [];

  const start = await branch?.outdatedStart?.();
  const clashes = await filterAsync(start ? changed : [], async (path) => {
    const now = await hashAt(base, moved(path));
    return now !== (await hashAt(start ?? base, path)) && now !== (await hashAt(files, path));
  });
  if (clashes.length > 0) {
    throw refusal(
      `The workspace has moved to \`${to}\`, and the work on \`${stage.id}\` cannot follow: ${codeList(clashes.map(moved))} changed in both places.`,
      advice`Make the two versions the same, then ${{ command: 'retry' }}.`,
    );
  }

  const paths = union(
    changed,
    folder.map(({ path }) => path),
  ).filter((path) => moved(path) !== path);
  const changes = new Map<string, Content | null>(paths.map((path) => [path, null]));
  for (const path of paths) changes.set(moved(path), (await files.read(path)) ?? null);
  const modes = new Map([...(await modesIn(files, paths))].map(([path, mode]) => [moved(path), mode]));
  // A new turn has the proposal's links written again. Work that is on hold must not become the newest by that.
  const { turn } = stranded.record;
  const record = { ...stranded.record, workspace: to, turn: turn >= nextTurn(state) ? turn + 1 : turn };
  const work = asWork(state, entry, { record, changes, modes, view: files, verb: 'Move', catchesUp: true });
  return () => Promise.resolve(work);
}
