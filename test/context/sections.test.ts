import { expect, test } from 'vitest';
import { excerpt } from '../../src/context/sections.js';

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
])('%s is cut exactly', (scope, words, sections) => {
  const cut = excerpt(FILE, scope);
  expect(wordsIn(cut.text)).toBe(words);
  expect(cut.sections).toEqual(sections);
});

test.each(['Relevant pillar only', 'Everything except "Motion"'])('%s sends the whole file with the scope', (scope) => {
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
