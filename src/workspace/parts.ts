import { headingsOf, proseLines, wordsOf } from './headings.js';
import { passageOf, type Passage } from './markdown.js';

/** What authors call each part of a contract, as `wordsOf` spells it: the usual name, then the others. */
const NAMES = {
  inputs: [
    'inputs?|entradas?|entrees?|eingaben?|insumos|wejscie|dane wejsciowe|входные данные|输入|入力|입력',
    'reads?|loads?|loading|consumes|receives|context loading|(?:what|files|context) to (?:load|read)|what (?:it|this stage) reads',
  ],
  process: [
    'process|processo|proceso|processus|prozess|proces',
    'tasks?|steps|instructions|procedure|workflow|method|do|transform|protocol|execution|pasos|passos|etapes|ablauf|流程|手順',
  ],
  outputs: [
    'outputs?|saidas?|salidas?|sorties?|ausgaben?|wyjscie|dane wyjsciowe|выходные данные|输出|出力|출력',
    'writes?|produce[sd]?|files (?:produced|written|created)|deliverables?|artifacts?|artefacts?|entregables|livrables|what to (?:write|produce)|what (?:it|this stage) (?:writes|produces)',
  ],
  checkpoints: ['check ?points?(?: \\d+)?', 'pause points?|puntos de control|points de controle'],
  audits: [
    'audits?|auditoria|verify|verification|verificacao|verificacion|(?:success|acceptance|exit|completion|done) criteria|quality (?:checklist|checks?|gates?|bar)|definition of done|done when|self check',
    'checks?|checklist|summary checklist|validation|validate|done looks like',
  ],
  reviewGate: ['review gates?|human (?:checks?|review|gate|approval)(?: gate)?|approval gate', 'review|gate'],
} as const;

export type PartName = keyof typeof NAMES;
export const PART_NAMES = Object.keys(NAMES) as PartName[];

/** One section of a contract, without its title. */
export interface Part extends Passage {
  title: string;
  titleLine: number;
  /** The contract also has this part by its usual name. */
  secondary: boolean;
  /** Offsets in the contract, title and all. */
  start: number;
  end: number;
}

type Span = Omit<Part, keyof Passage | 'secondary'> & { depth: number; body: number };

const BEFORE =
  '(?:(?:the|stage|required|expected|optional|primary|main|key|final|working|reference|context|human|run|layer \\d) )*';
const AFTER =
  '(?: (?:files?|scope|contract|table|artifacts?|required|needed|expected|produced|first|order|focus|checks?|checklist|steps|rules|locations?|(?:from|to|for|before|and) .*))?';
// `**Inputs**`, `**Inputs:** a.md`, `- **Inputs**: a.md` and `Inputs:` stand in for headings.
const LABEL =
  /^((?:[-*+] )?(?:\*\*|__)?)(\p{L}[\p{L}\d ()/-]{1,40}?)(?::(?:\*\*|__)?|(?:\*\*|__)(?::|\s*$|\s+[-–—]|(?= \()))/u;
const BOTH = /^inputs? (?:and )?outputs?$/;
const SUBTITLE = /^(?:layer|l\d|reference|working|required|optional|from|do not|never|skip)\b/i;

const PATTERNS = PART_NAMES.map((name) => ({
  name,
  families: NAMES[name].map((family) => new RegExp(`^${BEFORE}(?:${family})${AFTER}$`)),
}));

/** Which part a title names, and whether by its usual name (0) or by another (1). */
function meaningOf(title: string): { name: PartName; rank: number } | undefined {
  if (BOTH.test(wordsOf(title))) return undefined;
  const [lead = '', next = ''] = title.split(/[(:/]|\s[-–—]+\s/).map(wordsOf);
  const words = /^(?:layer|l|step|section|part)? ?\d+$/.test(lead) ? next : lead;
  const ranked = PATTERNS.map(({ name, families }) => ({ name, rank: families.findIndex((one) => one.test(words)) }));
  // "Step 2: Write" is a step of the Process, and "Stage 03: Output" the stage's title.
  if (words !== lead && lead.startsWith('step')) return undefined;
  return ranked.find(({ rank }) => rank === 0) ?? ranked.find(({ rank }) => rank === 1);
}

/** A part may come in several sections. Headings win over labels, usual names over others, outer over inner. */
export function partsOf(text: string): (wanted: PartName) => Part[] {
  const headings = headingsOf(text).map((heading) => ({ ...heading, titleLine: heading.line }));
  const [title, second] = headings;
  const titled =
    title && second && title.end === text.length && (title.depth === 1 || meaningOf(title.title)?.rank !== 0);
  const known = (spans: Span[], rank: number): (Span & { name: PartName; rank: number })[] =>
    spans.flatMap((span) => {
      const meaning = meaningOf(span.title);
      return meaning ? { ...span, name: meaning.name, rank: meaning.rank + rank } : [];
    });
  const headed = known(headings.slice(titled ? 1 : 0), 0);
  const inside = (span: Span, outer: Span): boolean => outer.start < span.start && span.start < outer.end;
  // Within another part, only a heading with the usual name starts a new one, and in Outputs it is a template's.
  // Failing all else, "Output requirements" will do for Outputs.
  const loose = headings.slice(titled ? 1 : 0).flatMap((span) => {
    const word = /^(?:\S+ )?(input|output)s?(?: \S+){0,3}$/.exec(wordsOf(span.title))?.[1];
    return word && !BOTH.test(wordsOf(span.title)) ? { ...span, name: `${word}s` as PartName, rank: 4 } : [];
  });
  const spans = [...headed, ...known(labelsOf(text, headings), 2), ...loose].filter(
    (span) => !headed.some((outer) => inside(span, outer) && (span.rank > 0 || outer.name === 'outputs')),
  );
  return (wanted) => {
    const named = spans.filter(({ name }) => name === wanted);
    const top = Math.min(...named.map(({ rank }) => rank));
    const outermost = Math.min(...named.flatMap(({ rank, depth }) => (rank === top ? depth : [])));
    // Files may be listed under both "Inputs" and "Context Loading".
    const lowest = wanted === 'inputs' || wanted === 'outputs' ? Math.max(top, 1) : top;
    return named
      .filter(({ rank, depth }) => rank <= lowest && depth === outermost)
      .map(({ title, titleLine, rank, start, body, end }) => {
        const line = titleLine + text.slice(start, body).split('\n').length - 1;
        return Object.assign(passageOf(text.slice(body, end), line), {
          title,
          titleLine,
          secondary: rank > top,
          start,
          end,
        });
      });
  };
}

/** A label's text goes on to the next heading, or to the next label that is not one of its own subtitles. */
function labelsOf(text: string, headings: Span[]): Span[] {
  const labels = [...proseLines(text)].flatMap(({ text: typed, line, start }) => {
    const [label, mark = '', title = ''] = LABEL.exec(typed) ?? [];
    return label ? { title, mark, titleLine: line, start, body: start + label.length, depth: 7 } : [];
  });
  const stops = labels.filter(({ title }) => meaningOf(title) ?? !SUBTITLE.test(title));
  return stops
    .filter(({ title }) => meaningOf(title))
    .map((label) => {
      const next = stops.find(({ start, mark }) => start > label.start && mark === label.mark);
      const heading = headings.find(({ start }) => start > label.start);
      return { ...label, end: Math.min(next?.start ?? text.length, heading?.start ?? text.length) };
    });
}
