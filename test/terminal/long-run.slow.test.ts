// What a stage of `run --all` asks of git and the disk, and that what is kept from stage to stage hides nobody's edit.
import { mkdirSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { countBy, mapValues, once, pickBy } from 'es-toolkit';
import { describe, expect, test } from 'vitest';
import { folderWith, git, writeFiles } from '../support/cli.js';
import { callsOf, flow } from '../support/pipeline.js';
import { obedient } from '../support/story.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';

/** Loaded before the command, it counts what the command asks of the disk. */
const COUNTER = `const fs = require('node:fs');
let looks = 0;
for (const name of ['readdirSync', 'readFileSync', 'lstatSync', 'statSync', 'existsSync']) {
  const real = fs[name];
  fs[name] = (...args) => ((looks += Number(String(args[0]).includes('/flow'))), real(...args));
}
require('node:module').syncBuiltinESMExports();
process.on('exit', () => console.error('looks', looks));`;

const stagesOf = (length: number, each = {}) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`${at + 10}-s${at}`, each]));

async function countsOf(files, flags: string[]) {
  const { attempt } = await terminal(files);
  const folder = folderWith({ 'counter.cjs': COUNTER });
  const env = { GIT_TRACE: join(folder, 'trace'), NODE_OPTIONS: `--require ${join(folder, 'counter.cjs')}` };
  const { code, stderr } = await attempt(['run', ...TOPIC, '--all', ...flags], { env });
  expect(code, stderr).toBe(0);
  const calls = [...readFileSync(env.GIT_TRACE, 'utf8').matchAll(/built-in: git (\S+)/g)];
  return { ...countBy(calls, ([, name]) => name), disk: Number(/^looks (\d+)/m.exec(stderr)[1]) };
}

describe.runIf(process.platform === 'linux')('a further stage searches nothing, and reads as much in any run', () => {
  test.each([
    ['with a model', [], {}],
    ['in a dry run', ['--dry-run'], {}],
    ['with the repository open to it', ['--access', 'repository'], {}],
    ['where each stage writes a shared file', [], { rest: '- `../../log.md`\n' }],
  ])('%s', async (_, flags, each) => {
    const counts = [];
    for (const length of [3, 8, 13]) counts.push(await countsOf(flow(stagesOf(length, each)), flags));
    const [early, late] = [1, 2].map((at) =>
      pickBy(
        mapValues(counts[at], (count, name) => (count - (counts[at - 1][name] ?? 0)) / 5),
        Boolean,
      ),
    );
    expect(late).toEqual(early);
    expect(late).toMatchObject({ 'update-index': 1, commit: 1 });
    expect(Object.keys(late).filter((name) => ['status', 'ls-files', 'diff-tree'].includes(name))).toEqual([]);
  });
});

/** The last stage reads references. `act` happens while the model is at the one before, long after the last search. */
async function actingMidway(act, before?, layOut?) {
  const references = { 'flow/tone.md': 'Be warm.\n', 'flow/length.md': 'Be long.\n', 'rules/a.md': 'A.\n' };
  const inputs = ['`../../tone.md`', '`../../length.md`', '`../../../rules/`', '`../01-a/output/`', '`../../*/b.md`'];
  const stages = { '01-a': {}, '02-b': {}, '03-c': {}, '05-e': { inputs } };
  const told = await terminal(flow(stages, { ...references, '.gitignore': 'drafts/\n' }), (request) => {
    const [call] = callsOf({ requests: [request] });
    if (call === 'Perform 02-b') before?.(told);
    if (call === 'Perform 03-c') act(told);
    return obedient(request);
  });
  for (const folder of ['rules', 'flow']) mkdirSync(join(told.root, folder, 'drafts'));
  Object.assign(told, layOut?.(told));
  return { ...told, ended: await told.attempt(['run', ...TOPIC, '--all'], { cwd: told.root, env: told.env }) };
}

test('a commit in the checkout and an edit in the worktree reach a later stage', async () => {
  const { ended, sent } = await actingMidway(({ root, edit }) => {
    writeFiles(root, { 'flow/tone.md': 'Be cold.\n' });
    git(root, 'commit', '--all', '--message', 'Change the tone');
    edit({ 'flow/length.md': 'Be curt.\n' });
  });
  expect(ended.code, ended.stderr).toBe(0);
  expect(sent()).toMatch(/Be cold\.[^]*Be curt\./);
});

test('an edit of a record that was read before is noticed, also at the same length', async () => {
  const path = `flow/stages/01-a/output/${RUN}/.icm.json`;
  const { ended, model } = await actingMidway(({ read, edit }) => edit({ [path]: read(path).replace('{', '[') }));
  expect(ended.stderr).toContain('is damaged');
  expect(callsOf(model)).toEqual(['Perform 01-a', 'Perform 02-b', 'Perform 03-c']);
});

const NEWS = 'Mind the gap.\n';
const FIRST = `flow/stages/01-a/output/${RUN}`;

test.each([
  ['an uncommitted edit in the checkout', ({ root }) => writeFiles(root, { 'flow/tone.md': NEWS })],
  ['a new file outside the workspace', ({ root }) => writeFiles(root, { 'rules/more/b.md': NEWS })],
  ['an edit of an earlier result', ({ edit }) => edit({ [`${FIRST}/a.md`]: NEWS })],
  ['a file added to an earlier result', ({ edit }) => edit({ [`${FIRST}/notes.md`]: NEWS })],
  [
    'a file in a folder that was made during the run',
    ({ root }) => writeFiles(root, { 'rules/more/deep/b.md': NEWS }),
    ({ root }) => mkdirSync(join(root, 'rules/more/deep'), { recursive: true }),
  ],
  [
    'a file in a folder that took the place of another',
    ({ root }) => writeFiles(root, { 'rules/b.md': NEWS }),
    ({ root }) => {
      renameSync(join(root, 'rules'), join(folderWith(), 'rules'));
      writeFiles(root, { 'rules/a.md': 'A.\n' });
    },
  ],
])('%s reaches the next stage', async (_, act, before?) => {
  const { ended, sent, worktree } = await actingMidway(act, before);
  expect(ended.code, ended.stderr).toBe(0);
  expect(sent()).toContain(NEWS);
  expect(git(worktree, 'status', '--short', '--', FIRST)).toBe('');
});

test('so does a file in a folder that git ignored when the run began', async () => {
  const { sent } = await actingMidway(
    ({ root }) => writeFiles(root, { 'rules/drafts/b.md': NEWS }),
    ({ root }) => writeFiles(root, { '.gitignore': '' }),
  );
  expect(sent()).toContain(NEWS);
});

test('so does an edit in an ignored folder of which git has come to track a file', async () => {
  const { sent } = await actingMidway(
    ({ root }) => writeFiles(root, { 'flow/drafts/b.md': NEWS }),
    ({ root }) => {
      writeFiles(root, { 'flow/drafts/b.md': 'B.\n' });
      git(root, 'add', '--force', 'flow/drafts/b.md');
    },
  );
  expect(sent()).toContain(NEWS);
});

test('so does an edit in a checkout that lies within its bare repository', async () => {
  const { ended, sent } = await actingMidway(
    ({ root }) => writeFiles(root, { 'flow/tone.md': NEWS }),
    undefined,
    ({ root }) => {
      const bare = folderWith();
      git(root, 'clone', '--bare', '.', bare);
      git(bare, 'worktree', 'add', 'trunk', 'trunk');
      return { root: join(bare, 'trunk') };
    },
  );
  expect(ended.code, ended.stderr).toBe(0);
  expect(sent()).toContain(NEWS);
});

test('so does a file in a folder whose making was lost in a flood of notices', async () => {
  const { ended, sent } = await actingMidway(
    ({ root }) => writeFiles(root, { 'rules/more/b.md': NEWS }),
    ({ root }) => {
      for (let at = 0; at < 20_000; at++) utimesSync(join(root, at % 2 ? 'flow/tone.md' : 'rules/a.md'), at, at);
      mkdirSync(join(root, 'rules/more'));
    },
  );
  expect(ended.code, ended.stderr).toBe(0);
  expect(sent()).toContain(NEWS);
});

test('so does an edit where the system has no more watches to give', async () => {
  const scarce = `const fs = require('node:fs');
const real = fs.watch;
fs.watch = (folder, ...rest) => {
  if (folder.endsWith('/more')) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
  return real(folder, ...rest);
};
require('node:module').syncBuiltinESMExports();`;
  const { ended, sent } = await actingMidway(
    ({ root }) => writeFiles(root, { 'rules/more/b.md': NEWS }),
    ({ root }) => mkdirSync(join(root, 'rules/more')),
    () => ({ env: { NODE_OPTIONS: `--require ${join(folderWith({ 'scarce.cjs': scarce }), 'scarce.cjs')}` } }),
  );
  expect(ended.code, ended.stderr).toBe(0);
  expect(sent()).toContain(NEWS);
});

test('a stage that is added during the run is performed in its place', async () => {
  const { ended, model } = await actingMidway(({ root }) => writeFiles(root, flow({ '04-d': {} })));
  expect(ended.code, ended.stderr).toBe(0);
  expect(callsOf(model).slice(3)).toEqual(['Perform 04-d', 'Perform 05-e']);
});

test('a stage whose folder is deleted during the run is performed again', async () => {
  const { model } = await actingMidway(once(({ worktree }) => rmSync(join(worktree, FIRST), { recursive: true })));
  expect(callsOf(model).slice(2, 4)).toEqual(['Perform 03-c', 'Perform 01-a']);
});

test('nothing is committed to another branch that the worktree is switched to', async () => {
  const { ended, worktree } = await actingMidway(({ worktree }) => git(worktree, 'switch', '--create', 'mine'));
  expect(ended.stderr).toContain("is on `mine`, not on the run's branch");
  expect(git(worktree, 'rev-parse', 'mine')).toBe(git(worktree, 'rev-parse', `icm/${RUN}`));
});
