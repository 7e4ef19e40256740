import { cellsOf } from './lines.js';
import { Mistake, noting } from './mistake.js';

const FIELD =
  /^\**(layout|label|subtitle|takeaway|source|course|language|colou?rs|fonts|minutes|notes)(?:\*\*:|:\*\*|:)\s*(.*)$/i;
const ITEM = /^(\s*)(?:[-*+•]|(\d+)[.)])\s+(?:\[([ xX])\]\s+)?(.+)$/;
const PICTURE = /^!\[(.*)\]\((.+)\)$/;

/** The slides of a lesson's text. The first is its cover. Each piece keeps its line, for messages. */
export function parseLesson(lines, mistakes) {
  const slides = [];
  let fence;
  for (const { text, line } of lines) {
    const slide = slides.at(-1);
    const heading = /^(#{1,2})\s+(.+)$/.exec(text.trimEnd());
    const [, ticks, language] = /^\s*(`{3,})\s*([^`\s]*)[^`]*$/.exec(text) ?? [];
    if (fence && ticks?.length >= fence.ticks.length && !language) fence = undefined;
    else if (fence) fence.lines.push({ text, line });
    else if (slide && ticks) fence = openFence(slide, ticks, language.toLowerCase(), line);
    else if (heading) {
      if ((heading[1] === '#') !== (slides.length === 0)) {
        mistakes.push(new Mistake(line, 'The first heading starts with "# ", and every later slide with "## ".'));
      }
      const parts = { text: [], items: [], rows: [], quote: [], code: [], drawings: [], picture: [] };
      slides.push({ title: { text: heading[2], line }, number: slides.length + 1, fields: {}, ...parts });
    } else if (slide) noting(mistakes, () => addLine(slide, text.trimEnd(), line));
    else if (text.trim()) mistakes.push(new Mistake(line, 'This is on no slide. Move it below the "# " title.'));
  }
  if (fence) mistakes.push(new Mistake(fence.line, 'This block of code is never closed. Add ``` after its last line.'));
  if (slides.length === 0) mistakes.push(new Mistake(1, 'There are no slides. Start with "# " and the title.'));
  return slides;
}

function openFence(slide, ticks, language, line) {
  if (slide.notes && language !== 'draw') return { ticks, line, lines: slide.notes };
  const block = { ticks, language, line, lines: [] };
  (language === 'draw' ? slide.drawings : slide.code).push(block);
  return block;
}

function addLine(slide, whole, line) {
  const text = whole.trim();
  const [field, item, picture] = [FIELD.exec(whole), ITEM.exec(whole), PICTURE.exec(text)];
  if (/^(?:-{3,}|>|\|[-:| ]*-[-:| ]*)?$/.test(text)) return;
  // Notes may well have a line such as "Minutes: ...", which is a field only above them.
  if (field && !(slide.notes && /^(?:colou?rs|fonts|minutes|subtitle)$/i.test(field[1]))) {
    addField(slide, field[1], { text: field[2], line });
  } else if (/^#{2,}/.test(text)) throw new Mistake(line, 'A slide starts with "##", a space and its title.');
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
  const name = written.toLowerCase().replace('color', 'colour');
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
