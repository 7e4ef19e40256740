// The runner commits no file like `.env` that a person has written.
import { join } from 'node:path';
import { readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { API, changing, raising, WEB } from '../repositories/support.js';
import { git, repositoryWith, writeFiles } from '../support/cli.js';
import { flow } from '../support/pipeline.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';

const FOLDER = `flow/stages/01-a/output/${RUN}`;
const KEY = 'KEY=hunter2\n';
const historyOf = (folder) => git(folder, 'log', '--all', '--patch');

test('new, staged or changed, such a file stays on disk and in no commit, and the person is told', async () => {
  const files = flow({ '01-a': {}, '02-b': {} }, { 'known.env': 'KEY=\n', 'old.env': '', '.gitignore': 'output/\n' });
  const { icm, attempt, root, worktree, edit, read } = await terminal(files);
  expect((await icm('run', 'flow', ...TOPIC)).stderr).not.toContain('Not committed');
  const secrets = ['.env', 'app/.env.production', 'known.env', `${FOLDER}/prod.env`];
  edit({ ...Object.fromEntries(secrets.map((path) => [path, KEY])), '.env.example': 'KEY=\n' });
  git(worktree, 'add', 'app');
  rmSync(join(worktree, 'old.env'));

  for (const args of [['revise', '--redo'], ['next'], ['next']]) {
    const { stderr } = await icm(...args);
    expect(stderr.match(/Not committed, as files like `.env` hold secrets/g)).toHaveLength(1);
    for (const path of secrets)
      expect([stderr, read(path)]).toEqual([expect.stringContaining(`${RUN}/${path}\``), KEY]);
  }
  expect(historyOf(root)).not.toContain('hunter2');
  expect(git(root, 'ls-tree', '--name-only', `icm/${RUN}`).match(/.*env.*/g)).toEqual(['.env.example', 'known.env']);

  const { code, stdout } = await attempt(['clean', RUN]);
  expect([code, stdout, read('.env')]).toEqual([1, expect.stringMatching(/kept +Not committed: `.env`/), KEY]);
});

test('nor is one committed that was staged and then deleted', async () => {
  const { icm, root, worktree, edit } = await terminal(flow({ '01-a': {} }, { 'known.env': 'KEY=\n' }));
  await icm('run', 'flow', ...TOPIC);
  edit({ '.env': KEY, 'known.env': KEY });
  git(worktree, 'add', '--all');
  for (const path of ['.env', 'known.env']) rmSync(join(worktree, path));
  await icm('next');
  expect(historyOf(root)).not.toContain('hunter2');
  expect(git(root, 'ls-tree', '--name-only', `icm/${RUN}`)).not.toContain('env');
});

test("what a person has filled in outlasts the stage's writing that file again", async () => {
  const { icm, attempt, root, worktree, edit, read } = await terminal(
    flow({ '01-a': { rest: '- `output/app.env`\n' } }),
  );
  await icm('run', 'flow', ...TOPIC);
  expect(read(`${FOLDER}/app.env`)).toBeDefined();
  edit({ [`${FOLDER}/app.env`]: KEY });
  expect((await attempt(['clean', RUN])).code).toBe(1);
  const { stderr } = await icm('revise', '--redo');
  const kept = readdirSync(worktree).filter((name) => name.startsWith('app.env'));
  expect([kept.length, read(`${FOLDER}/app.env`)]).toEqual([1, expect.stringContaining("The model's")]);
  expect(stderr).toContain(`${RUN}/${kept[0]}\``);
  await icm('next');
  expect([historyOf(root).includes('hunter2'), read(kept[0])]).toEqual([false, KEY]);
});

test("nor is one committed in another repository's worktree", async () => {
  const urls = { api: repositoryWith(API), web: repositoryWith(WEB) };
  const { icm, worktree } = await terminal(changing(urls), raising);
  await icm('run', 'flow', ...TOPIC, '--access', 'repository');
  const api = join(`${worktree}.repositories`, 'api');
  writeFiles(api, { '.env': KEY, 'mine.js': 'Mine.\n' });
  expect((await icm('next')).stderr).toMatch(/Not committed.*repositories\/api\/\.env`/);
  expect(historyOf(api)).toContain('Mine.');
  expect(historyOf(api)).not.toContain('hunter2');
});

test("as a source it is refused, and of a source's folder it is left out", async () => {
  const { icm, attempt, root, model } = await terminal(flow({ '01-a': {} }));
  writeFiles(root, { 'notes/a.md': 'A\n', 'notes/prod.env': KEY });
  const { code, stderr } = await attempt(['run', 'flow', ...TOPIC, '--source', 'notes/prod.env']);
  expect([code, stderr, model.requests]).toEqual([1, expect.stringMatching(/hold secrets[^]*Give a copy/), []]);
  expect((await icm('run', 'flow', ...TOPIC, '--source', 'notes')).stderr).toContain('`notes/prod.env` is left out');
  expect(historyOf(root)).not.toContain('hunter2');
});
