// What people have handed over that a model could not read.
import { posix } from 'node:path';
import { filterAsync, mapAsync } from 'es-toolkit/array';
import { whyUnreadable } from '../../context/formats/formats.js';
import { findFiles } from '../../context/resolve/path-patterns.js';
import { parentOf, relativePath } from '../../files/paths.js';
import { NO_GRANT } from '../../policy/access.js';
import { ifProblem } from '../../problem.js';
import { codeList } from '../../wording.js';
import { isRunnersName, producerOf, runFolder } from '../../workspace/run-folders.js';
import { checkAttachment } from '../../run/attached-files.js';
import type { AttachmentSource } from '../../run/command.js';
import type { Feedback } from '../../run/feedback.js';
import { currentOf, indexAfter } from '../../run/position.js';
import { writtenPaths } from '../../run/record.js';
import { wasAnswered, type RunState, type StageState } from '../../run/run-state.js';
import { contextOf, filesAfterMerge } from '../../run/stage-files.js';

/** Says why, if people have taken away all that the following stage would read of this stage's proposed work. */
export async function whyNothingToRead(state: RunState, entry: StageState): Promise<string | undefined> {
  const { run } = state;
  const { stage, proposed } = entry;
  const following = proposed && state.stages[indexAfter(state, entry, proposed)];
  if (!following) return undefined;
  const [view, folder] = [await filesAfterMerge(state, entry), runFolder(run, stage)];
  const isResult = (path: string): boolean => producerOf(run, path) === stage && !path.split('/').some(isRunnersName);
  const gone = await filterAsync(
    writtenPaths(run, proposed).filter(isResult),
    async (path) => !(await view.list(parentOf(path))).some(({ name }) => name === posix.basename(path)),
  );
  if (gone.length === 0) return undefined;

  const left = (await findFiles(view, folder)).filter(({ path }) => isResult(path));
  const found = await contextOf(state, following, { view, brief: undefined, grant: NO_GRANT, preview: true }).catch(
    ifProblem(undefined),
  );
  const wanted = found?.context.pieces.filter(({ path }) => isResult(path)) ?? [];
  const others = left.flatMap(({ path, size }) => {
    const unreadable = whyUnreadable(path, size);
    return unreadable ? `\`${relativePath(folder, path)}\` is no use: ${unreadable.why}. ${unreadable.cure}` : [];
  });
  const isLacking = wanted.length > 0 && wanted.every(({ status }) => status === 'missing' || status === 'pending');
  if (!isLacking && others.length < left.length) return undefined;
  const names = codeList(gone.map((path) => relativePath(folder, path)));
  return [`\`${following.stage.id}\` would have nothing to read, as ${names} is gone.`, ...others].join(' ');
}

/** Marks each waiting wish whose attachment cannot be read. No record notes that it was refused for that. */
export function withRefusals(state: RunState, said: Feedback[], attachments: AttachmentSource): Promise<Feedback[]> {
  const stage = currentOf(state)?.stage;
  return mapAsync(said, async (one) => {
    const files = one.asks && !wasAnswered(state, one.id) ? await attachments.in(one.text) : [];
    const checks = stage ? await mapAsync(files, (file, at) => checkAttachment(file, one, at, state, stage)) : [];
    return checks.some((check) => 'why' in check) ? { ...one, isRefused: true } : one;
  });
}
