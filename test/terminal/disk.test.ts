// How the command reads a folder on disk: as git would show it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, folderWith, writeFiles } from '../support/cli.js';

const contractFor = (path) => `## Inputs\n\n- \`${path}\`\n\n## Outputs\n\n- \`output/a.md\`\n`;

/** Gives a stage to each path from the root, and says which files `context` then loads for each, and with what text. */
async function loadedFrom(root, paths, env = {}) {
  writeFiles(
    root,
    Object.fromEntries(paths.map((path, at) => [`stages/${at + 10}-a/CONTEXT.md`, contractFor(`../../${path}`)])),
  );
  const { json } = await cli(['context', '.', '--prompt', '--json'], { cwd: root, env });
  return json.stages.map(({ inputs, prompt }) => ({
    files: inputs.filter(({ layer, status }) => layer === 3 && status === 'loaded').map(({ path }) => path),
    text: prompt.match(/(?<=Text: )\w+/g)?.join(),
  }));
}

function repositoryBesideSecret() {
  const outer = folderWith({ 'secret.md': 'Text: Secret', 'private/secret.md': 'Text: Secret' });
  const root = join(outer, 'repository');
  writeFiles(root, {
    'docs/note.md': 'Text: Note',
    '.git/config': 'Text: Config',
    'module/.git': 'gitdir: elsewhere',
    'module/note.md': 'Text: Theirs',
    'near.md': { symlink: 'docs/note.md' },
    manual: { symlink: 'docs' },
    'far.md': { symlink: '../secret.md' },
    'absolute.md': { symlink: join(outer, 'secret.md') },
    away: { symlink: '../private' },
    'twice.md': { symlink: 'away/secret.md' },
    'git.md': { symlink: '.git/config' },
    'loop.md': { symlink: 'loop.md' },
  });
  execFileSync('mkfifo', [join(root, 'docs/pipe.md')]);
  return root;
}

test('links are followed within the repository, and nothing is read from outside it, from git or from a pipe', async () => {
  const found = [
    ['docs/note.md', 'docs/note.md'],
    ['near.md', 'near.md'],
    ['manual/note.md', 'manual/note.md'],
    // No file has that spelling, so the nearest is taken, under its own name.
    ['docs/Note.md', 'docs/note.md'],
    ['docs', 'docs/note.md'],
    ['manual/', 'manual/note.md'],
  ];
  const absent = [
    '../secret.md',
    'docs/../../secret.md',
    'far.md',
    'absolute.md',
    'away/secret.md',
    'twice.md',
    '.git/config',
    'git.md',
    'module/note.md',
    'loop.md',
    'docs/pipe.md',
    'away/',
    '../',
    'nowhere/',
  ];
  const paths = [...found.map(([path]) => path), ...absent];
  const loaded = await loadedFrom(repositoryBesideSecret(), paths);
  expect(Object.fromEntries(paths.map((path, at) => [path, loaded[at]]))).toEqual(
    Object.fromEntries([
      ...found.map(([path, file]) => [path, { files: [file], text: 'Note' }]),
      ...absent.map((path) => [path, { files: [], text: undefined }]),
    ]),
  );
});

test('on macOS a name with an accent is listed as git spells it', async () => {
  // This disk, unlike a Mac's, finds a file by one spelling only, so the file has both.
  const root = folderWith({ 'menus/cafe\u0301.md': 'Text: Menu', 'menus/caf\u00e9.md': 'Text: Menu' });
  const asMac = join(
    folderWith({ 'mac.cjs': "Object.defineProperty(process, 'platform', { value: 'darwin' });" }),
    'mac.cjs',
  );
  expect(await loadedFrom(root, ['menus/'], { NODE_OPTIONS: `--require ${asMac}` })).toEqual([
    { files: ['menus/caf\u00e9.md'], text: 'Menu' },
  ]);
});

test.each([
  ['git decides', ['a/.git/HEAD', 'a/b/LICENSE'], 'a/b/c', 'a/b/c', 'b/c/'],
  ['a download has its licence', ['a/LICENSE'], 'a/b/c', 'a/b/c', 'b/c/'],
  ['or its workspaces/', [], 'a/workspaces/c', 'a/workspaces/c', 'workspaces/c/'],
  ['or, from a stage, its stages/', [], 'a/b', 'a/b/stages/01-c', ''],
  ['or the highest file for agents', ['a/AGENTS.md'], 'a/b/c', 'a/b/c', 'b/c/'],
  ['else the folder is all there is', [], 'a/b/c', 'a/b/c', ''],
])('the root: %s', async (_, paths, workspace, folder, fromRoot) => {
  const top = folderWith({
    ...Object.fromEntries([...paths, `${folder}/CLAUDE.md`].map((path) => [path, 'Text'])),
    [`${workspace}/stages/01-c/CONTEXT.md`]: contractFor('references/missing.md'),
  });
  // An annotation gives its file's path from the root.
  const { stdout } = await cli(['lint', folder], { cwd: top, env: { GITHUB_ACTIONS: 'true' } });
  expect(stdout).toContain(`::error file=${fromRoot}stages/01-c/CONTEXT.md,`);
});
