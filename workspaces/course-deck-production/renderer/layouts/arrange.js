import { plain } from '../emphasis.js';
import { layoutOf } from './layout.js';
import { BODY, BODY_ABOVE_TAKEAWAY, MASTERS } from './masters.js';
import { overflowOf } from './overflow.js';
import { COLUMN, paragraph, shape, textBox } from './shapes.js';

// Text shrinks this far and no further. What still does not fit is for the author to cut.
const SIZES = [26, 24, 22, 20];

/** A slide as shapes on a master, at the largest size that fits, with whatever overflows even at the smallest. */
export function arrange(slide, style) {
  const layout = layoutOf(slide);
  const { takeaway } = slide.fields;
  const master = (takeaway && layout.masterWithTakeaway) || layout.master;
  const area = takeaway ? BODY_ABOVE_TAKEAWAY : BODY;
  const overflowsIn = (shapes) => shapes.flatMap((one) => overflowOf(one, slide));
  const attempts = SIZES.map((size) => layout.draw(slide, { ...style, master, area, size }));
  const content = attempts.find((attempt) => overflowsIn(attempt).length === 0) ?? attempts.at(-1);
  // Screen readers follow this order.
  const shapes = [...above(slide, MASTERS[master], style), ...content, ...below(slide, MASTERS[master], style)];
  const notes = (slide.notes ?? []).map(({ text }) => plain(text)).join('\n');
  return { master, shapes, notes, line: slide.title.line, overflows: overflowsIn(shapes) };
}

function above({ title, fields: { course, label } }, master, { fonts }) {
  const { x, y, w, h, size, colour } = master.title;
  const heading = paragraph(title, size, fonts.heading, { bold: true, colour });
  const labels = [course, label]
    .filter(Boolean)
    .map((field) => paragraph(field, 16, fonts.body, { bold: true, colour: master.label.colour, before: 4 }));
  return [
    textBox({ x, y, w, h }, [heading], { placeholder: 'title' }),
    ...(labels.length > 0 ? [textBox(master.label, labels)] : []),
  ];
}

function below({ fields: { takeaway, source } }, master, { fonts }) {
  const shapes = [];
  if (takeaway) {
    const band = { ...COLUMN, y: BODY.y + BODY.h - 58, h: 58 };
    const words = paragraph(takeaway, 20, fonts.body, { bold: true, colour: 'heading' });
    shapes.push(
      shape(band, master.background === 'activity' ? 'background' : 'activity'),
      shape({ ...band, w: 5 }, 'accent'),
      textBox({ ...band, x: band.x + 24, w: band.w - 40 }, [words], { valign: 'middle' }),
    );
  }
  if (source) {
    const words = paragraph(source, 12, fonts.body, { colour: master.footer, italic: true });
    shapes.push(textBox({ ...COLUMN, y: 476, h: 16 }, [words]));
  }
  return shapes;
}
