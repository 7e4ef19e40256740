import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arrange } from '../../workspaces/course-deck-production/renderer/layouts/arrange.js';
import { runsOf, withCurledQuotes } from '../../workspaces/course-deck-production/renderer/emphasis.js';
import { LAYOUTS } from '../../workspaces/course-deck-production/renderer/layouts/layout.js';
import { parseLesson } from '../../workspaces/course-deck-production/renderer/lesson.js';
import { noting } from '../../workspaces/course-deck-production/renderer/mistake.js';
import { contrast, paletteFrom } from '../../workspaces/course-deck-production/renderer/palette.js';
import { SOURCE } from './course-deck-support.js';

const GUIDE = readFileSync(join(SOURCE, 'shared/slide-text.md'), 'utf8');

/** The mistakes in a lesson, each as "line: message". */
function mistakesIn(lesson, font = 'Arial') {
  const style = { name: '', fonts: { heading: font, body: font, code: 'Courier New' }, pictures: SOURCE };
  const mistakes = [];
  const lines = lesson.split('\n').map((text, at) => ({ text, line: at + 1 }));
  for (const slide of parseLesson(lines, mistakes)) {
    mistakes.push(...(noting(mistakes, () => arrange(slide, style))?.overflows ?? []));
  }
  return mistakes.map(({ line, message }) => `${line}: ${message}`);
}

const PROSE = 'every request waits behind the work that was started before it and nobody counts those days'.split(' ');
const words = (count) => Array.from({ length: count }, (_, at) => PROSE[at % PROSE.length]).join(' ');
const times = (count, line) => Array(count).fill(line).join('\n');
/** The body starts on line 4. */
const slide = (layout, body, title = words(12)) => `# Cover\n## ${title}\nLayout: ${layout}\n${body}`;
const row = `| ${Array(4).fill(words(5)).join(' | ')} |`;
const TAKEAWAY = `\nTakeaway: ${words(14)}`;

describe('what the guide says will fit does fit', () => {
  test.each([
    ['statement', times(2, words(10)), words(14)],
    ['number', `12 weeks\n${words(10)}\n${times(2, words(10))}`],
    ['example', `> ${words(25)}\n> ${words(25)}\n${times(4, `- ${words(6)}`)}`],
    ['example', `\`\`\`\n${times(10, 'x'.repeat(40))}\n\`\`\`\n- ${words(8)}`],
    ['steps', times(4, `1. **Count twice.** ${words(12)}`)],
    ['steps', times(3, `1. **Count twice.** ${words(12)}`) + TAKEAWAY],
    ['compare', times(2, `- Work faster\n${times(4, `  - ${words(7)}`)}`)],
    ['compare', times(3, `- Work faster\n${times(4, `  - ${words(7)}`)}`)],
    ['compare', times(2, `- Work faster\n${times(3, `  - ${words(7)}`)}`) + TAKEAWAY],
    ['table', `| A | B | C | D |\n${times(5, row)}`],
    ['table', `| A | B | C | D |\n${times(4, row)}${TAKEAWAY}`],
    ['bars', `| A | B |\n${times(8, `| ${words(4)} | 1 |`)}\n${times(3, `- ${words(8)}`)}`],
    ['trend', `| A | B |\n${times(12, '| May | 1 |')}`],
    ['question', `${words(25)}\n${times(4, `- ${words(12)}`)}`, words(16)],
    ['question', `${words(25)}\n${times(3, `- [x] ${words(12)}`)}${TAKEAWAY}`],
    ['exercise', `${words(25)}\n${times(3, `1. ${words(12)}`)}${TAKEAWAY}`],
    ['summary', times(4, `1. ${words(14)}`)],
    ['points', times(5, `- ${words(12)}`)],
    ['points', times(4, `- ${words(12)}`) + TAKEAWAY],
  ])('%s, case %#', (layout, body, title) => {
    expect(mistakesIn(slide(layout, body, title))).toEqual([]);
  });

  test('its examples have no mistake, and show every layout', () => {
    const [lesson, bodies] = [...GUIDE.matchAll(/```markdown\n(.*?)```/gs)].map(([, text]) => text);
    const text = lesson.replace(/<!--.*-->/, '') + bodies.replaceAll('Layout:', '## Title\nLayout:');
    expect(mistakesIn(text)).toEqual([expect.stringContaining('There is no "board.png"')]);
    expect([...GUIDE.matchAll(/^\|.*?\| `(\w+)` \|/gm)].map(([, name]) => name).sort()).toEqual(
      Object.keys(LAYOUTS).sort(),
    );
  });
});

describe('a mistake has its line and its cure', () => {
  test.each([
    ['', /^1: There are no slides/],
    ['Hello\n# Cover', /^1: This is on no slide/],
    ['# Cover\n# Another\n- A', /^2: .*every later slide with "## "/],
    ['# Cover\n## Bare', /^2: This slide has only a title/],
    ['# Cover\nLanguage: en\nTakeaway: No', /^3: The layout "cover" has no place for a takeaway/],
    [slide('stepz', '- A'), /^3: There is no layout "stepz". Use one of: points, /],
    [slide('points', '- A\nNotes: Hello\n##Next'), /^6: A slide starts with "##", a space/],
    [slide('points', '- A\nNotes: Hello\nLayout: table'), /^6: This slide already has "Layout:"/],
    [slide('points', '- A\n| B | C |'), /^5: .* shows no table rows.*: table, bars, trend\.$/],
    [slide('points', '- [x] A'), /^4: .* shows no ticked boxes.*: question\.$/],
    [slide('steps', times(6, '1. A')), /^9: .* takes 2 to 5 list items, and this slide has 6/],
    [slide('table', '| A | B |\n|--|--|\n| C |'), /^6: This row has 1 cells and the first has 2/],
    [slide('bars', '| A | B |\n| C | 1 |\n| D | many |'), /^6: "many" is not a number/],
    [slide('bars', '| A | B |\n| C | 1 |\n| D | 3,5 |'), /^6: "3,5" is not a number/],
    [slide('bars', '| A | B |\n| C | 1% |\n| D | $3 |'), /^6: A chart has one unit/],
    [slide('example', '```\ncode'), /^4: This block of code is never closed/],
    [slide('picture', '![](a.png)'), /^4: Say what the picture shows/],
    [slide('picture', '![Text](README.md)'), /^4: "README.md" is not a PNG or JPEG/],
    [slide('points', '- A', words(30)), /^2: Slide 2 overflows: "every request .* Cut about \d+ of its 30 words/],
    [slide('points', times(6, `- ${words(30)}`)), /^4: Slide 2 overflows/],
    [slide('points', `- ${'待'.repeat(600)}`), /^4: Slide 2 overflows/],
    [slide('points', `- A\nTakeaway: ${words(40)}`), /^5: Slide 2 overflows/],
    [slide('question', `- A\n- ${words(70)}`), /^5: Slide 2 overflows/],
    [slide('table', times(8, row)), /^4: Slide 2 overflows.* or a row/],
    [slide('steps', `${times(4, '1. A')}\n1. Internationalisations`), /^8: .*"Internationalisations" is too wide/],
    [slide('bars', `| A | B |\n| C | 1 |\n| ${words(10)} | 2 |`), /^6: .* is too wide/],
    [slide('example', `\`\`\`\nok\n${'x = 1; '.repeat(14)}\n\`\`\``), /^6: .* is too wide/],
  ])('case %#', (lesson, message) => {
    expect(mistakesIn(lesson)).toEqual([expect.stringMatching(message)]);
  });

  test('a wide font holds less', () => {
    const lesson = slide('points', '- A', words(18));
    expect(mistakesIn(lesson, 'Arial')).toEqual([]);
    expect(mistakesIn(lesson, 'Verdana')).toEqual([expect.stringContaining('overflows')]);
  });
});

test.each([
  ['2 * 3 * 4 and a_b_c', [{ text: '2 * 3 * 4 and a_b_c' }]],
  ['a **b** c', [{ text: 'a ' }, { text: 'b', bold: true }, { text: ' c' }]],
  ['***a***', [{ text: 'a', bold: true, italic: true }]],
  ['`**a**`', [{ text: '**a**', code: true }]],
  ['\\*a', [{ text: '*' }, { text: 'a' }]],
  ['[a](https://example.com)', [{ text: 'a', url: 'https://example.com' }]],
])('the marks in %s', (text, runs) => expect(runsOf(text)).toEqual(runs));

test('quotation marks curl across runs, and not in code', () => {
  const runs = withCurledQuotes(runsOf(`"**It's** fine", so type \`"a"\``));
  expect(runs.map(({ text }) => text).join('')).toBe('“It’s fine”, so type "a"');
});

test('text can be read on its ground, whatever three colours are chosen', () => {
  expect(contrast('767676', 'FFFFFF')).toBeCloseTo(4.54, 2);
  const colour = fc.integer({ min: 0, max: 0xffffff }).map((value) => value.toString(16).padStart(6, '0'));
  const pairs = [
    ...['text', 'muted', 'heading', 'emphasis'].flatMap((ink) =>
      ['background', 'panel', 'activity'].map((ground) => [ink, ground]),
    ),
    ['onPrimary', 'primary'],
    ['accentOnPrimary', 'primary'],
  ];
  fc.assert(
    fc.property(fc.record({ primary: colour, accent: colour, background: colour }), (chosen) => {
      const palette = paletteFrom(chosen);
      expect(palette).toMatchObject(chosen);
      expect(pairs.filter(([ink, ground]) => contrast(palette[ink], palette[ground]) < 4.5)).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
