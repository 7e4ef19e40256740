// Reads, shrinks and writes the pixels of PNG and JPEG files.
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import type { Media } from '../../context/formats/media.js';

/** Four bytes a pixel: red, green, blue and opacity. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

/** High enough that small coloured text stays sharp. */
const JPEG_QUALITY = 85;

/** Throws for a damaged file. */
export function decodePixels({ type, bytes }: Media): Pixels {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return type === 'image/png' ? PNG.sync.read(file) : jpeg.decode(file, { useTArray: true, maxMemoryUsageInMB: 1024 });
}

export function asJpeg(pixels: Pixels): Media {
  return { type: 'image/jpeg', bytes: jpeg.encode(pixels, JPEG_QUALITY).data };
}

/**
 * The picture within the given sides, on white. Each new pixel is the mean of the area that it covers, so that thin
 * lines fade and do not vanish.
 */
export function shrink({ width, height, data }: Pixels, mostWidth: number, mostHeight: number): Pixels {
  const scale = Math.min(1, mostWidth / width, mostHeight / height);
  const [across, down] = [sharesOf(width, scale), sharesOf(height, scale)];
  const shrunk = new Uint8ClampedArray(across.length * down.length * 4).fill(255);
  // How far below white each colour of one new row is, at the old width.
  const ink = new Float32Array(width * 4);
  let to = 0;
  for (const rows of down) {
    ink.fill(0);
    for (const [row, share] of rows.shares.entries()) addInk(ink, data.subarray((rows.first + row) * width * 4), share);
    for (const { first, shares } of across) {
      for (let colour = 0; colour < 3; colour++) {
        let sum = 0;
        for (let at = 0; at < shares.length; at++) sum += (shares[at] ?? 0) * (ink[(first + at) * 4 + colour] ?? 0);
        shrunk[to + colour] = 255 - sum;
      }
      to += 4;
    }
  }
  return { width: across.length, height: down.length, data: new Uint8Array(shrunk.buffer) };
}

function addInk(ink: Float32Array, row: Uint8Array, share: number): void {
  for (let at = 0; at < ink.length; at += 4) {
    const weight = (share / 255) * (row[at + 3] ?? 0);
    ink[at] = (ink[at] ?? 0) + weight * (255 - (row[at] ?? 0));
    ink[at + 1] = (ink[at + 1] ?? 0) + weight * (255 - (row[at + 1] ?? 0));
    ink[at + 2] = (ink[at + 2] ?? 0) + weight * (255 - (row[at + 2] ?? 0));
  }
}

/** For each new pixel along one side: the first old pixel that it covers, and the share of each that it covers. */
function sharesOf(side: number, scale: number): { first: number; shares: number[] }[] {
  const length = Math.max(1, Math.round(side * scale));
  return Array.from({ length }, (_, at) => {
    const [from, to] = [(at * side) / length, ((at + 1) * side) / length];
    const first = Math.floor(from);
    const shareOf = (old: number): number => (Math.min(to, old + 1) - Math.max(from, old)) / (to - from);
    return { first, shares: Array.from({ length: Math.ceil(to) - first }, (_, next) => shareOf(first + next)) };
  });
}
