import { expect, test } from 'vitest';
import { refused, repo, start, workflow } from './setup.js';

test('a comparison starts at the merge base, finds renames and lists 300 files at most', async () => {
  const { github, api, maintainer } = await start({ 'a.md': 'Some text\n', 'gone.md': 'Other\n', link: 'File' });
  const first = github.git('rev-parse', 'main').trim();
  maintainer.commit('icm/1/a', { 'a.md': null, 'b 猫.md': 'Some text\n', 'gone.md': null, link: { symlink: 'b' } });
  maintainer.commit('icm/1/a', { 'README.md': 'Bye\n' });
  maintainer.commit('main', Object.fromEntries(Array.from({ length: 301 }, (_, index) => [`many/${index}`, 'A'])));
  const compare = async (basehead) => (await api.repos.compareCommitsWithBasehead({ ...repo, basehead })).data;
  expect(await compare('main...icm/1/a')).toMatchObject({
    status: 'diverged',
    ahead_by: 2,
    behind_by: 1,
    merge_base_commit: { sha: first },
    commits: [{ author: { login: 'maintainer' } }, {}],
    files: [
      { filename: 'README.md', status: 'modified', patch: '@@ -1 +1 @@\n-Hello\n+Bye', changes: 2 },
      { filename: 'b 猫.md', status: 'renamed', previous_filename: 'a.md' },
      { filename: 'gone.md', status: 'removed' },
      { filename: 'link', status: 'changed' },
    ],
  });
  expect((await compare(`${first}...main`)).files).toHaveLength(300);
  expect((await api.repos.listCommits({ ...repo, sha: 'icm/1/a', path: 'README.md' })).data).toHaveLength(2);
  await refused(compare('main...absent'), 404);
  const { data } = await api.git.createCommit({
    ...repo,
    message: 'By a bot',
    tree: github.git('rev-parse', 'main:').trim(),
  });
  expect((await api.repos.getCommit({ ...repo, ref: data.sha })).data.author).toMatchObject({ type: 'Bot' });
});

test('contents and trees are read by path', async () => {
  const files = { 'a/big': 'x'.repeat(1_100_000), 'a/link': { symlink: '../README.md' }, 'a/out': { symlink: '/b' } };
  const { api } = await start({ ...files, lib: { submodule: '1'.repeat(40) } });
  const read = async (path, more) => (await api.repos.getContent({ ...repo, path, ...more })).data;
  expect((await read('')).map(({ type }) => type)).toEqual(['file', 'dir', 'file']);
  expect(await read('a/link')).toMatchObject({ type: 'file', content: 'SGVsbG8K\n' });
  expect(await read('a/out')).toMatchObject({ type: 'symlink', target: '/b' });
  expect(await read('lib')).toMatchObject({ type: 'submodule' });
  expect(await read('a/big')).toMatchObject({ encoding: 'none', content: '' });
  expect((await read('a/big', { mediaType: { format: 'raw' } })).byteLength).toBe(1_100_000);
  await refused(read('README.md', { ref: 'absent' }), 404);
  expect((await api.git.getTree({ ...repo, tree_sha: 'main:a' })).data.tree).toHaveLength(3);
  await refused(api.git.getTree({ ...repo, tree_sha: 'main:b' }), 404);
});

test('issues are made, filtered, reacted to and traced', async () => {
  const { github, api, maintainer } = await start();
  await api.issues.create({ ...repo, title: 'Cats', labels: ['a', 'b'] });
  maintainer.openIssue({ title: 'Dogs', labels: ['a'] });
  const id = maintainer.comment(2, 'Hello');
  maintainer.editIssue(2, { title: 'Wolves' });
  maintainer.close(2);
  const list = async (filter) =>
    (await api.issues.listForRepo({ ...repo, ...filter })).data.map(({ number }) => number);
  expect(await list({ state: 'all', labels: 'A' })).toEqual([2, 1]);
  expect(await list({ state: 'all', labels: 'a,b' })).toEqual([1]);
  expect(await list({ creator: 'maintainer' })).toEqual([]);

  const react = async () =>
    (await api.reactions.createForIssueComment({ ...repo, comment_id: id, content: 'eyes' })).status;
  expect([await react(), await react()]).toEqual([201, 200]);
  expect(github.issue(2).comments[0].reactions).toEqual(['eyes']);
  expect((await api.issues.listEventsForTimeline({ ...repo, issue_number: 2 })).data).toMatchObject([
    { event: 'labeled', label: { name: 'a' }, actor: { login: 'maintainer' } },
    { event: 'commented', body: 'Hello' },
    { event: 'renamed', rename: { from: 'Dogs', to: 'Wolves' } },
    { event: 'closed' },
  ]);
  expect((await api.issues.listLabelsForRepo(repo)).data).toMatchObject([{ name: 'a' }, { name: 'b' }]);
});

test("a private repository's runs are read with `actions: read`", async () => {
  const { github, api, maintainer } = await start(workflow({ inputs: { greeting: 'fail' } }));
  maintainer.openIssue({ title: 'Cats', labels: ['go'] });
  const [job] = await github.settle();
  github.rerun(job);
  const run = { ...repo, run_id: job.id };
  await refused(api.actions.getWorkflowRun(run), 403);
  github.appPermissions.actions = 'read';
  expect((await api.actions.getWorkflowRun(run)).data).toMatchObject({ run_attempt: 2, status: 'queued' });
  const attempt = (number) => api.actions.getWorkflowRunAttempt({ ...run, attempt_number: number });
  expect((await attempt(1)).data).toMatchObject({ status: 'completed', conclusion: 'failure' });
  await refused(attempt(3), 404);
});
