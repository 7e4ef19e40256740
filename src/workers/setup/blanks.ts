// A blank is what setup needs a value for: a placeholder's name, `?NAME` for a conditional section, or the id of a
// question of yes or no.
import { partition } from 'es-toolkit/array';
import { marksInProse, marksOf, type Mark } from '../../workspace/questionnaire/placeholders.js';
import { namesPlaceholders, questionFor, type Questionnaire } from '../../workspace/questionnaire/questionnaire.js';

export function blankOf({ kind, name }: Mark): string {
  return kind === 'placeholder' ? name : `?${name}`;
}

/** Whether the file is a form that each run fills in, and so keeps its placeholders. */
export function isForm(path: string): boolean {
  return /template|example|skeleton/i.test(path);
}

/** The blanks of a file that the questionnaire is to fill. */
export function blanksIn(path: string, text: string, questionnaire: Questionnaire): string[] {
  const named = ({ kind, name }: Mark): boolean =>
    kind === 'placeholder'
      ? questionFor(questionnaire, name) !== undefined
      : questionnaire.questions.some(({ sections }) => sections.includes(name));
  const [asked, others] = partition(marksOf(text), named);
  const unnamed = others.filter(({ kind }) => kind !== 'placeholder' || !namesPlaceholders(questionnaire));
  // A mark that no question names counts only in prose, and not in code that speaks of the mark, or in a form.
  const inProse = unnamed.length > 0 && !isForm(path) ? marksInProse(text) : [];
  const guessed = unnamed.filter((mark) => inProse.some(({ start }) => start === mark.start));
  return [...asked, ...guessed].map(blankOf);
}
