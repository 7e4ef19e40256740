import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PROJECT } from '../support/project.js';

/** From the top down. Parts in one row do not know each other. */
const LAYERS = [
  ['entries'],
  ['action', 'cli'],
  ['commands'],
  ['github', 'local'],
  ['pipeline'],
  ['lint'],
  ['setup'],
  ['stage'],
  ['tools'],
  ['context'],
  ['policy'],
  ['workspace'],
  ['problem'],
];
const OWNERS = {
  '@octokit/': ['github'],
  '@actions/': ['action', 'github'],
  '@anthropic-ai/sdk': ['stage'],
  '@anthropic-ai/sandbox-runtime': ['tools'],
};

const partOf = (path) => path.split(/[/.]/)[0];
const depthOf = (path) => LAYERS.findIndex((row) => row.includes(partOf(path)));
const imports = readdirSync(join(PROJECT, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .flatMap((path) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(PROJECT, 'src', path), 'utf8'));
    return importedFiles.map(({ fileName }) => ({ path, name: fileName }));
  });

test('imports point one way', () => {
  const own = imports
    .filter(({ name }) => name.startsWith('.'))
    .map(({ path, name }) => [path, posix.join(dirname(path), name)]);
  expect(own.length).toBeGreaterThan(100);
  expect(
    own.filter(([from, to]) => depthOf(from) < 0 || (partOf(from) !== partOf(to) && depthOf(to) <= depthOf(from))),
  ).toEqual([]);
});

test.each(Object.entries(OWNERS))('only its owners know %s', (scope, owners) => {
  const users = imports.filter(({ name }) => name.startsWith(scope)).map(({ path }) => partOf(path));
  expect([...new Set(users)].sort()).toEqual(owners);
});
