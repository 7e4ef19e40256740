import { expect, test } from 'vitest';
import { priceCalls } from '../../src/stage/cost.js';

const usage = { calls: 1, input: 1000, cacheWrite: 2000, cacheRead: 10_000, output: 500 };

test('each kind of token has its own price', async () => {
  // $4, $5, $0.20 and $20 a million.
  expect((await priceCalls('claude-opus-5-5', [usage, usage])).cost).toBe(0.052);
});

test('a model with no known price has its tokens counted and no cost made up', async () => {
  expect(await priceCalls('claude-unheard-of', [usage])).toEqual({ usage, cost: null });
});
