// Files that git ignores are not in a new worktree, except for copies of those that `.worktreeinclude` names.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { parseJson } from '../../../files/content.js';
import { hashOnDisk } from '../disk/disk-hash.js';
import { askGit, git, splitEntries } from '../git/git.js';
import type { LocalRun } from '../ticket.js';

const INCLUDE = '.worktreeinclude';

export async function includedIn(checkout: string): Promise<string[]> {
  if (!existsSync(join(checkout, INCLUDE))) return [];
  const named = await git(checkout, ['ls-files', '-z', '--others', '--ignored', `--exclude-from=${INCLUDE}`]);
  const { output } = await askGit(checkout, ['check-ignore', '-z', '--stdin'], named);
  return splitEntries(output.toString()).filter((path) => !path.endsWith('/'));
}

export function copyIncluded(run: LocalRun, paths: string[]): void {
  const { checkout, worktree } = run;
  if (paths.length === 0) return;
  for (const path of paths) cpSync(join(checkout, path), join(worktree, path), { verbatimSymlinks: true });
  writeFileSync(listOf(run), JSON.stringify(paths.map((path) => [path, hashOnDisk(worktree, path)])));
}

/**
 * The hash that each copy had when it was made, by which an untouched copy is known even after the checkout's file has
 * changed.
 */
export function includedHashes(run: LocalRun): Map<string, string | null> {
  const list = existsSync(listOf(run)) ? parseJson(readFileSync(listOf(run), 'utf8')) : [];
  return new Map(z.array(z.tuple([z.string(), z.nullable(z.string())])).safeParse(list).data);
}

export function forgetIncluded(run: LocalRun): void {
  rmSync(listOf(run), { force: true });
}

/** The file that lists the copies. The list can be long, so it is kept out of the ticket, which is read often. */
function listOf({ repository, id }: LocalRun): string {
  return join(repository.store, `${id}.included`);
}
