import { findPull } from '../../site/pulls.js';
import { notFound, Violation } from '../../site/refusal.js';
import { reviewCommentView, reviewView } from '../../site/review-views.js';
import { findReviewComment, replyTo, requestReview, reviewCommentsOn } from '../../site/reviews.js';
import { need } from '../access.js';
import { isSince } from './issues.js';
import { pullView } from '../../site/views.js';

function pullFor({ site, actor, params }, level) {
  need(actor, level, 'pull-requests');
  return findPull(site, params.pull_number);
}

export const reviewRoutes = {
  'pulls/request-reviewers'(request) {
    const { site, actor, body } = request;
    const issue = pullFor(request, 'write');
    requestReview(site, actor, issue, { reviewers: body.reviewers, teams: body.team_reviewers });
    return pullView(site, issue);
  },

  'pulls/get-review'(request) {
    const review = pullFor(request, 'read').pull.reviews.find(({ id }) => id === request.params.review_id);
    if (!review) throw notFound();
    return reviewView(request.site, review);
  },

  'pulls/get-review-comment'({ site, actor, params }) {
    need(actor, 'read', 'pull-requests');
    return reviewCommentView(site, findReviewComment(site, params.comment_id));
  },

  'pulls/list-reviews': (request) =>
    pullFor(request, 'read').pull.reviews.map((review) => reviewView(request.site, review)),

  'pulls/list-review-comments'(request) {
    const { site, params } = request;
    const comments = reviewCommentsOn(pullFor(request, 'read'))
      .filter(({ createdAt }) => isSince(createdAt, params.since))
      .map((comment) => reviewCommentView(site, comment));
    return params.direction === 'desc' ? comments.reverse() : comments;
  },

  'pulls/create-reply-for-review-comment'(request) {
    const { site, actor, params, body } = request;
    const issue = pullFor(request, 'write');
    const comment = findReviewComment(site, params.comment_id);
    if (comment.issue !== issue) throw notFound();
    if (comment !== comment.thread.comments[0]) throw new Violation(422, 'Replies to replies are not supported');
    return reviewCommentView(site, replyTo(site, actor, comment, body.body));
  },
};
