import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { ask } from '../../src/model/ask.js';
import { answer, stage } from './stage.js';

const question = {
  instructions: 'Name a colour.',
  material: ['The sky.'],
  schema: z.object({ colour: z.string() }),
  objection: ({ colour }) => (colour === 'loud' ? 'That is no colour.' : undefined),
};

test('a question is asked again until its answer has the form and passes the objection', async () => {
  const { model, runtime, told } = await stage();
  model.queue({ text: 'Blue.' }, ...[3, 'loud', 'blue'].map((colour) => ({ tools: [answer({ colour })] })));
  const answered = await ask(question, runtime);
  expect(answered).toMatchObject({ answer: { colour: 'blue' }, spent: { usage: { calls: 4 } } });
  expect(told()).toBe('That is no colour.');
});

test('a question that fails still gives its cost', async () => {
  const { model, runtime } = await stage();
  model.queue({ text: 'No.', stop: 'refusal' });
  const { answer, spent } = await ask(question, runtime);
  expect(answer.message).toContain('declined');
  expect(spent.cost).toBeGreaterThan(0);
});

test('a question keeps to the cost limit', async () => {
  const { model, runtime } = await stage();
  expect((await ask({ ...question, settings: { 'max-cost': 0.001 } }, runtime)).answer.message).toContain('cost limit');
  expect(model.requests).toEqual([]);
});
