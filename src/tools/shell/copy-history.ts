// Makes a git history for the sandbox's copy from what the stage may read. The real history holds files that it may
// not.
import { posix } from 'node:path';
import type { StageContext } from '../../context/build-context.js';
import { BY_PRODUCTS } from '../../files/paths.js';
import { classAsSpelled } from '../../policy/changes.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { isRunnersName } from '../../workspace/run-folders.js';
import type { Draft } from '../files/draft.js';
import { fileSourceOf, type FileSource } from '../files/file-source.js';
import type { ReadableFiles } from '../files/readable-files.js';

/** Makes the repository. Resetting a file's time of access alters its ctime, so git is told to disregard that. */
const BEGIN = `git init -q --template= && git symbolic-ref HEAD refs/heads/main
mkdir -p .git/info && printf '%s\\n' ${[...BY_PRODUCTS, OUTPUT].join(' ')} > .git/info/exclude
git config user.name icm-runner && git config user.email icm-runner@localhost && git config gc.auto 0
git config core.fsync none && git config core.trustCtime false && git config core.checkStat minimal`;

/** With so low a `bigFileThreshold`, git writes one pack and not a file for each object. */
function commit(message: string): string {
  return `git -c core.bigFileThreshold=1 -c core.compression=0 -c core.safecrlf=false add -Af
git commit -q --allow-empty -m '${message}'`;
}

/**
 * Takes the brief and the checkpoint files out of `files`, unless the shell command names them. A script that checks
 * every `output/*.md` would trip over them.
 */
export function leaveOutRunnersFiles(files: Map<string, FileSource>, { run }: StageContext, command = ''): void {
  for (const path of files.keys()) {
    const name = posix.basename(path);
    if (isRunnersName(name) && classAsSpelled(path, run) !== 'shared' && !command.includes(posix.parse(name).name))
      files.delete(path);
  }
}

/**
 * Each commit, as the files to write and the script that then commits them. No commit holds the stage's own changes.
 */
export async function historyOf(
  context: StageContext,
  draft: Draft,
  readable: ReadableFiles,
): Promise<{ files: Map<string, FileSource>; script: string }[]> {
  const beforeStage = await readable.merged();
  for (const path of draft.files.keys()) if (classAsSpelled(path, context.run) !== 'shared') beforeStage.delete(path);
  leaveOutRunnersFiles(beforeStage, context);
  const beforeRun = new Map(beforeStage);
  const changed = [...((await context.beforeRun?.()) ?? [])].filter(([path]) => readable.wouldOpen(path));
  for (const [path, bytes] of changed) {
    if (bytes) beforeRun.set(path, { ...fileSourceOf(bytes), executable: beforeStage.get(path)?.executable });
    else beforeRun.delete(path);
  }
  // People's edits on the branch are committed, so that a `git checkout .` by the model does not undo them.
  const edited = ((await context.editedOnBranch?.()) ?? []).filter((path) => !draft.files.has(path));
  for (const path of edited) {
    const source = (await readable.under(path, 'contents')).get(path);
    if (source) beforeStage.set(path, source);
    else beforeStage.delete(path);
  }
  const hasMoved = changed.length + edited.length > 0;
  return [
    { files: beforeRun, script: `${BEGIN}\n${commit('Before this run')}\ngit checkout -q -b "icm/$ICM_RUN"` },
    ...(hasMoved ? [{ files: beforeStage, script: commit('This run so far') }] : []),
  ];
}
