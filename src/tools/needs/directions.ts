// Cuts a text into the sentences that tell the model what to do.
import { meaningOf, type PartName } from '../../workspace/contract/part-names.js';
import { headingsOf, proseLines, type Heading } from '../../workspace/markdown/headings.js';

/** One sentence or table row, without its list marker and emphasis. */
export interface Direction {
  text: string;
  line: number;
  part: PartName | undefined;
  /** The commands of a shell block that follows the sentence. */
  block: string[];
}

const MARKER = /^\s*(?:(?:[-*+]|\d{1,3}[a-z]?[.)]|[a-z][.)]|\[[ x]\])\s+)+/;
const SHELL_BLOCK = /^\s*```(?:bash|sh|shell|console)\n([^]{0,3000}?)```/;
const NOT_FOR_THE_MODEL =
  /\b(?:not|never|don['’]t|out of scope|examples?|templates?|next|afterwards|anti-?patterns?)\b/i;
// Any of these words makes the rest of its sentence something other than an order to the model.
const HEDGE =
  /\b(?:not|never|no|nor|without|cannot|avoid|if you (?:can|have)|(?:if|when|where) (?:available|possible)|optional(?:ly)?|users?|humans?|reviewer|operator|person|manually|e\.g|example|such as|how to|whether|explain|describe|suggest|recommend|propose|offer|não|nunca)\b|n['’]t\b/i;
/** A sentence of more letters is cut, since some patterns take time by the square of the length. */
const LONGEST = 600;

export function directionsIn(text: string): Direction[] {
  const headings = headingsOf(text).map((heading) => ({ ...heading, part: meaningOf(heading.title)?.name }));
  const paragraphs: (Direction & { last: number; indent: number })[] = [];
  for (const { text: typed, line, start } of proseLines(text)) {
    if (/^\s*(?:$|[#>]|\|[-:| ]*$|---)/.test(typed)) continue;
    const marker = MARKER.exec(typed)?.[0] ?? '';
    const words = typed
      .slice(marker.length)
      .replace(/\*\*(?![/`])/g, '')
      .trim();
    const after = text.slice(start + typed.length, start + typed.length + 3100);
    const block = after.includes('```') ? commandsIn(SHELL_BLOCK.exec(after)?.[1] ?? '') : [];
    const open = paragraphs.at(-1);
    if (open?.last === line - 1 && !marker && !words.startsWith('|')) {
      Object.assign(open, { text: `${open.text} ${words}`, last: line, block });
      continue;
    }
    const above = headings.filter((heading) => heading.start < start && start < heading.end);
    if (above.some(isForOthers)) continue;
    const part = above.findLast((heading) => heading.part)?.part;
    paragraphs.push({ text: words, line, last: line, part, block, indent: marker ? typed.search(/\S/) : -1 });
  }

  // The items under "Tell the user to:" or "Never:" are hedged with it.
  let hedgedAt: number | undefined;
  return paragraphs.flatMap(({ text, line, part, block, indent }) => {
    if (hedgedAt !== undefined && indent > hedgedAt) return [];
    const sentences = text.startsWith('|') ? [text] : text.split(/(?<=[^.]{3}[.!?]) +(?=[A-ZÀ-Þ`])/);
    const last = sentences.at(-1) ?? '';
    hedgedAt = last.endsWith(':') && HEDGE.test(last) ? indent : undefined;
    if (part === 'reviewGate' || part === 'checkpoints') return [];
    return sentences.map((one) => ({ text: one.slice(0, LONGEST), line, part, block: one === last ? block : [] }));
  });
}

function isForOthers({ title, depth }: Heading): boolean {
  return depth > 1 && NOT_FOR_THE_MODEL.test(title);
}

function commandsIn(block: string): string[] {
  return block
    .split('\n')
    .map((line) => line.trim().replace(/^\$ /, ''))
    .filter((line) => line && !line.startsWith('#'));
}

/** Whether what stands at this offset of a sentence is an order to the model. A quotation is none. */
export function isOrder({ text }: Direction, at: number): boolean {
  const before = text.slice(0, at).replace(/`[^`]*`/g, '');
  return !HEDGE.test(before) && (before.match(/["“”]/g)?.length ?? 0) % 2 === 0;
}

/** A pattern, and words of which a match holds at least one. They spare most stages the time to compile the pattern. */
export interface Wording {
  cues: string[];
  pattern: RegExp;
}

export function wording(cues: string, pattern: RegExp): Wording {
  return { cues: cues.match(/[a-zé]{3,}/g) ?? [], pattern };
}

/** One of these verbs as an imperative, at the start of a clause, followed by `rest`. */
export function imperative(verbs: string, rest: string, cues = verbs): Wording {
  return wording(
    cues,
    new RegExp(`(?<=^|[:;,|—] |\\b(?:then|and|or|must|always|first|also|to) )(?:${verbs})\\b${rest}`, 'i'),
  );
}

export function matchIn(text: string, { cues, pattern }: Wording): RegExpExecArray | undefined {
  const lower = text.toLowerCase();
  return (cues.some((cue) => lower.includes(cue)) ? pattern.exec(text) : undefined) ?? undefined;
}

/** Where a sentence gives an order in this wording. */
export function orderIn(direction: Direction, words: Wording): RegExpExecArray | undefined {
  const found = matchIn(direction.text, words);
  return found && isOrder(direction, found.index) ? found : undefined;
}

/** The first of the sentences that gives an order in one of these wordings, with the words. */
export function firstOrder(
  directions: Direction[],
  ...wordings: Wording[]
): { line: number; words: string } | undefined {
  for (const direction of directions) {
    for (const words of wordings) {
      const found = orderIn(direction, words);
      if (found) return { line: direction.line, words: found[0] };
    }
  }
  return undefined;
}

/** The sentences that may be steps of the work, unlike a row of Inputs or a check of the audit. */
export function stepsAmong(directions: Direction[]): Direction[] {
  return directions.filter(({ part }) => part === undefined || part === 'process');
}
