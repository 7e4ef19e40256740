// Tables, charts and pictures, each of which stays one object in PowerPoint.
import { readPicture } from '../picture.js';
import { areaAt, areaOf, misuse, sum } from './areas.js';
import { label, paragraphsOf, reportOverflow, SMALLEST } from './boxes.js';
import { heightOf, inkOf, keepingCodeWhole, tooWide, widthOf } from './measure.js';

const CELL_PAD = 12;
const NUMBER = /^[*[]*[−+-]?\p{Sc}?\d[\d,. ]*[%\p{Sc}]?(?:\*+|\]\{.*\})?$/u;

function columnWidths(cells, total) {
  const natural = cells[0].map((_, at) => Math.max(...cells.map((row) => widthOf(row[at]))) + 2 * CELL_PAD + 2);
  if (sum(natural) <= total) return natural.map((width) => width + (total - sum(natural)) / natural.length);
  // Short columns keep their width, and the long ones wrap in what is left.
  const isShort = (width) => width <= total / natural.length;
  const share = (total - sum(natural.filter(isShort))) / sum(natural.filter((width) => !isShort(width)));
  return natural.map((width) => (isShort(width) ? width : width * share));
}

function layTable(canvas, data, total, size, shares) {
  const cells = data.map((row, at) => row.map((cell) => paragraphsOf(canvas, { size, bold: at === 0, ...cell })));
  const widths = shares?.map((share) => (share * total) / sum(shares)) ?? columnWidths(cells, total);
  const heights = cells.map(
    (row) => Math.max(...row.map((cell, at) => heightOf(cell, widths[at] - 2 * CELL_PAD))) + 10,
  );
  const wide = cells
    .flatMap((row) => row.map((cell, at) => [cell, widths[at] - 2 * CELL_PAD]))
    .find((one) => tooWide(...one));
  return { cells, widths, heights, wide };
}

export function table(canvas, given, rows, options = {}) {
  const { size: asked = 20, highlight = [], colour = 'main', widths: shares } = options;
  const odd = rows.findIndex((row) => row.length !== (shares ?? rows[0]).length);
  if (odd >= 0)
    throw misuse(
      `Row ${odd} of the table has ${rows[odd].length} cells, and should have ${(shares ?? rows[0]).length}.`,
    );
  const data = rows.map((row) => row.map((cell) => (cell?.text === undefined ? { text: String(cell ?? '') } : cell)));
  const area = areaOf(given, (w) => sum(layTable(canvas, data, w, asked, shares).heights) + 8 * rows.length);
  let size = asked;
  let laid;
  do laid = layTable(canvas, data, area.w, size, shares);
  while ((laid.wide || sum(laid.heights) > area.h) && --size >= Math.max(SMALLEST, asked - 4));
  if (laid.wide) reportOverflow(canvas, laid.wide[0], { w: laid.wide[1] });
  else if (sum(laid.heights) > area.h + 1) {
    canvas.fault(
      `overflows: the table needs a height of ${Math.ceil(sum(laid.heights))}, and has ${Math.floor(area.h)}. Cut rows or words.`,
    );
  }
  const slack = Math.max(0, Math.min(56, (area.h - sum(laid.heights)) / rows.length));
  // The header stays low, and the other rows take what it leaves.
  const header = Math.min(slack, 14);
  const heights = laid.heights.map((height, at) => height + (at ? slack + (slack - header) / (rows.length - 1) : header));
  const { widths } = laid;
  const cellAt = (row, column) =>
    areaAt(area.x + sum(widths.slice(0, column)), area.y + sum(heights.slice(0, row)), widths[column], heights[row]);
  const bands = Array.isArray(highlight) ? Object.fromEntries(highlight.map((row) => [row, 'accent'])) : highlight;
  const plain = canvas.palette.panel === canvas.palette.white ? 'panel' : undefined;
  const isNumeric = (column) => column > 0 && data.slice(1).every((row) => NUMBER.test(row[column].text || '0'));
  const aligns = widths.map((_, at) => options.align?.[at]?.[0] ?? (isNumeric(at) ? 'r' : 'l'));
  const cells = laid.cells.map((row, down) =>
    row.map((paragraphs, across) => {
      const place = cellAt(down, across);
      const room = areaAt(place.x + CELL_PAD, place.y, place.w - 2 * CELL_PAD, place.h);
      const align = { r: 'right', c: 'center' }[aligns[across]] ?? 'left';
      const fill = data[down][across].fill ?? (down === 0 ? colour : bands[down] ? canvas.shade(bands[down], 'light') : plain);
      const whole = paragraphs.map((one) => ({ ...one, runs: keepingCodeWhole(one, room.w) }));
      return {
        ...place,
        paragraphs: whole,
        align,
        fill: canvas.colour(fill),
        ink: inkOf(paragraphs, room, align, 'middle').filter(({ w }) => w > 0),
      };
    }),
  );
  const frame = areaAt(area.x, area.y, area.w, sum(heights));
  const added = canvas.add({
    kind: 'table',
    ...frame,
    cells,
    widths,
    heights,
    pad: CELL_PAD,
    rule: canvas.palette.rule,
  });
  return { ...added, cell: cellAt, row: (row) => areaAt(area.x, cellAt(row, 0).y, area.w, heights[row]) };
}

const CHARTS = ['column', 'bar', 'line', 'area', 'pie', 'doughnut'];
const SERIES_COLOURS = ['main', 'accent', 'teal', 'purple', 'green', 'pink', 'amber', 'grey'];

/** Round ends and a round step for an axis that holds the values, with room for their labels. */
function axisFor(values, { min, max }, hidden) {
  const [least, most] = [min ?? Math.min(0, ...values) * 1.2, max ?? Math.max(0, ...values) * (hidden ? 1.16 : 1)];
  const rough = (most - least) / 6 || 1;
  const step = [1, 2, 5, 10].map((lead) => lead * 10 ** Math.floor(Math.log10(rough))).find((one) => one >= rough);
  if (hidden) return { min: least, max: max ?? (most || 1), step };
  return { min: min ?? Math.floor(least / step) * step, max: max ?? (Math.ceil(most / step) * step || 1), step };
}

export function chart(canvas, given, options = {}) {
  const area = areaOf(given);
  const { type = 'column', title, stacked, highlight, size = 16, prefix = '', suffix = '' } = options;
  if (!CHARTS.includes(type)) throw misuse(`There is no chart "${type}". Use one of: ${CHARTS.join(', ')}.`);
  const labels = Array.from(options.labels ?? [], String);
  const series = Array.from(options.series ?? [{ values: options.values }], (one) => ({
    name: title ?? 'Value',
    ...one,
  }));
  if (
    labels.length === 0 ||
    series.some(({ values }) => values?.length !== labels.length || !values.every(Number.isFinite))
  ) {
    throw misuse(
      `A chart needs labels, and in each series one number for each of them. It has ${labels.length} labels.`,
    );
  }
  const [round, bars, sideways] = [
    ['pie', 'doughnut'].includes(type),
    ['bar', 'column'].includes(type),
    type === 'bar',
  ];
  const all = series.flatMap(({ values }) => values);
  const totals = labels.map((_, at) => sum(series.map(({ values }) => values[at])));
  const showValues =
    options.showValues ?? (all.length <= 12 && !(stacked && Math.min(...all) < Math.max(...totals) / 9));
  const axis = axisFor(stacked ? totals : all, options, showValues);
  const decimals =
    options.decimals ??
    Math.min(2, Math.max(...(showValues ? all : [axis.step]).map((value) => String(value).split('.')[1]?.length ?? 0)));
  const measured = (words) => widthOf(paragraphsOf(canvas, { text: words, size }));
  const widest = Math.max(...labels.map(measured));
  const legend = round || series.length > 1;
  const left = sideways
    ? widest + 20
    : showValues
      ? 8
      : measured(`${prefix}${axis.max.toFixed(decimals)},${suffix}`) + 16;
  const crowding = ((widest + 14) * labels.length) / (area.w - left - 16);
  const numbered = labels.every((one) => /^\d+$/.test(one));
  const steps =
    round || sideways || (bars && !numbered) ? [1] : numbered ? [1, 2, 5, 10, 20, 50] : [Math.ceil(crowding)];
  const every = steps.find((step) => step >= crowding) ?? steps.at(-1);
  const band = (area.w - left - 16) / labels.length;
  const foot = sideways ? (showValues ? 6 : 30) : (bars && every === 1 && widest > band ? 2.5 : 1.3) * size + 12;
  const head = (title ? 44 : 8) + (legend && !round ? 26 : 0);
  const bottom = foot + (options.xTitle ? 26 : 0);
  const plot = areaAt(area.x + left, area.y + head, area.w - left - 16, area.h - head - bottom);
  const long =
    type === 'column' && every === 1 && labels.flatMap((one) => one.split(' ')).find((word) => measured(word) > band);
  if (long || (sideways && widest > area.w / 2)) {
    canvas.fault(
      `overflows: the chart's label "${long || labels.find((one) => measured(one) === widest)}" is too long. Shorten it, or widen the chart.`,
    );
  }
  const stressed = [highlight ?? []].flat().map((one) => (typeof one === 'number' ? one : labels.indexOf(one)));
  const byPoint = (at) =>
    stressed.includes(at) ? 'accent' : stressed.length > 0 ? 'main.mid' : round ? SERIES_COLOURS[at % 8] : 'main';
  const colours =
    options.colours ??
    (round || (bars && series.length === 1 && !series[0].colour)
      ? labels.map((_, at) => byPoint(at))
      : series.map(({ colour }, at) => colour ?? SERIES_COLOURS[at % 8]));
  const format = `"${prefix}"#,##0${decimals ? `.${'0'.repeat(decimals)}` : ''}"${suffix}"`.replaceAll('""', '');
  const { text, muted, rule } = canvas.palette;
  const settings = {
    type,
    title,
    xTitle: options.xTitle,
    labels,
    series,
    stacked,
    showValues,
    axis,
    plot,
    legend,
    every,
    size,
    format,
  };
  const added = canvas.add({
    kind: 'chart',
    ...area,
    ...settings,
    colours: Array.from(colours, canvas.colour),
    inks: { text, muted, rule },
  });

  /** Where a value stands, for a note or an arrow. */
  function point(index, value = series[0].values[index]) {
    const [along, up] = [(index + 0.5) / labels.length, (value - axis.min) / (axis.max - axis.min)];
    return sideways
      ? [plot.x + up * plot.w, plot.y + along * plot.h]
      : [plot.x + along * plot.w, plot.bottom - up * plot.h];
  }
  // Each program thins out crowded labels in its own way, and LibreOffice slants them. So these are set as text.
  for (let at = 0; every > 1 && at < labels.length; at += every)
    label(canvas, point(at)[0], plot.bottom + size, labels[at], { size });
  return { ...added, point };
}

export function picture(canvas, given, file, description) {
  const area = areaOf(given);
  const { data, width, height } = readPicture({ text: description, file }, canvas.style.pictures);
  const scale = Math.min(area.w / width, area.h / height);
  const [w, h] = [width * scale, height * scale];
  return canvas.add({ kind: 'picture', ...areaAt(area.cx - w / 2, area.cy - h / 2, w, h), data, description });
}
