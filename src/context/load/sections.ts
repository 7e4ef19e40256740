// Cuts the sections that a scope names out of a Markdown text.
import { partition } from 'es-toolkit/array';
import { headingsOf, wordsOf, type Heading } from '../../workspace/markdown/headings.js';
import { covers, type Stretch } from '../../workspace/markdown/stretches.js';
import { isWhole, readingsOf, withExceptions, type HeadingName } from './scope.js';

interface Excerpt {
  text: string;
  /** The headings of the sections in `text`. Empty for the whole file. */
  sections: string[];
  /** A scope that only the model can apply. */
  scope?: string;
  /** The named headings that the file lacks, and the headings that it has. */
  lacks?: { wanted: string[]; present: string[] };
}

interface IndexedHeading extends Heading {
  words: string;
}

interface ScopeMeaning {
  spans: Stretch[];
  lacking: string[];
  /** The text above the first heading is meant too. */
  fromStart?: boolean;
  /** The spans are to be left out. */
  bars?: boolean;
}

const MOST_IN_OUTLINE = 150;

/**
 * Cuts out the sections that the scopes name. Unless every scope can be cut exactly, the file is sent whole. A scope
 * that only says what to leave out holds against all other scopes.
 */
export function excerpt(text: string, ...scopes: string[]): Excerpt {
  if (scopes.every(isWhole)) return { text, sections: [] };
  const all = headingsOf(text).map((heading) => ({ ...heading, words: wordsOf(heading.title) }));
  const meant = scopes.map((scope) => ({ scope, ...meaningOf(all, scope) }));
  const [barring, others] = partition(meant, ({ bars }) => bars);
  const asking = scopes.some(isWhole) ? [] : others;
  const isExact = ({ spans }: ScopeMeaning): boolean => spans.length > 0;
  const named = asking.every(isExact) ? asking : [];
  const unapplied = [...(named === asking ? [] : asking), ...barring.filter((one) => !isExact(one))];
  const wanted = unapplied.flatMap(({ lacking }) => lacking);
  const unappliedScopes = {
    ...(unapplied.length > 0 && { scope: unapplied.map(({ scope }) => scope).join('; ') }),
    ...(wanted.length > 0 && { lacks: { wanted, present: all.map(({ title }) => title) } }),
  };
  const [kept, dropped] = [named.flatMap(({ spans }) => spans), barring.flatMap(({ spans }) => spans)];
  if (kept.length + dropped.length === 0) return { text, sections: [], ...unappliedScopes };

  const cuts = cutsOf(all, dropped.length > 0 ? spansLeft(all, kept, dropped) : kept);
  const fromStart = named.length === 0 || named.some((one) => one.fromStart);
  const opening = fromStart ? text.slice(0, all[0]?.start).trim() : '';
  const parts = [...(opening ? [opening] : []), ...cuts.map(({ start, end }) => text.slice(start, end))];
  return {
    text: parts.map((part) => `${part.trimEnd()}\n`).join('\n'),
    // An empty list would mean the whole file, which the tools would then show.
    sections: cuts.length > 0 ? cuts.map(({ title }) => title) : ['(none)'],
    ...unappliedScopes,
  };
}

/** The spans in the order of the file, each stretch once, under its outermost heading. */
function cutsOf(all: Heading[], unsorted: Stretch[]): (Stretch & { title: string })[] {
  const spans = unsorted.toSorted((a, b) => a.start - b.start);
  const cuts: (Stretch & { title: string })[] = [];
  let [next, reach] = [0, 0];
  for (const { title, start, end } of all) {
    for (let span = spans[next]; span && span.start <= start; span = spans[++next]) reach = Math.max(reach, span.end);
    const last = cuts.at(-1);
    if (reach <= start) continue;
    const until = Math.min(end, reach);
    if (last && start < last.end) last.end = Math.max(last.end, until);
    else cuts.push({ title, start, end: until });
  }
  return cuts;
}

function meaningOf(all: IndexedHeading[], scope: string): ScopeMeaning {
  const plain = spansOf(all, scope);
  // A scope such as "What not to do" may be a whole heading, and then its "not" excludes nothing.
  const parts = plain.spans.length > 0 ? undefined : withExceptions(scope);
  if (!parts) return plain;
  const dropped = spansOf(all, parts.dropped);
  if (parts.alone) return { ...dropped, bars: true };
  if (dropped.spans.length === 0) return dropped.lacking.length > 0 ? dropped : plain;
  const kept = parts.kept ? spansOf(all, parts.kept).spans : [];
  return { spans: spansLeft(all, kept, dropped.spans), lacking: [], fromStart: kept.length === 0 };
}

/** What is left of `kept` without `dropped`. With nothing in `kept`, what is left of the whole file. */
function spansLeft(all: Heading[], kept: Stretch[], dropped: Stretch[]): Stretch[] {
  const holds = (spans: Stretch[], at: number): boolean => spans.some((span) => covers(span, at));
  const isLeft = ({ start }: Stretch): boolean => (kept.length === 0 || holds(kept, start)) && !holds(dropped, start);
  // A section that loses a subsection keeps only the text above its first subheading.
  const isBroken = ({ start, end }: Stretch): boolean =>
    dropped.some((span) => start < span.start && span.start < end) || (kept.length > 0 && !holds(kept, end - 1));
  return all.flatMap((heading, at) => {
    const end = (isBroken(heading) ? all[at + 1]?.start : undefined) ?? heading.end;
    return isLeft(heading) ? { start: heading.start, end } : [];
  });
}

/** The first reading of the scope in which every name is a heading. */
function spansOf(all: IndexedHeading[], scope: string): ScopeMeaning {
  const { readings, definite } = readingsOf(scope);
  const tried = readings.map((names) => names.map((one) => ({ ...one, heading: headingNamed(all, one) })));
  const named = tried.find((names) => names.every(({ heading }) => heading)) ?? [];
  const spans = named.flatMap(({ heading, endsRange }, index) => {
    const from = (endsRange ? named[index - 1]?.heading : undefined) ?? heading;
    if (!heading || !from) return [];
    return { start: Math.min(from.start, heading.start), end: Math.max(from.end, heading.end) };
  });
  const unmatched = definite && spans.length === 0 ? (tried.at(-1) ?? []).filter(({ heading }) => !heading) : [];
  return { spans, lacking: unmatched.map(({ name }) => name) };
}

/**
 * The heading that equals the name, or else a heading that holds it. The title over the whole file counts only if no
 * other heading fits.
 */
function headingNamed(headings: IndexedHeading[], { name, exact }: HeadingName): IndexedHeading | undefined {
  const number = /^\d+(?:\.\d+)*$/.exec(name)?.[0].replaceAll('.', '\\.');
  const numbered = new RegExp(`^\\W*(?:\\p{L}+ )?0*${number ?? ''}(?!\\.?\\d)`, 'u');
  const wanted = wordsOf(name);
  const tests: ((heading: IndexedHeading) => boolean)[] = number
    ? [({ title }) => numbered.test(title)]
    : [
        ({ title }) => title.toLowerCase() === name.toLowerCase(),
        ({ title }) => lettersOf(title) === lettersOf(name),
        ({ words }) => words === wanted,
        ({ words }) => !exact && ` ${words} `.includes(` ${wanted} `),
      ];
  const isTitle = (heading: IndexedHeading): boolean => heading === headings[0] && heading.end === headings.at(-1)?.end;
  const candidates = wanted ? (tests.map((test) => headings.filter(test)).find((found) => found.length > 0) ?? []) : [];
  return candidates.find((heading) => !isTitle(heading)) ?? candidates[0];
}

/** A heading's letters and digits in lower case, which is all that a link's `#anchor` keeps of it. */
function lettersOf(title: string): string {
  return title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * A file's headings with their lines, to as many levels as keep the list short. Undefined for a file with fewer than
 * two headings.
 */
export function outlineOf(text: string): string | undefined {
  const all = headingsOf(text);
  const ranks = [6, 3, 2, 1].map((depth) => all.filter((heading) => heading.depth <= depth));
  const fitting = ranks.find(({ length }) => length > 1 && length <= MOST_IN_OUTLINE) ?? all.slice(0, MOST_IN_OUTLINE);
  if (fitting.length < 2) return undefined;
  const lines = fitting.map(({ depth, title, line }) => `${'#'.repeat(depth)} ${title} (line ${line})`);
  const more = all.length - fitting.length;
  return `${[...lines, ...(more > 0 ? [`(and ${more} more headings)`] : [])].join('\n')}\n`;
}
