// Makes the commits on a run's branch: of people's edits in the worktree, and of a stage's changes.
import { difference } from 'es-toolkit/array';
import type { Changes } from '../../../files/overlay.js';
import { joinPath } from '../../../files/paths.js';
import { submoduleAt } from '../../../files/submodules.js';
import { holdsSecrets } from '../../../policy/reading.js';
import { Problem } from '../../../problem.js';
import { remembering } from '../../../remember.js';
import { OUTPUT } from '../../../workspace/discovery/numbered-folders.js';
import { diskFiles } from '../disk/disk-files.js';
import { isWorktreeLitter, OUTPUT_LITTER } from '../disk/litter.js';
import { writeChanges } from '../disk/write-changes.js';
import { askGit, git, splitEntries, type GitStatus } from '../git/git.js';
import type { LocalRun } from '../ticket.js';
import { isBorrowed } from './borrowing.js';
import { submoduleLender } from './lend-submodules.js';
import { soundRegistrationOf } from './registration.js';
import { secretsAmong, sparingSecrets, withhold } from './secret-files.js';
import { worktreeStatus } from './worktree.js';

const FALLBACK_IDENTITY = ['-c', 'user.name=icm-runner', '-c', 'user.email=icm-runner@localhost'];

/** The settings that a commit needs where git does not know who the person is. */
const identityIn = remembering(async (worktree: string) => {
  const known = await Promise.all(['AUTHOR', 'COMMITTER'].map((who) => askGit(worktree, ['var', `GIT_${who}_IDENT`])));
  return known.every(({ ok }) => ok) ? [] : FALLBACK_IDENTITY;
});

/** A git pathspec for a run's folders or, with no id, for all that is in any `output/`. */
export function outputsPathspec(id?: string): string {
  return `:(glob)**/${joinPath(OUTPUT, id ?? '')}/**`;
}

interface Edits extends Pick<GitStatus, 'partlyStaged' | 'uncommitted'> {
  head: string;
  paths: string[];
  /** The edits that are not among `paths`, because they may hold secrets. */
  secrets: string[];
}

/** What people have changed in the worktree and not committed. In `outputs` that includes the files that git ignores. */
export async function editsIn(run: LocalRun, outputs = outputsPathspec(run.id)): Promise<Edits> {
  const unwanted = OUTPUT_LITTER.map((name) => `--exclude=${name}`);
  // Git fails in a worktree whose links to the repository are wrong, so those are mended first.
  await soundRegistrationOf(run);
  const [{ head, uncommitted, partlyStaged }, added] = await Promise.all([
    worktreeStatus(run),
    git(run.worktree, ['ls-files', '-z', '--others', ...unwanted, '--', outputs]),
  ]);
  // A repository within the repository is listed as a folder, and cannot be committed.
  const paths = [...new Set([...uncommitted, ...splitEntries(added)])].filter((path) => !path.endsWith('/'));
  const secrets = secretsAmong(run.worktree, paths).filter((path) => !isBorrowed(run, path));
  const edited = difference(paths, secrets).filter((path) => !isWorktreeLitter(path) && !isBorrowed(run, path));
  return { head, uncommitted, partlyStaged, paths: edited, secrets };
}

/** Commits people's edits, and gives the commit that the run's branch is then at. */
export async function commitEdits(run: LocalRun, outputs?: string): Promise<string> {
  const known = (outputs === undefined && (await run.lookout?.facts())) || {};
  if (known.uneditedAt) return known.uneditedAt;
  const edits = await editsIn(run, outputs);
  if (edits.paths.length === 0) known.uneditedAt = edits.head;
  return commitFound(run, edits);
}

/** As `commitEdits`, where the run's files are read next. If there is nothing to commit, git is not asked twice. */
export async function commitEditsBeforeReading(run: LocalRun): Promise<void> {
  if (run.lookout) {
    await commitEdits(run);
    return;
  }
  const edits = await editsIn(run);
  await commitFound(run, edits);
  if (edits.paths.length === 0) run.justSeen = edits;
}

async function commitFound(run: LocalRun, { head, paths, secrets, partlyStaged }: Edits): Promise<string> {
  await withhold(run, run.worktree, [...secrets, ...paths]);
  if (paths.length === 0) return head;
  if (partlyStaged) await commitPaths(run, [], `Edit ${run.id}, as staged`);
  await commitPaths(run, paths, `Edit ${run.id}`);
  return git(run.worktree, ['rev-parse', 'HEAD']);
}

/** Fails as a commit would where the index is locked or a filter is broken, and changes nothing. */
export async function rehearseCommit({ worktree }: LocalRun): Promise<void> {
  await git(worktree, ['add', '--dry-run', '--update']);
}

export async function commitChanges(
  run: LocalRun,
  changes: Changes,
  message: string,
  executable?: string[],
): Promise<void> {
  const paths = [...changes.keys()];
  await mustBeOutsideSubmodules(run, paths);
  // A changed file may still hold people's secrets.
  const secrets = paths.some(holdsSecrets) ? (await editsIn(run)).secrets : [];
  writeChanges(run.worktree, sparingSecrets(run, changes, secrets), executable);
  const commit = (): Promise<void> => commitPaths(run, difference(paths, secrets), message);
  await (run.lookout && secrets.length === 0 ? run.lookout.committing(changes, commit) : commit());
}

/** Committing a file within a submodule would replace the whole submodule with that file. */
async function mustBeOutsideSubmodules(run: LocalRun, paths: string[]): Promise<void> {
  const files = diskFiles(run.worktree, await submoduleLender(run, [], false));
  for (const path of paths) {
    const submodule = await submoduleAt(files, path);
    if (!submodule) continue;
    throw new Problem(
      `\`${path}\` lies in the submodule \`${submodule.path}\`, which a run cannot change.`,
      'Have the stage write it elsewhere.',
    );
  }
}

export async function commitPaths(
  { worktree }: Pick<LocalRun, 'worktree'>,
  paths: string[],
  message: string,
): Promise<void> {
  const [identity] = await Promise.all([
    identityIn(worktree),
    // Unlike `git add`, `update-index` takes ignored files too, and reads no name as a pattern.
    git(worktree, ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], paths.join('\0')),
  ]);
  await git(worktree, [...identity, 'commit', '--quiet', '--allow-empty', '--message', message]);
}
