import { compact, flatMapAsync } from 'es-toolkit/array';
import { listingOnly, type Files } from '../../../files/files.js';
import { isWithin, joinPath, relativePath } from '../../../files/paths.js';
import { refusal } from '../../../problem.js';
import type { RunEvent } from '../../../run/command.js';
import type { Branch } from '../../../run/proposal.js';
import { readRecord, recordPath } from '../../../run/record.js';
import {
  called,
  chooseWorkspace,
  findWorkspaces,
  findWorkspacesFor,
  type Stage,
  type Workspace,
} from '../../../workspace/discovery/discovery.js';
import { askedWorkspace } from '../../../workspace/discovery/misnamed.js';
import { runFolder, runIdsIn, type Run } from '../../../workspace/run-folders.js';
import { slugOf } from '../../../workspace/slug.js';
import type { Issue } from '../issues/issue.js';

/** Where to look for workspaces. */
export interface WorkspaceSearch {
  /** The repository's name, which is also the name of a workspace at the repository's root. */
  repository: string;
  /** For a repository too large to search: the path of each workspace by name, as of when the labels were last made. */
  index?: ReadonlyMap<string, string>;
  base: Files;
}

/** Where to look for an issue's run. */
export interface RunSearch extends WorkspaceSearch {
  issue: Issue;
  /** The branches under the issue's prefix. */
  branches: Branch[];
}

/** `madeIn` is the workspace's path as the run's record has it. */
type FoundRun = Run & { madeIn?: string };

/** Gives the names of the folders in a stage's `output/` that may belong to the issue's run. */
export type RunFolders = (files: Files, stage: Stage) => Promise<string[]>;

export function byNumber(prefix: string): RunFolders {
  return async (files, stage) => (await runIdsIn(files, stage)).filter((id) => id.startsWith(prefix));
}

/** Lists no other runs' folders, but misses the run if the issue's title has changed. */
export function byTitle(prefix: string, topic: string): RunFolders {
  const id = prefix + slugOf(topic);
  return async (files, stage) => ((await files.list(runFolder({ id }, stage))).length > 0 ? [id] : []);
}

/** The issue's run, found by its folders. If the issue has no folders yet, a new run. */
export async function findRun(search: RunSearch, start?: RunEvent['start']): Promise<Run> {
  const indexed = await indexedRun(search, start);
  if (indexed) return indexed;
  const { repository, issue, base } = search;

  const name = start?.workspace ?? issue.workspace;
  const numbered = byNumber(issue.prefix);
  const workspaces = await findWorkspacesFor(
    name,
    base,
    repository,
    async (candidate) => called(name)(candidate) || (await runAmong(search, [candidate], numbered)) !== undefined,
  );
  const asked = start && (await askedWorkspace(base, workspaces, start.workspace));
  const run = await runAmong(search, workspaces, numbered);
  if (run) {
    if (!asked || asked === run.workspace) return run;
    throw refusal(
      `This issue is already a run of \`${run.workspace.name}\`, and an issue is one run.`,
      `Open a new issue for \`${asked.name}\`.`,
    );
  }
  if (name === undefined) {
    throw refusal(
      'No run was found for this issue.',
      'To start one, add the label `icm:` followed by the name of a workspace.',
    );
  }
  return newRun(issue, (start ?? issue).topic, chooseWorkspace(workspaces, name));
}

function newRun({ prefix }: Issue, topic: string, workspace: Workspace): Run {
  const slug = slugOf(topic);
  return { id: prefix + slug, slug, topic, workspace };
}

/** Looks only in the index's workspaces. Undefined in any unusual case, which the full search then decides. */
async function indexedRun(search: RunSearch, start: RunEvent['start']): Promise<Run | undefined> {
  const { index, issue, branches } = search;
  if (!index) return undefined;
  const name = start?.workspace ?? issue.workspace;
  const workspaces = await indexedWorkspaces(search, (files, root) =>
    findWorkspacesFor(name, files, root, ({ path }) => path === index.get(name?.toLowerCase() ?? '')),
  );
  const asked = start && workspaces.find(({ path }) => path === index.get(start.workspace.toLowerCase()));
  if (start && !asked) return undefined;
  const numbered = byNumber(issue.prefix);
  // Every run has its brief in the first stage, so the other stages' runs need not be listed.
  const inFirst: RunFolders = async (files, stage) =>
    workspaces.some(({ stages }) => stages[0] === stage) ? numbered(files, stage) : [];
  const titled = await runAmong(search, workspaces, byTitle(issue.prefix, issue.topic));
  const run = titled ?? (await runAmong(search, workspaces, inFirst));
  if (run) return run.madeIn === run.workspace.path && run.workspace === (asked ?? run.workspace) ? run : undefined;
  return start && asked && branches.length === 0 ? newRun(issue, start.topic, asked) : undefined;
}

/** The workspaces that are still where the index says. Lists only those workspaces, their stages and their parents. */
export async function indexedWorkspaces(
  { repository, base, index }: WorkspaceSearch,
  find: (files: Files, root: string, sought: (one: Workspace) => boolean) => Promise<Workspace[]> = findWorkspaces,
): Promise<Workspace[]> {
  const paths = [...(index?.values() ?? [])];
  const near = (folder: string): boolean =>
    paths.some((path) => isWithin(folder, path) || /^(?:stages\/)?[^./][^/]*$/i.test(relativePath(path, folder)));
  // Listing the deepest folders first fetches all their parents in one request, and not in one for each level.
  await Promise.all(paths.map((path) => base.list(joinPath(path, 'stages'))));
  const nearby = listingOnly(base, near);
  const isIndexed = ({ path }: Workspace): boolean => paths.includes(path);
  return (await find(nearby, repository, isIndexed)).filter(isIndexed);
}

async function runAmong(
  { issue, base, branches }: RunSearch,
  workspaces: Workspace[],
  foldersOf: RunFolders,
): Promise<FoundRun | undefined> {
  for (const files of [base, ...branches.map((branch) => branch.files)]) {
    const found = compact(await Promise.all(workspaces.map((one) => runIn(files, one, issue, foldersOf))));
    // A copied workspace holds copies of the runs, so prefer the path in the record. After a move no path matches.
    const run = found.find(({ workspace, madeIn }) => workspace.path === madeIn) ?? found[0];
    if (run) return run;
  }
  return undefined;
}

async function runIn(
  files: Files,
  workspace: Workspace,
  { prefix, origin, topic }: Issue,
  foldersOf: RunFolders,
): Promise<FoundRun | undefined> {
  const folders = await flatMapAsync(workspace.stages, async (stage) =>
    (await foldersOf(files, stage)).map((id) => ({ id, stage })),
  );
  for (const { id, stage } of folders) {
    const slug = id.slice(prefix.length);
    const record = await readRecord(files, recordPath({ id }, stage));
    const ours = slug === slugOf(topic) || (record && (record.origin ?? origin) === origin);
    if (ours) return { id, slug, topic: record?.topic ?? topic, workspace, madeIn: record?.workspace };
  }
  return undefined;
}
