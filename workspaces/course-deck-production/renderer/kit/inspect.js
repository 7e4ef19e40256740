// What can be judged once a slide is drawn: the colour of its letters, and what gets in their way.
import { contrast, isDark, mix, readable, READABLE } from '../palette.js';
import { overlap, PAGE } from './areas.js';
import { quoted } from './boxes.js';

const EDGE = 16;
const LARGE_READABLE = 3;
const FOR_US = /made-up example|\[(?:TODO|TBD|insert\b[^\]]*)\]|lorem ipsum|\[object Object\]/i;

function inPolygon(points, x, y) {
  const crossings = points.filter(([x1, y1], at) => {
    const [x2, y2] = points.at(at - 1);
    return y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
  });
  return crossings.length % 2 === 1;
}

function paints(shape, x, y) {
  if (!shape.fill || shape.rotate) return false;
  if (shape.points) return inPolygon(shape.points, x, y);
  const [across, down] = [Math.abs(x - shape.cx) / (shape.w / 2), Math.abs(y - shape.cy) / (shape.h / 2)];
  if (shape.geometry === 'ellipse') return Math.hypot(across, down) <= 1;
  if (shape.geometry === 'triangle') return down <= 1 && across <= (y - shape.y) / shape.h;
  return shape.geometry === 'diamond' ? across + down <= 1 : Math.max(across, down) <= 1;
}

const groundAt = (shapes, page, [x, y]) =>
  shapes.reduce((under, shape) => (paints(shape, x, y) ? mix(under, shape.fill, shape.opacity ?? 1) : under), page);

const samples = ({ x, y, w, h }) => [0.5, 0.04, 0.27, 0.73, 0.96].map((share) => [x + w * share, y + h / 2]);

/** Letters take the nearest shade of their colour that can be read where they stand. */
function colourLetters(canvas, shape, beneath) {
  const { palette } = canvas;
  const points = shape.ink.length > 0 ? shape.ink.flatMap(samples) : [[shape.cx, shape.cy]];
  const own = shape.fill && (shape.opacity ?? 1) === 1 ? [shape.fill] : undefined;
  const grounds = own ?? [...new Set(points.map((point) => groundAt([...beneath, shape], palette.background, point)))];
  let worst = Infinity;
  for (const { runs, size } of shape.paragraphs) {
    for (const run of runs) {
      if (run.marked) {
        [run.marker, run.ink] = [mix('FFFFFF', palette.amber, 0.55), palette.screen];
        continue;
      }
      const usual = isDark(grounds[0]) ? 'FFFFFF' : canvas.dark ? palette.screen : palette.text;
      const wanted = canvas.colour(run.colour) ?? usual;
      const needed = size >= 24 || (run.bold && size >= 18) ? LARGE_READABLE : READABLE;
      const ratioOf = (colour) => Math.min(...grounds.map((ground) => contrast(colour, ground)));
      const white =
        !run.colour && !isDark(grounds[0]) && ratioOf('FFFFFF') >= Math.max(needed, 3.5) ? 'FFFFFF' : undefined;
      run.ink = white ?? (ratioOf(wanted) >= needed ? wanted : readable(wanted, grounds, size >= 24 ? 3.4 : READABLE));
      worst = Math.min(worst, ratioOf(run.ink));
    }
  }
  if (worst >= LARGE_READABLE || ['ftr', 'sldNum'].includes(shape.placeholder)) return;
  const on = grounds.map((ground) => `#${ground}`).join(' and ');
  canvas.fault(
    `has ${quoted(shape.paragraphs)} across ${on}, with a contrast of ${worst.toFixed(1)} where ${LARGE_READABLE} is the least. Move it on to one ground.`,
    shape.at,
  );
}

function crosses(points, ink) {
  return points.slice(1).some(([x2, y2], at) => {
    const [x1, y1] = points[at];
    const count = Math.ceil(Math.hypot(x2 - x1, y2 - y1) / 2) + 1;
    const along = Array.from({ length: Math.min(count, 1000) }, (_, step) => [
      x1 + ((x2 - x1) * step) / count,
      y1 + ((y2 - y1) * step) / count,
    ]);
    return along.some(([x, y]) => x > ink.x + 3 && x < ink.x + ink.w - 3 && y > ink.y + 1 && y < ink.y + ink.h - 1);
  });
}

function straddles(ink, other) {
  if (other.geometry !== 'roundRect' || !other.fill || other.rotate || other.h < 44) return false;
  const sticksOut = ({ x, y, w, h }) =>
    Math.max(other.x - x, x + w - other.right, other.y - y, y + h - other.bottom) > 4;
  return ink.some((one) => overlap(one, other) > 6) && ink.some(sticksOut);
}

/** What another shape does to the letters of this one, if anything. */
function hindrance(shape, other, isAbove) {
  const hits = (area, depth) => shape.ink.some((ink) => overlap(ink, area) > depth);
  if (isAbove && other.ink?.some((ink) => hits(ink, 2))) return `overlaps ${quoted(other.paragraphs)}`;
  const shows = isAbove || !shape.fill;
  if (other.kind === 'connector' && !other.curved && shows && shape.ink.some((ink) => crosses(other.points, ink)))
    return 'is crossed by an arrow';
  if (!isAbove)
    return !shape.fill && !shape.placeholder && straddles(shape.ink, other)
      ? 'runs over the edge of the box'
      : undefined;
  if (other.kind === 'group' && other.w < 130 && hits(other, 3 + other.w / 10))
    return `is overlapped by the icon "${other.name}"`;
  const hidden = other.opacity > 0.6 && shape.ink.flatMap(samples).some((point) => paints(other, ...point));
  return hidden ? 'is covered by a shape' : undefined;
}

/** Colours the letters and notes the faults. `marks` are the shapes of the layout. */
export function inspect(canvas, marks) {
  const shapes = canvas.shapes.flatMap(
    (shape) => shape.cells?.flat().map((cell) => ({ ...cell, at: shape.at })) ?? [shape],
  );
  shapes.forEach((shape, index) => {
    if (['table', 'chart', 'picture'].includes(shape.kind) && (shape.right > PAGE.w || shape.bottom > PAGE.h)) {
      canvas.fault(`has a ${shape.kind} that runs off the slide, which is ${PAGE.w} by ${PAGE.h}.`, shape.at);
    }
    if (!shape.paragraphs?.length) return;
    const name = quoted(shape.paragraphs);
    colourLetters(canvas, shape, [...marks, ...shapes.slice(0, index).flatMap((one) => one.children ?? [one])]);
    const words = shape.paragraphs.flatMap(({ runs }) => runs.flatMap(({ text, code }) => (code ? [] : text))).join('');
    const [[remark] = [], [emoji] = []] = [FOR_US, /\p{Emoji_Presentation}/u].map(
      (pattern) => pattern.exec(words) ?? [],
    );
    if (emoji)
      canvas.fault(`has ${emoji} in its words, which not every computer can show. Draw it with icon().`, shape.at);
    if (remark) canvas.fault(`shows "${remark}", which is not meant for learners. Take it off the slide.`, shape.at);
    if (
      shape.ink.some(({ x, y, w, h }) => x < EDGE || y < EDGE || x + w > PAGE.w - EDGE || y + h > PAGE.h - EDGE / 2)
    ) {
      canvas.fault(
        `has ${name} at or past the edge, in the area [${[shape.x, shape.y, shape.w, shape.h].map(Math.round).join(', ')}]. Move it in.`,
        shape.at,
      );
    }
    for (const [at, other] of shapes.entries()) {
      const what = at !== index && hindrance(shape, other, at > index);
      if (!what) continue;
      canvas.fault(`has a clash: ${name} ${what} from line ${other.at}. Move one of them.`, shape.at);
      break;
    }
  });
}
