import type { Nodes } from 'mdast';
import { sourceOf, type Passage } from './markdown.js';
import { pathsIn, type Found } from './paths.js';

/** A path in a row, with what the row says of it. */
export interface Named extends Pick<Found, 'path' | 'readings'> {
  /** The part of the file to use, in the author's words. */
  scope: string;
  /** A `remark` stands in brackets or in the description of another path. One that is `excluded` must not be loaded. */
  role: 'entry' | 'remark' | 'excluded';
  /** The text between the path before it and this one. */
  lead: string;
  /** The text between this path and the next. */
  trail?: string;
}

const FORBIDDING = String.raw`(?:do not|don['’]t|never|must not|not to|não|no) (?:re-?)?(?:load|read|open|include|use|carreg\w+|cargar)\b`;
const LEAVING_OUT = String.raw`(?:skip(?:ped)?|exclude[ds]?|exclusions|ignore|not (?:loaded|needed))(?=\s*(?:[:\0]|$))`;
const EXCLUSION = new RegExp(
  String.raw`\b(?:${FORBIDDING}|${LEAVING_OUT}|(?:except|excluding|but not|not)(?: for)?(?=\s*\0))`,
  'gi',
);
const SPEAKS_OF_SECTIONS = /["“«§]|(?<!\w)['‘]\w|`#|\b(?:sections?\b|seç|secci)/i;

/** "Do NOT load:" and "What not to load" speak of what follows. "Do not load anything else" does not. */
export function introducesExclusions(text: string): boolean {
  const [, ...after] = text.split(EXCLUSION);
  return after.length > 0 && /^(?:[\w\s]*:| ?\(.*\):?| (?:these|in this stage|here))?$/i.test(after.join(''));
}

/** A quick look at a text that has not been parsed. */
export function mayExclude(text: string): boolean {
  const words = text.replace(/`[^`\n]*`|(?<!\S)(?=\S{0,200}[./]\w)\S+/g, '\0').replace(/[*_]/g, ' ');
  return [words, ...words.split(/[|\n]/)].some((one) => one.replace(/\s+/g, ' ').trim().search(EXCLUSION) >= 0);
}

/** Whether a text says nothing but what to leave out. */
export function onlyExcludes(text: string): boolean {
  const [before = '', ...after] = text.split(EXCLUSION);
  return after.length > 0 && !/[\p{L}\d]/u.test(before);
}

export function namedIn(node: Nodes, passage: Passage): Named[] {
  const typed = sourceOf(node, passage.text);
  const found = pathsIn(node, passage);
  // With the paths blanked out, their dots and dashes are not taken for the sentence's.
  const words = found
    .reduce((text, { start, end }) => text.slice(0, start) + '\0'.repeat(end - start) + text.slice(end), typed)
    .replace(/[*_]/g, ' ');
  const spaced = (from: number, to?: number): string => words.slice(from, to).replace(/\s+/g, ' ');
  const comment = words.search(/\s#\s/);
  return found.flatMap(({ path, readings, anchor, start, end }) => {
    if (comment >= 0 && start > comment) return [];
    const previous = found.findLast((other) => other.end <= start);
    const next = found.find((other) => other.start >= end);
    const lead = typed.slice(previous?.end ?? 0, start);
    const after = typed.slice(end, next?.start).split(/\s#\s/)[0] ?? '';
    const sentence =
      spaced(0, start + 1)
        .split(/[.!?] /)
        .at(-1) ?? '';
    const open = sentence.replace(/\([^()]*\)/g, '');
    const barred =
      open.search(EXCLUSION) >= 0 || /^ ?[-–—(]+ ?(?:do not (?:load|read)|skip)[ .)|]*$/i.test(spaced(end));
    const aside = previous && (open.includes('(') || /\0[^\0;]* (?:[-–—]|--) [^;]*$/.test(open));
    const role = barred ? 'excluded' : aside ? 'remark' : 'entry';
    return { path, readings, scope: anchor || scopeAround(lead, after), role, lead, trail: after };
  });
}

const LEADS_TO_PATH = /([^,;:(]*?)\s+(?:of|from|in)\s+$/i;

/** `a.md, "Tone"` and `the "Tone" section of a.md`. Other words beside a path only describe it. */
function scopeAround(lead: string, after: string): string {
  const before = LEADS_TO_PATH.exec(lead.slice(-200))?.[1] ?? '';
  const own = after.slice(0, 400);
  const behind = SPEAKS_OF_SECTIONS.test(LEADS_TO_PATH.exec(own)?.[1] ?? '') ? own.replace(LEADS_TO_PATH, '') : own;
  const scope = [behind, before].find((text) => SPEAKS_OF_SECTIONS.test(text)) ?? '';
  return scope.replace(/^(?:[\s,:*>→–—-]|and )+|(?:[\s,;.+|]|\band)+$/g, '').replace(/^\(([^()]*)\)$/, '$1');
}
