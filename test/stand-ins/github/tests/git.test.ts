import { expect, test } from 'vitest';
import { refused, repo, start, workflow, WORKFLOW } from './setup.js';

const file = (path, content) => ({ path, mode: '100644', type: 'blob', content });
const deletion = (path) => ({ path, mode: '100644', type: 'blob', sha: null });

async function commit(api, entries, { keep = true } = {}) {
  const { data: branch } = await api.repos.getBranch({ ...repo, branch: 'main' });
  const base = keep ? branch.commit.commit.tree.sha : undefined;
  const { data: tree } = await api.git.createTree({ ...repo, base_tree: base, tree: entries });
  const { data } = await api.git.createCommit({
    ...repo,
    message: 'Work',
    tree: tree.sha,
    parents: [branch.commit.sha],
  });
  return data.sha;
}

test('git itself accepts and reads what the API commits', async () => {
  const { github, api } = await start({ 'old/only.md': 'Old', 'a.md': 'A', 'a-b': 'B' });
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, index) => index));
  const { data: blob } = await api.git.createBlob({ ...repo, content: bytes.toString('base64'), encoding: 'base64' });
  const binary = { path: 'a/b.bin', mode: '100644', sha: blob.sha };
  const sha = await commit(api, [file('a/猫 x.md', 'Purr'), binary, deletion('old/only.md')]);
  await api.git.createRef({ ...repo, ref: 'refs/heads/icm/1/a', sha });

  github.git('fsck', '--strict');
  expect(github.git('show', 'icm/1/a:a/猫 x.md')).toBe('Purr');
  expect(github.git('ls-tree', '--name-only', 'icm/1/a')).toBe('README.md\na-b\na.md\na\n');
  const { data } = await api.git.getBlob({ ...repo, file_sha: blob.sha });
  expect(Buffer.from(data.content, 'base64')).toEqual(bytes);
  expect((await api.git.getCommit({ ...repo, commit_sha: sha })).data.author.name).toBe('icm-app[bot]');
});

test('a tree without a base holds nothing else, and bad entries are refused', async () => {
  const { github, api } = await start();
  expect(github.paths(await commit(api, [file('a.md', 'A')], { keep: false }))).toEqual(['a.md']);
  await refused(commit(api, [deletion('absent.md')]), 422, 'BadObjectState');
  await refused(commit(api, [file('a/../b.md', 'B')]), 422, 'malformed path');
  await refused(commit(api, [{ path: 'a', mode: '100644', sha: '1'.repeat(40) }]), 422, 'not a valid blob');
});

test('a token cannot write workflows', async () => {
  const { api } = await start(workflow());
  await refused(commit(api, [file(WORKFLOW, 'on: push')]), 403, 'Resource not accessible by integration');
  await refused(commit(api, [deletion(WORKFLOW)]), 403);
});

test('trees list sizes, links and submodules, and are cut at the limit', async () => {
  const { github, api } = await start({ 'a/link': { symlink: '../README.md' }, lib: { submodule: '1'.repeat(40) } });
  const read = async (more) => (await api.git.getTree({ ...repo, tree_sha: 'main', ...more })).data;
  expect(
    (await read({ recursive: 'false' })).tree.map(({ path, mode, type, size }) => [path, mode, type, size]),
  ).toEqual([
    ['README.md', '100644', 'blob', 6],
    ['a', '040000', 'tree', undefined],
    ['a/link', '120000', 'blob', 12],
    ['lib', '160000', 'commit', undefined],
  ]);
  github.settings.treeLimit = 2;
  expect(await read({ recursive: '1' })).toMatchObject({ truncated: true, tree: { length: 2 } });
  expect(await read()).toMatchObject({ truncated: false, tree: { length: 3 } });
});

test('a ref is created once, and never inside or around another', async () => {
  const { github, api } = await start();
  const sha = await commit(api, [file('a.md', 'A')]);
  const create = (ref) => api.git.createRef({ ...repo, ref, sha });
  await create('refs/icm/lock/12');
  await refused(create('refs/icm/lock/12'), 422, 'Reference already exists');
  await refused(create('refs/icm/lock/12/b'), 422, 'Reference update failed');
  await refused(create('refs/icm/lock'), 422, 'Reference update failed');
  await refused(create('refs/heads/a b'), 422, 'not a valid ref name');
  expect((await api.git.listMatchingRefs({ ...repo, ref: 'icm/lock/1' })).data).toHaveLength(1);
  await refused(api.git.getRef({ ...repo, ref: 'icm/lock/1' }), 404);

  await api.git.deleteRef({ ...repo, ref: 'icm/lock/12' });
  await refused(api.git.deleteRef({ ...repo, ref: 'icm/lock/12' }), 422, 'Reference does not exist');
  await create('refs/icm/lock');
  expect(github.refs()).toEqual(['refs/heads/main', 'refs/icm/lock']);
});

test('a ref only fast-forwards, unless forced', async () => {
  const { api, maintainer } = await start();
  maintainer.commit('work', { 'a.md': 'Mine' });
  const sha = await commit(api, [file('a.md', 'Yours')]);
  await api.git.updateRef({ ...repo, ref: 'heads/main', sha });
  await refused(api.git.updateRef({ ...repo, ref: 'heads/work', sha }), 422, 'not a fast forward');
  await api.git.updateRef({ ...repo, ref: 'heads/work', sha, force: true });
  expect((await api.git.getRef({ ...repo, ref: 'heads/work' })).data.object.sha).toBe(sha);
});
