import { expect, test } from 'vitest';
import { openPull, refused, repo, start } from './setup.js';

const pull = { ...repo, pull_number: 1 };
const lines = (first, last) => ({ 'a.md': `${first}\n2\n3\n4\n5\n${last}\n` });

test('a pull request needs a new branch with commits', async () => {
  const { api, maintainer } = await start();
  const create = (head) => api.pulls.create({ ...repo, head, base: 'main', title: 'Work' });
  maintainer.openIssue({ title: 'Cats' });
  maintainer.commit('work', { 'a.md': 'A' });
  expect((await create('work')).data).toMatchObject({ number: 2, changed_files: 1 });
  expect((await api.issues.get({ ...repo, issue_number: 2 })).data).toHaveProperty('pull_request');
  await refused(api.pulls.get(pull), 404);
  await refused(create('work'), 422, 'A pull request already exists for acme:work.');
  await refused(create('absent'), 422, '"field":"head"');
  maintainer.merge(2);
  await refused(create('work'), 422, 'No commits between main and work');
});

test('the list is newest first, and filters by head only with its owner', async () => {
  const { github, api, maintainer } = await start();
  maintainer.merge(openPull(maintainer, 'a', { a: 'A' }));
  openPull(maintainer, 'b', { b: 'B' });
  github.person('visitor', 'read').openPull({ head: 'b', title: 'Copy', fork: true });
  const list = async (filter) => (await api.pulls.list({ ...repo, ...filter })).data;
  const numbers = async (filter) => (await list(filter)).map(({ number }) => number);
  expect(await numbers({ state: 'all' })).toEqual([3, 2, 1]);
  expect(await numbers({ head: 'acme:b' })).toEqual([2]);
  expect(await numbers({ head: 'a' })).toEqual([3, 2]);
  expect(await numbers({ base: 'other' })).toEqual([]);
  const [merged] = await list({ state: 'closed' });
  expect(merged.merged_at).not.toBeNull();
  expect(merged).not.toHaveProperty('merged');
});

test('the head follows pushes while open, and goes with its branch', async () => {
  const { github, api, maintainer } = await start();
  const head = async () => (await api.pulls.get(pull)).data.head.sha;
  openPull(maintainer, 'work', { a: '1' });
  const second = maintainer.commit('work', { a: '2' });
  await api.pulls.update({ ...pull, state: 'closed' });
  const third = maintainer.commit('work', { a: '3' });
  expect(await head()).toBe(second);
  maintainer.reopen(1);
  expect(await head()).toBe(third);
  maintainer.deleteBranch('work');
  expect(github.pulls()).toMatchObject([{ state: 'closed', merged: false }]);
  await refused(api.pulls.update({ ...pull, state: 'open' }), 422, 'has been deleted');
});

test.each([
  ['merge', 5, 'Merge pull request #1 from acme/work'],
  ['squash', 3, 'work (#1)'],
  ['rebase', 4, 'Update b.md'],
])('%s joins the edits of both sides', async (method, commits, subject) => {
  const { github, api, maintainer } = await start(lines(1, 6));
  github.settings.deleteBranchOnMerge = true;
  openPull(maintainer, 'work', lines('one', 6));
  maintainer.commit('work', { 'b.md': 'B' });
  maintainer.commit('main', { 'a.md': null, 'moved.md': lines(1, 'six')['a.md'] });
  await api.pulls.merge({ ...pull, merge_method: method });

  expect(github.read('moved.md')).toBe(lines('one', 'six')['a.md']);
  expect(github.git('rev-list', '--count', 'main')).toBe(`${commits}\n`);
  expect(github.git('log', '-1', '--format=%s')).toBe(`${subject}\n`);
  expect(github.pulls()).toMatchObject([{ merged: true, files: ['a.md', 'b.md'] }]);
  expect(github.branches()).toEqual(['main']);
  github.git('fsck', '--strict');
});

test('a merge is refused for each of the reasons that GitHub has', async () => {
  const { github, api, maintainer } = await start(lines(1, 6));
  const merge = (more) => api.pulls.merge({ ...pull, merge_method: 'squash', ...more });
  openPull(maintainer, 'work', lines('one', 6));
  openPull(maintainer, 'rival', lines('uno', 6));
  openPull(maintainer, 'draft', { a: 'A' }, { draft: true });
  openPull(maintainer, 'workflow', { '.github/workflows/a.yml': 'on: push' });
  await refused(merge({ pull_number: 4 }), 403, '`workflows` permission');
  Object.assign(github.settings, { mergeMethods: ['squash'], requiredApprovals: 1 });
  expect((await api.repos.get(repo)).data).toMatchObject({ allow_merge_commit: false, allow_squash_merge: true });

  await refused(merge({ sha: '1'.repeat(40) }), 409, 'Head branch was modified');
  await refused(merge({ merge_method: undefined }), 405, 'Merge commits are not allowed');
  await refused(merge(), 405, 'At least 1 approving review');
  github.person('reviewer').approve(1);
  await merge();
  await refused(merge(), 405, 'not mergeable');
  await refused(merge({ pull_number: 2 }), 405, 'not mergeable');
  expect((await api.pulls.get({ ...repo, pull_number: 2 })).data.mergeable).toBe(false);
  await refused(merge({ pull_number: 3 }), 405, 'still a draft');
});

test.each([
  ['the body', { body: 'This Fixes: #1' }, 'Work', 'closed'],
  ['the body, by its address', { body: 'closes https://github.example/acme/studio/issues/1' }, 'Work', 'closed'],
  ['the title, once it is in the merge commit', { title: 'resolved acme/studio#1' }, 'Work', 'closed'],
  ['a commit message, even in code', {}, '`fix #1 `', 'closed'],
  ['code in the body', { body: '`fixes #1`\n\n```\nfixes #1\n```' }, 'Work', 'open'],
  ['the body, after a stray backtick', { body: 'a ` b\n\nfixes #1\n\nc ` d' }, 'Work', 'closed'],
  ['no more than a mention', { body: 'Part of #1, prefixes #1' }, 'Work', 'open'],
  ['a pull request to another branch', { body: 'fixes #1', base: 'other' }, 'fixes #1', 'open'],
])('a closing keyword in %s', async (_, text, message, state) => {
  const { github, maintainer } = await start();
  maintainer.openIssue({ title: 'Cats' });
  maintainer.commit('other', { b: 'B' });
  maintainer.commit('work', { a: 'A' }, message);
  maintainer.openPull({ head: 'work', title: 'Work', ...text });
  expect(github.issue(1).state).toBe('open');
  maintainer.merge(2);
  expect(github.issue(1).state).toBe(state);
});
