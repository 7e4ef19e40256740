// From the text of lessons to their decks and pictures, which are written beside it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { arrange } from './layouts/arrange.js';
import { writeDeck } from './deck.js';
import { plain } from './emphasis.js';
import { parseLesson } from './lesson.js';
import { readLines } from './lines.js';
import { Mistake, noting } from './mistake.js';
import { convert, picturesOfPages, wordsOnPages } from './office.js';
import { contactSheets, SLIDE_WIDTH } from './sheets.js';
import { spillsOf } from './spills.js';

/** A deck that only overflows is still written, so that the fault can be seen. Any other mistake leaves none. */
export async function buildDeck(file, style) {
  const mistakes = [];
  const parsed = parseLesson(readLines(file), mistakes);
  const slides = parsed.map((slide) => noting(mistakes, () => arrange(slide, style)));
  const cover = parsed[0] && noting(mistakes, () => coverOf(parsed[0]));
  const deck = mistakes.length === 0 ? file.replace(/\.md$/, '.pptx') : undefined;
  if (deck) writeFileSync(deck, await writeDeck(slides, cover, style));
  return {
    file,
    deck,
    slides,
    sheets: 0,
    mistakes: [...mistakes, ...slides.flatMap((slide) => slide?.overflows ?? [])],
  };
}

function coverOf({ title, fields: { course, language = { text: 'en-GB' } } }) {
  if (!/^[a-z]{2,3}(?:-[a-z\d]+)*$/i.test(language.text)) {
    throw new Mistake(language.line, `"${language.text}" is not a language code. Write it like en-US or de-DE.`);
  }
  return { title: plain(title.text), course: plain(course?.text ?? ''), language: language.text };
}

/** Adds to each lesson its contact sheets, and the mistakes that only show when it is drawn. */
export function drawDecks(lessons, office) {
  const scratch = mkdtempSync(join(tmpdir(), 'slides-'));
  try {
    const decks = lessons.map(({ deck }) => deck);
    convert(office, decks, scratch).forEach(({ pdf, fault }, at) => {
      const lesson = lessons[at];
      const pages = pdf ? wordsOnPages(pdf) : [];
      if (pages.length !== lesson.slides.length) {
        // No change to the text would mend this, so it is not a mistake.
        lesson.undrawn = fault ?? `${pages.length} pages came out`;
        return;
      }
      lesson.mistakes.push(...spillsOf(lesson.slides, pages));
      for (const sheet of contactSheets(picturesOfPages(pdf, SLIDE_WIDTH))) {
        writeFileSync(lesson.file.replace(/\.md$/, `-sheet-${++lesson.sheets}.png`), sheet);
      }
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
