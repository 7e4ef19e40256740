import { expect, test } from 'vitest';
import { refused, repo, start } from './setup.js';

const issue = { ...repo, issue_number: 1 };

test('label names ignore case and hold 50 characters', async () => {
  const { github, api, maintainer } = await start();
  maintainer.openIssue({ title: 'Cats', labels: ['icm:Next'] });
  await refused(api.issues.createLabel({ ...repo, name: 'ICM:NEXT' }), 422, 'already_exists');
  await refused(api.issues.createLabel({ ...repo, name: 'a'.repeat(51) }), 422, 'too long');
  await api.issues.addLabels({ ...issue, labels: ['icm:next', 'new one'] });
  expect(github.issue(1).labels).toEqual(['icm:Next', 'new one']);
  await api.issues.removeLabel({ ...issue, name: 'ICM:next' });
  await refused(api.issues.removeLabel({ ...issue, name: 'icm:next' }), 404, 'Label does not exist');
});

test('titles and bodies have limits', async () => {
  const { api, maintainer } = await start();
  maintainer.openIssue({ title: 'Cats' });
  await api.issues.createComment({ ...issue, body: '🐈'.repeat(65_536) });
  await refused(api.issues.createComment({ ...issue, body: 'a'.repeat(65_537) }), 422, 'maximum is 65536');
  await refused(api.issues.update({ ...issue, title: 'a'.repeat(257) }), 422, 'maximum is 256');
});

test('comments are paged, edited and deleted', async () => {
  const { github, api, maintainer } = await start();
  maintainer.openIssue({ title: 'Cats' });
  const ids = Array.from({ length: 101 }, (_, index) => maintainer.comment(1, `Comment ${index}`));
  expect((await api.issues.listComments(issue)).data).toHaveLength(30);
  expect((await api.issues.listComments({ ...issue, per_page: 500 })).data).toHaveLength(100);
  expect((await api.paginate(api.issues.listComments, issue)).map(({ id }) => id)).toEqual(ids);

  await api.issues.deleteComment({ ...repo, comment_id: ids[0] });
  await api.issues.updateComment({ ...repo, comment_id: ids[1], body: 'Edited' });
  await refused(api.issues.updateComment({ ...repo, comment_id: ids[0], body: 'Gone' }), 404);
  expect(github.issue(1).comments[0]).toEqual({ id: ids[1], author: 'maintainer', body: 'Edited', reactions: [] });
});

test('an issue closes with a reason, and an empty body reads as null', async () => {
  const { api, maintainer } = await start();
  maintainer.openIssue({ title: 'Cats' });
  await api.issues.update({ ...issue, state: 'closed', state_reason: 'not_planned' });
  const { data } = await api.issues.get(issue);
  expect(data).toMatchObject({ state: 'closed', state_reason: 'not_planned', body: null });
  expect(data).not.toHaveProperty('pull_request');
});

test('triage reads as read, a stranger as none, and a bot is no user', async () => {
  const { github, api } = await start();
  const permission = async (username) => (await api.repos.getCollaboratorPermissionLevel({ ...repo, username })).data;
  const triager = github.person('triager', 'triage');
  expect(await permission('maintainer')).toMatchObject({ permission: 'write' });
  expect(await permission('triager')).toMatchObject({ permission: 'read', role_name: 'triage' });
  expect(await permission('stranger')).toMatchObject({ permission: 'none' });
  await refused(permission('icm-app[bot]'), 404, 'is not a user');
  expect(() => triager.merge(1)).toThrow('needs the write role');
});
