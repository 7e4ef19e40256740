import { posix } from 'node:path';
import { flatMapAsync } from 'es-toolkit/array';
import { entryNamed, readText, type Files } from '../files/files.js';
import { folded, isWithin, joinPath, relativePath } from '../files/paths.js';
import { isForm } from '../workers/setup/blanks.js';
import { contractOf, isContract, type Workspace } from '../workspace/discovery/discovery.js';
import { OUTPUT } from '../workspace/discovery/numbered-folders.js';
import { SETUP } from '../workspace/questionnaire/questionnaire.js';

/** A Markdown file that the workspace's author keeps. */
export interface WorkspaceDocument {
  file: string;
  text: string;
  /** An `identity` is layer 0. A `guide` is for people and for setup, and no stage loads it. */
  role: 'identity' | 'routing' | 'contract' | 'reference' | 'guide';
}

const NOT_THE_AUTHORS = new Set([OUTPUT, 'node_modules']);
const USUAL_FOLDERS = ['stages', 'shared', 'references', '_config', SETUP];

/**
 * The author's Markdown, without runs' output, skills that were copied in, and other workspaces. `loaded` holds the
 * paths that the stages are given.
 */
export async function documentsOf(
  files: Files,
  workspace: Workspace,
  others: Workspace[],
  loaded: Set<string>,
): Promise<WorkspaceDocument[]> {
  // At a repository's root, most Markdown may have nothing to do with the workspace.
  const homes = [...USUAL_FOLDERS, ...workspace.stages.map(({ path }) => path)];
  const belongs = (file: string): boolean =>
    workspace.path !== '' ||
    loaded.has(file) ||
    homes.some((home) => isWithin(home, file)) ||
    (!file.includes('/') && ['identity', 'routing'].includes(roleOf(file, workspace, loaded)));

  async function markdownIn(folder: string): Promise<string[]> {
    const entries = (await files.list(folder)).filter(({ name }) => !name.startsWith('.'));
    const isAnothers = entryNamed(entries, 'SKILL.md') ?? others.find(({ path }) => path === folder);
    if (isAnothers && folder !== workspace.path && !workspace.stages.some(({ path }) => path === folder)) return [];
    return flatMapAsync(entries, async ({ name, kind }) => {
      const path = joinPath(folder, name);
      if (kind === 'folder') return NOT_THE_AUTHORS.has(name) ? [] : markdownIn(path);
      return kind === 'file' && /\.md$/i.test(name) && belongs(path) ? [path] : [];
    });
  }

  const documents = (await markdownIn(workspace.path)).map(async (file) => ({
    file,
    text: (await readText(files, file)) ?? '',
    role: roleOf(file, workspace, loaded),
  }));
  return Promise.all(documents);
}

function roleOf(file: string, workspace: Workspace, loaded: Set<string>): WorkspaceDocument['role'] {
  const name = folded(posix.basename(file));
  if (workspace.stages.some((stage) => contractOf(stage) === file)) return 'contract';
  if (isContract(file)) return 'routing';
  if (name === 'claude.md' || name === 'agents.md') return 'identity';
  const path = relativePath(workspace.path, file);
  const isGuide = name === 'readme.md' || isWithin(SETUP, path) || !path.includes('/');
  return isGuide && !loaded.has(file) ? 'guide' : 'reference';
}

/**
 * A template's blanks are filled in every run, so they are no business of setup, and a template may repeat other files.
 */
export function isTemplate({ file }: WorkspaceDocument, workspace: Workspace): boolean {
  return isForm(relativePath(workspace.path, file));
}
