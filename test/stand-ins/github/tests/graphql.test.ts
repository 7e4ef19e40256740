import { expect, test } from 'vitest';
import { start } from './setup.js';

const ask = async (api, fields) =>
  (await api.graphql(`{ repository(owner: "acme", name: "studio") { ${fields} } }`)).repository;

test.each([
  ['nonsense', 'Cannot query field'],
  ['stargazerCount', 'does not implement Repository.stargazerCount'],
  ['pullRequests(first: 1, labels: ["a"]) { totalCount }', 'does not implement Repository.pullRequests(labels)'],
  ['pullRequests { nodes { id } }', '`first` or `last`'],
  ['pullRequests(first: 101) { nodes { id } }', 'limit of 100'],
])('%s is a violation', async (fields, message) => {
  const { github, api } = await start();
  await expect(ask(api, fields)).rejects.toThrow(message);
  expect(github.violations.splice(0)).toEqual([expect.stringContaining(message)]);
});

test('what is not found, and a rate limit, are errors with the status 200', async () => {
  const { github, api } = await start({}, { enterprise: true });
  await expect(ask(api, 'issue(number: 7) { id }')).rejects.toMatchObject({ errors: [{ type: 'NOT_FOUND' }] });
  github.intercept(() => ({ status: 403, message: 'Slow down', headers: { 'x-ratelimit-remaining': '0' } }));
  await expect(ask(api, 'name')).rejects.toMatchObject({ errors: [{ type: 'RATE_LIMITED' }] });
  const seen = { operation: 'graphql', path: '/api/graphql', status: 200 };
  expect(github.requests).toMatchObject([seen, seen]);
});

test('objects are found by expression, and long text is cut', async () => {
  const { api } = await start({ 'a/long.md': 'x'.repeat(600_000), 'a/zero.bin': Buffer.from([0]) });
  const { folder, absent } = await ask(
    api,
    `absent: object(expression: "main:b") { oid }
     folder: object(expression: "HEAD:a") { ... on Tree { entries { path mode object { ... on Blob { text isTruncated } } } } }`,
  );
  expect(absent).toBeNull();
  expect(folder.entries.map(({ path, mode, object }) => [path, mode, object.text?.length, object.isTruncated])).toEqual(
    [
      ['a/long.md', 0o100644, 512_000, true],
      ['a/zero.bin', 0o100644, undefined, false],
    ],
  );
});

test('an edit of the body is dated, and one of the title is not', async () => {
  const { github, api } = await start();
  const visitor = github.person('visitor', 'read');
  const read = async () => (await ask(api, 'issue(number: 1) { createdAt lastEditedAt editor { login } }')).issue;
  visitor.editIssue(visitor.openIssue({ title: 'Cats' }), { title: 'Dogs' });
  expect(await read()).toMatchObject({ lastEditedAt: null, editor: null });
  github.advance(60);
  visitor.editIssue(1, { body: 'More' });
  const { createdAt, lastEditedAt, editor } = await read();
  expect(Date.parse(lastEditedAt) - Date.parse(createdAt)).toBeGreaterThanOrEqual(60_000);
  expect(editor.login).toBe('visitor');
});

test('a comment is found by its node id, and tells when it was edited', async () => {
  const { github, api } = await start();
  const person = github.person();
  const id = person.comment(person.openIssue({ title: 'A fault' }), 'First.');
  const edited = async () =>
    (await api.graphql(`{ node(id: "IC_${id}") { ... on IssueComment { lastEditedAt } } }`)).node.lastEditedAt;
  expect(await edited()).toBeNull();
  person.editComment(id, 'Second.');
  expect(await edited()).toMatch(/^\d{4}-/);
});
