import { fireChange } from './events.js';
import { checkLength, checkPresent, notFound } from './refusal.js';
import { now } from './site.js';
import { notify } from './notifications.js';

export function findIssue(site, number) {
  const issue = site.issues[number - 1];
  if (!issue) throw notFound();
  return issue;
}

function checkText({ title, body, pull }) {
  const resource = pull ? 'PullRequest' : 'Issue';
  checkPresent(resource, 'title', title);
  checkLength(resource, 'title', title, 256);
  checkLength(resource, 'body', body, 65_536);
}

export function createIssue(site, actor, { title, body = '', labels = [], pull = undefined }) {
  checkText({ title, body, pull });
  const issue = {
    id: ++site.lastId,
    number: site.issues.length + 1,
    author: actor.login,
    title,
    body,
    labels,
    pull,
    reactions: [],
    events: [],
    subscribers: new Set(),
    assignees: [],
    state: 'open',
    stateReason: null,
    createdAt: now(site),
    updatedAt: now(site),
    closedAt: null,
  };
  site.issues.push(issue);
  notify(site, actor, issue, 'opened', { text: body ?? '' });
  fireChange(site, actor, issue, 'opened');
  return issue;
}

export function editIssue(site, actor, issue, { title, body }) {
  const text = { title: String(title ?? issue.title), body: body === undefined ? issue.body : (body ?? '') };
  checkText({ ...issue, ...text });
  const changed = Object.keys(text).filter((key) => text[key] !== issue[key]);
  if (changed.length === 0) return;
  const changes = Object.fromEntries(changed.map((key) => [key, { from: issue[key] }]));
  Object.assign(issue, text);
  if (changes.body) {
    issue.edit = { by: actor.login, at: now(site) };
    // The history is newest first, and ends in the text that was first written.
    const earlier = issue.versions ?? [{ by: issue.author, body: changes.body.from }];
    issue.versions = [{ by: actor.login, body: issue.body }, ...earlier];
  }
  fireChange(site, actor, issue, 'edited', { changes });
}

export function closeIssue(site, actor, issue, reason = undefined) {
  if (issue.state === 'closed') return;
  const stateReason = issue.pull ? null : (reason ?? 'completed');
  Object.assign(issue, { state: 'closed', stateReason, closedAt: now(site), updatedAt: now(site) });
  notify(site, actor, issue, 'closed');
  fireChange(site, actor, issue, 'closed');
}

export function reopenIssue(site, actor, issue) {
  if (issue.state === 'open') return;
  const stateReason = issue.pull ? null : 'reopened';
  Object.assign(issue, { state: 'open', stateReason, closedAt: null, updatedAt: now(site) });
  notify(site, actor, issue, 'reopened');
  fireChange(site, actor, issue, 'reopened');
}

/** Whoever cannot be assigned is left out, with no error. */
export function assign(site, actor, issue, logins) {
  const called = logins.filter((login) => site.roles.has(login) && !issue.assignees.includes(login));
  issue.assignees.push(...called);
  notify(site, actor, issue, 'assignment', { called, why: 'assign' });
}
