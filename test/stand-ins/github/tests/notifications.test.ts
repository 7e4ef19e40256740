import { expect, test } from 'vitest';
import { openPull, refused, repo, start } from './setup.js';

const told = (person) => person.notifications().map(({ what, reason }) => `${what} ${reason}`);

test('comments, mentions and assignments notify; edits, labels, code and your own acts do not', async () => {
  const { github, api, maintainer } = await start();
  const [editor, watcher] = [github.person('editor'), github.person('watcher')];
  const on = { ...repo, issue_number: maintainer.openIssue({ title: 'Cats' }) };
  editor.label(1, 'bug');
  const { data } = await api.issues.createComment({ ...on, body: 'Not `@editor`, nor me@editor.' });
  await api.issues.updateComment({ ...repo, comment_id: data.id, body: 'Edited.' });
  expect([told(maintainer), told(editor)]).toEqual([['comment subscribed'], []]);

  watcher.watch();
  maintainer.comment(1, 'For @editor.');
  await api.issues.addAssignees({ ...on, assignees: ['editor'] });
  maintainer.close(1);
  expect([maintainer, editor, watcher].map(told)).toEqual([
    [],
    ['comment mention', 'assignment assign', 'closed subscribed'],
    ['comment subscribed', 'closed subscribed'],
  ]);
});

test('a review is asked of collaborators other than the author, and a pending request notifies once', async () => {
  const { github, api, maintainer } = await start();
  const editor = github.person('editor');
  const pull_number = openPull(maintainer, 'topic', { 'a.md': 'A\n' }, { draft: true });
  const ask = (...reviewers) => api.pulls.requestReviewers({ ...repo, pull_number, reviewers });
  await refused(ask('editor', 'maintainer'), 422, 'pull request author');
  await refused(ask('editor', 'stranger'), 422, 'collaborators');
  await ask('editor');
  await ask('editor');
  maintainer.markReady(pull_number);
  expect([told(editor), told(maintainer)]).toEqual([['review request review_requested'], []]);
});
