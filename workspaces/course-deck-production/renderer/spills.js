import { FOOTER } from './layouts/masters.js';
import { Mistake } from './mistake.js';
import { identify, textOf } from './layouts/overflow.js';

// A word's box takes in the blank above and below its letters.
const leeway = (word) => 2 + word.h / 6;

const across = (box, word) => word.x >= box.x - 3 && word.x + word.w <= box.x + box.w + 3;
const distance = (box, word) => Math.max(0, box.y - word.y, word.y + word.h - box.y - box.h);

/** The text that LibreOffice really drew outside its box. It catches what the estimate misses in an unusual font. */
export function spillsOf(slides, pages) {
  return slides.flatMap(({ shapes, overflows, line }, at) => {
    const boxes = shapes.filter(({ kind }) => ['text', 'table', 'chart'].includes(kind));
    const holds = (box, word) => across(box, word) && distance(box, word) <= leeway(word);
    const stray = pages[at].find((word) => ![...boxes, FOOTER].some((box) => holds(box, word)));
    if (!stray || overflows.length > 0) return [];
    // The nearest box may be the one that the word ran into, so those that hold such a word come first.
    const has = (box) => textOf(box.paragraphs ?? box.rows?.flat() ?? []).includes(stray.text);
    const away = (box) => distance(box, stray) + (across(box, stray) ? 0 : 1000) + (has(box) ? 0 : 2000);
    const culprit = identify(boxes.toSorted((one, other) => away(one) - away(other))[0]);
    const message = `as LibreOffice draws it, ${culprit.name} runs out of its box. Shorten it, or split the slide.`;
    return [new Mistake(culprit.line ?? line, `Slide ${at + 1} overflows: ${message}`)];
  });
}
