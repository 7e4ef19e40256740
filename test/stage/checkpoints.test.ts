import { expect, test } from 'vitest';
import { AUDIT, CHECKPOINTS, finish, front, NAME, OUTPUTS, PATH, pause, stage, write } from './stage.js';

const contract = CHECKPOINTS + OUTPUTS;
const paused = (number, text) => ({ path: `01-a/output/_checkpoint-${number}.md`, text });
const whole = { tools: [write(NAME, 'Whole.\n'), finish()] };

test('a stage pauses at each checkpoint, and goes on from the files alone', async () => {
  const { model, perform, sent } = await stage(contract);
  expect((await perform()).outcome).toMatchObject({ kind: 'paused', declared: true, recommendation: 'Science.' });
  expect(sent()).toMatch(/Checkpoint 1 of 2 is due: .*Three angles/);

  const pauses = [paused(1, 'Angles.\n\nTake folklore.')];
  expect((await perform({ pauses, checkpointsPassed: 1 })).outcome).toMatchObject({ kind: 'paused', declared: true });
  expect(sent()).toMatch(/Take folklore[^]*Checkpoint 2 of 2 is due: .*An outline/);

  const { outcome, files } = await perform({ pauses: [...pauses, paused(2, 'Fine.')], checkpointsPassed: 2 });
  expect(outcome.kind).toBe('finished');
  expect([...files.keys()]).toEqual([PATH]);
  expect(model.requests.map(({ messages }) => messages.length)).toEqual([1, 1, 1]);
});

test.each([
  ['failed before its first checkpoint', { interrupted: true }],
  ['has passed one of two', { checkpointsPassed: 1 }],
])('feedback on a stage that %s does not take it past the next checkpoint', async (_, work) => {
  const { model, perform } = await stage(contract);
  model.queue(whole);
  const { outcome } = await perform({ ...work, feedback: [{ id: '1', text: 'Be brief.' }] });
  expect(outcome).toMatchObject({ kind: 'paused', declared: true });
});

test.each([
  ['calls finish', [whole]],
  ['just stops', [{ tools: [write(NAME, 'Whole.\n')] }, { text: 'Done.' }]],
])('a model that skips a checkpoint and %s is sent back, and keeps what it wrote', async (_, replies) => {
  const { model, perform, told } = await stage(contract);
  model.queue(...replies);
  const { outcome, files } = await perform();
  expect(told()).toMatch(/A checkpoint is due.*Three angles/);
  expect(outcome.kind).toBe('paused');
  expect(files.get(PATH)).toBe('Whole.\n');
});

test.each([
  ['where one is due', contract, { question: true }],
  ['where the contract has none', OUTPUTS, {}],
])("the model's own question uses up no checkpoint %s", async (_, text, input) => {
  const { model, perform } = await stage(text);
  model.queue({ tools: [pause(input)] });
  expect((await perform()).outcome).toMatchObject({ kind: 'paused', declared: false });
});

test.each([
  ['front matter', front('checkpoints: auto') + contract, {}],
  ["the host's defaults", contract, { checkpoints: 'auto' }],
])('with `checkpoints: auto` in %s the model cannot pause', async (_, text, defaults) => {
  const { model, perform, told } = await stage(text, { defaults });
  model.queue({ tools: [pause({ question: true })] }, { tools: [whole.tools[0], finish({ decisions: ['Science.'] })] });
  expect((await perform()).outcome).toMatchObject({ kind: 'finished', decisions: ['Science.'] });
  expect(told()).toContain('no tool named pause');
});

test('a dry run pauses, shows the answer, judges nothing and calls no model', async () => {
  const { model, perform } = await stage(contract + AUDIT, { dryRun: true });
  expect((await perform()).outcome).toMatchObject({
    kind: 'paused',
    presents: expect.stringContaining('Three angles'),
  });
  const { outcome, files, spent } = await perform({ pauses: [paused(1, 'Take folklore.')], checkpointsPassed: 2 });
  expect(files.get(PATH)).toContain('Take folklore.');
  expect(outcome.audit.map(({ result }) => result)).toEqual(['not checkable', 'not checkable']);
  expect([model.requests, spent.cost, outcome.warnings]).toEqual([[], 0, []]);
});
