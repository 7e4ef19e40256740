import { plain } from '../emphasis.js';
import { heightOf, widthOf } from './measure.js';
import { Mistake } from '../mistake.js';
import { readPicture } from '../picture.js';
import { bullets, opening, paragraph, splitLeft, textBox } from './shapes.js';

const CELL_PAD = 12;
const AMOUNT = /^([^\d\s.,"−-]{0,3})([−-]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.(\d+))?)( ?[^\d\s.,"]*)$/;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function checkColumns(rows, most) {
  const { length } = rows[0].cells;
  if (length < 2 || length > most) {
    throw new Mistake(rows[0].line, `This layout takes 2 to ${most} columns, and the table has ${length}.`);
  }
  const odd = rows.find(({ cells }) => cells.length !== length);
  if (odd) throw new Mistake(odd.line, `This row has ${odd.cells.length} cells and the first has ${length}.`);
}

export const table = {
  takes: { text: [0, 1], rows: [2, 8] },
  draw(slide, { area, size, fonts }) {
    checkColumns(slide.rows, 5);
    const [intro, room] = opening(slide, area, size, fonts);
    const rows = slide.rows.map(({ cells, line }, row) =>
      cells.map((text, column) =>
        paragraph({ text, line }, Math.max(size - 4, 16), fonts.body, {
          bold: row === 0 || column === 0,
          colour: row === 0 ? 'onPrimary' : column === 0 ? 'heading' : 'text',
        }),
      ),
    );
    // Long cells can wrap and short ones cannot, so a column's share grows more slowly than its text.
    const shares = rows[0].map((_, at) => (Math.max(...rows.map((row) => widthOf(row[at]))) + 2 * CELL_PAD) ** 0.75);
    const widths = shares.map((share) => (room.w * share) / sum(shares));
    const needed = rows.map(
      (row) => Math.max(...row.map((cell, at) => heightOf([cell], widths[at] - 2 * CELL_PAD))) + CELL_PAD,
    );
    const slack = Math.min(20, Math.max(0, (room.h - sum(needed)) / rows.length));
    const aligns = widths.map((_, at) =>
      at > 0 && slide.rows.slice(1).every(({ cells }) => AMOUNT.test(plain(cells[at]))) ? 'right' : 'left',
    );
    const heights = needed.map((height) => height + slack);
    return [...intro, { kind: 'table', ...room, rows, widths, heights, aligns, pad: CELL_PAD }];
  },
};

function amountIn(cell, line) {
  const [, prefix, digits, decimals = '', suffix] = AMOUNT.exec(plain(cell)) ?? [];
  if (!digits) throw new Mistake(line, `"${cell}" is not a number. Write it like 12, 3.5, 1,200, 40% or $15.`);
  const value = Number(digits.replaceAll(',', '').replace('−', '-'));
  return { value, prefix, suffix, decimals: decimals.length, line };
}

/** The main thing on the left, with any remarks beside it. */
function withRemarks({ items }, area, size, fonts) {
  if (items.length === 0) return [area, []];
  const [left, right] = splitLeft(area, 550, 30);
  return [left, [textBox(right, bullets(items, Math.max(size - 4, 18), fonts), { valign: 'middle' })]];
}

const chart = (type, mostRows) => ({
  takes: { rows: [3, mostRows], items: [0, 3] },
  draw(slide, { area, size, fonts }) {
    checkColumns(slide.rows, 4);
    const [{ cells: head, line }, ...rows] = slide.rows;
    const amounts = rows.map((row) => row.cells.slice(1).map((cell) => amountIn(cell, row.line)));
    const [{ prefix, suffix }] = amounts[0];
    const odd = amounts.flat().find((amount) => amount.prefix !== prefix || amount.suffix !== suffix);
    if (odd) throw new Mistake(odd.line, 'A chart has one unit. Write every number with the same one, or none.');
    const decimals = Math.max(...amounts.flat().map((amount) => amount.decimals));
    const labels = rows.map(({ cells }) => plain(cells[0]));
    const series = head
      .slice(1)
      .map((name, at) => ({ name: plain(name), labels, values: amounts.map((row) => row[at].value) }));
    const [box, remarks] = withRemarks(slide, area, size, fonts);
    const format = `"${prefix}"#,##0${decimals ? `.${'0'.repeat(decimals)}` : ''}"${suffix}"`.replaceAll('""', '');
    const stressed = rows.map(({ cells }) => cells[0].startsWith('**'));
    // A name that outgrows its room is wrapped, slanted or left out, and differently by each program.
    const names = rows.map(({ line }, at) =>
      paragraph({ text: labels[at], line }, 16, fonts.body, { unbroken: type === 'bar' }),
    );
    const axis = { names, room: type === 'bar' ? box.w * 0.4 : (box.w - 40) / rows.length };
    return [{ kind: 'chart', ...box, type, series, format, stressed, axis, line }, ...remarks];
  },
});

export const bars = chart('bar', 9);
export const trend = chart('line', 13);

export const picture = {
  takes: { picture: [1, 1], items: [0, 3] },
  draw(slide, { area, size, fonts, pictures }) {
    const { data, width, height } = readPicture(slide.picture[0], pictures);
    const [box, remarks] = withRemarks(slide, area, size, fonts);
    const scale = Math.min(box.w / width, box.h / height);
    const [w, h] = [width * scale, height * scale];
    const place = { x: box.x + (box.w - w) / 2, y: box.y + (box.h - h) / 2, w, h };
    return [{ kind: 'picture', ...place, data, description: slide.picture[0].text }, ...remarks];
  },
};
