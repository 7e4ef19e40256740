// Breaks text into lines as PowerPoint will, without any font being installed.
import { sum } from './areas.js';

export const LINE_HEIGHT = 1.2;
export const CODE_WIDTH = 0.6;
export const INDENT = 22;
const SAFETY = 1.015;

// Arial's widths from the space to the tilde, in thousandths of the font size.
const widths = (list) => list.trim().split(/\s+/).map(Number);
const REGULAR = widths(`278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556
  556 556 278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611
  722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556
  333 500 278 556 500 722 500 500 500 334 260 334 584`);
const BOLD = widths(`278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556
  556 556 333 333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 611
  722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 611 611 611 611
  389 556 333 611 556 778 556 556 500 389 280 389 584`);
const ALIKE = { '‘': ',', '’': ',', '“': '"', '”': '"', '\u00A0': ' ', '·': '-', '°': '*', '²': '-', '³': '-' };

// How wide a font runs beside Arial. Any other is taken to be as wide as Verdana.
const FONTS = { arial: 1, helvetica: 1, calibri: 0.93, cambria: 0.97, georgia: 1.06, 'times new roman': 0.93 };
const WIDE_FONT = 1.15;

const FULL_WIDTH =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{Emoji_Presentation}\\u3000-\\u303F\\uFF00-\\uFF60';
const IS_FULL_WIDTH = new RegExp(`[${FULL_WIDTH}]`, 'u');
const ENDS_WORD = new RegExp(`[- ${FULL_WIDTH}\\p{sc=Thai}]`, 'u');

function letterWidth(letter, run, { size, font }) {
  if (/\p{M}/u.test(letter)) return 0;
  if (IS_FULL_WIDTH.test(letter)) return size;
  if (run.code) return size * CODE_WIDTH * SAFETY;
  const known = (run.bold ? BOLD : REGULAR)[(ALIKE[letter] ?? letter.normalize('NFD')).charCodeAt(0) - 32];
  const width = known ?? (/[\p{Ll}\p{Sc}×÷−±≈≤≥–]/u.test(letter) ? 600 : /\p{L}/u.test(letter) ? 750 : 1000);
  return (size * width * (FONTS[font.toLowerCase()] ?? WIDE_FONT) * SAFETY) / 1000;
}

/** The pieces between which a line may break. Code stays whole if a line can hold it, and else breaks at spaces. */
function wordsOf(paragraph, room) {
  const words = [];
  let ended = true;
  paragraph.runs.forEach((run, index) => {
    const whole = run.code && run.text.length * paragraph.size * CODE_WIDTH * SAFETY <= room - paragraph.size;
    let offset = 0;
    for (const letter of run.text) {
      if (ended) words.push({ text: '', width: 0, space: 0, run: index, offset });
      const word = words.at(-1);
      word[letter === ' ' && !whole ? 'space' : 'width'] += letterWidth(letter, run, paragraph);
      word.text += letter;
      word.code ||= run.code;
      ended = run.code ? letter === ' ' && !whole : ENDS_WORD.test(letter);
      offset += letter.length;
    }
  });
  return words;
}

/** Each line's width and first word. */
export function linesOf(paragraph, width) {
  const indent = paragraph.bullet ? INDENT : 0;
  const lines = [{ width: indent }];
  let used = indent;
  for (const word of wordsOf(paragraph, width - indent)) {
    if (used > indent && word.width > 0 && used + word.width > width) {
      lines.push({});
      used = indent;
    }
    lines.at(-1).first ??= word;
    lines.at(-1).width = used + word.width;
    used += word.width + word.space;
  }
  return lines;
}

export const widthOf = (paragraphs) => Math.max(0, ...paragraphs.map((one) => linesOf(one, Infinity)[0].width));

export const pitchOf = (paragraph) => paragraph.pitch ?? paragraph.size * LINE_HEIGHT;

export const heightOf = (paragraphs, width) =>
  sum(paragraphs.map((one, at) => linesOf(one, width).length * pitchOf(one) + (at && (one.before ?? 0))));

/** A word that would be split in the middle. */
export const tooWide = (paragraphs, width) =>
  paragraphs.flatMap((one) => linesOf(one, width)).find((line) => line.width > width + 0.5);

export const fits = (paragraphs, { w, h }) => !tooWide(paragraphs, w) && heightOf(paragraphs, w) <= h + 2;

/** How much narrower to set a paragraph so that it does not end on one short word. */
export function balancing(paragraph, width) {
  const lines = linesOf(paragraph, width);
  if (lines.length < 2 || lines.at(-1).width > width * 0.3) return 0;
  const holds = (room) => linesOf(paragraph, room).length === lines.length && !tooWide([paragraph], room);
  let less = 0;
  while (holds(width - less - 16)) less += 4;
  return less;
}

/** Where the letters of each line stand in an area. */
export function inkOf(paragraphs, area, align, valign) {
  let y = area.y + (area.h - heightOf(paragraphs, area.w)) * { top: 0, middle: 0.5, bottom: 1 }[valign];
  return paragraphs.flatMap((one, at) => {
    y += at && (one.before ?? 0);
    return linesOf(one, area.w).map(({ width }) => {
      const x = area.x + (area.w - width) * { left: 0, center: 0.5, right: 1 }[one.align ?? align];
      y += pitchOf(one);
      return { x, y: y - pitchOf(one) / 2 - one.size * 0.38, w: width, h: one.size * 0.8 };
    });
  });
}

/** The runs, with a hard break before code that PowerPoint would split at a hyphen or a space. */
export function keepingCodeWhole(paragraph, width) {
  const starts = linesOf(paragraph, width)
    .slice(1)
    .map(({ first }) => first)
    .filter(({ code, text }) => code && /[-/ ]./.test(text));
  return paragraph.runs.flatMap((run, index) => {
    const cuts = starts.filter((word) => word.run === index).map(({ offset }) => offset);
    return [0, ...cuts]
      .map((from, at) => ({ ...run, text: run.text.slice(from, cuts[at]), breaks: at > 0 }))
      .filter(({ text }) => text);
  });
}
