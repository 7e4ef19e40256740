// Lays out a slide that has no drawing: its plain Markdown, and the layouts by which earlier lessons were written.
import { leadOf, plain } from '../emphasis.js';
import { Mistake } from '../mistake.js';
import { areaAt, cols, rows } from './areas.js';
import { box, text } from './boxes.js';
import { code } from './code.js';
import { chart, picture, table } from './figures.js';
import { cards, choices, list, steps } from './sets.js';

/** The layout on which each of the earlier ones is drawn. */
export const EARLIER = {
  statement: 'cover',
  question: 'activity',
  exercise: 'activity',
  ...Object.fromEntries(
    'points number example steps compare table bars trend picture summary'.split(' ').map((name) => [name, 'content']),
  ),
};

const AMOUNT = /^([^\d\s.,"−-]{0,3})([−-]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?)( ?[^\d\s.,"]*)$/;
const textsOf = (pieces) => pieces.map((piece) => piece.text);
const bulleted = (items) => textsOf(items).map((one) => `- ${one}`);

function amountIn(cell, line) {
  const [, prefix, digits, suffix] = AMOUNT.exec(plain(cell)) ?? [];
  if (!digits) throw new Mistake(line, `"${cell}" is not a number. Write it like 12, 3.5, 1,200, 40% or $15.`);
  return { value: Number(digits.replaceAll(',', '').replace('−', '-')), prefix, suffix };
}

function chartFrom([{ cells: head }, ...body], type) {
  const amounts = body.map(({ cells, line }) => head.slice(1).map((_, at) => amountIn(cells[at + 1] ?? '', line)));
  const series = head.slice(1).map((name, at) => ({ name: plain(name), values: amounts.map((row) => row[at].value) }));
  const labels = body.map(({ cells }) => plain(cells[0]));
  const highlight = labels.filter((_, at) => body[at].cells[0].startsWith('**'));
  return {
    ...amounts[0]?.[0],
    type,
    labels,
    series,
    highlight,
    title: series.length === 1 ? series[0].name : undefined,
  };
}

function figuresOf(canvas, slide, name) {
  const type = { bars: 'bar', trend: 'line' }[name];
  const tabled = (area) =>
    type
      ? chart(canvas, area, chartFrom(slide.rows, type))
      : table(
          canvas,
          area,
          slide.rows.map(({ cells }) => cells),
        );
  return [
    ...(slide.rows.length > 0 ? [tabled] : []),
    ...(slide.quote.length > 0
      ? [(area) => box(canvas, area, { text: textsOf(slide.quote), size: 26, shrink: 10, align: 'left' })]
      : []),
    ...slide.code.map((_, at) => (area) => code(canvas, area, at + 1)),
    ...slide.picture.map((one) => (area) => picture(canvas, area, one.file, one.text)),
  ];
}

function drawItems(canvas, area, items, name) {
  const led = items.map((item) => {
    const { lead, rest } = leadOf(item.text);
    return item.children.length > 0 ? { head: item.text, text: bulleted(item.children) } : { head: lead, text: rest };
  });
  const answer = items.flatMap(({ ticked }, at) => (ticked ? [String.fromCharCode(65 + at)] : []));
  const whole = items.map((item) => ({ text: [item.text, ...bulleted(item.children)] }));
  if (name === 'question') choices(canvas, area, whole, { answer: answer.length > 0 ? answer : undefined });
  else if (name === 'steps') steps(canvas, area, led);
  else if (name === 'compare') cards(canvas, area, led);
  else if (items[0].numbered) list(canvas, area, whole);
  else
    text(
      canvas,
      area,
      items.flatMap((item) => [`- ${item.text}`, ...bulleted(item.children).map((one) => ({ text: one, size: 22 }))]),
      { size: 26, shrink: 8 },
    );
}

export function drawPlain(canvas, slide, body, name, words) {
  const figures = figuresOf(canvas, slide, name);
  let area = body;
  if (name === 'number' && words.length > 0) {
    const [top, rest] = rows(body, [3, 2]);
    text(canvas, top, words[0], {
      size: 110,
      shrink: 60,
      bold: true,
      colour: 'accent',
      align: 'center',
      valign: 'bottom',
    });
    text(canvas, rest, words.slice(1), { size: 26, shrink: 8, align: 'center' });
  } else if (words.length > 0 && figures.length + slide.items.length === 0)
    text(canvas, body, words, { size: 26, shrink: 8 });
  else if (words.length > 0) {
    const { bottom } = text(canvas, [body.x, body.y, body.w], words);
    area = areaAt(body.x, bottom + 14, body.w, body.bottom - bottom - 14);
  }
  if (figures.length === 0) {
    if (slide.items.length > 0) drawItems(canvas, area, slide.items, name);
    return;
  }
  const places = cols(area, [...figures.map(() => 2), ...(slide.items.length > 0 ? [1] : [])]);
  figures.forEach((draw, at) => draw(places[at]));
  if (slide.items.length > 0) text(canvas, places.at(-1), bulleted(slide.items), { valign: 'middle' });
}
