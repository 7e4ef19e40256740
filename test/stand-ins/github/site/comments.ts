import { fireComment } from './events.js';
import { checkLength, checkPresent, notFound } from './refusal.js';
import { now } from './site.js';
import { notify } from './notifications.js';

export function findComment(site, id) {
  const comment = site.comments.find((candidate) => candidate.id === id);
  if (!comment) throw notFound();
  return comment;
}

function checkBody(body) {
  checkPresent('IssueComment', 'body', body);
  checkLength('IssueComment', 'body', body, 65_536);
}

export function createComment(site, actor, issue, body) {
  checkBody(body);
  const comment = {
    id: ++site.lastId,
    issue,
    author: actor.login,
    body,
    reactions: [],
    createdAt: now(site),
    updatedAt: now(site),
  };
  site.comments.push(comment);
  issue.updatedAt = now(site);
  notify(site, actor, issue, 'comment', { text: body });
  fireComment(site, actor, comment, 'created');
  return comment;
}

export function editComment(site, actor, comment, body) {
  checkBody(body);
  const changes = { body: { from: comment.body } };
  Object.assign(comment, { body, updatedAt: now(site), edit: { by: actor.login, at: now(site) } });
  fireComment(site, actor, comment, 'edited', { changes });
}

export function deleteComment(site, actor, comment) {
  site.comments = site.comments.filter((other) => other !== comment);
  fireComment(site, actor, comment, 'deleted');
}
