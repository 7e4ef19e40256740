// Draws the video twice a second, and finds what a viewer would trip over.
import { decorDepth, describe } from './film.mjs';
import { missingGlyphs } from './fonts.mjs';
import { iconFaults } from './icons.mjs';
import { channels, clamp, luminance } from './maths.mjs';
import { toScreen } from './shapes.mjs';
import { boxOf, ctx, H, SAFE, W } from './surface.mjs';
import { cueFaults } from './time.mjs';

const STEP = 0.5;
const SMALLEST_TEXT = 30;
const LEAST_CONTRAST = 2.2;
const LEEWAY = 24;
// For how many samples a fault must last. Text may cross an edge, or another text, on its way in or out.
const SAMPLES = { text: 3, blank: 2, still: 8 };
const CELL = 6;

/** The pieces of text that `draw` puts on the frame, with their places. */
function textsOf(draw) {
  const [main, texts] = [ctx, []];
  const { fillText } = main;
  main.fillText = (value, x, y, ...rest) => {
    const string = String(value);
    if (string.trim()) {
      const ink = main.measureText(string);
      const { a, b, c, d } = main.getTransform();
      const corners = [x - ink.actualBoundingBoxLeft, x + ink.actualBoundingBoxRight].flatMap((left) =>
        [y - ink.actualBoundingBoxAscent, y + ink.actualBoundingBoxDescent].map((top) => toScreen(left, top)),
      );
      const [[left, right], [top, bottom]] = [0, 1].map((axis) => [Math.min, Math.max].map((most) => most(...corners.map((corner) => corner[axis]))));
      texts.push({
        ...boxOf(left, top, right - left, bottom - top),
        string: string.trim(),
        font: main.font,
        size: Number(/([\d.]+)px/.exec(main.font)?.[1]) * Math.hypot(c, d),
        color: typeof main.fillStyle === 'string' ? channels(main.fillStyle) : undefined,
        isChecked: decorDepth === 0 && main.globalAlpha > 0.6,
        isLevel: Math.abs(b) < 0.1 * Math.abs(a),
      });
    }
    fillText.call(main, string, x, y, ...rest);
  };
  try {
    draw();
  } finally {
    delete main.fillText;
  }
  return texts;
}

/** The text's contrast with what lies round it, or undefined where it is out of the frame, covered or dimmed. */
function contrastOf({ x, y, right, bottom, color, size }, pixels) {
  const seen = [];
  for (let row = Math.round(clamp(y - 3, 0, H)); row < clamp(bottom + 3, 0, H); row += 2) {
    for (let column = Math.round(clamp(x - 3, 0, W)); column < clamp(right + 3, 0, W); column += 2) {
      const at = (row * W + column) * 4;
      seen.push([pixels[at], pixels[at + 1], pixels[at + 2]]);
    }
  }
  if (seen.length === 0) return undefined;
  // The strokes of tiny text are too thin to reach their own colour.
  if (!color || size < SMALLEST_TEXT / 2) return Infinity;
  const share = seen.filter((pixel) => pixel.every((channel, at) => Math.abs(channel - color[at]) <= 16 + 255 * (1 - color[3]))).length / seen.length;
  if (share < 0.02 || share > 0.98) return undefined;
  const own = luminance(color) + 0.05;
  const ratios = seen.map((pixel) => (luminance(pixel) + 0.05) / own).map((ratio) => Math.max(ratio, 1 / ratio));
  return ratios.sort((one, other) => one - other)[Math.floor(ratios.length * 0.8)];
}

function placeFault(text, hasCaptionsBelow) {
  const where = `It spans x ${Math.round(text.x)} to ${Math.round(text.right)} and y ${Math.round(text.y)} to ${Math.round(text.bottom)}; SAFE is x ${SAFE.x} to ${SAFE.right} and y ${SAFE.y} to ${SAFE.bottom}.`;
  if (text.x < 0 || text.y < 0 || text.right > W || text.bottom > H) return ['runs off the frame', where];
  if (hasCaptionsBelow && text.bottom > SAFE.bottom + LEEWAY) return ['lies where the captions go, or below them', where];
  if (Math.max(SAFE.x - text.x, text.right - SAFE.right, SAFE.y - text.y, text.bottom - SAFE.bottom) > LEEWAY) return ['is outside the safe area', where];
  return undefined;
}

function overlaps(one, other) {
  const across = Math.min(one.right, other.right) - Math.max(one.x, other.x);
  const down = Math.min(one.bottom, other.bottom) - Math.max(one.y, other.y);
  return one.isLevel && other.isLevel && one.string !== other.string && Math.min(across, down) > 0.2 * Math.min(one.size, other.size);
}

/** Pairs of what is wrong and its details. */
function textFaults(texts, pixels, { placing }) {
  const shown = texts.filter(({ isChecked }) => isChecked).map((text) => ({ ...text, contrast: contrastOf(text, pixels) })).filter(({ contrast }) => contrast);
  return shown.flatMap((text, at) =>
    [
      placeFault(text, placing === 'bottom'),
      text.size < SMALLEST_TEXT - 0.5 && ['is too small', `It is ${Math.round(text.size)} px on screen, and the least is ${SMALLEST_TEXT}.`],
      text.contrast < LEAST_CONTRAST && ['is too faint against what lies behind it', 'Change its colour, or give it a halo or a label.'],
      ...shown.slice(at + 1).filter((other) => overlaps(text, other)).map((other) => [`overlaps "${other.string}"`, `They meet near x ${Math.round(Math.max(text.x, other.x))}, y ${Math.round(Math.max(text.y, other.y))}.`]),
    ]
      .filter(Boolean)
      .map(([fault, details]) => [`The text "${text.string}" ${fault}`, details]),
  );
}

function gridOf(pixels) {
  const grid = new Uint8Array((W / CELL) * (H / CELL) * 3);
  let cell = 0;
  for (let row = 0; row < H; row += CELL) {
    for (let column = 0; column < W; column += CELL) for (let channel = 0; channel < 3; channel++) grid[cell++] = pixels[(row * W + column) * 4 + channel];
  }
  return grid;
}

const shareThatDiffers = (grid, other, by) => grid.reduce((count, value, at) => count + (Math.abs(value - other[at]) > by), 0) / grid.length;

/** Each fault as { message, time }, where `time` shows it best. */
export function inspect(film) {
  const { seconds } = film.words;
  const [faults, open] = [new Map(), new Map()];
  const report = (key, message, time) => faults.has(key) || faults.set(key, { message, time });
  const clock = (time) => `${time.toFixed(1)} s`;
  let previous, first;

  for (let time = 0; time < seconds; time += STEP) {
    const found = [];
    try {
      const texts = textsOf(() => film.drawPicture(time));
      const grid = gridOf(ctx.canvas.data());
      first ??= grid;
      const isBlank = shareThatDiffers(grid, grid.subarray(3), 14) < 0.002;
      if (isBlank && time === 0) report('first', 'The first frame is nearly empty. It is the thumbnail: show the subject at once, without fading in.', 0);
      if (isBlank) found.push([SAMPLES.blank, 'The picture is nearly empty', 'Keep the subject in view until the next one has arrived.']);
      if (previous && shareThatDiffers(grid, previous, 6) < 0.0004) found.push([SAMPLES.still, 'The picture stands still', 'Let something happen at least every 4 s.']);
      previous = grid;
      const captions = textsOf(() => film.drawWords(time));
      const placed = film.words.placing === 'own' ? [...texts, ...captions] : texts;
      if (!film.isChanging(time)) found.push(...textFaults(placed, ctx.canvas.data(), film.words).map((fault) => [SAMPLES.text, ...fault]));
      for (const { string, font } of [...texts, ...captions]) {
        const [missing] = missingGlyphs(string, font);
        if (missing) report(missing, `No font has "${missing}" in "${string}", at ${clock(time)}. Draw a symbol with icon(). For a writing system, add its Noto font to kit/package.json.`, time);
      }
      for (const { string, isChecked } of texts) {
        if (isChecked && /\bNaN\b|\[object |^undefined$/.test(string)) report(string, `The text "${string}" at ${clock(time)} looks like a slip in the code. If it is meant, draw it inside decor().`, time);
      }
    } catch (error) {
      report(describe(error), `Drawing fails at ${clock(time)}: ${describe(error)}`);
    }

    // A counter is the same text whatever its digits.
    const now = new Map(found.map((fault) => [fault[1].replace(/\d[\d.,]*/g, '0'), fault]));
    for (const key of open.keys()) if (!now.has(key)) open.delete(key);
    for (const [key, [samples, fault, details]] of now) {
      const run = open.get(key) ?? { from: time, count: 0 };
      open.set(key, run);
      if (++run.count >= samples) faults.set(`${key} ${run.from}`, { message: `${fault}, from ${clock(run.from)} to ${clock(time)}. ${details}`, time: (run.from + time) / 2 });
    }
  }

  if (first && [...faults.values()].every(({ time }) => time !== undefined)) {
    film.drawPicture(0);
    if (shareThatDiffers(gridOf(ctx.canvas.data()), first, 6) > 0.0004) {
      report('state', 'The first frame comes out differently when it is drawn again. Frames are drawn in any order: compute each from `t` alone, or use simulate().');
    }
  }
  return [...[...cueFaults, ...iconFaults].map((message) => ({ message })), ...faults.values()];
}
