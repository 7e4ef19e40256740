import { expect, test } from 'vitest';
import { visibleMarkdown } from '../../src/hosts/github/issues/visible.js';

const inTags = (text) => String.fromCodePoint(...[...text].map((letter) => 0xe0000 + letter.codePointAt(0)));

test.each([
  ['a comment', 'A <!-- SECRET --> B', 'A  B'],
  ['a comment over blank lines', 'A\n\n<!--\n\nSECRET\n\n-->\n\nB', 'A\n\n\n\nB'],
  ['a comment that never ends', 'A\n\n<!-- SECRET', 'A\n\n'],
  ['alt text and a title', '![SECRET](a.png "SECRET")', '![](a.png)'],
  ["a link's title", '[a](b "SECRET")', '[a](b)'],
  ['a link with no text', 'A [](SECRET)', 'A '],
  ['a definition that nothing uses', 'A\n\n[//]: # (SECRET)', 'A\n\n'],
  ["a link's label", '[a][SECRET words]\n\n[SECRET words]: b', '[a](b)\n\n'],
  ["a picture's label", '![SECRET]\n\n[SECRET]: a.png', '![](a.png)\n\n'],
  ['a second definition', '[a]\n\n[a]: b\n[a]: SECRET', '[a](b)\n\n\n'],
  ["a footnote's label", 'A[^SECRET]\n\n[^SECRET]: B', 'A[^1]\n\n[^1]: B'],
  ['a second footnote', 'A[^1]\n\n[^1]: B\n\n[^1]: SECRET', 'A[^1]\n\n[^1]: B\n\n'],
  ['a footnote that only itself uses', 'A\n\n[^1]: SECRET[^1]', 'A\n\n'],
  ['a footnote that nothing uses', 'A\n\n[^1]: SECRET', 'A\n\n'],
  ['attributes', '<img alt="SECRET > x" src="a.png">', ' a.png '],
  ['a made-up tag', 'A <SECRET words> B', 'A  B'],
  ["words after a fence's language", '```js SECRET\nx\n```', '```js\nx\n```'],
  ['a cell beyond the header', '| a |\n|---|\n| b | SECRET |', '| a |\n|---|\n| b '],
  ['invisible characters', `A\u200b\u202e${inTags('SECRET')}B&#xE0041;`, 'AB'],
])('%s is removed', (_, markdown, shown) => {
  expect(visibleMarkdown(markdown)).toBe(shown);
});

test.each([
  '# Title\n\n- **bold** and [a link](https://example.com)\n\n> quote\n> more\n',
  'Code: `<!-- shown -->`\n\n```html\n<!-- shown -->\n```\n',
  'A family 👨‍👩‍👧, a heart ❤️ and Persian می‌خواهم.',
  '| a | b |\n|---|---|\n| 1 < 2 | snake_case |\n',
])('%j is left as it is', (markdown) => {
  expect(visibleMarkdown(markdown)).toBe(markdown);
});
