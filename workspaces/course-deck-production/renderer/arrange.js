// From the lines of a lesson to its drawn slides, with all that is wrong in them.
import { plain } from './emphasis.js';
import { drawSlide, lessonKit } from './kit/slide.js';
import { parseLesson } from './lesson.js';
import { Mistake, noting } from './mistake.js';
import { styleFor } from './style.js';
import { timingOf } from './timing.js';

/** A slide with a fault is drawn as far as it goes. There are no `slides` only if the text cannot be followed. */
export function arrange(lines, house) {
  const mistakes = [];
  const parsed = parseLesson(lines, mistakes);
  const style = parsed[0] && noting(mistakes, () => styleFor(parsed[0].fields, house));
  if (!style) return { mistakes };
  const { title, fields } = parsed[0];
  const cover = { title: plain(title.text), course: plain(fields.course?.text ?? '') };
  const contextFor = lessonKit();
  const slides = parsed.map((slide) => {
    const footer = [style.name, slide.number > 1 && cover.course].filter(Boolean).join('  |  ');
    return noting(mistakes, () => drawSlide(slide, style, { footer, contextFor }));
  });
  if (slides.includes(undefined)) return { mistakes };
  const minutes = slides.map(({ notes }) => Number(/^\[([\d.]+) min/.exec(notes)?.[1] ?? 0));
  const { summary, fault } = timingOf(minutes, parseFloat(fields.minutes?.text));
  if (fault) mistakes.push(new Mistake(fields.minutes.line, fault));
  return { slides, cover, style, summary, mistakes: [...mistakes, ...slides.flatMap(({ faults }) => faults)] };
}
