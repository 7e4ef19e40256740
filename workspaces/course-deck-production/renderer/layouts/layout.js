// Which layout a slide asks for, and whether that layout can show all that the slide holds.
import { compare, exercise, question, steps, summary } from './cards.js';
import { bars, picture, table, trend } from './figures.js';
import { cover, example, number, points, statement } from './words.js';
import { Mistake } from '../mistake.js';

export const LAYOUTS = {
  points,
  summary,
  statement,
  number,
  example,
  steps,
  compare,
  table,
  bars,
  trend,
  picture,
  question,
  exercise,
};

const PARTS = {
  text: 'lines of plain text',
  items: 'list items',
  children: 'indented list items',
  ticks: 'ticked boxes',
  rows: 'table rows',
  quote: 'lines that start with ">"',
  code: 'lines of code',
  picture: 'pictures',
};

export function layoutOf(slide) {
  const { layout: named, ...fields } = slide.fields;
  const name = slide.number === 1 ? 'cover' : (named?.text.toLowerCase().replace(/[`*.]/g, '') ?? 'points');
  if (slide.number > 1 && !Object.hasOwn(LAYOUTS, name)) {
    throw new Mistake(named.line, `There is no layout "${name}". Use one of: ${Object.keys(LAYOUTS).join(', ')}.`);
  }
  const layout = { master: 'Title only', fields: ['label', 'takeaway', 'source'], ...(LAYOUTS[name] ?? cover) };
  for (const [field, { line }] of Object.entries(fields)) {
    if (layout.fields.includes(field)) continue;
    throw new Mistake(line, `The layout "${name}" has no place for a ${field}. Remove this line.`);
  }
  checkParts(slide, name, layout);
  return layout;
}

function checkParts(slide, name, { takes }) {
  const children = slide.items.flatMap((item) => item.children);
  const held = { ...slide, children, ticks: [...slide.items, ...children].filter((item) => item.ticked) };
  for (const [part, called] of Object.entries(PARTS)) {
    const [least, most] = takes[part] ?? [0, 0];
    const { length, [most]: extra } = held[part];
    if (length >= least && !extra) continue;
    const others = Object.keys(LAYOUTS).filter((other) => LAYOUTS[other].takes[part]);
    throw new Mistake(
      (extra ?? slide.title).line,
      most === 0
        ? `The layout "${name}" shows no ${called}. Move this under "Notes:", or use a layout that does: ${others.join(', ')}.`
        : `The layout "${name}" takes ${least} to ${most} ${called}, and this slide has ${length}. ` +
            (extra ? 'Remove some, or split the slide.' : 'Add more, or choose another layout.'),
    );
  }
}
