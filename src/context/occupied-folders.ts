import { flatMapAsync } from 'es-toolkit/array';
import { folded, isWithin, joinPath } from '../files/paths.js';
import { homesOf } from '../policy/writing.js';
import { isContract } from '../workspace/discovery/discovery.js';
import { producerOf } from '../workspace/run-folders.js';
import type { ContextRequest } from './context-request.js';
import { findFiles } from './resolve/path-patterns.js';

/** The folders in which a stage may not build a new workspace: those of the base branch that this run did not make. */
export async function occupiedFolders({ base, run, modelWrote }: ContextRequest): Promise<string[]> {
  const folders = await flatMapAsync(homesOf(run), async (home) =>
    (await base.list(home)).map(({ name }) => joinPath(home, name)),
  );
  return flatMapAsync(folders, async (folder) => {
    const written = [...modelWrote].filter((path) => isWithin(folder, path) && !producerOf(run, path));
    // An earlier stage could have written a contract in this folder only if the folder was new then.
    const isOurs =
      written.some(isContract) ||
      (written.length > 0 && (await findFiles(base, folder)).every(({ path }) => modelWrote.has(path)));
    return isOurs ? [] : [folded(folder)];
  });
}
