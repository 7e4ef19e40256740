// Text, labels, code and captions.
import { halves, marked, wordsOf } from '../../../shared/phrases.mjs';
import { font } from './fonts.mjs';
import { alpha, clamp, inkOn } from './maths.mjs';
import { circle, finite, group, line, linear, onScreen, rect, toScreen } from './shapes.mjs';
import { boxOf, CAPTION_BAND, ctx, H, look, SAFE, W } from './surface.mjs';

/** A break at a phrase, or one that the author chose, is worth slightly smaller type. */
const SQUEEZE = 1.14;
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const unmarked = (string) => string.replace(/[\uE000\uE001]/g, '');
const widthOf = (string) => ctx.measureText(unmarked(string)).width;

/** As few lines as fit, and of even length, so that no word is left alone. */
function wrapped(paragraph, width) {
  if (widthOf(paragraph) <= width) return [paragraph];
  const two = halves(paragraph, (half) => widthOf(half) <= width);
  if (two) return two;
  const lines = [''];
  for (const word of wordsOf(paragraph)) {
    if (lines.at(-1) && widthOf(lines.at(-1) + word.trimEnd()) > width) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines.map((one) => one.trimEnd());
}

/** Sets the font on the context. */
function layOut(string, { size = 48, font: name = look.font, weight = 700, italic, width = Infinity, fit = Infinity, spacing = 0, leading = 1.18 }) {
  // Any spacing turns ligatures off, so that code shows `!=` as it is typed.
  if (name === 'mono') spacing ||= 0.01;
  ctx.font = font(size, name, weight, italic);
  ctx.letterSpacing = `${spacing}px`;
  const given = (name === 'mono' ? String(string) : marked(String(string))).split('\n');
  const lines = given.flatMap((paragraph) => wrapped(paragraph, given.length > 1 ? width * SQUEEZE : width));
  const widest = Math.max(...lines.map(widthOf));
  const scale = Math.min(1, Math.min(fit, width) / widest);
  if (scale < 1) {
    ctx.font = font(size * scale, name, weight, italic);
    ctx.letterSpacing = `${spacing * scale}px`;
  }
  return { lines, size: size * scale, w: widest * scale, h: lines.length * size * scale * leading };
}

export function measure(string, options = {}) {
  ctx.save();
  const { w, h } = layOut(string, options);
  ctx.restore();
  return { w, h };
}

export function text(string, x, y, options = {}) {
  const { color = look.ink, accent = look.accent, align = 'center', top, halo, show = 1, alpha: opacity = 1 } = options;
  finite('text', x, y, show, opacity);
  ctx.save();
  const { lines, size, w, h } = layOut(string, options);
  const leftOf = (width) => x - width * { left: 0, center: 0.5, right: 1 }[align];
  const box = boxOf(leftOf(w), top ? y : y - h / 2, w, h);
  ctx.globalAlpha *= clamp(show) * clamp(opacity);
  const backwards = RIGHT_TO_LEFT.test(lines[0]);
  Object.assign(ctx, { textAlign: 'left', textBaseline: 'alphabetic', direction: backwards ? 'rtl' : 'ltr', lineJoin: 'round' });
  let stressed = false;
  for (const [row, content] of ctx.globalAlpha > 0 ? lines.entries() : []) {
    const baseline = box.y + ((row + 0.5) * h) / lines.length + size * 0.35 + (1 - clamp(show)) * 18;
    const [left, width] = [leftOf(widthOf(content)), widthOf(content)];
    if (halo) Object.assign(ctx, { strokeStyle: halo, lineWidth: size * 0.2 }).strokeText(unmarked(content), left, baseline);
    let done = 0;
    for (const run of content.split(/([\uE000\uE001])/).filter(Boolean)) {
      if (!unmarked(run)) stressed = run === '\uE000';
      else {
        ctx.fillStyle = stressed ? accent : color;
        ctx.fillText(run, left + (backwards ? width - done - widthOf(run) : done), baseline);
        done += widthOf(run);
      }
    }
  }
  ctx.restore();
  return box;
}

/** Keeps its size under any camera, and stays inside the safe area. */
export function label(string, x, y, { to, fill = look.accent, color = inkOn(fill), size = 46, show = 1, ...options } = {}) {
  const [place, target] = [toScreen(x, y), to && toScreen(...to)];
  const [aimX, aimY] = target ?? place;
  const inView = clamp(1 + Math.min(aimX, W - aimX, aimY, H - aimY) / 40);
  const lettering = { size, color, accent: color, width: SAFE.w - size, ...options, align: 'center' };
  const inner = measure(string, lettering);
  const [w, h] = [inner.w + size, inner.h + size * 0.45];
  const box = boxOf(clamp(place[0] - w / 2, SAFE.x, SAFE.right - w), clamp(place[1] - h / 2, SAFE.y, SAFE.bottom - h), w, h);
  onScreen(() =>
    // It grows from its place, since a label that is half faded looks like a fault.
    group({ x: box.cx, y: box.cy, scale: clamp(show), alpha: inView }, () => {
      ctx.translate(-box.cx, -box.cy);
      if (target) {
        const ends = [clamp(aimX, box.x + size / 2, box.right - size / 2), clamp(aimY, box.y + 4, box.bottom - 4), aimX, aimY];
        line(...ends, { stroke: alpha(color, 0.5), width: 10 });
        line(...ends, { stroke: fill, width: 6 });
        circle(aimX, aimY, 9, { fill, stroke: color, width: 3 });
      }
      rect(box.x, box.y, w, h, { fill, radius: size * 0.4 });
      text(string, box.cx, box.cy, lettering);
    }),
  );
  return box;
}

const TOKENS = [
  [/(?<!\S)(?:\/\/|# |-- ).*/, '#93a1b8'],
  [/"[^"]*"?|'[^']*'?/, '#a5e3a0'],
  [/\b\d[\d.]*\b/, '#ffc27a'],
  [/^\$|\b(?:const|let|var|function|def|fn|class|return|if|else|for|while|in|import|from|await|async|new|true|false|null|None|SELECT|FROM|WHERE|JOIN|ON|CREATE|INSERT|UPDATE|SET|GET|POST)\b/, '#d3b1ff'],
  [/\b\w+(?=\()/, '#8cc8ff'],
];
const TOKEN = new RegExp(TOKENS.map(([{ source }]) => `(${source})`).join('|'), 'g');

export function codeWindow(source, x, y, width, { title = '', size = 40, typed = 1, mark = [] } = {}) {
  const lines = source.split('\n');
  const fitted = size * Math.min(1, (width - 72) / measure(source, { size, font: 'mono' }).w);
  const rowY = (row) => y + 92 + (row - 0.5) * fitted * 1.5;
  const box = boxOf(x, y, width, 116 + lines.length * fitted * 1.5);
  rect(x, y, width, box.h, { fill: '#151b2b', radius: 24, shadow: true, stroke: '#ffffff22', width: 2 });
  rect(x, y, width, 68, { fill: '#ffffff12', radius: [24, 24, 0, 0] });
  ['#ff6159', '#ffbd2e', '#28c941'].forEach((color, at) => circle(x + 40 + at * 32, y + 34, 10, color));
  text(title, box.cx, y + 34, { size: 32, weight: 500, font: 'sans', color: '#b6c2d6' });
  let left = Math.round(source.length * clamp(typed));
  for (const [at, whole] of lines.entries()) {
    const shown = whole.slice(0, Math.max(0, left));
    left -= whole.length + 1;
    if ([mark].flat().includes(at + 1)) rect(x + 12, rowY(at + 0.5), width - 24, fitted * 1.5, { fill: alpha(look.accent, 0.22), radius: 10 });
    let [end, pen] = [0, x + 36];
    const put = (part, color) => (pen += text(part, pen, rowY(at + 1), { size: fitted, font: 'mono', weight: 500, align: 'left', color }).w);
    for (const found of shown.matchAll(TOKEN)) {
      put(shown.slice(end, found.index), '#eef2fa');
      put(found[0], TOKENS[found.slice(1).findIndex(Boolean)][1]);
      end = found.index + found[0].length;
    }
    put(shown.slice(end), '#eef2fa');
  }
  return { ...box, rowY };
}

function captionOn(plate, size, caption) {
  const { font: name = look.font, weight = 700, ...colors } = look.caption;
  const color = colors.color ?? (plate ? inkOn(plate) : look.ink);
  const accent = colors.accent ?? (inkOn(look.accent) === inkOn(color) ? look.accent : color);
  const options = { size, font: name, weight, color, accent, leading: 1.2, fit: CAPTION_BAND.w - 56 };
  const fits = (slack) => (part) => measure(part, { ...options, fit: Infinity }).w <= options.fit * slack;
  const lines = W > H ? [caption.replaceAll('\n', ' ')] : caption.includes('\n') || fits(1)(caption) ? [caption] : (halves(caption, fits(SQUEEZE)) ?? halves(caption) ?? [caption]);
  return { words: lines.join('\n'), options, accent };
}

export function drawCaption(caption) {
  const { plate = 'rgba(12,14,24,0.86)' } = look.caption;
  const { words, options } = captionOn(plate, H === 1920 ? 62 : 56, caption);
  const { w, h } = measure(words, options);
  if (plate) rect(W / 2 - w / 2 - 32, CAPTION_BAND.cy - h / 2 - 17, w + 64, h + 34, { fill: plate, radius: 24 });
  text(words, W / 2, CAPTION_BAND.cy, { ...options, halo: !plate && alpha(inkOn(options.color), 0.55) });
}

/** The caption at the top of the frame, on a ground that fades into the picture. */
export function drawHeading(caption, { chapter }) {
  const ground = look.caption.plate ?? look.background;
  const { words, options, accent } = captionOn(ground, W > H ? 64 : H === 1920 ? 70 : 62, caption);
  const [solid, end] = [CAPTION_BAND.bottom + 10, SAFE.y];
  rect(0, 0, W, end, { fill: linear(0, 0, 0, end, [[0, alpha(ground, 1)], [solid / end, alpha(ground, 1)], [1, alpha(ground, 0)]]) });
  if (chapter) text(chapter.toUpperCase(), W / 2, CAPTION_BAND.y - 25, { size: 32, font: 'sans', spacing: 4, color: accent, fit: options.fit });
  text(words, W / 2, CAPTION_BAND.cy, options);
}
