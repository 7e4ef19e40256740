// Git submodules, as `.gitmodules` and the listings show them.
import { entryAt, hasFile, readText, type Files } from './files.js';
import { isWithin, joinPath, leavesRepository, pathsDownTo } from './paths.js';

const DECLARATIONS = '.gitmodules';

interface Submodule {
  path: string;
  /** The submodule's files are missing: it is not initialised, or the host reads no submodules. */
  isEmpty: boolean;
}

/** The submodules' paths in the `.gitmodules` of the repository at `root`. */
export async function declaredSubmodules(files: Files, root = ''): Promise<string[]> {
  const text = (await readText(files, joinPath(root, DECLARATIONS))) ?? '';
  return [...text.matchAll(/^[ \t]*path[ \t]*=[ \t]*"?(.+?)"?[ \t\r]*$/gim)]
    .map(([, path = '']) => joinPath(path))
    .filter((path) => path !== '' && !leavesRepository(path))
    .map((path) => joinPath(root, path));
}

/**
 * The innermost submodule that is this path or holds it. No commit of this repository can change a submodule's file.
 */
export async function submoduleAt(files: Files, path: string): Promise<Submodule | undefined> {
  let found: Submodule | undefined;
  for (const partial of pathsDownTo(path)) {
    const entry = await entryAt(files, partial);
    if (entry?.submodule) found = { path: partial, isEmpty: false };
    if (entry && (entry.kind !== 'folder' || (await files.list(partial)).length > 0)) continue;
    const declared = await declaredSubmodules(files, found?.path);
    const empty = declared.find((one) => isWithin(partial, one) && isWithin(one, path));
    return empty === undefined ? found : { path: empty, isEmpty: true };
  }
  return found;
}

/** The empty submodule that explains why none of these places has a file. */
export async function emptySubmoduleAt(files: Files, places: string[]): Promise<string | undefined> {
  if (!(await hasFile(files, DECLARATIONS))) return undefined;
  const viaLink = await Promise.all(places.flatMap(pathsDownTo).map((partial) => isDeadLink(files, partial)));
  // A link's target is not looked at. If the link leads nowhere, an empty submodule is the likely reason.
  const suspects = viaLink.includes(true) ? [...places, ...(await declaredSubmodules(files))] : places;
  return (await Promise.all(suspects.map((place) => submoduleAt(files, place)))).find((one) => one?.isEmpty)?.path;
}

async function isDeadLink(files: Files, path: string): Promise<boolean> {
  if ((await entryAt(files, path))?.kind !== 'link') return false;
  return (await files.list(path)).length === 0 && !(await files.read(path));
}
