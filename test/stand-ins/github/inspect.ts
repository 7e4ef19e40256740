import { treeOf } from './git/commits.js';
import { readObject, typeOf } from './git/objects.js';
import { listRefs, readRef } from './git/refs.js';
import { runGit } from './git/repository.js';
import { filesOf, findEntry, typeOfMode } from './git/trees.js';
import { branchOf } from './site/branches.js';
import { findIssue } from './site/issues.js';
import { changedFiles } from './site/pulls.js';
import { placeOf } from './site/reviews.js';
import { tipOf } from './site/site.js';
import { commentsOn } from './site/views.js';

/** Plain snapshots of the repository, for a test to look at. */
export function inspect(site) {
  const { git } = site;

  function treeAt(ref) {
    const sha = typeOf(git, ref) === 'commit' ? ref : (tipOf(site, ref) ?? readRef(git, ref));
    // An unknown branch throws: a mistyped name would otherwise pass for a file that is rightly absent.
    if (!sha) throw new Error(`There is no branch, ref or commit ${ref}`);
    return treeOf(git, sha);
  }

  function bytes(path, ref = site.defaultBranch) {
    const entry = findEntry(git, treeAt(ref), path);
    return entry && typeOfMode(entry.mode) === 'blob' ? readObject(git, entry.sha).bytes : undefined;
  }

  const reactionsOn = ({ reactions }) => reactions.map(({ content }) => content);
  const textOf = ({ id, author, body }) => ({ id, author, body });

  function summary(issue) {
    const { number, author, title, body, state } = issue;
    const labels = issue.labels.map(({ name }) => name);
    const comments = commentsOn(site, issue).map((one) => ({ ...textOf(one), reactions: reactionsOn(one) }));
    return { number, author, title, body, state, labels, comments, reactions: reactionsOn(issue) };
  }

  const threadsOf = (pull) =>
    pull.threads.map((thread) => ({
      path: thread.path,
      // An outdated thread is still shown at the line that it was written on.
      line: placeOf(site, pull, thread).line ?? thread.line,
      resolved: Boolean(thread.resolvedBy),
      comments: thread.comments.map(textOf),
      reactions: thread.comments.flatMap(reactionsOn),
    }));

  return {
    issue(number) {
      const issue = findIssue(site, number);
      return { ...summary(issue), stateReason: issue.stateReason };
    },
    issues: () => site.issues.filter(({ pull }) => !pull).map(summary),
    pulls: () =>
      site.issues
        .filter((issue) => issue.pull)
        .map((issue) => ({
          ...summary(issue),
          merged: Boolean(issue.pull.merge),
          draft: issue.pull.draft,
          requested: [...issue.pull.requested],
          threads: threadsOf(issue.pull),
          head: issue.pull.head.ref,
          base: issue.pull.base.ref,
          files: changedFiles(site, issue.pull),
        })),
    labels: () => site.labels.map(({ name }) => name),
    branches: () => listRefs(git).map(branchOf).filter(Boolean),
    // GitHub keeps refs/pull/ itself, so it says nothing of what a job left behind.
    refs: () => listRefs(git).filter((ref) => !ref.startsWith('refs/pull/')),
    bytes,
    read: (path, ref) => bytes(path, ref)?.toString(),
    paths: (ref = site.defaultBranch) => filesOf(git, treeAt(ref)).map(({ path }) => path),
    git: (...args) => runGit(git, args),
  };
}
