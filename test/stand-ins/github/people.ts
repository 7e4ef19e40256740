import { dispatchEvents } from './actions/triggers.js';
import { treeOf, writeCommit } from './git/commits.js';
import { writeFiles } from './git/trees.js';
import { deleteRef, moveRef } from './site/branches.js';
import { createComment } from './site/comments.js';
import { fire, fireApproval } from './site/events.js';
import { createIssue, editIssue, findIssue } from './site/issues.js';
import { addLabels, fireLabeled, labelsNamed, removeLabel } from './site/labels.js';
import { mergePull } from './site/merging.js';
import { branchTip, createPull, findPull, followPush, setState } from './site/pulls.js';
import { identityOf, OWNER, tipOf } from './site/site.js';

const ROLES = ['read', 'triage', 'write', 'admin'];

/** Someone at GitHub's web pages. An act that GitHub would not offer them throws. */
export function createPerson(site, login = 'maintainer', role = site.roles.get(login) ?? 'write') {
  if (!ROLES.includes(role)) throw new Error(`Unknown role ${role}: use one of ${ROLES.join(', ')}`);
  site.roles.set(login, role);
  const actor = { login, kind: 'person' };
  const has = (least) => ROLES.indexOf(site.roles.get(login)) >= ROLES.indexOf(least);

  function need(least) {
    if (!has(least)) throw new Error(`${login} needs the ${least} role for this`);
  }

  function issueFor(number, least, { orAuthor = false } = {}) {
    const issue = findIssue(site, number);
    if (!orAuthor || issue.author !== login) need(least);
    return issue;
  }

  function commit(branch, files, message = `Update ${Object.keys(files).join(', ')}`) {
    const parent = branchTip(site, branch) ?? tipOf(site, branch.ref) ?? tipOf(site, site.defaultBranch);
    const tree = writeFiles(site.git, treeOf(site.git, parent), files);
    const sha = writeCommit(site.git, { tree, parents: [parent], message, author: identityOf(login) });
    if (branch.owner === OWNER) moveRef(site, actor, `refs/heads/${branch.ref}`, sha);
    else {
      site.forks.set(`${login}:${branch.ref}`, sha);
      followPush(site, actor, branch);
    }
    return sha;
  }

  return {
    // Anyone may open an issue with labels, as an issue form lets them.
    openIssue({ title, body, labels = [] }) {
      const issue = createIssue(site, actor, { title, body, labels: labelsNamed(site, labels) });
      for (const label of issue.labels) fireLabeled(site, actor, issue, label);
      return issue.number;
    },
    editIssue: (number, text) => editIssue(site, actor, issueFor(number, 'write', { orAuthor: true }), text),
    label: (number, name) => addLabels(site, actor, issueFor(number, 'triage'), [name]),
    unlabel: (number, name) => removeLabel(site, actor, issueFor(number, 'triage'), name),
    comment: (number, body) => createComment(site, actor, findIssue(site, number), body).id,
    close: (number) => setState(site, actor, issueFor(number, 'triage', { orAuthor: true }), 'closed'),
    reopen: (number) => setState(site, actor, issueFor(number, 'triage', { orAuthor: true }), 'open'),
    // Without write access, the web editor commits to the person's fork.
    commit: (ref, files, message) => commit({ owner: has('write') ? OWNER : login, ref }, files, message),
    openPull({ head, title, body, base = site.defaultBranch, fork = false, draft = false }) {
      const branch = { owner: fork ? login : OWNER, ref: head };
      if (fork && !branchTip(site, branch)) commit(branch, { 'from-a-fork.md': `By ${login}\n` });
      return createPull(site, actor, { head: `${branch.owner}:${head}`, base, title, body, draft }).number;
    },
    approve(number) {
      const issue = findPull(site, number);
      if (issue.author === login) throw new Error('Can not approve your own pull request');
      if (has('write')) issue.pull.approvers.add(login);
      fireApproval(site, actor, issue);
    },
    merge(number, method = 'merge') {
      need('write');
      return mergePull(site, actor, findPull(site, number), { method });
    },
    deleteBranch(name) {
      need('write');
      deleteRef(site, actor, `refs/heads/${name}`);
    },
    dispatch(inputs = {}) {
      need('write');
      for (const facts of dispatchEvents(site, inputs)) fire(site, actor, 'workflow_dispatch', facts);
    },
  };
}
