import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { textOf } from '../stand-ins/model/index.js';
import { git, repositoryWith, writeFiles } from '../support/cli.js';
import { flow, FLOW } from '../support/pipeline.js';
import { story } from '../support/story.js';
import { addSubmodule, submodule } from '../support/submodules.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';

const reading = (...paths) => ({ inputs: paths.map((path) => `\`../../${path}\``) });

/** `flow/shared` is a submodule, and `flow/shared/inner` is a submodule of that submodule. */
async function withShared(stages) {
  const inner = repositoryWith({ 'deep.md': 'From the inner one.\n' });
  const shared = repositoryWith({
    'rules/tone.md': 'Be kind.\n',
    'linked.md': 'Behind a link.\n',
    '.gitignore': 'private.md\n',
    ...Object.fromEntries(Object.entries(flow({ '01-a': {} })).map(([path, text]) => [`example/${path}`, text])),
  });
  addSubmodule(shared, inner, 'inner');
  const made = await terminal(flow(stages, { 'flow/alias': { symlink: 'shared' } }));
  addSubmodule(made.root, shared, 'flow/shared');
  return made;
}

test('files in submodules are sent as they stand in the checkout, but not those that git ignores', async () => {
  const all = reading('shared/rules/', 'shared/inner/deep.md', 'alias/linked.md');
  const { icm, root, worktree, sent, edit } = await withShared({ '01-a': all, '02-b': all, '03-c': all });
  writeFiles(root, { 'flow/shared/rules/private.md': 'Ignored.\n' });
  // The workspace inside the submodule is not this repository's, so there is only one to choose.
  const { json } = await icm('run', '.', ...TOPIC, '--json');
  for (const text of ['Be kind.', 'From the inner one.', 'Behind a link.']) expect(sent()).toContain(text);
  expect(sent()).not.toContain('Ignored.');
  expect(json.stages[0].warnings).toEqual([]);
  expect((await icm('context', 'flow', '1', '--prompt')).stdout).toContain('From the inner one.');

  await icm('next');
  writeFiles(root, { 'flow/shared/rules/tone.md': 'Be brisk.\n' });
  const stale = async () => (await icm('status', '--json')).json.runs[0].stages[0].stale;
  expect(await stale()).toEqual(['shared/rules/tone.md']);

  submodule(worktree, 'update', '--init');
  edit({ 'flow/shared/rules/tone.md': 'Be bold.\n' });
  await icm('revise', '--redo');
  expect(sent()).toContain('Be bold.');
  expect(sent()).toContain('From the inner one.');
  expect(git(root, 'diff', '--name-only', `trunk...icm/${RUN}`)).not.toContain('shared');

  rmSync(worktree, { recursive: true });
  expect(await stale()).not.toContain('shared/inner/deep.md');
});

test('a submodule that is newer than the run is read too, and so is a clone in the checkout', async () => {
  const { icm, root, sent } = await terminal(flow({ '01-a': {}, '02-b': reading('../lib/new/a.md', 'clone/b.md') }));
  await icm('run', 'flow', ...TOPIC);
  addSubmodule(root, repositoryWith({ 'a.md': 'Added later.\n' }), 'lib/new');
  git(root, 'clone', repositoryWith({ 'b.md': 'Only cloned.\n' }), 'flow/clone');
  await icm('next');
  expect(sent()).toMatch(/Added later\.[^]*Only cloned\./);
});

test.each([
  ['shared/rules/tone.md', '', 'flow/shared'],
  ['shared/rules/*.md', '', 'flow/shared'],
  ['alias/linked.md', '', 'flow/shared'],
  ['shared/inner/deep.md', 'flow/shared', 'flow/shared/inner'],
])('%s in a submodule that is not initialised names the cause and a cure that works', async (path, holder, empty) => {
  const { icm, root } = await withShared({ '01-a': reading(path) });
  submodule(join(root, holder), 'deinit', '--all', '--force');
  const warnings = async (...args) => (await icm(...args, '--dry-run', '--json')).json.stages[0].warnings;
  const cause = new RegExp(`the submodule \`${empty}\` is empty.*\`git submodule update --init --recursive\``);
  expect(await warnings('run', 'flow', ...TOPIC)).toEqual([expect.stringMatching(cause)]);

  submodule(root, 'update', '--init', '--recursive');
  expect(await warnings('revise', '--redo')).toEqual([]);
});

test('an output in a submodule is refused before paying, and the submodule stays what it is', async () => {
  const { attempt, root, model } = await withShared({ '01-a': { rest: '- `../../shared/list.md`\n' } });
  const { code, stderr } = await attempt(['run', 'flow', ...TOPIC]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('lies in the submodule `flow/shared`')]);
  expect(model.requests).toEqual([]);
  expect(git(root, 'log', '--all', '--format=%s', '--', 'flow/shared')).toBe('Add flow/shared');
});

test('on GitHub the submodule is named as the cause', async () => {
  const { start, pull, model } = await story({
    files: flow(
      { '01-a': reading('shared/tone.md') },
      {
        '.gitmodules': '[submodule "shared"]\n\tpath = flow/shared\n\turl = ../shared.git\n',
        'flow/shared': { submodule: '1'.repeat(40) },
      },
    ),
  });
  await start('success', FLOW);
  expect(pull().body).toMatch(/the submodule `flow\/shared` is empty.*`workspace.yaml`/);
  expect(textOf(model.requests[0])).toContain('submodule');
});
