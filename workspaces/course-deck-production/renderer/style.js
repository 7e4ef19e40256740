import { join } from 'node:path';
import { cellsOf, readLines } from './lines.js';
import { Mistake } from './mistake.js';

export const LOOK = 'look.md';

/** The name, fonts and colours in the table of the house style's look. */
export function readStyle(folder) {
  const rows = readLines(join(folder, LOOK)).map(({ text, line }) => ({ cells: cellsOf(text), line }));

  function setting(name) {
    const row = rows.find(({ cells }) => cells[0].toLowerCase().replace('color', 'colour') === name.toLowerCase());
    if (!row) throw new Mistake(1, `The table has no row "${name}". Put it back.`);
    const value = (row.cells[1] ?? '').replace(/^[`"]|[`"]$/g, '');
    if (/^\{+\w+\}+$/.test(value)) {
      throw new Mistake(row.line, `"${name}" is not filled in yet. Run the setup, or write a value here.`);
    }
    return { value, line: row.line };
  }

  function colour(name) {
    const { value, line } = setting(name);
    const digits = (/#([\da-f]{6}|[\da-f]{3})\b/i.exec(value) ?? /^([\da-f]{6})$/i.exec(value))?.[1];
    if (!digits) throw new Mistake(line, `"${value}" is not a colour code. Write six digits, such as #16425B.`);
    return (digits.length === 3 ? digits.replace(/./g, '$&$&') : digits).toUpperCase();
  }

  function font(name) {
    const { value, line } = setting(name);
    if (/^[^,"<>&]+$/.test(value)) return value;
    throw new Mistake(line, `"${value}" is not the name of one font. Write it as PowerPoint does, such as Arial.`);
  }

  return {
    name: setting('Name on the slides').value.replace(/^none\.?$/i, ''),
    colours: { main: colour('Main colour'), accent: colour('Accent colour'), background: colour('Background colour') },
    fonts: { heading: font('Heading font'), body: font('Body font'), code: 'Courier New' },
    pictures: join(folder, 'pictures'),
  };
}

/** The house style, with what a lesson's cover says in its place. */
export function styleFor({ colours, fonts, language = { text: 'en-GB' } }, house) {
  if (!/^[a-z]{2,3}(?:-[a-z\d]+)*$/i.test(language.text)) {
    throw new Mistake(language.line, `"${language.text}" is not a language code. Write it like en-US or de-DE.`);
  }
  const codes = colours?.text.toUpperCase().match(/\b[\dA-F]{6}\b/g) ?? [];
  if (colours && ![2, 3].includes(codes.length)) {
    throw new Mistake(colours.line, 'Give the main, accent and background colours, such as #16425B #E8833A #FFFFFF.');
  }
  if (fonts && !/^[^,"<>&]+(?:,[^,"<>&]+)?$/.test(fonts.text)) {
    throw new Mistake(fonts.line, 'Give the font for headings, a comma, and the font for other text.');
  }
  const [main = house.colours.main, accent = house.colours.accent, background = house.colours.background] = codes;
  const [heading = house.fonts.heading, body = house.fonts.body] = fonts?.text.split(/\s*,\s*/) ?? [];
  return {
    ...house,
    colours: { main, accent, background },
    fonts: { ...house.fonts, heading, body },
    language: language.text,
  };
}
