import { heightOf, tooWide } from './measure.js';
import { Mistake } from '../mistake.js';

export const textOf = (paragraphs) => paragraphs.map(({ runs }) => runs.map((run) => run.text).join('')).join(' ');

/** The first words of a text box or table, and its line, by which a message names it. */
export function identify({ paragraphs, rows, series, line }) {
  const text = series ? series[0].name : textOf(paragraphs ?? rows[0]);
  return {
    name: `"${text.length > 40 ? `${text.slice(0, 40).trimEnd()}...` : text}"`,
    line: line ?? (paragraphs ?? rows[0])[0]?.line,
  };
}

function tooWideIn({ paragraphs, rows, widths, axis, w, pad }) {
  if (axis) return tooWide(axis.names, axis.room);
  if (rows) return rows.flatMap((row) => row.map((cell, at) => tooWide([cell], widths[at] - 2 * pad))).find(Boolean);
  return tooWide(paragraphs, w - 2 * pad);
}

/** What does not fit in this shape, by the estimated widths of its letters. */
export function overflowOf(shape, slide) {
  if (!['text', 'table', 'chart'].includes(shape.kind)) return [];
  const { paragraphs, rows, heights, w, h, pad } = shape;
  const { name, line = slide.title.line } = identify(shape);
  const wide = tooWideIn(shape);
  if (wide) {
    const message = `"${wide.text}" is too wide for its place. Shorten it, or give it more room by showing less.`;
    return [new Mistake(wide.line ?? line, `Slide ${slide.number} overflows: ${message}`)];
  }
  if (shape.kind === 'chart') return [];
  const needed = rows ? heights.reduce((sum, height) => sum + height) : heightOf(paragraphs, w - 2 * pad);
  const room = rows ? h : h - 2 * pad;
  if (needed <= room + 0.5) return [];
  const words = textOf(paragraphs ?? rows.flat()).split(' ').length;
  const cut = Math.max(2, Math.ceil(words * (1 - Math.max(room, 0) / needed)));
  const cure = `Cut about ${cut} of its ${words} words${rows ? ' or a row' : ''}, or split the slide.`;
  return [new Mistake(line, `Slide ${slide.number} overflows: ${name} is too long. ${cure}`)];
}
