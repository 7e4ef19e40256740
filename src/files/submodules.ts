import { posix } from 'node:path';
import { hasFile, readText, type Entry, type Files } from './files.js';
import { isWithin, joinPath, leavesRepository, parentOf } from './paths.js';

const DECLARATIONS = '.gitmodules';

export interface Submodule {
  path: string;
  /** Its files are not there: it is not initialised, or the host reads no submodules. */
  isEmpty: boolean;
}

/** The paths that the repository at `root` declares. */
export async function declaredSubmodules(files: Files, root = ''): Promise<string[]> {
  const text = (await readText(files, joinPath(root, DECLARATIONS))) ?? '';
  return [...text.matchAll(/^[ \t]*path[ \t]*=[ \t]*"?(.+?)"?[ \t\r]*$/gim)]
    .map(([, path = '']) => joinPath(path))
    .filter((path) => path !== '' && !leavesRepository(path))
    .map((path) => joinPath(root, path));
}

/** The innermost submodule that is this path or holds it. No commit of this repository can change a file there. */
export async function submoduleAt(files: Files, path: string): Promise<Submodule | undefined> {
  let found: Submodule | undefined;
  for (const step of stepsTo(path)) {
    const entry = await entryAt(files, step);
    if (entry?.submodule) found = { path: step, isEmpty: false };
    if (entry && (entry.kind !== 'folder' || (await files.list(step)).length > 0)) continue;
    const declared = await declaredSubmodules(files, found?.path);
    const empty = declared.find((one) => isWithin(step, one) && isWithin(one, path));
    return empty === undefined ? found : { path: empty, isEmpty: true };
  }
  return found;
}

/** The empty submodule that explains why none of these places has a file. */
export async function emptySubmoduleAt(files: Files, places: string[]): Promise<string | undefined> {
  if (!(await hasFile(files, DECLARATIONS))) return undefined;
  const viaLink = await Promise.all(places.flatMap(stepsTo).map((step) => isDeadLink(files, step)));
  // Where a link points cannot be asked. If it leads nowhere, an empty submodule is the likely reason.
  const suspects = viaLink.includes(true) ? [...places, ...(await declaredSubmodules(files))] : places;
  return (await Promise.all(suspects.map((place) => submoduleAt(files, place)))).find((one) => one?.isEmpty)?.path;
}

async function isDeadLink(files: Files, path: string): Promise<boolean> {
  if ((await entryAt(files, path))?.kind !== 'link') return false;
  return (await files.list(path)).length === 0 && !(await files.read(path));
}

async function entryAt(files: Files, path: string): Promise<Entry | undefined> {
  return (await files.list(parentOf(path))).find(({ name }) => name === posix.basename(path));
}

/** `a`, `a/b` and `a/b/c`. */
function stepsTo(path: string): string[] {
  return path.split('/').map((_, at, names) => names.slice(0, at + 1).join('/'));
}
