// Git leaves a submodule's folder empty in a new worktree, so a run reads the submodule's files from the checkout.
import { existsSync, lstatSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from 'es-toolkit/function';
import { joinPath, parentOf } from '../../../files/paths.js';
import { declaredSubmodules } from '../../../files/submodules.js';
import { diskFiles, type LentSubmodule, type SubmoduleLender } from '../disk/disk-files.js';
import { gitSync, splitEntries } from '../git/git.js';
import type { LocalRun } from '../ticket.js';

/**
 * `undeclared` are the repositories that the checkout holds without declaring them as submodules. With `mayWrite`, the
 * folders that the worktree lacks for them are made.
 */
export async function submoduleLender(
  run: LocalRun,
  undeclared: string[],
  mayWrite: boolean,
): Promise<SubmoduleLender> {
  const { checkout, worktree } = run;
  const known = [...(await declaredSubmodules(diskFiles(checkout))), ...undeclared];
  const isRepository = (root: string, folder: string): boolean => existsSync(join(root, folder, '.git'));
  // A submodule that is newer than the run's branch has no folder in the worktree yet.
  for (const folder of mayWrite ? known.filter((one) => isRepository(checkout, one)) : []) {
    if (!lstatSync(join(worktree, folder), { throwIfNoEntry: false }))
      mkdirSync(join(worktree, folder), { recursive: true });
  }

  const lent: SubmoduleLender = memoize((folder: string) => {
    if (folder === '') return undefined;
    const around = lent(parentOf(folder));
    const isWanted = (): boolean =>
      !isRepository(worktree, folder) && (known.includes(folder) || readdirSync(join(worktree, folder)).length === 0);
    const begins = isRepository(checkout, folder) && (around !== undefined || isWanted());
    return begins ? lentSubmodule(checkout, folder) : around;
  });
  return lent;
}

/**
 * What git ignores in the submodule is left out, as it is from any worktree. Git is asked only if a stage looks inside.
 */
function lentSubmodule(checkout: string, top: string): LentSubmodule {
  let ignored: Set<string> | undefined;
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const askIgnored = (): Set<string> =>
    new Set(splitEntries(gitSync(join(checkout, top), args)).map((path) => joinPath(top, path)));
  return { root: checkout, top, hides: (path) => (ignored ??= askIgnored()).has(path) };
}
