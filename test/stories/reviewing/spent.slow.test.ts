import { expect, test } from 'vitest';
import { flow, FLOW } from '../../support/pipeline.js';
import { obedient, story } from '../../support/story.js';

/** About 20 cents a call. */
const costly = (request) => ({ ...obedient(request), thinkingTokens: 10_000 });

test.each([
  ['a redo is given up', async ({ say }) => (await say(1, '/icm redo 01'), say(4, '/icm skip')), 4],
  ['a stage is reverted', ({ github, maintainer }) => (maintainer.merge(maintainer.revert(2)), github.settle()), 3],
])('the cost shown still has all that was spent after %s', async (_, slip, calls) => {
  const told = await story({ files: flow({ '01-plan': {}, '02-draft': {}, '03-polish': {} }) });
  const { model, start, say, status } = told;
  model.queue(...Array(calls).fill(costly));
  await start('success', FLOW);
  await say(2, '/icm next');
  await slip(told);
  await say(3, '/icm Shorter');
  const [, all, lost] = /Cost so far: \$([\d.]+), with \$([\d.]+) for work that was given up/.exec(status());
  expect([model.requests.length, Math.round(all / 0.2), Math.round(lost / 0.2)]).toEqual([calls, calls, 1]);
});
