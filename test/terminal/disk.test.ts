import { execFileSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { diskFiles } from '../../src/hosts/terminal/disk/disk-files.js';
import { rootOf } from '../../src/hosts/terminal/disk/find-root.js';
import { readText } from '../../src/files/files.js';
import { folderWith, writeFiles } from '../support/cli.js';

function repositoryBesideSecret() {
  const outer = folderWith({ 'secret.md': 'Secret', 'private/secret.md': 'Secret' });
  const root = join(outer, 'repository');
  writeFiles(root, {
    'docs/note.md': 'Note',
    '.git/config': 'Config',
    'module/.git': 'gitdir: elsewhere',
    'module/note.md': 'Theirs',
    'near.md': { symlink: 'docs/note.md' },
    manual: { symlink: 'docs' },
    'far.md': { symlink: '../secret.md' },
    'absolute.md': { symlink: join(outer, 'secret.md') },
    away: { symlink: '../private' },
    'twice.md': { symlink: 'away/secret.md' },
    'git.md': { symlink: '.git/config' },
    'loop.md': { symlink: 'loop.md' },
  });
  return root;
}

test.each([
  ['docs/note.md', 'Note'],
  ['near.md', 'Note'],
  ['manual/note.md', 'Note'],
  ['docs/Note.md', undefined],
  ['docs', undefined],
  ['../secret.md', undefined],
  ['docs/../../secret.md', undefined],
  ['far.md', undefined],
  ['absolute.md', undefined],
  ['away/secret.md', undefined],
  ['twice.md', undefined],
  ['.git/config', undefined],
  ['git.md', undefined],
  ['module/note.md', undefined],
  ['loop.md', undefined],
])('%s reads as %s', async (path, text) => {
  expect(await readText(diskFiles(repositoryBesideSecret()), path)).toBe(text);
});

test('a listing has no pipe, and none is given for a folder outside', async () => {
  const root = repositoryBesideSecret();
  execFileSync('mkfifo', [join(root, 'docs/pipe.md')]);
  const files = diskFiles(root);
  expect(await files.list('manual')).toEqual([{ name: 'note.md', kind: 'file', size: 4, executable: false }]);
  expect([await files.list('away'), await files.list('..'), await files.list('nowhere')]).toEqual([[], [], []]);
});

test('on macOS a name with an accent is listed as git spells it', async () => {
  const files = diskFiles(folderWith({ 'cafe\u0301/menu.md': '' }));
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  onTestFinished(() => platform.mockRestore());
  expect((await files.list('')).map(({ name }) => name)).toEqual(['caf\u00e9']);
});

test.each([
  ['git decides', ['a/.git/HEAD', 'a/b/LICENSE'], 'a/b/c', 'a'],
  ['a download has its licence', ['a/LICENSE'], 'a/b/c', 'a'],
  ['or its workspaces/', [], 'a/workspaces/c', 'a'],
  ['or, from a stage, its stages/', [], 'a/b/stages/01-c', 'a/b'],
  ['or the highest file for agents', ['a/AGENTS.md'], 'a/b/c', 'a'],
  ['else the folder is all there is', [], 'a/b/c', 'a/b/c'],
])('the root: %s', (_, paths, folder, root) => {
  const top = folderWith(Object.fromEntries([...paths, `${folder}/CLAUDE.md`].map((path) => [path, 'Text'])));
  expect(relative(top, rootOf(join(top, folder)))).toBe(root);
});
