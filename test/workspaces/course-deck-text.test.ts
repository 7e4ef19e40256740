// What the renderer decides without its libraries: where things go, and what is wrong with them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arrange } from '../../workspaces/course-deck-production/renderer/arrange.js';
import { linesOf, runsOf, withCurledQuotes } from '../../workspaces/course-deck-production/renderer/emphasis.js';
import { LAYOUTS } from '../../workspaces/course-deck-production/renderer/kit/layouts.js';
import { KIT } from '../../workspaces/course-deck-production/renderer/kit/slide.js';
import { contrast } from '../../workspaces/course-deck-production/renderer/palette.js';
import { SOURCE } from './course-deck-support.js';

const guide = (name) => readFileSync(join(SOURCE, `shared/${name}.md`), 'utf8');

function arranged(lesson, font = 'Arial') {
  const colours = { main: '16425B', accent: 'E8833A', background: 'FFFFFF' };
  const house = { name: '', colours, fonts: { heading: font, body: font, code: 'Courier New' }, pictures: SOURCE };
  return arrange(lesson.split('\n').map((text, at) => ({ text, line: at + 1 })), house);
}

const mistakesIn = (lesson, font) => arranged(lesson, font).mistakes.map(({ line, message }) => `${line}: ${message}`);

const PROSE = 'every request waits behind the work that was started before it and nobody counts those days'.split(' ');
const words = (count) => Array.from({ length: count }, (_, at) => PROSE[at % PROSE.length]).join(' ');
const letters = (count) => words(count).slice(0, count);
const times = (count, line) => Array(count).fill(line).join('\n');
/** The body starts on line 4. */
const slide = (layout, body, title = words(12)) => `# Cover\n## ${title}\nLayout: ${layout}\n${body}`;
/** The script starts on line 4. */
const drawing = (script, after = '') => `# Cover\n## Title\n\`\`\`draw\n${script}\n\`\`\`\n${after}`;
const shapesOf = (script) => arranged(drawing(script)).slides[1].shapes;
const block = (lines, length) => JSON.stringify(times(lines, 'x'.repeat(length)));
const row = `| ${Array(4).fill(words(5)).join(' | ')} |`;
const TAKEAWAY = `\nTakeaway: ${words(14)}`;

describe('what the guides say will fit does fit', () => {
  test.each([
    slide('content', `Takeaway: ${letters(80)}\nSource: ${letters(120)}`, letters(100)),
    slide('side', words(20), letters(55)),
    slide('cover', words(18), letters(55)),
    drawing(`code(BODY, ${block(13, 40)})`),
    drawing(`code(BODY, ${block(2, 99)})`),
    drawing(`code(BODY, ${block(8, 40)}, { output: ${block(4, 40)} })`),
    slide('content', `Subtitle: ${letters(90)}\nTakeaway: **Rule:** ${letters(79)}`, letters(50)),
    drawing(`terminal(cols(BODY, 2)[0], ${block(2, 46)})`),
  ])('case %#', (lesson) => expect(mistakesIn(lesson)).toEqual([]));

  test('they name every call of the kit, and give each layout its true room', () => {
    expect([...guide('drawing').matchAll(/^\| `(\w+)\(/gm)].map(([, name]) => name).sort()).toEqual(Object.keys(KIT).sort());
    let room;
    for (const [name, { body }] of Object.entries(LAYOUTS)) {
      room = new RegExp(`^\\| \`${name}\` .* (\\d+, \\d+, \\d+, \\d+) \\|$`, 'm').exec(guide('slide-text'))?.[1] ?? room;
      expect(room).toBe([body.x, body.y, body.w, body.h].join(', '));
    }
  });
});

test("a program's output stands under its code, within the area", () => {
  const panels = shapesOf('code([48, 120, 400, 200], "print(1)", { output: "1" })').filter(({ fill }) => fill);
  expect(panels.map(({ y, bottom }) => [y, bottom].map(Math.round))).toEqual([[120, 255], [259, 320]]);
});

test('marked words get a highlight, and a comparison in code does not', () => {
  const { runs } = shapesOf('text(BODY, "pay==pa1==.com if `a==b==c`")')[0].paragraphs[0];
  expect(runs.filter(({ marker }) => marker).map(({ text }) => text)).toEqual(['pa1']);
});

describe('a lesson in the layouts of 0.2.0 still fits', () => {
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

  test('and its "Made-up example" is left off', () => {
    const shown = (source) => JSON.stringify(arranged(slide('points', `- A\nSource: ${source}`)).slides);
    expect(shown('Returns policy')).toContain('Returns policy');
    expect(shown('Made-up example')).not.toContain('Made-up');
  });
});

describe('a mistake has its line and its cure', () => {
  test.each([
    ['', /^1: There are no slides/],
    ['Hello\n# Cover', /^1: This is on no slide/],
    ['# Cover\n# Another\n- A', /^2: .*every later slide with "## "/],
    ['# Cover\nColours: blue', /^2: Give the main, accent and background colours/],
    ['# Cover\nLanguage: Plain English', /^2: .* is not a language code/],
    ['# Cover\nMinutes: 10\nNotes: [6 min]\n## B\nNotes:\n[4.5 min]', /^2: .* add up to 10.5 minutes. Make that 8 to 10/],
    [slide('stepz', '- A'), /^3: There is no layout "stepz". Use one of: content, /],
    [slide('content', '- A\nNotes: Hello\n##Next'), /^6: A slide starts with "##", a space/],
    [slide('content', '- A\nNotes: Hello\nLayout: dark'), /^6: This slide already has "Layout:"/],
    [slide('content', 'Takeaway: [A]{mauve}'), /^4: There is no colour "mauve"/],
    [slide('bars', '| A | B |\n| C | 1 |\n| D | 3,5 |'), /^6: .*"3,5" is not a number/],
    [slide('content', '```\ncode'), /^4: This block of code is never closed/],
    [slide('content', '![Text](README.md)'), /^4: .*"README.md" is not a PNG or JPEG/],
    [slide('content', '', words(30)), /^2: Slide 2 overflows: "every request .* needs a height of 94 at size 26, and has 66/],
    [slide('content', `- ${'待'.repeat(800)}`), /^4: Slide 2 overflows/],
    [slide('content', times(12, row)), /^4: Slide 2 overflows: the table needs a height of \d+, and has 376/],
    [drawing('box(BODY, { text: "She said "no"" })'), /^4: Slide 2 cannot be drawn: /],
    [drawing('\nboxx(BODY)'), /^5: Slide 2 cannot be drawn: boxx is not defined/],
    [drawing('box([48, BODY.top, 10, 10])'), /^4: .* An area is \[x, y, width, height\]/],
    [drawing('box(BODY, { fill: "mauve" })'), /^4: .* no colour "mauve".* one of: /],
    [drawing('box(BODY, { shape: "blob" })'), /^4: .* no shape "blob"/],
    [drawing('box([48, 120, 90, 60], { text: "Internationalisation" })'), /^4: .*"Internationalisation" needs a width/],
    [drawing('text(BODY, "Small", { size: 12 })'), /^4: .* at size 12, too small/],
    [drawing(`code(BODY, ${block(2, 100)})`), /^4: .* up to 100 characters, and its panel holds 21 lines of 99/],
    [drawing('code(BODY, "a", { marks: { b: "red" } })'), /^4: .* The code has no "b"/],
    [drawing('code(BODY, 1)'), /^4: .* no block of code number 1/],
    [drawing('table(BODY, [["A", "B"], ["C"]])'), /^4: .* Row 1 of the table has 1 cells/],
    [drawing('chart(BODY, { labels: ["A"], values: [1, 2] })'), /^4: .* one number for each/],
    [drawing('label(300, 300, "One");\nlabel(310, 305, "Two")'), /^4: .*"One" overlaps "Two" from line 5/],
    [drawing('label(300, 300, "One");\nbox(BODY)'), /^4: .*"One" is covered by a shape from line 5/],
    [drawing('label(300, 300, "One");\narrow([300, 200], [300, 400])'), /^4: .*"One" is crossed by an arrow/],
    [drawing('box([48, 120, 200, 200]);\nlabel(248, 200, "Half outside")'), /^5: .* runs over the edge of the box from line 4/],
    [drawing('label(950, 300, "Far right")'), /^4: .* at or past the edge/],
    [drawing('box([0, 200, 300, 99], { shape: "rect", fill: "black" }); label(300, 250, "Both")'), /^4: .* a contrast of 1.0/],
    [drawing('label(300, 300, "Made-up example")'), /^4: .* not meant for learners/],
    [drawing('label(300, 300, "A 🐝")'), /^4: .* Draw it with icon/],
    [drawing('box([48, 120, 864, 376])', 'Takeaway: A'), /^4: .* under the takeaway. With one, BODY ends at 436/],
    [drawing('box(BODY)', '- A point'), /^6: Slide 2 has a drawing, which does not show this/],
  ])('case %#', (lesson, message) => {
    expect(mistakesIn(lesson)).toContainEqual(expect.stringMatching(message));
  });

  test('a wide font holds less', () => {
    const lesson = slide('content', '', letters(120));
    expect(mistakesIn(lesson, 'Arial')).toEqual([]);
    expect(mistakesIn(lesson, 'Verdana')).toContainEqual(expect.stringContaining('overflows'));
  });
});

test('an arrow is glued to the facing sides of its shapes', () => {
  const [from, to, { points, glue }] = shapesOf('arrow(box([100, 200, 100, 50]), circle(400, 225, 20))');
  expect(points).toEqual([[200, 225], [380, 225]]);
  expect(glue).toEqual([{ id: from.id, site: 3 }, { id: to.id, site: 2 }]);
});

test('a shared function draws on the slide that calls it, in the room of that slide', () => {
  const lesson = drawing('shared.fill = () => circle(BODY.cx, BODY.cy, 9)', '## Next\nLayout: side\n```draw\nshared.fill()\n```');
  const circles = arranged(lesson).slides.map(({ shapes }) => shapes.filter(({ geometry }) => geometry === 'ellipse'));
  expect(circles).toMatchObject([[], [], [{ cx: LAYOUTS.side.body.cx }]]);
});

test('a drawing that uses chance comes out the same each time', () => {
  const places = () => shapesOf('[1, 2].map(() => circle(Math.round(Math.random() * 900), 300, 2))').map(({ x }) => x);
  expect(places()).toEqual(places());
  expect(places()[0]).not.toBe(places()[1]);
});

test('a title does not end on one short word', () => {
  const [{ ink }] = arranged('# SQL joins that lose rows').slides[0].shapes;
  expect(ink[1].w / ink[0].w).toBeGreaterThan(0.6);
});

test('inline code goes whole to the next line, and is not split at a hyphen', () => {
  const [{ paragraphs }] = shapesOf('text([48, 120, 240], "Always push with `--force-with-lease`")');
  expect(paragraphs[0].runs.at(-1)).toMatchObject({ text: '--force-with-lease', breaks: true });
});

test('speaker notes keep patterns and commands as they are written', () => {
  const note = String.raw`Type [45][0-9]{2}, then ^10\.0\. and a*b*c.`;
  const { slides } = arranged(`# Cover\nNotes:\n${note} **Wait** for \`ls\`.`);
  expect(slides[0].notes).toBe(`${note} Wait for ls.`);
});

test('a note stands level with its line of code, and notes keep apart', () => {
  const shapes = shapesOf('code(BODY, "a\\nb\\nc\\nd\\ne\\nf", { notes: { 1: "One\\nmore", 2: "Two\\nmore", 6: "Six" } })');
  const [one, two, six] = ['One', 'Two', 'Six'].map((note) => shapes.find((shape) => shape.paragraphs?.[0]?.runs[0].text === note));
  const last = shapes.find(({ isCode }) => isCode).ink[5];
  expect(six.cy).toBeCloseTo(last.y + last.h / 2);
  expect(two.y).toBeGreaterThan(one.bottom);
});

test.each([
  ['2 * 3 * 4 and a_b_c', [{ text: '2 * 3 * 4 and a_b_c' }]],
  ['a **b** c', [{ text: 'a ' }, { text: 'b', bold: true }, { text: ' c' }]],
  ['***a***', [{ text: 'a', bold: true, italic: true }]],
  ['`**a**`', [{ text: '**a**', code: true }]],
  ['\\*a', [{ text: '*' }, { text: 'a' }]],
  ['[a](https://example.com)', [{ text: 'a', url: 'https://example.com' }]],
])('the marks in %s', (text, runs) => expect(runsOf(text)).toEqual(runs));

test.each([
  ['**a\nb** c', ['**a**', '**b** c']],
  ['**a**\n**b**', ['**a**', '**b**']],
  ['`**`\n`**`', ['`**`', '`**`']],
])('the lines of %j', (text, lines) => expect(linesOf(text)).toEqual(lines));

test('quotation marks curl across runs, and not in code', () => {
  const runs = withCurledQuotes(runsOf(`"**It's** fine", so type \`"a"\``));
  expect(runs.map(({ text }) => text).join('')).toBe('“It’s fine”, so type "a"');
});

test('text can be read on its ground, whatever three colours are chosen', () => {
  expect(contrast('767676', 'FFFFFF')).toBeCloseTo(4.54, 2);
  const colour = fc.integer({ min: 0, max: 0xffffff }).map((value) => value.toString(16).padStart(6, '0'));
  const script = `["main", "accent", "panel", "accent.light"].forEach((fill, at) =>
    box(rows(BODY, 4)[at], { fill, text: "A [B]{accent} [C]{muted}" }))`;
  fc.assert(
    fc.property(colour, colour, colour, fc.constantFrom(...Object.keys(LAYOUTS)), (main, accent, ground, layout) => {
      const { slides, mistakes } = arranged(`# Cover\nColours: ${main} ${accent} ${ground}\nLayout: ${layout}\n\`\`\`draw\n${script}\n\`\`\``);
      expect(mistakes).toEqual([]);
      const ratios = slides[0].shapes.slice(0, 4).flatMap(({ fill, paragraphs }) => paragraphs[0].runs.map(({ ink }) => contrast(ink, fill)));
      expect(Math.min(...ratios)).toBeGreaterThanOrEqual(3);
    }),
    { seed: 1, numRuns: 30 },
  );
});
