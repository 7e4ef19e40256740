// Finds a repository's workspaces and their stages, and tells which of them a name means.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { flatMapAsync } from 'es-toolkit/array';
import { entryNamed, readText, type Files } from '../../files/files.js';
import { folded, isWithin, joinPath } from '../../files/paths.js';
import { Problem, refusal } from '../../problem.js';
import { codeList } from '../../wording.js';
import type { FileLine } from '../finding.js';
import { contractsByName, contractsByText, type ContractNames } from './contract-names.js';
import {
  CONTRACT,
  inStages,
  isLaidOutAsStage,
  isNumbered,
  numberedByHome,
  OUTPUT,
  STAGE_NAME,
  usualContract,
  type NumberedFolder,
} from './numbered-folders.js';
import type { Stage, Workspace } from './workspace.js';

export type { Stage, Workspace };

/** Whether the caller wants a folder that may be a workspace. The candidate's `stages` are all its numbered folders. */
type WorkspaceTest = (candidate: Workspace) => boolean | Promise<boolean>;

type SearchedFiles = Files & { readTogether?: Files['read'] };

const EXAMPLES = /(?:^|\/)_?(?:references?|templates?|examples?|samples?|fixtures?|archived?)\//i;
// A label holds 50 characters, and four are `icm:`.
const LONGEST_NAME = 46;
/** The runner's own labels, and names that would be trimmed. */
const UNFIT_NAME = /^(?:next|revise|redo|setup)$|^\s|\s$/i;

export function contractOf(stage: Stage): string {
  return stage.listed?.file ?? joinPath(stage.path, stage.contract ?? CONTRACT);
}

/** The place of a finding about a stage. */
export function inContract(stage: Stage, line = 1): FileLine {
  return { file: contractOf(stage), line };
}

/** Whether a file is a contract or a routing file, in any letter case. */
export function isContract(path: string): boolean {
  return folded(posix.basename(path)) === folded(CONTRACT);
}

/** `isContract` for a path from a workspace's folder, whose contracts may have any name. */
export function isContractIn(workspace: Workspace, path: string): boolean {
  return isContract(path) || workspace.stages.some((stage) => contractOf(stage) === joinPath(workspace.path, path));
}

/** The path of the workspace's own `CONTEXT.md`, as it is spelled there. */
export async function routingOf(files: Files, { path }: Pick<Workspace, 'path'>): Promise<string> {
  return joinPath(path, entryNamed(await files.list(path), CONTRACT)?.name ?? CONTRACT);
}

export function outputFolder(stage: Stage): string {
  return stage.path === '' ? OUTPUT : `${stage.path}/${OUTPUT}`;
}

/**
 * A workspace is a folder of numbered stages, or one whose `CONTEXT.md` lists its stages. A workspace at the root is
 * named `rootName`. To tell the second kind takes a read of each `CONTEXT.md`.
 */
export function findWorkspaces(files: SearchedFiles, rootName: string, sought?: WorkspaceTest): Promise<Workspace[]> {
  return searchSparing(files, rootName, sought, () => () => false);
}

/** Where one numbered workspace has this name, the lists of the others are read only if those are `sought`. */
export function findWorkspacesFor(
  name: string | undefined,
  files: SearchedFiles,
  rootName: string,
  sought: WorkspaceTest,
): Promise<Workspace[]> {
  return searchSparing(files, rootName, sought, (numbered) => {
    const [meant, ...alike] = name === undefined ? [] : workspacesMeant(numbered, name);
    return async (candidate) =>
      meant !== undefined && alike.length === 0 && meant !== candidate && !(await sought(candidate));
  });
}

/** Good only for their names. A numbered workspace has the same name with a list or without, so its list is not read. */
export function findWorkspacesToName(
  files: SearchedFiles,
  rootName: string,
  sought: WorkspaceTest,
): Promise<Workspace[]> {
  return searchSparing(files, rootName, sought, (numbered) => (one) => numbered.includes(one) && !one.secondary);
}

/** Given the numbered workspaces, `sparing` tells the folders whose `CONTEXT.md` need not be read. */
async function searchSparing(
  files: SearchedFiles,
  rootName: string,
  sought: WorkspaceTest | undefined,
  sparing: (numbered: Workspace[]) => WorkspaceTest,
): Promise<Workspace[]> {
  const routed: string[] = [];
  const numbered = await numberedWorkspaces(files, rootName, sought, (folder) => routed.push(folder));
  const isSpared = sparing(numbered);
  const read = await flatMapAsync(routed.sort(), async (path) => {
    const own = numbered.find((one) => one.path === path);
    const candidate = own ?? { name: posix.basename(path) || rootName, path, stages: await foldersOfRuns(files, path) };
    if (await isSpared(candidate)) return [];
    if (!own && numbered.length > 0 && isExample(candidate) && !(await sought?.(candidate))) return [];
    const file = await routingOf(files, candidate);
    const text = await readText({ ...files, read: files.readTogether ?? ((one) => files.read(one)) }, file);
    if (!text || !/^["']?stages["']?\s*:/m.test(text)) return [];
    const { readStageList } = await import('./stage-list.js');
    const usual = own && !own.secondary ? own.stages : [];
    const { stages, findings } = await readStageList(files.unlimited ?? files, file, text, usual);
    const listed: Workspace | undefined = stages && { name: candidate.name, path, stages, isListed: true };
    return [listed ?? own ?? []].flat().map((workspace) => ({ ...workspace, findings }));
  });
  // The numbered folders that a list names, or that hold a list, make no second workspace.
  const lists = read.filter(({ isListed }) => isListed);
  const isInList = (stage: Stage): boolean =>
    lists.some(
      ({ path, stages }) => path === stage.path || stages.some((one) => contractOf(one) === contractOf(stage)),
    );
  const kept = numbered
    .map((one) => read.find(({ path }) => path === one.path) ?? one)
    .filter((one) => one.isListed ?? !one.stages.every(isInList));
  return [...kept, ...lists.filter((one) => !kept.includes(one))];
}

/** Where a folder would keep its runs if it listed its stages. */
async function foldersOfRuns(files: Files, home: string): Promise<Stage[]> {
  const folder = joinPath(home, 'stages');
  const inStages = (await files.list(folder)).map(({ name }) => ({ id: name, path: joinPath(folder, name) }));
  return [{ id: '', path: home }, ...inStages];
}

/**
 * The folders of numbered stages, directly or in `stages/`. Examples, and folders whose files must be read to tell,
 * count only if they are `sought` or there is no other workspace.
 */
export async function numberedWorkspaces(
  files: Files,
  rootName: string,
  sought?: WorkspaceTest,
  onRouted?: (folder: string) => void,
): Promise<Workspace[]> {
  const homes = await numberedByHome(files, onRouted);
  const nameOf = (path: string): string => posix.basename(path) || rootName;
  const primary = [...homes].flatMap(([path, folders]) => {
    const names = folders.map((folder) => (folder.enclosed ? undefined : usualContract(folder)));
    return names.some(Boolean) ? { name: nameOf(path), path, stages: stagesOf(folders, names) } : [];
  });
  const others = [...homes].flatMap(([path, all]) => {
    // Numbered folders inside a stage of `stages/` are parts of that stage, and make no workspace.
    if (primary.some((one) => one.path === path) || (isNumbered(posix.basename(path)) && inStages(path))) return [];
    const folders = all
      .filter((folder) => inStages(folder.path) || !all.some((other) => inStages(other.path)))
      .filter((folder) => !primary.some((one) => isWithin(folder.path, one.path)));
    const usual = folders.map(usualContract);
    const names = usual.some(Boolean) ? usual : contractsByName(folders, folders.some(isLaidOutAsStage));
    const stages = folders.map(({ id, path }) => ({ id, path }));
    const candidate: Workspace = { name: nameOf(path), path, stages, secondary: true };
    return { candidate, folders, names, evident: names !== undefined && !isExample(candidate) };
  });
  const nothingElse = primary.length === 0 && !others.some(({ evident }) => evident);
  const secondary = await flatMapAsync(others, async ({ candidate, folders, names, evident }) => {
    if (!evident && !nothingElse && !(await sought?.(candidate))) return [];
    const contracts = names ?? (await contractsByText(files, folders));
    return contracts ? [{ ...candidate, stages: stagesOf(folders, contracts) }] : [];
  });
  return [...primary, ...secondary];
}

export function isExample({ path }: Workspace): boolean {
  return EXAMPLES.test(`${path}/`);
}

function stagesOf(folders: NumberedFolder[], names: ContractNames): Stage[] {
  return folders.flatMap(({ id, path }, at) => {
    const contract = names[at];
    return contract ? { id, path, ...(contract !== CONTRACT && { contract }) } : [];
  });
}

/** `name` is a stage's folder, its number or place in a list, or the words after the number. Undefined unless exactly one stage fits. */
export function stageNamed({ stages, isListed }: Workspace, name: string): Stage | undefined {
  const wanted = name.toLowerCase().replace(/\/$/, '');
  const unpadded = (text: string): string => text.replace(/^0+(?=\d)/, '');
  const spellings = ({ id }: Stage): string[] => {
    const [, number = '', part, letter = '', words = ''] = STAGE_NAME.exec(id.toLowerCase()) ?? [];
    return [unpadded(number) + (part ? `.${part}` : '') + letter, words];
  };
  const fitting = stages.filter((stage) => isNumbered(stage.id) && spellings(stage).includes(unpadded(wanted)));
  const atPosition = isListed && fitting.length === 0 && /^\d+$/.test(wanted) ? stages[Number(wanted) - 1] : undefined;
  return stages.find(({ id }) => id.toLowerCase() === wanted) ?? (fitting.length === 1 ? fitting[0] : atPosition);
}

/** The one workspace that a label's name means. */
export function chooseWorkspace(workspaces: Workspace[], name: string): Workspace {
  const [first, ...others] = workspacesMeant(workspaces, name);
  if (first && others.length === 0) return first;
  if (workspaces.length === 0) {
    throw new Problem(
      'This repository has no workspace.',
      'Add one: a folder whose stages each have a contract, such as `my-workspace/stages/01-draft/CONTEXT.md`, or whose `CONTEXT.md` lists skills under `stages:`.',
    );
  }
  const labels = (first ? [first, ...others] : workspaces).map((choice) => `icm:${shortestName(workspaces, choice)}`);
  throw refusal(
    first ? `\`${name}\` could mean more than one workspace.` : `There is no workspace named \`${name}\`.`,
    `Take that label off the issue and add the one you mean: ${codeList(labels)}.`,
  );
}

/** `name` is a folder's name or the end of its path. `start` means any workspace. */
export function workspacesMeant(workspaces: Workspace[], name: string): Workspace[] {
  const named = workspacesNamed(workspaces, name);
  const mayBeAny = name.toLowerCase() === 'start' && named.every(({ secondary }) => secondary);
  return preferred(mayBeAny ? workspaces : named);
}

/** For `findWorkspaces`: seeks the workspace that a label names. */
export function called(name: string | undefined): (candidate: Workspace) => boolean {
  return (candidate) => name !== undefined && workspacesNamed([candidate], name).length > 0;
}

/** The secondary workspaces count only where there are no others. */
export function preferred(workspaces: Workspace[]): Workspace[] {
  const primary = workspaces.filter(({ secondary }) => !secondary);
  return primary.length > 0 ? primary : workspaces;
}

function workspacesNamed(workspaces: Workspace[], name: string): Workspace[] {
  const wanted = name.toLowerCase();
  const exact = workspaces.filter((one) => [`/${one.path}`, codeName(one)].some((own) => own.toLowerCase() === wanted));
  if (exact.length > 0) return exact;
  return workspaces.filter(({ path, name }) => `/${path || name}`.toLowerCase().endsWith(`/${wanted}`));
}

/** The shortest name that means this workspace alone, and fits in a label after `icm:`. */
export function shortestName(workspaces: Workspace[], workspace: Workspace): string {
  const parts = (workspace.path || workspace.name).split('/');
  const names = [...parts.map((_, index) => parts.slice(-index - 1).join('/')), `/${workspace.path}`];
  const fits = (name: string): boolean => {
    const [meant, ...others] = workspacesMeant(workspaces, name);
    return (
      name.length <= LONGEST_NAME && !UNFIT_NAME.test(name) && meant?.path === workspace.path && others.length === 0
    );
  };
  return names.find(fits) ?? codeName(workspace);
}

/** A name for a workspace whose path is too long for a label, or differs from another only in letter case. */
function codeName({ name, path }: Workspace): string {
  const code = createHash('sha256').update(path).digest('hex').slice(0, 6);
  return `${name.slice(0, LONGEST_NAME - code.length - 1).replace(/\p{Cs}$/u, '')}~${code}`;
}
