import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { joinPath } from '../../files/paths.js';
import { diskFiles } from '../../hosts/terminal/disk/disk-files.js';
import { codeList } from '../../wording.js';
import { findWorkspaces, type Workspace } from '../../workspace/discovery/discovery.js';
import { WORKSPACES } from '../arguments/typed-paths.js';
import { UsageProblem } from '../command-line.js';
import { installed } from '../installed.js';
import { shippedFiles, type Additions, type NewFile } from './additions.js';

export const STARTER = 'script-to-animation';

const CORE = '_core';
const STAGE = '01-draft';
const TEMPLATES = {
  'CLAUDE.md': 'workspace-identity.md',
  'CONTEXT.md': 'workspace-routing.md',
  'setup/questionnaire.md': 'questionnaire.md',
  [`stages/${STAGE}/CONTEXT.md`]: 'stage-contract.md',
};
/** `icm:` and the name make a label, which holds 50 characters. */
const LONGEST_NAME = 46;
/** Each of these means something else as a label, or is a folder that discovery does not take for a workspace. */
const RESERVED = ['next', 'redo', 'revise', 'setup', 'start', 'output', 'stages'];

export async function readyNames(): Promise<string[]> {
  return (await findWorkspaces(diskFiles(join(installed().folder, WORKSPACES)), WORKSPACES)).map(({ path }) => path);
}

/**
 * Copies a ready workspace, unless the repository has a workspace of that name, whose files setup may have removed on
 * purpose.
 */
export async function addReady(additions: Additions, name: string, present: Workspace[]): Promise<void> {
  const own = present.find((workspace) => [workspace.name, workspace.path].includes(joinPath(name)));
  if (own) {
    additions.keep(`${own.path || '.'}/`);
    return;
  }
  const ready = await readyNames();
  if (!ready.includes(name)) {
    throw new UsageProblem(
      `There is no ready workspace named \`${name}\`.`,
      `Name one of ${codeList(ready)}, or lay out a blank one with \`init --new NAME\`.`,
    );
  }
  const filesOf = (folder: string): Map<string, NewFile> =>
    new Map(shippedFiles(join(installed().folder, WORKSPACES, folder)));
  const files = filesOf(name);
  // npm packs no `.gitignore`, and a stage that is run by hand installs packages in the workspace.
  additions.folder(`${WORKSPACES}/${name}`, new Map([['.gitignore', { content: 'node_modules/\n' }], ...files]));
  const namesCore = [...files.values()].some(({ content }) => String(content).includes(`${CORE}/`));
  if (namesCore) additions.folder(`${WORKSPACES}/${CORE}`, filesOf(CORE));
}

export function checkName(name: string): void {
  if (RESERVED.includes(name)) {
    throw new UsageProblem(`\`${name}\` already means something to the runner.`, 'Choose another name.');
  }
  if (!/^[\p{Ll}\p{Lo}\d][\p{Ll}\p{Lo}\p{Lm}\p{M}\d-]*$/u.test(name) || name.length > LONGEST_NAME) {
    throw new UsageProblem(
      `\`${name}\` cannot name a workspace.`,
      `Use at most ${LONGEST_NAME} lowercase letters, digits and hyphens, as in \`weekly-report\`.`,
    );
  }
}

export function addBlank(additions: Additions, name: string, present: Workspace[]): void {
  const own = present.find((workspace) => workspace.path !== '' && workspace.name === name);
  if (own) {
    additions.keep(`${own.path}/`, 'A workspace of that name is already there.');
    return;
  }
  const filled = (template: string): string =>
    readFileSync(join(installed().folder, WORKSPACES, CORE, 'templates', template), 'utf8')
      .replaceAll('[workspace-name]', name)
      .replaceAll('[stage-name]', STAGE);
  additions.folder(
    `${WORKSPACES}/${name}`,
    new Map([
      ...Object.entries(TEMPLATES).map(([path, template]) => [path, { content: filled(template) }] as const),
      ...['output', 'references'].map((folder) => [`stages/${STAGE}/${folder}/.gitkeep`, { content: '' }] as const),
    ]),
  );
}
