import { expect, test } from 'vitest';
import { slugOf } from '../../src/run/run-id.js';

test.each([
  ['Why cats purr?', 'why-cats-purr'],
  ["What's new: café & crème", 'whats-new-café-crème'],
  ['बिल्लियाँ क्यों', 'बिल्लियाँ-क्यों'],
  ['../../.github', 'github'],
  ['🐈 !!', 'run'],
  [`${'a'.repeat(45)} four more`, `${'a'.repeat(45)}-four`],
  [`${'a'.repeat(46)} four`, 'a'.repeat(46)],
  ['猫'.repeat(60), '猫'.repeat(50)],
])('%s becomes %s', (topic, slug) => {
  expect(slugOf(topic)).toBe(slug);
});
