// Finds Markdown's prose and headings line by line, with no parser, so that a file of any size can be read.
import { frontMatterIn } from './front-matter.js';
import { covers } from './stretches.js';

export interface Line {
  text: string;
  /** From 1. */
  line: number;
  start: number;
}

export interface Heading {
  /** Without emphasis and links. */
  title: string;
  depth: number;
  line: number;
  /** Offsets in the text: of the heading, of its body, and of the next heading of the same or a higher rank. */
  start: number;
  body: number;
  end: number;
}

const MARKERS = /^[ \t]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+){0,9}/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const ATX = /^ {0,3}(#{1,6})(?:[ \t]+|$)/;
const UNDERLINE = /^ {0,3}(=+|-+)[ \t]*$/;
const RULE = /^ {0,3}[-*_][-*_ \t]{2,}$/;
const NO_PARAGRAPH = /^ {0,3}(?:[>|<]|(?:[-*+]|\d{1,9}[.)])(?:[ \t]|$))/;

/** The lines that are not front matter, fenced code or a comment. */
export function* proseLines(text: string): Generator<Line> {
  const matter = frontMatterIn(text);
  let closes: ((line: string) => boolean) | undefined;
  // A fence that opens on a bullet's line ends with that bullet.
  let within = 0;
  let start = 0;
  for (const [index, typed] of text.split('\n').entries()) {
    const line = { text: typed, line: index + 1, start };
    start += typed.length + 1;
    if (matter && covers(matter, line.start)) continue;
    if (closes && !(typed.trim() && typed.search(/\S/) < within)) {
      if (closes(typed)) closes = undefined;
      continue;
    }
    const lead = MARKERS.exec(typed)?.[0] ?? '';
    const fence = FENCE.exec(typed.slice(lead.length))?.[0];
    within = lead.trim() ? lead.length : 0;
    if (fence) closes = (next) => closesFence(next, fence, lead.length);
    else if (typed.startsWith('<!--', lead.length) && !typed.includes('-->')) closes = (next) => next.includes('-->');
    else closes = undefined;
    if (!closes) yield line;
  }
}

function closesFence(line: string, fence: string, indent: number): boolean {
  const mark = line.trim();
  return mark.startsWith(fence) && /^(?:`+|~+)$/.test(mark) && line.search(/\S/) < indent + 4;
}

/** The headings in order. remark is not used, because its time grows with the square of a file's lists. */
export function headingsOf(text: string): Heading[] {
  const headings: Heading[] = [];
  const open: Heading[] = [];
  const add = (typed: string, depth: number, first: Line, last: Line): void => {
    const body = Math.min(last.start + last.text.length + 1, text.length);
    const heading = { title: plainText(typed), depth, line: first.line, start: first.start, body, end: text.length };
    for (let top = open.at(-1); top && top.depth >= depth; open.pop(), top = open.at(-1)) top.end = first.start;
    open.push(heading);
    headings.push(heading);
  };
  let block: Line[] = [];
  for (const line of proseLines(text)) {
    if (block.at(-1)?.line !== line.line - 1) block = [];
    const [first] = block;
    const atx = ATX.exec(line.text);
    const underline = UNDERLINE.exec(line.text)?.[1];
    if (atx) {
      const typed = line.text.slice(atx[0].length).trimEnd();
      add(typed.replace(/(?:^|\s)#+$/, ''), atx[1]?.length ?? 1, line, line);
    } else if (underline && first && /^\S/.test(first.text) && !block.some(({ text }) => NO_PARAGRAPH.test(text))) {
      add(block.map(({ text }) => text).join(' '), underline.startsWith('=') ? 1 : 2, first, line);
    } else if (line.text.trim() && !underline && !RULE.test(line.text)) {
      block.push(line);
      continue;
    }
    block = [];
  }
  return headings;
}

function plainText(typed: string): string {
  return typed
    .slice(0, 300)
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/[*`]|(?<![\p{L}\d])_+|_+(?![\p{L}\d])/gu, '')
    .trim();
}

/** A title as it is compared: without case, numbering, accents and signs. */
export function wordsOf(title: string): string {
  return title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\ufe0f'’]/g, '')
    .replaceAll('&', ' and ')
    .replace(/^[^\p{L}\d]*(?:\d+(?:\.\d+)*[a-z]?\s*[.):–—-]?|(?:[a-z]|[ivx]+)[.)])\s+(?=\S)/u, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}
