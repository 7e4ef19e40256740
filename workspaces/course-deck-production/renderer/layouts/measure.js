// Estimates how much room text takes without any font being installed. All lengths are in points.

const LINE_HEIGHT = 1.2;
const SAFETY = 1.02;
export const INDENT = 30;

// Widths of Arial's letters, as a share of the font size.
const LETTERS = new Map(
  [
    [0.22, "'ijl‘’"],
    [0.28, ' !,./:;I[\\]ft|'],
    [0.34, '()-`r{}"“”'],
    [0.5, 'Jcksvxyz*^'],
    [0.56, '#$0123456789?L_abdeghnopqu'],
    [0.61, 'FTZ+<=>~'],
    [0.67, '&ABEKPSVXY'],
    [0.72, 'CDHNRUw'],
    [0.83, 'GOQMm'],
    [1, '%W@'],
  ].flatMap(([width, letters]) => [...letters].map((letter) => [letter, width])),
);

// How wide a font runs beside Arial. Any other is taken to be as wide as Verdana.
const FONTS = { arial: 1, helvetica: 1, calibri: 0.93, cambria: 0.95, 'times new roman': 0.91 };
const WIDE_FONT = 1.15;

const FULL_WIDTH =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{Emoji_Presentation}\\u3000-\\u303F\\uFF00-\\uFF60';
const IS_FULL_WIDTH = new RegExp(`[${FULL_WIDTH}]`, 'u');
const ENDS_WORD = new RegExp(`[- ${FULL_WIDTH}\\p{sc=Thai}]`, 'u');

function letterWidth(letter, run, { size, font }) {
  if (/\p{M}/u.test(letter)) return 0;
  if (IS_FULL_WIDTH.test(letter)) return size;
  if (run.code) return size * 0.6;
  const width = LETTERS.get(letter.normalize('NFD')[0]) ?? (/\p{Ll}/u.test(letter) ? 0.58 : 0.75);
  return size * width * (run.bold ? 1.08 : 1) * (FONTS[font.toLowerCase()] ?? WIDE_FONT) * SAFETY;
}

/** The pieces between which a line may break, each with its width and that of the space after it. */
function wordsOf(paragraph) {
  const words = [{ text: '', width: 0, space: 0 }];
  for (const run of paragraph.runs) {
    for (const letter of run.text) {
      words.at(-1)[letter === ' ' ? 'space' : 'width'] += letterWidth(letter, run, paragraph);
      words.at(-1).text += letter;
      if (ENDS_WORD.test(letter) && !paragraph.unbroken) words.push({ text: '', width: 0, space: 0 });
    }
  }
  return words;
}

export const widthOf = (paragraph) => wordsOf(paragraph).reduce((sum, word) => sum + word.width + word.space, 0);

const roomFor = (paragraph, width) => width - (paragraph.bullet ? INDENT * (1 + (paragraph.level ?? 0)) : 0);

function lineCount(paragraph, room) {
  let [lines, used] = [1, 0];
  for (const { width, space } of wordsOf(paragraph)) {
    if (used > 0 && width > 0 && used + width > room) [lines, used] = [lines + 1, 0];
    used += width + space;
  }
  return lines;
}

export function heightOf(paragraphs, width) {
  const heights = paragraphs.map(
    (paragraph, at) =>
      lineCount(paragraph, roomFor(paragraph, width)) * paragraph.size * LINE_HEIGHT + (at && (paragraph.before ?? 0)),
  );
  return heights.reduce((sum, height) => sum + height, 0);
}

/** A word, or a line of code, that would be split in the middle. */
export function tooWide(paragraphs, width) {
  return paragraphs.flatMap((paragraph) =>
    wordsOf(paragraph)
      .filter((word) => word.width + (paragraph.unbroken ? word.space : 0) > roomFor(paragraph, width))
      .map(({ text }) => ({ text: text.trim(), line: paragraph.line })),
  )[0];
}
