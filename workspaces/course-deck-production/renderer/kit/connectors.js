// Lines and arrows. One that ends on a shape is glued to it, and follows when the shape is moved in PowerPoint.
import { areaAt, areaOf, around, misuse, pointOf } from './areas.js';
import { label, paintOf, paragraphsOf } from './boxes.js';
import { heightOf, widthOf } from './measure.js';

const SIDES = { top: [0, -1], left: [-1, 0], bottom: [0, 1], right: [1, 0] };

/** The numbers of the connection sites at the top, left, bottom and right. */
const SITES = {
  rect: [0, 1, 2, 3],
  roundRect: [0, 1, 2, 3],
  diamond: [0, 1, 2, 3],
  foldedCorner: [0, 1, 2, 3],
  ellipse: [0, 2, 4, 6],
};

const endOf = (given) =>
  Array.isArray(given) && given.length === 2 ? areaAt(...pointOf(given), 0, 0) : { ...given, ...areaOf(given) };

function facing(from, to) {
  const [across, down] = [
    Math.max(to.x - from.right, from.x - to.right),
    Math.max(to.y - from.bottom, from.y - to.bottom),
  ];
  if (across >= down) return to.cx > from.cx ? 'right' : 'left';
  return to.cy > from.cy ? 'bottom' : 'top';
}

function siteOf(end, side) {
  if (!SIDES[side]) throw misuse(`There is no side "${side}". Use one of: ${Object.keys(SIDES).join(', ')}.`);
  const [dx, dy] = SIDES[side];
  const site = SITES[end.geometry]?.[Object.keys(SIDES).indexOf(side)];
  const gap = end.kind === 'group' ? 6 : 0;
  return {
    point: [end.cx + dx * (end.w / 2 + gap), end.cy + dy * (end.h / 2 + gap)],
    glue: site === undefined ? undefined : { id: end.id, site },
    upright: dx === 0,
    outward: dx + dy,
  };
}

/** The corners of a route that leaves and arrives at right angles. */
function elbow(start, end) {
  const [[x1, y1], [x2, y2]] = [start.point, end.point];
  if (start.upright !== end.upright) return [start.upright ? [x1, y2] : [x2, y1]];
  const [one, other] = start.upright ? [y1, y2] : [x1, x2];
  const beyond = (start.outward > 0 ? Math.max(one, other) : Math.min(one, other)) + 28 * start.outward;
  const turn = start.outward === end.outward ? beyond : (one + other) / 2;
  return start.upright
    ? [
        [x1, turn],
        [x2, turn],
      ]
    : [
        [turn, y1],
        [turn, y2],
      ];
}

function addLabel(canvas, points, words, { colour, size = 16 }) {
  const legs = points.slice(1).map((point, at) => around([points[at], point]));
  const leg = legs.toSorted((one, other) => other.w + other.h - one.w - one.h)[0];
  const [from, to] = [points[legs.indexOf(leg)], points[legs.indexOf(leg) + 1]];
  const paragraphs = paragraphsOf(canvas, { text: words, size, bold: true });
  const [w, h] = [widthOf(paragraphs), heightOf(paragraphs, Infinity)];
  // It stands clear of the line: above one that is more or less level, and else to the right.
  const length = Math.hypot(leg.w, leg.h) || 1;
  const normal = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
  const sign = Math.sign(leg.w >= leg.h ? -normal[1] : normal[0]);
  const away = sign * ((Math.abs(normal[0]) * w + Math.abs(normal[1]) * h) / 2 + 6);
  label(canvas, leg.cx + normal[0] * away, leg.cy + normal[1] * away, words, { size, colour, bold: true });
}

export function arrow(canvas, from, to, options = {}) {
  const { colour = options.color ?? 'muted', width = 2.5, bend, both, head = true } = options;
  const [one, other] = [endOf(from), endOf(to)];
  const start = siteOf(one, options.from ?? facing(one, other));
  const end = siteOf(other, options.to ?? facing(other, one));
  const level = start.point.some((value, at) => Math.abs(value - end.point[at]) < 1);
  const loops = options.from && options.from === options.to;
  const points = [start.point, ...(loops || (bend && !level) ? elbow(start, end) : []), end.point];
  const added = canvas.add({
    // LibreOffice would send a connector that loops through whatever lies between its ends.
    kind: loops ? 'path' : 'connector',
    segments: points.map((point, at) => [at ? 'L' : 'M', ...point]),
    ...around(points),
    ...paintOf(canvas, { line: colour, width, dash: options.dash }),
    points,
    curved: bend === 'curve',
    upright: start.upright,
    glue: [start.glue, end.glue],
    heads: [both, head],
  });
  if (options.label) addLabel(canvas, points, options.label, { colour, size: options.size });
  return added;
}

/** A Catmull-Rom spline, which passes through every point. */
function smoothly(points) {
  const at = (index) => points[Math.max(0, Math.min(points.length - 1, index))];
  const handle = (index, sign) =>
    at(index).map((value, axis) => value + (sign * (at(index + 1)[axis] - at(index - 1)[axis])) / 6);
  return points.slice(1).map((point, index) => ['C', ...handle(index, 1), ...handle(index + 1, -1), ...point]);
}

/** A line through points, or with `fill` the shape that they enclose. */
export function line(canvas, given, options = {}) {
  if (!Array.isArray(given) || given.length < 2 || typeof given[0] === 'number') {
    throw misuse('A line takes a list of two or more points: [[x, y], [x, y]].');
  }
  const points = given.map(pointOf);
  const { fill, colour = options.line ?? options.color ?? (fill ? 'none' : 'muted'), smooth, head, both } = options;
  const rest = smooth ? smoothly(points) : points.slice(1).map((point) => ['L', ...point]);
  return canvas.add({
    kind: 'path',
    ...around(points),
    ...paintOf(canvas, { ...options, line: colour }),
    points,
    segments: [['M', ...points[0]], ...rest, ...(fill ? [['Z']] : [])],
    heads: [both, both || head],
  });
}
