// A blank is what setup needs a value for: a placeholder's name, `?NAME` for a conditional section, or the id of a
// question of yes or no.
import { readText, type Files } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import { marksInProse, marksOf, type Mark } from '../../workspace/questionnaire/placeholders.js';
import {
  namesPlaceholders,
  questionFor,
  readQuestionnaire,
  type Questionnaire,
} from '../../workspace/questionnaire/questionnaire.js';
import { candidates, pathsIn } from './candidates.js';
import { readApplied } from './saved-answers.js';

// On GitHub each file that is read is a request.
const MOST_TO_SAMPLE = 12;

/** True also where there is nothing to set up, or people filled the placeholders in by hand. */
export async function isSetUp(files: Files, { path }: Workspace): Promise<boolean> {
  const applied = await readApplied(files, path);
  if (applied) return !applied.dryRun;
  const questionnaire = await readQuestionnaire(files, path);
  if (!questionnaire?.questions.length) return true;
  const { listed, others } = candidates(await pathsIn(files, path), questionnaire);
  const sample = (listed.length > 0 ? listed : others).slice(0, MOST_TO_SAMPLE);
  const texts = await Promise.all(sample.map((file) => readText(files, joinPath(path, file))));
  return sample.every((file, index) => blanksIn(file, texts[index] ?? '', questionnaire).length === 0);
}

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
  const unnamed = marksOf(text).filter(
    (mark) => !named(mark) && (mark.kind !== 'placeholder' || !namesPlaceholders(questionnaire)),
  );
  // A mark that no question names counts only in prose, and not in code that speaks of the mark, or in a form.
  const inProse = unnamed.length > 0 && !isForm(path) ? marksInProse(text) : [];
  const guessed = unnamed.filter((mark) => inProse.some(({ start }) => start === mark.start));
  return [...marksOf(text).filter(named), ...guessed].map(blankOf);
}
