// Cuts a contract into its parts: Inputs, Process, Outputs and the others.
import { memoize } from 'es-toolkit/function';
import { mapValues } from 'es-toolkit/object';
import { headingsOf, type Heading } from '../markdown/headings.js';
import { passageOf, type Passage } from '../markdown/markdown.js';
import type { Stretch } from '../markdown/stretches.js';
import { keyedValuesOf, labelsOf } from './bold-labels.js';
import { looseMeaningOf, meaningOf, PART_TITLES, type PartName, type TitleMeaning } from './part-names.js';

/** One section of a contract. Its passage is without the title, and its stretch of the contract is with it. */
export interface ContractPart extends Passage, Stretch {
  title: string;
  titleLine: number;
  /** The title is not the part's usual name, and another section of the contract has that name. */
  secondary: boolean;
}

type PartTitle = Heading & TitleMeaning;

/** The lower, the surer. The gaps leave room for the two ranks of a name: usual and other. */
const RANKS = { heading: 0, label: 2, loose: 4, keyed: 6 };

/**
 * A part may come in several sections. Headings win over labels, usual names over others, outer over inner. The parts
 * are kept with what remark made of them, since the look ahead reads the contracts that the stages read.
 */
export const partsOf = memoize(findParts);

function findParts(text: string): Record<PartName, ContractPart[]> {
  const candidates = candidatesIn(text);
  return mapValues(PART_TITLES, (_, wanted) => {
    const named = candidates.filter(({ name }) => name === wanted);
    const top = Math.min(...named.map(({ rank }) => rank));
    const outermost = Math.min(...named.flatMap(({ rank, depth }) => (rank === top ? depth : [])));
    // Files may be listed under both "Inputs" and "Context Loading".
    const lowest = wanted === 'inputs' || wanted === 'outputs' ? Math.max(top, 1) : top;
    return named
      .filter(({ rank, depth }) => rank <= lowest && depth === outermost)
      .map(({ title, line, rank, start, body, end }) => {
        const passage = passageOf(text.slice(body, end), line + text.slice(start, body).split('\n').length - 1);
        return Object.assign(passage, { title, titleLine: line, secondary: rank > top, start, end });
      });
  });
}

function candidatesIn(text: string): PartTitle[] {
  const all = headingsOf(text);
  const [first, second] = all;
  const hasTitle =
    first && second && first.end === text.length && (first.depth === 1 || meaningOf(first.title)?.rank !== 0);
  const headings = all.slice(hasTitle ? 1 : 0);
  const known = (spans: Heading[], rank: number, read = meaningOf): PartTitle[] =>
    spans.flatMap((span) => {
      const meaning = read(span.title);
      return meaning ? { ...span, name: meaning.name, rank: meaning.rank + rank } : [];
    });
  const headed = known(headings, RANKS.heading);
  // Within another part, only a heading with the usual name starts a new part. Within Outputs, even that heading
  // belongs to a template.
  const isInner = ({ start, rank }: PartTitle): boolean =>
    headed.some((outer) => outer.start < start && start < outer.end && (rank > 0 || outer.name === 'outputs'));
  return [
    ...headed,
    ...known(labelsOf(text, all), RANKS.label),
    ...known(headings, RANKS.loose, looseMeaningOf),
    ...known(keyedValuesOf(text), RANKS.keyed),
  ].filter((candidate) => !isInner(candidate));
}
