// What `try` and `learn` read in a terminal: the working folder, the commit that it is compared with, and past runs.
import { basename } from 'node:path';
import type { RunArchive } from '../../../engine/trial/accepted-runs.js';
import { withoutResults, type WorkspaceChange } from '../../../engine/trial/tried-change.js';
import { hasFile, type Files } from '../../../files/files.js';
import { overlay } from '../../../files/overlay.js';
import { Problem } from '../../../problem.js';
import { recordPath } from '../../../run/record.js';
import type { Workspace } from '../../../workspace/discovery/discovery.js';
import { OWN_SETTINGS } from '../../../workspace/discovery/stage-sources.js';
import { runFolder } from '../../../workspace/run-folders.js';
import { diskFiles } from '../disk/disk-files.js';
import { withIgnoredFiles } from '../disk/ignored-files.js';
import { workspacesUnder } from '../disk/workspaces-under.js';
import { committedFiles } from '../git/committed-files.js';
import { localRepositories } from '../git/fetch-repository.js';
import { askGit, blobOf, git, pathsBetween, splitEntries, statusIn } from '../git/git.js';
import type { Repository } from '../git/repository.js';
import { readLocalRun } from '../ticket.js';
import { includedIn } from '../worktree/included.js';
import { unmergedLocalRuns } from '../worktree/unmerged-runs.js';

export interface WorkingFolder {
  /** Its `base` is the repository without the change. */
  archive: RunArchive;
  change: WorkspaceChange;
}

/** The change is all that differs from the last commit or, with `since`, from where that branch or commit was left. */
export async function openWorkingFolder(
  repository: Repository,
  named: Workspace,
  since = 'HEAD',
): Promise<WorkingFolder> {
  const { root } = repository;
  const [start, { uncommitted }, ignored, included] = await Promise.all([
    startOf(root, since),
    statusIn(root),
    git(root, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']),
    includedIn(root),
  ]);
  const [disk, committed] = [diskFiles(root), committedFiles(root, start)];
  const changed = [...new Set([...(await pathsBetween(root, start, 'HEAD')), ...uncommitted])];
  // As in a run, a file that git ignores is not there, unless `.worktreeinclude` names it.
  const unversioned = splitEntries(ignored).map((path) => path.replace(/\/$/, ''));
  const lend = async (to: Files, names?: string[]): Promise<Files> => ({
    ...(named.isListed ? await withIgnoredFiles(to, root, named.path, names) : to),
    // Settings that are on trial must not hold for the side without them.
    onDisk: overlay(disk, to, changed),
  });
  const files = await lend(overlay(overlay(disk, committedFiles(root, 'HEAD'), unversioned), disk, included));
  const found = await workspacesUnder(overlay(files, committed, changed), '', basename(root));
  // A lone folder is a workspace only where it is `named`.
  const workspaces = found.some(({ path }) => path === named.path) ? found : [...found, named];
  const paths = withoutResults(changed, workspaces);
  // Settings that were never committed held for the past runs too.
  const before = await lend(overlay(files, committed, paths), OWN_SETTINGS);
  const base = await withUnmergedRuns(before, repository, workspaces);
  return {
    archive: { base, workspaces, recall: (hash) => blobOf(root, hash), openRepository: localRepositories(root) },
    change: { files, paths },
  };
}

async function startOf(root: string, since: string): Promise<string> {
  const { ok, output } = await askGit(root, ['merge-base', '--end-of-options', since, 'HEAD']);
  if (ok) return output.toString().trim();
  throw since === 'HEAD'
    ? new Problem('This repository has no commit yet, and so no past runs.', 'Commit the workspace, and run it first.')
    : new Problem(`\`${since}\` is no branch or commit that this one comes from.`, 'Name one, as in `--base main`.');
}

/** A stage that was accepted with `next` counts, whether or not its run's branch has been merged. */
async function withUnmergedRuns(files: Files, repository: Repository, workspaces: Workspace[]): Promise<Files> {
  let all = files;
  for (const workspace of workspaces) {
    for (const run of await unmergedLocalRuns(repository, workspace)) {
      const unaccepted = readLocalRun(repository, run.id)?.ticket.reviews ?? {};
      const folders: string[] = [];
      for (const stage of workspace.stages.filter(({ id }) => !(id in unaccepted))) {
        const record = recordPath(run, stage);
        if (!(await hasFile(files, record)) && (await hasFile(run.files, record))) folders.push(runFolder(run, stage));
      }
      if (folders.length > 0) all = overlay(all, run.files, folders);
    }
  }
  return all;
}
