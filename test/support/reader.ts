// The entries of the layers that read a workspace, and short ways through them for tables of small cases.
import { lintWorkspace } from '../../src/lint/lint-workspace.js';
import { openSetup } from '../../src/workers/setup/answer-setup.js';
import { findWorkspaces } from '../../src/workspace/discovery/discovery.js';
import { contextOf, memoryFiles } from './memory-files.js';

export { parseContract } from '../../src/workspace/contract/contract.js';
export * from '../../src/workspace/discovery/discovery.js';

/** What lint finds in the workspace at `path`. */
export async function lintOf(contents, path = '', ignored = [], grant = undefined) {
  const files = memoryFiles(contents);
  const workspaces = await findWorkspaces(files, 'root');
  const own = workspaces.find((workspace) => workspace.path === path);
  return lintWorkspace(files, own, workspaces, ignored, grant);
}

/** What a stage gets of a Markdown text, if its contract has a row for each of these scopes, and the findings. */
export async function excerptOf(text, ...scopes) {
  const rows = scopes.map((scope) => `| \`a.md\` | ${scope.replaceAll('|', '\\|')} |\n`).join('');
  const contract = `## Inputs\n\n| File | Section |\n|---|---|\n${rows}`;
  const { pieces, findings } = await contextOf({ '01-a/CONTEXT.md': contract, 'a.md': text }, '01-a');
  const { text: sent, sections, note } = pieces.find(({ path }) => path === 'a.md');
  return { text: sent, sections, note, findings };
}

/**
 * A questionnaire as setup reads it, in a workspace that has each placeholder that the questionnaire names.
 * `fillsUnnamed` says whether setup would also fill a placeholder that no question names.
 */
export async function questionnaireOf(text, defaults = '') {
  const files = memoryFiles({
    '01-a/CONTEXT.md': 'Write.',
    'setup/questionnaire.md': text,
    'setup/defaults.md': defaults,
    'shared/marks.md': ['{{UNNAMED}}', ...(String(text).match(/\{\{\w+\}\}/g) ?? [])].join('\n\n'),
  });
  const { setupFiles } = await openSetup(files, (await findWorkspaces(files, 'root'))[0]);
  return { ...setupFiles.questionnaire, fillsUnnamed: setupFiles.blanks.has('UNNAMED') };
}
