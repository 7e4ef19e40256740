// Turns SVG into native shapes: the author's own, line icons (Lucide) and illustrations (Fluent Emoji).
import { createRequire } from 'node:module';
import { areaAt, areaOf, around, misuse } from './areas.js';
import { circle, paintOf } from './boxes.js';

// The sets are large, so each is read only when a slide uses it.
const load = createRequire(import.meta.url);

const oval = (cx, cy, rx, ry) => `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0z`;

const OUTLINES = {
  path: ({ d }) => d,
  circle: ({ cx = 0, cy = 0, r }) => oval(cx, cy, r, r),
  ellipse: ({ cx = 0, cy = 0, rx, ry }) => oval(cx, cy, rx, ry),
  line: ({ x1 = 0, y1 = 0, x2 = 0, y2 = 0 }) => `M${x1} ${y1}L${x2} ${y2}`,
  polyline: ({ points }) => `M${points}`,
  polygon: ({ points }) => `M${points}z`,
  rect({ x = 0, y = 0, width, height, ry = 0, rx = ry }) {
    const r = Math.min(rx, width / 2, height / 2);
    const [w, h, turn] = [width - 2 * r, height - 2 * r, `a${r} ${r} 0 0 1`];
    return `M${Number(x) + r} ${y}h${w}${turn} ${r} ${r}v${h}${turn} ${-r} ${r}h${-w}${turn} ${-r} ${-r}v${-h}${turn} ${r} ${-r}z`;
  },
};

/** Path data as absolute moves, lines and cubic curves, with points along it. */
function trace(data, transform = '') {
  const parsed = load('svgpath')(String(data));
  if (parsed.err || parsed.segments.length === 0) throw misuse(`"${String(data).slice(0, 40)}" is not SVG path data.`);
  const [segments, points] = [[], []];
  const absolute = parsed.abs().unshort().unarc().transform(transform);
  absolute.iterate(([command, ...values], _, x, y) => {
    const [qx, qy, ...end] = values;
    const twoThirds = (fromX, fromY) => [(fromX + 2 * qx) / 3, (fromY + 2 * qy) / 3];
    const segment = {
      H: ['L', qx, y],
      V: ['L', x, qx],
      Q: ['C', ...twoThirds(x, y), ...twoThirds(...end), ...end],
    }[command] ?? [command.toUpperCase(), ...values];
    segments.push(segment);
    if (segment[0] === 'C') points.push(...[0.25, 0.5, 0.75].map((t) => alongCurve([x, y, ...segment.slice(1)], t)));
    if (segment.length > 1) points.push(segment.slice(-2));
  });
  return { kind: 'path', ...around(points), segments, points };
}

function alongCurve(values, t) {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  return [0, 1].map((axis) => weights.reduce((total, weight, at) => total + weight * values[2 * at + axis], 0));
}

export function path(canvas, data, options = {}) {
  const { fill, line = options.colour ?? (fill ? 'none' : 'main'), head, both } = options;
  return canvas.add({ ...trace(data), ...paintOf(canvas, { ...options, line }), heads: [both, both || head] });
}

/** Adds the markup as one group, scaled from its view to the middle of the area. */
function addGroup(canvas, area, markup, [left, top, width, height], { name, colour = 'main', flip, opacity = 1 }) {
  const scale = Math.min(area.w / width, area.h / height);
  const transform = `translate(${area.cx} ${area.cy}) scale(${flip ? -scale : scale} ${scale}) translate(${-left - width / 2} ${-top - height / 2})`;
  const stack = [{ fill: 'black', 'stroke-width': 1, opacity, transform }];
  const paint = (value) => (value === 'currentColor' ? colour : value?.startsWith('url(') ? 'none' : value);
  const children = [];
  for (const [, closes, tag, rest, empty] of markup
    .replace(/<defs[^]*?<\/defs>/g, '')
    .matchAll(/<(\/?)(\w+)([^>]*?)(\/?)>/g)) {
    const own = Object.fromEntries(
      [...rest.matchAll(/([\w-]+)=(["'])(.*?)\2/gs)].map(([, key, , value]) => [key, value]),
    );
    const parent = stack.at(-1);
    const all = { ...parent, ...own, transform: `${parent.transform} ${own.transform ?? ''}` };
    all.opacity = parent.opacity * (own.opacity ?? own['fill-opacity'] ?? 1);
    if (tag === 'g' && closes && stack.length > 1) stack.pop();
    else if (tag === 'g' && !empty) stack.push(all);
    else if (OUTLINES[tag] && !closes) {
      const stroke = { line: paint(all.stroke), width: all['stroke-width'] * scale, dash: all['stroke-dasharray'] };
      const painted = paintOf(canvas, { fill: paint(all.fill), ...stroke, opacity: all.opacity });
      children.push({ ...trace(OUTLINES[tag](own), all.transform), ...painted });
    }
  }
  if (children.length === 0) throw misuse('This SVG draws nothing. Use path, rect, circle, ellipse, line or polygon.');
  return canvas.add({ kind: 'group', ...area, name, children });
}

export function svg(canvas, given, markup, options = {}) {
  const area = areaOf(given);
  const [, unknown] = /<(text|image|use|style|mask|filter|\w+Gradient)\b/.exec(markup) ?? [];
  if (unknown) throw misuse(`SVG with <${unknown}> cannot become shapes. Use flat colours, and label() for words.`);
  const view = /viewBox=["'](.*?)["']/
    .exec(markup)?.[1]
    .trim()
    .split(/[\s,]+/)
    .map(Number) ?? [0, 0, area.w, area.h];
  return addGroup(canvas, area, markup, view, { name: options.alt ?? 'Drawing', ...options });
}

/** An unknown name leaves a gap and a fault, so that one render names them all. */
function lookUp(canvas, set, name, what) {
  const { icons, aliases = {} } = load(`@iconify-json/${set}/icons.json`);
  const found = icons[name] ?? icons[aliases[name]?.parent];
  if (found) return found.body;
  const words = name.split('-');
  const shared = (other) => other.split('-').filter((word) => words.includes(word)).length;
  const near = Object.keys(icons)
    .filter(shared)
    .sort((one, other) => shared(other) - shared(one) || one.length - other.length);
  canvas.fault(
    `has no ${what} called "${name}". ${near.length > 0 ? `There are: ${near.slice(0, 8).join(', ')}.` : 'Choose another.'}`,
  );
}

const square = (cx, cy, size) => areaOf([cx - size / 2, cy - size / 2, size, size]);

function art(canvas, emoji, cx, cy, size, options) {
  const points = [...emoji.replaceAll('\uFE0F', '')].map((letter) =>
    letter.codePointAt(0).toString(16).padStart(4, '0'),
  );
  const name = load('@iconify-json/fluent-emoji-flat/chars.json')[points.join('-')] ?? emoji;
  const body = lookUp(canvas, 'fluent-emoji-flat', name, 'illustration');
  const area = square(cx, cy, size);
  return body ? addGroup(canvas, area, body, [0, 0, 32, 32], { ...options, name }) : area;
}

/** A line icon by its name, or an illustration by its emoji. On a disc, it is the disc that is returned. */
export function icon(canvas, name, cx, cy, size = 48, options = {}) {
  const { disc, colour = options.color ?? (disc ? canvas.inkOn(disc) : 'main'), fill = 'none' } = options;
  const ground = disc && circle(canvas, cx, cy, size / 2, { fill: disc });
  const inner = disc ? size * 0.6 : size;
  if (!/^[\w -]+$/.test(name)) {
    const drawn = art(canvas, String(name), cx, cy, disc ? size * 0.68 : size, options);
    return ground || drawn;
  }
  const body = lookUp(canvas, 'lucide', name, 'icon')
    ?.replaceAll('fill="none"', `fill="${fill}"`)
    .replaceAll('stroke-width="2"', `stroke-width="${inner > 72 ? 1.4 : 1.9}"`);
  const area = areaAt(cx - inner / 2, cy - inner / 2, inner, inner);
  const drawn = body ? addGroup(canvas, areaOf(area), body, [0, 0, 24, 24], { ...options, name, colour }) : area;
  return ground || drawn;
}
