import type { Question } from '../../workspace/questionnaire/questionnaire.js';
import type { Setup } from './answer-setup.js';
import { blanksNeeded, planOf, questionNumbered, questionOf, templatesKept } from './plan.js';
import type { Values } from './saved-answers.js';

/** A question as either host puts it to people. */
export interface AskedQuestion extends Pick<Question, 'id' | 'text' | 'hints' | 'default'> {
  /** Why it is asked again. */
  why: string;
  /** What it has filled so far. */
  now: FilledValue[];
}

export interface FilledValue {
  blank: string;
  value: string;
  source: Values[string]['source'];
  /** The question's id. */
  question: string | undefined;
}

/** The values that are in use, in the order of the questions. */
export function entriesOf({ setupFiles, answers: { values } }: Setup): FilledValue[] {
  return blanksNeeded(setupFiles, values).flatMap((blank) => {
    const given = values[blank];
    return given ? { blank, ...given, question: questionOf(blank, setupFiles)?.id } : [];
  });
}

export function removedBy({ setupFiles, answers }: Setup): string[] {
  return planOf(setupFiles, answers.values).removed;
}

/** The first in which the blank stands, from the workspace. */
export function fileWith({ setupFiles, answers }: Setup, blank: string): string | undefined {
  return templatesKept(setupFiles, planOf(setupFiles, answers.values)).find(([, text]) =>
    text.includes(`{{${blank}}}`),
  )?.[0];
}

/** Those that are open, or else the whole questionnaire. */
export function questionsToAsk(setup: Setup): AskedQuestion[] {
  const { questions, defaults } = setup.setupFiles.questionnaire;
  const { open } = setup.answers;
  const entries = entriesOf(setup).filter(({ source }) => source !== 'dry-run');
  const wanted = open.length > 0 ? open : questions.map(({ id }) => ({ question: id, why: '' }));
  return wanted.map(({ question: id, why }) => {
    const question = questionNumbered(id, setup.setupFiles);
    const parts = question?.placeholders.flatMap((name) => defaults.get(name) ?? []).join(' / ');
    return {
      id,
      text: question?.text ?? `What should \`${id}\` be?`,
      hints: question?.hints ?? [],
      default: parts || question?.default,
      why,
      now: entries.filter((entry) => entry.question === id),
    };
  });
}
