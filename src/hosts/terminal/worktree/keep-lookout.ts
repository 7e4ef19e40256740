// Spares a run of many stages the search of its worktree and the checkout before and after each of them. What a search
// found holds until anybody but the runner changes a file there, or git's state. Then all of it is found out again.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { hashOf } from '../../../files/content.js';
import { foldersDownTo, isWithin, parentOf } from '../../../files/paths.js';
import { OUTPUT } from '../../../workspace/discovery/numbered-folders.js';
import { memoryAfter } from '../disk/disk-files.js';
import { hashOnDisk } from '../disk/disk-hash.js';
import { FolderWatch } from '../disk/folder-watch.js';
import { gitFolderOf } from '../git/git-folder.js';
import { askGit, splitEntries } from '../git/git.js';
import type { LocalRun } from '../ticket.js';
import type { Lookout, WorktreeFacts } from '../worktree-facts.js';

/** Such a file changes what git makes of other files. */
const GITS_RULES = /\/\.git(?:ignore|attributes|modules|\/info\/exclude)$/;

/** Undefined where changes cannot be watched for. Every stage then searches. */
export async function keepLookout(run: LocalRun): Promise<Lookout | undefined> {
  const { checkout, worktree, repository, branch, id } = run;
  const ref = join(repository.common, 'refs/heads', branch);
  const ofCommit = [ref, ...['index', 'COMMIT_EDITMSG'].map((name) => join(gitFolderOf(worktree), name))];
  const tracked = join(gitFolderOf(checkout), 'index');
  const watch = await watchOver(run, dirname(ref));
  if (!watch) return undefined;
  let known: WorktreeFacts = {};

  /** Git's locks, and the branches of other runs. */
  const isOfNoAccount = (path: string): boolean =>
    isWithin(repository.common, path) && (path.endsWith('.lock') || (dirname(path) === dirname(ref) && path !== ref));

  const allowOnly = async (own: string[]): Promise<void> => {
    const changed = await watch.changes();
    const rules = changed?.filter((path) => GITS_RULES.test(path)) ?? [];
    // A folder of the checkout that git ignored until now has no watch. Git also heeds one once it tracks a file there.
    if (rules.some((path) => !isWithin(worktree, path)) || changed?.includes(tracked)) watch.close();
    if (rules.length > 0 || !changed?.every((path) => own.includes(path) || isOfNoAccount(path))) known = {};
  };

  return {
    facts: () => allowOnly([]).then(() => known),
    async committing(changes, commit) {
      const { uneditedAt, loan, elsewhere, workspace, disk } = known;
      const paths = [...changes.keys()];
      const folders = paths.flatMap((path) => foldersDownTo(parentOf(path)));
      // If the commit fails, nothing is known.
      const meanwhile = (known = {});
      await allowOnly([...folders, ...paths].map((path) => join(worktree, path)));
      const isAsWritten = [...changes].every(
        ([path, content]) => hashOnDisk(worktree, path) === (content === null ? null : hashOf(content)),
      );
      await commit();
      await allowOnly(ofCommit);
      const holds = known === meanwhile && isAsWritten && !paths.some((path) => loan?.paths.includes(path));
      const kept = {
        uneditedAt: uneditedAt && existsSync(ref) ? readFileSync(ref, 'utf8').trim() : undefined,
        loan,
        elsewhere,
        workspace: paths.every((path) => `/${path}`.includes(`/${OUTPUT}/${id}/`)) ? workspace : undefined,
        disk: disk && memoryAfter(disk, changes),
      };
      known = holds ? kept : {};
    },
    close() {
      watch.close();
    },
  };
}

async function watchOver({ checkout, worktree, repository }: LocalRun, refs: string): Promise<FolderWatch | undefined> {
  const { common } = repository;
  // Where git keeps its branches in a table, no file of its own stands for HEAD.
  if (process.platform !== 'linux' || existsSync(join(common, 'reftable'))) return undefined;
  // In a bare repository that holds its checkouts, git's files are not told from people's by their place.
  if (isWithin(common, checkout) || isWithin(common, worktree)) return undefined;
  const options = ['--porcelain', '-z', '--no-renames', '--ignored=matching', '--untracked-files=all'];
  const { ok, output } = await askGit(checkout, ['status', '--ignore-submodules', ...options]);
  if (!ok) return undefined;
  // Of the checkout's ignored folders a run reads only `.claude`.
  const ignored = splitEntries(output.toString())
    .filter((line) => line.startsWith('!! ') && line.endsWith('/') && !line.includes('.claude/'))
    .map((line) => join(checkout, line.slice('!! '.length, -1)));
  const unwatched = new Set(ignored);
  const enters = (folder: string): boolean =>
    !isWithin(common, folder) && basename(folder) !== '.git' && !unwatched.has(folder);
  const ofGit = [common, join(common, 'info'), refs, gitFolderOf(checkout), gitFolderOf(worktree)];
  return new FolderWatch([...ofGit, worktree, checkout], enters);
}
