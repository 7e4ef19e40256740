// PDFs and images, which the model reads as they are: what they are, how large, and whether the API takes them.
import { inflateSync } from 'node:zlib';
import { lastOf } from '../../workspace/markdown/stretches.js';
import { DAMAGED, TEXT_ALONE, type TextContent, type Unreadable } from './file-content.js';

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

export async function mediaContent(media: Media): Promise<TextContent | { media: Media } | Unreadable> {
  return media.type === 'application/pdf' ? pdfContent(media) : (whyNoImage(media) ?? { media });
}

/**
 * A PDF that the API would refuse, or that would fill the window, is sent as its text, which can be searched at any
 * length.
 */
async function pdfContent(media: Media): Promise<TextContent | { media: Media } | Unreadable> {
  const { pages, encrypted } = describePdf(media.bytes);
  const accepted = !encrypted && pages > 0 && media.bytes.length <= MEDIA_LIMITS.bytes;
  if (accepted && pages <= MEDIA_LIMITS.pages) return { media };
  const { pdfText } = await import('./pdf-text.js');
  const text = await pdfText(media.bytes).catch(() => undefined);
  if (text === undefined) return DAMAGED;
  if (text) return { text, note: TEXT_ALONE };
  return {
    why: `it is a scan with no text, and the model sees at most ${MEDIA_LIMITS.pages} pages and ${MEDIA_LIMITS.bytes / 1e6} MB of one, unencrypted`,
    cure: 'Split it, or run text recognition (OCR) on it.',
  };
}

function whyNoImage(media: Media): Unreadable | undefined {
  const sides = sidesOf(media);
  if (!sides || sides.includes(0)) return DAMAGED;
  if (Math.max(...sides) <= MEDIA_LIMITS.side && media.bytes.length <= MEDIA_LIMITS.imageBytes) return undefined;
  return {
    why: `it has ${sides.join(' by ')} pixels and ${(media.bytes.length / 1e6).toFixed(1)} MB, and the model takes ${MEDIA_LIMITS.side} pixels a side and ${MEDIA_LIMITS.imageBytes / 1e6} MB`,
    cure: 'Save a smaller copy. 2,000 pixels a side is enough.',
  };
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
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    if (type === 'image/png') return [data.readUInt32BE(16), data.readUInt32BE(20)];
    if (type === 'image/gif') return [data.readUInt16LE(6), data.readUInt16LE(8)];
    return type === 'image/jpeg' ? jpegSides(data) : webpSides(data);
  } catch {
    return undefined;
  }
}

function jpegSides(data: Buffer): [number, number] {
  for (let at = 2; ;) {
    const marker = data.readUInt8(at + 1);
    const isFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return [data.readUInt16BE(at + 7), data.readUInt16BE(at + 5)];
    at += marker === 0xff ? 1 : 2 + data.readUInt16BE(at + 2);
  }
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
}

export function describePdf(bytes: Uint8Array): PdfFacts {
  const known = described.get(bytes);
  if (known) return known;
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const objects = [raw, ...packedObjects(raw, bytes)].join('\n');
  // A file that was saved again holds old pages too, so its page tree's count is better than a count of page objects.
  const counts = [...objects.matchAll(/\/Type\s*\/Pages\b/g)].map(({ index }) => {
    const before = lastOf(objects.slice(Math.max(0, index - 20_000), index), '<<');
    const after = objects.slice(index, index + 20_000).split('>>')[0] ?? '';
    return Number(/\/Count\s+(\d+)/.exec(before + after)?.[1] ?? 0);
  });
  const pages =
    counts.reduce((most, count) => Math.max(most, count), 0) || (objects.match(/\/Type\s*\/Page\b/g)?.length ?? 0);
  const pdf = {
    pages: raw.slice(-4096).includes('%%EOF') ? pages : 0,
    encrypted: /\/Encrypt\s*(?:\d+ \d+ R|<<)/.test(raw),
  };
  described.set(bytes, pdf);
  return pdf;
}

/** Since PDF 1.5 the page tree may lie in compressed streams. */
function* packedObjects(raw: string, bytes: Uint8Array): Generator<string> {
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
