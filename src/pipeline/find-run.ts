import { RECORD, runFolder, type Run } from '../context/run-files.js';
import { Problem } from '../problem.js';
import { chooseWorkspace, findWorkspaces, outputFolder, type Workspace } from '../workspace/discovery.js';
import { joinPath, type Files } from '../workspace/files.js';
import type { Request, Scene, Ticket } from './host.js';
import { readRecord } from './record.js';
import { slugOf } from './slug.js';

/** The ticket's run, from its folders. A new one where there are none and the request starts one. */
export async function findRun({ repository, ticket, base, branches }: Scene, { start }: Request): Promise<Run> {
  const workspaces = await findWorkspaces(base, repository);
  const asked = start && chooseWorkspace(workspaces, start.workspace);
  // The workspace asked for goes first: a copy of a workspace holds copies of its runs.
  const candidates = asked ? [asked, ...workspaces.filter((workspace) => workspace !== asked)] : workspaces;
  for (const files of [base, ...branches.map((branch) => branch.files)]) {
    for (const workspace of candidates) {
      const run = await runIn(files, workspace, ticket);
      if (!run) continue;
      if (!asked || asked === workspace) return run;
      throw new Problem(
        `This issue is already a run of \`${workspace.name}\`, and an issue is one run.`,
        `Open a new issue for \`${asked.name}\`.`,
        { retry: false },
      );
    }
  }
  if (!asked) {
    throw new Problem(
      'No run was found for this issue.',
      'To start one, add the label `icm:` followed by the name of a workspace. If the label is already there, take it off and add it again.',
      { retry: false },
    );
  }
  const slug = slugOf(start.topic);
  return { id: ticket.prefix + slug, slug, topic: start.topic, workspace: asked };
}

async function runIn(files: Files, workspace: Workspace, { prefix, origin, title }: Ticket): Promise<Run | undefined> {
  for (const stage of workspace.stages) {
    const folders = (await files.list(outputFolder(stage))).filter(
      ({ kind, name }) => kind === 'folder' && name.startsWith(prefix),
    );
    for (const { name: id } of folders) {
      const slug = id.slice(prefix.length);
      const record = await readRecord(files, joinPath(runFolder({ id }, stage), RECORD));
      const ours = slug === slugOf(title) || (record && (record.origin ?? origin) === origin);
      if (ours) return { id, slug, topic: record?.topic ?? title, workspace };
    }
  }
  return undefined;
}
