// Which acts reach the workflows, and with what.
import { readCommit } from '../git/commits.js';
import { mergeTree } from '../git/merge.js';
import { buildPayload } from './payloads.js';
import { OWNER, tipOf } from './site.js';
import { commentView, issueView, pullView, userView } from './views.js';

const SKIP = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;

export const hasConflicts = (site, { head, base }) => !mergeTree(site.git, tipOf(site, base.ref) ?? base.sha, head.sha);

export function fire(site, actor, name, facts, source = {}) {
  // What GITHUB_TOKEN does starts no workflow.
  if (actor.kind === 'job') return;
  const tip = tipOf(site, site.defaultBranch);
  site.onEvent({
    name,
    payload: buildPayload(site, name, actor, facts),
    workflowsAt: tip,
    ref: `refs/heads/${site.defaultBranch}`,
    sha: tip,
    ...source,
  });
}

/** Fires `issues`, or `pull_request` if that is what the issue is. */
export function fireChange(site, actor, issue, action, details = {}) {
  const { pull, number } = issue;
  if (!pull) return fire(site, actor, 'issues', { action, issue: issueView(site, issue), ...details });
  if (!pull.merge && hasConflicts(site, pull)) return;
  if (SKIP.test(readCommit(site.git, pull.head.sha).message)) return;
  const facts = { action, number, pull_request: pullView(site, issue), ...details };
  fire(site, actor, 'pull_request', facts, sourceOf(issue));
}

export function fireComment(site, actor, comment, action, details = {}) {
  const facts = { action, issue: issueView(site, comment.issue), comment: commentView(site, comment), ...details };
  fire(site, actor, 'issue_comment', facts);
}

export function fireApproval(site, actor, issue) {
  const user = userView(actor.login);
  const review = { id: ++site.lastId, user, body: null, state: 'approved', commit_id: issue.pull.head.sha };
  const facts = { action: 'submitted', review, pull_request: pullView(site, issue) };
  fire(site, actor, 'pull_request_review', facts, sourceOf(issue));
}

function sourceOf({ number, pull: { head, base, merge } }) {
  const fromFork = head.owner !== OWNER;
  if (merge) return { fromFork, ref: `refs/heads/${base.ref}`, sha: merge.sha };
  // GitHub gives a test merge here. The head serves as well: neither is on the base branch.
  return { fromFork, ref: `refs/pull/${number}/merge`, sha: head.sha };
}
