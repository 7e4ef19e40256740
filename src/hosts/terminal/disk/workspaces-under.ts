import { listingOnly, type Files } from '../../../files/files.js';
import { isWithin } from '../../../files/paths.js';
import { findWorkspaces, isExample, type Workspace } from '../../../workspace/discovery/discovery.js';

/** The workspaces in or under a folder. The rest of a large repository is not searched. */
export async function workspacesUnder(files: Files, path: string, rootName: string): Promise<Workspace[]> {
  const isNear = (folder: string): boolean =>
    isWithin(folder, path) || isWithin(path, folder) || folder.endsWith('stages');
  const isSought = (one: Workspace): boolean => one.path === path || (isWithin(path, one.path) && !isExample(one));
  return (await findWorkspaces(listingOnly(files, isNear), rootName, isSought)).filter((workspace) =>
    isWithin(path, workspace.path),
  );
}
