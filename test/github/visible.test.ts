// A run's brief holds only what GitHub shows of the issue.
import { expect, test } from 'vitest';
import { OUTLINE_BRANCH, OUTLINE_FOLDER, story } from '../support/story.js';

const inTags = (text) => String.fromCodePoint(...[...text].map((letter) => 0xe0000 + letter.codePointAt(0)));

const HIDDEN = [
  ['a comment', 'A <!-- SECRET --> B', 'A  B'],
  ['a comment over blank lines', 'A\n\n<!--\n\nSECRET\n\n-->\n\nB', 'A\n\n\n\nB'],
  ['alt text and a title', '![SECRET](a.png "SECRET")', '![](a.png)'],
  ["a link's title", '[a](b "SECRET")', '[a](b)'],
  ['a link with no text', 'A [](SECRET)', 'A '],
  ['a definition that nothing uses', 'A\n\n[//]: # (SECRET)', 'A\n\n'],
  ["a link's label", '[a][SECRET words]\n\n[SECRET words]: b', '[a](b)\n\n'],
  ["a picture's label", '![SECRET]\n\n[SECRET]: a.png', '![](a.png)\n\n'],
  ['a second definition', '[a]\n\n[a]: b\n[a]: SECRET', '[a](b)\n\n\n'],
  ['attributes', '<img alt="SECRET > x" src="a.png">', ' a.png '],
  ['a made-up tag', 'A <SECRET words> B', 'A  B'],
  ["words after a fence's language", '```js SECRET\nx\n```', '```js\nx\n```'],
  ['a cell beyond the header', '| a |\n|---|\n| b | SECRET |', '| a |\n|---|\n| b '],
  ['invisible characters', `A\u200b\u202e${inTags('SECRET')}B&#xE0041;`, 'AB'],
];

const SHOWN = [
  '# Title\n\n- **bold** and [a link](https://example.com)\n\n> quote\n> more\n',
  'Code: `<!-- shown -->`\n\n```html\n<!-- shown -->\n```\n',
  'A family 👨‍👩‍👧, a heart ❤️ and Persian می‌خواهم.',
  '| a | b |\n|---|---|\n| 1 < 2 | snake_case |\n',
].map((markdown) => ['what is shown', markdown, markdown]);

/** Footnotes are numbered through a whole issue, so no two of these can share one. */
const FOOTNOTES = [
  ["a footnote's label", 'A[^SECRET]\n\n[^SECRET]: B', 'A[^1]\n\n[^1]: B'],
  ['a second footnote', 'A[^1]\n\n[^1]: B\n\n[^1]: SECRET', 'A[^1]\n\n[^1]: B\n\n'],
  ['a footnote that only itself uses', 'A\n\n[^1]: SECRET[^1]', 'A\n\n'],
  ['a footnote that nothing uses', 'A\n\n[^1]: SECRET', 'A\n\n'],
];

const ENDLESS = ['a comment that never ends', 'A\n\n<!-- SECRET', 'A\n\n'];

const BETWEEN = '\n\nThe next case.\n\n';

test.each([
  ['hidden text is removed, and the rest is left as it is', [...HIDDEN, ...SHOWN, FOOTNOTES[0], ENDLESS]],
  ...FOOTNOTES.slice(1).map((row) => [`${row[0]} is removed`, [row]]),
])('%s', async (_, cases) => {
  const { github, start } = await story();
  await start('success', { body: cases.map(([, markdown]) => markdown).join(BETWEEN) });
  const brief = github.read(`${OUTLINE_FOLDER}/_brief.md`, OUTLINE_BRANCH);
  expect(brief).toBe(
    `# Why cats purr\n\n${cases
      .map(([, , shown]) => shown)
      .join(BETWEEN)
      .trimEnd()}\n`,
  );
});
