// The header and footer that a sheet is printed with.
import type { Enclosures } from '../enclosures.js';
import { isTrue, tagAt, tagsIn, textIn, valueOf, type Tag } from '../markup.js';
import { joinRuns, oneLine, type TextMarks, type TextRun } from '../notation.js';
import type { OpenText } from './open-text.js';

/** What is filled in at printing, by Excel's letter and by OpenDocument's name. */
const FIELDS: Record<string, string | undefined> = {
  ...{ P: 'page', N: 'pages', D: 'date', T: 'time', A: 'sheet', F: 'file', Z: 'folder' },
  ...{ 'page-number': 'page', 'page-count': 'pages', date: 'date', time: 'time' },
  ...{ 'sheet-name': 'sheet', 'file-name': 'file', title: 'title' },
};
const FIELD = new RegExp(`\\{(?:${Object.values(FIELDS).join('|')})\\}`, 'g');
/** A word that is not known here only makes a page number be sent. */
const PAGE_WORD =
  /^(?:p[aá]g(?:e|ina)?|p|seite|sida|side|sivu|str[ao]na|стр|страница|ページ|第|页|頁|共|of|von|sur|de|di|van|av|af|z|из)$/iu;
const SWITCHES: Record<string, 'struck' | 'raised' | 'lowered' | undefined> = {
  S: 'struck',
  X: 'raised',
  Y: 'lowered',
};
/** A font, a size, a colour, a page number with an offset or any other code; else plain text. */
const EXCEL_PIECE = /&("[^"]*"|\d+|K[\dA-Fa-f]{2}[\dA-Fa-f+-]{4}|P[+-]\d+|[^])|[^&]+/g;

export function excelMargins(margins: Tag | undefined, enclosures: Enclosures): string[] {
  const { differentFirst, differentOddEven } = margins?.attributes ?? {};
  const pages = ['odd', ...(isTrue(differentOddEven) ? ['even'] : []), ...(isTrue(differentFirst) ? ['first'] : [])];
  return remarksOf((kind) =>
    tagsIn(margins)
      .filter(({ name }) => pages.some((page) => name.toLowerCase() === page + kind))
      .flatMap((margin) => excelAreas(textIn(margin), enclosures)),
  );
}

export function openMargins(page: Tag | undefined, text: OpenText): string[] {
  return remarksOf((kind) =>
    tagsIn(page)
      .filter((margin) => margin.name.startsWith(kind) && valueOf(margin, 'display') !== 'false')
      .flatMap((margin) => (tagAt(margin, 'p') ? [margin] : tagsIn(margin)))
      .map((area) => text.blocks(withFieldsNamed(area))),
  );
}

/** `areasOf` gives the texts at the left, the centre and the right. */
function remarksOf(areasOf: (kind: string) => string[]): string[] {
  return ['header', 'footer'].flatMap((kind) => {
    const areas = new Set(areasOf(kind).map(oneLine).filter(saysSomething));
    return areas.size > 0 ? [`[Printed ${kind}: ${[...areas].join('; ')}]`] : [];
  });
}

function saysSomething(area: string): boolean {
  const typed = area.replace(FIELD, ' ');
  const words = typed.match(/[\p{L}\p{N}\p{Sc}%]+/gu) ?? [];
  return words.some((word) => typed === area || !PAGE_WORD.test(word));
}

function excelAreas(codes: string, enclosures: Enclosures): string[] {
  const areas: TextRun[][] = [[]];
  let marks: TextMarks = {};
  const add = (text: string): void => void areas.at(-1)?.push({ ...marks, text });
  for (const [piece, code] of codes.replace(/_x000[ad]_/gi, ' ').matchAll(EXCEL_PIECE)) {
    const letter = code?.charAt(0) ?? '';
    const [field, mark] = [FIELDS[letter], SWITCHES[letter]];
    if (!code || code === '&') add(code ?? piece);
    else if (field) add(`{${field}}`);
    else if (mark) marks[mark] = !marks[mark];
    else if (code === 'G') add(enclosures.leftOut('header or footer picture'));
    else if ('LCR'.includes(code)) {
      areas.push([]);
      marks = {};
    }
  }
  return areas.map(joinRuns);
}

/** What a field holds in the file is a stand-in, such as "???". */
function withFieldsNamed(tag: Tag): Tag {
  const children = tag.children.map((one) => {
    if (typeof one === 'string') return one;
    const field = !isTrue(valueOf(one, 'fixed')) && FIELDS[one.name];
    return field ? `{${field}}` : withFieldsNamed(one);
  });
  return { ...tag, children };
}
