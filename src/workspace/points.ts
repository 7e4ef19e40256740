import type { Nodes, RootContent } from 'mdast';
import { lineOf, sourceOf, textOf } from './markdown.js';
import type { Part } from './parts.js';

/** One item of a section, whether it was a table's row, a bullet or a paragraph. */
export interface Point {
  text: string;
  line: number;
}

export interface Step extends Point {
  number: number;
}

export interface Checkpoint extends Point {
  /** The step of the Process that it follows, where the contract says so. */
  afterStep?: number;
}

const NONE =
  /^\W*(?:$|none\b|n\/a\b|not (?:needed|required|applicable)|(?:no|sem|sin) (?:\w+ )?(?:check|gate|pause|audit)|nenhum|ningun|aucun|keine)/i;
const AFTER_STEP = /\b(?:after|após|apos|après|nach|tras)(?: (?:step|passo|paso|étape|schritt)s?:?)? (\d+)/i;
const NUMBERED = /^(?:step )?(\d+)[.):\s]/i;
// A mark opens the step or stands in brackets. The word in mid-sentence only speaks of checkpoints.
const MARK = /\[(?:human )?checkpoint[^\]]*\]|^\W*(?:human )?checkpoint(?: \d+)?\s*(?:[-–—:.(]|$)/i;

/** The rows and bullets of a section or, where it has none, its paragraphs. */
export function pointsOf(part: Part): Point[] {
  const point = (node: Nodes, text = textOf(node)): Point => ({ text, line: lineOf(node, part) });
  const blocks = part.blocks.flatMap((block): RootContent[] =>
    block.type === 'blockquote' ? block.children : [block],
  );
  const listed = blocks.flatMap((block) => {
    if (block.type === 'list') return block.children.map((item) => point(item));
    if (block.type !== 'table') return [];
    const [titles = [], ...rows] = block.children.map((row) => row.children.map(textOf));
    return rows.map((cells, at) => point(block.children[at + 1] ?? block, rowText(titles, cells)));
  });
  const points = listed.length > 0 ? listed : blocks.filter(isParagraph).map((block) => point(block));
  return points.filter(({ text }) => !NONE.test(text));
}

/** Two cells are a name and its meaning. More need their columns' titles. */
function rowText(titles: string[], cells: string[]): string {
  const filled = cells.map((cell, at) => ({ cell, title: titles[at] ?? '' }));
  const told = filled.filter(({ cell, title }) => /[\p{L}\d]/u.test(cell) && title !== '#');
  if (told.length <= 2 && !/step/i.test(titles.join())) return told.map(({ cell }) => cell).join(': ');
  return told.map(({ cell, title }) => `${title}: ${cell}`).join('; ');
}

function isParagraph({ type }: RootContent): boolean {
  return type === 'paragraph';
}

/** Numbered headings or, where there are none, the items of numbered lists, by the numbers that were typed. */
export function stepsOf(part: Part): Step[] {
  const step = (node: Nodes, typed: string): Step[] => {
    const number = NUMBERED.exec(typed)?.[1];
    return number ? [{ number: Number(number), text: textOf(node), line: lineOf(node, part) }] : [];
  };
  const headed = part.blocks.flatMap((block) => (block.type === 'heading' ? step(block, textOf(block)) : []));
  if (headed.length > 0) return headed;
  return part.blocks.flatMap((block) => {
    if (block.type !== 'list' || !block.ordered) return [];
    const steps = block.children.flatMap((item) => step(item, sourceOf(item, part.text)));
    // Markdown counts for an author who numbers every item 1.
    const alike = steps.every(({ number }) => number === block.start);
    return steps.map((one, at) => (alike ? { ...one, number: one.number + at } : one));
  });
}

/** Those of the Checkpoints section or, where it lists none, the steps that are marked as one. */
export function checkpointsOf(parts: Part[], steps: Step[]): Checkpoint[] {
  const listed = parts.flatMap((part) => (isOneCheckpoint(part) ? wholeOf(part) : pointsOf(part)));
  if (listed.length > 0) {
    return listed.map((point) => {
      const after = AFTER_STEP.exec(point.text)?.[1];
      return after ? { ...point, afterStep: Number(after) } : point;
    });
  }
  return steps.flatMap(({ text, line, number }, at) => {
    const mark = MARK.exec(text.replace(NUMBERED, ''));
    return mark ? { text, line, afterStep: mark.index > 2 ? number : steps[at - 1]?.number } : [];
  });
}

/** Bullets under "Checkpoint" or under "After step 3:" are the questions of one pause, unless each names its step. */
function isOneCheckpoint(part: Part): boolean {
  const points = pointsOf(part);
  const [lead] = part.blocks;
  if (points.length === 0 || part.blocks.some(({ type }) => type === 'table')) return false;
  if (points.filter(({ text }) => AFTER_STEP.test(text)).length > 1) return false;
  const listed = part.blocks.some(({ type }) => type === 'list');
  return !listed || !/points/i.test(part.title) || (lead?.type === 'paragraph' && AFTER_STEP.test(textOf(lead)));
}

function wholeOf(part: Part): Point[] {
  const text = part.blocks.map(textOf).join(' ').trim();
  const detail = /^\W*check ?points?\W*$/i.test(part.title) ? '' : `${part.title}: `;
  return NONE.test(text)
    ? []
    : [{ text: detail + text, line: part.blocks[0] ? lineOf(part.blocks[0], part) : part.line }];
}
