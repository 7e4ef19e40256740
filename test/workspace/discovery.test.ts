import { expect, test } from 'vitest';
import { chooseWorkspace, findWorkspaces } from '../../src/workspace/discovery.js';
import { memoryFiles } from '../support/memory-files.js';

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
