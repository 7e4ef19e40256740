import type { Nodes, RootContent } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { toString } from 'mdast-util-to-string';
import { gfmTable } from 'micromark-extension-gfm-table';
import { remark } from 'remark';
import { proseLines } from './headings.js';

/** A stretch of a file as remark reads it. Positions in its blocks count from the stretch's start. */
export interface Passage {
  text: string;
  /** The line of the file on which it starts. */
  line: number;
  readonly blocks: RootContent[];
}

// remark's time grows with the square of each of these, and its stack with the nesting.
const MOST_BYTES = 100_000;
const MOST_LINES = 2_000;
const MOST_LEVELS = 20;
const MOST_SIGNS = 1_000;
const MOST_IN_PARAGRAPH = 20_000;
const TOO_DEEP = new RegExp(
  `^(?:[ \\t]*(?:>|(?:[-*+]|\\d+[.)])[ \\t])){${MOST_LEVELS + 1}}|^[ \\t]{${MOST_LEVELS * 4},}[-*+>\\d]`,
);

// Of GitHub's extensions only tables matter here, and the search for bare links is slow.
const parser = remark()
  .data('micromarkExtensions', [gfmTable()])
  .data('fromMarkdownExtensions', [gfmTableFromMarkdown()])
  .freeze();

/** It is parsed when its blocks are first asked for. */
export function passageOf(text: string, line = 1): Passage {
  let blocks: RootContent[] | undefined;
  return {
    text,
    line,
    get blocks() {
      return (blocks ??= parser.parse(text).children);
    },
  };
}

/** Why a text is not given to remark, and on which line. */
export function pastLimits(text: string): { line: number; why: string } | undefined {
  if (Buffer.byteLength(text) > MOST_BYTES) return { line: 1, why: `is larger than ${MOST_BYTES / 1000} KB` };
  if (text.split('\n').length > MOST_LINES) return { line: 1, why: `has more than ${MOST_LINES} lines` };
  let [signs, length] = [0, 0];
  for (const { text: typed, line } of proseLines(text)) {
    if (TOO_DEEP.test(typed)) return { line, why: `nests lists or quotes more than ${MOST_LEVELS} deep` };
    if (/^\s*(?:$|[|#]|[-*+] |\d+[.)] )/.test(typed)) [signs, length] = [0, 0];
    signs += typed.match(/[*_[\]~`<.]/g)?.length ?? 0;
    length += typed.length;
    if (signs > MOST_SIGNS || length > MOST_IN_PARAGRAPH) {
      return {
        line,
        why: `has a paragraph of more than ${MOST_IN_PARAGRAPH} characters or ${MOST_SIGNS} signs of markup`,
      };
    }
  }
  return undefined;
}

/** The node as it was typed: Markdown would eat the `_`, `*` and `<>` of a bare path. */
export function sourceOf(node: Nodes, text: string): string {
  return text.slice(node.position?.start.offset, node.position?.end.offset);
}

export function lineOf(node: Nodes, { line }: Passage): number {
  return line + (node.position?.start.line ?? 1) - 1;
}

/** The node's words on one line. */
export function textOf(node: Nodes | undefined): string {
  if (!node || node.type === 'break') return '';
  const ofBlocks = ['list', 'listItem', 'blockquote', 'table', 'tableRow'].includes(node.type) && 'children' in node;
  const text = ofBlocks ? node.children.map(textOf).join(node.type === 'list' ? '; ' : ' ') : toString(node);
  return text
    .replace(/^\[[ x]\] /i, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function descendantsOf(node: Nodes): Nodes[] {
  return 'children' in node ? node.children.flatMap((child) => [child, ...descendantsOf(child)]) : [];
}
