import { codeList } from '../../wording.js';
import { namesPlaceholders } from '../../workspace/questionnaire/questionnaire.js';
import { blanksMissing, questionNumbered, questionOf, unfitValues, without } from './plan.js';
import type { Answers, Values } from './saved-answers.js';
import type { SetupFiles } from './setup-files.js';
import { withDefaults } from './without-model.js';

export function hasDefault(setupFiles: SetupFiles, id: string): boolean {
  return questionNumbered(id, setupFiles)?.default !== undefined;
}

/** The questions that have a blank of their own to fill, no value for any, and no default. */
function unanswered(setupFiles: SetupFiles, values: Values): string[] {
  const ownerOf = (blank: string): string | undefined => {
    const question = questionOf(blank, setupFiles);
    return question?.derived.includes(blank) || blank.startsWith('?') ? undefined : question?.id;
  };
  const answered = Object.keys(values).map(ownerOf);
  const wanting = new Set(blanksMissing(setupFiles, values).flatMap((blank) => ownerOf(blank) ?? []));
  return [...wanting].filter((id) => !answered.includes(id) && !hasDefault(setupFiles, id));
}

/** Not while people have to be asked anyway. */
export function needsModel(setupFiles: SetupFiles, { values: given, open, replies }: Answers): boolean {
  const values = withDefaults(setupFiles, given);
  if (blanksMissing(setupFiles, values).length === 0) return false;
  // What a dry run saved has not been read.
  if (setupFiles.applied?.dryRun && replies.some(({ text }) => text !== '')) return true;
  if (namesPlaceholders(setupFiles.questionnaire)) return unanswered(setupFiles, values).length === 0;
  return replies.at(-1)?.text !== '' || open.every(({ question }) => hasDefault(setupFiles, question));
}

/** Fills in the defaults, takes out what is unfit, and says which questions that leaves open. */
export function settled(setupFiles: SetupFiles, answers: Answers): Answers {
  const filled = withDefaults(
    setupFiles,
    answers.values,
    answers.open.map(({ question }) => question),
  );
  const unfit = unfitValues(setupFiles, filled);
  const values = without(
    filled,
    unfit.map(({ blank }) => blank),
  );
  const missing = blanksMissing(setupFiles, values);
  const idOf = (blank: string): string => questionOf(blank, setupFiles)?.id ?? blank;
  const isWanting = (id: string): boolean =>
    missing.some((blank) => idOf(blank) === id || !questionOf(blank, setupFiles));
  const reasons = new Map([
    ...unanswered(setupFiles, values).map((id) => [id, ''] as const),
    ...answers.open.filter(({ question }) => isWanting(question)).map(({ question, why }) => [question, why] as const),
    ...unfit.map(({ blank, message }) => [idOf(blank), message] as const),
  ]);
  if (reasons.size === 0) {
    for (const id of missing.map(idOf)) {
      reasons.set(id, `There is no value yet for ${codeList(missing.filter((blank) => idOf(blank) === id))}.`);
    }
  }
  const lineOf = (id: string): number => questionNumbered(id, setupFiles)?.line ?? 0;
  const open = [...reasons]
    .map(([question, why]) => ({ question, why }))
    .sort((a, b) => lineOf(a.question) - lineOf(b.question));
  // The model may be in doubt about a change to a value that there is already.
  const doubts = answers.open.filter(({ question, why }) => why && !reasons.has(question));
  return {
    ...answers,
    values,
    open,
    notes: [...answers.notes, ...doubts.map(({ question, why }) => `${question}: ${why}`)],
  };
}
