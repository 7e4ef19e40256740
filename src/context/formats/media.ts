// PDFs and images, which the model reads as they are: what they are, how large, and whether the API takes them.
import { lastOf } from '../../workspace/markdown/stretches.js';

/** A PDF or an image, which the model reads as it is. */
export interface Media {
  type: 'application/pdf' | 'image/png' | 'image/jpeg' | 'image/gif' | 'image/webp';
  bytes: Uint8Array;
  /** For a contact sheet or a smaller copy: the hashes of the files that it was made from. */
  shows?: string[];
}

/**
 * Within what the Messages API takes in one request, where base64 makes the bytes a third more. The API would take 100
 * pages, which no 200,000-token window holds. A request may have more than `images` only if none exceeds `sideOfMany`.
 */
export const MEDIA_LIMITS = {
  imageBytes: 3_750_000,
  side: 8_000,
  sideOfMany: 2_000,
  images: 20,
  pages: 40,
  bytes: 20_000_000,
};

/** Whether the API takes the file, and it is no mere cover, and it neither fills the window nor lies on its side. */
export function isTakenAsItIs(media: Media): boolean {
  const { type, bytes } = media;
  if (type === 'application/pdf') {
    const { pages, encrypted, isPortfolio } = describePdf(bytes);
    return !encrypted && !isPortfolio && pages > 0 && pages <= MEDIA_LIMITS.pages && bytes.length <= MEDIA_LIMITS.bytes;
  }
  const sides = sidesOf(media) ?? [0];
  const fits = Math.min(...sides) > 0 && Math.max(...sides) <= MEDIA_LIMITS.side;
  return fits && bytes.length <= MEDIA_LIMITS.imageBytes && isComplete(media) && orientationOf(media) === 1;
}

/** The API fails the whole request for an image that is cut off. */
function isComplete({ type, bytes }: Media): boolean {
  const data = bufferOf(bytes);
  if (type === 'image/png') return data.includes('IEND');
  return type !== 'image/jpeg' || data.includes('ffd9', segmentsOf(data).at(-1)?.at, 'hex');
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function isHeic(bytes: Uint8Array): boolean {
  return /^ftyp(?:he[iv][cxms]|m[is]f1)/.test(bufferOf(bytes).toString('latin1', 4, 12));
}

/** What a file is by its first bytes, whatever its name says. */
export function mediaOf(bytes: Uint8Array): Media | undefined {
  const head = Buffer.from(bytes.subarray(0, 12)).toString('latin1');
  if (head.startsWith('%PDF-')) return { type: 'application/pdf', bytes };
  if (head.startsWith('\x89PNG')) return { type: 'image/png', bytes };
  if (head.startsWith('\xff\xd8\xff')) return { type: 'image/jpeg', bytes };
  if (/^GIF8[79]a/.test(head)) return { type: 'image/gif', bytes };
  return /^RIFF[^]{4}WEBP/.test(head) ? { type: 'image/webp', bytes } : undefined;
}

/** Width and height, from an image's header. Undefined where the header is damaged. */
export function sidesOf({ type, bytes }: Media): [number, number] | undefined {
  const data = bufferOf(bytes);
  try {
    if (type === 'image/png') return [data.readUInt32BE(16), data.readUInt32BE(20)];
    if (type === 'image/gif') return [data.readUInt16LE(6), data.readUInt16LE(8)];
    return type === 'image/jpeg' ? jpegSides(data) : webpSides(data);
  } catch {
    return undefined;
  }
}

function jpegSides(data: Buffer): [number, number] | undefined {
  const frame = segmentsOf(data).find(({ marker }) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker));
  return frame && [data.readUInt16BE(frame.at + 7), data.readUInt16BE(frame.at + 5)];
}

/** A JPEG's segments, as far as the one with which its pixels start. */
function segmentsOf(data: Buffer): { marker: number; at: number }[] {
  const segments: { marker: number; at: number }[] = [];
  for (let at = 2; data[at] === 0xff && at + 4 <= data.length && segments.at(-1)?.marker !== 0xda;) {
    const marker = data.readUInt8(at + 1);
    if (marker !== 0xff) segments.push({ marker, at });
    at += marker === 0xff ? 1 : 2 + data.readUInt16BE(at + 2);
  }
  return segments;
}

/** How a camera says that a JPEG is to be turned or mirrored: from 1, which is upright, to 8. */
export function orientationOf({ type, bytes }: Media): number {
  const data = bufferOf(bytes);
  const segments = type === 'image/jpeg' ? segmentsOf(data) : [];
  const exif = segments.find(({ marker, at }) => marker === 0xe1 && data.toString('latin1', at + 4, at + 8) === 'Exif');
  if (!exif) return 1;
  const tags = data.subarray(exif.at + 10);
  const number = (at: number, length = 2): number =>
    at + length > tags.length ? 0 : tags[tags[0] === 0x49 ? 'readUIntLE' : 'readUIntBE'](at, length);
  const first = number(4, 4) + 2;
  const entries = Array.from({ length: number(first - 2) }, (_, index) => first + 12 * index);
  const entry = entries.find((at) => number(at) === 0x112);
  const orientation = entry === undefined ? 1 : number(entry + 8);
  return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

function webpSides(data: Buffer): [number, number] {
  const kind = data.toString('latin1', 12, 16);
  if (kind === 'VP8X') return [data.readUIntLE(24, 3) + 1, data.readUIntLE(27, 3) + 1];
  if (kind !== 'VP8L') return [data.readUInt16LE(26) & 0x3fff, data.readUInt16LE(28) & 0x3fff];
  const bits = data.readUInt32LE(21);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}

const MOST_INFLATED = 50_000_000;
const described = new WeakMap<Uint8Array, PdfFacts>();

interface PdfFacts {
  /** 0 where no page was found, or the file is cut off. */
  pages: number;
  encrypted: boolean;
  /** Files are attached to it, which the API passes over. */
  hasFiles: boolean;
  /** Those files are the document, and its pages only a cover. */
  isPortfolio: boolean;
}

export function describePdf(bytes: Uint8Array): PdfFacts {
  const known = described.get(bytes);
  if (known) return known;
  const raw = bufferOf(bytes).toString('latin1');
  const objects = [raw, ...packedObjects(raw, bytes)].join('\n');
  // A file that was saved again holds old pages too, so its page tree's count is better than a count of page objects.
  const counts = [...objects.matchAll(/\/Type\s*\/Pages\b/g)].map(({ index }) => {
    const before = lastOf(objects.slice(Math.max(0, index - 20_000), index), '<<');
    const after = objects.slice(index, index + 20_000).split('>>')[0] ?? '';
    return Number(/\/Count\s+(\d+)/.exec(before + after)?.[1] ?? 0);
  });
  const pages =
    counts.reduce((most, count) => Math.max(most, count), 0) || (objects.match(/\/Type\s*\/Page\b/g)?.length ?? 0);
  const hasFiles = /\/EF\s*(?:\d+ \d+ R|<<)/.test(objects);
  const pdf = {
    hasFiles,
    isPortfolio: hasFiles && /\/Collection\s*(?:\d+ \d+ R|<<)/.test(objects),
    pages: raw.slice(-4096).includes('%%EOF') ? pages : 0,
    encrypted: /\/Encrypt\s*(?:\d+ \d+ R|<<)/.test(raw),
  };
  described.set(bytes, pdf);
  return pdf;
}

/** Since PDF 1.5 the page tree may lie in compressed streams. */
function* packedObjects(raw: string, bytes: Uint8Array): Generator<string> {
  // Every start loads this file, and few meet such a PDF.
  const { inflateSync } = process.getBuiltinModule('node:zlib');
  let room = MOST_INFLATED;
  for (const { 0: head, index } of raw.matchAll(/\/ObjStm\b[^]{0,300}?stream\r?\n/g)) {
    try {
      const inflated = inflateSync(bytes.subarray(index + head.length), { maxOutputLength: room });
      room -= inflated.length;
      yield inflated.toString('latin1');
    } catch {
      // This stream is encrypted, damaged or packed another way, and the other streams will be too.
      return;
    }
  }
}
