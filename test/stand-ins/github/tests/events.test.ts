import { expect, test } from 'vitest';
import { openPull, reportOf, start, workflow } from './setup.js';

const names = (jobs) => jobs.map(({ event, action }) => `${event}.${action}`);
const onPulls = { pull_request: { types: ['labeled', 'closed'] } };

test('only subscribed types that pass the condition start a runner', async () => {
  const { github, maintainer } = await start(workflow({ job: { if: "startsWith(github.event.label.name, 'icm:')" } }));
  maintainer.openIssue({ title: 'Cats', labels: ['bug', 'ICM:start'] });
  maintainer.label(1, 'icm:start');
  maintainer.comment(1, 'Hello');
  const jobs = await github.settle();
  expect(names(jobs)).toEqual(['issues.labeled']);
  expect(reportOf(jobs[0]).payload).toMatchObject({
    label: { name: 'ICM:start' },
    issue: { number: 1, title: 'Cats', locked: false },
    repository: { full_name: 'acme/studio', default_branch: 'main' },
    sender: { login: 'maintainer', type: 'User' },
  });
});

test.each([
  ['GITHUB_TOKEN starts nothing', '${{ github.token }}', ['maintainer']],
  ['an App token starts a job', '${{ secrets.APP }}', ['maintainer', 'icm-app[bot]']],
])('a label from %s', async (_, token, senders) => {
  const requests = JSON.stringify([['POST', '/issues/1/labels', { labels: ['second'] }]]);
  const { github, maintainer } = await start(workflow({ inputs: { token, requests } }));
  github.secrets.APP = github.appToken;
  maintainer.openIssue({ title: 'Cats', labels: ['first'] });
  const jobs = await github.settle();
  expect(jobs.map((job) => reportOf(job).payload.sender.login)).toEqual(senders);
  expect(github.issue(1).labels).toEqual(['first', 'second']);
});

test('a pull request with conflicts or [skip ci] fires nothing, but its comments do', async () => {
  const { github, maintainer } = await start(workflow({ on: { ...onPulls, issue_comment: null } }));
  openPull(maintainer, 'work', { 'README.md': 'Mine' });
  maintainer.commit('main', { 'README.md': 'Theirs' });
  maintainer.label(1, 'icm:next');
  maintainer.close(1);
  maintainer.comment(1, '/icm next');
  maintainer.commit('quiet', { a: 'A' }, 'Work [skip ci]');
  maintainer.merge(maintainer.openPull({ head: 'quiet', title: 'Quiet' }));
  const jobs = await github.settle();
  expect(names(jobs)).toEqual(['issue_comment.created']);
  expect(reportOf(jobs[0]).payload.issue).toHaveProperty('pull_request');
});

test('a payload is as it was when the event fired', async () => {
  const { github, maintainer } = await start(workflow({ on: onPulls }), { defaultBranch: 'trunk' });
  const labelled = maintainer.commit('work', { a: '1' });
  maintainer.label(maintainer.openPull({ head: 'work', title: 'Work' }), 'icm:next');
  const last = maintainer.commit('work', { a: '2' });
  maintainer.merge(1, 'squash');
  expect((await github.settle()).map(reportOf)).toMatchObject([
    { env: { GITHUB_REF: 'refs/pull/1/merge' }, payload: { pull_request: { merged: false, head: { sha: labelled } } } },
    { env: { GITHUB_REF: 'refs/heads/trunk' }, payload: { pull_request: { merged: true, head: { sha: last } } } },
  ]);
});

test('pull_request without types means opened, synchronize and reopened', async () => {
  const { github, maintainer } = await start(workflow({ on: ['pull_request', 'pull_request_review'] }));
  openPull(maintainer, 'work', { a: '1' });
  maintainer.commit('work', { a: '2' });
  maintainer.editIssue(1, { title: 'Better' });
  maintainer.close(1);
  maintainer.reopen(1);
  github.person('reviewer').approve(1);
  const actions = (await github.settle()).map(({ action }) => action);
  expect(actions).toEqual(['opened', 'synchronize', 'reopened', 'submitted']);
});

test("a fork's pull request gets no secrets and cannot write", async () => {
  const inputs = { key: '${{ secrets.KEY }}', requests: JSON.stringify([['POST', '/labels', { name: 'a' }]]) };
  const { github, maintainer } = await start(workflow({ on: onPulls, inputs }), { secrets: { KEY: 'sesame' } });
  maintainer.label(github.person('visitor', 'read').openPull({ head: 'icm/1/a', title: 'Copy', fork: true }), 'go');
  const { env, payload, statuses } = reportOf((await github.settle())[0]);
  expect([env.INPUT_KEY, statuses, payload.pull_request.head.repo.full_name]).toEqual(['', [403], 'visitor/studio']);
  expect(github.branches()).toEqual(['main']);
});

test('a dispatch is held to the declared inputs', async () => {
  const on = { workflow_dispatch: { inputs: { issue: { required: true }, all: { type: 'boolean' } } } };
  const { github, maintainer } = await start(workflow({ on, job: { if: '${{ !inputs.all }}' } }));
  expect(() => maintainer.dispatch({})).toThrow("Required input 'issue'");
  expect(() => maintainer.dispatch({ issue: 1, topic: 'Cats' })).toThrow('Unexpected inputs');
  maintainer.dispatch({ issue: 12 });
  expect(reportOf((await github.settle())[0]).payload.inputs).toEqual({ issue: '12', all: 'false' });
});

test('a re-run keeps the run and its payload; a redelivery is a new run', async () => {
  const { github, maintainer } = await start(workflow());
  maintainer.openIssue({ title: 'Cats', labels: ['go'] });
  const [first] = await github.settle();
  maintainer.editIssue(1, { title: 'Dogs' });
  github.rerun(first);
  github.redeliver(first);
  const [again, double] = await github.settle();
  expect(reportOf(again).env).toMatchObject({ GITHUB_RUN_ID: String(first.id), GITHUB_RUN_ATTEMPT: '2' });
  expect(reportOf(again).payload).toEqual(reportOf(first).payload);
  expect([double.id === first.id, double.attempt]).toEqual([false, 1]);
});
