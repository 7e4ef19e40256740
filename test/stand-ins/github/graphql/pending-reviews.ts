// A review that is put together over several mutations. Nobody sees it, or is told of it, until it is submitted.
import { need } from '../api/access.js';
import { Refusal, unimplemented } from '../site/refusal.js';
import { submitReview } from '../site/reviews.js';
import { nodeIdOf } from '../site/views.js';

export function pendingReviewMutations(site, actor, byId) {
  const pulls = site.issues.filter(({ pull }) => pull);

  function take(id) {
    need(actor, 'write', 'pull-requests');
    const own = pulls.flatMap(({ pull }) => pull.pending).filter(({ author }) => author === actor.login);
    return byId(own, id, (review) => `PRR_${review.id}`);
  }

  function drop(review) {
    review.issue.pull.pending = review.issue.pull.pending.filter((other) => other !== review);
    return { clientMutationId: null };
  }

  return {
    addPullRequestReview({ input: { pullRequestId, body = '', ...others } }) {
      need(actor, 'write', 'pull-requests');
      unimplemented(others);
      const issue = byId(pulls, pullRequestId, nodeIdOf);
      if (issue.pull.pending.some(({ author }) => author === actor.login))
        throw new Refusal(422, 'User can only have one pending review per pull request');
      issue.pull.pending.push({ id: ++site.lastId, issue, author: actor.login, state: 'pending', body, comments: [] });
      return { pullRequestReview: { id: `PRR_${site.lastId}` } };
    },
    addPullRequestReviewThreadReply({ input: { pullRequestReviewId, pullRequestReviewThreadId, body } }) {
      const { issue, comments } = take(pullRequestReviewId);
      comments.push({ body, thread: byId(issue.pull.threads, pullRequestReviewThreadId, ({ id }) => `PRRT_${id}`) });
      return { clientMutationId: null };
    },
    submitPullRequestReview({ input: { pullRequestReviewId, event, body } }) {
      unimplemented({ [event]: event === 'COMMENT' ? undefined : true });
      const review = take(pullRequestReviewId);
      submitReview(site, actor, review.issue, { body, comments: review.comments });
      return drop(review);
    },
    deletePullRequestReview: ({ input }) => drop(take(input.pullRequestReviewId)),
  };
}
