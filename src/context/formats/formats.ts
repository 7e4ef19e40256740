import { decodeText } from '../../files/encoding.js';
import type { Media } from '../piece.js';
import { describePdf, mediaOf, sidesOf } from './media.js';

export interface Unreadable {
  /** Such as "it is not text". */
  why: string;
  cure: string;
}

type Readable = { text: string; note?: string } | { media: Media };

const NOT_TEXT = { why: 'it is not text in UTF-8, UTF-16 or Windows-1252', cure: 'Save it as UTF-8.' };
export const BROKEN_LINK = { why: 'it is a link to no file in the repository', cure: 'Put the file itself there.' };
const DAMAGED = { why: 'it is damaged, locked or not what its name says', cure: 'Save it again, without a password.' };
const TEXT_ALONE = 'its text, without pictures or layout';

/**
 * Within what the Messages API takes in one request, where base64 makes the bytes a third more.
 * It would take 100 pages, which no 200,000-token window holds.
 */
export const MEDIA_LIMITS = { imageBytes: 3_750_000, side: 8_000, images: 20, pages: 40, bytes: 20_000_000 };
const MOST_BYTES = 25_000_000;

const MEDIA = /\.(?:pdf|png|jpe?g|gif|webp)$/i;
const OFFICE = /\.(?:doc[xm]|dotx|pp[ts]x|pptm|potx)$/i;
const CONVERTIBLE: [RegExp, string][] = [
  [/\.(?:doc|odt|pages|epub)$/i, 'Save it as `.docx` or as a PDF.'],
  [/\.(?:ppt|odp|key)$/i, 'Save it as `.pptx` or as a PDF.'],
  [/\.(?:xls[xm]?|ods|numbers)$/i, 'Save each sheet as CSV.'],
  [/\.(?:heic|tiff?|bmp|avif|psd|ico)$/i, 'Save it as PNG or JPEG.'],
  [/\.(?:mp[34]|m4a|mov|wav|webm|ogg)$/i, 'Add a transcript as text.'],
  [/\.(?:zip|gz|tar|7z)$/i, 'Add the files that it holds.'],
  [/\.(?:ttf|otf|woff2?)$/i, 'Name only files that the model is to read.'],
];

export function isBinaryName(path: string): boolean {
  return MEDIA.test(path) || OFFICE.test(path) || CONVERTIBLE.some(([name]) => name.test(path));
}

/** Markdown, plain text, and documents that go as Markdown. In other files a line that starts with `#` is a comment. */
export function hasHeadings(path: string): boolean {
  return /\.(?:mdx?|markdown|[rq]md|txt|pdf)$/i.test(path) || OFFICE.test(path);
}

/** What can be told without fetching the file. */
export function whyUnreadable(path: string, size: number): Unreadable | undefined {
  const cure = CONVERTIBLE.find(([name]) => name.test(path))?.[1];
  if (cure) return { why: 'the model cannot read that kind of file', cure };
  return size > MOST_BYTES
    ? { why: `it is larger than ${MOST_BYTES / 1e6} MB`, cure: 'Split it, or make it smaller.' }
    : undefined;
}

/** A file as the model can take it: text, the text of Word and PowerPoint, or a PDF or an image as it is. */
export async function contentOf(path: string, bytes: Uint8Array): Promise<Readable | Unreadable> {
  const unreadable = whyUnreadable(path, bytes.length);
  if (unreadable) return unreadable;
  if (Buffer.from(bytes.subarray(0, 40)).toString().startsWith('version https://git-lfs.')) {
    return { why: 'it is stored in Git LFS, and only a pointer is in the repository', cure: 'Commit the file itself.' };
  }
  const media = mediaOf(bytes);
  if (media) return media.type === 'application/pdf' ? pdfContent(media) : (whyNoImage(media) ?? { media });
  if (OFFICE.test(path)) return officeContent(bytes);
  if (MEDIA.test(path)) return DAMAGED;
  const text = decodeText(bytes);
  return text === undefined ? NOT_TEXT : { text };
}

async function officeContent(bytes: Uint8Array): Promise<Readable | Unreadable> {
  const { officeText } = await import('./office.js');
  try {
    const text = officeText(bytes);
    const hasText = text.replace(/^## Slide \d+$/gm, '').trim() !== '';
    return hasText
      ? { text, note: TEXT_ALONE }
      : { why: 'it holds no text', cure: 'Save it as a PDF, so that the model sees its pictures.' };
  } catch {
    return DAMAGED;
  }
}

/** One that the API would refuse, or that would fill the window, goes as its text, which can be searched at any length. */
async function pdfContent(media: Media): Promise<Readable | Unreadable> {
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
