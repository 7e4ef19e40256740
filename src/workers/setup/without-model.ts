import type { Question } from '../../workspace/questionnaire/questionnaire.js';
import { blanksNeeded, isChoice, questionOf, yesOrNo } from './plan.js';
import type { Values } from './saved-answers.js';
import type { SetupFiles } from './setup-files.js';

/** The values of a reply that is nothing but lines of `NAME: value`. Undefined for one that a model has to read. */
export function exactValues(text: string, setupFiles: SetupFiles, known: Values): Values | undefined {
  const values: Values = {};
  for (const entry of text.split(/\n(?=\S)/).filter((lines) => lines.trim() !== '')) {
    const [, blank = '', typed = ''] = /^[`{]*(\??[\p{L}\d_]+)[`}]* *[:=]\s*([^]+)/u.exec(entry.trim()) ?? [];
    const value = isChoice(blank, setupFiles) ? yesOrNo(typed) : typed.replace(/\n {1,2}/g, '\n');
    if (!value) return undefined;
    values[blank] = { value, source: 'answer' };
  }
  const needed = blanksNeeded(setupFiles, { ...known, ...values });
  return Object.keys(values).every((blank) => needed.includes(blank)) ? values : undefined;
}

/** The blank that takes the answer to this question just as it was typed, if there is one. */
export function soleBlank(question: Question, setupFiles: SetupFiles): string | undefined {
  const [only, ...others] = question.placeholders;
  const hasOptions = question.hints.some(({ label }) => !/^example/i.test(label));
  const isPlain = others.length === 0 && !question.hasAdvice && !hasOptions && !question.yesNo;
  return isPlain && only && setupFiles.blanks.has(only) ? only : undefined;
}

/** Adds the defaults that can be taken as they are written, except for the questions in `held`. */
export function withDefaults(setupFiles: SetupFiles, given: Values, held: string[] = []): Values {
  const values = { ...given };
  const offers = (blank: string): string | undefined => {
    const question = questionOf(blank, setupFiles);
    if (question && held.includes(question.id)) return undefined;
    const own = setupFiles.questionnaire.defaults.get(blank.replace('?', ''));
    if (isChoice(blank, setupFiles))
      return yesOrNo(own ?? (blank === question?.id ? question.default?.split(/[\s,.]/)[0] : ''));
    const { placeholders = [], default: whole } = question ?? {};
    const parts = placeholders.length > 1 ? whole?.split(' / ') : [whole];
    return own ?? (parts?.length === placeholders.length ? parts[placeholders.indexOf(blank)] : undefined);
  };
  // Choices first, as they say which of the others are needed.
  for (const choices of [true, false]) {
    for (const blank of blanksNeeded(setupFiles, values).filter((name) => isChoice(name, setupFiles) === choices)) {
      const value = blank in values ? undefined : offers(blank);
      if (value) values[blank] = { value, source: 'default' };
    }
  }
  return values;
}

/** For a dry run: whatever is missing gets its own name, and nothing is removed. */
export function withStandIns(setupFiles: SetupFiles, given: Values): Values {
  const standIn = (blank: string): string => {
    if (!isChoice(blank, setupFiles)) return `dry run ${blank}`;
    return questionOf(blank, setupFiles)?.removals.some(({ when }) => when === 'yes') ? 'no' : 'yes';
  };
  const blanks = blanksNeeded(setupFiles, given).map(
    (blank) => [blank, { value: standIn(blank), source: 'dry-run' }] as const,
  );
  return { ...Object.fromEntries(blanks), ...given };
}
