// The titles by which authors call the parts of a contract, in several languages.
import { wordsOf } from '../markdown/headings.js';

/** What authors call each part of a contract, as `wordsOf` spells it: the usual name, then the others. */
export const PART_TITLES = {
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

export type PartName = keyof typeof PART_TITLES;

export interface TitleMeaning {
  name: PartName;
  /** The lower, the surer: 0 for the part's usual name, and 1 for another. */
  rank: number;
}

const BEFORE =
  '(?:(?:the|stage|required|expected|optional|primary|main|key|final|working|reference|context|human|run|layer \\d) )*';
const AFTER =
  '(?: (?:files?|scope|contract|table|artifacts?|required|needed|expected|produced|first|order|focus|checks?|checklist|steps|rules|locations?|(?:from|to|for|before|and) .*))?';
const BOTH = /^inputs? (?:and )?outputs?$/;

// A title's whole pattern is slow to compile, so it is tried only on a title in which the part's name occurs.
const PATTERNS = Object.entries(PART_TITLES).map(([name, titles]) => ({
  name: name as PartName,
  families: titles.map((family) => [new RegExp(family), new RegExp(`^${BEFORE}(?:${family})${AFTER}$`)]),
}));

/** Which part a title names. */
export function meaningOf(title: string): TitleMeaning | undefined {
  if (BOTH.test(wordsOf(title))) return undefined;
  const [lead = '', next = ''] = title.split(/[(:/]|\s[-–—]+\s/).map(wordsOf);
  const words = /^(?:layer|l|step|section|part)? ?\d+$/.test(lead) ? next : lead;
  const ranked = PATTERNS.map(({ name, families }) => ({
    name,
    rank: families.findIndex((both) => both.every((one) => one.test(words))),
  }));
  // "Step 2: Write" is a step of the Process, and "Stage 03: Output" the stage's title.
  if (words !== lead && lead.startsWith('step')) return undefined;
  return ranked.find(({ rank }) => rank === 0) ?? ranked.find(({ rank }) => rank === 1);
}

/** For a contract with no better title: "Output requirements" will do for Outputs. */
export function looseMeaningOf(title: string): TitleMeaning | undefined {
  const words = wordsOf(title);
  const word = BOTH.test(words) ? undefined : /^(?:\S+ )?(input|output)s?(?: \S+){0,3}$/.exec(words)?.[1];
  return word ? { name: word === 'input' ? 'inputs' : 'outputs', rank: 0 } : undefined;
}
