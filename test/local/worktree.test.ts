import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, git, writeFiles } from '../support/cli.js';
import { flow } from '../support/pipeline.js';
import { RUN, statuses, terminal, TOPIC } from '../support/terminal.js';

const FILES = flow({ '01-a': {}, '02-b': {} }, { 'app.js': 'one\n', 'docs/a.md': 'A\n' });
const OUTPUT = `flow/stages/01-a/output/${RUN}/a.md`;
const has = (program) => spawnSync(program, ['--version']).status === 0;

/** A run with an edit in its worktree, after the repository has been moved. */
async function moved(before = () => undefined) {
  const made = await terminal(FILES);
  before(made.root);
  await made.icm('run', 'flow', ...TOPIC);
  made.edit({ [OUTPUT]: 'Mine.\n' });
  const cwd = join(folderWith(), 'moved');
  renameSync(made.root, cwd);
  return { ...made, cwd };
}

test.each([
  ['from the checkout', '', () => undefined],
  ['from the worktree', `.icm-runs/${RUN}`, () => undefined],
  ['in a sparse checkout', '', (root) => git(root, 'sparse-checkout', 'set', 'flow')],
])('a worktree that git has pruned is repaired with its edits, %s', async (_, folder, before) => {
  const { attempt, sent, cwd } = await moved(before);
  git(cwd, 'worktree', 'prune');
  expect(statuses((await attempt(['next', '--json'], { cwd: join(cwd, folder) })).json)).toEqual(['done', 'done']);
  expect(sent()).toContain('Mine.');
  expect(git(cwd, 'show', '--format=', '--name-only', `icm/${RUN}~`)).toBe(OUTPUT);
  expect(git(join(cwd, '.icm-runs', RUN), 'status', '--porcelain')).toBe('');
  expect(git(cwd, 'worktree', 'prune', '--dry-run', '--verbose')).toBe('');
});

test('clean repairs a pruned worktree too, to commit its edits', async () => {
  const { attempt, cwd } = await moved();
  git(cwd, 'worktree', 'prune');
  const [{ action, why }] = (await attempt(['clean', RUN, '--json'], { cwd })).json.runs;
  expect([action, git(cwd, 'show', `${why.split(' ').at(-1)}:${OUTPUT}`)]).toEqual(['removed', 'Mine.']);
});

test('a deleted worktree comes back with what was staged in it, and a moved one is asked for', async () => {
  const { icm, attempt, root, worktree, edit, sent } = await terminal(FILES);
  await icm('run', 'flow', ...TOPIC);
  edit({ [OUTPUT]: 'Staged.\n' });
  git(worktree, 'add', OUTPUT);
  const away = join(folderWith(), 'away');
  git(root, 'worktree', 'move', worktree, away);
  expect(await attempt(['next'])).toMatchObject({ code: 1, stderr: expect.stringContaining('`git worktree move`') });
  git(root, 'worktree', 'move', away, worktree);
  rmSync(worktree, { recursive: true });
  await icm('next');
  expect(sent()).toContain('Staged.');
  expect(git(worktree, 'status', '--porcelain')).toBe('');
});

test('runs of one topic that start at the same moment get an id each', async () => {
  const { icm } = await terminal(FILES);
  const starts = [['--new'], ['--new'], ['--brief', 'Short.'], ['--brief', 'Long.']];
  const runs = await Promise.all(starts.map((more) => icm('run', 'flow', ...TOPIC, ...more, '--dry-run', '--json')));
  expect(runs.map(({ json }) => json.run).sort()).toEqual([RUN, `${RUN}-2`, `${RUN}-3`, `${RUN}-4`]);
});

const crypt = (cwd, ...args) => execFileSync('git-crypt', args, { cwd, stdio: 'pipe' });

/** A filter that needs nothing installed, and keeps its key where git-crypt does: in the worktree's git folder. */
function rot13(root) {
  writeFiles(root, { '.git/cipher/key': 'n-za-m' });
  const command = 'key=$(cat "$(git rev-parse --git-dir)/cipher/key") && tr a-z "$key"';
  for (const [name, value] of Object.entries({ clean: command, smudge: command, required: 'true' }))
    git(root, 'config', `filter.cipher.${name}`, value);
}

/** The filter applies to a file outside the workspace, to an input and to the outputs. */
async function filtered(name, install) {
  const made = await terminal(flow({ '01-a': { inputs: ['`../../key.secret`'] }, '02-b': {} }));
  install(made.root);
  writeFiles(made.root, {
    '.gitattributes': `*.secret filter=${name}\n**/output/** filter=${name}\n`,
    'outside.secret': 'Far away.\n',
    'flow/key.secret': 'Open sesame.\n',
  });
  git(made.root, 'add', '--all');
  git(made.root, 'commit', '--message', 'Add secrets');
  return made;
}

test.for([
  ['cipher', 'git', rot13],
  ['git-crypt', 'git-crypt', (root) => crypt(root, 'init')],
  ['lfs', 'git-lfs', (root) => git(root, 'lfs', 'install', '--local', '--skip-repo')],
])('a run reads and commits through the filter %s', async ([name, program, install], { skip }) => {
  skip(!has(program));
  const { icm, root, worktree, sent, edit, read } = await filtered(name, install);
  await icm('run', 'flow', ...TOPIC);
  expect(sent()).toContain('Open sesame.');
  edit({ [OUTPUT]: 'Written by hand.\n' });
  await icm('next');
  // Giving up a redo puts back the accepted file from its commit.
  await icm('revise', '--redo', '1');
  await icm('next', '--skip');
  expect(read(OUTPUT)).toBe('Written by hand.\n');
  expect(git(root, 'log', '--patch', '--text', `icm/${RUN}`)).not.toContain('Written by hand.');

  rmSync(worktree, { recursive: true });
  await icm('next', '--all');
  git(root, 'merge', `icm/${RUN}`);
  expect(readFileSync(join(root, OUTPUT), 'utf8')).toBe('Written by hand.\n');
  expect((await icm('clean', '--json')).json.runs).toEqual([{ run: RUN, action: 'removed', why: 'merged' }]);
  expect(git(root, 'cat-file', '--filters', 'HEAD:outside.secret')).toBe('Far away.');
});

test('nothing is committed in the clear after the filter is switched off', async () => {
  const { icm, attempt, root, edit } = await filtered('cipher', rot13);
  await icm('run', 'flow', ...TOPIC);
  edit({ [OUTPUT]: 'Written by hand.\n' });
  const tip = git(root, 'rev-parse', `icm/${RUN}`);
  git(root, 'config', '--remove-section', 'filter.cipher');
  expect(await attempt(['next'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('`cipher` was switched off'),
  });
  expect((await attempt(['clean', RUN])).code).toBe(1);
  expect(git(root, 'rev-parse', `icm/${RUN}`)).toBe(tip);
  rot13(root);
  expect(statuses((await icm('next', '--json')).json)).toEqual(['done', 'done']);
});

test('a filter that fails says why, and leaves no run behind', async () => {
  const { attempt, root } = await filtered('cipher', rot13);
  git(root, 'config', 'filter.cipher.smudge', 'echo The key is wrong >&2; false');
  expect(await attempt(['run', 'flow', ...TOPIC])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('The key is wrong'),
  });
  expect([git(root, 'branch'), git(root, 'worktree', 'list').split('\n').length]).toEqual(['* trunk', 1]);
});
