import { createComment, deleteComment, editComment, findComment } from '../../site/comments.js';
import { assign, editIssue, findIssue } from '../../site/issues.js';
import { findLabel, openIssue, setLabels } from '../../site/labels.js';
import { setState } from '../../site/pulls.js';
import { unimplemented } from '../../site/refusal.js';
import { reviewView } from '../../site/review-views.js';
import { apiLink, commentsOn, commentView, issueView, userView } from '../../site/views.js';
import { may, need, scopeOf } from '../access.js';

export function issueFor({ site, actor, params }, level) {
  const issue = findIssue(site, params.issue_number);
  need(actor, level, scopeOf(issue));
  return issue;
}

function commentFor({ site, actor, params }) {
  const comment = findComment(site, params.comment_id);
  need(actor, 'write', scopeOf(comment.issue));
  return comment;
}

export const namesOf = (labels) => labels.map((label) => label.name ?? label);

export const isSince = (time, since) => !since || Date.parse(time) >= Date.parse(since);

function eventView(site, { id, event, author, createdAt, details }) {
  const url = apiLink(site, `issues/events/${id}`);
  return { id, url, event, actor: userView(author), created_at: createdAt, ...details };
}

export const issueRoutes = {
  'issues/create'({ site, actor, body: { title, body, labels = [], ...others } }) {
    need(actor, 'write', 'issues');
    unimplemented(others);
    return issueView(site, openIssue(site, actor, { title: String(title), body, labels: namesOf(labels) }));
  },

  // Pull requests are listed too.
  'issues/list-for-repo'({ site, actor, params }) {
    const { state, labels, creator, since, sort, direction, milestone, assignee, type, mentioned } = params;
    need(actor, 'read', 'issues', 'pull-requests');
    unimplemented({ milestone, assignee, type, mentioned, 'sorting by comments': sort === 'comments' || undefined });
    const found = site.issues
      .filter((issue) => may(actor, 'read', scopeOf(issue)) && [issue.state, 'all'].includes(state))
      .filter((issue) => !labels || labels.split(',').every((name) => findLabel(issue.labels, name.trim())))
      .filter(({ author }) => !creator || author.toLowerCase() === creator.toLowerCase())
      .filter(({ updatedAt }) => isSince(updatedAt, since));
    if (sort === 'updated') found.sort((a, b) => a.updatedAt.localeCompare(b.updatedAt));
    return (direction === 'asc' ? found : found.reverse()).map((issue) => issueView(site, issue));
  },

  'issues/list-events': (request) => issueFor(request, 'read').events.map((event) => eventView(request.site, event)),

  'issues/list-events-for-timeline'(request) {
    const { site, params } = request;
    unimplemented({ exclude: params.exclude });
    const issue = issueFor(request, 'read');
    const comments = commentsOn(site, issue).map((comment) => commentView(site, comment));
    return [
      ...issue.events.map((event) => eventView(site, event)),
      ...comments.map((comment) => ({ ...comment, event: 'commented', actor: comment.user })),
      ...(issue.pull?.reviews ?? []).map((one) => ({ ...reviewView(site, one), event: 'reviewed', state: one.state })),
    ].sort((a, b) => a.id - b.id);
  },

  'issues/get': (request) => issueView(request.site, issueFor(request, 'read')),

  'issues/update'(request) {
    const { site, actor } = request;
    const { title, body, state, state_reason: reason, labels, ...others } = request.body;
    unimplemented(others);
    const issue = issueFor(request, 'write');
    editIssue(site, actor, issue, { title, body });
    if (labels) setLabels(site, actor, issue, namesOf(labels));
    if (state) setState(site, actor, issue, state, reason);
    return issueView(site, issue);
  },

  'issues/list-comments'(request) {
    const { site, params } = request;
    return commentsOn(site, issueFor(request, 'read'))
      .filter(({ updatedAt }) => isSince(updatedAt, params.since))
      .map((comment) => commentView(site, comment));
  },

  'issues/add-assignees'(request) {
    const issue = issueFor(request, 'write');
    assign(request.site, request.actor, issue, request.body.assignees);
    return issueView(request.site, issue);
  },

  'issues/get-comment'({ site, actor, params }) {
    const comment = findComment(site, params.comment_id);
    need(actor, 'read', scopeOf(comment.issue));
    return commentView(site, comment);
  },

  'issues/create-comment'(request) {
    const { site, actor, body } = request;
    return commentView(site, createComment(site, actor, issueFor(request, 'write'), body.body));
  },

  'issues/update-comment'(request) {
    const comment = commentFor(request);
    editComment(request.site, request.actor, comment, request.body.body);
    return commentView(request.site, comment);
  },

  'issues/delete-comment': (request) => deleteComment(request.site, request.actor, commentFor(request)),
};
