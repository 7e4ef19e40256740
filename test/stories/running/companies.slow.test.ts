// A private repository, an issue form, a proxy and Enterprise Server.
import { expect, test } from 'vitest';
import { makeLabels } from '../../faults/support.js';
import { startProxy } from '../../support/proxy.js';
import { ESSAY, OUTLINE_BRANCH, OUTLINE_FOLDER, story } from '../../support/story.js';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

test("behind a proxy, Enterprise Server's REST, GraphQL and attachments all go through it", async () => {
  const proxy = await startProxy();
  const { github, maintainer, start, job, pull } = await story({
    enterprise: true,
    attachments: true,
    env: { http_proxy: proxy.url },
  });
  const picture = github.attach('cat.png', PIXEL);
  await start('success', { body: picture });
  maintainer.review(2, {
    state: 'changes_requested',
    comments: [{ path: pull().files.at(-1), line: 1, body: 'Why?' }],
  });
  await job();
  const passed = (start) => proxy.seen.filter((url) => url.startsWith(start)).length;
  expect(passed(github.graphqlUrl)).toBeGreaterThan(0);
  expect(passed(github.apiUrl) + passed(github.graphqlUrl)).toBe(github.requests.length);
  expect(proxy.seen).toContain(picture);
});

test('NO_PROXY spares its hosts, and a proxy that is no address is named at once', async () => {
  const proxy = await startProxy();
  await (await story({ env: { HTTP_PROXY: proxy.url, NO_PROXY: '127.0.0.1' } })).start();
  expect(proxy.seen).toEqual([]);
  const { log } = await (await story({ env: { HTTP_PROXY: 'socks5://127.0.0.1:1' } })).start('failure');
  expect(log).toMatch(/::error::`HTTP_PROXY` is not the address/);
});

test('pictures pasted in a private repository reach the model, from the issue and from a review', async () => {
  const { github, maintainer, model, start, job, pull } = await story({ attachments: true });
  const pasted = () => `<img width="1" alt="Image" src="${github.attach('cat.png', PIXEL, { private: true })}" />`;
  const saved = () => github.paths(OUTLINE_BRANCH).filter((path) => /_sources\/.*\.png$/.test(path));
  await start('success', { body: pasted() });
  expect(JSON.stringify(model.requests[0])).toContain(PIXEL.toString('base64'));
  const comments = [{ path: pull().files.at(-1), line: 1, body: `Like this: ${pasted()}` }];
  maintainer.review(2, { state: 'changes_requested', comments });
  await job();
  expect(saved()).toHaveLength(2);
  expect(github.downloads.filter(({ authorization }) => authorization)).toEqual([]);
});

test.each([
  ['### Brief\n\n_No response_', '# Why cats purr\n'],
  [
    '### Brief\r\n\r\n_No response_\r\n\r\n### Readers\r\n\r\nChildren\r\n\r\n### Tone\r\n\r\n_No response_',
    '# Why cats purr\n\n### Readers\n\nChildren\n',
  ],
  [
    '### Brief\n\n_No response_ is what they said.',
    '# Why cats purr\n\n### Brief\n\n_No response_ is what they said.\n',
  ],
])('the fields that a form leaves empty are no part of the brief: %j', async (body, brief) => {
  const { github, start, pull } = await story();
  await start('success', { body });
  expect(github.read(`${OUTLINE_FOLDER}/_brief.md`, OUTLINE_BRANCH)).toBe(brief);
  expect(pull().body).not.toContain('left out of the brief');
});

test.each(['next', 'Setup'])('a workspace named %s gets a label that starts it', async (name) => {
  const told = await story({ files: { ...ESSAY, [`${name}/01-verse/CONTEXT.md`]: 'Write a verse.\n' } });
  await makeLabels(told);
  expect(told.github.labels()).toContain(`icm:/${name}`);
  await told.start('success', { labels: [`icm:/${name}`] });
  expect(told.pull().head).toBe('icm/1/01-verse');
});
