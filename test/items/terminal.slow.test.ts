// A stage with `for-each` in a terminal.
import { expect, test } from 'vitest';
import { finish, write } from '../support/obedient.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';
import { clients, contract, CONTRACT, letterWriter, LIST, mail, written } from './letters.js';

const FOLDER = `mail/stages/01-letters/output/${RUN}`;

test('progress, JSON, a retry, a wish, a changed row and a redo', async () => {
  const failing = new Set(['client-7']);
  const { attempt, icm, model, read, edit } = await terminal(mail(clients(25)), letterWriter(failing));
  const since = async (...args) => {
    const before = model.requests.length;
    await icm(...args);
    return written(model.requests.slice(before));
  };
  const { code, json, stderr } = await attempt(['run', 'mail', ...TOPIC, '--all', '--json']);
  expect(stderr).toMatch(
    /25 items to do[^]*Estimate: about \$[^]*\d+ of 25 items done, about \d+ s left, [\d,]+ tokens, \$/,
  );
  expect([code, json.remark]).toEqual([1, expect.stringContaining('1 item failed')]);
  expect(json.stages[0].items.slice(5, 7)).toMatchObject([
    { id: 'client-6', status: 'done', files: [`${FOLDER}/client-6/letter.md`] },
    { id: 'client-7', status: 'failed', files: [], problem: expect.stringContaining('No address') },
  ]);

  failing.clear();
  expect(await since('next', RUN)).toEqual(['client-7']);
  expect(await since('revise', RUN, 'client-1 and item 12: shorter')).toEqual(['client-1', 'client-12']);
  edit({ [LIST]: clients(25).replace('Town 20', 'Rome') });
  expect((await icm('status', 'mail', '--json')).json.runs[0].stages[0].stale).toEqual([
    '../../clients.csv (client-20)',
  ]);
  expect(await since('revise', RUN, '--stale')).toEqual(['client-20']);
  expect(await since('revise', RUN, 'Sign all items as client-1 is signed.')).toHaveLength(25);
  expect(await since('revise', RUN, '--redo')).toHaveLength(25);
  expect(['client-1', 'client-25'].map((id) => read(`${FOLDER}/${id}/letter.md`))).toEqual([
    'Dear client-1,\n\nHello.\n',
    'Dear client-25,\n\nHello.\n',
  ]);
  expect((await icm('next', RUN, '--json')).json.status).toBe('finished');
});

test('a list that comes with the brief, in a dry run', async () => {
  const files = mail(clients(1));
  files[CONTRACT] = files[CONTRACT].replace('for-each: ../../clients.csv', 'for-each: _sources/guests.csv');
  const { icm, model } = await terminal({ ...files, 'guests.csv': 'name\nAda\nBob\n' });
  const { json } = await icm('run', 'mail', ...TOPIC, '--source', 'guests.csv', '--dry-run', '--json');
  expect([json.stages[0].items.map(({ id, status }) => `${id} ${status}`), model.requests]).toEqual([
    ['ada done', 'bob done'],
    [],
  ]);
});

test('a dry run lists the checks that it does not make, and names the items that it revised', async () => {
  const { icm } = await terminal(mail(clients(2), 'checks: test -s output/letter.md'));
  const { stdout } = await icm('run', 'mail', ...TOPIC, '--dry-run');
  expect(stdout).toContain('A real run would check:\n  test -s output/letter.md\n');
  expect((await icm('revise', 'client-2: shorter')).stdout).toMatch(/^Done: 2 of 2 items\. Revised: `client-2`\.$/m);
});

test('a wrong key stops the stage after ten items, and no model is refused', async () => {
  const { attempt } = await terminal(mail(clients(100)));
  const { code, stderr } = await attempt(['run', 'mail', ...TOPIC], {
    env: { ANTHROPIC_API_KEY: 'not-the-key-at-all' },
  });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/10 items in a row failed[^]*0 of 100 items are done/)]);
  expect((await attempt(['run', 'mail', '--topic', 'By hand', '--model', 'none'])).stderr).toContain(
    'which needs a model',
  );
});

test.runIf(HAS_SANDBOX)("`checks` see one item's folder, and an item can change no shared file", async () => {
  const files = mail(clients(3), 'checks: grep -q "client-[12]" output/letter.md && ! ls -d output/client-*');
  const { icm, model, read } = await terminal(files, letterWriter());
  model.queue({ tools: [write('../../style.md', 'Mine.')] });
  await icm('run', 'mail', ...TOPIC, '--access', 'repository');
  expect(model.requests.map(({ messages }) => JSON.stringify(messages.at(-1))).join()).toMatch(
    /style\.md (?:is not an output|may not be changed)/,
  );
  expect(read('mail/style.md')).toBe(files['mail/style.md']);
  const { items } = JSON.parse(read(`${FOLDER}/.icm.json`));
  expect(
    items.map(({ passed }) => passed),
    JSON.stringify(items),
  ).toEqual([1, 1, 0]);
});

test("the sections of an earlier stage's output are the items, and its other section goes to all", async () => {
  const plan = '../01-plan/output/[topic-slug]-plan.md';
  const { icm, model, sent } = await terminal({
    'mail/style.md': 'Be warm.',
    'mail/stages/01-plan/CONTEXT.md': contract('effort: low', {
      input: '../../style.md',
      output: 'output/[topic-slug]-plan.md',
    }),
    'mail/stages/02-lessons/CONTEXT.md': contract(`for-each: ${plan}#Lessons`, { input: plan }).replace(
      'Full file',
      '"Audience"',
    ),
  });
  const text = '# Plan\n\n## Audience\n\nChildren.\n\n## Lessons\n\n### Purring\n\nWhy so.\n\n### Claws\n\nHow so.\n';
  model.queue({ tools: [write('output/why-cats-purr-plan.md', text), finish()] });
  const { json, stderr } = await icm('run', 'mail', ...TOPIC, '--all', '--json');
  expect(stderr).not.toContain('Before anything is paid for');
  expect(json.stages[1].items.map(({ id }) => id)).toEqual(['purring', 'claws']);
  expect([sent(1), sent(2)].map((request) => request.match(/Children|\w+ so\./g)).sort()).toEqual([
    ['Children', 'How so.'],
    ['Children', 'Why so.'],
  ]);
});

const idsIn = ({ json }) => json.stages.map(({ items }) => items?.map(({ id }) => id));

test("a choice picks the list, and no other option's rows are sent", async () => {
  const { icm, model } = await terminal({
    'mail/style.md': 'Be warm.',
    'mail/clients/bakery/guests.csv': 'name\nAda\nBob\n',
    'mail/clients/garage/guests.csv': 'name\nZebedee\n',
    [CONTRACT]: contract('for-each: ../../clients/[client]/guests.csv', { input: '../../style.md' }),
  });
  expect(idsIn(await icm('run', 'mail', ...TOPIC, '--set', 'client=bakery', '--json'))).toEqual([['ada', 'bob']]);
  expect(JSON.stringify(model.requests)).not.toMatch(/zebedee/i);
});

test.each([
  ['a plain stage', 'effort: low', ['letter']],
  ['a stage with items', 'for-each: _sources/guests.csv', ['ada', 'bob']],
])('the brief and its files are no items in the output of %s', async (_, matter, ids) => {
  const { icm } = await terminal({
    'mail/style.md': 'Be warm.',
    'guests.csv': 'name\nAda\nBob\n',
    [CONTRACT]: contract(matter, { input: '../../style.md' }),
    'mail/stages/02-notes/CONTEXT.md': contract('for-each: ../01-letters/output/', { input: '../../style.md' }),
  });
  const ran = await icm('run', 'mail', ...TOPIC, '--source', 'guests.csv', '--all', '--dry-run', '--json');
  expect(idsIn(ran)[1]).toEqual(ids);
});

test('a checkpoint is refused for free only where it would pause', async () => {
  const more = '\n## Checkpoints\n\n- After step 1, show the draft.\n';
  const { attempt, icm, model } = await terminal(mail(clients(2), '', { more }), letterWriter());
  const { code, stderr } = await attempt(['run', 'mail', '--topic', 'Pausing']);
  expect([code, stderr, model.requests]).toEqual([1, expect.stringContaining('`checkpoints: auto`'), []]);
  expect(idsIn(await icm('run', 'mail', ...TOPIC, '--all', '--json'))).toEqual([['client-1', 'client-2']]);
  expect((await icm('status', 'mail', '--json')).json.runs.find(({ run }) => run === RUN).stages[0].stale).toEqual([]);
});

test.each([
  ['Shorter for all except client-2.', ['client-1', 'client-3']],
  ['All items but client-1 and client-3: shorter', ['client-2']],
  ['Cut everything except the greeting in client-2.', ['client-2']],
  ['Keep all but the last line of client-3.', ['client-3']],
])('the wish "%s"', async (wish, ids) => {
  const { icm, model } = await terminal(mail(clients(3)), letterWriter());
  await icm('run', 'mail', ...TOPIC);
  await icm('revise', RUN, wish);
  expect(written(model.requests.slice(3)).sort()).toEqual(ids);
});
