import { calcPrice, findProvider } from '@pydantic/genai-prices';
import { expect, test } from 'vitest';
import { OUTPUTS, stage } from './stage.js';

const usage = { calls: 1, input: 1000, cacheWrite: 2000, cacheRead: 10_000, output: 500 };

/** What a stage costs whose model has this name, and is billed so for its one reply. */
async function costOf(name, billed) {
  const open = ({ budget }) => ({
    async send() {
      budget.charge(billed);
      return { stop: 'refusal', text: '', calls: [], sources: [] };
    },
  });
  const { perform } = await stage(OUTPUTS, { chooseModel: () => ({ name, open }) });
  return (await perform()).spent.cost;
}

test('each kind of token has its own price, and so has a search', async () => {
  // $4, $5, $0.20 and $20 a million, and a cent.
  expect(await costOf('claude-opus-5-5', { ...usage, searches: 3 })).toBeCloseTo(0.056, 9);
});

test('a dated name has the price of its model', async () => {
  // $1, $1.25, $0.10 and $5 a million.
  expect(await costOf('claude-haiku-4-5-20251001', usage)).toBeCloseTo(0.007, 9);
});

const current = findProvider({ providerId: 'anthropic' })
  .models.map(({ id }) => id)
  .filter((id) => !/^claude-(?:[23]|v1)|-4-0$/.test(id));

test.each(current)('%s costs what the price library says', async (model) => {
  for (const call of [usage, { ...usage, cacheRead: 150_000 }, { ...usage, cacheWrite: 250_000 }]) {
    const tokens = {
      input_tokens: call.input + call.cacheWrite + call.cacheRead,
      cache_write_tokens: call.cacheWrite,
      cache_read_tokens: call.cacheRead,
      output_tokens: call.output,
    };
    expect(await costOf(model, call)).toBeCloseTo(calcPrice(tokens, model, { providerId: 'anthropic' }).total_price, 9);
  }
});
