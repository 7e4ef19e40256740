import { PNG } from 'pngjs';

// Eight slides at this width stay legible in a pull request, and within the size at which a model sees a picture.
export const SLIDE_WIDTH = 640;
const [ACROSS, PER_SHEET, MARGIN, GREY] = [2, 8, 12, 0xb4];

/** The pictures of a deck's slides, tiled in reading order on contact sheets. */
export function contactSheets(pictures) {
  const count = Math.ceil(pictures.length / PER_SHEET);
  return Array.from({ length: count }, (_, at) => tile(pictures.slice(at * PER_SHEET, (at + 1) * PER_SHEET)));
}

function tile(pictures) {
  const slides = pictures.map((picture) => PNG.sync.read(picture));
  const { width, height } = slides[0];
  const [left, top] = [(at) => MARGIN + at * (width + MARGIN), (at) => MARGIN + at * (height + MARGIN)];
  const sheet = new PNG({ width: left(ACROSS), height: top(Math.ceil(slides.length / ACROSS)) });
  sheet.data.fill(Uint8Array.of(GREY, GREY, GREY, 0xff));
  slides.forEach((slide, at) => {
    PNG.bitblt(slide, sheet, 0, 0, width, height, left(at % ACROSS), top(Math.floor(at / ACROSS)));
  });
  return PNG.sync.write(sheet, { colorType: 2, filterType: 0, deflateStrategy: 0 });
}
