// Git leaves a submodule's folder empty in a new worktree. A run reads it where it is filled: in the checkout.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { joinPath, parentOf } from '../../../files/paths.js';
import { declaredSubmodules } from '../../../files/submodules.js';
import { diskFiles, type Lender, type Lent } from '../disk/disk-files.js';
import { entriesOf, gitEnvironment, SETTINGS } from '../git/git.js';
import type { LocalRun } from '../ticket.js';

/** `within` are the repositories that the checkout holds without declaring them. With `take` the worktree is written. */
export async function submoduleLender(run: LocalRun, within: string[], take: boolean): Promise<Lender> {
  const { checkout, worktree } = run;
  const known = [...(await declaredSubmodules(diskFiles(checkout))), ...within];
  const isRepository = (root: string, folder: string): boolean => existsSync(join(root, folder, '.git'));
  // One that is newer than the run's branch has no folder yet.
  for (const folder of take ? known.filter((one) => isRepository(checkout, one)) : []) {
    if (!lstatSync(join(worktree, folder), { throwIfNoEntry: false }))
      mkdirSync(join(worktree, folder), { recursive: true });
  }

  const loans = new Map<string, Lent | undefined>([['', undefined]]);
  function lent(folder: string): Lent | undefined {
    if (loans.has(folder)) return loans.get(folder);
    const around = lent(parentOf(folder));
    const isWanted = (): boolean =>
      !isRepository(worktree, folder) && (known.includes(folder) || readdirSync(join(worktree, folder)).length === 0);
    const begins = isRepository(checkout, folder) && (around !== undefined || isWanted());
    loans.set(folder, begins ? loanOf(checkout, folder) : around);
    return loans.get(folder);
  }
  return lent;
}

/** What git ignores there is left out, as it is from any worktree. Git is asked only if a stage looks inside. */
function loanOf(checkout: string, top: string): Lent {
  let ignored: Set<string> | undefined;
  function askIgnored(): Set<string> {
    const args = [...SETTINGS, 'ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
    const options = { cwd: join(checkout, top), env: gitEnvironment(), maxBuffer: Infinity, stdio: 'pipe' } as const;
    return new Set(entriesOf(execFileSync('git', args, options).toString()).map((path) => joinPath(top, path)));
  }
  return { root: checkout, top, hides: (path) => (ignored ??= askIgnored()).has(path) };
}
