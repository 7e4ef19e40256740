// The repository as a stage with `repository` access searches it.
import type { Entry, Files } from '../files/files.js';
import { joinPath, relativePath } from '../files/paths.js';
import { inOtherRun } from '../policy/reading.js';
import { outputFolder, type Stage } from '../workspace/discovery/discovery.js';
import { BRIEF, producerOf, RECORD, SOURCES, storedPath, type Run } from '../workspace/run-folders.js';

/**
 * The whole repository as one stage sees it. Each `output/` holds this run's files, over any files that people left in
 * it by hand. No other run is listed, nor any record, nor what the stage itself wrote in an earlier attempt.
 */
export function wholeFiles(stored: Files, run: Run, stage: Stage): Files {
  const standing = standingFiles(stored);
  const isListed = (path: string): boolean =>
    producerOf(run, path)?.path !== stage.path ||
    [BRIEF, SOURCES].includes(relativePath(outputFolder(stage), path).split('/')[0] ?? '');
  const own = async (folder: string): Promise<Entry[]> =>
    producerOf(run, folder)
      ? (await stored.list(storedPath(run, folder))).filter(
          ({ name }) => name !== RECORD && isListed(joinPath(folder, name)),
        )
      : [];
  return {
    ...stored,
    async list(folder) {
      const [left, ours] = await Promise.all([standing.list(folder), own(folder)]);
      return [...left.filter(({ name }) => !ours.some((entry) => entry.name === name)), ...ours];
    },
    async read(path) {
      const ours = producerOf(run, path) && isListed(path) ? await stored.read(storedPath(run, path)) : undefined;
      return ours ?? stored.read(path);
    },
  };
}

/**
 * The repository without any run's folder. The files that remain in an `output/` were left by hand, and are called
 * standing files.
 */
export function standingFiles(stored: Files): Files {
  return {
    ...stored,
    async list(folder) {
      const entries = inOtherRun(`${folder}/`) ? [] : await stored.list(folder);
      // A run's folder that was renamed or moved is still known by its record.
      if (entries.some(({ name }) => name === RECORD) && folder !== '') return [];
      return entries.filter(({ name, kind }) => kind === 'file' || !inOtherRun(`${joinPath(folder, name)}/`));
    },
  };
}
