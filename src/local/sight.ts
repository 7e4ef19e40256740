import { basename } from 'node:path';
import { overlay } from '../pipeline/overlay.js';
import { recordPath } from '../pipeline/record.js';
import { Problem } from '../problem.js';
import { OUTPUT, type Workspace } from '../workspace/discovery.js';
import { parentOf, type Files } from '../workspace/files.js';
import { RECORD } from '../workspace/run-files.js';
import { declaredSubmodules } from '../workspace/submodules.js';
import { loanTo, takeLoan, type Loan } from './borrowing.js';
import { committedFiles } from './committed.js';
import { diskFiles } from './disk.js';
import { withoutLitter } from './litter.js';
import { workspacesUnder } from './nearby.js';
import { hasWorktree } from './registration.js';
import { submoduleLender } from './submodules.js';
import type { LocalRun } from './ticket.js';

/** A run's files at one moment. */
export interface Sight extends Pick<Loan, 'warnings'> {
  files: Files;
  workspace: Workspace;
}

/** Without `take` it writes nothing, and needs no lock. */
export async function sightOf(run: LocalRun, take: boolean): Promise<Sight> {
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
