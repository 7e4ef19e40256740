// A command or a formula in large letters, with a label under each of its parts.
import { areaOf, spread, sum } from './areas.js';
import { box, paragraphsOf, SMALLEST, text } from './boxes.js';
import { arrow } from './connectors.js';
import { heightOf, tooWide, widthOf } from './measure.js';

const COLOURS = ['blue', 'purple', 'teal', 'pink', 'brown', 'green'];
const [LETTER, GAP, PAD] = [0.61, 12, 12];

/** The labels in one size, each as wide as its words or as its share of the room. */
function labelsFor(canvas, notes, room, size) {
  const share = Math.min(300, (room.w - GAP * (notes.length - 1)) / notes.length) - 2 * PAD;
  const settings = notes.map((note) => ({ ...(typeof note === 'object' ? note : { text: note }), size }));
  const texts = settings.map((one) => paragraphsOf(canvas, one));
  const h = Math.max(0, ...texts.map((one) => heightOf(one, share))) + 20;
  if (size > 16 && (h > room.h || texts.some((one) => tooWide(one, share))))
    return labelsFor(canvas, notes, room, size - 1);
  return settings.map((one, at) => ({
    settings: one,
    w: Math.min(share, widthOf(texts[at]) + 2) + 2 * PAD,
    h: Math.min(h, room.h),
  }));
}

export function parts(canvas, given, list, { size: asked = 44, labelSize = 20 } = {}) {
  const area = areaOf(given);
  const pieces = Array.from(list, (piece) => [piece].flat());
  const letters = sum(pieces.map(([words]) => words.length));
  const size = Math.max(
    SMALLEST,
    Math.floor(Math.min(asked, area.h / 5, (area.w - pieces.length * 26) / letters / LETTER)),
  );
  const widths = pieces.map(([words]) => words.length * size * LETTER + 18);
  if (sum(widths) > area.w)
    canvas.fault(`overflows: the parts have ${letters} characters, too many for one line. Leave some out.`);
  const tall = Math.max(44, size * 1.7);
  const labels = labelsFor(
    canvas,
    pieces.flatMap(([, note]) => note || []),
    { w: area.w, h: area.h - tall - 20 },
    labelSize,
  );
  const spare = area.h - tall - (labels[0]?.h ?? 0);
  const drop = Math.min(56, spare);
  const top = area.y + (spare - drop) / 2;
  const gap = Math.min(20, (area.w - sum(widths)) / Math.max(1, pieces.length - 1));
  const left = area.cx - (sum(widths) + gap * (pieces.length - 1)) / 2;
  const named = [];
  const drawn = pieces.map(([words, note, colour = COLOURS[named.length % COLOURS.length]], at) => {
    const place = [left + sum(widths.slice(0, at)) + gap * at, top, widths[at], tall];
    const shown = { size, mono: true, bold: true, align: 'center', valign: 'middle', pad: 0 };
    if (!note) return text(canvas, place, words, shown);
    named.push({ colour, part: box(canvas, place, { ...shown, text: words, fill: colour, radius: 8 }) });
    return named.at(-1).part;
  });
  if (named.length === 0) return drawn;
  const starts = spread(
    named.map(({ part }, at) => [part.cx, labels[at].w]),
    area.x,
    area.right,
    GAP,
  );
  named.forEach(({ part, colour }, at) => {
    const { settings, w, h } = labels[at];
    const paint = { headColour: colour, fill: canvas.shade(colour, 'light'), pad: [PAD, 2] };
    const label = box(canvas, [starts[at], top + tall + drop, w, h], { ...settings, ...paint });
    arrow(canvas, part, label, { from: 'bottom', to: 'top', colour, head: false });
  });
  return drawn;
}
