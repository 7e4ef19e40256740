import { expect, test } from 'vitest';
import { checkReply } from '../api/checks.js';
import { findOperation } from '../api/description.js';
import { refused, repo, start } from './setup.js';

test.each([
  ['an unknown route', 'GET /repos/acme/studio/nonsense', {}, 404, 'no such route'],
  ['an unimplemented route', 'GET /repos/acme/studio/branches/main/protection', {}, 400, 'get-branch-protection'],
  ['a path parameter of the wrong type', 'GET /repos/acme/studio/issues/undefined', {}, 422, 'must be integer'],
  ['a query value outside its list', 'GET /repos/acme/studio/pulls', { state: 'merged' }, 422, 'allowed values'],
  ['an unknown query parameter', 'GET /repos/acme/studio/pulls', { branch: 'a' }, 422, 'branch is not a parameter'],
  ['a missing field', 'POST /repos/acme/studio/git/refs', { ref: 'refs/heads/a' }, 422, "property 'sha'"],
  ['a field of the wrong type', 'POST /repos/acme/studio/labels', { name: 5 }, 422, 'must be string'],
  ['a misspelt field', 'POST /repos/acme/studio/git/trees', { tree: [], baseTree: 'a' }, 422, 'baseTree'],
  ['an empty list of labels', 'POST /repos/acme/studio/issues/1/labels', { labels: [] }, 422, 'fewer than 1'],
])('%s is a violation', async (_, route, parameters, status, message) => {
  const { github, api } = await start();
  await refused(api.request(route, parameters), status, message);
  expect(github.violations.splice(0)).toEqual([expect.stringContaining(message)]);
});

test('its own replies are checked too', () => {
  const operation = findOperation('GET', '/repos/acme/studio/git/ref/heads/main');
  expect(() => checkReply(operation, { status: 200, body: { ref: 'refs/heads/main' } })).toThrow('reply is invalid');
  const labels = findOperation('GET', '/repos/acme/studio/labels');
  const label = { id: 1, node_id: '', url: 'https://a.example', name: 'a', color: '', default: false, description: 5 };
  Object.assign(label, { archived_at: null, archived_by: null });
  expect(() => checkReply(labels, { status: 200, body: [label] })).toThrow('description must be string');
});

test('tokens are checked, and none is a user', async () => {
  const { github, api } = await start();
  expect((await fetch(`${github.apiUrl}/repos/acme/studio`, { headers: { authorization: 'token a' } })).status).toBe(
    401,
  );
  await refused(api.users.getAuthenticated(), 403, 'Resource not accessible by integration');
  await refused(api.repos.get({ ...repo, repo: 'other' }), 404);
});

test('an interceptor can fail a request before or after it takes effect', async () => {
  const { github, api } = await start();
  const remove = github.intercept(({ body }) => ({ status: 502, message: 'Bad Gateway', after: body.name === 'late' }));
  await refused(api.issues.createLabel({ ...repo, name: 'early' }), 502);
  await refused(api.issues.createLabel({ ...repo, name: 'late' }), 502);
  remove();
  await api.issues.createLabel({ ...repo, name: 'fine' });
  expect(github.labels()).toEqual(['late', 'fine']);
  expect(github.requests.map(({ status }) => status)).toEqual([502, 502, 201]);
  expect(github.requests[0]).toMatchObject({ path: '/repos/acme/studio/labels', operation: 'issues/create-label' });
});
