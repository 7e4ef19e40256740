import { basename } from 'node:path';
import type { Files } from '../../../files/files.js';
import { overlay } from '../../../files/overlay.js';
import { parentOf } from '../../../files/paths.js';
import { declaredSubmodules } from '../../../files/submodules.js';
import { Problem } from '../../../problem.js';
import { recordPath } from '../../../run/record.js';
import type { Workspace } from '../../../workspace/discovery/discovery.js';
import { OUTPUT } from '../../../workspace/discovery/numbered-folders.js';
import { RECORD } from '../../../workspace/run-folders.js';
import { diskFiles } from '../disk/disk-files.js';
import { withoutLitter } from '../disk/litter.js';
import { workspacesUnder } from '../disk/nearby.js';
import { committedFiles } from '../git/committed-files.js';
import type { LocalRun } from '../ticket.js';
import { loanTo, takeLoan, type Loan } from './borrowing.js';
import { submoduleLender } from './lend-submodules.js';
import { hasWorktree } from './registration.js';

/** A run's files at one moment. */
export interface WorktreeFiles extends Pick<Loan, 'warnings'> {
  files: Files;
  workspace: Workspace;
}

/** Without `take` it writes nothing, and needs no lock. */
export async function readWorktree(run: LocalRun, take: boolean): Promise<WorktreeFiles> {
  const { checkout } = run;
  const loan = await loanTo(run);
  const elsewhere = take ? takeLoan(run, loan) : loan.paths;
  const own = await ownFiles(run, loan, take);
  const files = remembering(elsewhere.length > 0 ? overlay(own, diskFiles(checkout), elsewhere) : own);
  const workspace = await workspaceOf(run, files);
  await mustHaveItsStages(run, files, workspace, loan.own);
  return { warnings: loan.warnings, files, workspace };
}

async function ownFiles(run: LocalRun, { head, repositories }: Loan, take: boolean): Promise<Files> {
  if (hasWorktree(run)) return withoutLitter(diskFiles(run.worktree, await submoduleLender(run, repositories, take)));
  const checkout = diskFiles(run.checkout);
  const submodules = [...(await declaredSubmodules(checkout)), ...repositories];
  return overlay(committedFiles(run.checkout, head), checkout, submodules);
}

/** Renaming a stage in the checkout does not move what the run wrote for it, which would be paid for again. */
async function mustHaveItsStages(run: LocalRun, files: Files, { stages }: Workspace, own: string[]): Promise<void> {
  for (const record of own.filter((path) => path.endsWith(`/${OUTPUT}/${run.id}/${RECORD}`))) {
    if (stages.some((stage) => recordPath(run, stage) === record) || !(await files.read(record))) continue;
    throw new Problem(
      `The run has written \`${parentOf(record)}\` for a stage that was since renamed or removed.`,
      `In \`${run.worktree}\`, move that folder into the renamed stage's \`${OUTPUT}/\` to accept it, or delete it.`,
    );
  }
}

/** A file reads as it first did, which is how an edit made while the model works is noticed. */
function remembering(files: Files): Files {
  const contents = new Map<string, ReturnType<Files['read']>>();
  return {
    ...files,
    read(path) {
      const content = contents.get(path) ?? files.read(path);
      contents.set(path, content);
      return content;
    },
  };
}

async function workspaceOf({ id, checkout, ticket: { workspace: path } }: LocalRun, files: Files): Promise<Workspace> {
  const workspace = (await workspacesUnder(files, path, basename(checkout))).find((one) => one.path === path);
  if (workspace) return workspace;
  throw new Problem(
    `The run \`${id}\` finds no workspace at \`${path || '.'}\`.`,
    'If it was moved or deleted, put it back. If git ignores it, name it in `.worktreeinclude`.',
  );
}
