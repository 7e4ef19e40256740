import { findComment } from '../../site/comments.js';
import { now } from '../../site/site.js';
import { userView } from '../../site/views.js';
import { need, scopeOf } from '../access.js';
import { Answer } from '../answer.js';

const view = ({ id, author, content, createdAt }) => ({ id, user: userView(author), content, created_at: createdAt });

export const reactionRoutes = {
  'reactions/create-for-issue-comment'({ site, actor, params, body }) {
    const { issue, reactions } = findComment(site, params.comment_id);
    need(actor, 'write', scopeOf(issue));
    const known = reactions.find(({ author, content }) => author === actor.login && content === body.content);
    if (known) return view(known);
    reactions.push({ id: ++site.lastId, author: actor.login, content: body.content, createdAt: now(site) });
    return new Answer(201, view(reactions.at(-1)));
  },
};
