import { findComment } from '../../site/comments.js';
import { findIssue } from '../../site/issues.js';
import { notFound } from '../../site/refusal.js';
import { findReviewComment } from '../../site/reviews.js';
import { now } from '../../site/site.js';
import { userView } from '../../site/views.js';
import { need, scopeOf } from '../access.js';
import { Answer } from '../answer.js';

const view = ({ id, author, content, createdAt }) => ({ id, user: userView(author), content, created_at: createdAt });

function routesFor(find, name, nameInDelete = name) {
  function subjectFor({ site, actor, params }, level) {
    const subject = find(site, params.comment_id ?? params.issue_number);
    need(actor, level, scopeOf(subject.issue ?? subject));
    return subject;
  }
  return {
    [`reactions/list-for-${name}`]: (request) =>
      subjectFor(request, 'read')
        .reactions.filter(({ content }) => [content, undefined].includes(request.params.content))
        .map(view),

    [`reactions/create-for-${name}`](request) {
      const { site, actor, body } = request;
      const { reactions } = subjectFor(request, 'write');
      const known = reactions.find(({ author, content }) => author === actor.login && content === body.content);
      if (known) return view(known);
      reactions.push({ id: ++site.lastId, author: actor.login, content: body.content, createdAt: now(site) });
      return new Answer(201, view(reactions.at(-1)));
    },

    [`reactions/delete-for-${nameInDelete}`](request) {
      const { reactions } = subjectFor(request, 'write');
      const index = reactions.findIndex(({ id }) => id === request.params.reaction_id);
      if (index < 0) throw notFound();
      reactions.splice(index, 1);
    },
  };
}

export const reactionRoutes = {
  ...routesFor(findIssue, 'issue'),
  ...routesFor(findComment, 'issue-comment'),
  ...routesFor(findReviewComment, 'pull-request-review-comment', 'pull-request-comment'),
};
