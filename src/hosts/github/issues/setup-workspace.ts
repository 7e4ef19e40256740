import { filterAsync, flatMapAsync } from 'es-toolkit/array';
import { hasFile } from '../../../files/files.js';
import { joinPath } from '../../../files/paths.js';
import { refusal } from '../../../problem.js';
import { codeList } from '../../../wording.js';
import { preferred, shortestName, type Workspace } from '../../../workspace/discovery/discovery.js';
import { askedWorkspace } from '../../../workspace/discovery/misnamed.js';
import { QUESTIONNAIRE } from '../../../workspace/questionnaire/questionnaire.js';
import { runFolder } from '../../../workspace/run-folders.js';
import { findRun, type RunSearch } from '../store/find-run.js';

/** The workspace that an issue labelled `icm:setup` means: by its other label, by its title, or as the only choice. */
export async function workspaceMeant(search: RunSearch, workspaces: Workspace[]): Promise<Workspace> {
  const { issue, base, branches } = search;
  if (!issue.open) throw refusal('This issue is closed.', 'Open a new one, and add the label `icm:setup` there.');
  if (issue.workspace !== undefined) {
    const { id, workspace } = await findRun(search);
    const written = await flatMapAsync(workspace.stages, (stage) => base.list(runFolder({ id }, stage)));
    if (written.length === 0 && branches.every(({ name }) => name.endsWith('/setup'))) return workspace;
    throw refusal(
      'This issue is a run that has begun, and a setup needs an issue of its own.',
      `Open one with the title "Set up ${workspace.name}", and add the label \`icm:setup\` there.`,
    );
  }
  const asking = await filterAsync(workspaces, ({ path }) => hasFile(base, joinPath(path, QUESTIONNAIRE)));
  const words = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;
  const nameOf = (workspace: Workspace): string => shortestName(workspaces, workspace);
  const named = workspaces.filter((workspace) => words(issue.topic).includes(words(nameOf(workspace))));
  const longest = named.filter(
    (one) => !named.some((other) => other !== one && words(nameOf(other)).includes(words(nameOf(one)))),
  );
  const [only, ...others] = longest.length > 0 ? longest : preferred(asking);
  if (only && others.length === 0) return only;
  if (!only && preferred(workspaces).length <= 1) return askedWorkspace(base, workspaces, 'start');
  if (!only) throw refusal(`No workspace has a \`${QUESTIONNAIRE}\`, so none needs a setup.`, 'Start a run as it is.');
  throw refusal(
    'It is not clear which workspace to set up.',
    `Put one of these names in the title of this issue, then write \`/icm setup\`: ${codeList([only, ...others].map(nameOf))}.`,
  );
}
