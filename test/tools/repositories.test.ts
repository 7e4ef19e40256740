import { expect, test } from 'vitest';
import { openingOnce, repositoriesOf } from '../../src/context/mounted-repositories.js';
import { sourcesIn } from '../../src/workspace/manifest.js';
import { openRepository } from '../../src/hosts/github/store/other-repositories.js';
import { localRepositories } from '../../src/hosts/terminal/git/fetch-repository.js';
import { readText } from '../../src/files/files.js';
import { cli, git, repositoryWith, writeFiles } from '../support/cli.js';
import { memoryFiles } from '../support/memory-files.js';
import { contract, STAGE } from './setup.js';

const listed = (text) => sourcesIn(memoryFiles({ 'w/workspace.yaml': text }), 'w');

test.each([
  [
    '---\nrepositories:\n  - name: api\n    url: u\n    ref: v1\n',
    [{ path: 'w/repositories/api', url: 'u', ref: 'v1' }],
  ],
  ['deps:\n  kit: { url: u }\n', [{ path: 'w/deps/kit', url: 'u' }]],
  ['deps: [{ url: "git@host:acme/kit.git" }]', [{ path: 'w/deps/kit', url: 'git@host:acme/kit.git' }]],
  ['name: mine\ndeps: [pandoc, { name: here, path: ../here }]\nrepositories:\n', []],
  ['', []],
])('%j lists its repositories', async (text, expected) => expect(await listed(text)).toEqual(expected));

test.each([
  ['deps: [', 'is not valid YAML'],
  ['deps: [{ name: ../stages, url: u }]', '`name` cannot be used'],
  ['deps: [{ url: --help }]', '`url` cannot be used'],
  ['deps: [{ url: u, ref: 1.10 }]', '`ref` cannot be used'],
  ['deps: [{ url: a/kit }, { url: b/kit }]', '`deps/kit` twice'],
  ['deps: [{ url: "https://me:word@host/a/kit" }]', 'holds a password'],
])('%j is refused', (text, words) => expect(listed(text)).rejects.toThrow(words));

test('a repository is opened once, and only if it is looked into', async () => {
  const base = memoryFiles({ 'w/workspace.yaml': 'deps: [{ url: a }, { url: b }]', 'w/deps/own.md': '' });
  const opened = [];
  const open = openingOnce(
    async ({ url }) => (opened.push(url), { commit: 'c1', files: memoryFiles({ 'x.md': url }) }),
  );
  const { over, pins } = await repositoriesOf(base, 'w', open);
  expect((await over(base).list('w/deps')).map(({ name }) => name)).toEqual(['own.md', 'a', 'b']);
  expect([await readText(over(base), 'w/deps/b/x.md'), (await over(base).list('w/deps/b')).length]).toEqual(['b', 1]);
  expect([opened, pins()]).toEqual([['b'], [{ path: 'deps/b', url: 'b', commit: 'c1' }]]);
});

test.each([
  ['https://github.com/acme/kit', 'acme/kit'],
  ['https://www.github.com/acme/kit.js.git/', 'acme/kit.js'],
  ['git@github.com:acme/kit.git', 'acme/kit'],
  ['ssh://git@github.com:22/acme/kit', 'acme/kit'],
  ['https://github.com.example/acme/kit', undefined],
  ['https://git.example/github.com/kit', undefined],
  ['https://github.com/acme/..', undefined],
])('on GitHub, %s is %s', async (url, expected) => {
  const asked = [];
  const listCommits = async ({ owner, repo }) => (asked.push(`${owner}/${repo}`), { data: [] });
  const place = { client: { octokit: { repos: { listCommits } } }, links: { origin: 'https://github.com' } };
  await expect(openRepository(place, { url })).rejects.toThrow(expected ? 'is not there' : 'is not a repository on');
  expect(asked[0]).toBe(expected);
});

test('in a terminal, git fetches a branch, a tag or a commit', async () => {
  const url = repositoryWith({ 'a.md': 'Old' });
  const first = git(url, 'rev-parse', 'HEAD').trim();
  git(url, 'tag', '-a', 'v1', '-m', 'One');
  writeFiles(url, { 'a.md': 'New' });
  git(url, 'commit', '-qam', 'Two');
  const open = (ref) => localRepositories(url)({ path: 'deps/a', url, ref });
  for (const ref of ['v1', first]) {
    const { commit, files } = await open(ref);
    expect([commit, await readText(files, 'a.md')]).toEqual([first, 'Old']);
  }
  expect(await readText((await open(undefined)).files, 'a.md')).toBe('New');
  await expect(open('absent')).rejects.toThrow('at `absent`, which `workspace.yaml` lists, cannot be fetched');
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
