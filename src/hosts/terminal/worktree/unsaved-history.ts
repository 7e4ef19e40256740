// What git keeps for one worktree alone, and deletes with that worktree: its index, its HEAD and its submodules'
// repositories.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { joinPath } from '../../../files/paths.js';
import { askGit, git, splitEntries } from '../git/git.js';

/** Options for running git in a git folder. The worktree may be gone, and is not needed. */
const WITHOUT_WORKTREE = ['--git-dir=.', '--work-tree=.'];

export async function stagedIn(gitFolder: string): Promise<string[]> {
  if (!existsSync(join(gitFolder, 'index'))) return [];
  const options = ['--cached', '--name-only', '-z', '--ignore-submodules=none'];
  return splitEntries(await git(gitFolder, [...WITHOUT_WORKTREE, 'diff-index', ...options, 'HEAD', '--']));
}

/** The last commit of each line of work that only the worktree knows. */
export function strayCommitsIn(registration: string): Promise<string[]> {
  return tipsOf(registration, ['HEAD', '--glob=refs/worktree/*'], ['--branches', '--tags', '--remotes']);
}

/** The submodules' repositories at any depth, as paths from this git folder. */
export function modulesIn(gitFolder: string, folder = 'modules'): string[] {
  const place = join(gitFolder, folder);
  if (!existsSync(place)) return [];
  if (existsSync(join(place, 'HEAD'))) return [folder, ...modulesIn(gitFolder, joinPath(folder, 'modules'))];
  return readdirSync(place, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => modulesIn(gitFolder, joinPath(folder, name)));
}

/** A commit or a stash of a submodule that neither its remotes have, nor `twin`, the same submodule in the checkout. */
export async function unpushedIn(module: string, twin: string): Promise<string | undefined> {
  for (const tip of await tipsOf(module, ['--all'], ['--remotes'])) {
    const lacking =
      existsSync(twin) && (await askGit(twin, [...WITHOUT_WORKTREE, 'rev-list', '-1', tip, '--not', '--all']));
    if (!lacking || !lacking.ok || lacking.output.length > 0) return tip;
  }
  return undefined;
}

/**
 * The last commit of each line of work that `held` reaches and `safe` does not. Commits that were made on a detached
 * HEAD and then left behind count too.
 */
async function tipsOf(gitFolder: string, held: string[], safe: string[]): Promise<string[]> {
  const reflog = ['log', '--walk-reflogs', '--format=%gs', 'HEAD', '--'];
  const { output } = await askGit(gitFolder, [...WITHOUT_WORKTREE, ...reflog]);
  const left = [...output.toString().matchAll(/^checkout: moving from ([\da-f]{40,}) /gm)].map(([, hash = '']) => hash);
  const args = ['rev-list', '--ignore-missing', '--parents', ...held, ...new Set(left), '--not', ...safe, '--'];
  const lines = (await git(gitFolder, [...WITHOUT_WORKTREE, ...args])).split('\n').filter(Boolean);
  const parents = new Set(lines.flatMap((line) => line.split(' ').slice(1)));
  return lines.map((line) => line.replace(/ .*/, '')).filter((commit) => !parents.has(commit));
}
