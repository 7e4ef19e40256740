import { existsSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, git, repositoryWith, writeFiles } from '../support/cli.js';
import { flow } from '../support/pipeline.js';
import { addSubmodule, submodule } from '../support/submodules.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';

const FILES = flow(
  { '01-a': {} },
  { 'app.js': 'one\n', 'docs/a.md': 'A\n', '.gitignore': 'scratch/\n*.env\noutput/\n' },
);
const MINE = 'Mine.\n';
const folderOf = (id) => `flow/stages/01-a/output/${id}`;
const gitFolder = (cwd) => git(cwd, 'rev-parse', '--absolute-git-dir');

const put = (path) => (cwd) => writeFiles(cwd, { [path]: MINE });
const running =
  (...args) =>
  (cwd) =>
    git(cwd, ...args);
const failing =
  (...args) =>
  (cwd) =>
    expect(() => git(cwd, ...args)).toThrow();
const inside =
  (folder, ...steps) =>
  (cwd) =>
    steps.forEach((step) => step(join(cwd, folder)));
const commit = running('commit', '--all', '--message', 'Mine');
const detach = running('switch', '--detach');
const deleted = (cwd) => rmSync(cwd, { recursive: true });
const initialised = (cwd) => submodule(cwd, 'update', '--init', '--recursive');
const stagedOnly = [put('app.js'), running('add', 'app.js'), (cwd) => writeFiles(cwd, { 'app.js': 'one\n' })];

/** Makes a finished and merged run for each state, and brings that run's worktree into the state. */
async function mergedRuns({ icm, root }, states) {
  const ids = Object.keys(states).map((name) => `local-${name}`);
  await Promise.all(Object.keys(states).map((name) => icm('run', 'flow', '--topic', name, '--all', '--dry-run')));
  git(root, 'merge', '--no-edit', ...ids.map((id) => `icm/${id}`));
  for (const [name, [, ...steps]] of Object.entries(states)) for (const step of steps) step(worktreeOf(root, name));
}

const worktreeOf = (root, name) => join(root, '.icm-runs', `local-${name}`);
const byName = ({ json }) => Object.fromEntries(json.runs.map(({ run, ...outcome }) => [run.slice(6), outcome]));

/** Each state begins with what `clean` must say as its reason for keeping the run, or with null if the run may go. */
async function expectCleaned(made, states) {
  const { icm, root } = made;
  await mergedRuns(made, states);
  const rehearsed = byName(await icm('clean', '--dry-run', '--json'));
  const cleaned = byName(await icm('clean', '--json'));
  expect(rehearsed).toEqual(cleaned);
  const outcome = (why) =>
    why === null ? { action: 'removed', why: 'merged' } : { action: 'kept', why: expect.stringContaining(why) };
  expect(cleaned).toEqual(Object.fromEntries(Object.entries(states).map(([name, [why]]) => [name, outcome(why)])));
  const kept = Object.keys(states)
    .filter((name) => states[name][0] !== null)
    .map((name) => `local-${name}`)
    .sort();
  expect(git(root, 'branch', '--format=%(refname:lstrip=3)', '--list', 'icm/*').split('\n')).toEqual(kept);
  expect(readdirSync(join(root, '.git/worktrees')).sort()).toEqual(kept);
}

test('clean keeps and names every file that no commit gives back', async () => {
  const made = await terminal({
    ...FILES,
    '.worktreeinclude': 'wanted.env\n',
    '.gitattributes': 'app.js filter=strip\n*.md eol=crlf\n',
  });
  const { root } = made;
  writeFiles(root, { 'wanted.env': 'A=1\n' });
  git(root, 'config', 'filter.strip.clean', 'grep -v Mine');
  const many = Object.fromEntries([...'abcdefgh'].map((name) => [`scratch/modules/${name}/index.js`, name]));
  const linkedFromCheckout = (cwd) => symlinkSync(join(cwd, 'docs/scratch'), join(root, 'docs/scratch'));
  await expectCleaned(made, {
    ignored: ['`scratch/notes.md`', put('scratch/notes.md')],
    crowded: ['`my.env`, 8 files in `scratch/modules/`', put('my.env'), (cwd) => writeFiles(cwd, many)],
    secret: [`${folderOf('local-secret')}/.env`, put(`${folderOf('local-secret')}/.env`)],
    backup: ['`docs/a.md~`', put('docs/a.md~')],
    nested: ['`scratch/own/`', running('init', 'scratch/own')],
    assumed: ['`docs/a.md`', running('update-index', '--assume-unchanged', 'docs/a.md'), put('docs/a.md')],
    skipped: ['`docs/a.md`', running('update-index', '--skip-worktree', 'docs/a.md'), put('docs/a.md')],
    stripped: ['`app.js`', (cwd) => writeFiles(cwd, { 'app.js': `one\n${MINE}` }), running('add', 'app.js')],
    included: ['`wanted.env`', put('wanted.env')],
    linked: ['`docs/scratch/notes.md`', put('docs/scratch/notes.md'), linkedFromCheckout],
    untouched: [null, put('docs/.DS_Store'), () => writeFiles(root, { 'wanted.env': 'A=2\n' })],
    sparse: [null, running('sparse-checkout', 'set', 'flow')],
  });
  expect(readFileSync(join(worktreeOf(root, 'ignored'), 'scratch/notes.md'), 'utf8')).toBe(MINE);
});

test('clean keeps a worktree for which git alone holds something', async () => {
  const made = await terminal(FILES);
  const { root } = made;
  git(root, 'switch', '--create', 'side');
  writeFiles(root, { 'app.js': 'side\n' });
  commit(root);
  git(root, 'switch', 'trunk');
  const away = join(folderWith(), 'away');
  await expectCleaned(made, {
    staged: ['`app.js`', ...stagedOnly],
    detached: ['on no branch', detach, put('app.js'), commit],
    left: ['git branch NAME', detach, put('app.js'), commit, running('switch', '-')],
    merging: ['A merge is in progress', running('merge', '--no-commit', '--no-ff', '--strategy=ours', 'side')],
    rebasing: ['A rebase is in progress', failing('rebase', '--exec', 'false', 'HEAD~')],
    locked: ['git worktree unlock', running('worktree', 'lock', '.')],
    moved: [`checked out in \`${away}\``, running('worktree', 'move', '.', away)],
    unlinked: ['no longer a git worktree', (cwd) => rmSync(join(cwd, '.git'))],
    'deleted-staged': ['`app.js`', ...stagedOnly, deleted],
    'deleted-detached': ['git branch NAME', detach, put('app.js'), commit, deleted],
    stashed: [null, put('app.js'), running('stash')],
  });
  expect(git(root, 'show', 'stash:app.js')).toBe('Mine.');
});

test('clean keeps work in a submodule, at any depth', async () => {
  const made = await terminal(FILES);
  const library = repositoryWith({ 'a.md': 'A\n', '.gitignore': '*.log\n' });
  addSubmodule(library, repositoryWith({ 'b.md': 'B\n' }), 'inner');
  addSubmodule(made.root, library, 'lib');
  const committed = [initialised, inside('lib', put('a.md'), commit)];
  const unpushed = 'The submodule `lib` in its worktree has the commit';
  await expectCleaned(made, {
    edited: ['`lib/inner/b.md`, `lib/notes.log`', initialised, put('lib/inner/b.md'), put('lib/notes.log')],
    dropped: ['`lib/notes.md`', put('lib/notes.md')],
    committed: [unpushed, ...committed],
    updated: [unpushed, ...committed, initialised],
    deleted: [unpushed, ...committed, deleted],
    stashed: ['The submodule `lib/inner`', initialised, inside('lib/inner', put('b.md'), running('stash'))],
    pushed: [null, ...committed, inside('lib', running('push', 'origin', 'HEAD:refs/heads/mine'))],
  });
});

test('a named run goes only once all of it is in the commits that clean prints', async () => {
  const made = await terminal(FILES);
  const { attempt, root } = made;
  const output = (name) => `${folderOf(`local-${name}`)}/a.md`;
  const beside = `${folderOf('')}beside.md`;
  const states = {
    jammed: [/index\.lock.*File exists/, put(output('jammed')), (cwd) => put('index.lock')(gitFolder(cwd))],
    ignored: [/`scratch\/notes.md`/, put(output('ignored')), put('scratch/notes.md')],
    edited: [null, put(output('edited')), put(beside), ...stagedOnly],
    left: [null, detach, put('app.js'), commit, running('switch', '-')],
  };
  await mergedRuns(made, states);
  const rehearsed = await attempt(['clean', ...Object.keys(states), '--dry-run', '--json']);
  const cleaned = await attempt(['clean', ...Object.keys(states), '--json']);
  for (const ended of [rehearsed, cleaned]) {
    expect(ended.code).toBe(1);
    for (const [name, [why]] of Object.entries(states))
      expect(byName(ended)[name]).toMatchObject(
        why ? { action: 'kept', why: expect.stringMatching(why) } : { action: 'removed' },
      );
  }
  for (const name of ['jammed', 'ignored'])
    expect(readFileSync(join(worktreeOf(root, name), output(name)), 'utf8')).toBe(MINE);
  const [[last], [stray]] = ['edited', 'left'].map((name) => byName(cleaned)[name].why.match(/\b[\da-f]{12}\b/g));
  for (const file of [`${last}:${output('edited')}`, `${last}:${beside}`, `${last}~:app.js`, `${stray}:app.js`])
    expect(git(root, 'show', file)).toBe('Mine.');
});

test('a run is not merged for being what a detached checkout shows, nor if its submodule has moved on since', async () => {
  const { icm, root, worktree } = await terminal(FILES);
  addSubmodule(root, repositoryWith({ 'a.md': 'A\n' }), 'lib');
  await icm('run', 'flow', ...TOPIC, '--all', '--dry-run');
  const outcome = async () => (await icm('clean', '--json')).json.runs[0];
  git(root, 'switch', '--detach', `icm/${RUN}`);
  expect(await outcome()).toMatchObject({ action: 'kept', why: 'merged only into a detached HEAD' });

  git(root, 'switch', 'trunk');
  git(root, 'merge', '--squash', `icm/${RUN}`);
  git(root, 'commit', '--message', 'Take it');
  git(worktree, 'update-index', '--cacheinfo', `160000,${'1'.repeat(40)},lib`);
  git(worktree, 'commit', '--message', 'Move the submodule on');
  expect(await outcome()).toMatchObject({ action: 'kept', why: 'not merged' });
});

test('taking up a merged run does not delete what lies in its old worktree', async () => {
  const { icm, attempt, root, worktree, read, edit } = await terminal(FILES);
  await icm('run', 'flow', ...TOPIC, '--all', '--dry-run');
  git(root, 'merge', `icm/${RUN}`);
  edit({ 'scratch/notes.md': MINE });
  await icm('next', RUN);
  expect(read('scratch/notes.md')).toBe(MINE);

  writeFiles(root, { [`${folderOf(RUN)}/a.md`]: 'Polished.\n' });
  expect(await attempt(['revise', RUN, 'Shorter'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('`scratch/notes.md`'),
  });
  renameSync(join(worktree, 'scratch'), join(root, 'scratch'));
  await icm('next', RUN);
  expect(existsSync(worktree)).toBe(false);
});
