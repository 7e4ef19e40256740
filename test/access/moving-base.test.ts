// A stage is taken up again after people have changed shared files, on the base branch or on the stage's.
import { expect, test } from 'vitest';
import { acting, bash, remove, writing } from '../support/acting.js';
import { edit, finish, write } from '../support/obedient.js';
import { fileOf, FLOW, flow } from '../support/pipeline.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { story } from '../support/story.js';

const LINES = Array.from({ length: 12 }, (_, at) => `line ${at + 1};\n`).join('');
const REVISED = [write('output/do.md', 'Revised.'), finish()];

async function inReview(files, calls = []) {
  const told = await story({ files: flow({ '01-do': {} }, files) });
  if (calls.length > 0) acting(told.model, calls, writing('output/do.md'));
  await told.start('success', FLOW);
  return told;
}

test('a revision moves a new file of the base and adds to a list that has grown there, and merges cleanly', async () => {
  const { github, maintainer, model, say } = await inReview({ 'list.md': '- First\n' });
  maintainer.commit('main', { 'list.md': '- First\n- Second\n', 'inbox/new.md': 'New.' });
  const calls = [
    remove('/inbox/new.md'),
    write('/done/new.md', 'New.'),
    write('/list.md', '- Third\n', { append: true }),
  ];
  acting(model, calls, REVISED);
  await say(2, '/icm File it');
  await say(2, '/icm next');
  expect(github.read('list.md')).toBe('- First\n- Second\n- Third\n');
  expect(github.paths().filter((path) => path.endsWith('/new.md'))).toEqual(['done/new.md']);
});

test("the base is not merged back where the branch's file would undo a change of the base", async () => {
  const { github, maintainer, model, say } = await inReview({ 'a.txt': LINES }, [edit('/a.txt', 'line 11', 'model')]);
  maintainer.commit('main', { 'a.txt': LINES.replace('line 1;', 'person;'), 'new.md': 'New.' });
  acting(model, [remove('/new.md')], REVISED);
  await say(2, '/icm Tidy up');
  await say(2, '/icm next');
  expect(github.read('a.txt')).toBe(LINES.replace('line 1;', 'person;').replace('line 11', 'model'));
});

test("a push to another file is not taken for an edit of the base's newer one", async () => {
  const { github, maintainer, model, say, pull } = await inReview({ 'a.txt': LINES });
  maintainer.commit('main', { 'a.txt': LINES.replace('line 2', 'base') });
  model.queue(() => {
    maintainer.commit(pull().head, { 'notes.md': 'Mine.' });
    return { tools: [edit('/a.txt', 'base', 'base and model'), ...REVISED] };
  });
  await say(2, '/icm Change it');
  expect(github.read('a.txt', pull().head)).toBe(LINES.replace('line 2', 'base and model'));
  expect(github.read('notes.md', pull().head)).toBe('Mine.');
  expect(pull().body).not.toContain('Somebody edited');
});

test('a file that a person put back is no longer listed as deleted', async () => {
  const { maintainer, say, pull } = await inReview({ 'old.md': 'Old.' }, [remove('/old.md')]);
  expect(pull().body).toMatch(/old\.md`.*deleted/);
  maintainer.commit(pull().head, { 'old.md': 'Kept.' });
  await say(2, '/icm Shorter');
  expect(pull().body).not.toMatch(/old\.md`.*deleted/);
});

test.skipIf(!HAS_SANDBOX)("the model's `git checkout` does not undo a person's edit", async () => {
  const { github, maintainer, model, say, pull } = await inReview({ 'a.txt': 'A', 'b.txt': 'B' });
  maintainer.commit(pull().head, { 'b.txt': 'Mine.' });
  acting(model, [bash('cd /repository; echo Try >> a.txt; git checkout -- .')], REVISED);
  await say(2, '/icm Shorter');
  expect(['a.txt', 'b.txt'].map((path) => github.read(path, pull().head))).toEqual(['A', 'Mine.']);
});

test('skipping the last stage puts a deleted program back with its mode', async () => {
  const { model, start, say, pull } = await story({
    files: flow({ '01-plan': {}, '02-do': {} }, { 'bin/go': { executable: 'go\n' } }),
  });
  await start('success', FLOW);
  acting(model, [remove('/bin/go')], writing('output/do.md'));
  await say(2, '/icm next');
  await say(3, '/icm skip');
  expect(pull().files).toEqual([fileOf('02-do').replace('do.md', '.icm.json')]);
});

test("a change to another stage's file waits for a person, also after the owner has lowered the access", async () => {
  const files = flow({ '01-plan': {}, '02-do': { matter: 'review: auto' } });
  const { maintainer, model, start, say, pull } = await story({ files });
  await start('success', FLOW);
  acting(model, [write('../01-plan/output/plan.md', 'Replaced.')], [{ name: 'give_up', input: { reason: 'Stuck.' } }]);
  await say(2, '/icm next', 'failure');
  maintainer.commit('main', flow({ '01-plan': {}, '02-do': { matter: 'review: auto\naccess: contract' } }));
  await say(1, '/icm retry');
  expect(pull()).toMatchObject({ number: 3, state: 'open' });
});
