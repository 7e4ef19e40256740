import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Changes } from '../pipeline/host.js';
import { Problem } from '../problem.js';
import { OUTPUT } from '../workspace/discovery.js';
import { joinPath } from '../workspace/files.js';
import { isBorrowed } from './borrowing.js';
import { askGit, entriesOf, git } from './git.js';
import { BY_PRODUCTS, isLitter } from './litter.js';
import type { LocalRun } from './ticket.js';
import { standingOf } from './worktree.js';

const FALLBACK_IDENTITY = ['-c', 'user.name=icm-runner', '-c', 'user.email=icm-runner@localhost'];

/** Names a run's folders to git, or with no id all that is in any `output/`. */
export function outputsOf(id?: string): string {
  return `:(glob)**/${joinPath(OUTPUT, id ?? '')}/**`;
}

/** What people have changed in the worktree and not committed. In `outputs` that includes the files that git ignores. */
export async function editsIn(run: LocalRun, outputs = outputsOf(run.id)): Promise<{ head: string; paths: string[] }> {
  const unwanted = BY_PRODUCTS.map((name) => `--exclude=${name}`);
  const [{ head, uncommitted }, added] = await Promise.all([
    standingOf(run),
    git(run.worktree, ['ls-files', '-z', '--others', ...unwanted, '--', outputs]),
  ]);
  const paths = [...new Set([...uncommitted, ...entriesOf(added)])];
  return { head, paths: paths.filter((path) => !isLitter(path) && !isBorrowed(run, path)) };
}

/** Gives the commit that the branch is then at. */
export async function commitEdits(run: LocalRun): Promise<string> {
  const { head, paths } = await editsIn(run);
  if (paths.length === 0) return head;
  await commitPaths(run, paths, `Edit ${run.id}`);
  return git(run.worktree, ['rev-parse', 'HEAD']);
}

export async function commitChanges(run: LocalRun, changes: Changes, message: string): Promise<void> {
  writeChanges(run.worktree, changes);
  await commitPaths(run, [...changes.keys()], message);
}

async function commitPaths({ worktree }: LocalRun, paths: string[], message: string): Promise<void> {
  const [author, committer] = await Promise.all([
    askGit(worktree, ['var', 'GIT_AUTHOR_IDENT']),
    askGit(worktree, ['var', 'GIT_COMMITTER_IDENT']),
    // Unlike `git add`, this takes ignored files too, and takes no name for a pattern.
    git(worktree, ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], paths.join('\0')),
  ]);
  const identity = author.ok && committer.ok ? [] : FALLBACK_IDENTITY;
  await git(worktree, [...identity, 'commit', '--quiet', '--allow-empty', '--message', message]);
}

export function writeChanges(folder: string, changes: Changes): void {
  for (const path of changes.keys()) mustStayIn(folder, path);
  for (const [path, content] of changes) {
    const place = join(folder, path);
    const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
    if (content === null || isLink) rmSync(place, { force: true });
    if (content === null) continue;
    mkdirSync(dirname(place), { recursive: true });
    writeFileSync(place, content);
  }
}

function mustStayIn(folder: string, path: string): void {
  let above = dirname(join(folder, path));
  while (!existsSync(above)) above = dirname(above);
  if ((realpathSync(above) + sep).startsWith(realpathSync(folder) + sep)) return;
  throw new Problem(`\`${path}\` lies behind a link that leaves the worktree.`, 'Put a folder in place of that link.');
}
