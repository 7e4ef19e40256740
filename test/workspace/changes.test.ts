import { expect, test } from 'vitest';
import { merge } from '../../src/files/text-merge.js';

const passage = (words) => `${Array.from({ length: words }, (_, at) => `word${at % 400}`).join(' ')}\n`;

test.each([
  [50, 0],
  [5000, 1],
])('two edits in one passage of %i words make %i conflicts', (words, conflicts) => {
  const before = passage(words);
  const merged = merge(`Mine ${before}`, before, before.replace('\n', ' theirs\n'));
  expect(merged.conflicts).toHaveLength(conflicts);
  expect(merged.text).toBe(`Mine ${conflicts ? before : before.replace('\n', ' theirs\n')}`);
});
