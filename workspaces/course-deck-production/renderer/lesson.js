import { cellsOf } from './lines.js';
import { Mistake, noting } from './mistake.js';

const FIELD = /^\**(layout|label|takeaway|source|course|language|notes)(?:\*\*:|:\*\*|:)\s*(.*)$/i;
const ITEM = /^(\s*)(?:[-*+•]|(\d+)[.)])\s+(?:\[([ xX])\]\s+)?(.+)$/;
const PICTURE = /^!\[(.*)\]\((.+)\)$/;

/** The slides of a lesson's text. The first is its cover. Each piece keeps its line, for messages. */
export function parseLesson(lines, mistakes) {
  const slides = [];
  let fence;
  for (const { text, line } of lines) {
    const slide = slides.at(-1);
    const heading = /^(#{1,2})\s+(.+)$/.exec(text.trimEnd());
    if (slide && text.trim().startsWith('```')) fence = fence ? undefined : line;
    else if (fence) (slide.notes ?? slide.code).push({ text, line });
    else if (heading) {
      if ((heading[1] === '#') !== (slides.length === 0)) {
        mistakes.push(new Mistake(line, 'The first heading starts with "# ", and every later slide with "## ".'));
      }
      const parts = { text: [], items: [], rows: [], quote: [], code: [], picture: [] };
      slides.push({ title: { text: heading[2], line }, number: slides.length + 1, fields: {}, ...parts });
    } else if (slide) noting(mistakes, () => addLine(slide, text.trimEnd(), line));
    else if (text.trim()) mistakes.push(new Mistake(line, 'This is on no slide. Move it below the "# " title.'));
  }
  if (fence) mistakes.push(new Mistake(fence, 'This block of code is never closed. Add ``` after its last line.'));
  if (slides.length === 0) mistakes.push(new Mistake(1, 'There are no slides. Start with "# " and the title.'));
  return slides;
}

function addLine(slide, whole, line) {
  const text = whole.trim();
  const [field, item, picture] = [FIELD.exec(whole), ITEM.exec(whole), PICTURE.exec(text)];
  if (/^(?:-{3,}|>|\|[-:| ]*-[-:| ]*)?$/.test(text)) return;
  if (field) addField(slide, field[1], { text: field[2], line });
  else if (/^#{2,}/.test(text)) throw new Mistake(line, 'A slide starts with "##", a space and its title.');
  else if (slide.notes) slide.notes.push({ text, line });
  else if (item) addItem(slide, item, line);
  else if (picture) slide.picture.push({ text: picture[1], file: picture[2], line });
  else if (text.startsWith('|')) slide.rows.push({ cells: cellsOf(text), line });
  else if (text.startsWith('>')) slide.quote.push({ text: text.slice(1).trim(), line });
  else if (whole.startsWith(' ') && slide.items.length > 0) {
    const last = slide.items.at(-1);
    (last.children.at(-1) ?? last).text += ` ${text}`;
  } else slide.text.push({ text, line });
}

function addField(slide, written, value) {
  const name = written.toLowerCase();
  if (name === 'notes' ? slide.notes : slide.fields[name]) {
    throw new Mistake(value.line, `This slide already has "${written}:". Remove one, or start a new slide with "## ".`);
  }
  if (name === 'notes') slide.notes = value.text ? [value] : [];
  else if (value.text) slide.fields[name] = value;
}

function addItem({ items }, [, indent, number, box = ' ', text], line) {
  const item = { text, line, indent: indent.length, numbered: Boolean(number), ticked: box !== ' ', children: [] };
  (items.length > 0 && item.indent > items[0].indent + 1 ? items.at(-1).children : items).push(item);
}
