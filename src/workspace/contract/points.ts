// Reads a section as a list of points: the audits, the checkpoints and the steps of the Process.
import type { Nodes, RootContent } from 'mdast';
import { fencedList, lineOf, sourceOf, statementsOf, textOf, type Passage } from '../markdown/markdown.js';
import type { ContractPart } from './parts.js';

/** One item of a section, whether it was a table's row, a bullet or a paragraph. */
interface Point {
  text: string;
  line: number;
}

export interface ProcessStep extends Point {
  number: number;
}

export interface Checkpoint extends Point {
  /** The step of the Process that the checkpoint follows, where the contract says so. */
  afterStep?: number;
}

const NONE =
  /^\W*(?:$|no\W*$|none\b(?! of)|n\/a\b|not (?:needed|required|applicable)|(?:no|sem|sin) (?:\w+ )?(?:check(?:point)?|gate|pause|audit)s?\b|nenhum|ningun|aucun|keine)/i;
const ON_FAILURE = /^\W*(?:if|when|on)\b.*\bfail.*:$/i;
const AFTER_STEP = /\b(?:after|após|apos|après|nach|tras)(?: (?:step|passo|paso|étape|schritt)s?:?)? (\d+)/i;
const NUMBERED = /^(?:step )?(\d+)[.):\s]/i;
// A checkpoint's mark opens the step or stands in brackets. The word in mid-sentence only speaks of checkpoints.
const MARK = /\[(?:human )?checkpoint[^\]]*\]|^\W*(?:human )?checkpoint(?: \d+)?\s*(?:[-–—:.(]|$)/i;
const SHOUTED_MARK = /^\W*(?:HUMAN )?CHECKPOINT\b/;

/** The rows and bullets of a section or, where it has none, its subheadings, its paragraphs or the lines of its code. */
export function pointsOf(part: Passage): Point[] {
  const blocks = part.blocks.flatMap((block): RootContent[] =>
    block.type === 'blockquote' ? block.children : [block],
  );
  const listed = blocks.flatMap((block, at) => (ON_FAILURE.test(textOf(blocks[at - 1])) ? [] : itemsOf(block, part)));
  const stated = blocks
    .filter(({ type }) => type === 'paragraph')
    .flatMap((block) => statementsOf(block, part))
    .map(({ node, within }) => ({ text: textOf(node), line: lineOf(node, within) }))
    .filter(({ text }) => !text.endsWith(':'));
  const fenced = (): Point[] =>
    blocks.flatMap((block) => (block.type === 'code' ? pointsOf(fencedList(block, part)) : []));
  const points = [listed, headedIn(part), stated].find(({ length }) => length > 0) ?? fenced();
  // "None" empties a section only where it stands alone: among other checks, "No checklist is left open" is a check
  // too.
  const [first] = points;
  return first && NONE.test(first.text) && (listed.length === 0 || points.length === 1)
    ? []
    : points.filter(({ text }) => text);
}

function itemsOf(block: RootContent, part: Passage): Point[] {
  const point = (node: Nodes, text: string): Point => ({ text, line: lineOf(node, part) });
  if (block.type === 'list') return block.children.map((item) => point(item, textOf(item)));
  if (block.type !== 'table') return [];
  const [header, ...rows] = block.children;
  const titles = header?.children.map(textOf) ?? [];
  return rows.map((row) => point(row, rowText(titles, row.children.map(textOf))));
}

/** Each subheading with all that stands under it. */
function headedIn(part: Passage): Point[] {
  const points: Point[] = [];
  for (const block of part.blocks) {
    const last = points.at(-1);
    if (block.type === 'heading') points.push({ text: `${textOf(block)}:`, line: lineOf(block, part) });
    else if (last) last.text += ` ${textOf(block)}`;
  }
  return points;
}

/** A table's row as a point. Two cells are a name and its meaning, and more cells need their columns' titles. */
function rowText(titles: string[], cells: string[]): string {
  if (/^\W*(?:none|n\/a)?\W*$/i.test(cells.join('')) || /^\W*none\W*$/i.test(cells[0] ?? '')) return '';
  const filled = cells.map((cell, at) => ({ cell, title: titles[at] ?? '' }));
  const told = filled.filter(({ cell, title }) => /[\p{L}\d]/u.test(cell) && title !== '#');
  if (told.length <= 2 && !/step/i.test(titles.join())) return told.map(({ cell }) => cell).join(': ');
  return told.map(({ cell, title }) => `${title}: ${cell}`).join('; ');
}

/**
 * The steps of a Process: its numbered headings or else the items of its numbered lists, by the numbers that were
 * typed.
 */
export function stepsOf(part: ContractPart): ProcessStep[] {
  const step = (node: Nodes, typed: string): ProcessStep[] => {
    const number = NUMBERED.exec(typed)?.[1];
    return number ? [{ number: Number(number), text: textOf(node), line: lineOf(node, part) }] : [];
  };
  const headed = part.blocks.flatMap((block) => (block.type === 'heading' ? step(block, textOf(block)) : []));
  if (headed.length > 0) return headed;
  return part.blocks.flatMap((block) => {
    if (block.type !== 'list' || !block.ordered) return [];
    const steps = block.children.flatMap((item) => step(item, sourceOf(item, part.text)));
    // Where the author numbers every item 1, the steps count upwards, as Markdown shows them.
    const alike = steps.every(({ number }) => number === block.start);
    return steps.map((one, at) => (alike ? { ...one, number: one.number + at } : one));
  });
}

/** The checkpoints of the Checkpoints section or, where that lists none, the steps that are marked as checkpoints. */
export function checkpointsOf(parts: ContractPart[], steps: ProcessStep[]): Checkpoint[] {
  const listed = parts.flatMap(pausesIn);
  if (listed.length > 0) {
    return listed.map((point) => {
      const after = AFTER_STEP.exec(point.text)?.[1];
      return after ? { ...point, afterStep: Number(after) } : point;
    });
  }
  return steps.flatMap(({ text, line, number }, at) => {
    const words = text.replace(NUMBERED, '');
    const mark = MARK.exec(words) ?? SHOUTED_MARK.exec(words);
    return mark ? { text, line, afterStep: mark.index > 2 ? number : steps[at - 1]?.number } : [];
  });
}

/** Bullets under "Checkpoint" or under "After step 3:" are the questions of one pause, unless each names its step. */
function pausesIn(part: ContractPart): Point[] {
  const [points, headed] = [pointsOf(part), headedIn(part)];
  const plural = /points/i.test(part.title);
  const tables = part.blocks.filter(({ type }) => type === 'table');
  if (points.length === 0) return [];
  // Bullets beside a table are only notes on the table.
  if (tables.length > 0) return pointsOf({ ...part, blocks: tables });
  if (plural && headed.length > 0) return headed;
  if (points.filter(({ text }) => AFTER_STEP.test(text)).length > 1) return points;
  const introduced = part.blocks.flatMap((block, at) => {
    const next = part.blocks[at + 1];
    if (block.type !== 'paragraph' || !AFTER_STEP.test(textOf(block))) return [];
    return { text: `${textOf(block)} ${next?.type === 'list' ? textOf(next) : ''}`.trim(), line: lineOf(block, part) };
  });
  if (introduced.length > 1) return introduced;
  const several =
    part.blocks.some(({ type }) => type === 'list') || points.every(({ text }) => /\b(?:after|before)\b/i.test(text));
  return plural && several && introduced.length === 0 ? points : asOnePause(part);
}

function asOnePause(part: ContractPart): Point[] {
  const text = part.blocks.map(textOf).join(' ').trim();
  const detail = /^\W*check ?points?\W*$/i.test(part.title) ? '' : `${part.title}: `;
  return NONE.test(text)
    ? []
    : [{ text: detail + text, line: part.blocks[0] ? lineOf(part.blocks[0], part) : part.line }];
}
