// What both hosts show of a setup: the questions to ask, the values in use, and what is removed.
import type { Question } from '../../workspace/questionnaire/questionnaire.js';
import type { Setup } from './answer-setup.js';
import { blanksNeeded, planOf, questionNumbered, questionOf, templatesKept } from './plan.js';
import type { Values } from './saved-answers.js';

/** A question as either host puts it to people. */
export interface AskedQuestion extends Pick<Question, 'id' | 'text' | 'hints' | 'default'> {
  /** Why the question is asked again. */
  why: string;
  /** The values that the question has so far. */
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

export function valuesFrom(setup: Setup, source: FilledValue['source']): FilledValue[] {
  return entriesOf(setup).filter((entry) => entry.source === source);
}

export function removedBy({ setupFiles, answers }: Setup): string[] {
  return planOf(setupFiles, answers.values).removed;
}

/** The first file in which the blank stands, as a path from the workspace. */
export function fileWith({ setupFiles, answers }: Setup, blank: string): string | undefined {
  return templatesKept(setupFiles, planOf(setupFiles, answers.values)).find(([, text]) =>
    text.includes(`{{${blank}}}`),
  )?.[0];
}

/** The open questions or, where none is open, the whole questionnaire. */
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
