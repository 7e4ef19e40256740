import { expect, test } from 'vitest';
import { contextOf, memoryFiles } from '../support/memory-files.js';
import { called, chooseWorkspace, contractOf, findWorkspaces, shortestName } from '../support/reader.js';

const CONTRACT = '# Stage\n\n## Inputs\n\n- User: the topic\n\n## Outputs\n\n- `output/card.md`\n';
const PROSE = '# Page\n\nSome words.\n';
const MODULE = '# Network\n\n## Inputs\n\n- region\n\n## Outputs\n\n- subnet_id\n';
const LESSON = '# Lesson\n\n## Steps\n\n1. Open it.\n\n## Expected output\n\nA greeting.\n';

const all = (text, ...paths) => Object.fromEntries(paths.map((path) => [path, text]));
const contractsIn = async (contents, sought = undefined) =>
  (await findWorkspaces(memoryFiles(contents), 'repo', sought)).flatMap(({ stages }) => stages.map(contractOf));

test.each([
  [all(PROSE, 'stages/01-a/STEP.md', 'stages/02-b/STEP.md'), all(PROSE, 'stages/01-a/README.md')],
  [all(PROSE, 'w/01-a/CONTEXTO.md', 'w/02-b/Kontext.md'), all(PROSE, 'w/01-a/notes.md', 'w/03-c/logo.png')],
  [all(PROSE, 'w/01-a/instructions.md', 'w/02-b/prompt.md'), all('', 'w/01-a/output/.gitkeep')],
  [all(CONTRACT, 'w/01-a/README.md', 'w/02-b/README.md'), all(PROSE, 'w/01-a/notes.md')],
  [all(CONTRACT, 'w/01-idea/idea.md', 'w/02-plan/plan.md'), all(PROSE, 'w/01-idea/README.md', 'w/09-old/list.md')],
  [all(CONTRACT, 'stages/01-a/STEP.md', 'stages/02-b/README.md'), all(PROSE, 'stages/03-c/notes.md')],
  [{ 'w/01-a/CLAUDE.md': CONTRACT, 'w/02-b/CLAUDE.md': PROSE }, {}],
  [all(PROSE, 'stages/01-a/STEP.md'), all(PROSE, 'stages/01-a/01-part/CONTEXTO.md', '01-docs/STEP.md')],
  [all(PROSE, 'stages/01-a/CONTEXT.md'), all(CONTRACT, 'stages/02-b/README.md', 'stages/03-c/STEP.md')],
])('the contracts are %j, and not %j', async (contracts, others) => {
  expect(await contractsIn({ ...contracts, ...others })).toEqual(Object.keys(contracts));
});

test.each([
  all(PROSE, 'docs/01-start/README.md', 'docs/02-usage/README.md'),
  all(PROSE, 'docs/stages/01-egg/index.md', 'docs/stages/02-larva/index.md'),
  all(MODULE, 'infra/stages/01-network/README.md', 'infra/stages/02-cluster/README.md'),
  all(LESSON, 'course/01-hello/instructions.md', 'course/02-loops/instructions.md'),
  all(CONTRACT, 'w/01-a/one.md', 'w/01-a/other.md'),
  { ...all(PROSE, 'book/01/README.md', 'book/02/README.md'), 'book/03/README.md': CONTRACT },
])('%j is no workspace', async (contents) => {
  expect(await contractsIn(contents, () => true)).toEqual([]);
});

test('beside a workspace, no file is read for a folder that nobody asks for', async () => {
  const files = memoryFiles(all(CONTRACT, 'essay/01-a/CONTEXT.md', 'cards/01-a/README.md', 'docs/01-a/README.md'));
  const read = [];
  const watched = { ...files, read: (path) => (read.push(path), files.read(path)) };
  const paths = async (name) => (await findWorkspaces(watched, 'repo', called(name))).map(({ path }) => path);
  expect([await paths('essay'), await paths('start'), read]).toEqual([['essay'], ['essay'], []]);
  expect([await paths('cards'), [...new Set(read)]]).toEqual([['essay', 'cards'], ['cards/01-a/README.md']]);
});

test.each([
  ['01-post/kinds/card/01-a', '01-post/kinds/card'],
  ['01-post/card/stages/01-a', '01-post/card'],
  ['stages/01-post/card/01-a', 'stages/01-post/card'],
  ['01-post/templates/card/01-a', '01-post/templates/card'],
])('the stage %s, inside another stage, is of the workspace %s', async (stage, path) => {
  const outer = /.*01-post/.exec(stage)[0];
  const files = memoryFiles(all(PROSE, `${outer}/CONTEXT.md`, `${stage}/CONTEXT.md`));
  const found = await findWorkspaces(files, 'repo', called('card'));
  expect(chooseWorkspace(found, 'card')).toMatchObject({ path, stages: [{ path: stage }] });
  expect(chooseWorkspace(found, 'start')).toMatchObject({ path: '', stages: [{ path: outer }] });
});

test('a secondary workspace takes no label from another, and has one of its own', async () => {
  const stages = ['team/blog/01-a/CONTEXT.md', 'blog/stages/01-a/STEP.md', 'start/stages/01-a/STEP.md'];
  const found = await findWorkspaces(memoryFiles(all(PROSE, ...stages)), 'repo');
  const names = found.map((workspace) => shortestName(found, workspace));
  expect(names).toEqual(['blog', '/blog', '/start']);
  expect(names.map((name) => chooseWorkspace(found, name))).toEqual(found);
  expect(chooseWorkspace(found, 'start').path).toBe('team/blog');
});

test('a folder without a contract is told the name that the others have', async () => {
  const files = all(PROSE, 'stages/01-a/STEP.md', 'stages/02-b/logo.png');
  expect((await contextOf(files, 'stages/01-a')).findings).toMatchObject([
    { message: 'The run skips `02-b`, which has no `STEP.md`.' },
  ]);
});
