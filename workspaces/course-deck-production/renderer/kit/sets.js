// Several things of one kind, laid out evenly and in one size of type.
import { areaAt, areaOf, cols, grid, rows } from './areas.js';
import { box, circle, paragraphsOf, text } from './boxes.js';
import { arrow } from './connectors.js';
import { fits, heightOf, linesOf } from './measure.js';
import { icon } from './vectors.js';

const itemsOf = (list) => Array.from(list, (item) => (typeof item === 'object' ? item : { text: item }));

/** The largest size at which every item fits its room, and the height of the tallest. */
function sharedSize(canvas, items, room, largest) {
  const at = (size) => items.map(({ head, text }) => paragraphsOf(canvas, { head, text, size }));
  let size = largest;
  while (size > 16 && !at(size).every((paragraphs) => fits(paragraphs, room))) size--;
  const endsAlone = (one) => {
    const lines = linesOf(one, room.w);
    return lines.length > 1 && lines.at(-1).width < room.w / 5;
  };
  size = [size, size - 1, size - 2].find((one) => one >= 20 && !at(one).flat().some(endsAlone)) ?? size;
  return { size, height: Math.min(room.h, Math.max(...at(size).map((paragraphs) => heightOf(paragraphs, room.w)))) };
}

function badge(canvas, item, mark, cx, cy, size, colour) {
  if (!item.icon)
    return circle(canvas, cx, cy, size / 2, {
      fill: colour,
      text: String(mark),
      bold: true,
      size: Math.max(14, Math.round(size * 0.45)),
    });
  return icon(canvas, item.icon, cx, cy, size, /^[\w -]+$/.test(item.icon) ? { disc: colour } : {});
}

/** Tinted cards. An icon stands above the words in a tall card, and beside them in a wide one. */
export function cards(canvas, area, list, options = {}) {
  const items = itemsOf(list);
  const { across = items.length, gap = 20, size: largest = 20 } = options;
  const places = grid(area, across, Math.ceil(items.length / across), gap);
  const { w, h } = places[0];
  const pictured = items.some((item) => item.icon);
  const above = pictured && w < h * 1.5;
  const picture = pictured ? Math.min(above ? 72 : 56, above ? h * 0.32 : h - 20) : 0;
  const left = pictured && !above ? picture + 32 : 18;
  const room = { w: w - left - 18, h: h - 20 - (above ? picture + 16 : 0) };
  const { size, height } = sharedSize(canvas, items, room, largest);
  const top = 10 + (room.h - height) / 2;
  return items.map((item, at) => {
    const { colour = options.colour ?? 'main', head, text: words } = item;
    const fill = item.fill ?? (colour === 'main' ? 'panel' : canvas.shade(colour, 'light'));
    const level = across > 1 && (above || !pictured);
    const pad = [left, level ? top + (above ? picture + 16 : 0) : 6, 18, 6];
    const layout = { pad, align: above ? 'center' : 'left', valign: level ? 'top' : 'middle', shrink: 0 };
    const card = box(canvas, places[at], { head, text: words, size, fill, headColour: colour, ...layout });
    const centre = above ? [card.cx, card.y + top + picture / 2] : [card.x + 16 + picture / 2, card.cy];
    if (item.icon) badge(canvas, item, '', ...centre, picture, colour);
    return card;
  });
}

/** A sequence from left to right: discs joined by arrows, with words beneath. */
export function steps(canvas, given, list, options = {}) {
  const [area, items] = [areaOf(given), itemsOf(list)];
  const places = cols(area, items.length, 20);
  const disc = Math.min(112, area.h * 0.38, places[0].w * 0.6);
  const { size, height } = sharedSize(canvas, items, { w: places[0].w, h: area.h - disc - 16 }, options.size ?? 22);
  const top = area.y + (area.h - disc - 16 - height) / 2;
  const discs = items.map((item, at) => {
    const { colour = options.colour ?? 'main', head } = item;
    const { x, w, cx } = places[at];
    text(canvas, [x, top + disc + 16, w, height], item.text, {
      head,
      size,
      headColour: colour,
      align: 'center',
      shrink: 0,
    });
    if (!item.icon || /^[\w -]+$/.test(item.icon)) return badge(canvas, item, at + 1, cx, top + disc / 2, disc, colour);
    return icon(canvas, item.icon, cx, top + disc / 2, disc, { disc: canvas.shade(colour, 'light') });
  });
  discs.slice(1).forEach((to, at) => arrow(canvas, discs[at], to));
  return discs;
}

function evenRows(given, count, tallest, gap) {
  const area = areaOf(given);
  return rows(areaAt(area.x, area.y, area.w, Math.min(area.h, count * (tallest + gap) - gap)), count, gap);
}

/** Rows, each behind its number or icon. */
export function list(canvas, area, given, options = {}) {
  const items = itemsOf(given);
  const places = evenRows(area, items.length, 126, 10);
  const disc = Math.min(items.some((item) => item.icon) ? 48 : 34, places[0].h - 4);
  const { size } = sharedSize(canvas, items, { w: places[0].w - disc - 18, h: places[0].h }, options.size ?? (items[0].head ? 18 : 22));
  return items.map((item, at) => {
    const { colour = options.colour ?? 'main', head } = item;
    const { x, y, w, h, cy } = places[at];
    badge(canvas, item, at + 1, x + disc / 2, cy, disc, colour);
    text(canvas, [x + disc + 18, y, w - disc - 18, h], item.text, {
      head,
      size,
      headColour: colour,
      valign: 'middle',
      shrink: 0,
    });
    return places[at];
  });
}

/** The lettered options of a question. With `answer`, the right one stands out. */
export function choices(canvas, area, given, { answer, size: largest = 24 } = {}) {
  const items = itemsOf(given);
  const places = evenRows(area, items.length, 124, 12);
  const disc = Math.min(42, places[0].h - 8);
  const { size } = sharedSize(canvas, items, { w: places[0].w - disc - 44, h: places[0].h - 6 }, largest);
  return items.map(({ head, text: words }, at) => {
    const letter = String.fromCharCode(65 + at);
    const right = [answer].flat().includes(letter);
    const paint = right ? { fill: 'green.light', line: 'green', width: 3 } : { fill: 'panel', line: 'rule', width: 1 };
    const row = box(canvas, places[at], {
      head,
      text: words,
      size,
      ...paint,
      align: 'left',
      pad: [disc + 30, 2, 14, 2],
      shrink: 0,
    });
    badge(canvas, {}, letter, row.x + 15 + disc / 2, row.cy, disc, right ? 'green' : answer ? 'grey' : 'main');
    return row;
  });
}
