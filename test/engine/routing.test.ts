import { expect, test } from 'vitest';
import { callsOf, FLOW, flow } from '../support/pipeline.js';
import { finish, story, workflowWith, write } from '../support/story.js';
import { statuses, terminal, TOPIC } from '../support/terminal.js';

const THREE = flow({ '01-a': {}, '02-b': {}, '03-c': {} });
const WIDE = ['--access', 'repository'];
const choosing = (name, next) => ({
  tools: [write(`output/${name}.md`, 'Text.\n'), finish({ next, why: 'It fits.' })],
});
const offered = (request) => request.tools.find(({ name }) => name === 'finish').input_schema.properties.next?.enum;

test('of a menu of stages only one is performed, and the first leaves itself out with no checkpoint or audit', async () => {
  const rest = '## Checkpoints\n\n- After step 1, the person picks.\n\n## Audit\n\n- It is short.\n';
  const { model, icm } = await terminal(flow({ '01-a': { rest }, '02-b': {}, '03-c': {} }));
  model.queue({ tools: [finish({ next: '02-b', why: 'This is plumbing.' })] }, choosing('b', 'end'));
  const { stdout } = await icm('run', 'flow', ...TOPIC, ...WIDE);
  expect(stdout).toContain('Next: 02-b, which skips 01-a. This is plumbing.');
  const { json } = await icm('next', '--all', '--json');
  expect([statuses(json), callsOf(model)]).toEqual([
    ['skipped', 'done', 'skipped'],
    ['Perform 01-a', 'Perform 02-b'],
  ]);
  expect(offered(model.requests[0])).toEqual(['01-a', '02-b', '03-c', 'end']);
});

test('a stage that keeps sending the run back comes to wait for a person', async () => {
  const { model, attempt, sent } = await terminal(flow({ '01-a': {}, '02-b': {} }));
  const round = [choosing('a', '02-b'), choosing('b', '01-a')];
  model.queue(...round, ...round, ...round);
  const { code, stdout } = await attempt(['run', 'flow', ...TOPIC, ...WIDE, '--all']);
  expect([code, stdout, model.requests.length]).toEqual([1, expect.stringContaining('sent the work back 3 times'), 6]);
  expect(sent(2)).toContain('02-b sent this work back, saying: "It fits."');
});

test('with `contract`, only `routes` leads elsewhere', async () => {
  const { model, icm } = await terminal(THREE);
  model.queue(choosing('a', 'end'));
  const { json } = await icm('run', 'flow', ...TOPIC, '--all', '--json');
  expect([statuses(json), offered(model.requests[0])]).toEqual([['done', 'done', 'done'], undefined]);
});

test('a choice that passes over a review waits for a person, whose overruling outlasts a revision', async () => {
  const files = flow({ '01-a': {}, '02-b': { matter: 'review: required' }, '03-c': {} });
  const { model, start, say, pull, status } = await story({ files, workflow: workflowWith({ review: 'auto' }) });
  model.queue(choosing('a', 'end'));
  await start('success', FLOW);
  expect(pull()).toMatchObject({
    state: 'open',
    body: expect.stringContaining('merging leads to the end of the run, and skips `02-b`, `03-c`.** It fits.'),
  });

  await say(2, '/icm verdict 3');
  model.queue(choosing('a', 'end'));
  await say(2, '/icm Shorter');
  await say(2, '/icm next');
  expect(callsOf(model)).toEqual(['Perform 01-a', 'Revise 01-a', 'Perform 03-c']);
  expect(status()).toContain('| `02-b` | skipped |');
});

test('a choice that passes over no review is merged like any other work', async () => {
  const { github, model, start } = await story({ files: THREE, workflow: workflowWith({ review: 'auto' }) });
  model.queue(choosing('a', '03-c'));
  await start('success', FLOW);
  expect([callsOf(model), github.issue(1).state]).toEqual([['Perform 01-a', 'Perform 03-c'], 'closed']);
});
