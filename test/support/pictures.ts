import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';

/** A picture of one colour, given as red, green, blue and, if it is not full, opacity. */
export function painted([red, green, blue, opacity = 255]: number[], width = 16, height = 9, as = 'png'): Buffer {
  const data = Buffer.alloc(width * height * 4, Uint8Array.of(red, green, blue, opacity));
  return as === 'png' ? PNG.sync.write({ width, height, data } as PNG) : jpeg.encode({ width, height, data }).data;
}

/** The pictures in a message to the model, with those in its tool results. */
export function imagesIn({ content }) {
  return content
    .flatMap((block) => (block.type === 'tool_result' ? block.content : [block]))
    .filter(({ type }) => type === 'image')
    .map(({ source }) => Buffer.from(source.data, 'base64'));
}

export function pixelsOf(file: Uint8Array) {
  const { width, height, data } = jpeg.decode(file);
  return { width, height, at: (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)] };
}
