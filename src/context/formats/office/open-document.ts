// An OpenDocument file: a text, a spreadsheet or slides. It holds each value as it is displayed.
import type { Enclosures } from '../enclosures.js';
import { DAMAGED, LOCKED, type FileContent } from '../file-content.js';
import { parseXml, tagAt, tagsIn, tagsUnder, valueOf, type Tag } from '../markup.js';
import { appendix, joinBlocks } from '../notation.js';
import { OpenStyles } from './open-styles.js';
import { OpenText, timesOf } from './open-text.js';
import { openMargins } from './printed-margins.js';
import { Sheet, sheetsContent } from './sheets.js';

const MOST_COLUMNS = 16_384;
const VALUES = ['string-value', 'date-value', 'time-value', 'boolean-value', 'value'];

export function openDocument(files: ReadonlyMap<string, Uint8Array>, enclosures: Enclosures): FileContent {
  const textAt = (path: string): string => Buffer.from(files.get(path) ?? '').toString();
  if (textAt('META-INF/manifest.xml').includes('encryption-data')) return LOCKED;
  const [content = new Uint8Array(), common] = [files.get('content.xml'), files.get('styles.xml')];
  const template = common && parseXml(common);
  const masters = tagsUnder(template, 'master-page');
  const styles = new OpenStyles().add(template);
  const text = new OpenText(files, styles, enclosures);
  if (
    textAt('mimetype').includes('spreadsheet') ||
    Buffer.from(content.buffer, content.byteOffset, content.length).includes('<office:spreadsheet')
  )
    return sheetsContent(sheetsIn(content, styles, text, masters), enclosures);

  const root = parseXml(content);
  const [body] = tagsIn(tagAt(root, 'body'));
  if (!body) return DAMAGED;
  const margins = ['header', 'footer'].map((kind) => {
    const all = masters.flatMap((page) => tagsIn(page));
    return appendix(
      kind,
      all
        .filter((one) => one.name.startsWith(kind) && valueOf(one, 'display') !== 'false')
        .map((one) => text.blocks(one)),
    );
  });
  styles.add(root);
  const pages = tagsIn(body, 'page').map((page, at) => slideText(page, at, styles, text));
  const blocks = pages.length > 0 ? pages : [text.blocks(body)];
  return enclosures.content(joinBlocks([...blocks, appendix('notes', text.notes), ...margins]));
}

function slideText(page: Tag, at: number, styles: OpenStyles, text: OpenText): string {
  const isHidden = styles.property('drawing-page', valueOf(page, 'style-name'), 'visibility') === 'hidden';
  const shapes = tagsIn(page).filter((one) => one.name !== 'notes' && valueOf(one, 'class') !== 'page-number');
  const notes = text.blocks(tagAt(page, 'notes'));
  const title = `## Slide ${at + 1}${isHidden ? ' (hidden)' : ''}`;
  return joinBlocks([title, ...shapes.map((shape) => text.block(shape)), notes && `Notes: ${notes}`]);
}

/** Each row is taken as it is parsed, so that a long sheet needs little memory. */
function sheetsIn(content: Uint8Array, styles: OpenStyles, text: OpenText, masters: Tag[]): Sheet[] {
  const sheets: Sheet[] = [];
  let [sheet, row, columnStyles] = [new Sheet(), 0, new Array<string | undefined>()];

  function cellText(cell: Tag, style: string | undefined): string {
    const marks = styles.marks('table-cell', valueOf(cell, 'style-name') ?? style, {});
    const [shown, others] = [tagsIn(cell, 'p'), tagsIn(cell).filter(({ name }) => name !== 'p')];
    const comments = others.filter(({ name }) => name === 'annotation').map((one) => text.block(one));
    sheet.blocks.push(...others.filter(({ name }) => name !== 'annotation').map((one) => text.block(one)));
    const formula = valueOf(cell, 'formula');
    const stored = (): string | undefined =>
      VALUES.map((name) => valueOf(cell, name)).find((one) => one !== undefined) ??
      (formula && sheet.withoutResult(formula.replace(/^\w*:?=/, '')));
    const value = shown.length > 0 ? shown.map((one) => text.block(one, marks)).join('\n') : stored();
    return [value, ...comments].filter(Boolean).join(' ');
  }

  function takeRow(tag: Tag): void {
    const times = timesOf(tag, 'number-rows-repeated');
    let column = 0;
    for (const cell of tagsIn(tag)) {
      const [value, across] = [
        cell.name === 'table-cell'
          ? cellText(cell, valueOf(tag, 'default-cell-style-name') ?? columnStyles[column])
          : '',
        timesOf(cell, 'number-columns-repeated'),
      ];
      const [down, wide] = [timesOf(cell, 'number-rows-spanned'), timesOf(cell, 'number-columns-spanned')];
      if (down * wide > 1) sheet.merge({ row, column }, { row: row + down - 1, column: column + wide - 1 });
      for (let at = 0; value && at < times * across; at++) {
        const place = { row: row + Math.floor(at / across), column: column + (at % across) };
        sheet.set(place, value);
        if (isHidden(tag)) sheet.hiddenRows.add(place.row);
      }
      column += across;
    }
    row += times;
  }

  function takeColumn(tag: Tag): void {
    const from = columnStyles.length;
    const to = Math.min(from + timesOf(tag, 'number-columns-repeated'), MOST_COLUMNS) - 1;
    while (columnStyles.length <= to) columnStyles.push(valueOf(tag, 'default-cell-style-name'));
    if (isHidden(tag)) sheet.hiddenColumns.push({ from, to });
  }

  function takeSheet(tag: Tag, parent: Tag): void {
    sheet.name = valueOf(tag, 'name') ?? '';
    sheet.isHidden = styles.property('table', valueOf(tag, 'style-name'), 'display') === 'false';
    sheet.blocks.push(text.blocks(tagAt(tag, 'shapes')));
    const master = styles.property('table', valueOf(tag, 'style-name'), 'master-page-name') ?? 'Default';
    const page = masters.find((one) => valueOf(one, 'name') === master);
    for (const margin of openMargins(page, text)) sheet.remarks.add(margin);
    // A link to another workbook keeps a copy of its cells, in a table that is no sheet.
    if (parent.name === 'spreadsheet') sheets.push(sheet);
    [sheet, row, columnStyles] = [new Sheet(), 0, []];
  }

  parseXml(content, (tag, parent) => {
    if (tag.name === 'automatic-styles') styles.add(parent);
    else if (tag.name === 'table-row') takeRow(tag);
    else if (tag.name === 'table-column') takeColumn(tag);
    else if (tag.name === 'table') takeSheet(tag, parent);
    else return false;
    return true;
  });
  return sheets;
}

function isHidden(line: Tag): boolean {
  return (valueOf(line, 'visibility') ?? 'visible') !== 'visible';
}
