import { hashAt, type Files } from '../../files/files.js';
import { asIn } from '../../files/overlay.js';
import { isWithin, joinPath, parentOf } from '../../files/paths.js';
import { recordPath, recordText, type StageRecord } from '../../run/record.js';
import type { RunState, StageState } from '../../run/run-state.js';
import { overtaken } from '../../run/stage-files.js';
import { reconcile } from '../../workers/stage/reconcile.js';
import { runFolder } from '../../workspace/run-folders.js';
import type { Branch, Changes, Host, NewCommit, Proposal } from '../host.js';

export interface Saving {
  state: RunState;
  entry: StageState & { branch: Branch };
  /** The files that the work was made from. */
  view: Files;
  record: StageRecord;
  changes: Changes;
  modes?: ReadonlyMap<string, boolean>;
  /** The files that were put back as on the base before the work began. */
  undone?: string[];
  message: string;
}

/** People may push again while their last push is being taken in. */
const MOST_TRIES = 5;

/** Commits a stage's work on its branch. What people pushed in the meantime is merged in, and wins where they clash. */
export async function saveWork(
  host: Host,
  saving: Saving,
): Promise<{ branch: Branch; record: StageRecord; review: Proposal | undefined }> {
  const { state, entry, message } = saving;
  const withRecord = (changes: Changes, record: StageRecord): Changes =>
    new Map([...changes, [recordPath(state.run, entry.stage), recordText(record)]]);
  try {
    const { review, base, ...now } = await lookAgain(host, saving);
    let { branch } = now;
    // Commits that were squashed into the base, or a second brief, conflict with it unless the base is merged back.
    const twice = await overtaken(state, entry);
    const conflicts = twice.length > 0 || (review?.state === 'merged' && (await branch.changed()).length > 0);
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const onBase = conflicts || (await buildsOnNewerBase(saving, branch));
      const present = branch === entry.branch ? saving.view : branch.files;
      const { changes, clashes, record } = await reconcile(saving, present);
      const own = onBase ? (await branch.changed()).filter((path) => !twice.includes(path)) : [];
      const carried = await asIn(branch.files, own);
      const all = await effective(new Map([...carried, ...changes]), onBase ? base : branch.files);
      const commits: NewCommit[] = [{ changes: withRecord(new Map([...all, ...clashes]), record), message }];
      // The model's lines are paid for, so they go into the history before people's are put back over them.
      if (clashes.size > 0) {
        const restored = [...clashes.keys()].map((path) => [path, changes.get(path) ?? null] as const);
        commits.push({ changes: new Map(restored), message: 'Keep the edits made while the model was working' });
      }
      const executable = await executableOf(present, [...all.keys()], saving.modes);
      const result = await host.save(
        branch,
        commits.map((commit) => ({ ...commit, executable })),
        onBase,
      );
      if (result.saved) return { branch: result.branch, record, review };
      branch = result.branch;
    }
    throw new Error(`The branch ${branch.name} kept changing.`);
  } catch (error) {
    throw await host.rescue(withRecord(saving.changes, saving.record), error, entry.branch.name);
  }
}

/** Hands the host a commit for the case that this job is killed. */
export async function keepWork(host: Host, saving: Saving): Promise<void> {
  const { state, entry, view, record, changes, modes, message } = saving;
  if (!host.keep) return;
  const files = [...(await effective(changes, entry.branch.files))];
  await host.keep(entry.branch, {
    changes: new Map([...files, [recordPath(state.run, entry.stage), recordText(record)]]),
    message,
    executable: await executableOf(view, [...changes.keys()], modes),
  });
}

/**
 * Whether the work changes a file that the base has changed since the branch began. It was made from the newer one, so
 * merging the base back avoids a conflict. That is not done where the branch's own version of a file would undo the base's.
 */
async function buildsOnNewerBase({ state, entry, changes, undone = [] }: Saving, branch: Branch): Promise<boolean> {
  const touched = [...changes.keys()].filter((path) => !isWithin(runFolder(state.run, entry.stage), path));
  const start = touched.length > 0 ? await branch.outdatedStart?.() : undefined;
  if (!start) return false;
  const own = (await branch.changed()).filter((path) => !undone.includes(path));
  const isMoved = async (path: string): Promise<boolean> =>
    (await hashAt(start, path)) !== (await hashAt(state.base, path));
  const anyMoved = async (paths: string[]): Promise<boolean> => (await Promise.all(paths.map(isMoved))).includes(true);
  return (await anyMoved(touched.filter((path) => !own.includes(path)))) && !(await anyMoved(own));
}

/** People may have merged or closed an open review while the model was working. */
async function lookAgain(
  host: Host,
  { state, entry }: Saving,
): Promise<{ review: Proposal | undefined; base: Files; branch: Branch }> {
  const { stage, branch } = entry;
  const review = entry.proposal?.state === 'open' ? await host.proposalOn(branch.name) : entry.proposal;
  if (review === entry.proposal || review?.state !== 'merged') return { review, base: state.base, branch };
  const { base, branches } = await host.look();
  return {
    review,
    base,
    branch: branches.find(({ name }) => name === branch.name) ?? (await host.createBranch(stage)),
  };
}

/** For files that are put back as they are in `files`. */
export async function modesIn(files: Files, paths: string[]): Promise<Map<string, boolean>> {
  const executable = await executableOf(files, paths);
  return new Map(paths.map((path) => [path, executable.includes(path)]));
}

/** Those of the paths that are executable: as they are in `files`, but for the changes in `modes`. */
export async function executableOf(files: Files, paths: string[], modes?: Saving['modes']): Promise<string[]> {
  const folders = [...new Set(paths.map(parentOf))];
  const found = folders.map(async (folder) =>
    (await files.list(folder)).flatMap(({ name, executable }) => (executable ? joinPath(folder, name) : [])),
  );
  const before = new Set((await Promise.all(found)).flat());
  return paths.filter((path) => modes?.get(path) ?? before.has(path));
}

/** GitHub refuses to delete a file that is not there. */
async function effective(changes: Changes, files: Files): Promise<Changes> {
  const needed = await Promise.all(
    [...changes].map(async ([path, content]) => content !== null || (await files.read(path)) !== undefined),
  );
  return new Map([...changes].filter((_, index) => needed[index]));
}
