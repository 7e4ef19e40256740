import { realpathSync, statSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { diskFiles, rootOf } from '../local/disk.js';
import { codeList, Problem } from '../problem.js';
import { findWorkspaces, stageNamed, type Stage, type Workspace } from '../workspace/discovery.js';
import { isWithin, type Files } from '../workspace/files.js';
import { UsageProblem } from './frame.js';

export interface Opened {
  /** The repository's real, absolute path. */
  root: string;
  files: Files;
  workspace: Workspace;
}

export function realFolder(folder: string): string {
  if (isFolder(folder)) return realpathSync.native(folder);
  throw new UsageProblem(`There is no folder \`${folder}\`.`, 'Give the path of a folder, such as `.` for this one.');
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A path as the user would type it where they stand. */
export function typedPath(root: string, path = ''): string {
  return relative('.', join(root, path)).split(sep).join('/') || '.';
}

/** The workspaces in or under a folder. Where there are none, the one that the folder is part of. */
export async function workspacesIn(folder: string): Promise<Opened[]> {
  const real = realFolder(folder);
  const root = rootOf(real);
  const files = diskFiles(root);
  const path = relative(root, real).split(sep).join('/');
  // The rest of a large repository need not be searched.
  const nearby: Files = {
    ...files,
    list: async (place) =>
      isWithin(place, path) || isWithin(path, place) || place.endsWith('stages') ? files.list(place) : [],
  };
  const under = (await findWorkspaces(nearby, basename(root))).filter((workspace) => isWithin(path, workspace.path));
  const around = async (): Promise<Workspace[]> =>
    (await findWorkspaces(files, basename(root)))
      .filter((workspace) => isWithin(workspace.path, path))
      .sort((a, b) => b.path.length - a.path.length)
      .slice(0, 1);
  const opened = (under.length > 0 ? under : await around()).map(async (workspace) => {
    // The folder may hold several repositories, and a workspace's paths start from its own.
    const place = join(root, workspace.path);
    return rootOf(place, root).length > root.length ? workspacesIn(place) : [{ root, files, workspace }];
  });
  return (await Promise.all(opened)).flat();
}

export function noWorkspace(folder: string): Problem {
  return new Problem(
    `There is no workspace in \`${folder}\`.`,
    'A workspace has numbered stages, such as `stages/01-draft/CONTEXT.md`. `icm-runner init --new NAME` lays one out.',
  );
}

/** The workspace that is this folder, or the only one in it. */
export async function openWorkspace(folder: string): Promise<Opened> {
  // `init NAME` puts a workspace there, and people then type its name alone.
  const ready = join('workspaces', folder);
  const found = await workspacesIn(!isFolder(folder) && isFolder(ready) ? ready : folder);
  const exact = found.find(({ root, workspace }) => join(root, workspace.path) === realFolder(folder));
  const [only, ...others] = exact ? [exact] : found;
  if (!only) throw noWorkspace(folder);
  if (others.length === 0) return only;
  throw new UsageProblem(
    `\`${folder}\` holds more than one workspace.`,
    `Name one of ${codeList(found.map(({ root, workspace }) => typedPath(root, workspace.path)))}.`,
  );
}

export function chooseStage(workspace: Workspace, name: string): Stage {
  const stage = stageNamed(workspace, basename(name));
  if (stage) return stage;
  throw new UsageProblem(
    `\`${name}\` does not name one stage of \`${workspace.name}\`.`,
    `Name one of ${codeList(workspace.stages.map(({ id }) => id))}.`,
  );
}

/** A run goes by its id, its slug or its issue's number. */
export function named<Run extends { id: string }>(runs: Run[], name: string): Run[] {
  const exact = runs.filter(({ id }) => id === name);
  return exact.length > 0 ? exact : runs.filter(({ id }) => /^(\d+|local)-(.*)/.exec(id)?.slice(1).includes(name));
}
