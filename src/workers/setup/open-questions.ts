// Works out which questions still have to be asked, and whether a model is needed.
import { codeList } from '../../wording.js';
import { namesPlaceholders } from '../../workspace/questionnaire/questionnaire.js';
import { blanksMissing, questionNumbered, questionOf, unfitValues, without } from './plan.js';
import type { Answers, Values } from './saved-answers.js';
import type { SetupFiles } from './setup-files.js';
import { withDefaults } from './without-model.js';

export function hasDefault(files: SetupFiles, id: string): boolean {
  return questionNumbered(id, files)?.default !== undefined;
}

/** The questions that have blanks of their own to fill, no value for any of those blanks, and no default. */
function unanswered(files: SetupFiles, values: Values): string[] {
  const ownerOf = (blank: string): string | undefined => {
    const question = questionOf(blank, files);
    return question?.derived.includes(blank) || blank.startsWith('?') ? undefined : question?.id;
  };
  const answered = Object.keys(values).map(ownerOf);
  const wanting = new Set(blanksMissing(files, values).flatMap((blank) => ownerOf(blank) ?? []));
  return [...wanting].filter((id) => !answered.includes(id) && !hasDefault(files, id));
}

/** Whether a model has to work out the missing values. No model is called while people have to be asked anyway. */
export function needsModel(files: SetupFiles, { values: given, open, replies }: Answers): boolean {
  const values = withDefaults(files, given);
  if (blanksMissing(files, values).length === 0) return false;
  // The replies that a dry run saved have not been read by a model.
  if (files.applied?.dryRun && replies.some(({ text }) => text !== '')) return true;
  if (namesPlaceholders(files.questionnaire)) return unanswered(files, values).length === 0;
  return replies.at(-1)?.text !== '' || open.every(({ question }) => hasDefault(files, question));
}

/** Fills in the defaults, takes out the values that cannot be escaped, and says which questions that leaves open. */
export function settled(files: SetupFiles, answers: Answers): Answers {
  const held = answers.open.map(({ question }) => question);
  const filled = withDefaults(files, answers.values, held);
  const unfit = unfitValues(files, filled);
  const values = without(filled, (blank) => unfit.some((one) => one.blank === blank));
  const missing = blanksMissing(files, values);
  const idOf = (blank: string): string => questionOf(blank, files)?.id ?? blank;
  const isWanting = (id: string): boolean => missing.some((blank) => idOf(blank) === id || !questionOf(blank, files));
  const reasons = new Map([
    ...unanswered(files, values).map((id) => [id, ''] as const),
    ...answers.open.filter(({ question }) => isWanting(question)).map(({ question, why }) => [question, why] as const),
    ...unfit.map(({ blank, message }) => [idOf(blank), message] as const),
  ]);
  if (reasons.size === 0) {
    for (const id of missing.map(idOf)) {
      reasons.set(id, `There is no value yet for ${codeList(missing.filter((blank) => idOf(blank) === id))}.`);
    }
  }
  const lineOf = (id: string): number => questionNumbered(id, files)?.line ?? 0;
  const open = [...reasons]
    .map(([question, why]) => ({ question, why }))
    .sort((a, b) => lineOf(a.question) - lineOf(b.question));
  // The model may be in doubt about changing a value that exists already. That makes a note, and no open question.
  const doubts = answers.open.filter(({ question, why }) => why && !reasons.has(question));
  return {
    ...answers,
    values,
    open,
    notes: [...answers.notes, ...doubts.map(({ question, why }) => `${question}: ${why}`)],
  };
}
