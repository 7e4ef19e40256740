import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { contextOf, memoryFiles, withoutLinks } from '../support/memory-files.js';
import { filesOnDisk } from '../support/project.js';
import { findWorkspaces } from '../support/reader.js';

export class UsageError extends Error {}

/**
 * A copy of a workspace on disk, with the files outside it that its contracts name, laid out as in its repository.
 * The rest of that repository may be large or private, and stays where it is.
 */
export async function repositoryOf(folder: string) {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`There is no folder ${folder}.`);
  if (basename(folder) === 'stages') throw new UsageError(`Give the workspace's own folder: ${dirname(folder)}`);
  const own = filesOnDisk(folder);
  const readable = withoutLinks(own);
  const found = await findWorkspaces(memoryFiles(readable), basename(folder));
  const workspace = found.find(({ path }) => path === '');
  if (!workspace) {
    const inside = found.map(({ path }) => `\n  ${join(folder, path)}`).join('');
    throw new UsageError(
      `${folder} is not a workspace: it has no stages such as stages/01-draft/CONTEXT.md.` +
        (inside && ` These are:${inside}`),
    );
  }

  const above = foldersAbove(folder);
  const borrowed = new Map<string, string>();
  for (const stage of workspace.stages) {
    const { inputs = [] } = (await contextOf(readable, stage.path, undefined, () => ({ preview: true }))).contract;
    for (const written of inputs.flatMap(({ paths }) => paths)) {
      const fixed = written.replace(/[^/]*[*[{<].*$/, '');
      const base = [join(folder, stage.path), folder, ...above].find((base) => existsSync(join(base, fixed)));
      const path = base && join(base, fixed);
      if (path && !holds(folder, path) && above.some((top) => holds(top, path))) borrowed.set(path, base);
    }
  }
  const needed = [folder, ...[...borrowed].flat()];
  const root = above.find((top) => needed.every((path) => holds(top, path))) ?? folder;
  const nameOf = (path: string) => relative(root, path).replaceAll(sep, '/');
  const files = Object.assign({}, ...[...borrowed.keys(), folder].map((path) => filesOnDisk(path, nameOf(path))));
  return { files, path: nameOf(folder), stages: workspace.stages.length };
}

/** Up to the root of the git repository, or a few levels where there is none. */
function foldersAbove(folder: string) {
  const all = [];
  for (let at = folder; dirname(at) !== at; at = dirname(at)) {
    if (existsSync(join(at, '.git'))) return all;
    all.push(dirname(at));
  }
  return all.slice(0, 3);
}

function holds(folder: string, path: string) {
  return (resolve(path) + sep).startsWith(resolve(folder) + sep);
}
