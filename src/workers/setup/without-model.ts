// The values that setup can work out without a model.
import type { Question } from '../../workspace/questionnaire/questionnaire.js';
import { blanksNeeded, questionOf, takesYesOrNo, yesOrNo } from './plan.js';
import type { Values } from './saved-answers.js';
import type { SetupFiles } from './setup-files.js';

/** The values of a reply that is nothing but lines of `NAME: value`. Undefined for a reply that a model has to read. */
export function exactValues(text: string, files: SetupFiles, known: Values): Values | undefined {
  const values: Values = {};
  for (const entry of text.split(/\n(?=\S)/).filter((lines) => lines.trim() !== '')) {
    const [, blank = '', typed = ''] = /^[`{]*(\??[\p{L}\d_]+)[`}]* *[:=]\s*([^]+)/u.exec(entry.trim()) ?? [];
    const value = takesYesOrNo(blank, files) ? yesOrNo(typed) : typed.replace(/\n {1,2}/g, '\n');
    if (!value) return undefined;
    values[blank] = { value, source: 'answer' };
  }
  const needed = blanksNeeded(files, { ...known, ...values });
  return Object.keys(values).every((blank) => needed.includes(blank)) ? values : undefined;
}

/** The blank that takes the answer to this question just as it was typed, if there is one. */
export function soleBlank(question: Question, files: SetupFiles): string | undefined {
  const [only, ...others] = question.placeholders;
  const hasOptions = question.hints.some(({ label }) => !/^example/i.test(label));
  const isPlain = others.length === 0 && !question.hasAdvice && !hasOptions && !question.yesNo;
  return isPlain && only && files.blanks.has(only) ? only : undefined;
}

/** Adds the defaults that can be taken as they are written, except for the questions in `held`. */
export function withDefaults(files: SetupFiles, given: Values, held: string[] = []): Values {
  const values = { ...given };
  const offers = (blank: string): string | undefined => {
    const question = questionOf(blank, files);
    if (question && held.includes(question.id)) return undefined;
    const own = files.questionnaire.defaults.get(blank.replace('?', ''));
    if (takesYesOrNo(blank, files))
      return yesOrNo(own ?? (blank === question?.id ? question.default?.split(/[\s,.]/)[0] : ''));
    const { placeholders = [], default: whole } = question ?? {};
    const parts = placeholders.length > 1 ? whole?.split(' / ') : [whole];
    return own ?? (parts?.length === placeholders.length ? parts[placeholders.indexOf(blank)] : undefined);
  };
  // The blanks of yes or no come first, as they decide which other blanks are needed.
  for (const choices of [true, false]) {
    for (const blank of blanksNeeded(files, values).filter((name) => takesYesOrNo(name, files) === choices)) {
      const value = blank in values ? undefined : offers(blank);
      if (value) values[blank] = { value, source: 'default' };
    }
  }
  return values;
}

/** For a dry run: each blank without a value gets its own name as its value, and nothing is removed. */
export function withStandIns(files: SetupFiles, given: Values): Values {
  const standIn = (blank: string): string => {
    if (!takesYesOrNo(blank, files)) return `dry run ${blank}`;
    return questionOf(blank, files)?.removals.some(({ when }) => when === 'yes') ? 'no' : 'yes';
  };
  const blanks = blanksNeeded(files, given).map(
    (blank) => [blank, { value: standIn(blank), source: 'dry-run' }] as const,
  );
  return { ...Object.fromEntries(blanks), ...given };
}
