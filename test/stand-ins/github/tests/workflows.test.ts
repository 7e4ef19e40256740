import { getIDToken } from '@actions/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesOnDisk } from '../../../support/project.js';
import { startIdentityService } from '../actions/identity.js';
import { inSequence, readIdToken } from '../index.js';
import { probeAction, repo, reportOf, start, workflow, WORKFLOW } from './setup.js';

const readIssue = JSON.stringify([['GET', '/issues/1']]);

test('a tick starts the workflows with that schedule, and can come twice', async () => {
  const every = (cron) => workflow({ on: { schedule: [{ cron }] } })[WORKFLOW];
  const files = { '.github/workflows/a.yml': every('0 7 * * 1'), '.github/workflows/b.yml': every('0 8 * * *') };
  const { github } = await start({ ...files, ...workflow() });
  expect(() => github.tick('0 9 * * *')).toThrow('No workflow');
  github.tick('0 8 * * *');
  const [job, ...others] = await github.settle();
  expect([reportOf(job).payload, others]).toEqual([{ schedule: '0 8 * * *' }, []]);
  expect(reportOf(job).env).toMatchObject({ GITHUB_EVENT_NAME: 'schedule', GITHUB_REF_NAME: 'main' });
  github.rerun(job);
  github.redeliver(job);
  github.tick();
  expect(github.queued().map(({ id, attempt, payload }) => [id === job.id, attempt, payload.schedule])).toEqual([
    [true, 2, '0 8 * * *'],
    [false, 1, '0 8 * * *'],
    [false, 1, '0 7 * * 1'],
    [false, 1, '0 8 * * *'],
  ]);
});

test.each([
  ['.github/probe', 'success'],
  ['elsewhere', 'failure'],
])('an Action in the repository, after a sparse checkout of %s', async (folder, conclusion) => {
  const steps = [
    { uses: 'actions/checkout@v5', with: { 'sparse-checkout': folder } },
    { uses: './.github/probe', env: { MODE: 'on ${{ runner.os }}' } },
  ];
  const files = { ...workflow({ job: { steps } }), ...filesOnDisk(probeAction(), '.github/probe'), 'other/a': 'A' };
  const { github, maintainer } = await start(files, { action: undefined });
  maintainer.openIssue({ title: 'Cats', labels: ['go'] });
  const [job] = await github.settle();
  expect(job.conclusion).toBe(conclusion);
  if (conclusion === 'failure') expect(github.violations.splice(0)).toEqual([expect.stringContaining('no action.yml')]);
  else
    expect(reportOf(job)).toMatchObject({
      files: ['.github', 'README.md'],
      env: { MODE: expect.stringMatching(/^on \w/) },
    });
});

test('with `id-token: write`, and only then, a job gets a signed token for its audience', async () => {
  const files = {
    ...workflow({ permissions: { 'id-token': 'write' }, env: { AUDIENCE: 'https://model.example' } }),
    '.github/workflows/without.yml': workflow({ permissions: { issues: 'write' } })[WORKFLOW],
  };
  const { github, maintainer } = await start(files);
  maintainer.openIssue({ title: 'Cats', labels: ['go'] });
  const [{ idToken }, { env }] = (await github.settle()).map(reportOf);
  expect(readIdToken(idToken)).toMatchObject({
    aud: 'https://model.example',
    sub: 'repo:acme/studio:ref:refs/heads/main',
  });
  expect(() => readIdToken(idToken.replace('.', '.e30'))).toThrow('Bad signature');
  expect(Object.keys(env).filter((name) => name.startsWith('ACTIONS_ID'))).toEqual([]);
});

test("GitHub's toolkit can fetch that token", async () => {
  const { variables, close } = await startIdentityService({ event_name: 'pull_request', repository: 'a/b' }, []);
  onTestFinished(() => (vi.unstubAllEnvs(), close()));
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  // The toolkit prints the token, for the runner to mask.
  const quiet = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const token = await getIDToken('a b').finally(() => quiet.mockRestore());
  expect(readIdToken(token)).toMatchObject({ aud: 'a b', sub: 'repo:a/b:pull_request' });
});

test('a push runs the workflow that it brings, if its branch and paths pass', async () => {
  const { github, maintainer } = await start();
  const push = { branches: ['main', 'try/*'], paths: ['**/CONTEXT.md', '!old/**', WORKFLOW] };
  const wanted = [
    maintainer.commit('main', workflow({ on: { push } })),
    maintainer.commit('main', { 'CONTEXT.md': 'A' }),
    maintainer.commit('try/a', { 'a/b/CONTEXT.md': 'A' }),
  ];
  maintainer.commit('try/b', { 'a/MY-CONTEXT.md': 'A', 'old/CONTEXT.md': 'A' });
  maintainer.commit('try/c/d', { 'CONTEXT.md': 'B' });
  maintainer.commit('main', { 'CONTEXT.md': 'C' }, 'Quiet [skip ci]');
  expect(github.queued().map(({ payload }) => payload.after)).toEqual(wanted);
  const [job] = await github.run(github.queued()[2]);
  expect(reportOf(job).env).toMatchObject({ GITHUB_REF_NAME: 'try/a', GITHUB_SHA: wanted[2] });
});

test('chosen runs start alone or together, and what is dropped never does', async () => {
  const { github, maintainer } = await start(workflow({ inputs: { requests: readIssue } }));
  maintainer.openIssue({ title: 'Cats', labels: ['a', 'b', 'c', 'd'] });
  const [a, b, c, d] = github.queued();
  await github.run(d);
  github.drop(b);
  expect(github.queued()).toEqual([a, c]);
  const together = github.run(c, a);
  expect(github.running).toHaveLength(2);
  await together;
  expect(await github.settle()).toEqual([]);
  expect(github.requests[0].run).toBe(d.id);
});

test('with latency, requests in sequence can be counted', async () => {
  const { github, api } = await start();
  github.settings.latency = 400;
  await Promise.all([api.repos.get(repo), api.repos.get(repo)]);
  await api.repos.get(repo);
  expect(inSequence(github.requests)).toBe(2);
  for (const { began, ended } of github.requests) expect(ended - began).toBeGreaterThan(390);
});
