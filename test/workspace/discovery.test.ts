import { expect, test } from 'vitest';
import { cli, repositoryWith } from '../support/cli.js';
import { contextOf, memoryFiles } from '../support/memory-files.js';
import { chooseWorkspace, findWorkspaces, isContract, routingOf, shortestName, stageNamed } from '../support/reader.js';
import { story } from '../support/story.js';

const find = (...folders) =>
  findWorkspaces(memoryFiles(Object.fromEntries(folders.map((folder) => [`${folder}/CONTEXT.md`, 'x']))), 'repo');

test('stages are in the order of their numbers, then their letters', async () => {
  const ids = ['00-capture', '00b-draft', '2_two', 'stage-03-three', '04', '05.five', '10-ten'];
  const [workspace] = await find(...ids.map((id) => `stages/${id}`), 'stages/notes');
  expect(workspace).toMatchObject({ name: 'repo', path: '' });
  expect(workspace.stages.map(({ id }) => id)).toEqual(ids);
});

test('nothing under an output/ or inside a stage is a workspace', async () => {
  const found = await find(
    'a/stages/01-x',
    'a/stages/01-x/references/01-example',
    'b/output/stages/01-x',
    '01-c',
    '01-c/stages/01-x',
  );
  expect(found.map(({ path }) => path).sort()).toEqual(['01-c', 'a']);
});

test('two workspaces of one name are told apart by the end of their paths', async () => {
  const found = await find('blog/01-x', 'team/blog/01-x', 'other/Deck/01-x');
  expect(chooseWorkspace(found, 'deck').path).toBe('other/Deck');
  expect(chooseWorkspace(found, 'team/blog').path).toBe('team/blog');
  expect(chooseWorkspace(found, '/blog').path).toBe('blog');
  expect(() => chooseWorkspace(found, 'blog')).toThrow(
    expect.objectContaining({ cure: expect.stringContaining('`icm:/blog`, `icm:team/blog`') }),
  );
  expect(() => chooseWorkspace(found, 'start')).toThrow('more than one');
});

test.each([
  [['.hidden/my flow/Stages/01-a'], { '.hidden/my flow': ['01-a'] }],
  [['w/step-2-b', 'w/Step 1', 'w/1.5-between'], { w: ['Step 1', '1.5-between', 'step-2-b'] }],
  [['w/01-a', 'w/01-b', 'w/2026-03-04-notes'], { w: ['01-a', '01-b'] }],
  [['01-w', '01-w/01-a'], { '': ['01-w'], '01-w': ['01-a'] }],
  [['w/stages/01-a', 'w/stages/01-a/01-part'], { w: ['01-a'] }],
])('%j holds %j', async (folders, expected) => {
  const found = await find(...folders);
  expect(Object.fromEntries(found.map(({ path, stages }) => [path, stages.map(({ id }) => id)]))).toEqual(expected);
});

test('no output/ is ever listed', async () => {
  const files = memoryFiles({ 'w/01-a/CONTEXT.md': 'x', 'w/01-a/output/1-x/a.md': 'x', 'w/output/1-x/a.md': 'x' });
  const listed = [];
  await findWorkspaces({ ...files, list: (folder) => (listed.push(folder), files.list(folder)) }, 'repo');
  expect(listed).toEqual(['', 'w', 'w/01-a']);
});

test('every workspace has a name that fits in a label', async () => {
  const long = 'a-folder-with-a-name-that-goes-on-and-on-and-on-and-on';
  const found = await find(`a/${long}/blog/01-x`, `b/${long}/blog/01-x`, `${long}/01-x`, 'c/Deck/01-x', 'c/deck/01-x');
  const names = found.map((workspace) => shortestName(found, workspace));
  expect(names.filter((name) => `icm:${name}`.length > 50)).toEqual([]);
  expect(names.map((name) => chooseWorkspace(found, name))).toEqual(found);
});

test.each([
  ['2', '02-draft'],
  ['02b', '02b_check'],
  ['DRAFT', '02-draft'],
  ['02-draft/', '02-draft'],
  ['3', undefined],
])('the stage %s is %s', async (name, id) => {
  const [workspace] = await find('02-draft', '02b_check', '03-a', '03-b');
  expect(stageNamed(workspace, name)?.id).toBe(id);
});

const filesAt = (...paths) => Object.fromEntries(paths.map((path) => [path, 'x']));

test.each([
  [['w/01-a/STEP.md', 'w/01-a/README.md'], 'w', 'w/01-a/STEP.md'],
  [['stages/01-a/README.md'], 'studio', 'stages/01-a/README.md'],
  [['w/01-a/指示.md'], 'start', 'w/01-a/指示.md'],
  [['v/01-a/CONTEXT.md', 'w/01-a/README.md'], 'w', 'w/01-a/README.md'],
  [['v/01-a/CONTEXT.md', 'w/01-a/CONTEXTO.md'], 'other', undefined],
  [['v/01-a/CONTEXT.md', 'u/01-a/CONTEXT.md', 'w/01-a/CONTEXTO.md'], 'start', undefined],
  [['w/01-a/a.md', 'w/01-a/b.md', 'w/CONTEXTO.md'], 'w', undefined],
])('among %j, the refusal of the label %s names the file %s', async (paths, name, named) => {
  const { github, start } = await story({ files: filesAt(...paths) });
  await start('failure', { labels: [`icm:${name}`] });
  const refusal = github.issue(1).comments.at(-1).body;
  expect(refusal).toMatch(/no workspace|more than one workspace/);
  expect(/`([^`]+)` does not count/.exec(refusal)?.[1]).toBe(named);
  expect(refusal.includes('rename it to `CONTEXT.md`')).toBe(named !== undefined);
});

test('a routing file is known in any letter case', async () => {
  const routing = await routingOf(memoryFiles(filesAt('w/Context.md')), { path: 'w' });
  expect([routing, isContract(routing), isContract('w/MY-CONTEXT.md')]).toEqual(['w/Context.md', true, false]);
});

test('a folder with no workspace is told only of the misnamed contracts in it', async () => {
  const cwd = repositoryWith(filesAt('v/01-a/README.md', 'w/01-a/notes.md', 'x/a.md'));
  const [near, bare] = await Promise.all(
    ['w', 'x'].map(async (folder) => (await cli(['lint', folder], { cwd })).stderr),
  );
  expect(near).toContain('There is no workspace in `w`. `w/01-a/notes.md` does not count');
  expect(bare).toContain('There is no workspace in `x`.');
  expect(bare).not.toMatch(/does not count|rename/);
});

test('the warning of a stage without a contract names the file that may be meant', async () => {
  const files = filesAt('01-a/CONTEXT.md', '02-b/CONTEXTO.md', '03-c/a.png');
  expect((await contextOf(files, '01-a')).findings).toMatchObject([
    { file: '02-b', cure: expect.stringContaining('If `CONTEXTO.md` is its contract, rename that file') },
    { file: '03-c', cure: expect.stringMatching(/^Add one/) },
  ]);
});
