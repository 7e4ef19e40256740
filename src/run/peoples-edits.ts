import type { Branch, Host } from '../engine/host.js';
import { hashOf } from '../files/content.js';
import { decodeText } from '../files/encoding.js';
import type { Files } from '../files/files.js';
import { joinPath } from '../files/paths.js';
import type { Edit } from '../workers/stage/stage-input.js';
import { contractPath, isRunnersName, producerOf, RECORD, type Run } from '../workspace/run-folders.js';
import type { StageRecord } from './record.js';

type Recorded = StageRecord['edits'];

/** All that people did to the model's files: between its attempts, and since the last one. */
export async function editsOf(run: Run, record: StageRecord | undefined, files: Files): Promise<Recorded> {
  const recent = await Promise.all(
    (record?.outputs ?? []).map(async ({ path, hash }) => {
      const bytes = await files.read(joinPath(run.workspace.path, path));
      const after = bytes && hashOf(bytes);
      return after === hash ? [] : [{ path, before: hash, after }];
    }),
  );
  return [...(record?.edits ?? []), ...recent.flat()];
}

/** The same for a stage that was merged. A file outside the run's folders has had a life of its own since then. */
export async function reviewersEdits(run: Run, record: StageRecord | undefined, files: Files): Promise<Recorded> {
  const outputs = record?.outputs.filter(({ path }) => producerOf(run, joinPath(run.workspace.path, path))) ?? [];
  return editsOf(run, record && { ...record, outputs }, files);
}

/** The texts of those edits. One is left out if it is not of text, or git no longer has it. */
export async function recallEdits(run: Run, edits: Recorded, recall: Host['recall']): Promise<Edit[]> {
  const textOf = async (hash: string): Promise<string | undefined> => {
    const bytes = await recall(hash);
    return bytes && decodeText(bytes);
  };
  const recalled = await Promise.all(
    edits.map(async (edit) => {
      const [before, after] = await Promise.all([textOf(edit.before), edit.after && textOf(edit.after)]);
      if (before === undefined || (edit.after && after === undefined)) return [];
      return [{ path: contractPath(run, joinPath(run.workspace.path, edit.path)), before, after }];
    }),
  );
  return recalled.flat();
}

/** True unless every change on the branch is provably the runner's. */
export async function holdsPeoplesWork(run: Run, branch: Branch, record: StageRecord | undefined): Promise<boolean> {
  const known = [...(record?.outputs ?? []), ...(record?.own ?? [])];
  const theirs = await Promise.all(
    (await branch.changed()).map(async (path) => {
      if (path.endsWith(`/${RECORD}`)) return false;
      const bytes = await branch.files.read(path);
      const written = known.find((file) => joinPath(run.workspace.path, file.path) === path);
      if (!written) return bytes !== undefined && !(record?.format === 1 && path.split('/').some(isRunnersName));
      return !bytes || hashOf(bytes) !== written.hash;
    }),
  );
  return Boolean(record?.edits.length) || theirs.includes(true);
}
