import { placeOf } from './reviews.js';
import { apiLink, pageOf, reactionsView, userView } from './views.js';

function commonView(site, { id, issue, author, body }, anchor) {
  const [page, pull] = [`${pageOf(site, issue)}#${anchor}${id}`, apiLink(site, `pulls/${issue.number}`)];
  return {
    id,
    body,
    user: userView(author),
    author_association: 'CONTRIBUTOR',
    html_url: page,
    pull_request_url: pull,
    _links: { html: { href: page }, pull_request: { href: pull } },
  };
}

export function reviewView(site, review) {
  return {
    ...commonView(site, review, 'pullrequestreview-'),
    node_id: `PRR_${review.id}`,
    // A review's state is in capitals in a reply, but not in an event.
    state: review.state.toUpperCase(),
    commit_id: review.commit,
    submitted_at: review.createdAt,
  };
}

export function reviewCommentView(site, comment) {
  const { id, issue, thread } = comment;
  const { line, startLine, outdated } = placeOf(site, issue.pull, thread);
  return {
    ...commonView(site, comment, 'discussion_r'),
    node_id: `PRRC_${id}`,
    url: apiLink(site, `pulls/comments/${id}`),
    pull_request_review_id: comment.review.id,
    in_reply_to_id: thread.comments[0] === comment ? undefined : thread.comments[0].id,
    path: thread.path,
    diff_hunk: thread.hunk,
    subject_type: thread.line === null ? 'file' : 'line',
    side: thread.side,
    start_side: thread.startLine ? thread.side : undefined,
    // GitHub sends null for these fields, but its description allows only leaving them out.
    line: line ?? undefined,
    original_line: thread.line ?? undefined,
    start_line: startLine,
    original_start_line: thread.startLine,
    commit_id: outdated ? thread.commit : issue.pull.head.sha,
    original_commit_id: thread.commit,
    created_at: comment.createdAt,
    updated_at: comment.updatedAt ?? comment.createdAt,
    reactions: reactionsView(site, comment, `pulls/comments/${id}`),
  };
}
