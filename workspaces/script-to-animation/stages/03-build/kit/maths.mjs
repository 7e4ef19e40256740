// Numbers, easing, colours and repeatable chance.
import { createCanvas } from '@napi-rs/canvas';

export const TAU = Math.PI * 2;
export const clamp = (value, low = 0, high = 1) => Math.min(high, Math.max(low, value));
export const remap = (value, from, to, low = 0, high = 1) => low + (high - low) * clamp((value - from) / (to - from || 1e-9));

export const ease = {
  linear: (p) => p,
  in: (p) => p ** 3,
  out: (p) => 1 - (1 - p) ** 3,
  inOut: (p) => (p < 0.5 ? 4 * p ** 3 : 1 - (2 - 2 * p) ** 3 / 2),
  back: (p) => (p <= 0 ? 0 : 1 + 2.7 * (p - 1) ** 3 + 1.7 * (p - 1) ** 2),
};

/** Blends numbers or colours, or arrays or objects of them. */
export function lerp(from, to, p) {
  if (typeof from === 'number') return from + (to - from) * p;
  if (typeof from === 'string') return mix(from, to, p);
  if (Array.isArray(from)) return from.map((part, at) => lerp(part, to[at], p));
  return { ...to, ...Object.fromEntries(Object.entries(from).map(([key, part]) => [key, lerp(part, to[key] ?? part, p)])) };
}

export function rand(...seeds) {
  let hash = 0x9e3779b9;
  for (const seed of seeds) {
    hash = Math.imul(hash ^ Math.round(seed * 1009), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    hash ^= hash >>> 16;
  }
  return (hash >>> 0) / 2 ** 32;
}

/** Makes `Math.random` give the same numbers each time that `run` is called with this seed. */
export function withChance(seed, run) {
  const outer = Math.random;
  let count = 0;
  Math.random = () => rand(count++, seed, 77);
  try {
    return run();
  } finally {
    Math.random = outer;
  }
}

/** Smooth noise from -1 to 1, with about one bump to each unit. */
export function noise(x, y = 0) {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const smooth = (part) => part * part * (3 - 2 * part);
  const across = (line) => lerp(rand(column, line), rand(column + 1, line), smooth(x - column));
  return 2 * lerp(across(row), across(row + 1), smooth(y - row)) - 1;
}

const pixel = createCanvas(1, 1).getContext('2d');
const known = new Map();

/** Red, green and blue up to 255, and opacity up to 1. */
export function channels(color) {
  const own = /^rgba\((\d+), ?(\d+), ?(\d+), ?([\d.]+)\)$/.exec(color);
  if (own) return own.slice(1).map(Number);
  if (typeof color !== 'string') throw new Error(`${color} is not a colour`);
  if (!known.has(color)) {
    pixel.reset();
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
    const [red, green, blue, opacity] = pixel.getImageData(0, 0, 1, 1).data;
    known.set(color, [red, green, blue, opacity / 255]);
  }
  return known.get(color);
}

const written = ([red, green, blue, opacity]) => `rgba(${[red, green, blue].map(Math.round)},${clamp(opacity).toFixed(3)})`;
export const mix = (from, to, p) => written(lerp(channels(from), channels(to), clamp(p)));
export const alpha = (color, opacity) => written([...channels(color).slice(0, 3), channels(color)[3] * opacity]);
// Light is warm and shadow is cool, which looks richer than adding white or black.
export const shade = (color, amount) => mix(color, amount > 0 ? '#fffaf0' : '#0b0820', Math.abs(amount));

export function luminance([red, green, blue]) {
  const linear = (channel) => (channel / 255) ** 2.2;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

export const inkOn = (color) => (luminance(channels(color)) > 0.25 ? '#12141c' : '#ffffff');
