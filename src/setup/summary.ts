import { isWithin } from '../workspace/files.js';
import type { Question } from '../workspace/questionnaire.js';
import { blanksNeeded, planOf, questionOf } from './plan.js';
import type { Values } from './saved.js';
import type { Setup } from './setup.js';

/** A question as either host puts it to people. */
export interface Asked extends Pick<Question, 'id' | 'text' | 'hints' | 'default'> {
  /** Why it is asked again. */
  why: string;
  /** What it has filled so far. */
  now: Entry[];
}

export interface Entry {
  blank: string;
  value: string;
  source: Values[string]['source'];
  /** The question's id. */
  question: string | undefined;
}

/** The values that are in use, in the order of the questions. */
export function entriesOf({ survey, answers: { values } }: Setup): Entry[] {
  return blanksNeeded(survey, values).flatMap((blank) => {
    const given = values[blank];
    return given ? { blank, ...given, question: questionOf(blank, survey)?.id } : [];
  });
}

export function removedBy({ survey, answers }: Setup): string[] {
  return planOf(survey, answers.values).removed;
}

/** From the workspace. */
export function filesWith(setup: Setup, blank: string): string[] {
  const removed = removedBy(setup);
  const holding = [...setup.survey.templates].filter(([, text]) => text.includes(`{{${blank}}}`)).map(([path]) => path);
  return holding.filter((path) => !removed.some((gone) => isWithin(gone, path)));
}

/** Those that are open, or else the whole questionnaire. */
export function questionsToAsk(setup: Setup): Asked[] {
  const { questions, defaults } = setup.survey.questionnaire;
  const { open } = setup.answers;
  const entries = entriesOf(setup).filter(({ source }) => source !== 'dry-run');
  return (open.length > 0 ? open : questions.map(({ id }) => ({ question: id, why: '' }))).map(
    ({ question: id, why }) => {
      const {
        text = `What should \`${id}\` be?`,
        hints = [],
        placeholders = [],
        default: whole,
      } = questions.find((question) => question.id === id) ?? {};
      const parts = placeholders.flatMap((name) => defaults.get(name) ?? []).join(' / ');
      return { id, text, hints, default: parts || whole, why, now: entries.filter(({ question }) => question === id) };
    },
  );
}
