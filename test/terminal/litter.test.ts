import { expect, test } from 'vitest';
import { isLitter, withoutLitter } from '../../src/hosts/terminal/disk/litter.js';
import { diskFiles } from '../../src/hosts/terminal/disk/disk-files.js';
import { folderWith } from '../support/cli.js';

test.each([
  ['a/output/run/node_modules/x/index.js', true],
  ['a/output/run/app/.env', true],
  ['a/output/run/~$deck.pptx', true],
  ['a/.style.md.swp', true],
  ['a/output/run/.env.example', false],
  ['a/output/run/.gitignore', false],
  ['a/output/run/costs-in-$.md', false],
  ['.env', false],
  ['vendor/node_modules/x/output/a.js', false],
])('%s is litter: %s', (path, expected) => {
  expect(isLitter(path)).toBe(expected);
});

test('a stage is shown no litter', async () => {
  const folder = folderWith({ 'output/a.md': '', 'output/.env': '', 'output/node_modules/x.md': '' });
  expect((await withoutLitter(diskFiles(folder)).list('output')).map(({ name }) => name)).toEqual(['a.md']);
});
