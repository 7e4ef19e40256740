import { calcPrice, findProvider } from '@pydantic/genai-prices';
import { expect, test } from 'vitest';
import { dollarsFor, inputOf } from '../../src/model/cost.js';
import { priceOf } from '../../src/model/prices.js';

const usage = { calls: 1, input: 1000, cacheWrite: 2000, cacheRead: 10_000, output: 500 };

test('each kind of token has its own price, and so has a search', () => {
  // $4, $5, $0.20 and $20 a million, and a cent.
  expect(dollarsFor({ ...usage, searches: 3 }, priceOf('claude-opus-5-5'))).toBeCloseTo(0.056, 9);
});

test('a dated name has the price of its model', () => {
  expect(priceOf('claude-haiku-4-5-20251001')).toMatchObject({ input: 1, output: 5 });
});

const current = findProvider({ providerId: 'anthropic' })
  .models.map(({ id }) => id)
  .filter((id) => !/^claude-(?:[23]|v1)|-4-0$/.test(id));

test.each(current)('%s costs what the price library says', (model) => {
  for (const call of [usage, { ...usage, cacheRead: 150_000 }, { ...usage, cacheWrite: 250_000 }]) {
    const tokens = {
      input_tokens: inputOf(call),
      cache_write_tokens: call.cacheWrite,
      cache_read_tokens: call.cacheRead,
      output_tokens: call.output,
    };
    expect(dollarsFor(call, priceOf(model))).toBeCloseTo(
      calcPrice(tokens, model, { providerId: 'anthropic' }).total_price,
      9,
    );
  }
});
