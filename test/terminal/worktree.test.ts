import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, git } from '../support/cli.js';
import { flow } from '../support/pipeline.js';
import { RUN, statuses, terminal, TOPIC } from '../support/terminal.js';

const FILES = flow({ '01-a': {}, '02-b': {} }, { 'app.js': 'one\n', 'docs/a.md': 'A\n' });
const OUTPUT = `flow/stages/01-a/output/${RUN}/a.md`;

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
