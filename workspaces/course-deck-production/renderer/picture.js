import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Mistake } from './mistake.js';

/** A PNG or JPEG from the house style's folder of pictures, with its size in pixels. */
export function readPicture({ text, file, line }, folder) {
  const name = basename(file.replaceAll('%20', ' '));
  if (!text) throw new Mistake(line, 'Say what the picture shows between the square brackets, for screen readers.');
  if (!existsSync(join(folder, name))) {
    throw new Mistake(line, `There is no "${name}" in house-style/pictures. Upload it there, or remove this slide.`);
  }
  const bytes = readFileSync(join(folder, name));
  const size = pngSize(bytes) ?? jpegSize(bytes);
  if (!size) throw new Mistake(line, `"${name}" is not a PNG or JPEG picture. Save it as one.`);
  return { ...size, data: `image/${size.type};base64,${bytes.toString('base64')}` };
}

function pngSize(bytes) {
  if (bytes.length < 24 || bytes.toString('latin1', 1, 4) !== 'PNG') return undefined;
  return { type: 'png', width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
}

function jpegSize(bytes) {
  // A JPEG is a chain of segments, and the one that starts a frame holds the size.
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    if ([0xc0, 0xc1, 0xc2].includes(bytes[at + 1])) {
      return { type: 'jpeg', width: bytes.readUInt16BE(at + 7), height: bytes.readUInt16BE(at + 5) };
    }
  }
}
