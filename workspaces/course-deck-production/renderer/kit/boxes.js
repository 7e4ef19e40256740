// Shapes that hold text, on which all the rest of the kit is built.
import { linesOf, runsOf } from '../emphasis.js';
import { mix } from '../palette.js';
import { areaAt, areaOf, misuse } from './areas.js';
import { balancing, fits, heightOf, inkOf, keepingCodeWhole, tooWide, widthOf } from './measure.js';

export const SMALLEST = 14;
const MOST_SHRINKING = 2;

/** PowerPoint's name for each shape, and what its own text area leaves off at the left, top, right and bottom. */
const SHAPES = {
  round: ['roundRect'],
  pill: ['roundRect'],
  rect: ['rect'],
  oval: ['ellipse', (w, h) => [w * 0.146, h * 0.146, w * 0.146, h * 0.146]],
  diamond: ['diamond', (w, h) => [w / 4, h / 4, w / 4, h / 4]],
  triangle: ['triangle', (w, h) => [w / 4, h / 2, w / 4, 0]],
  hexagon: ['hexagon', (w, h) => [w * 0.16, h * 0.16, w * 0.16, h * 0.16]],
  chevron: ['chevron', (w, h) => [Math.min(w, h) * 0.3, 0, Math.min(w, h) * 0.3, 0], 30000],
  tag: ['homePlate', (w, h) => [0, 0, Math.min(w, h) * 0.15, 0], 30000],
  cylinder: ['can', (w, h) => [0, Math.min(w, h) / 4, 0, Math.min(w, h) / 8]],
  page: ['foldedCorner', (w, h) => [0, 0, 0, Math.min(w, h) / 6]],
  cloud: ['cloud', (w, h) => [w * 0.14, h * 0.15, w * 0.21, h * 0.2]],
  speech: ['wedgeRoundRectCallout', (w, h) => Array(4).fill(Math.min(w, h) * 0.05)],
  arrow: ['rightArrow', (w, h) => [0, h / 4, Math.min(w, h) / 4, h / 4]],
};

function oneOf(value, allowed, what) {
  if (allowed.includes(value)) return value;
  throw misuse(`There is no ${what} "${value}". Use one of: ${allowed.join(', ')}.`);
}

const alignOf = (align) => oneOf(align.replace('centre', 'center'), ['left', 'center', 'right'], 'alignment');

export function quoted(paragraphs) {
  const text = paragraphs.map(({ runs }) => runs.map((run) => run.text).join('')).join(' ');
  return `"${text.length > 40 ? `${text.slice(0, 37)}...` : text}"`;
}

/** `text` is a string, or a list of strings and of objects with their own size, weight or colour. */
export function paragraphsOf(canvas, options, less = 0) {
  const { head, headColour, text, size = 20, bold, italic, mono, heading, colour = options.color, gap } = options;
  const parts = [
    ...(head ? [{ text: head, size: size + 3, bold: true, colour: headColour ?? colour }] : []),
    ...[text ?? []].flat().map((part) => (part?.text === undefined ? { text: part } : part)),
  ];
  return parts.flatMap((part) =>
    ((part.mono ?? mono) ? String(part.text).split('\n') : linesOf(String(part.text)))
      .map((line, at) => {
        const own = { size, bold, italic, mono, heading, colour, ...part };
        if (!(own.size > 0 && own.size < 1000)) throw misuse(`A size is a number of points, and not ${own.size}.`);
        const bullet = !own.mono && line.startsWith('- ');
        const format = { bold: own.bold, italic: own.italic, colour: own.colour };
        const runs = own.mono ? [{ ...format, text: line, code: true }] : runsOf(line.slice(bullet ? 2 : 0), format);
        for (const run of runs) canvas.colour(run.colour);
        return {
          runs,
          bullet,
          size: own.size - less,
          heading: own.heading,
          font: canvas.style.fonts[own.heading ? 'heading' : 'body'],
          before: gap ?? (bullet ? size * 0.4 : at === 0 ? size * 0.25 : 0),
        };
      }),
  );
}

export function reportOverflow(canvas, paragraphs, { w, h }) {
  const wide = tooWide(paragraphs, w);
  const [what, needs, has] = wide
    ? [`"${wide.first.text.trim()}" needs a width`, wide.width, w]
    : [`${quoted(paragraphs)} needs a height`, heightOf(paragraphs, w), h];
  const size = Math.min(...paragraphs.map((one) => one.size));
  canvas.fault(
    `overflows: ${what} of ${Math.ceil(needs)} at size ${size}, and has ${Math.floor(has)}. Cut words, or give it room.`,
  );
}

function fitted(canvas, options, room) {
  const asked = paragraphsOf(canvas, options);
  const least = Math.min(...asked.map(({ size }) => size));
  if (least < SMALLEST && !options.smallPrint) {
    canvas.fault(`has ${quoted(asked)} at size ${least}, too small to read in a room. The least is ${SMALLEST}.`);
  }
  const most = Math.max(0, Math.min(options.shrink ?? MOST_SHRINKING, least - SMALLEST));
  for (let less = 0; ; less++) {
    const paragraphs = paragraphsOf(canvas, options, less);
    if (paragraphs.length === 0 || fits(paragraphs, room)) return paragraphs;
    if (less < most) continue;
    reportOverflow(canvas, paragraphs, room);
    return paragraphs;
  }
}

function adjustments(shape, area, { radius = 6, tip }) {
  const short = Math.min(area.w, area.h);
  if (shape === 'round') return { adj: Math.min(50000, (radius / short) * 100000) };
  if (shape === 'pill') return { adj: 50000 };
  if (shape !== 'speech') return SHAPES[shape][2] ? { adj: SHAPES[shape][2] } : {};
  const [x, y] = tip ?? [area.x + area.w * 0.2, area.bottom + 18];
  return { adj1: ((x - area.cx) / area.w) * 100000, adj2: ((y - area.cy) / area.h) * 100000, adj3: 16667 };
}

/** The four margins around a shape's text. In a small shape they give way to the text. */
function paddingOf(canvas, options, { w, h }) {
  if (options.pad !== undefined)
    return [0, 1, 2, 3].map((side) => [options.pad].flat()[side % [options.pad].flat().length]);
  if (SHAPES[options.shape ?? 'round'][1] && !['page', 'speech', 'tag'].includes(options.shape)) return [0, 0, 0, 0];
  const paragraphs = paragraphsOf(canvas, options);
  const across = Math.min(16, w / 12);
  const down = Math.max(0, Math.min(14, (h - heightOf(paragraphs, w - 2 * across)) / 2));
  return [across, down, across, down];
}

export function box(canvas, given, words = {}, more = {}) {
  const options = typeof words === 'object' && !Array.isArray(words) ? words : { text: words, ...more };
  const { shape = 'round', line, fill = line ? 'none' : 'panel' } = options;
  const [geometry, margins = () => [0, 0, 0, 0]] = SHAPES[oneOf(shape, Object.keys(SHAPES), 'shape')];
  const area = areaOf(given, (w) => {
    const [left, top, right, bottom] = paddingOf(canvas, options, { w, h: Infinity });
    return heightOf(paragraphsOf(canvas, options), w - left - right) + top + bottom;
  });
  const own = margins(area.w, area.h);
  const pad = paddingOf(canvas, options, { w: area.w - own[0] - own[2], h: area.h - own[1] - own[3] });
  const adjust = adjustments(shape, area, options);
  // A rounded corner pushes the text in by itself, which counts towards the padding.
  const corner = geometry === 'roundRect' ? (adjust.adj / 100000) * Math.min(area.w, area.h) * 0.293 : 0;
  const [left, top, right, bottom] = own.map((margin, at) => margin + Math.max(pad[at], at % 2 ? 0 : corner));
  let room = areaAt(area.x + left, area.y + top, area.w - left - right, area.h - top - bottom);
  // One short line can use nearly the whole middle of a circle or a diamond.
  const single = paragraphsOf(canvas, options);
  const unwrapped = ['oval', 'diamond'].includes(shape) && single.length === 1 && widthOf(single) < area.w * 0.84;
  if (unwrapped) room = area;
  const paragraphs = fitted(canvas, options, room);
  if (options.placeholder && paragraphs.length === 1) {
    const less = balancing(paragraphs[0], room.w);
    pad[2] += less;
    room = { ...room, w: room.w - less };
  }
  const align = alignOf(options.align ?? (options.head && options.text && !SHAPES[shape][1] ? 'left' : 'center'));
  const valign = oneOf(
    (options.valign ?? 'middle').replace(/cent(?:er|re)/, 'middle'),
    ['top', 'middle', 'bottom'],
    'valign',
  );
  return canvas.add({
    kind: 'box',
    ...area,
    geometry,
    adjust,
    ...paintOf(canvas, { ...options, fill }),
    rotate: options.rotate,
    placeholder: options.placeholder,
    paragraphs: paragraphs.map((one) => ({ ...one, runs: keepingCodeWhole(one, room.w) })),
    ink: options.rotate ? [] : inkOf(paragraphs, room, align, valign).filter(({ w }) => w > 0),
    pad: pad.map((length) => Math.max(0, length - corner)),
    align,
    valign,
    unwrapped,
  });
}

/** Two colours as a fill fade from top to bottom, or `across`. */
export function paintOf(canvas, { fill, line, width = 2, dash, opacity = 1, across }) {
  if (!(width >= 0 && opacity >= 0 && opacity <= 1))
    throw misuse('A width is a number, and an opacity is from 0 to 1.');
  const colours = [fill].flat().map((name) => canvas.colour(name));
  const fade =
    colours.length > 1 && colours.every(Boolean) ? { colours: [colours[0], colours.at(-1)], across } : undefined;
  return {
    fill: fade ? mix(...fade.colours, 0.5) : colours[0],
    fade,
    stroke: canvas.colour(line),
    width,
    dash,
    opacity,
  };
}

export function text(canvas, area, words, options = {}) {
  const plain = { shape: 'rect', fill: 'none', pad: 0, align: 'left', valign: 'top' };
  return box(canvas, area, { ...plain, text: words, ...options });
}

export const circle = (canvas, cx, cy, r, options = {}) =>
  box(canvas, [cx - r, cy - r, 2 * r, 2 * r], { shape: 'oval', fill: options.line ? 'none' : 'main', ...options });

/** Text that is as large as its words, placed by its middle or, if aligned, by that end. */
export function label(canvas, x, y, words, options = {}) {
  const settings = { size: 18, align: 'center', valign: 'middle', ...options, text: words };
  const paragraphs = paragraphsOf(canvas, settings);
  const [across, down] = options.fill || options.line ? [12, 5] : [0, 0];
  const w = widthOf(paragraphs) + 4 + 2 * across;
  const h = heightOf(paragraphs, Infinity) + 2 * down;
  const left = x - w * { left: 0, center: 0.5, right: 1 }[alignOf(settings.align)];
  const shape = across ? 'round' : 'rect';
  return text(canvas, [left, y - h / 2, w, h], words, { shape, radius: 16, pad: [across, 0, across, 0], ...settings });
}
