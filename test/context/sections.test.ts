import { expect, test } from 'vitest';
import { contextOf } from '../support/memory-files.js';
import { excerptOf } from '../support/reader.js';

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

/** The headings that the one finding says are missing, and the headings that it says the file has. */
function lacksOf({ findings }) {
  expect(findings).toMatchObject([{ rule: 'missing-section' }]);
  const lists = /has no heading (.*) Its headings: (.*)/.exec(findings[0].message).slice(1);
  const [wanted, present] = lists.map((list) => [...list.matchAll(/`([^`]+)`/g)].map(([, name]) => name));
  return { wanted, present };
}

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
])('%s is cut exactly', async (scope, words, sections) => {
  const cut = await excerptOf(FILE, scope);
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
])('%s sends the whole file with the scope', async (scope) => {
  expect(await excerptOf(FILE, scope)).toEqual({ text: FILE, sections: [], note: `scope: ${scope}`, findings: [] });
});

test.each(['Full file', ''])('%j sends the whole file alone', async (scope) => {
  expect(await excerptOf(FILE, scope)).toEqual({ text: FILE, sections: [], findings: [] });
});

test.each(['Fenced', 'title: Guide', 'Color'])(
  '%s is no heading, so the whole file goes, with the headings there are',
  async (name) => {
    const cut = await excerptOf(FILE, `"Sizes" and "${name}"`);
    expect([cut.text, lacksOf(cut)]).toEqual([FILE, { wanted: [name], present: expect.arrayContaining(['Dark']) }]);
  },
);

test('a § in the middle of a description names no heading', async () => {
  expect((await excerptOf(FILE, 'the rules, the shape (§9) and the rest')).findings).toEqual([]);
});

test.each(['§ Sound', 'Sound section', '#sound'])('%s names a heading that is not there', async (scope) => {
  expect(lacksOf(await excerptOf(FILE, scope)).wanted.map((name) => name.toLowerCase())).toEqual(['sound']);
});

test.each([
  ['Tone and Voice section', ['Tone & Voice']],
  ['Sections 2-3', ['2. Tone', '3. Voice']],
  ['"what it isn\'t"', ['What It Isn’t']],
  ['"Resume"', ['Résumé']],
  ['"語調"', ['語調']],
])('%s is %j', async (scope, sections) => {
  const titles = ['Tone & Voice', '2. Tone', '3. Voice', '30. More', 'What It Isn’t', 'Résumé', '語調'];
  expect((await excerptOf(titles.map((title) => `## ${title}\n`).join('\n'), scope)).sections).toEqual(sections);
});

test('several scopes give one excerpt, in the order of the file', async () => {
  expect((await excerptOf(FILE, '"Motion"', '"Dark"', '"Colors"')).sections).toEqual(['1. Colors', 'Motion rules']);
  expect((await excerptOf(FILE, '"Motion"', 'Full file')).text).toBe(FILE);
});

test('a file whose every section is left out does not pass for a whole one', async () => {
  const contract = '## Inputs\n\n- `a.md`\n- Skip the "A" section of `a.md`';
  const { pieces, findings } = await contextOf({ '01-a/CONTEXT.md': contract, 'a.md': 'intro\n\n# A\n\na\n' }, '01-a');
  expect([pieces.at(-1), findings]).toMatchObject([{ text: 'intro\n', sections: ['(none)'], note: undefined }, []]);
});

test('a heading that is to be left out and is not there is reported, as the file then goes whole', async () => {
  expect(lacksOf(await excerptOf('# A\n\na\n\n# Prices\n\nb\n', 'Everything except "Prizes"'))).toEqual({
    wanted: ['Prizes'],
    present: ['A', 'Prices'],
  });
});
