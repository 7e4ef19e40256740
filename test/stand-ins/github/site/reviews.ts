// Reviews, and the threads of their line comments.
import { treeOf } from '../git/commits.js';
import { diffTrees, followLine, hunksOf } from '../git/diff.js';
import { fireReview, fireReviewChange } from './events.js';
import { diffOf } from './pulls.js';
import { checkLength, checkPresent, notFound, Refusal } from './refusal.js';
import { now, OWNER } from './site.js';
import { notify } from './notifications.js';

const STATES = ['approved', 'changes_requested', 'commented'];

export const reviewCommentsOn = ({ pull }) => pull.reviews.flatMap(({ comments }) => comments);

export function findReviewComment(site, id) {
  const comments = site.issues.filter(({ pull }) => pull).flatMap(reviewCommentsOn);
  const comment = comments.find((candidate) => candidate.id === id);
  if (!comment) throw notFound();
  return comment;
}

/** Each of `comments` opens a thread, or joins the `thread` that it names. */
export function submitReview(site, actor, issue, { state = 'commented', body = '', comments = [] }) {
  const { pull } = issue;
  if (!STATES.includes(state)) throw new Error(`Unknown state ${state}: use one of ${STATES.join(', ')}`);
  if (state !== 'commented' && issue.author === actor.login) {
    throw new Error(`Can not ${state === 'approved' ? 'approve' : 'request changes on'} your own pull request`);
  }
  if (state !== 'approved' && comments.length === 0) checkPresent('PullRequestReview', 'body', body);
  checkLength('PullRequestReview', 'body', body, 65_536);
  const threads = comments.map((comment) => {
    checkPresent('PullRequestReviewComment', 'body', comment.body);
    checkLength('PullRequestReviewComment', 'body', comment.body, 65_536);
    return comment.thread ?? openThread(site, pull, comment);
  });

  const common = { issue, author: actor.login, createdAt: now(site) };
  const review = { ...common, id: ++site.lastId, state, body, commit: pull.head.sha };
  review.comments = threads.map((thread, index) => {
    const comment = { ...common, id: ++site.lastId, review, thread, body: comments[index].body, reactions: [] };
    if (thread.comments.push(comment) === 1) pull.threads.push(thread);
    return comment;
  });
  pull.reviews.push(review);
  issue.updatedAt = now(site);
  pull.requested = pull.requested.filter((login) => login !== actor.login);
  notify(site, actor, issue, 'review', { text: [body, ...comments.map((one) => one.body)].join('\n\n').trim() });
  fireReview(site, actor, review);
  return review;
}

/** GitHub wraps a reply in a review of its own, with no body. */
export function replyTo(site, actor, { issue, thread }, body) {
  if (issue.pull.pending.some(({ author }) => author === actor.login))
    throw new Refusal(422, 'user_id can only have one pending review per pull request');
  return submitReview(site, actor, issue, { comments: [{ thread, body }] }).comments[0];
}

// Without a line, the thread is about the whole file.
function openThread(site, pull, { path, line = null, startLine = null, side = 'RIGHT' }) {
  const place = { path, line, startLine, side };
  const hunk = hunkAt(site, pull, place);
  if (hunk === undefined) {
    throw new Refusal(422, `${path}${line ? `:${line}` : ''} must be part of the diff`);
  }
  return { ...place, id: ++site.lastId, hunk, commit: pull.head.sha, resolvedBy: undefined, comments: [] };
}

/** The hunk that holds all these lines, as far as the last of them. */
function hunkAt(site, pull, { path, line, startLine, side }) {
  const file = diffOf(site, pull).find((candidate) => candidate.path === path);
  if (!file || line === null) return file && '';
  for (const { header, rows } of hunksOf(file.patch)) {
    const [first, last] = [startLine ?? line, line].map((number) => rows.findIndex((row) => row[side] === number));
    if (first < 0 || last < first || startLine === line) continue;
    return [header, ...rows.slice(0, last + 1).map(({ text }) => text)].join('\n');
  }
}

/** Where a thread's lines are now. They move with the text; if they change, it is outdated and has none. */
export function placeOf(site, pull, thread) {
  const { git } = site;
  const change = diffTrees(git, treeOf(git, thread.commit), treeOf(git, pull.head.sha)).find(
    ({ path }) => path === thread.path,
  );
  const outdated = { line: null, startLine: null, outdated: true };
  if (thread.line === null) return { ...outdated, outdated: Boolean(change) };
  const first = thread.startLine ?? thread.line;
  const lines = Array.from({ length: thread.line - first + 1 }, (_, index) =>
    followLine(thread.side === 'RIGHT' ? change?.patch : undefined, first + index),
  );
  if (lines.some((line, index) => line !== lines[0] + index)) return outdated;
  const place = { line: lines.at(-1), startLine: thread.startLine && lines[0], outdated: false };
  return hunkAt(site, pull, { ...thread, ...place }) === undefined ? outdated : place;
}

/** Edits a review's text, or a line comment. */
export function editReviewText(site, actor, said, body) {
  const changes = { body: { from: said.body } };
  Object.assign(said, { body, updatedAt: now(site) });
  fireReviewChange(site, actor, said, 'edited', { changes });
}

export function deleteReviewComment(site, actor, comment) {
  const { issue, review, thread } = comment;
  fireReviewChange(site, actor, comment, 'deleted');
  for (const holder of [review, thread]) holder.comments = holder.comments.filter((other) => other !== comment);
  issue.pull.threads = issue.pull.threads.filter(({ comments }) => comments.length > 0);
}

/** One name that cannot be asked refuses them all. A request notifies on a draft too: only code owners wait for that. */
export function requestReview(site, actor, issue, { reviewers = [], teams = [] }) {
  if (reviewers.includes(issue.author)) throw new Refusal(422, 'Review cannot be requested from pull request author.');
  if (!reviewers.every((login) => site.roles.has(login)) || !teams.every((slug) => site.teams.has(slug))) {
    const which = 'One or more of the users or teams you specified is not a collaborator';
    throw new Refusal(422, `Reviews may only be requested from collaborators. ${which} of the repository.`);
  }
  // The workflow's token has no permission for the organisation, to which teams belong.
  if (teams.length > 0 && actor.kind === 'job')
    throw new Refusal(422, 'Could not resolve to a node with the global id');
  const fresh = [...reviewers, ...teams.map((slug) => `${OWNER}/${slug}`)].filter(
    (name) => !issue.pull.requested.includes(name),
  );
  issue.pull.requested.push(...fresh);
  const called = fresh.flatMap((name) => site.teams.get(name.split('/')[1]) ?? name);
  notify(site, actor, issue, 'review request', { called, why: 'review_requested' });
}
