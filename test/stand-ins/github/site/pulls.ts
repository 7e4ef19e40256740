import { commitsBetween, mergeBases, treeOf } from '../git/commits.js';
import { diffTrees } from '../git/diff.js';
import { writeRef } from '../git/refs.js';
import { changedPaths } from '../git/trees.js';
import { fireChange } from './events.js';
import { closeIssue, createIssue, findIssue, reopenIssue } from './issues.js';
import { invalid, notFound, Refusal } from './refusal.js';
import { OWNER, tipOf } from './site.js';

export function findPull(site, number) {
  const issue = findIssue(site, number);
  if (!issue.pull) throw notFound();
  return issue;
}

export const openPulls = (site) => site.issues.filter(({ pull, state }) => pull && state === 'open');

export const branchTip = (site, { owner, ref }) =>
  owner === OWNER ? tipOf(site, ref) : site.forks.get(`${owner}:${ref}`);

export const sameBranch = (a, b) => a.owner === b.owner && a.ref === b.ref;

/** Reads `branch` or `owner:branch`. */
export function parseBranch(text) {
  const [ref, owner = OWNER] = text.split(':').reverse();
  return { owner, ref: ref.replace(/^refs\/heads\//, '') };
}

/** Both ends of a pull request as they stand now, if one may be open between them. */
function resolveEnds(site, ends) {
  const [head, base] = [ends.head, ends.base].map((end) => ({ ...end, sha: branchTip(site, end) }));
  const refuse = (message) => invalid('PullRequest', { message });
  if (!base.sha) throw invalid('PullRequest', { field: 'base', code: 'invalid' });
  if (!head.sha) throw invalid('PullRequest', { field: 'head', code: 'invalid' });
  if (openPulls(site).some(({ pull }) => sameBranch(pull.head, head) && sameBranch(pull.base, base))) {
    throw refuse(`A pull request already exists for ${head.owner}:${head.ref}.`);
  }
  if (mergeBases(site.git, base.sha, head.sha).length === 0) {
    throw refuse(`The ${head.ref} branch has no history in common with ${base.ref}`);
  }
  if (commitsBetween(site.git, base.sha, head.sha).length === 0) {
    throw refuse(`No commits between ${base.ref} and ${head.ref}`);
  }
  return { head, base };
}

const publishHead = (site, { number, pull }) => writeRef(site.git, `refs/pull/${number}/head`, pull.head.sha);

function checkDrafts(site) {
  if (!site.settings.drafts) throw new Refusal(422, 'Draft pull requests are not supported in this repository.');
}

export function setDraft(site, actor, issue, draft) {
  if (draft) checkDrafts(site);
  if (issue.state === 'closed') throw new Refusal(422, 'The pull request is closed.');
  if (issue.pull.draft === draft) return;
  issue.pull.draft = draft;
  fireChange(site, actor, issue, draft ? 'converted_to_draft' : 'ready_for_review');
}

export function createPull(site, actor, { head, base, title, body, draft = false }) {
  if (actor.kind === 'job' && !site.settings.actionsMayOpenPulls) {
    throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  }
  if (draft) checkDrafts(site);
  const ends = resolveEnds(site, { head: parseBranch(head), base: parseBranch(base) });
  const issue = createIssue(site, actor, {
    title,
    body,
    pull: { ...ends, draft, approvers: new Set(), requested: [], pending: [], reviews: [], threads: [] },
  });
  publishHead(site, issue);
  return issue;
}

export function changeBase(site, actor, issue, ref) {
  const { head, base } = issue.pull;
  if (ref === base.ref) return;
  if (issue.state === 'closed') {
    throw invalid('PullRequest', { field: 'base', message: 'Cannot change the base branch of a closed pull request.' });
  }
  Object.assign(issue.pull, resolveEnds(site, { head, base: parseBranch(ref) }));
  fireChange(site, actor, issue, 'edited', { changes: { base: { ref: { from: base.ref }, sha: { from: base.sha } } } });
}

/** Closes or reopens an issue or a pull request. */
export function setState(site, actor, issue, state, reason = undefined) {
  if (state === 'closed') return closeIssue(site, actor, issue, reason);
  if (issue.pull && issue.state === 'closed') {
    const { head, merge } = issue.pull;
    const refuse = (why) => invalid('PullRequest', { field: 'state', message: `state cannot be changed. ${why}` });
    if (merge) throw refuse('The pull request has been merged.');
    if (!branchTip(site, head)) throw refuse(`The ${head.ref} branch has been deleted.`);
    Object.assign(issue.pull, resolveEnds(site, issue.pull));
    publishHead(site, issue);
  }
  reopenIssue(site, actor, issue);
}

/** Only open pull requests follow their branch. */
export function followPush(site, actor, branch) {
  for (const issue of openPulls(site).filter(({ pull }) => sameBranch(pull.head, branch))) {
    const { head, base } = issue.pull;
    const before = head.sha;
    head.sha = branchTip(site, head);
    base.sha = branchTip(site, base);
    publishHead(site, issue);
    fireChange(site, actor, issue, 'synchronize', { before, after: head.sha });
  }
}

function treesOf(git, { head, base }) {
  const [start = base.sha] = mergeBases(git, base.sha, head.sha);
  return [treeOf(git, start), treeOf(git, head.sha)];
}

export const changedFiles = ({ git }, pull) => changedPaths(git, ...treesOf(git, pull));

export const diffOf = ({ git }, pull) => diffTrees(git, ...treesOf(git, pull));
