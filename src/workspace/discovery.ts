import { posix } from 'node:path';
import { codeList, Problem } from '../problem.js';
import { joinPath, parentOf, type Entry, type Files } from './files.js';

export const CONTRACT = 'CONTEXT.md';
export const OUTPUT = 'output';

export interface Stage {
  /** The folder's name, such as `01-script`. */
  id: string;
  path: string;
}

export interface Workspace {
  name: string;
  path: string;
  stages: Stage[];
}

const STAGE_NAME = /^(?:stage[-_ ]?)?(\d+)([a-z]?)(?:$|[-_. ].)/i;
const NEVER_SEARCHED = new Set([OUTPUT, 'node_modules']);

export function outputFolder(stage: Stage): string {
  return joinPath(stage.path, OUTPUT);
}

/** A workspace is a folder of numbered stages, directly or in `stages/`. One at the root takes `rootName`. */
export async function findWorkspaces(files: Files, rootName: string): Promise<Workspace[]> {
  const stagesByWorkspace = new Map<string, Stage[]>();
  for (const stage of await findStages(files, '')) {
    const parent = parentOf(stage.path);
    const path = posix.basename(parent) === 'stages' ? parentOf(parent) : parent;
    stagesByWorkspace.set(path, [...(stagesByWorkspace.get(path) ?? []), stage]);
  }
  return [...stagesByWorkspace].map(([path, stages]) => ({
    name: posix.basename(path) || rootName,
    path,
    stages: stages.sort((a, b) => (orderKey(a) < orderKey(b) ? -1 : 1)),
  }));
}

async function findStages(files: Files, folder: string): Promise<Stage[]> {
  const entries = await files.list(folder);
  const id = posix.basename(folder);
  if (isStage(id, entries)) return [{ id, path: folder }];
  const folders = entries.filter(({ kind, name }) => kind === 'folder' && !NEVER_SEARCHED.has(name));
  return (await Promise.all(folders.map(({ name }) => findStages(files, joinPath(folder, name))))).flat();
}

function isStage(name: string, entries: Entry[]): boolean {
  const holds = (wanted: string): boolean => entries.some((entry) => entry.name === wanted);
  return STAGE_NAME.test(name) && holds(CONTRACT) && !holds('stages');
}

/** Folders that are numbered like the workspace's stages and have no contract, so that no run goes through them. */
export async function skippedStages(files: Files, { stages }: Workspace): Promise<string[]> {
  const [first] = stages;
  const siblings = first ? await files.list(parentOf(first.path)) : [];
  const numbered = siblings.filter(({ kind, name }) => kind === 'folder' && STAGE_NAME.test(name));
  return numbered.map(({ name }) => name).filter((name) => !stages.some(({ id }) => id === name));
}

function orderKey({ id }: Stage): string {
  const [, number = '', letter = ''] = STAGE_NAME.exec(id) ?? [];
  return `${number.padStart(12, '0')}${letter.toLowerCase()} ${id}`;
}

/** A stage is named by its folder, its number or the words after the number. Undefined unless that fits just one. */
export function stageNamed({ stages }: Workspace, name: string): Stage | undefined {
  const wanted = name.toLowerCase().replace(/\/$/, '');
  const unpadded = (text: string): string => text.replace(/^0+(?=\d)/, '');
  const spellings = ({ id }: Stage): string[] => {
    const [, number = '', words = ''] = /^(?:stage[-_ ]?)?(\d+[a-z]?)[-_. ]*(.*)/.exec(id.toLowerCase()) ?? [];
    return [unpadded(number), words];
  };
  const fitting = stages.filter((stage) => spellings(stage).includes(unpadded(wanted)));
  return stages.find(({ id }) => id.toLowerCase() === wanted) ?? (fitting.length === 1 ? fitting[0] : undefined);
}

/** `name` is a folder's name or the end of its path; `start` means the only workspace there is. */
export function chooseWorkspace(workspaces: Workspace[], name: string): Workspace {
  const named = workspacesNamed(workspaces, name);
  const [first, ...others] = named.length === 0 && name.toLowerCase() === 'start' ? workspaces : named;
  if (first && others.length === 0) return first;
  if (workspaces.length === 0) {
    throw new Problem(
      'This repository has no workspace.',
      'Add one: a folder whose stages each have a contract, such as `my-workspace/stages/01-draft/CONTEXT.md`.',
    );
  }
  const labels = (first ? [first, ...others] : workspaces).map((choice) => `icm:${shortestName(workspaces, choice)}`);
  throw new Problem(
    first ? `\`${name}\` could mean more than one workspace.` : `There is no workspace named \`${name}\`.`,
    `Take that label off the issue and add the one you mean: ${codeList(labels)}.`,
    { retry: false },
  );
}

function workspacesNamed(workspaces: Workspace[], name: string): Workspace[] {
  const wanted = name.toLowerCase();
  const exact = workspaces.filter(({ path }) => `/${path.toLowerCase()}` === wanted);
  if (exact.length > 0) return exact;
  return workspaces.filter(({ path, name }) => `/${path || name}`.toLowerCase().endsWith(`/${wanted}`));
}

function shortestName(workspaces: Workspace[], workspace: Workspace): string {
  const parts = (workspace.path || workspace.name).split('/');
  const names = parts.map((_, index) => parts.slice(-index - 1).join('/'));
  return names.find((name) => workspacesNamed(workspaces, name).length === 1) ?? `/${workspace.path}`;
}
