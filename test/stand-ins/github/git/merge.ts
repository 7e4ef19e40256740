import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mergeBases, treeOf } from './commits.js';
import { runGit, tryGit } from './repository.js';

/** The tree that merging two commits gives, or undefined if they conflict. */
export function mergeTree(git, ours, theirs, bases = mergeBases(git, ours, theirs)) {
  if (bases.length === 1 && treeOf(git, bases[0]) === treeOf(git, ours)) return treeOf(git, theirs);
  const key = [...bases, ours, theirs].join();
  if (!git.merges.has(key)) git.merges.set(key, mergeWithGit(git, ours, theirs, bases));
  return git.merges.get(key);
}

// `merge-tree --write-tree` needs git 2.38; a throwaway index and work tree do the same on any version.
function mergeWithGit(git, ours, theirs, bases) {
  const scratch = mkdtempSync(join(tmpdir(), 'github-merge-'));
  const cwd = join(scratch, 'work');
  const options = { cwd, env: { GIT_WORK_TREE: cwd, GIT_INDEX_FILE: join(scratch, 'index') } };
  try {
    mkdirSync(cwd);
    runGit(git, ['read-tree', ours], options);
    const { status, stderr } = tryGit(git, ['merge-recursive', ...bases, '--', ours, theirs], options);
    if (status === 1) return undefined;
    if (status !== 0) throw new Error(`git merge-recursive failed: ${stderr}`);
    return runGit(git, ['write-tree'], options).trim();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
