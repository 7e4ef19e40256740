import { sectionsOf, type Section } from '../workspace/markdown.js';

export interface Excerpt {
  text: string;
  /** The headings that were cut out. Empty for the whole file. */
  sections: string[];
  /** A scope that only the model can apply. */
  scope?: string;
  /** Named headings that the file lacks, and those that it has. */
  lacks?: { wanted: string[]; present: string[] };
}

const QUOTED = /["“]([^"“”]+)["”]/g;
const RANGE = /^\s*(?:sections?\s+)?(?:through|thru|to|until|\.{2,3})\s*$/i;
const WHOLE_FILE = /^(?:|[-–—]|all|(?:full|whole|entire)(?: (?:file|content|document))?)$/i;
/** With these words the quoted headings may be the part to leave out, or not all that is wanted. */
const QUALIFIED = /\b(?:except|excluding|without|not|skip|ignore|full file|whole file|especially)\b/i;

/** Cuts the headings that a scope names. Whatever cannot be cut exactly is sent whole. */
export function excerpt(text: string, scope: string): Excerpt {
  if (WHOLE_FILE.test(scope)) return { text, sections: [] };
  const quotes = [...scope.matchAll(QUOTED)];
  if (quotes.length === 0 || QUALIFIED.test(scope.replace(QUOTED, ''))) return { text, sections: [], scope };

  const all = sectionsOf(text);
  const named = quotes.map(([, name = '']) => ({ name, section: sectionNamed(all, name) }));
  const found = named.flatMap(({ section }) => section ?? []);
  if (found.length < named.length) {
    const wanted = named.filter(({ section }) => !section).map(({ name }) => name);
    return { text, sections: [], scope, lacks: { wanted, present: all.map(({ title }) => title) } };
  }

  const joints = scope.split(QUOTED).filter((_, index) => index % 2 === 0);
  const spans = found.map((section, index) => {
    const from = RANGE.test(joints[index] ?? '') ? (found[index - 1] ?? section) : section;
    return { start: Math.min(from.start, section.start), end: Math.max(from.end, section.end) };
  });
  const inside = all.filter(({ start }) => spans.some((span) => span.start <= start && start < span.end));
  const outermost = inside.filter(
    (inner) => !inside.some(({ start, end }) => start < inner.start && inner.start < end),
  );
  // A range that runs into a later section ends with its last named heading, not with that heading's parent.
  const limit = (section: Section): number =>
    Math.min(section.end, Math.max(...spans.filter(({ start }) => start < section.end).map(({ end }) => end)));
  return {
    text: outermost.map((section) => `${text.slice(section.start, limit(section)).trimEnd()}\n`).join('\n'),
    sections: outermost.map(({ title }) => title),
  };
}

/** An equal heading first; else one that holds the name, but not a title over the whole file if another does. */
function sectionNamed(sections: Section[], name: string): Section | undefined {
  const wanted = wordsOf(name);
  const partly = sections.filter(({ title }) => wordsOf(title).includes(wanted));
  const equal = partly.filter(({ title }) => wordsOf(title) === wanted);
  const candidates = equal.length > 0 ? equal : partly;
  return (
    candidates.find((section) => section !== sections[0] || section.end < (sections.at(-1)?.end ?? 0)) ?? candidates[0]
  );
}

function wordsOf(title: string): string {
  const unnumbered = title.toLowerCase().replace(/^[#\s]*(?:\d+[.)])+\d*\s+/, '');
  return ` ${unnumbered.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim()} `;
}
