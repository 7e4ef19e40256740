import { hasConflicts } from '../site/events.js';
import { placeOf } from '../site/reviews.js';
import { isBot, OWNER } from '../site/site.js';
import { commentsOn, nodeIdOf, pageOf } from '../site/views.js';
import { connection } from './connection.js';
import { objectNode } from './git.js';

// REST says github-actions[bot], and GraphQL says github-actions.
const actorNode = (login) =>
  login ? { __typename: isBot(login) ? 'Bot' : 'User', login: login.replace(/\[bot\]$/, '') } : null;

export const stateOf = ({ pull, state }) => (pull?.merge ? 'MERGED' : state.toUpperCase());

function written(__typename, prefix, { id, author, body, createdAt, updatedAt = createdAt, edit }) {
  return {
    __typename,
    id: `${prefix}_${id}`,
    databaseId: id,
    // A BigInt travels as text.
    fullDatabaseId: String(id),
    author: actorNode(author),
    authorAssociation: 'CONTRIBUTOR',
    body,
    createdAt,
    updatedAt,
    // Only a change of the body counts, not one of the title.
    lastEditedAt: edit?.at ?? null,
    editor: actorNode(edit?.by),
  };
}

export const commentNode = (comment) => written('IssueComment', 'IC', comment);

export function issueNode(site, issue) {
  return {
    ...written(issue.pull ? 'PullRequest' : 'Issue', '', issue),
    id: nodeIdOf(issue),
    number: issue.number,
    title: issue.title,
    url: pageOf(site, issue),
    state: stateOf(issue),
    stateReason: issue.stateReason?.toUpperCase() ?? null,
    closed: issue.state === 'closed',
    closedAt: issue.closedAt,
    userContentEdits: (page) =>
      connection(issue.versions ?? [], ({ by, body }) => ({ editor: actorNode(by), diff: body }), page),
    labels: (page) => connection(issue.labels, ({ name, color }) => ({ name, color }), page),
    comments: (page) => connection(commentsOn(site, issue), commentNode, page),
    ...(issue.pull && pullFields(site, issue)),
  };
}

function pullFields(site, { pull }) {
  const { head, base, merge } = pull;
  return {
    isDraft: pull.draft,
    isCrossRepository: head.owner !== OWNER,
    headRefName: head.ref,
    headRefOid: head.sha,
    baseRefName: base.ref,
    baseRefOid: base.sha,
    merged: Boolean(merge),
    mergedAt: merge?.at ?? null,
    mergedBy: actorNode(merge?.by),
    mergeCommit: () => (merge ? objectNode(site.git, merge.sha) : null),
    mergeable: () => (merge ? 'UNKNOWN' : hasConflicts(site, pull) ? 'CONFLICTING' : 'MERGEABLE'),
    reviewThreads: (page) => connection(pull.threads, (thread) => threadNode(site, thread), page),
    reviews(page) {
      const { states } = page;
      const all = [...pull.reviews, ...(states?.includes('PENDING') ? pull.pending : [])];
      const reviews = all.filter(({ state }) => states?.includes(state.toUpperCase()) ?? true);
      return connection(reviews, (review) => reviewNode(site, review), page);
    },
  };
}

function reviewNode(site, review) {
  return {
    ...written('PullRequestReview', 'PRR', review),
    state: review.state.toUpperCase(),
    submittedAt: review.createdAt,
    url: `${pageOf(site, review.issue)}#pullrequestreview-${review.id}`,
    commit: () => objectNode(site.git, review.commit),
    comments: (page) => connection(review.comments, (comment) => reviewCommentNode(site, comment), page),
  };
}

function placeFields(site, thread) {
  const { line, startLine, outdated } = placeOf(site, thread.comments[0].issue.pull, thread);
  return {
    path: thread.path,
    subjectType: thread.line === null ? 'FILE' : 'LINE',
    line,
    startLine,
    originalLine: thread.line,
    originalStartLine: thread.startLine,
    outdated,
    isOutdated: outdated,
  };
}

export function threadNode(site, thread) {
  return {
    ...placeFields(site, thread),
    __typename: 'PullRequestReviewThread',
    id: `PRRT_${thread.id}`,
    isResolved: Boolean(thread.resolvedBy),
    resolvedBy: actorNode(thread.resolvedBy),
    diffSide: thread.side,
    startDiffSide: thread.startLine ? thread.side : null,
    comments: (page) => connection(thread.comments, (comment) => reviewCommentNode(site, comment), page),
  };
}

function reviewCommentNode(site, comment) {
  const { thread } = comment;
  return {
    ...written('PullRequestReviewComment', 'PRRC', comment),
    ...placeFields(site, thread),
    diffHunk: thread.hunk,
    url: `${pageOf(site, comment.issue)}#discussion_r${comment.id}`,
    originalCommit: () => objectNode(site.git, thread.commit),
    pullRequestReview: () => reviewNode(site, comment.review),
    replyTo: () => (thread.comments[0] === comment ? null : reviewCommentNode(site, thread.comments[0])),
  };
}
