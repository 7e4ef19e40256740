import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { contextOf } from '../support/memory-files.js';

test.each([
  ['a', 'a', true],
  ['a', 'a/b', true],
  ['a', 'ab/c', false],
  ['a', '', false],
  ['', '', true],
  ['', 'a/b', true],
  ['', '../a', false],
])('a grant for the folder "%s" reaches a stage at "%s": %s', async (folder, path, reaches) => {
  const files = { '01-a/CONTEXT.md': 'Write.', [posix.join(path, 'CONTEXT.md')]: 'Write.' };
  const grant = { levels: new Map([[folder, 'repository']]), hosts: [], secrets: [] };
  const more = () => ({ stage: { id: '01-a', path }, grant, preview: true });
  expect((await contextOf(files, '01-a', undefined, more)).access).toBe(reaches ? 'repository' : 'contract');
});
