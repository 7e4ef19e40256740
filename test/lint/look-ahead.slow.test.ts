import { expect, test } from 'vitest';
import { lookAheadRow } from '../../bench/look-ahead-cost.js';
import { flow, FLOW } from '../support/pipeline.js';
import { story } from '../support/story.js';

test('looking over ten stages adds at most three requests, in a large repository too', async () => {
  const { result, holds } = await lookAheadRow('repository', ['--liftoff-only']);
  expect(holds, result).toBe(true);
});

test('without GraphQL the contracts are read one by one', async () => {
  const files = flow({ '01-a': {}, '02-b': {}, '03-c': { inputs: ['`../../gone.md`'] } });
  const { github, start } = await story({ files });
  github.intercept(({ operation }) => (operation === 'graphql' ? { status: 404, message: 'Not Found' } : undefined));
  await start('success', FLOW);
  expect(JSON.stringify(github.issue(1).comments)).toContain('`gone.md` cannot be sent');
});
