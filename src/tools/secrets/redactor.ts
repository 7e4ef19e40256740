import { cloneDeepWith } from 'es-toolkit/object';
import type { Content } from '../../files/content.js';

/** Anything shorter turns up in ordinary text by chance. */
export const SHORTEST_HIDDEN = 6;

/** What encoders and tables put between the characters of a value. UTF-16 puts a zero byte there. */
const GAP = '\\0\\t\\n\\r ';
const GAPS = new RegExp(`[${GAP}]+`, 'g');

/** Finds secrets in text and in files, in the spellings that programs usually give them. */
export class Redactor {
  /** Each spelling, as `packed` gives it. */
  private readonly spellings = new Set<string>();

  constructor(values: string[] = []) {
    for (const value of values) this.add(value);
  }

  add(value: string): void {
    // A key file is often printed a line at a time.
    const lines = value.trim().includes('\n') ? (value.match(/[\w+/=-]{24,}/g) ?? []) : [];
    for (const spelling of [...spellingsOf(value.trim()), ...lines].map((one) => packed(bytesOf(one))))
      if (spelling.length >= SHORTEST_HIDDEN) this.spellings.add(spelling);
  }

  /** The most characters that one secret can take up. */
  get reach(): number {
    return 2 * Math.max(0, ...[...this.spellings].map(({ length }) => length));
  }

  finds(content: Content): boolean {
    if (this.spellings.size === 0) return false;
    const text = packed(bytesOf(content));
    return [...this.spellings].some((spelling) => text.includes(spelling));
  }

  /** The text with `***` in place of each secret. */
  hide(text: string): string {
    if (!this.finds(text)) return text;
    const bytes = bytesOf(text);
    const whole = packed(bytes);
    const isSecret = new Uint8Array(whole.length);
    for (const spelling of this.spellings) {
      for (let at = whole.indexOf(spelling); at >= 0; at = whole.indexOf(spelling, at + 1))
        isSecret.fill(1, at, at + spelling.length);
    }
    let at = 0;
    const hidden = bytes.replace(new RegExp(`([${GAP}]*)[^${GAP}]`, 'g'), (part, gap: string) => {
      const [was, is] = [isSecret[at - 1], isSecret[at++]];
      return is ? (was ? '' : `${gap}***`) : part;
    });
    return Buffer.from(hidden, 'latin1').toString();
  }

  /** A copy of the data with every text in it hidden. */
  hideWithin<Data>(data: Data): Data {
    if (this.spellings.size === 0) return data;
    return cloneDeepWith(data, (value: unknown) =>
      typeof value === 'string' ? this.hide(value) : value instanceof Uint8Array ? value : undefined,
    );
  }
}

/** A character for each byte, so that text and binary files are searched alike. */
function bytesOf(content: Content): string {
  return Buffer.from(content).toString('latin1');
}

function packed(bytes: string): string {
  return bytes.replace(GAPS, '').toLowerCase();
}

function spellingsOf(value: string): string[] {
  const bytes = Buffer.from(value);
  const json = JSON.stringify(value).slice(1, -1);
  const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const percent = (kept: RegExp): string =>
    bytesOf(value).replace(kept, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
  const inUrl = [/[^\w.~-]/g, /[^\w.~/-]/g, /[^\w.*-]/g, /[^\w.~!*'()-]/g, /[^!#$&-;=?-Z_a-z~]/g].map(percent);
  return [
    ...[value, value.toUpperCase(), value.toLowerCase(), Array.from(value).reverse().join(''), bytes.toString('hex')],
    ...[json, json.replaceAll('/', '\\/'), json.replace(/[^ -~]/g, escaped), json.replace(/[<>&]/g, escaped)],
    ...inUrl.flatMap((one) => [one, one.replaceAll('%20', '+')]),
    ...[0, 1, 2].flatMap((offset) => base64At(offset, bytes)),
  ];
}

/** The characters of base64 that depend on the value alone, where `offset` bytes of a group of three come before it. */
function base64At(offset: number, bytes: Buffer): string[] {
  const padded = Buffer.concat([Buffer.alloc(offset), bytes]);
  const [from, to] = [Math.ceil((offset * 4) / 3), Math.floor((padded.length * 4) / 3)];
  return [padded.toString('base64'), padded.toString('base64url')].map((text) => text.slice(from, to));
}
