import { once } from 'node:events';
import { createServer } from 'node:net';
import { Octokit } from '@octokit/rest';
import { createEmulator } from 'emulate';
import { expect, onTestFinished, test } from 'vitest';
import { runAction } from '../../stand-ins/github/index.js';
import { startModel, textOf } from '../../stand-ins/model/index.js';
import { PROJECT } from '../../support/project.js';
import { ESSAY, obedient } from '../../support/story.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

// Our own stand-in could share a misreading of GitHub with the product. This one was written by others.
test('a run goes from its label to a closed issue on the emulate server', async () => {
  const at = { owner: 'acme', repo: 'studio' };
  const port = await freePort();
  const apiUrl = `http://127.0.0.1:${port}`;
  const seed = {
    tokens: { 'test-token': { login: 'acme', scopes: ['repo'] } },
    github: { users: [{ login: 'acme' }], repos: [{ owner: 'acme', name: 'studio', auto_init: true }] },
  };
  const emulator = await createEmulator({ service: 'github', port, baseUrl: apiUrl, seed });
  const model = await startModel(obedient);
  onTestFinished(() => Promise.all([emulator.close(), model.close()]).then(() => {}));
  const { git, issues, pulls, repos } = new Octokit({ auth: 'test-token', baseUrl: apiUrl });

  const { commit } = (await repos.getBranch({ ...at, branch: 'main' })).data;
  const entries = Object.entries(ESSAY).map(([path, content]) => ({ path, content, mode: '100644', type: 'blob' }));
  const tree = (await git.createTree({ ...at, tree: entries })).data.sha;
  const { sha } = (await git.createCommit({ ...at, message: 'Add a workspace', tree, parents: [commit.sha] })).data;
  await git.updateRef({ ...at, ref: 'heads/main', sha });

  const repository = (await repos.get(at)).data;
  let runId = 0;
  async function deliver(name, payload) {
    const job = await runAction({
      action: PROJECT,
      inputs: { 'github-token': 'test-token', 'anthropic-api-key': model.key },
      event: { name, payload: { repository, sender: repository.owner, ...payload } },
      apiUrl,
      repository: 'acme/studio',
      env: { ANTHROPIC_BASE_URL: model.url },
      runId: ++runId,
    });
    expect(job.conclusion, job.log).toBe('success');
    expect(job.log).not.toContain('::warning::');
  }
  const openPull = async () => (await pulls.list({ ...at, state: 'open' })).data[0];

  const issue = (await issues.create({ ...at, title: 'Why cats purr', labels: ['icm:essay'] })).data;
  await deliver('issues', { action: 'labeled', issue, label: { name: 'icm:essay' } });

  const pull_number = (await openPull()).number;
  await pulls.merge({ ...at, pull_number, merge_method: 'squash' });
  await deliver('pull_request', { action: 'closed', pull_request: (await pulls.get({ ...at, pull_number })).data });
  expect(textOf(model.requests[1])).toContain("The model's output/why-cats-purr-outline.md");

  const second = await openPull();
  await issues.addLabels({ ...at, issue_number: second.number, labels: ['icm:next'] });
  await deliver('pull_request', { action: 'labeled', pull_request: second, label: { name: 'icm:next' } });

  expect((await issues.get({ ...at, issue_number: issue.number })).data.state).toBe('closed');
  const path = 'essay/stages/02-draft/output/1-why-cats-purr/essay.md';
  expect(atob((await repos.getContent({ ...at, path })).data.content)).toContain("The model's output/essay.md");
  expect((await issues.listComments({ ...at, issue_number: issue.number })).data).toHaveLength(2);
  expect(model.requests).toHaveLength(2);
});
