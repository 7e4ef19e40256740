// Which acts reach the workflows, and with what.
import { commitsBetween, mergeBases, readCommit, treeOf } from '../git/commits.js';
import { mergeTree } from '../git/merge.js';
import { changedPaths } from '../git/trees.js';
import { buildPayload } from './payloads.js';
import { changedFiles } from './pulls.js';
import { reviewCommentView, reviewView } from './review-views.js';
import { OWNER, tipOf } from './site.js';
import { noteChange } from './timeline.js';
import { commentView, issueView, pullView } from './views.js';

const SKIP = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;

export const hasConflicts = (site, { head, base }) => !mergeTree(site.git, tipOf(site, base.ref) ?? base.sha, head.sha);

export function fire(site, actor, name, facts, source = {}) {
  // What GITHUB_TOKEN does starts no workflow, unless it is a dispatch.
  if (actor.kind === 'job' && name !== 'workflow_dispatch') return;
  const tip = tipOf(site, site.defaultBranch);
  site.onEvent({
    name,
    actor: actor.login,
    // GitHub documents nothing in a schedule's payload but the schedule.
    payload: name === 'schedule' ? facts : buildPayload(site, name, actor, facts),
    workflowsAt: tip,
    ref: `refs/heads/${site.defaultBranch}`,
    sha: tip,
    ...source,
  });
}

/** Fires `issues`, or `pull_request` if that is what the issue is. */
export function fireChange(site, actor, issue, action, details = {}) {
  const { pull, number } = issue;
  noteChange(site, actor, issue, action, details);
  if (!pull) return fire(site, actor, 'issues', { action, issue: issueView(site, issue), ...details });
  if (!pull.merge && hasConflicts(site, pull)) return;
  if (SKIP.test(readCommit(site.git, pull.head.sha).message)) return;
  const facts = { action, number, pull_request: pullView(site, issue), ...details };
  fire(site, actor, 'pull_request', facts, {
    ...sourceOf(issue),
    branch: pull.base.ref,
    changed: () => changedFiles(site, pull),
  });
}

/** A push runs the workflows of the commit that was pushed. A new branch is compared with where it left the default. */
export function firePush(site, actor, branch, before, after) {
  const { git } = site;
  if (actor.kind === 'job' || SKIP.test(readCommit(git, after).message)) return;
  const start = before ?? mergeBases(git, tipOf(site, site.defaultBranch), after)[0] ?? after;
  const view = ({ sha, tree, message, author, committer }) => ({ id: sha, tree_id: tree, message, author, committer });
  const facts = {
    ref: `refs/heads/${branch}`,
    before: before ?? '0'.repeat(40),
    after,
    created: !before,
    deleted: false,
    // In a workflow's payload, commits do not list their files.
    commits: commitsBetween(git, start, after).map(view),
    head_commit: { ...view(readCommit(git, after)), added: undefined, removed: undefined, modified: undefined },
    pusher: { name: actor.login },
  };
  const changed = () => changedPaths(git, treeOf(git, start), treeOf(git, after));
  fire(site, actor, 'push', facts, { workflowsAt: after, ref: facts.ref, sha: after, branch, changed });
}

export function fireComment(site, actor, comment, action, details = {}) {
  const facts = { action, issue: issueView(site, comment.issue), comment: commentView(site, comment), ...details };
  fire(site, actor, 'issue_comment', facts);
}

export function fireReview(site, actor, review) {
  fireReviewChange(site, actor, review, 'submitted');
  for (const comment of review.comments) fireReviewChange(site, actor, comment, 'created');
}

/** `said` is a review or a line comment. */
export function fireReviewChange(site, actor, said, action, details = {}) {
  const { issue, state, body } = said;
  if (!site.settings.reviewsFireOnConflict && !issue.pull.merge && hasConflicts(site, issue.pull)) return;
  // These events carry the short form of a pull request.
  const absent = { merged: undefined, merged_by: undefined, mergeable: undefined, mergeable_state: undefined };
  const pull = { ...pullView(site, issue), ...absent, comments: undefined };
  const [name, facts] = said.thread
    ? ['pull_request_review_comment', { comment: reviewCommentView(site, said) }]
    : ['pull_request_review', { review: { ...reviewView(site, said), state, body: body || null } }];
  fire(site, actor, name, { action, ...facts, ...details, pull_request: pull }, sourceOf(issue));
}

function sourceOf({ number, pull: { head, base, merge } }) {
  const fromFork = head.owner !== OWNER;
  if (merge) return { fromFork, ref: `refs/heads/${base.ref}`, sha: merge.sha };
  // GitHub gives a test merge here. The head serves as well: neither is on the base branch.
  return { fromFork, ref: `refs/pull/${number}/merge`, sha: head.sha };
}
