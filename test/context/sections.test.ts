import { expect, test } from 'vitest';
import { excerpt } from '../../src/context/load/sections.js';

const FILE = `---
title: Guide
---
# Colors and type

intro

## 1. **Colors**

red

### Dark

black

\`\`\`sh
## Fenced
\`\`\`

## Typography

serif

### Sizes

large

### Weights

bold

Motion rules
------------

slow
`;
const wordsIn = (text) =>
  ['intro', 'red', 'black', 'serif', 'large', 'bold', 'slow'].filter((word) => text.includes(`\n${word}\n`)).join(' ');

test.each([
  ['"Colors"', 'red black', ['1. Colors']],
  ['“colors” and “Motion” sections', 'red black slow', ['1. Colors', 'Motion rules']],
  ['"Colors" and "Dark"', 'red black', ['1. Colors']],
  ['"Colors" through "Motion rules"', 'red black serif large bold slow', ['1. Colors', 'Typography', 'Motion rules']],
  ['"Dark" through "Sizes"', 'black serif large', ['Dark', 'Typography']],
  ['"Dark" through "Sizes" and "Motion"', 'black serif large slow', ['Dark', 'Typography', 'Motion rules']],
  ['"Motion" and "Sizes"', 'large slow', ['Sizes', 'Motion rules']],
  ["'Sizes' and «Weights»", 'large bold', ['Sizes', 'Weights']],
  ['Only the `### Sizes` section', 'large', ['Sizes']],
  ['§ Sizes', 'large', ['Sizes']],
  ['§1', 'red black', ['1. Colors']],
  ['§ Sizes, § Motion', 'large slow', ['Sizes', 'Motion rules']],
  ['#motion-rules', 'slow', ['Motion rules']],
  ['#1-colors', 'red black', ['1. Colors']],
  ['Motion section', 'slow', ['Motion rules']],
  ['the SIZES and weights sections only', 'large bold', ['Sizes', 'Weights']],
  ['Section: Sizes (for the titles)', 'large', ['Sizes']],
  ['Sizes, Motion rules', 'large slow', ['Sizes', 'Motion rules']],
  ['Sections Sizes through Motion', 'large bold slow', ['Sizes', 'Weights', 'Motion rules']],
  ['**Sizes** section, for the titles', 'large', ['Sizes']],
  ['Everything except "Motion"', 'intro red black serif large bold', ['Colors and type', '1. Colors', 'Typography']],
  ['Full file (skip the Typography section)', 'intro red black slow', ['Colors and type', '1. Colors', 'Motion rules']],
  ['"Typography", but not "Sizes"', 'serif bold', ['Typography', 'Weights']],
  ['"Colors" only; do NOT load "Motion"', 'red black', ['1. Colors']],
])('%s is cut exactly', (scope, words, sections) => {
  const cut = excerpt(FILE, scope);
  expect(wordsIn(cut.text)).toBe(words);
  expect(cut.sections).toEqual(sections);
});

test.each([
  'Relevant pillar only',
  'Relevant pillar section only',
  'Motion',
  'Everything except the history',
  '"Sizes" and the examples',
  'Rules, the "motion" that must stay',
])('%s sends the whole file with the scope', (scope) => {
  expect(excerpt(FILE, scope)).toEqual({ text: FILE, sections: [], scope });
});

test.each(['Full file', ''])('%j sends the whole file alone', (scope) => {
  expect(excerpt(FILE, scope)).toEqual({ text: FILE, sections: [] });
});

test.each(['Fenced', 'title: Guide', 'Color'])(
  '%s is no heading, so the whole file goes, with the headings there are',
  (name) => {
    expect(excerpt(FILE, `"Sizes" and "${name}"`)).toMatchObject({
      text: FILE,
      lacks: { wanted: [name], present: expect.arrayContaining(['Dark']) },
    });
  },
);

test('a § in the middle of a description names no heading', () => {
  expect(excerpt(FILE, 'the rules, the shape (§9) and the rest').lacks).toBeUndefined();
});

test.each(['§ Sound', 'Sound section', '#sound'])('%s names a heading that is not there', (scope) => {
  expect(excerpt(FILE, scope).lacks.wanted.map((name) => name.toLowerCase())).toEqual(['sound']);
});

test.each([
  ['Tone and Voice section', ['Tone & Voice']],
  ['Sections 2-3', ['2. Tone', '3. Voice']],
  ['"what it isn\'t"', ['What It Isn’t']],
  ['"Resume"', ['Résumé']],
  ['"語調"', ['語調']],
])('%s is %j', (scope, sections) => {
  const titles = ['Tone & Voice', '2. Tone', '3. Voice', '30. More', 'What It Isn’t', 'Résumé', '語調'];
  expect(excerpt(titles.map((title) => `## ${title}\n`).join('\n'), scope).sections).toEqual(sections);
});

test('several scopes give one excerpt, in the order of the file', () => {
  expect(excerpt(FILE, '"Motion"', '"Dark"', '"Colors"').sections).toEqual(['1. Colors', 'Motion rules']);
  expect(excerpt(FILE, '"Motion"', 'Full file').text).toBe(FILE);
});

test('a file whose every section is left out does not pass for a whole one', () => {
  expect(excerpt('intro\n\n# A\n\na\n', '', 'skip "A"')).toEqual({ text: 'intro\n', sections: ['(none)'] });
});

test('a heading that is to be left out and is not there is reported, as the file then goes whole', () => {
  expect(excerpt('# A\n\na\n\n# Prices\n\nb\n', 'Everything except "Prizes"').lacks).toEqual({
    wanted: ['Prizes'],
    present: ['A', 'Prices'],
  });
});
