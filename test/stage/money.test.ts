import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AUDIT, finish, front, NAME, NOTHING_SPENT, OUTPUTS, PATH, stage, write } from './stage.js';

const briefOf = (more) => ({ path: '01-a/output/_brief.md', layer: 4, sections: [], status: 'loaded', ...more });
const words = (tokens) => 'Purr'.repeat(tokens);
const spentSoFar = (cost) => ({ runSpent: { ...NOTHING_SPENT, cost } });

test('at the defaults an ordinary stage may write a whole reply, and nothing is counted first', async () => {
  const { model, perform } = await stage(OUTPUTS, { brief: briefOf({ text: words(25_000) }) });
  await perform();
  expect([model.requests[0].max_tokens, model.counts]).toEqual([64_000, []]);
});

test('a large context is counted, and not refused for its bytes', async () => {
  const { model, perform } = await stage(AUDIT + OUTPUTS, { brief: briefOf({ text: words(150_000) }) });
  const { outcome, spent } = await perform();
  expect(outcome).toMatchObject({ kind: 'finished', warnings: [] });
  expect(model.counts).toHaveLength(2);
  expect(spent.cost).toBeLessThan(1);
});

test('a small PDF of very many pages is refused before it is paid for', async () => {
  const media = { type: 'application/pdf', bytes: Buffer.from('/Type/Page '.repeat(300)) };
  const { model, perform } = await stage(OUTPUTS, { brief: briefOf({ media }) });
  const { outcome } = await perform();
  expect(outcome.message).toMatch(/cost limit of \$2.00 .* could cost \$2\.\d\d or more/);
  expect(outcome.cure).toMatch(/^Raise `max-cost` in the front matter/);
  expect(model.requests).toEqual([]);
});

test.each([
  ['front matter', { 'max-cost': 0.5 }, {}, 0, 0.5],
  ['the host', {}, { 'max-cost': 0.5 }, 0, 0.5],
  ['front matter under a ceiling', { 'max-cost': 0.5 }, { 'max-cost': 1 }, 0, 0.5],
  ['a ceiling under front matter', { 'max-cost': 50 }, { 'max-cost': 0.5 }, 0, 0.5],
  ["what is left of the run's default", {}, {}, 19.5, 0.5],
  ["a ceiling on the run's limit", { 'max-run-cost': 99 }, { 'max-run-cost': 3 }, 2, 1],
  ['a record that claims a cost below zero', { 'max-run-cost': 1 }, {}, -50, 1],
])('%s lowers max_tokens to what the money buys', async (_, settings, defaults, before, dollars) => {
  const lines = Object.entries(settings).map((entry) => entry.join(': '));
  const { model, perform } = await stage(front('title: x', ...lines) + OUTPUTS, { defaults });
  await perform(spentSoFar(before));
  // $20 a million, less a few cents for the input.
  expect(model.requests[0].max_tokens).toBeLessThan(dollars * 50_000);
  expect(model.requests[0].max_tokens).toBeGreaterThan((dollars - 0.05) * 50_000);
});

test('at the limit whole files are kept, and the cure says how to go on', async () => {
  const { model, perform } = await stage(OUTPUTS, { defaults: { 'max-cost': 0.2 } });
  model.queue({ tools: [write(NAME, 'Part one.\n'), write(NAME, words(20_000), { append: true }), finish()] });
  const { outcome, files, spent } = await perform();
  expect(files.get(PATH)).toBe('Part one.\n');
  expect(outcome.message).toContain('The stage reached its cost limit of $0.20 (`max-cost`)');
  expect(outcome.cure.join('')).toMatch(/a retry goes on from it with another \$0.20.*where it is a ceiling/);
  expect(outcome.cure).toContainEqual({ phrase: 'where limits are set' });
  expect([spent.cost <= 0.2, model.requests.length]).toEqual([true, 1]);
});

test('a run that has spent its limit calls nothing, and is not told to retry', async () => {
  const { model, perform } = await stage();
  const { outcome } = await perform(spentSoFar(20));
  expect(outcome.message).toContain('The run reached its cost limit of $20.00 (`max-run-cost`)');
  expect(outcome.cure).not.toContain('retry');
  expect(model.requests).toEqual([]);
});

test('a limit that leaves nothing for the audit loses no work', async () => {
  const { model, perform } = await stage(AUDIT + OUTPUTS, { defaults: { 'max-cost': 0.3 } });
  model.queue((request) => ({ thinkingTokens: request.max_tokens - 100, tools: [write(NAME, 'Done.\n'), finish()] }));
  const { outcome } = await perform();
  expect(outcome.audit.map(({ result }) => result)).toEqual(['not checkable', 'not checkable']);
  expect(outcome.warnings).toEqual([expect.stringMatching(/The audit could not run.*cost limit/)]);
});

test('a model with no known price gets a token limit and a note, and no cost is made up', async () => {
  const { model, perform, runtime } = await stage();
  const { chooseModel } = runtime;
  runtime.chooseModel = (settings) => ({ ...chooseModel(settings), name: 'claude-next' });
  const { outcome, spent } = await perform();
  expect(spent).toMatchObject({ cost: null, usage: { calls: 1 } });
  expect(model.requests[0].max_tokens).toBeLessThan(40_000);
  expect(outcome.warnings).toEqual([
    expect.stringMatching(/`claude-next` is not known.*200,000 tokens read or 40,000/),
  ]);

  const runSpent = { cost: null, usage: { ...spent.usage, output: 400_000 } };
  expect((await perform({ runSpent })).outcome.message).toContain('`max-run-cost`');
});

test('however much the model thinks and writes, no attempt passes its limit', { timeout: 60_000 }, async () => {
  const reply = fc.record({ thinks: fc.nat(20_000), writes: fc.nat(20_000), breaks: fc.boolean() });
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 150 }),
    fc.nat(60_000),
    fc.array(reply, { maxLength: 6 }),
    async (cents, input, replies) => {
      const { model, perform } = await stage(AUDIT + OUTPUTS, {
        defaults: { 'max-cost': cents / 100 },
        brief: briefOf({ text: words(input) }),
      });
      for (const { thinks, writes, breaks } of replies) {
        const tools = [write(NAME, 'Whole.'), write(NAME, words(writes + 1))];
        model.queue({ thinkingTokens: thinks, tools, ...(breaks && thinks < 500 && { breakOff: 'error' }) });
      }
      expect((await perform()).spent.cost).toBeLessThanOrEqual(cents / 100);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 25 });
});

test('progress names what is being done, and the cost grows while a reply arrives', async () => {
  const seen = [];
  const { model, perform } = await stage(AUDIT + OUTPUTS, { progress: (progress) => seen.push(progress) });
  model.queue({ tools: [write(NAME, words(5000)), finish()] });
  const { spent } = await perform();
  const writing = seen.filter(({ doing }) => doing === `writing ${NAME}`);
  expect(writing.at(-1).tokens - writing[0].tokens).toBeGreaterThan(3000);
  expect(seen[0].doing).toBe('thinking');
  expect(seen.at(-1)).toMatchObject({ doing: 'auditing', cost: spent.cost });
});
