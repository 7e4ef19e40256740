import { expect, test, vi } from 'vitest';
import { runAction } from '../index.js';
import { openPull, probeAction, reportOf, start, workflow } from './setup.js';

const readIssue = JSON.stringify([['GET', '/issues/1']]);

async function runOnce({ github, maintainer }) {
  maintainer.openIssue({ title: 'Cats', labels: ['go'] });
  return (await github.settle())[0];
}

test('a step gets its inputs, defaults and env, and nothing of this process', async () => {
  vi.stubEnv('AMBIENT', 'leak');
  const onLog = vi.fn();
  const files = workflow({
    inputs: { key: '${{ secrets.KEY }}' },
    env: { MODE: 'is ${{ vars.MODE }}${{ vars.NONE }}' },
  });
  const job = await runOnce(
    await start(files, { secrets: { KEY: 'sesame' }, vars: { MODE: 'dry' }, env: { A: 'a' }, onLog }),
  );
  vi.unstubAllEnvs();

  const report = reportOf(job);
  expect(report.env).toMatchObject({ INPUT_KEY: 'sesame', INPUT_GREETING: 'hello', MODE: 'is dry', A: 'a' });
  for (const name of ['AMBIENT', 'PATH', 'GITHUB_TOKEN']) expect(report.env).not.toHaveProperty(name);
  expect(report.files).toEqual([]);
  expect(job).toMatchObject({ conclusion: 'success', summary: '# Done\n', outputs: { plain: 'a=b' } });
  expect(job.log).toBe('key: ***, ***\n');
  expect(onLog.mock.calls).toEqual([[job.log]]);
});

test('a missing secret is an empty input, not the default', async () => {
  const job = await runOnce(await start(workflow({ inputs: { greeting: '${{ secrets.NONE }}' } })));
  expect(reportOf(job).env.INPUT_GREETING).toBe('');
});

test('the token has the permissions of the workflow, and ends with the job', async () => {
  const requests = JSON.stringify([
    ['POST', '/issues/2/comments', { body: 'On the issue' }],
    ['POST', '/issues/1/comments', { body: 'On the pull request' }],
    ['GET', '/git/ref/heads/main'],
    ['POST', '/git/blobs', { content: 'A' }],
  ]);
  const stage = await start(workflow({ permissions: { issues: 'write', contents: 'read' }, inputs: { requests } }));
  openPull(stage.maintainer, 'work', { a: 'A' });
  const { statuses, env } = reportOf(await runOnce(stage));
  expect(statuses).toEqual([201, 403, 200, 403]);
  const headers = { authorization: `token ${env.INPUT_TOKEN}` };
  expect((await fetch(`${stage.github.apiUrl}/repos/acme/studio`, { headers })).status).toBe(401);
});

test('a setting forbids Actions to open pull requests', async () => {
  const requests = JSON.stringify([['POST', '/pulls', { head: 'work', base: 'main', title: 'Work' }]]);
  const stage = await start(workflow({ inputs: { requests } }));
  stage.maintainer.commit('work', { a: 'A' });
  stage.github.settings.actionsMayOpenPulls = false;
  expect(reportOf(await runOnce(stage)).statuses).toEqual([403]);
});

test.each([
  ['the default branch', [{ uses: 'actions/checkout@v5', with: { ref: 'main' } }], 'success'],
  ['the pull request', [{ uses: 'actions/checkout@v5' }], 'failure'],
  ['nothing', [], 'failure'],
])('`uses: ./` after a checkout of %s', async (_, checkout, conclusion) => {
  const job = { steps: [...checkout, { uses: './' }] };
  const { github, maintainer } = await start(workflow({ on: 'pull_request', job }));
  openPull(maintainer, 'work', { a: 'A' });
  expect(await github.settle()).toMatchObject([{ conclusion }]);
  expect(github.violations.splice(0)).toHaveLength(conclusion === 'failure' ? 1 : 0);
});

test.each([
  [{ job: { if: "split(github.ref, '/')" } }, 'split'],
  [{ job: { if: "secrets.KEY == 'a'" } }, 'secrets'],
  [{ permissions: { issue: 'write' } }, 'issue'],
  [{ concurrency: 'one' }, 'does not implement concurrency'],
])('the workflow %j is a violation', async (change, message) => {
  const stage = await start(workflow(change));
  await runOnce(stage);
  expect(stage.github.violations.splice(0)).toEqual([expect.stringContaining(message)]);
});

test('jobs run at the same time, and can be killed', async () => {
  const { github, maintainer } = await start(workflow({ inputs: { requests: readIssue } }));
  const held = [];
  github.intercept(() => new Promise((release) => held.push(release)));
  maintainer.openIssue({ title: 'Cats', labels: ['a', 'b'] });
  const settled = github.settle();
  await vi.waitFor(() => expect(held).toHaveLength(2), 60_000);
  github.running[0].kill('SIGKILL');
  for (const release of held) release();
  expect((await settled).map(({ conclusion }) => conclusion)).toEqual(['failure', 'success']);
  expect(github.running).toEqual([]);
});

test('an interceptor can run another job to its end while it holds one', async () => {
  const { github, maintainer } = await start(workflow({ inputs: { requests: readIssue } }));
  let inner;
  const remove = github.intercept(async () => {
    remove();
    maintainer.label(1, 'b');
    inner = await github.settle();
  });
  maintainer.openIssue({ title: 'Cats', labels: ['a'] });
  expect(await github.settle()).toHaveLength(2);
  expect(inner).toHaveLength(1);
});

test('runAction runs one step alone', async () => {
  const job = await runAction({
    action: probeAction(),
    inputs: { greeting: 'fail' },
    event: { name: 'issues', payload: { action: 'labeled' } },
    apiUrl: 'http://127.0.0.1',
    repository: 'other/place',
    runId: 7,
  });
  expect(job).toMatchObject({ id: 7, event: 'issues', action: 'labeled', conclusion: 'failure' });
  expect(reportOf(job).env).toMatchObject({ GITHUB_REPOSITORY: 'other/place', GITHUB_RUN_ID: '7', INPUT_TOKEN: '' });
});
