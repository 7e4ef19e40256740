import { findComment } from '../../site/comments.js';
import { now } from '../../site/site.js';
import { userView } from '../../site/views.js';
import { need, scopeOf } from '../access.js';
import { Answer } from '../answer.js';
import { findReviewComment } from '../../site/reviews.js';

const view = ({ id, author, content, createdAt }) => ({ id, user: userView(author), content, created_at: createdAt });

const reactTo =
  (find) =>
  ({ site, actor, params, body }) => {
    const { issue, reactions } = find(site, params.comment_id);
    need(actor, 'write', scopeOf(issue));
    const known = reactions.find(({ author, content }) => author === actor.login && content === body.content);
    if (known) return view(known);
    reactions.push({ id: ++site.lastId, author: actor.login, content: body.content, createdAt: now(site) });
    return new Answer(201, view(reactions.at(-1)));
  };

export const reactionRoutes = {
  'reactions/create-for-issue-comment': reactTo(findComment),
  'reactions/create-for-pull-request-review-comment': reactTo(findReviewComment),
};
