import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { codeList, Problem, refusal } from '../problem.js';
import { entryNamed, folded, joinPath, parentOf, type Entry, type Files } from './files.js';

export const CONTRACT = 'CONTEXT.md';
export const OUTPUT = 'output';

export interface Stage {
  /** The folder's name, such as `01-script`. */
  id: string;
  path: string;
  /** The contract's name, where it is in another letter case than `CONTEXT.md`. */
  contract?: string;
}

export interface Workspace {
  name: string;
  path: string;
  stages: Stage[];
}

type ContractFinder = (entries: Entry[]) => Entry | undefined;

const STAGE_NAME = /^(?!\d{4}-\d\d\b)(?:(?:stage|step|phase)[-_ ]?)?(\d+)(?:\.(\d+))?([a-z]?)(?:$|[-_. ]+(.+))/i;
const STAGES = /^stages$/i;
const NEVER_SEARCHED = new Set([OUTPUT, 'node_modules', '.git']);
// A label holds 50 characters, and four are `icm:`.
const LONGEST_NAME = 46;

export function contractOf(stage: Stage): string {
  return joinPath(stage.path, stage.contract ?? CONTRACT);
}

/** Whether a file is a contract or a routing file, in any letter case. */
export function isContract(path: string): boolean {
  return folded(posix.basename(path)) === folded(CONTRACT);
}

/** The path of the workspace's own `CONTEXT.md`, as it is spelled there. */
export async function routingOf(files: Files, { path }: Pick<Workspace, 'path'>): Promise<string> {
  return joinPath(path, entryNamed(await files.list(path), CONTRACT)?.name ?? CONTRACT);
}

export function isNumbered(name: string): boolean {
  return STAGE_NAME.test(name);
}

export function outputFolder(stage: Stage): string {
  return `${stage.path}/${OUTPUT}`;
}

/** A workspace is a folder of numbered stages, directly or in `stages/`. One at the root takes `rootName`. */
export async function findWorkspaces(
  files: Files,
  rootName: string,
  contractIn: ContractFinder = (entries) => entryNamed(entries, CONTRACT),
): Promise<Workspace[]> {
  const stagesByWorkspace = new Map<string, Stage[]>();
  for (const stage of await findStages(files, '', contractIn)) {
    const parent = parentOf(stage.path);
    const path = STAGES.test(posix.basename(parent)) ? parentOf(parent) : parent;
    stagesByWorkspace.set(path, [...(stagesByWorkspace.get(path) ?? []), stage]);
  }
  return [...stagesByWorkspace].map(([path, stages]) => ({
    name: posix.basename(path) || rootName,
    path,
    stages: stages.sort((a, b) => (orderKey(a) < orderKey(b) ? -1 : 1)),
  }));
}

async function findStages(files: Files, folder: string, contractIn: ContractFinder): Promise<Stage[]> {
  const entries = await files.list(folder);
  const id = posix.basename(folder);
  const folders = entries.filter((one) => one.kind === 'folder' && !NEVER_SEARCHED.has(one.name) && !one.submodule);
  const within = async (searched: Entry[]): Promise<Stage[]> =>
    (await Promise.all(searched.map(({ name }) => findStages(files, joinPath(folder, name), contractIn)))).flat();
  const contract = isNumbered(id) ? contractIn(entries)?.name : undefined;
  if (!contract) return within(folders);

  // Workspaces may be numbered too. One with `stages/` is no stage, and one with numbered folders may be both.
  const inStages = STAGES.test(posix.basename(parentOf(folder)));
  const [staged, numbered] = await Promise.all([
    within(folders.filter(({ name }) => STAGES.test(name))),
    within(folders.filter(({ name }) => !inStages && isNumbered(name))),
  ]);
  return staged.length > 0 ? staged : [{ id, path: folder, ...(contract !== CONTRACT && { contract }) }, ...numbered];
}

function orderKey({ id }: Stage): string {
  const [, number = '', part = '', letter = ''] = STAGE_NAME.exec(id) ?? [];
  return `${number.padStart(12, '0')}${part.padStart(6, '0')}${letter.toLowerCase()} ${id}`;
}

/** A stage is named by its folder, its number or the words after the number. Undefined unless that fits just one. */
export function stageNamed({ stages }: Workspace, name: string): Stage | undefined {
  const wanted = name.toLowerCase().replace(/\/$/, '');
  const unpadded = (text: string): string => text.replace(/^0+(?=\d)/, '');
  const spellings = ({ id }: Stage): string[] => {
    const [, number = '', part, letter = '', words = ''] = STAGE_NAME.exec(id.toLowerCase()) ?? [];
    return [unpadded(number) + (part ? `.${part}` : '') + letter, words];
  };
  const fitting = stages.filter((stage) => spellings(stage).includes(unpadded(wanted)));
  return stages.find(({ id }) => id.toLowerCase() === wanted) ?? (fitting.length === 1 ? fitting[0] : undefined);
}

/** The one workspace that a label's name means. */
export function chooseWorkspace(workspaces: Workspace[], name: string): Workspace {
  const [first, ...others] = workspacesMeant(workspaces, name);
  if (first && others.length === 0) return first;
  if (workspaces.length === 0) {
    throw new Problem(
      'This repository has no workspace.',
      'Add one: a folder whose stages each have a contract, such as `my-workspace/stages/01-draft/CONTEXT.md`.',
    );
  }
  const labels = (first ? [first, ...others] : workspaces).map((choice) => `icm:${shortestName(workspaces, choice)}`);
  throw refusal(
    first ? `\`${name}\` could mean more than one workspace.` : `There is no workspace named \`${name}\`.`,
    `Take that label off the issue and add the one you mean: ${codeList(labels)}.`,
  );
}

/** `name` is a folder's name or the end of its path. `start` means whichever there is. */
export function workspacesMeant(workspaces: Workspace[], name: string): Workspace[] {
  const named = workspacesNamed(workspaces, name);
  return named.length === 0 && name.toLowerCase() === 'start' ? workspaces : named;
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
  const fits = (name: string): boolean => name.length <= LONGEST_NAME && workspacesNamed(workspaces, name).length === 1;
  return names.find(fits) ?? codeName(workspace);
}

function codeName({ name, path }: Workspace): string {
  const code = createHash('sha256').update(path).digest('hex').slice(0, 6);
  return `${name.slice(0, LONGEST_NAME - code.length - 1).replace(/\p{Cs}$/u, '')}~${code}`;
}
