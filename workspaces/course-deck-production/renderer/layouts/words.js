import { Mistake } from '../mistake.js';
import { MASTERS } from './masters.js';
import { heightOf, widthOf } from './measure.js';
import { bullets, COLUMN, GAP, PAD, paragraph, shape, splitLeft, tallest, textBox } from './shapes.js';

/** The lines under the large title of a dark slide. */
function supporting({ text }, { master, size, fonts }) {
  const { x, y, w, h, colour } = MASTERS[master].body;
  const lines = text.map((line) => paragraph(line, Math.min(size, 22), fonts.body, { colour, before: 6 }));
  return lines.length > 0 ? [textBox({ x, y, w, h }, lines, { placeholder: 'body' })] : [];
}

export const cover = {
  master: 'Cover',
  takes: { text: [0, 2] },
  fields: ['course', 'language', 'label'],
  draw(slide, setting) {
    const name = paragraph({ text: setting.name }, 16, setting.fonts.body, { bold: true, colour: 'onPrimary' });
    const signature = setting.name ? [textBox({ x: COLUMN.x, y: 470, w: 620, h: 42 }, [name])] : [];
    return [...supporting(slide, setting), ...signature];
  },
};

export const statement = {
  master: 'Statement',
  takes: { text: [0, 2] },
  fields: ['label', 'source'],
  draw: supporting,
};

export const points = {
  master: 'Title and points',
  masterWithTakeaway: 'Title, points and takeaway',
  takes: { text: [0, 3], items: [0, 6], children: [0, 8] },
  draw({ title, text, items }, { area, size, fonts }) {
    if (text.length + items.length === 0) {
      throw new Mistake(title.line, 'This slide has only a title. Add some points, or "Layout: statement".');
    }
    const spaced = (spacing) =>
      [
        ...text.map((line) => paragraph(line, size, fonts.body, { before: size * spacing })),
        ...bullets(items, size, fonts, spacing),
      ].sort((one, other) => one.line - other.line);
    const airy = [1.6, 1.1].map(spaced).find((paragraphs) => heightOf(paragraphs, area.w) <= area.h - GAP);
    return [textBox(area, airy ?? spaced(0.6), { placeholder: 'body' })];
  },
};

export const number = {
  takes: { text: [2, 4] },
  draw({ text: [figure, ...meaning] }, { area, size, fonts }) {
    const [left, right] = splitLeft({ ...area, h: Math.min(area.h, 280) }, 400);
    const sized = [110, 88, 68, 52].map((large) =>
      paragraph(figure, large, fonts.heading, { bold: true, colour: 'onPrimary' }),
    );
    const large = sized.find((tried) => widthOf(tried) <= left.w - 4 * PAD) ?? sized.at(-1);
    const lines = meaning.map((line, at) =>
      paragraph(line, at === 0 ? size + 2 : Math.max(size - 4, 18), fonts.body, {
        before: 16,
        colour: at ? 'muted' : 'text',
      }),
    );
    return [
      textBox(left, [large], { fill: 'primary', pad: PAD, align: 'center', valign: 'middle' }),
      textBox(right, lines, { valign: 'middle' }),
    ];
  },
};

export const example = {
  takes: { quote: [0, 10], code: [0, 14], items: [0, 4] },
  draw({ title, quote, code, items }, { area, size, fonts }) {
    if (quote.length > 0 === code.length > 0) {
      throw new Mistake(title.line, 'An example shows either lines that start with ">" or one block of code.');
    }
    const specimen = [
      ...quote.map((line) => paragraph(line, items.length > 0 ? size : size + 2, fonts.body, { before: 12 })),
      ...code.map((line) => ({
        ...paragraph(line, size - 2, fonts.code),
        runs: [{ text: line.text || ' ', code: true }],
        unbroken: true,
      })),
    ];
    const remarks = bullets(items, Math.max(size - 4, 18), fonts);
    const [left, right] = items.length > 0 ? splitLeft(area, 520, 30) : [area];
    const needed = Math.max(tallest([specimen], left.w, 24), right ? tallest([remarks], right.w) : 0);
    const h = Math.min(area.h, Math.max(needed + 12, 280));
    return [
      textBox({ ...left, h }, specimen, { fill: 'panel', pad: 24, valign: 'middle' }),
      shape({ ...left, w: 5, h }, 'primary'),
      ...(right ? [textBox({ ...right, h }, remarks, { valign: 'middle' })] : []),
    ];
  },
};
