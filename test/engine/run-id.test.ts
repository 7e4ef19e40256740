import { expect, test } from 'vitest';
import { cli, repositoryWith } from '../support/cli.js';
import { flow } from '../support/pipeline.js';

test.each([
  ['Why cats purr?', 'why-cats-purr'],
  ["What's new: café & crème", 'whats-new-café-crème'],
  ['बिल्लियाँ क्यों', 'बिल्लियाँ-क्यों'],
  ['../../.github', 'github'],
  ['🐈 !!', 'run'],
  [`${'a'.repeat(45)} four more`, `${'a'.repeat(45)}-four`],
  [`${'a'.repeat(46)} four`, 'a'.repeat(46)],
  ['猫'.repeat(60), '猫'.repeat(50)],
])('a run about %s is named for %s', async (topic, slug) => {
  const cwd = repositoryWith(flow({ '01-note': {} }));
  const { json } = await cli(['run', 'flow', '--topic', topic, '--dry-run', '--json'], { cwd });
  expect(json.run).toBe(`local-${slug}`);
});
