import { join } from 'node:path';
import { cellsOf, readLines } from './lines.js';
import { Mistake } from './mistake.js';
import { paletteFrom } from './palette.js';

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
    colours: paletteFrom({
      primary: colour('Main colour'),
      accent: colour('Accent colour'),
      background: colour('Background colour'),
    }),
    fonts: { heading: font('Heading font'), body: font('Body font'), code: 'Courier New' },
    pictures: join(folder, 'pictures'),
  };
}
