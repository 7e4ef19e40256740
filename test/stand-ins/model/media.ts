// The limits on pictures and PDFs. They hold for a whole request, with its earlier turns and tool results.
import { ApiError, refuse } from './errors.js';
import type { Traits } from './models.js';
import { withNested, type Block, type Request } from './request.js';

const SIGNATURES = {
  'image/png': /^\x89PNG/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8/,
  'image/webp': /^RIFF[^]{4}WEBP/,
};

export function checkSize(body: string) {
  if (Buffer.byteLength(body) > 32_000_000)
    throw new ApiError(413, 'request_too_large', 'Request exceeds the maximum allowed number of bytes.');
}

export function checkMedia({ messages }: Request, { window }: Traits) {
  const blocks = messages.flatMap<Block>(({ content }) => content).flatMap(withNested);
  const images = blocks.flatMap((block) => (block.type === 'image' ? [block.source] : []));
  const most = window > 200_000 ? 600 : 100;
  if (images.length > most) refuse(`Too much media: ${images.length} images > ${most}`);
  for (const { media_type: type, data } of images) {
    const file = Buffer.from(data, 'base64');
    if (!SIGNATURES[type].test(file.toString('latin1', 0, 12)))
      refuse(`Image does not match the provided media type ${type}`);
    const side = Math.max(...(sidesOf(type, file) ?? refuse('Could not process image')));
    if (side > 8000) refuse('At least one of the image dimensions exceed max allowed size: 8000 pixels');
    if (side > 2000 && images.length > 20)
      refuse('At least one of the image dimensions exceed max allowed size for many-image requests: 2000 pixels');
  }
  const pages = blocks
    .flatMap((block) => (block.type === 'document' && block.source.type === 'base64' ? [block.source.data] : []))
    .flatMap((data) => atob(data).match(/\/Type ?\/Page\b/g) ?? []);
  if (pages.length > most) refuse(`A maximum of ${most} PDF pages may be provided.`);
}

/** Undefined for a PNG or JPEG that is cut off. A WebP is not measured. */
export function sidesOf(type: string, file: Buffer): number[] | undefined {
  if (type === 'image/png') return file.includes('IEND') ? [file.readUInt32BE(16), file.readUInt32BE(20)] : undefined;
  if (type === 'image/gif') return [file.readUInt16LE(6), file.readUInt16LE(8)];
  if (type === 'image/webp') return [1, 1];
  for (let at = 2; at + 9 < file.length; at += 2 + file.readUInt16BE(at + 2)) {
    if (![0xc0, 0xc1, 0xc2].includes(file[at + 1])) continue;
    return file.includes('\xff\xd9', at, 'latin1') ? [file.readUInt16BE(at + 7), file.readUInt16BE(at + 5)] : undefined;
  }
  return undefined;
}
