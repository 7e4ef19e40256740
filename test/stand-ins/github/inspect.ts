import { treeOf } from './git/commits.js';
import { readObject, typeOf } from './git/objects.js';
import { listRefs, readRef } from './git/refs.js';
import { runGit } from './git/repository.js';
import { filesOf, findEntry, typeOfMode } from './git/trees.js';
import { branchOf } from './site/branches.js';
import { findIssue } from './site/issues.js';
import { changedFiles } from './site/pulls.js';
import { tipOf } from './site/site.js';
import { commentsOn } from './site/views.js';

/** Plain snapshots of the repository, for a test to look at. */
export function inspect(site) {
  const { git, defaultBranch } = site;

  function treeAt(ref) {
    const sha = typeOf(git, ref) === 'commit' ? ref : (tipOf(site, ref) ?? readRef(git, ref));
    // Not undefined: a mistyped branch would pass for a file that is rightly absent.
    if (!sha) throw new Error(`There is no branch, ref or commit ${ref}`);
    return treeOf(git, sha);
  }

  function summary(issue) {
    const { number, title, body, state } = issue;
    const comments = commentsOn(site, issue).map(({ id, author, body }) => ({ id, author, body }));
    return { number, title, body, state, labels: issue.labels.map(({ name }) => name), comments };
  }

  return {
    issue(number) {
      const issue = findIssue(site, number);
      return { ...summary(issue), stateReason: issue.stateReason };
    },
    pulls: () =>
      site.issues
        .filter((issue) => issue.pull)
        .map((issue) => ({
          ...summary(issue),
          merged: Boolean(issue.pull.merge),
          head: issue.pull.head.ref,
          base: issue.pull.base.ref,
          files: changedFiles(site, issue.pull),
        })),
    labels: () => site.labels.map(({ name }) => name),
    branches: () => listRefs(git).map(branchOf).filter(Boolean),
    // GitHub keeps refs/pull/ itself, so it says nothing of what a job left behind.
    refs: () => listRefs(git).filter((ref) => !ref.startsWith('refs/pull/')),
    read(path, ref = defaultBranch) {
      const entry = findEntry(git, treeAt(ref), path);
      return entry && typeOfMode(entry.mode) === 'blob' ? readObject(git, entry.sha).bytes.toString() : undefined;
    },
    paths: (ref = defaultBranch) => filesOf(git, treeAt(ref)).map(({ path }) => path),
    git: (...args) => runGit(git, args),
  };
}
