import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { textOf } from '../stand-ins/model/index.js';
import { cli, folderWith, git, writeFiles } from '../support/cli.js';
import { flow } from '../support/pipeline.js';
import { ESSAY, finish, obedient, OUTLINE_CONTRACT, OUTLINE_NAME, write } from '../support/story.js';
import { RUN, statuses, terminal, TOPIC } from '../support/terminal.js';

const FOLDER = `essay/stages/01-outline/output/${RUN}`;
const OUTLINE = `${FOLDER}/why-cats-purr-outline.md`;
const DRAFT = `essay/stages/02-draft/output/${RUN}/essay.md`;
const until = (check) => vi.waitFor(check, { timeout: 60_000 });

test('a run goes from its topic, through edits, to a merged run like any other', async () => {
  const previous = `${ESSAY[OUTLINE_CONTRACT]}`.replace(
    '| Style |',
    '| Previous run | `../02-draft/output/` | Full file | Avoid repeats |\n| Style |',
  );
  const { icm, root, worktree, model, sent, edit } = await terminal({ ...ESSAY, [OUTLINE_CONTRACT]: previous });
  const notes = join(folderWith({ 'notes.txt': 'Cats purr at 25 Hz.\n' }), 'notes.txt');

  const first = await icm('run', 'essay', ...TOPIC, '--brief', 'For children.', '--source', notes, '--json');
  expect(first.json).toMatchObject({
    run: RUN,
    worktree,
    status: 'review',
    stages: [
      { id: '01-outline', status: 'done', accepted: false, files: [OUTLINE] },
      { id: '02-draft', status: 'pending', files: [] },
    ],
  });
  expect(sent()).toMatch(/For children[^]*25 Hz|25 Hz[^]*For children/);
  expect(first.stderr).toMatch(/^01-outline \(stage 1 of 2\)\n {2}\w+.*tokens, /);
  expect(first.stderr).not.toContain('\x1b');

  edit({ [OUTLINE]: 'My own outline.\n', [`${FOLDER}/extra.md`]: 'Added by hand.\n' });
  const litter = ['node_modules/left-pad/index.md', '.env', '~$outline.docx', '.~lock.outline.odt#'];
  edit(Object.fromEntries(litter.map((name) => [`${FOLDER}/${name}`, 'Litter.\n'])));
  expect((await icm('context', 'essay', '2', '--run', RUN, '--prompt')).stdout).toContain('My own outline.');
  expect((await icm('next')).stdout).toContain(`.icm-runs/${RUN}/${DRAFT}`);
  expect(sent()).toContain('My own outline.');
  expect(git(root, 'show', `icm/${RUN}:${FOLDER}/extra.md`)).toBe('Added by hand.');
  expect(git(root, 'log', '--patch', `icm/${RUN}`)).not.toContain('Litter.');
  for (const name of litter) rmSync(join(worktree, FOLDER, name.split('/')[0]), { recursive: true });

  edit({ [DRAFT]: 'The final essay.\n' });
  expect((await icm('next')).stdout).toContain(`git merge icm/${RUN}`);
  expect(model.requests).toHaveLength(2);
  expect(git(worktree, 'status', '--porcelain', '--ignored')).toBe('');

  git(root, 'merge', '--squash', `icm/${RUN}`);
  git(root, 'commit', '--message', 'Take the essay');
  writeFiles(root, { [DRAFT]: 'The final essay.\nPolished since.\n' });
  git(root, 'commit', '--all', '--message', 'Polish it');
  expect((await icm('clean', '--json')).json.runs).toEqual([{ run: RUN, action: 'removed', why: 'merged' }]);
  const [merged] = (await icm('status', 'essay', '--json')).json.runs;
  expect(merged).toMatchObject({ run: RUN, merged: true, status: 'finished' });
  expect(merged.stages).toMatchObject([1, 1].map((edited) => ({ status: 'done', stale: [], edited })));

  expect((await icm('run', 'essay', ...TOPIC, '--json')).json.run).toBe(`${RUN}-2`);
  expect(sent()).toContain('The final essay.');
});

test('two runs go at once beside uncommitted work, which stays as it is', async () => {
  const { icm, root, model, sent } = await terminal({
    ...ESSAY,
    'app.js': 'one\n',
    '.gitignore': '*.env\n',
    '.worktreeinclude': 'wanted.env\n',
  });
  writeFiles(root, { 'app.js': 'staged\n' });
  git(root, 'add', 'app.js');
  const uncommitted = {
    'app.js': 'not staged\n',
    'todo.txt': 'Untracked.\n',
    'essay/style.md': '# Style\n\n## Tone\n\nBe brisk.\n',
  };
  writeFiles(root, { ...uncommitted, 'wanted.env': 'A=1\n', 'other.env': 'B=2\n' });
  const checkout = () => ({
    index: readFileSync(join(root, '.git/index')),
    head: git(root, 'rev-parse', 'HEAD', '--abbrev-ref', 'HEAD'),
    status: git(root, '--no-optional-locks', 'status', '--porcelain'),
    files: Object.keys(uncommitted).map((path) => readFileSync(join(root, path), 'utf8')),
  });
  const before = checkout();

  // Neither command gets the model's answer until both have asked.
  const together = async (request) => (
    await until(() => expect(model.requests.length).toBeGreaterThan(1)),
    obedient(request)
  );
  model.queue(together, together);
  const runs = await Promise.all(
    ['Cats', 'Dogs'].map((topic) => icm('run', 'essay', '--topic', topic, '--all', '--json')),
  );

  expect(checkout()).toEqual(before);
  expect([sent(0), sent(1)]).toEqual([expect.stringContaining('Be brisk.'), expect.stringContaining('Be brisk.')]);
  for (const { json } of runs) {
    expect([json.status, ...statuses(json)]).toEqual(['finished', 'done', 'done']);
    expect(readdirSync(json.worktree).filter((name) => /env|todo/.test(name))).toEqual(['wanted.env']);
    const changed = git(root, 'diff', '--name-only', `trunk...${json.branch}`).split('\n');
    expect(changed.filter((path) => !path.includes(`/output/${json.run}/`))).toEqual([]);
  }
  git(root, 'commit', '--message', 'What was staged');
  for (const { json } of runs) git(root, 'merge', '--no-edit', json.branch);
  expect(checkout().files).toEqual(before.files);
});

test('the next command uses an edit in the checkout or the worktree, and the worktree wins', async () => {
  const rules = { inputs: ['`../../../shared/rules.md`'] };
  const files = flow({ '01-a': {}, '02-b': rules, '03-c': {} });
  const { icm, attempt, root, worktree, sent, edit } = await terminal(files);
  const contract = (id, words) => {
    const path = `flow/stages/${id}/CONTEXT.md`;
    return { [path]: files[path].replace('Work.', words) };
  };
  await icm('run', 'flow', ...TOPIC);

  writeFiles(root, { ...contract('02-b', 'Rhyme.'), ...contract('03-c', 'Whisper.'), 'shared/rules.md': 'No puns.\n' });
  await icm('next');
  expect(sent()).toMatch(/Rhyme\.[^]*No puns\./);

  edit(contract('03-c', 'Shout.'));
  for (const folder of [root, worktree]) writeFiles(folder, { 'shared/notes.md': `Made in ${folder}.\n` });
  writeFiles(root, contract('03-c', 'Mumble.'));
  const inside = await attempt(['next'], { cwd: join(worktree, 'flow') });
  expect(sent()).toContain('Shout.');
  expect(inside.stderr).toContain('`flow/stages/03-c/CONTEXT.md` was edited in both');
  expect(inside.stderr).toContain('`shared/notes.md` was edited in both');

  const other = await attempt(['run', 'flow', '--topic', 'Dogs', '--json'], { cwd: worktree });
  expect(other.json.worktree).toBe(join(root, '.icm-runs/local-dogs'));
  expect(existsSync(join(other.json.worktree, `flow/stages/01-a/output/${RUN}`))).toBe(false);

  git(root, 'checkout', '--orphan', 'unrelated');
  git(root, 'rm', '-rf', 'flow');
  git(root, 'commit', '--allow-empty', '--message', 'Something else');
  expect((await icm('next', 'local-dogs')).stderr).toContain('edits there are not used');
  expect(sent()).toContain('Rhyme.');
  expect(statuses((await icm('status', 'dogs', '--json')).json.runs[0])).toEqual(['done', 'done', 'pending']);
});

test('Ctrl-C keeps what was paid for, and the same command goes on from it', async () => {
  const { icm, start, model, sent, read } = await terminal(ESSAY);
  const interrupt = async (args, text) => {
    model.queue({
      tools: [write(OUTLINE_NAME, text), write('output/more.md', 'Cut short. '.repeat(20))],
      breakOff: 'stall',
    });
    const { child, output, ended } = start(...args);
    await until(() => expect(output.stderr).toContain('writing output/more.md'));
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining('The same command goes on') });
    expect(read(OUTLINE)).toBe(text);
    model.queue({ tools: [finish()] });
    expect((await icm(...args, '--json')).json).toMatchObject({ run: RUN, status: 'review' });
    expect([sent(), read(OUTLINE)]).toEqual([expect.stringContaining(text), text]);
  };
  await interrupt(['run', 'essay', ...TOPIC], 'Paid for.\n');
  await interrupt(['revise', '--redo'], 'Paid for again.\n');
  await interrupt(['revise', 'Make it rhyme'], 'Paid for once more.\n');
  expect(sent().match(/Make it rhyme/g)).toHaveLength(1);

  expect((await icm('run', 'essay', ...TOPIC)).stderr).toContain(`Going on with ${RUN}. To start another`);
  expect(model.requests).toHaveLength(6);
});

test('Ctrl-C while git makes the worktree leaves no half of one, and half of one is not taken for edits', async () => {
  const { attempt, start, root, model } = await terminal({ ...ESSAY, '.gitattributes': 'z filter=slow\n', z: 'Z' });
  const gate = join(folderWith(), 'gate');
  git(root, 'config', 'filter.slow.smudge', `touch ${gate}; while test -e ${gate}; do sleep 0.05; done; cat`);
  const stopped = async (signal) => {
    const { child, ended } = start('run', 'essay', ...TOPIC);
    await until(() => expect(existsSync(gate)).toBe(true));
    child.kill(signal);
    return { ended };
  };

  const { ended } = await stopped('SIGINT');
  rmSync(gate);
  expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining('interrupted') });
  expect(git(root, 'branch')).toBe('* trunk');

  await (
    await stopped('SIGKILL')
  ).ended;
  const { stderr } = await attempt(['next']);
  rmSync(gate);
  expect([stderr, model.requests]).toEqual([expect.stringContaining('Git has not finished making'), []]);
  await until(() => expect(existsSync(join(root, '.git/worktrees', RUN, 'locked'))).toBe(false));
});

test('a command that failed in a later stage is not carried out again there', async () => {
  const { icm, attempt, model } = await terminal(ESSAY);
  await icm('run', 'essay', ...TOPIC);
  model.queue(obedient, { status: 401, type: 'authentication_error', message: 'invalid x-api-key' });
  expect((await attempt(['revise', 'Shorter', '--all'])).code).toBe(1);
  expect((await icm('revise', 'Shorter', '--all', '--json')).json.status).toBe('finished');
  expect(model.requests.map((request) => textOf(request).includes('Shorter'))).toEqual([false, true, false, false]);
});

test('one command at a time acts on a run, and a killed one holds up nothing', async () => {
  const { icm, attempt, start, model } = await terminal(ESSAY);
  model.queue(() => new Promise(() => undefined));
  const { child, ended } = start('run', 'essay', ...TOPIC, '--brief', 'For children.');
  await until(() => expect(model.requests).toHaveLength(1));

  const [second, status, clean] = await Promise.all([
    attempt(['next']),
    icm('status', '--json'),
    attempt(['clean', RUN]),
  ]);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining(`process ${child.pid}`) });
  expect(statuses(status.json.runs[0])).toEqual(['working', 'pending']);
  expect(clean).toMatchObject({ code: 1, stdout: expect.stringContaining('a command is working on it') });

  child.kill('SIGKILL');
  await ended;
  expect(statuses((await icm('next', '--json')).json)).toEqual(['done', 'pending']);
  expect(model.requests[1]).toEqual(model.requests[0]);
});

test('an edit made while the model works is kept, and work that cannot be committed is not lost', async () => {
  const { icm, attempt, worktree, model, read, edit } = await terminal(ESSAY);
  model.queue({ tools: [write(OUTLINE_NAME, 'one\ntwo\nthree\nfour\n'), finish()] });
  await icm('run', 'essay', ...TOPIC);
  model.queue(() => {
    edit({ [OUTLINE]: 'mine\ntwo\nthree\nfour\n' });
    return { tools: [write(OUTLINE_NAME, 'one\ntwo\nthree\nfour, revised\n'), finish()] };
  });
  await icm('revise', 'Change the end');
  expect(read(OUTLINE)).toBe('mine\ntwo\nthree\nfour, revised\n');

  model.queue((request) => (git(worktree, 'switch', '--create', 'elsewhere'), obedient(request)));
  const { code, stderr } = await attempt(['next']);
  expect([code, read(DRAFT)]).toEqual([1, undefined]);
  expect(readFileSync(join(/kept in `(.+?)`/.exec(stderr)[1], DRAFT), 'utf8')).toContain("The model's");
  expect((await attempt(['next'])).stderr).toContain(`git switch icm/${RUN}`);
  expect(model.requests).toHaveLength(3);
});

test("hooks, signing, a missing identity and a hook's variables do not get in the way", async () => {
  const { attempt, root } = await terminal(ESSAY);
  const hooks = ['post-checkout', 'pre-commit', 'reference-transaction'].map((name) => `.git/hooks/${name}`);
  writeFiles(root, Object.fromEntries(hooks.map((hook) => [hook, '#!/bin/sh\nexit 1\n'])));
  for (const hook of hooks) chmodSync(join(root, hook), 0o755);
  const HOME = folderWith({
    '.gitconfig':
      '[user]\nuseConfigOnly=true\n[commit]\ngpgSign=true\n[gpg]\nprogram=false\n' +
      '[core]\nautocrlf=true\nsafecrlf=true\n[status]\nshowUntrackedFiles=no\n',
  });
  const index = readFileSync(join(root, '.git/index'));
  const env = { HOME, GIT_DIR: join(root, '.git'), GIT_INDEX_FILE: join(root, '.git/index') };
  expect((await attempt(['run', 'essay', ...TOPIC, '--all', '--json'], { env })).json.status).toBe('finished');
  expect(git(root, 'log', '--format=%an: %s', `trunk..icm/${RUN}`).split('\n')).toEqual([
    `icm-runner: Write 02-draft for ${RUN}`,
    `icm-runner: Write 01-outline for ${RUN}`,
  ]);
  expect(readFileSync(join(root, '.git/index'))).toEqual(index);
});

test('a run goes on in a copy of its repository, and after its stage is renamed', async () => {
  const { icm, attempt, root, model } = await terminal(ESSAY);
  await icm('run', 'essay', ...TOPIC);
  const tip = git(root, 'rev-parse', `icm/${RUN}`);
  const cwd = folderWith();
  cpSync(root, cwd, { recursive: true });

  renameSync(join(cwd, 'essay/stages/01-outline'), join(cwd, 'essay/stages/01-plan'));
  expect(await attempt(['next'], { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining(FOLDER) });
  const stages = join(cwd, '.icm-runs', RUN, 'essay/stages');
  renameSync(join(stages, '01-outline/output'), join(stages, '01-plan/output'));
  expect((await attempt(['next', '--all', '--json'], { cwd })).json.status).toBe('finished');
  expect(model.requests).toHaveLength(2);
  expect(git(cwd, 'show', `icm/${RUN}:${DRAFT}`)).toContain("The model's");
  expect(git(root, 'rev-parse', `icm/${RUN}`)).toBe(tip);

  const lean = folderWith();
  cpSync(root, lean, { recursive: true, filter: (path) => !path.includes('.icm-runs') });
  const { json } = await attempt(['next', '--dry-run', '--json'], { cwd: lean });
  expect([...statuses(json), json.next[0]]).toEqual(['done', 'done', `icm-runner revise ${RUN} --redo`]);
  expect(git(root, 'worktree', 'list')).toContain(`${root}/.icm-runs/${RUN}`);
});

test('a conflict in the worktree is never committed as an edit', async () => {
  const { icm, attempt, root, worktree, edit } = await terminal(ESSAY);
  await icm('run', 'essay', ...TOPIC, '--dry-run');
  edit({ 'essay/style.md': 'Mine.\n' });
  writeFiles(root, { 'essay/style.md': 'Theirs.\n' });
  for (const folder of [root, worktree]) git(folder, 'commit', '--all', '--message', 'Restyle');
  expect(() => git(worktree, 'merge', 'trunk')).toThrow();
  expect(await attempt(['next'])).toMatchObject({ code: 1, stderr: expect.stringContaining('has a conflict') });
  expect(git(root, 'show', `icm/${RUN}:essay/style.md`)).toBe('Mine.');
});

test('a run that cannot begin says why, and leaves nothing behind', async () => {
  const { icm, attempt, root, model } = await terminal({
    ...ESSAY,
    'blank/setup/questionnaire.md':
      '### Q1: Your name?\n\n- Placeholder: `{{NAME}}`\n- Files: `stages/01-a/CONTEXT.md`\n',
    'blank/stages/01-a/CONTEXT.md': '# A\n\n## Process\n\n1. Greet {{NAME}}.\n\n## Outputs\n\n- `output/a.md`\n',
  });
  const refusals = [
    [['run', 'blank', ...TOPIC], {}, 1, '`icm-runner setup blank`'],
    [['run', 'essay', ...TOPIC], { ANTHROPIC_API_KEY: '' }, 1, 'no Anthropic API key'],
    [['run', 'essay', '--topic', ' '], {}, 2, 'The topic is empty'],
    [['run', 'essay', ...TOPIC, '--source', 'absent.pdf'], {}, 2, 'no file `absent.pdf`'],
    [['run', 'essay', ...TOPIC, '--source', 'essay/style.md/more'], {}, 2, 'no file'],
    [['run', 'essay', ...TOPIC, '--max-cost', 'lots'], {}, 2, '`max-cost`'],
    [['run', 'essay', ...TOPIC, '--from', '9'], {}, 2, '`02-draft`'],
    [['next'], {}, 1, 'There is no run here'],
    [['revise', 'local-typo', 'Shorter'], {}, 2, '`local-typo`'],
  ];
  for (const [args, env, code, words] of refusals) {
    expect(await attempt(args, { env })).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(words) });
  }
  expect([git(root, 'branch'), git(root, 'worktree', 'list').split('\n').length]).toEqual(['* trunk', 1]);

  await icm('run', 'blank', ...TOPIC, '--dry-run');
  await icm('revise', 'A dry run stays one');
  expect(model.requests).toEqual([]);

  const folder = folderWith(ESSAY);
  const bare = () => cli(['run', 'essay', ...TOPIC, '--dry-run'], { cwd: folder });
  expect((await bare()).stderr).toContain('`git init && git add -A');
  git(folder, 'init');
  writeFiles(folder, { '.git/icm': 'A file in the place of a folder.' });
  expect((await bare()).stderr).toMatch(/cannot be used: .*\.git\/icm/);
  rmSync(join(folder, '.git/icm'));
  expect((await bare()).stderr).toContain('no commit yet');
});

test('clean removes only what is safe, unless a run is named', async () => {
  const { icm, root } = await terminal(ESSAY);
  const topics = ['merged', 'edited', 'beside', 'unmerged', 'deleted', 'gone'];
  await Promise.all(topics.map((topic) => icm('run', 'essay', '--topic', topic, '--dry-run')));
  const worktree = (topic) => join(root, '.icm-runs', `local-${topic}`);
  for (const topic of ['merged', 'edited', 'beside']) git(root, 'merge', '--no-edit', `icm/local-${topic}`);
  writeFiles(worktree('edited'), { 'essay/stages/01-outline/output/local-edited/mine.md': 'Git ignores this.\n' });
  writeFiles(worktree('beside'), { 'essay/stages/01-outline/output/mine.md': 'And this.\n' });
  rmSync(worktree('deleted'), { recursive: true });
  git(root, 'worktree', 'remove', worktree('gone'));
  git(root, 'branch', '-D', 'icm/local-gone');

  const actions = async (...args) =>
    Object.fromEntries(
      (await icm('clean', ...args, '--json')).json.runs.map(({ run, action }) => [run.slice(6), action]),
    );
  const branches = () =>
    git(root, 'branch', '--list', '--format=%(refname:short)', 'icm/*').replaceAll('icm/local-', '');
  const expected = {
    merged: 'removed',
    edited: 'kept',
    beside: 'kept',
    unmerged: 'kept',
    deleted: 'pruned',
    gone: 'removed',
  };
  expect(await actions('--dry-run')).toEqual(expected);
  expect(existsSync(worktree('merged'))).toBe(true);
  expect(await actions()).toEqual(expected);
  expect(branches()).toBe('beside\ndeleted\nedited\nunmerged');
  expect(git(root, 'worktree', 'list')).not.toMatch(/local-(?:merged|deleted)/);

  expect(statuses((await icm('status', 'local-deleted', '--json')).json.runs[0])).toEqual(['done', 'pending']);
  expect(statuses((await icm('next', 'local-deleted', '--json')).json)).toEqual(['done', 'done']);
  const { runs } = (await icm('clean', 'local-edited', 'beside', 'unmerged', '--json')).json;
  expect(runs.map(({ action }) => action)).toEqual(['removed', 'removed', 'removed']);
  expect(git(root, 'show', runs[0].why.split(' ').at(-1))).toContain('+Git ignores this.');
  expect(branches()).toBe('deleted');
});

test('`--access` gives one folder its own level, and a level that there is not starts nothing', async () => {
  const { icm, attempt, root, model } = await terminal(flow({ '01-a': {}, '02-b': {} }));
  const start = ['run', 'flow', '--topic', 'Cats', '--all', '--access', 'contract', '--access'];
  expect(await attempt([...start, 'flow/stages/02-b:wide'])).toMatchObject({ code: 2 });
  expect(git(root, 'branch', '--list', 'icm/*')).toBe('');
  await icm(...start, 'flow/stages/02-b:repository');
  const areOpen = model.requests.map((request) => JSON.stringify(request).includes('The repository is open to you'));
  expect(areOpen).toEqual([false, true]);
});
