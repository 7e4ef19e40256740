// An Excel file as its sheets. Each row is taken as it is parsed, so that a long sheet needs little memory.
import { DAMAGED, UnreadableFile, type FileContent } from '../file-content.js';
import { isTrue, tagAt, tagsIn, tagsUnder, textIn, valueOf, type Tag } from '../markup.js';
import { joinRuns, marked, oneLine, type TextMarks } from '../notation.js';
import { drawingText } from './drawings.js';
import { displayed } from './number-formats.js';
import { isOn, settingAt, type OfficePart } from './office-part.js';
import { excelMargins } from './printed-margins.js';
import { Sheet, sheetsContent, type CellPlace } from './sheets.js';

interface CellLooks {
  pattern: string | undefined;
  marks: TextMarks | undefined;
  /** Says in which order a date has its day and month. */
  remark: string | undefined;
}

const ISO_DAY = 'yyyy-mm-dd';
/** The formats that a file names by number alone. Those of a date follow the reader's country, and are given as ISO. */
const BUILT_IN: Record<string, string | undefined> = {
  ...{ 1: '0', 2: '0.00', 3: '#,##0', 4: '#,##0.00', 9: '0%', 10: '0.00%', 11: '0.00E+00', 12: '# ?/?', 13: '# ??/??' },
  ...{ 15: 'd-mmm-yy', 16: 'd-mmm', 17: 'mmm-yy', 18: 'h:mm AM/PM', 19: 'h:mm:ss AM/PM', 20: 'h:mm', 21: 'h:mm:ss' },
  ...{ 22: `${ISO_DAY} h:mm`, 32: 'h:mm', 33: 'h:mm:ss', 45: 'mm:ss', 46: '[h]:mm:ss', 47: 'mm:ss.0', 48: '##0.0E+0' },
  ...{ 37: '#,##0;(#,##0)', 38: '#,##0;(#,##0)', 39: '#,##0.00;(#,##0.00)', 40: '#,##0.00;(#,##0.00)' },
  ...Object.fromEntries([14, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58].map((id) => [id, ISO_DAY])),
};

export function workbook(part: OfficePart): FileContent {
  const book = part.xml();
  const cells = new CellReader(part, book);
  const sheets = tagsIn(tagAt(book, 'sheets'), 'sheet').map((entry) => {
    const { name, state = 'visible' } = entry.attributes;
    const [sheet, source] = [new Sheet(name, state !== 'visible'), part.part(valueOf(entry, ':id'))];
    if (source) fill(sheet, source, cells);
    else sheet.blocks.push(part.enclosures.leftOut('missing sheet'));
    return sheet;
  });
  if (sheets.length === 0) return DAMAGED;
  return sheetsContent(sheets, part.enclosures);
}

function fill(sheet: Sheet, part: OfficePart, cells: CellReader): void {
  let row = -1;
  const rest = part.xml((tag, parent) => {
    if (parent.name !== 'sheetData') return false;
    row = tag.attributes.r ? Number(tag.attributes.r) - 1 : row + 1;
    if (isTrue(tag.attributes.hidden)) sheet.hiddenRows.add(row);
    let column = -1;
    for (const cell of tagsIn(tag, 'c')) {
      const place = cell.attributes.r ? placeOf(cell.attributes.r) : { row, column: column + 1 };
      column = place.column;
      sheet.set(place, cells.textOf(cell, sheet));
    }
    return true;
  });
  for (const { attributes } of tagsUnder(rest, 'col').filter((column) => isTrue(column.attributes.hidden)))
    sheet.hiddenColumns.push({ from: Number(attributes.min) - 1, to: Number(attributes.max) - 1 });
  for (const { attributes } of tagsUnder(rest, 'mergeCell')) {
    const [first = '', last = first] = attributes.ref?.split(':') ?? [];
    sheet.merge(placeOf(first), placeOf(last));
  }
  for (const tag of tagsUnder(rest, 'hyperlink')) {
    const place = placeOf(tag.attributes.ref ?? '');
    sheet.set(place, marked(sheet.textAt(place), { link: part.address(valueOf(tag, ':id')) }));
  }
  for (const margin of excelMargins(tagAt(rest, 'headerFooter'), part.enclosures)) sheet.remarks.add(margin);
  // A thread is also saved as a plain comment.
  for (const comment of part.linked('comments').flatMap((one) => tagsUnder(one.xml(), 'comment'))) {
    const place = placeOf(comment.attributes.ref ?? '');
    const words = oneLine(richText(tagAt(comment, 'text')).replace(/^\[Threaded comment\][^]*?\nComment:/, ''));
    sheet.set(place, `${sheet.textAt(place)} [Comment: ${words}]`);
  }
  sheet.blocks.push(
    ...part.linked('drawing').map((drawing) => drawingText(drawing.xml(), drawing)),
    ...[...part.linked('oleObject'), ...part.linked('package')].map(({ path, bytes }) =>
      part.enclosures.embedded(path, bytes),
    ),
  );
}

class CellReader {
  private readonly strings: string[] = [];
  private readonly looks: CellLooks[];
  private readonly from1904: boolean;
  /** A program that cannot calculate writes 0 for each result, and asks for this. */
  private readonly calculatesOnLoad: boolean;

  constructor(
    private readonly part: OfficePart,
    book: Tag,
  ) {
    part.linked('sharedStrings')[0]?.xml((tag) => tag.name === 'si' && this.strings.push(richText(tag)) > 0);
    this.looks = looksIn(part.linked('styles')[0]?.xml());
    this.from1904 = isTrue(valueOf(tagAt(book, 'workbookPr'), 'date1904'));
    this.calculatesOnLoad = isTrue(valueOf(tagAt(book, 'calcPr'), 'fullCalcOnLoad'));
  }

  textOf(cell: Tag, sheet: Sheet): string {
    const { t: type = 'n', s: style = '0', vm: richValue } = cell.attributes;
    const [stored, formula] = [
      type === 'inlineStr' ? richText(tagAt(cell, 'is')) : textIn(tagAt(cell, 'v')),
      tagAt(cell, 'f'),
    ];
    if (formula && ((stored === '' && type !== 'str') || (stored === '0' && this.calculatesOnLoad))) {
      return sheet.withoutResult(textIn(formula) || 'as the cells before');
    }
    if (stored === '') return '';
    if (type === 'e') return richValue ? this.part.enclosures.leftOut('in-cell picture') : stored;
    if (type === 'b') return isTrue(stored) ? 'TRUE' : 'FALSE';
    const isNumber = type === 'n' && Number.isFinite(Number(stored));
    const value = isNumber ? Number(stored) : type === 's' ? this.strings[Number(stored)] : stored;
    if (value === undefined) throw new UnreadableFile(DAMAGED);
    const { pattern, marks, remark } = this.looks[Number(style)] ?? {};
    if (remark && isNumber) sheet.remarks.add(remark);
    const text =
      displayed(value, pattern, this.from1904) || (value === 0 ? '' : marked(displayed(value), { hidden: true }));
    return marks ? marked(text, marks) : text;
  }
}

function looksIn(styles: Tag | undefined): CellLooks[] {
  const own = new Map(
    tagsIn(tagAt(styles, 'numFmts')).map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  const fonts = tagsIn(tagAt(styles, 'fonts')).map(marksOf);
  return tagsIn(tagAt(styles, 'cellXfs')).map(({ attributes: { numFmtId = '0', fontId } }) => {
    const pattern = own.get(numFmtId) ?? BUILT_IN[numFmtId];
    const order = /(?<![\w./-])(?:d{1,2}[./-]m{1,2}|m{1,2}[./-]d{1,2})(?:[./-]y+)?\b/i.exec(
      pattern?.replaceAll('\\', '') ?? '',
    );
    const marks = fonts[Number(fontId)];
    return {
      pattern,
      marks: marks && Object.values(marks).includes(true) ? marks : undefined,
      remark: order ? `[Has dates in the form ${order[0].toLowerCase()}]` : undefined,
    };
  });
}

function marksOf(font: Tag | undefined): TextMarks {
  const place = settingAt(font, 'vertAlign');
  return { struck: isOn(tagAt(font, 'strike')), raised: place === 'superscript', lowered: place === 'subscript' };
}

function richText(tag: Tag | undefined): string {
  const runs = tagsIn(tag, 'r').map((run) => ({ text: textIn(tagAt(run, 't')), ...marksOf(tagAt(run, 'rPr')) }));
  const text = textIn(tagAt(tag, 't')) + joinRuns(runs);
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    /^000d$/i.test(code) ? '' : String.fromCharCode(parseInt(code, 16)),
  );
}

function placeOf(reference: string): CellPlace {
  const [, letters = '', digits] = /^\$?([A-Z]{1,3})\$?(\d+)/.exec(reference.toUpperCase()) ?? [];
  if (!digits) throw new UnreadableFile(DAMAGED);
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return { row: Number(digits) - 1, column: column - 1 };
}
