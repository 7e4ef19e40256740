// Rectangles on the slide. All lengths are in points.
import { Mistake } from '../mistake.js';

export const PAGE = { x: 0, y: 0, w: 960, h: 540 };

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** A mistake in a call of the kit. The slide adds the line of the call. */
export const misuse = (message) => new Mistake(undefined, message);

export function areaAt(x, y, w, h) {
  return { x, y, w, h, right: x + w, bottom: y + h, cx: x + w / 2, cy: y + h / 2 };
}

/** From `[x, y, w, h]` or anything with those fields. With `heightFor`, the height may be left to the content. */
export function areaOf(given, heightFor) {
  const [x, y, w, h] = Array.isArray(given) ? given : [given?.x, given?.y, given?.w, given?.h];
  const height = h ?? (w > 0 ? heightFor?.(w) : undefined);
  if (![x, y, w, height].every(Number.isFinite) || w <= 0 || height <= 0) {
    throw misuse(`An area is [x, y, width, height], with a width and height above 0. This one is [${[x, y, w, h]}].`);
  }
  return areaAt(x, y, w, height);
}

export function pointOf(given) {
  const point = Array.isArray(given) ? [given[0], given[1]] : [given?.cx, given?.cy];
  if (!point.every(Number.isFinite)) throw misuse(`A point is [x, y]. This one is [${point}].`);
  return point;
}

export function around(points) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return areaAt(x, y, Math.max(...xs) - x, Math.max(...ys) - y);
}

function spans(start, length, shares, gap) {
  const weights = Array.isArray(shares) ? shares : Array(shares).fill(1);
  const unit = (length - gap * (weights.length - 1)) / sum(weights);
  return weights.map((weight, at) => [start + sum(weights.slice(0, at)) * unit + at * gap, weight * unit]);
}

export function cols(given, shares, gap = 24) {
  const area = areaOf(given);
  return spans(area.x, area.w, shares, gap).map(([x, w]) => areaAt(x, area.y, w, area.h));
}

export function rows(given, shares, gap = 16) {
  const area = areaOf(given);
  return spans(area.y, area.h, shares, gap).map(([y, h]) => areaAt(area.x, y, area.w, h));
}

export const grid = (area, across, down, gap = 16) => rows(area, down, gap).flatMap((row) => cols(row, across, gap));

export function inset(given, across, down = across) {
  const { x, y, w, h } = areaOf(given);
  return areaAt(x + across, y + down, w - 2 * across, h - 2 * down);
}

/** How far two rectangles reach into each other, along the axis on which it is less. Negative if they are apart. */
export const overlap = (one, other) =>
  Math.min(
    Math.min(one.x + one.w, other.x + other.w) - Math.max(one.x, other.x),
    Math.min(one.y + one.h, other.y + other.h) - Math.max(one.y, other.y),
  );

/** Where each `[middle, length]` starts, as near its middle as it can be with a gap to the next and within the ends. */
export function spread(wanted, least, most, gap) {
  const starts = wanted.map(([middle, length]) => middle - length / 2);
  for (let round = 0; round < 200; round++) {
    starts[0] = Math.max(starts[0], least);
    starts[starts.length - 1] = Math.min(starts.at(-1), most - wanted.at(-1)[1]);
    for (let at = 1; at < starts.length; at++) {
      const push = Math.max(0, starts[at - 1] + wanted[at - 1][1] + gap - starts[at]) / 2;
      starts[at - 1] -= push;
      starts[at] += push;
    }
  }
  return starts;
}
