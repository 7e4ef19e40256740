import { basename } from 'node:path';
import type { Files } from '../../../files/files.js';
import { overlay } from '../../../files/overlay.js';
import { parentOf } from '../../../files/paths.js';
import { declaredSubmodules } from '../../../files/submodules.js';
import { Problem } from '../../../problem.js';
import { remembering } from '../../../remember.js';
import { recordPath } from '../../../run/record.js';
import type { Workspace } from '../../../workspace/discovery/discovery.js';
import { OUTPUT } from '../../../workspace/discovery/numbered-folders.js';
import { RECORD } from '../../../workspace/run-folders.js';
import { blankMemory, diskFiles, type DiskMemory } from '../disk/disk-files.js';
import { withIgnoredFiles } from '../disk/ignored-files.js';
import { withoutLitter } from '../disk/litter.js';
import { workspacesUnder } from '../disk/workspaces-under.js';
import { committedFiles } from '../git/committed-files.js';
import type { LocalRun } from '../ticket.js';
import type { Loan } from '../worktree-facts.js';
import { loanTo, takeLoan } from './borrowing.js';
import { submoduleLender } from './lend-submodules.js';
import { hasWorktree } from './registration.js';

/** A run's files at one moment. */
export interface WorktreeFiles extends Pick<Loan, 'warnings'> {
  files: Files;
  workspace: Workspace;
}

/**
 * The run's files, with what they borrow from the checkout. Without `mayWrite` nothing is written, so no lock is
 * needed.
 */
export async function readWorktree(run: LocalRun, mayWrite: boolean): Promise<WorktreeFiles> {
  const { checkout } = run;
  const known = (mayWrite && (await run.lookout?.facts())) || {};
  const loan = (known.loan ??= await loanTo(run));
  const elsewhere = (known.elsewhere ??= mayWrite ? takeLoan(run, loan) : loan.paths);
  const own = await ownFiles(run, loan, mayWrite, (known.disk ??= blankMemory()));
  const lent = elsewhere.length > 0 ? overlay(own, diskFiles(checkout), elsewhere) : own;
  const found = known.workspace ?? (await workspaceAt(run, lent));
  const isNumbered = found && !found.isListed;
  const all = isNumbered ? lent : await withIgnoredFiles(lent, checkout, run.ticket.workspace);
  const workspace = known.workspace ?? (isNumbered ? found : await workspaceOf(run, all));
  // Each file keeps the content that it had when first read, which is how an edit made while the model works is noticed.
  const files = { ...all, onDisk: diskFiles(checkout), read: remembering((path: string) => all.read(path)) };
  if (!known.workspace) await mustHaveItsStages(run, files, workspace, loan.own);
  known.workspace = workspace;
  return { warnings: loan.warnings, files, workspace };
}

async function ownFiles(
  run: LocalRun,
  { head, repositories }: Loan,
  mayWrite: boolean,
  memory: DiskMemory,
): Promise<Files> {
  if (hasWorktree(run))
    return withoutLitter(diskFiles(run.worktree, await submoduleLender(run, repositories, mayWrite), memory));
  const checkout = diskFiles(run.checkout);
  const submodules = [...(await declaredSubmodules(checkout)), ...repositories];
  return overlay(committedFiles(run.checkout, head), checkout, submodules);
}

/** Renaming a stage in the checkout does not move what the run wrote for it, which would be paid for again. */
async function mustHaveItsStages(run: LocalRun, files: Files, { stages }: Workspace, own: string[]): Promise<void> {
  const expected = new Set(stages.map((stage) => recordPath(run, stage)));
  for (const record of own.filter((path) => path.endsWith(`/${OUTPUT}/${run.id}/${RECORD}`))) {
    if (expected.has(record) || !(await files.read(record))) continue;
    throw new Problem(
      `The run has written \`${parentOf(record)}\` for a stage that was since renamed or removed.`,
      `In \`${run.worktree}\`, move that folder into the renamed stage's \`${OUTPUT}/\` to accept it, or delete it.`,
    );
  }
}

async function workspaceAt(
  { checkout, ticket: { workspace: path } }: LocalRun,
  files: Files,
): Promise<Workspace | undefined> {
  return (await workspacesUnder(files, path, basename(checkout))).find((one) => one.path === path);
}

async function workspaceOf(run: LocalRun, files: Files): Promise<Workspace> {
  const {
    id,
    checkout,
    ticket: { workspace: path },
  } = run;
  const found = await workspaceAt(run, files);
  if (found) return found;
  // A workspace whose stages git ignores must not be taken for a lone folder.
  const { stages = [] } = (await workspaceAt(run, diskFiles(checkout))) ?? {};
  const { loneFolder } = await import('../../../workspace/discovery/lone-folder.js');
  const lone =
    stages.every(({ listed }) => listed?.kind === 'lone') && (await loneFolder(files, path, basename(checkout)));
  if (lone) return lone;
  throw new Problem(
    `The run \`${id}\` finds no workspace at \`${path || '.'}\`.`,
    'If it was moved or deleted, put it back. If git ignores it, name it in `.worktreeinclude`.',
  );
}
