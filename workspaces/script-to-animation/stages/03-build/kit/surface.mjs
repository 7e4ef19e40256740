// The canvas that is being drawn on, and the frame's measurements. Other modules see these bindings change.
import { createCanvas } from '@napi-rs/canvas';
import { withChance } from './maths.mjs';

export let ctx, W, H, SAFE, CAPTION_BAND;

/** The video's own choices, from the `look` that its scenes export. */
export const look = { background: '#101828', ink: '#ffffff', accent: '#ffd166', font: 'sans', caption: {} };

// Margins at the top, the sides and the bottom, and the height of the captions. Phones lay their buttons over a 9:16 video.
const MARGINS = {
  '1080x1920': [170, 70, 300, 190],
  '1080x1350': [70, 70, 60, 180],
  '1080x1080': [60, 60, 40, 170],
  '1920x1080': [60, 90, 46, 110],
};

/** Captions at the top have a chapter's name above them, and a gap below. */
const [CHAPTER, GAP] = [50, 40];

export const boxOf = (x, y, w, h) => ({ x, y, w, h, right: x + w, bottom: y + h, cx: x + w / 2, cy: y + h / 2 });

export function openSurface({ size, placing }) {
  [W, H] = size;
  const [top, side, bottom, band] = MARGINS[size.join('x')];
  const hasHeading = placing === 'top';
  CAPTION_BAND = boxOf(side, hasHeading ? top + CHAPTER : H - bottom - band, W - 2 * side, band);
  const [from, to] = hasHeading ? [CAPTION_BAND.bottom + GAP, H - bottom] : [top, placing === 'bottom' ? CAPTION_BAND.y - 20 : H - bottom];
  SAFE = boxOf(side, from, W - 2 * side, to - from);
  ctx = createCanvas(W, H).getContext('2d');
}

/** A function that gives a picture of what `draw` paints, which is painted only once. */
export function cached(width, height, draw) {
  let canvas;
  return () => {
    if (canvas) return canvas;
    const [main, fresh] = [ctx, createCanvas(Math.ceil(width), Math.ceil(height))];
    ctx = fresh.getContext('2d');
    try {
      withChance(width + height, draw);
    } finally {
      ctx = main;
    }
    // Reading the pixels flattens the recorded drawing, which would otherwise be replayed at each use.
    fresh.data();
    return (canvas = fresh);
  };
}
