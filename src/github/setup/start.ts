import { findRun } from '../../pipeline/find-run.js';
import type { Scene } from '../../pipeline/host.js';
import { codeList, refusal } from '../../problem.js';
import { isSetUp } from '../../setup/blanks.js';
import { chooseWorkspace, outputFolder, shortestName, type Workspace } from '../../workspace/discovery.js';
import { joinPath } from '../../workspace/files.js';
import { QUESTIONNAIRE, SETUP } from '../../workspace/questionnaire.js';
import { commentsOn } from '../comments.js';
import { setupBranch } from '../names.js';
import { isOver, type SetupBranch, type Setups } from './branch.js';
import type { Attended } from './gate.js';
import { doneText } from '../text/setup.js';
import { ticketOf } from '../ticket.js';

/** The workspace that an issue labelled `icm:setup` means: by its other label, by its title, or the only one there is. */
export async function workspaceMeant({ base, workspaces }: Setups, scene: Scene): Promise<Workspace> {
  const { ticket } = scene;
  if (!ticket.open) throw refusal('This issue is closed.', 'Open a new one, and add the label `icm:setup` there.');
  if (ticket.workspace !== undefined) {
    const { id, workspace } = await findRun(scene, { order: { kind: 'report' } });
    const folders = await Promise.all(workspace.stages.map((stage) => base.list(joinPath(outputFolder(stage), id))));
    if (folders.flat().length === 0 && scene.branches.every(({ name }) => name.endsWith(`/${SETUP}`))) return workspace;
    throw refusal(
      'This issue is a run that has begun, and a setup needs an issue of its own.',
      `Open one with the title "Set up ${workspace.name}", and add the label \`icm:setup\` there.`,
    );
  }
  const folders = await Promise.all(workspaces.map(({ path }) => base.list(joinPath(path, SETUP))));
  const asking = workspaces.filter((_, at) => folders[at]?.some(({ name }) => joinPath(SETUP, name) === QUESTIONNAIRE));
  const words = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;
  const nameOf = (workspace: Workspace): string => shortestName(workspaces, workspace);
  const named = workspaces.filter((workspace) => words(ticket.topic).includes(words(nameOf(workspace))));
  const longest = named.filter(
    (one) => !named.some((other) => other !== one && words(nameOf(other)).includes(words(nameOf(one)))),
  );
  const [only, ...others] = longest.length > 0 ? longest : asking;
  if (only && others.length === 0) return only;
  if (!only && workspaces.length <= 1) return chooseWorkspace(workspaces, 'start');
  if (!only) throw refusal(`No workspace has a \`${QUESTIONNAIRE}\`, so none needs a setup.`, 'Start a run as it is.');
  throw refusal(
    'It is not clear which workspace to set up.',
    `Put one of these names in the title of this issue, then write \`/icm setup\`: ${codeList([only, ...others].map(nameOf))}.`,
  );
}

/** Those whose setup is merged, and those that waited for a workspace that is ready now. */
export async function released({ all, base }: Setups): Promise<SetupBranch[]> {
  const free = await Promise.all(
    all.map(
      async (one) =>
        isOver(one) || (one.answers?.request === 'waiting' && one.workspace && isSetUp(base, one.workspace)),
    ),
  );
  return all.filter((_, index) => free[index]);
}

/** Ends an issue's part in a setup. True if it asks for a run. */
async function release({ place, all, branchesOf }: Setups, issue: number): Promise<boolean> {
  const { client } = place;
  const ticket = await ticketOf({ ...place, issue });
  const branch = all.find((one) => one.branch.name === setupBranch(issue))?.branch;
  if (branch) await branchesOf(issue).discard(branch);
  if (!ticket.open || ticket.workspace !== undefined) return ticket.open;
  await commentsOn(client, issue)('setup done', doneText());
  await client.octokit.issues.update({ ...client.at, issue_number: issue, state: 'closed', state_reason: 'completed' });
  return false;
}

/** This issue comes first, also if its branch was deleted with the merge. */
export async function runsAfter(setups: Setups): Promise<Attended['runs']> {
  const issues = new Set([setups.place.issue, ...(await released(setups)).map(({ issue }) => issue)]);
  return [...issues].map((issue) => ({ issue, begin: () => release(setups, issue), setup: 'merged' }));
}
