// What layouts are made of. A box is { x, y, w, h } in points, and a colour is a name in the palette.
import { runsOf } from '../emphasis.js';
import { heightOf } from './measure.js';

export const PAGE = { x: 0, y: 0, w: 960, h: 540 };
export const COLUMN = { x: 60, w: 840 };
export const GAP = 20;
export const PAD = 18;

export const paragraph = ({ text, line }, size, font, { bold, italic, ...format } = {}) => ({
  runs: runsOf(text, { bold, italic }),
  line,
  size,
  font,
  colour: 'text',
  ...format,
});

/** Options: `fill`, `pad`, `align`, `valign`, `shape`, and the `placeholder` of the master that it goes in. */
export const textBox = (box, paragraphs, options = {}) => ({ kind: 'text', pad: 0, ...box, paragraphs, ...options });

export const shape = (box, fill, form = 'rect') => ({ kind: 'shape', ...box, fill, shape: form });

/** A circle with a step's number or an option's letter. */
export function badge({ x, y }, side, text, { body }, { fill = 'primary', colour = 'onPrimary' } = {}) {
  const letters = [paragraph({ text }, 18, body, { bold: true, colour })];
  return textBox({ x, y, w: side, h: side }, letters, { shape: 'ellipse', fill, align: 'center', valign: 'middle' });
}

export function columns(area, count, gap = GAP) {
  const w = (area.w - gap * (count - 1)) / count;
  return Array.from({ length: count }, (_, at) => ({ ...area, x: area.x + at * (w + gap), w }));
}

/** The area's top, of this height, and what is left below it. */
export function splitTop(area, h, gap = GAP) {
  return [
    { ...area, h },
    { ...area, y: area.y + h + gap, h: area.h - h - gap },
  ];
}

/** The area's left, of this width, and what is left beside it. */
export function splitLeft(area, w, gap = 2 * GAP) {
  return [
    { ...area, w },
    { ...area, x: area.x + w + gap, w: area.w - w - gap },
  ];
}

/** The height that holds the tallest of these texts. */
export const tallest = (texts, width, pad = 0) =>
  Math.max(...texts.map((paragraphs) => heightOf(paragraphs, width - 2 * pad))) + 2 * pad;

/** A slide's lines of plain text as an opening above its main content, and the room that they leave. */
export function opening({ text }, area, size, { body }) {
  if (text.length === 0) return [[], area];
  const paragraphs = text.map((line) => paragraph(line, Math.min(size, 22), body, { before: 6 }));
  const [top, rest] = splitTop(area, Math.min(heightOf(paragraphs, area.w), area.h / 2));
  return [[textBox(top, paragraphs)], rest];
}

export function bullets(items, size, { body }, spacing = 0.7) {
  return items.flatMap((item) => [
    paragraph(item, size, body, { bullet: item.numbered ? 'number' : 'dot', before: size * spacing }),
    ...item.children.map((child) =>
      paragraph(child, Math.max(size - 4, 18), body, { bullet: 'dot', level: 1, before: 5, colour: 'muted' }),
    ),
  ]);
}
