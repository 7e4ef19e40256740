import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesOnDisk, PROJECT } from '../support/project.js';

test('each message that the page of problems quotes is in the source', () => {
  const page = readFileSync(join(PROJECT, 'docs/problems.md'), 'utf8');
  const quoted = [...page.matchAll(/^\| "(.+?)" \|/gm)].map(([, message]) => message);
  // Long strings are joined over several lines, and comments are not messages.
  const lines = Object.values(filesOnDisk(join(PROJECT, 'src')))
    .join('\n')
    .replace(/['"`] \+\n\s*['"`]/g, '')
    .split('\n')
    .filter((line) => !/^\s*(\/\/|\/?\*)/.test(line));
  const isSaid = (message) => lines.some((line) => message.split(/ ?… ?/).every((part) => line.includes(part)));
  expect(quoted.length).toBeGreaterThan(30);
  expect(quoted.filter((message) => !isSaid(message))).toEqual([]);
});
