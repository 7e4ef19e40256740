// RTF's groups, control words and fonts.
import { decodeIn } from '../code-pages.js';
import { UnreadableFile } from '../file-content.js';
import { inFont } from '../symbol-fonts.js';

export interface RtfWord {
  word: string;
  value?: number;
}

export interface RtfGroup {
  /** Its first word. */
  name: string;
  isOptional: boolean;
  /** A string holds bytes, which the font's code page makes text of. */
  items: (RtfGroup | RtfWord | string)[];
}

const TOKEN = /\\([a-zA-Z]+)(-?\d+)? ?|\\'([\da-fA-F]{2})|\\([^])|([{}])|([^\\{}\r\n\0]+)|[^]/y;
const CHARSETS: Record<number, number | undefined> = {
  ...{ 77: 10_000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258, 177: 1255, 178: 1256 },
  ...{ 186: 1257, 204: 1251, 222: 874, 238: 1250 },
  ...{ 78: 10_001, 79: 10_003, 80: 10_008, 81: 10_002, 83: 10_005, 84: 10_004, 85: 10_006, 86: 10_081, 87: 10_021 },
  ...{ 88: 10_029, 89: 10_007 },
};
/** Mac code pages that have the letters of another encoding, and a few signs of their own. */
const NEAR_ENCODINGS: Record<number, string | undefined> = {
  10_001: 'shift_jis',
  10_002: 'big5',
  10_003: 'euc-kr',
  10_008: 'gbk',
  10_021: 'windows-874',
};
const ENCODINGS: Record<number, string | undefined> = {
  ...{ 437: 'cp850', 850: 'cp850', 866: 'cp866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' },
  ...{ 10_000: 'macintosh', 10_007: 'x-mac-cyrillic', 10_017: 'x-mac-cyrillic', 65_001: 'utf-8' },
};

/** Undefined for what is not RTF, or is cut off. */
export function parseRtf(bytes: Uint8Array): RtfGroup | undefined {
  const source = Buffer.from(bytes).toString('latin1');
  const start = /^(?:\xef\xbb\xbf)?\s*(?=\{\s*\\rtf)/.exec(source)?.[0].length;
  if (start === undefined) return undefined;
  // After a character in Unicode come `fallback` others, for readers that know none.
  const open: { group: RtfGroup; fallback: number }[] = [];
  let toSkip = 0;
  TOKEN.lastIndex = start;
  for (let token = TOKEN.exec(source); token; token = TOKEN.exec(source)) {
    const [, word, digits, hex, symbol, brace, plain] = token;
    const current = open.at(-1);
    const items = current?.group.items ?? [];
    const addText = (text: string): void => {
      const [last, kept] = [items.at(-1), text.slice(toSkip)];
      toSkip = Math.max(0, toSkip - text.length);
      if (typeof last === 'string') items[items.length - 1] = last + kept;
      else items.push(kept);
    };
    if (brace ?? word) toSkip = 0;
    if (brace === '{') {
      const group = { name: '', isOptional: false, items: [] };
      items.push(group);
      open.push({ group, fallback: current?.fallback ?? 1 });
    } else if (!current) return undefined;
    else if (brace === '}') {
      open.pop();
      if (open.length === 0) return current.group;
    } else if (word) {
      const value = digits === undefined ? undefined : Number(digits);
      if (!current.group.name && isEmpty(items)) current.group.name = word;
      items.push({ word, value });
      if (word === 'uc') current.fallback = value ?? 1;
      if (word === 'u') toSkip = current.fallback;
      if (word === 'bin') addText(source.slice(TOKEN.lastIndex, (TOKEN.lastIndex += Math.max(0, value ?? 0))));
    } else if (symbol === '*') current.group.isOptional ||= isEmpty(items);
    else if (symbol && !'\\{}'.includes(symbol)) items.push({ word: /[\r\n]/.test(symbol) ? 'par' : symbol });
    else if (hex ?? symbol ?? plain) addText(hex ? String.fromCharCode(parseInt(hex, 16)) : (symbol ?? plain ?? ''));
  }
  return undefined;
}

const isEmpty = (items: RtfGroup['items']): boolean => items.every((item) => typeof item === 'string' && !item.trim());
const isGroup = (item: RtfGroup['items'][number]): item is RtfGroup => typeof item === 'object' && 'items' in item;

export function groupAt(parent: RtfGroup | undefined, name: string): RtfGroup | undefined {
  return parent?.items.filter(isGroup).find((group) => group.name === name);
}

export function textWithin(group: RtfGroup | undefined): string {
  return (
    group?.items.map((item) => (typeof item === 'string' ? item : isGroup(item) ? textWithin(item) : '')).join('') ?? ''
  );
}

export class RtfFonts {
  readonly caveats = new Set<string>();
  private readonly fonts = new Map<number | undefined, { name: string; page?: number }>();
  private readonly page: number;
  private readonly usual: number | undefined;

  constructor(root: RtfGroup) {
    const words = root.items.slice(0, 50).filter((item) => typeof item === 'object' && 'word' in item);
    const setting = (name: string): RtfWord | undefined => words.find(({ word }) => word === name);
    this.page = setting('ansicpg')?.value ?? (setting('mac') ? 10_000 : (setting('pc') ?? setting('pca')) ? 850 : 1252);
    this.usual = setting('deff')?.value;
    let font: { name: string; page?: number } = { name: '' };
    const table = groupAt(root, 'fonttbl')?.items.flatMap((item) => (isGroup(item) ? item.items : item)) ?? [];
    for (const item of table) {
      if (typeof item === 'string') font.name += item.replace(';', '').trim();
      else if (isGroup(item)) continue;
      else if (item.word === 'f') this.fonts.set(item.value, (font = { name: '' }));
      else if (item.word === 'fcharset') font.page = CHARSETS[item.value ?? 0];
    }
  }

  decode(bytes: string, id = this.usual): string {
    const { name, page = this.page || 1252 } = this.fonts.get(id) ?? {};
    const drawn = inFont(bytes, name);
    if (drawn !== bytes || !/[\x80-\xff]/.test(bytes)) return drawn;
    const near = NEAR_ENCODINGS[page];
    if (near) this.caveats.add(`its Mac code page ${page} is read as ${near}, so a rare sign may be wrong`);
    const text = decodeIn(near ?? ENCODINGS[page] ?? `windows-${page}`, Buffer.from(bytes, 'latin1'));
    if (text !== undefined) return text;
    throw new UnreadableFile({
      why: `it is in code page ${page}, which the runner does not know`,
      cure: 'Save it as `.docx`.',
    });
  }

  /** RTF counts the upper half of Unicode's first plane below zero. */
  character(code: number, id = this.usual): string {
    return inFont(String.fromCharCode(code), this.fonts.get(id)?.name);
  }
}
