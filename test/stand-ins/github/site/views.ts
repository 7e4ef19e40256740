// The fields that carry meaning, in GitHub's names. Replies get the others from the schema, payloads from examples.
import { createHash } from 'node:crypto';
import { isBot, OWNER, SERVER_URL } from './site.js';

const idOf = (name) => createHash('sha1').update(name).digest().readUIntBE(0, 3);

export const apiLink = (site, path) => `${site.apiUrl}/repos/${site.owner}/${site.name}/${path}`;

export const webLink = (site, path) => `${site.serverUrl}/${site.owner}/${site.name}/${path}`;

export const nodeIdOf = (issue) => `${issue.pull ? 'PR' : 'I'}_${issue.id}`;

export const pageOf = (site, issue) => webLink(site, `${issue.pull ? 'pull' : 'issues'}/${issue.number}`);

export const commentsOn = (site, issue) => site.comments.filter((comment) => comment.issue === issue);

export function userView(login) {
  const type = login === OWNER ? 'Organization' : isBot(login) ? 'Bot' : 'User';
  return { login, id: idOf(login), type, html_url: `${SERVER_URL}/${encodeURIComponent(login)}` };
}

export function repositoryView(site, owner = site.owner) {
  return {
    id: idOf(`${owner}/${site.name}`),
    name: site.name,
    full_name: `${owner}/${site.name}`,
    owner: userView(owner),
    private: site.settings.private,
    visibility: site.settings.private ? 'private' : 'public',
    fork: owner !== site.owner,
    has_issues: true,
    size: site.settings.kilobytes,
    default_branch: site.defaultBranch,
    url: `${site.apiUrl}/repos/${encodeURIComponent(owner)}/${site.name}`,
    html_url: `${site.serverUrl}/${encodeURIComponent(owner)}/${site.name}`,
  };
}

export function labelView(site, label) {
  return { ...label, node_id: `LA_${label.id}`, url: apiLink(site, `labels/${encodeURIComponent(label.name)}`) };
}

export function reactionsView(site, { reactions }, path) {
  const contents = ['+1', '-1', 'laugh', 'confused', 'heart', 'hooray', 'eyes', 'rocket'];
  const counts = contents.map((name) => [name, reactions.filter(({ content }) => content === name).length]);
  return { url: apiLink(site, `${path}/reactions`), total_count: reactions.length, ...Object.fromEntries(counts) };
}

function commonView(site, issue) {
  return {
    id: issue.id,
    node_id: nodeIdOf(issue),
    number: issue.number,
    title: issue.title,
    body: issue.body || null,
    state: issue.state,
    user: userView(issue.author),
    // This field says nothing of a person's access, since on GitHub it is no guide either.
    author_association: 'CONTRIBUTOR',
    labels: issue.labels.map((label) => labelView(site, label)),
    assignee: null,
    assignees: issue.assignees.map(userView),
    milestone: null,
    comments: commentsOn(site, issue).length,
    created_at: issue.createdAt,
    updated_at: issue.updatedAt,
    closed_at: issue.closedAt,
    html_url: pageOf(site, issue),
  };
}

export function issueView(site, issue) {
  const page = pageOf(site, issue);
  return {
    ...commonView(site, issue),
    url: apiLink(site, `issues/${issue.number}`),
    state_reason: issue.stateReason,
    draft: issue.pull?.draft,
    reactions: reactionsView(site, issue, `issues/${issue.number}`),
    pull_request: issue.pull && {
      url: apiLink(site, `pulls/${issue.number}`),
      html_url: page,
      diff_url: `${page}.diff`,
      patch_url: `${page}.patch`,
      merged_at: issue.pull.merge?.at ?? null,
    },
  };
}

export function pullView(site, issue) {
  const { head, base, draft, merge } = issue.pull;
  const side = ({ owner, ref, sha }) => ({
    label: `${owner}:${ref}`,
    ref,
    sha,
    user: userView(owner),
    repo: repositoryView(site, owner),
  });
  return {
    ...commonView(site, issue),
    url: apiLink(site, `pulls/${issue.number}`),
    issue_url: apiLink(site, `issues/${issue.number}`),
    head: side(head),
    base: side(base),
    draft,
    requested_reviewers: issue.pull.requested.filter((name) => !name.includes('/')).map(userView),
    merged: Boolean(merge),
    merged_at: merge?.at ?? null,
    merged_by: merge ? userView(merge.by) : null,
    merge_commit_sha: merge?.sha ?? null,
    mergeable: null,
    mergeable_state: 'unknown',
  };
}

export function commentView(site, comment) {
  return {
    id: comment.id,
    node_id: `IC_${comment.id}`,
    reactions: reactionsView(site, comment, `issues/comments/${comment.id}`),
    body: comment.body,
    user: userView(comment.author),
    author_association: 'CONTRIBUTOR',
    created_at: comment.createdAt,
    updated_at: comment.updatedAt,
    url: apiLink(site, `issues/comments/${comment.id}`),
    issue_url: apiLink(site, `issues/${comment.issue.number}`),
    html_url: `${pageOf(site, comment.issue)}#issuecomment-${comment.id}`,
  };
}
