import { toString } from 'mdast-util-to-string';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { expect, test } from 'vitest';
import { logLine, plain } from '../../src/hosts/github/render/defuse.js';
import { table } from '../../src/hosts/github/render/layout.js';
import { descendantsOf } from '../../src/workspace/markdown/markdown.js';

const parse = (markdown) => remark().use(remarkGfm).parse(markdown);
const kindsIn = (markdown) => [...new Set(descendantsOf(parse(markdown)).map(({ type }) => type))];

test.each([
  '# Title',
  '- item',
  '1. item',
  '> quote',
  '**bold** _x_ ~~y~~',
  '[a](b) ![a](b)',
  '</details> <!-- x',
  '&#64;all',
  'a | b \\',
  '```js',
])('%s is shown as it is', (text) => {
  expect(kindsIn(plain(text))).toEqual(['paragraph', 'text']);
  expect(toString(parse(plain(text))).replaceAll('\u2060', '')).toBe(text);
});

test('no arrangement of backticks lets markup through', () => {
  const signs = ['`', '``', '<b>', '\\', ' ', '[a](b)'];
  const texts = (length) =>
    length === 0 ? [''] : texts(length - 1).flatMap((text) => signs.map((sign) => text + sign));
  const live = texts(4).filter((text) =>
    kindsIn(`x ${plain(text)} ${plain(text)}`).some((kind) => !['paragraph', 'text', 'inlineCode'].includes(kind)),
  );
  expect(live).toEqual([]);
});

test.each([
  '@all',
  'fixes #3',
  'Closes acme/studio#3',
  'resolves GH-3',
  'fixes https://github.com/a/b/issues/3',
  '`fixes #3`',
])('%s refers to nothing', (text) => {
  expect(plain(text)).not.toMatch(/@\w|#\d|GH-\d|issues\/\d/);
});

test('a pipe or a line break stays in its cell', () => {
  const [, row] = parse(table(1000, ['A', 'B'], [[plain('a | b\nc'), plain('`d | e`')]])).children[0].children;
  expect(row.children.map((cell) => toString(cell))).toEqual(['a | b c', 'd | e']);
});

test('text cannot give the runner a command', () => {
  expect(logLine('::error::a\n::stop-commands::b ##[group]')).not.toMatch(/^::|\n|##\[/);
});
