import { expect, test } from 'vitest';
import { isWithin } from '../../src/files/paths.js';

test.each([
  ['a', 'a', true],
  ['a', 'a/b.md', true],
  ['a', 'ab/c.md', false],
  ['a', '', false],
  ['', '', true],
  ['', 'a/b.md', true],
  ['', '../a.md', false],
])('"%s" holds "%s": %s', (folder, path, holds) => {
  expect(isWithin(folder, path)).toBe(holds);
});
