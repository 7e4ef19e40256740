import { headingsOf, wordsOf, type Heading } from '../workspace/headings.js';
import { withExceptions } from './scope-exceptions.js';
import { isWhole, readingsOf, type Wanted } from './scope.js';

export interface Excerpt {
  text: string;
  /** The headings that were cut out. Empty for the whole file. */
  sections: string[];
  /** A scope that only the model can apply. */
  scope?: string;
  /** Named headings that the file lacks, and those that it has. */
  lacks?: { wanted: string[]; present: string[] };
}

interface Indexed extends Heading {
  words: string;
}

type Span = Pick<Heading, 'start' | 'end'>;

interface Meant {
  spans: Span[];
  lacking: string[];
  /** With the text above the first heading. */
  fromStart?: boolean;
}

const MOST_IN_OUTLINE = 150;

/** Cuts the headings that the scopes name. Unless every one can be cut exactly, the file is sent whole. */
export function excerpt(text: string, ...scopes: string[]): Excerpt {
  if (scopes.length === 0 || scopes.some(isWhole)) return { text, sections: [] };
  const all = headingsOf(text).map((heading) => ({ ...heading, words: wordsOf(heading.title) }));
  const meant = scopes.map((scope) => spansLeft(all, scope) ?? spansOf(all, scope));
  if (meant.some(({ spans }) => spans.length === 0)) {
    const wanted = meant.flatMap(({ lacking }) => lacking);
    const lacks = { wanted, present: all.map(({ title }) => title) };
    return { text, sections: [], scope: scopes.join('; '), ...(wanted.length > 0 && { lacks }) };
  }

  const spans = meant.flatMap((one) => one.spans).sort((a, b) => a.start - b.start);
  const cuts: (Span & { title: string })[] = [];
  let [next, reach] = [0, 0];
  for (const { title, start, end } of all) {
    for (let span = spans[next]; span && span.start <= start; span = spans[++next]) reach = Math.max(reach, span.end);
    const last = cuts.at(-1);
    if (reach <= start) continue;
    const until = Math.min(end, reach);
    if (last && start < last.end) last.end = Math.max(last.end, until);
    else cuts.push({ title, start, end: until });
  }
  const opening = meant.some(({ fromStart }) => fromStart) ? text.slice(0, all[0]?.start).trim() : '';
  return {
    text: [...(opening ? [opening] : []), ...cuts.map(({ start, end }) => text.slice(start, end))]
      .map((cut) => `${cut.trimEnd()}\n`)
      .join('\n'),
    sections: cuts.map(({ title }) => title),
  };
}

/** For a scope that names headings to leave out, the text under each of the others. */
function spansLeft(all: Indexed[], scope: string): Meant | undefined {
  const parts = withExceptions(scope);
  const dropped = parts ? spansOf(all, parts.dropped).spans : [];
  // "What not to do" is a heading itself.
  if (!parts || dropped.length === 0 || spansOf(all, scope).spans.length > 0) return undefined;
  const named = parts.kept ? spansOf(all, parts.kept).spans : [];
  const holds = (spans: Span[], at: number): boolean => spans.some(({ start, end }) => start <= at && at < end);
  const spans = all
    .map(({ start, end }, at) => {
      const isBroken = dropped.some((span) => start < span.start && span.start < end);
      return { start, end: (isBroken ? all[at + 1]?.start : undefined) ?? end };
    })
    .filter(({ start }) => (named.length === 0 || holds(named, start)) && !holds(dropped, start));
  return { spans, lacking: [], fromStart: named.length === 0 };
}

/** The first reading of the scope in which every name is a heading. */
function spansOf(all: Indexed[], scope: string): Meant {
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

/** An equal heading first; else one that holds the name, but not a title over the whole file if another does. */
function headingNamed(headings: Indexed[], { name, exact }: Wanted): Indexed | undefined {
  const number = /^\d+(?:\.\d+)*$/.exec(name)?.[0].replaceAll('.', '\\.');
  const numbered = new RegExp(`^\\W*(?:\\p{L}+ )?0*${number ?? ''}(?!\\.?\\d)`, 'u');
  const wanted = wordsOf(name);
  const tests: ((heading: Indexed) => boolean)[] = number
    ? [({ title }) => numbered.test(title)]
    : [
        ({ title }) => title.toLowerCase() === name.toLowerCase(),
        ({ title }) => lettersOf(title) === lettersOf(name),
        ({ words }) => words === wanted,
        ({ words }) => !exact && ` ${words} `.includes(` ${wanted} `),
      ];
  const isTitle = (heading: Indexed): boolean => heading === headings[0] && heading.end === headings.at(-1)?.end;
  const candidates = wanted ? (tests.map((test) => headings.filter(test)).find((found) => found.length > 0) ?? []) : [];
  return candidates.find((heading) => !isTitle(heading)) ?? candidates[0];
}

/** All that an anchor keeps of a heading. */
function lettersOf(title: string): string {
  return title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The headings with their lines, as many ranks of them as stay short. Undefined for a file with hardly any. */
export function outlineOf(text: string): string | undefined {
  const all = headingsOf(text);
  const ranks = [6, 3, 2, 1].map((depth) => all.filter((heading) => heading.depth <= depth));
  const fitting = ranks.find(({ length }) => length > 1 && length <= MOST_IN_OUTLINE) ?? all.slice(0, MOST_IN_OUTLINE);
  if (fitting.length < 2) return undefined;
  const lines = fitting.map(({ depth, title, line }) => `${'#'.repeat(depth)} ${title} (line ${line})`);
  const more = all.length - fitting.length;
  return `${[...lines, ...(more > 0 ? [`(and ${more} more headings)`] : [])].join('\n')}\n`;
}
