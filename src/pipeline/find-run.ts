import type { Run } from '../context/run-files.js';
import { Problem } from '../problem.js';
import { chooseWorkspace, findWorkspaces, outputFolder, type Workspace } from '../workspace/discovery.js';
import type { Files } from '../workspace/files.js';
import type { Scene, Ticket } from './host.js';
import type { Request } from './request.js';
import { readRecord, recordPath } from './record.js';
import { slugOf } from './slug.js';

/** The ticket's run, from its folders. A new one where there are none. */
export async function findRun({ repository, ticket, base, branches }: Scene, { start }: Request): Promise<Run> {
  const workspaces = await findWorkspaces(base, repository);
  const asked = start && chooseWorkspace(workspaces, start.workspace);
  for (const files of [base, ...branches.map((branch) => branch.files)]) {
    const found = (await Promise.all(workspaces.map((workspace) => runIn(files, workspace, ticket)))).filter(
      (run) => run !== undefined,
    );
    // A copy of a workspace holds copies of its runs. A workspace that was moved holds the only ones.
    const run = found.find(({ workspace, madeIn }) => workspace.path === madeIn) ?? found[0];
    if (!run) continue;
    if (!asked || asked === run.workspace) return run;
    throw new Problem(
      `This issue is already a run of \`${run.workspace.name}\`, and an issue is one run.`,
      `Open a new issue for \`${asked.name}\`.`,
      { retry: false },
    );
  }
  const name = start?.workspace ?? ticket.workspace;
  if (name === undefined) {
    throw new Problem(
      'No run was found for this issue.',
      'To start one, add the label `icm:` followed by the name of a workspace.',
      { retry: false },
    );
  }
  const { topic } = start ?? ticket;
  const slug = slugOf(topic);
  return { id: ticket.prefix + slug, slug, topic, workspace: chooseWorkspace(workspaces, name) };
}

async function runIn(
  files: Files,
  workspace: Workspace,
  { prefix, origin, topic }: Ticket,
): Promise<(Run & { madeIn?: string }) | undefined> {
  for (const stage of workspace.stages) {
    const folders = (await files.list(outputFolder(stage))).filter(
      ({ kind, name }) => kind === 'folder' && name.startsWith(prefix),
    );
    for (const { name: id } of folders) {
      const slug = id.slice(prefix.length);
      const record = await readRecord(files, recordPath({ id }, stage));
      const ours = slug === slugOf(topic) || (record && (record.origin ?? origin) === origin);
      if (ours) return { id, slug, topic: record?.topic ?? topic, workspace, madeIn: record?.workspace };
    }
  }
  return undefined;
}
