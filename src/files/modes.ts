import { flatMapAsync, uniq } from 'es-toolkit/array';
import type { Files } from './files.js';
import { joinPath, parentOf } from './paths.js';

/** Those of the paths that are executable: as they are in `files`, but for the changes in `modes`. */
export async function executableOf(
  files: Files,
  paths: string[],
  modes?: ReadonlyMap<string, boolean>,
): Promise<string[]> {
  const found = await flatMapAsync(uniq(paths.map(parentOf)), async (folder) =>
    (await files.list(folder)).flatMap(({ name, executable }) => (executable ? joinPath(folder, name) : [])),
  );
  const before = new Set(found);
  return paths.filter((path) => modes?.get(path) ?? before.has(path));
}

/** Whether each path is executable in `files`, for files that are put back as they are there. */
export async function modesIn(files: Files, paths: string[]): Promise<Map<string, boolean>> {
  const executable = await executableOf(files, paths);
  return new Map(paths.map((path) => [path, executable.includes(path)]));
}
