// From the text of one slide to its shapes.
import { runInNewContext } from 'node:vm';
import { spoken } from '../emphasis.js';
import { Mistake } from '../mistake.js';
import { paletteFrom } from '../palette.js';
import { areaAt, cols, grid, inset, overlap, rows } from './areas.js';
import { box, circle, label, paragraphsOf, text } from './boxes.js';
import { canvasFor, lineIn, SCRIPT } from './canvas.js';
import { code, terminal } from './code.js';
import { arrow, line } from './connectors.js';
import { chart, picture, table } from './figures.js';
import { inspect } from './inspect.js';
import { LAYOUTS, NUMBER } from './layouts.js';
import { widthOf } from './measure.js';
import { parts } from './parts.js';
import { drawPlain, EARLIER } from './plain.js';
import { cards, choices, list, steps } from './sets.js';
import { icon, path, svg } from './vectors.js';

export const KIT = {
  box,
  text,
  label,
  circle,
  arrow,
  line,
  path,
  svg,
  icon,
  code,
  terminal,
  parts,
  table,
  chart,
  picture,
  cards,
  steps,
  list,
  choices,
};

const TAKEAWAY = 46;

function layoutOf({ number, fields: { layout } }) {
  const name = layout?.text.toLowerCase().replaceAll('`', '') ?? (number === 1 ? 'cover' : 'content');
  if (LAYOUTS[name] || EARLIER[name]) return [name, EARLIER[name] ?? name];
  throw new Mistake(layout.line, `There is no layout "${name}". Use one of: ${Object.keys(LAYOUTS).join(', ')}.`);
}

/** A title that is a little too long for one line is set smaller, since a second line crowds the slide. */
function titleSize(canvas, words, { title: { size, w }, subtitle }) {
  const fitsALine = (one) => widthOf(paragraphsOf(canvas, { text: words, size: one, bold: true, heading: true })) < w;
  return (subtitle && [size, size - 2, size - 4].find(fitsALine)) || size;
}

/** Draws what the layout gives a place, and returns the room that is left. */
function drawFrame(canvas, { title, number, fields, text: words }, layout, footer) {
  const put = (piece, area, options) => {
    canvas.line = piece.line;
    try {
      return text(canvas, area, piece.text, options);
    } catch (error) {
      throw Object.assign(error, { line: piece.line });
    }
  };
  const onPanel = layout.words ? 'white' : 'heading';
  const { ink } = put(title, layout.title, {
    ...layout.title,
    size: titleSize(canvas, title.text, layout),
    bold: true,
    heading: true,
    colour: onPanel,
    placeholder: 'title',
  });
  const above = layout.words && ink[0] ? { ...layout.label, y: ink[0].y - layout.label.h - 20 } : layout.label;
  if (fields.label)
    put(fields.label, above, { size: layout.words ? 17 : 15, bold: true, colour: 'accent', valign: 'bottom' });
  if (fields.subtitle && !layout.words) put(fields.subtitle, layout.subtitle, { size: 18, colour: 'muted' });
  const beneath = [fields.subtitle ?? [], words].flat();
  if (layout.words && beneath.length > 0) {
    put({ text: beneath.map((one) => one.text), line: beneath[0].line }, layout.words, {
      ...layout.words,
      placeholder: 'body',
    });
  }
  // Earlier lessons marked their invented cases so, which tells a learner nothing.
  const source = /^made-up example\.?$/i.test(fields.source?.text) ? undefined : fields.source;
  const small = { size: 12, smallPrint: true, colour: 'muted', valign: 'middle' };
  if (source) put(source, inset(layout.footer, 0, -5), small);
  else if (footer)
    put({ text: footer, line: title.line }, inset(layout.footer, 0, -5), { ...small, placeholder: 'ftr' });
  if (layout !== LAYOUTS.cover)
    text(canvas, NUMBER, String(number), { ...small, align: 'right', placeholder: 'sldNum' });
  const { x, y, w, h, bottom } = layout.body;
  if (!fields.takeaway) return layout.body;
  const bold = !fields.takeaway.text.includes('**');
  const band = { shape: 'round', fill: canvas.dark ? 'accent' : 'deep', size: 19, bold, pad: [18, 1, 14, 1], shrink: 2 };
  put(fields.takeaway, [x, bottom - TAKEAWAY, w, TAKEAWAY], { ...band, valign: 'middle' });
  return areaAt(x, y, w, h - TAKEAWAY - 14);
}

/** The same text must give the same deck, so chance starts afresh on each slide. */
function repeatableMath() {
  let seed = 20_011;
  return Object.assign(Object.create(Math), { random: () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 });
}

/** What the drawings of one lesson can use. A function that a slide leaves in `shared` draws on the slide that calls it. */
export function lessonKit() {
  let current;
  const calls = Object.entries(KIT).map(([name, draw]) => [name, (...values) => draw(current.canvas, ...values)]);
  const globals = { ...Object.fromEntries(calls), cols, rows, grid, inset, shared: {} };
  return function contextFor(canvas, body) {
    current = { canvas, body };
    return {
      ...globals,
      Math: repeatableMath(),
      get BODY() {
        return current.body;
      },
    };
  };
}

/** The context keeps one slide's names from the next. It is no sandbox: the stage's is what confines a drawing. */
function runDrawings(canvas, drawings, context) {
  for (const { lines, line: start } of drawings) {
    try {
      runInNewContext(lines.map((one) => one.text).join('\n'), context, {
        filename: SCRIPT,
        lineOffset: start,
        timeout: 30_000,
      });
    } catch (error) {
      canvas.fault(`cannot be drawn: ${error.message}`, lineIn(error.stack) ?? start);
    }
  }
}

function drawBody(canvas, slide, body, name, layout, contextFor) {
  const words = layout.words ? [] : slide.text;
  canvas.line =
    [...words, ...slide.items, ...slide.rows, ...slide.quote, ...slide.code, ...slide.picture][0]?.line ??
    slide.title.line;
  if (slide.drawings.length === 0) {
    try {
      drawPlain(
        canvas,
        slide,
        body,
        name,
        words.map((one) => one.text),
      );
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      canvas.fault(`cannot be drawn: ${error.message}`, error.line);
    }
    return;
  }
  runDrawings(canvas, slide.drawings, contextFor(canvas, body));
  const unused = canvas.faults.length > 0 ? [] : slide.code.filter(({ used }) => !used);
  const [stray] = [...words, ...slide.items, ...slide.rows, ...slide.quote, ...slide.picture, ...unused];
  if (stray)
    canvas.fault('has a drawing, which does not show this. Put it in the drawing, or below "Notes:".', stray.line);
}

export function drawSlide(slide, style, { footer, contextFor }) {
  const [name, layoutName] = layoutOf(slide);
  const layout = LAYOUTS[layoutName];
  const canvas = canvasFor(style, paletteFrom(style.colours, layout.ground), slide);
  const body = drawFrame(canvas, slide, layout, footer);
  const frame = canvas.shapes.splice(0);
  drawBody(canvas, slide, body, name, layout, contextFor);
  // Scenery that runs off the foot of the slide is meant to lie behind the band.
  const low = canvas.shapes.find(
    ({ kind, bottom, y }) =>
      ['box', 'table', 'chart'].includes(kind) && y < layout.body.bottom && bottom > body.bottom + 16 && bottom < 536,
  );
  if (low && slide.fields.takeaway && overlap(low, layout.body) > 0) {
    canvas.fault(
      `has a ${low.kind} that ends at y ${Math.round(low.bottom)}, under the takeaway. With one, BODY ends at ${body.bottom}.`,
      low.at,
    );
  }
  // The frame goes on top, so that a drawing may fill the whole slide behind it.
  canvas.shapes.push(...frame);
  inspect(
    canvas,
    layout.marks.map((mark) => ({ ...mark, fill: canvas.colour(mark.fill) })),
  );
  const faults = canvas.faults.map(({ line: at, message }) => new Mistake(at, `Slide ${slide.number} ${message}`));
  const notes = (slide.notes ?? []).map((one) => spoken(one.text)).join('\n');
  return { layout: layoutName, shapes: canvas.shapes, notes, faults, line: slide.title.line };
}
