import { test } from 'vitest';
import { edit, finish, judge, pause, write } from '../support/obedient.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';
import { expectGolden, requestReader } from './support.js';
import { GUIDE, SHOP, WORKSHOP } from './workspaces.js';

/** `step` runs the command with `--json` and notes what it gave, and `compare` checks the notes. */
async function goldenTerminal(name, files) {
  const told = await terminal(files);
  const notes = [];
  async function step(...args) {
    const { code, json } = await told.attempt([...args, '--json']);
    notes.push({ command: args.join(' '), code, json });
  }
  const compare = () => expectGolden(`terminal/${name}`, notes, [[told.root, '<repository>']]);
  return { ...told, step, compare };
}

test('the JSON of context and lint', async () => {
  const { step, compare } = await goldenTerminal('reading', { ...GUIDE, ...WORKSHOP, ...SHOP });
  await step('context', 'guide');
  await step('context', 'guide', '1', '--prompt');
  await step('context', 'workshop');
  await step('context', 'nowhere');
  await step('lint');
  await compare();
});

test('the JSON, the requests and the records of a run in a terminal', async () => {
  const { model, read, edit: editByHand, step, compare } = await goldenTerminal('run', GUIDE);
  const name = 'output/why-cats-purr-plan.md';
  const folders = ['01-plan', '02-text'].map((stage) => `guide/stages/${stage}/output/${RUN}`);
  model.queue(
    { tools: [pause()] },
    { tools: [write(name, 'Cats purr.\nThey vibrate.\nKittens too.\n'), finish()] },
    { tools: [judge('passed', 'passed')] },
    { tools: [edit(name, 'vibrate', 'hum'), finish({ summary: 'Made it simpler.' })] },
    { tools: [judge('passed', 'passed')] },
    { tools: [write('output/guide.md', 'They hum.\n'), finish()] },
  );
  await step('run', 'guide', ...TOPIC, '--brief', 'For curious children.');
  await step('revise', RUN, 'The second angle.');
  await step('revise', RUN, 'Simpler, please.');
  await step('next');
  editByHand({ [`${folders[0]}/why-cats-purr-plan.md`]: 'Cats purr.\nThey hum.\nSmall cats too.\n' });
  await step('status');
  await step('context', 'guide', '2', '--run', RUN);

  await compare();
  await expectGolden('terminal/requests', requestReader(model)());
  await expectGolden('terminal/records', Object.fromEntries(folders.map((path) => [path, read(`${path}/.icm.json`)])));
});
