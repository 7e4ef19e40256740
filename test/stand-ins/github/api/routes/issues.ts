import { createComment, deleteComment, editComment, findComment } from '../../site/comments.js';
import { editIssue, findIssue } from '../../site/issues.js';
import { addLabels, createLabel, removeLabel, setLabels } from '../../site/labels.js';
import { setState } from '../../site/pulls.js';
import { Violation } from '../../site/refusal.js';
import { commentsOn, commentView, issueView, labelView } from '../../site/views.js';
import { need, scopeOf } from '../access.js';

function issueFor({ site, actor, params }, level) {
  const issue = findIssue(site, params.issue_number);
  need(actor, level, scopeOf(issue));
  return issue;
}

function commentFor({ site, actor, params }) {
  const comment = findComment(site, params.comment_id);
  need(actor, 'write', scopeOf(comment.issue));
  return comment;
}

const namesOf = (labels) => labels.map((label) => label.name ?? label);

const labelsOn = (site, issue) => issue.labels.map((label) => labelView(site, label));

export const issueRoutes = {
  'issues/get': (request) => issueView(request.site, issueFor(request, 'read')),

  'issues/update'(request) {
    const { site, actor } = request;
    const { title, body, state, state_reason: reason, labels, ...others } = request.body;
    for (const name of Object.keys(others)) throw new Violation(400, `The stand-in does not implement ${name}`);
    const issue = issueFor(request, 'write');
    editIssue(site, actor, issue, { title, body });
    if (labels) setLabels(site, actor, issue, namesOf(labels));
    if (state) setState(site, actor, issue, state, reason);
    return issueView(site, issue);
  },

  'issues/list-comments'(request) {
    const { site, params } = request;
    return commentsOn(site, issueFor(request, 'read'))
      .filter(({ updatedAt }) => !params.since || Date.parse(updatedAt) >= Date.parse(params.since))
      .map((comment) => commentView(site, comment));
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

  'issues/create-label'({ site, actor, body }) {
    need(actor, 'write', 'issues', 'pull-requests');
    return labelView(site, createLabel(site, body));
  },

  'issues/add-labels'(request) {
    const issue = issueFor(request, 'write');
    addLabels(request.site, request.actor, issue, namesOf(request.body.labels ?? []));
    return labelsOn(request.site, issue);
  },

  'issues/remove-label'(request) {
    const issue = issueFor(request, 'write');
    removeLabel(request.site, request.actor, issue, request.params.name);
    return labelsOn(request.site, issue);
  },
};
