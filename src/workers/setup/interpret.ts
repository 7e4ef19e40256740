import { ask } from '../../model/ask.js';
import { addCosts } from '../../model/cost.js';
import { codeList, Problem } from '../../problem.js';
import { namesPlaceholders } from '../../workspace/questionnaire/questionnaire.js';
import type { Workshop } from '../stage/stage-input.js';
import { blanksMissing, blanksNeeded, isChoice, questionNumbered, unfitValues, yesOrNo } from './plan.js';
import type { Answers, Values } from './saved-answers.js';
import type { Survey } from './setup-files.js';
import { INSTRUCTIONS, materialFor, replySchema, type Reading } from './setup-prompt.js';
import { withDefaults } from './without-model.js';

export type ModelAccess = Pick<Workshop, 'defaults' | 'chooseModel' | 'progress' | 'dryRun'>;

/** The model gave no answer, and this much was spent on it. */
export class PaidFailure extends Problem {
  constructor(
    problem: Problem,
    readonly cost: number | null,
  ) {
    super(problem.message, problem.cure, { links: problem.links, retry: problem.retry });
  }
}

/** Has the model turn people's words into values, and work out what is derived. */
export async function interpret(survey: Survey, answers: Answers, access: ModelAccess): Promise<Answers> {
  let objected = false;
  const { answer, spent, warnings } = await ask(
    {
      instructions: INSTRUCTIONS,
      material: materialFor(survey, answers),
      schema: replySchema,
      settings: survey.settings,
      // Once. After that the sound part is kept, and people are asked for the rest.
      objection(reading) {
        const faults = objected ? [] : faultsOf(reading, survey, answers.values);
        objected = true;
        return faults.length > 0 ? `${faults.join('\n')}\nGive your whole answer again.` : undefined;
      },
    },
    access,
  );
  if (answer instanceof Problem) throw new PaidFailure(answer, spent.cost);
  const { values, refused } = sift(answer, survey);
  const unused = refused.length > 0 ? [`The model's values for ${codeList(refused)} could not be used.`] : [];
  return {
    ...answers,
    values: { ...answers.values, ...values },
    open: answer.ask.filter(({ question }) => questionNumbered(question, survey)),
    notes: [
      ...answer.notes,
      ...strays(answer, survey).map(({ question, why }) =>
        `The model asked about \`${question}\`, which is no question. ${why}`.trim(),
      ),
      ...unused,
      ...warnings,
    ],
    cost: addCosts(answers.cost, spent.cost),
  };
}

function strays(reading: Reading, survey: Survey): Reading['ask'] {
  return reading.ask.filter(({ question }) => !questionNumbered(question, survey));
}

function sift(reading: Reading, survey: Survey): { values: Values; refused: string[] } {
  const known = new Set([...survey.blanks, ...blanksNeeded(survey, {})]);
  const values: Values = {};
  const refused: string[] = [];
  for (const { blank: typed, source, value: text } of reading.values) {
    const blank = typed.replace(/[{}]/g, '');
    const value = isChoice(blank, survey) && source !== 'per-run' ? yesOrNo(text) : text.trim();
    const isSound = source === 'per-run' ? !namesPlaceholders(survey.questionnaire) : value;
    // An empty value, or the answer to a question that removes nothing, is no loss.
    const isNeedless = text.trim() === '' || questionNumbered(blank, survey)?.removals.length === 0;
    if (known.has(blank) && isSound) values[blank] = { value: value ?? '', source };
    else if (!isNeedless) refused.push(blank);
  }
  return { values, refused };
}

function faultsOf(reading: Reading, survey: Survey, earlier: Values): string[] {
  const { values: given, refused } = sift(reading, survey);
  const values = withDefaults(survey, { ...earlier, ...given });
  const missing = reading.ask.length > 0 ? [] : blanksMissing(survey, values);
  return [
    refused.length > 0 && `These are not blanks, or not "yes" or "no" where they must be: ${refused.join(', ')}.`,
    missing.length > 0 && `These have no value, and you ask nothing: ${missing.join(', ')}.`,
    ...strays(reading, survey).map(({ question }) => `${question} is not the id of a question.`),
    ...unfitValues(survey, values).map(({ blank, message }) => `${blank}: ${message}`),
  ].filter((fault) => fault !== false);
}
