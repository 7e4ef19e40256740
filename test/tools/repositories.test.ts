// The other repositories that `workspace.yaml` lists.

import { expect, test } from 'vitest';
import { cli, git, repositoryWith, writeFiles } from '../support/cli.js';
import { story } from '../support/story.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';
import { allowing, contract, OUT, STAGE, stageWithTools } from './setup.js';

const LABEL = { labels: ['icm:w'] };
const isOpening = ({ operation }) => operation === 'repos/list-commits';
const listing = (text) => stageWithTools({ ...allowing('Write'), files: { 'w/workspace.yaml': text } });
const workspace = (manifest, inputs) => ({
  [`${STAGE}/CONTEXT.md`]: contract({ inputs }),
  'w/workspace.yaml': manifest,
});

test.each(['name: mine\ndeps: [pandoc, { name: here, path: ../here }]\nrepositories:\n', ''])(
  '%j lists no repository',
  async (text) => {
    const { write } = await listing(text);
    for (const name of ['pandoc', 'here']) expect(await write(`../../deps/${name}/a.md`)).toBe('Done.');
  },
);

test.each([
  ['deps: [', 'is not valid YAML'],
  ['deps: [{ name: ../stages, url: u }]', '`name` cannot be used'],
  ['deps: [{ url: --help }]', '`url` cannot be used'],
  ['deps: [{ url: u, ref: 1.10 }]', '`ref` cannot be used'],
  ['deps: [{ url: a/kit }, { url: b/kit }]', '`deps/kit` twice'],
  ['deps: [{ url: "https://me:word@host/a/kit" }]', 'holds a password'],
])('%j is refused', (text, words) => expect(listing(text)).rejects.toThrow(words));

test('on GitHub, each form of entry and address is read; a repository is opened once, and only if it is looked into', async () => {
  const manifest = `---
repositories:
  - name: api
    url: https://github.example/acme/kit
    ref: v1
  - url: git@github.example:acme/kit.git
deps:
  script: { url: "https://www.github.example/acme/kit.js.git/" }
  port: { url: "ssh://git@github.example:22/acme/kit" }
  idle: { url: "https://github.example/acme/idle" }
`;
  const inputs = ['repositories/api/a.md', 'repositories/kit/a.md', 'deps/script/', 'deps/port/a.md', 'deps/own.md'];
  const { github, start, sent } = await story({ files: { ...workspace(manifest, inputs), 'w/deps/own.md': 'Own.' } });
  const kit = github.addRepository('acme/kit', { 'a.md': 'Old kit.' });
  const released = kit.tip();
  kit.tag('v1');
  kit.commit('main', { 'a.md': 'New kit.' });
  const script = github.addRepository('acme/kit.js', { 'a.md': 'Script.', 'b.md': 'More.' });
  await start('success', LABEL);

  expect(sent(0)).toMatch(/Old kit\.[^]*New kit\.[^]*Script\.[^]*More\.[^]*New kit\.[^]*Own\./);
  expect(JSON.parse(github.read(`${OUT}/1-why-cats-purr/.icm.json`, 'icm/1/01-make')).repositories).toEqual([
    { path: 'repositories/api', url: 'https://github.example/acme/kit', ref: 'v1', commit: released },
    { path: 'repositories/kit', url: 'git@github.example:acme/kit.git', commit: kit.tip() },
    { path: 'deps/script', url: 'https://www.github.example/acme/kit.js.git/', commit: script.tip() },
    { path: 'deps/port', url: 'ssh://git@github.example:22/acme/kit', commit: kit.tip() },
  ]);
  expect(github.requests.filter(isOpening)).toHaveLength(4);
});

test.each([
  'https://github.example.example/acme/kit',
  'https://git.example/github.example/kit',
  'https://github.example/acme/..',
])('on GitHub, %s is refused and not asked for', async (url) => {
  const { github, start, problem } = await story({
    files: workspace(`deps: [{ name: kit, url: "${url}" }]`, ['deps/kit/a.md']),
  });
  await start('failure', LABEL);
  expect(problem()).toContain('is not a repository on');
  expect(github.requests.filter(isOpening)).toEqual([]);
});

test('in a terminal, git fetches a branch, a tag or a commit', async () => {
  const url = repositoryWith({ 'a.md': 'Old kit.' });
  const first = git(url, 'rev-parse', 'HEAD');
  git(url, 'tag', '-a', 'v1', '-m', 'One');
  writeFiles(url, { 'a.md': 'New kit.' });
  git(url, 'commit', '-qam', 'Two');
  const fetching = (deps) =>
    terminal(
      workspace(
        `deps: ${JSON.stringify(deps)}`,
        Object.keys(deps).map((name) => `deps/${name}/a.md`),
      ),
    );

  const { icm, sent, read } = await fetching({ tag: { url, ref: 'v1' }, commit: { url, ref: first }, branch: { url } });
  await icm('run', 'w', ...TOPIC);
  expect(sent(0)).toMatch(/Old kit\.[^]*Old kit\.[^]*New kit\./);
  const { repositories } = JSON.parse(read(`${OUT}/${RUN}/.icm.json`));
  expect(repositories.map(({ commit }) => commit)).toEqual([first, first, git(url, 'rev-parse', 'HEAD')]);

  const { stderr } = await (await fetching({ kit: { url, ref: 'absent' } })).attempt(['run', 'w', ...TOPIC]);
  expect(stderr).toContain('at `absent`, which `workspace.yaml` lists, cannot be fetched');
});

test('a preview fetches nothing, and does not call their files missing', async () => {
  const cwd = repositoryWith({
    [`${STAGE}/CONTEXT.md`]: contract({ inputs: ['deps/kit/a.md'] }),
    'w/workspace.yaml': 'deps: [{ url: nowhere/kit }]',
  });
  const { json } = await cli(['context', 'w', '--json'], { cwd });
  expect(json.stages[0].inputs).toContainEqual(expect.objectContaining({ path: 'deps/kit/a.md', status: 'pending' }));
  expect(json.stages[0].warnings).toEqual([]);
});
