// Git's filters, such as git-crypt and LFS, turn what is committed into what lies on disk, and back.
import { existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { xor } from 'es-toolkit/array';
import { Problem } from '../../../problem.js';
import type { LocalRun } from '../ticket.js';
import { gitFolderOf } from './git-folder.js';
import { git, splitEntries } from './git.js';
import type { Repository } from './repository.js';

/** The names that git and the runner use in a git folder, and that of LFS, which finds its files from any worktree. */
const KNOWN = new Set(
  `branches commondir config description gc gitdir hooks icm index info lfs locked logs modules objects packed-refs
  rebase-apply rebase-merge refs reftable remotes rr-cache sequencer shallow sharedindex worktrees`.split(/\s+/),
);

/** The filters that the repository's own settings define. Read without starting git, since every command asks. */
export function filtersOf({ common }: Repository): string[] {
  const settings = readFileSync(join(common, 'config'), 'utf8');
  const sections = settings.matchAll(/^\s*\[filter "(.+)"\][^[]*?^\s*(?:clean|smudge|process)\s*=/gim);
  return [...new Set([...sections].map(([, name = '']) => name))];
}

/**
 * The paths that a filter may keep in the checkout's git folder, as git-crypt does its keys, and look for in a
 * worktree's git folder.
 */
export function filterStateOf({ repository, checkout }: LocalRun): string[] {
  if (filtersOf(repository).length === 0) return [];
  // Git's other files are named in capitals, such as `MERGE_HEAD`.
  const isForeign = (name: string): boolean => !/^[A-Z_]+\b|\.lock$/.test(name) && !KNOWN.has(name.replace(/\..*/, ''));
  return [...new Set([gitFolderOf(checkout), repository.common])]
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((place) => isForeign(basename(place)) && existsSync(place));
}

/** Shares by links, so that no key is copied, and locking the repository takes the key from the worktree too. */
export function shareFilterState(run: LocalRun, registration: string): void {
  for (const place of filterStateOf(run)) {
    const link = join(registration, basename(place));
    if (lstatSync(link, { throwIfNoEntry: false })) continue;
    symlinkSync(relative(registration, place), link, statSync(place).isDirectory() ? 'junction' : 'file');
  }
}

/**
 * A file that is checked out with one set of filters and committed with another would be left unencrypted, or be
 * encrypted twice.
 */
export async function mustHaveSameFilters({ repository, ticket, worktree }: LocalRun): Promise<void> {
  const now = filtersOf(repository);
  const { filters: then = now } = ticket;
  for (const name of xor(then, now)) {
    const [file] = splitEntries(await git(worktree, ['ls-files', '-z', '--', `:(attr:filter=${name})`]));
    if (file === undefined) continue;
    throw new Problem(
      `Git's filter \`${name}\` was switched ${now.includes(name) ? 'on' : 'off'} after the run's worktree was made, so \`${file}\` is in the wrong form there.`,
      `Switch it back. Or take your edits from \`${worktree}\` and delete that folder, which the next command makes again.`,
    );
  }
}
