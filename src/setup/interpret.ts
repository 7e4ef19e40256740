import { codeList, Problem } from '../problem.js';
import { ask } from '../stage/ask.js';
import type { Workshop } from '../stage/work.js';
import { CONTRACT } from '../workspace/discovery.js';
import { decodeText } from '../workspace/files.js';
import { namesPlaceholders } from '../workspace/questionnaire.js';
import { readSettings } from '../workspace/settings.js';
import { withDefaults } from './without-model.js';
import { blanksNeeded, isChoice, unfitValues, yesOrNo } from './plan.js';
import { INSTRUCTIONS, materialFor, replySchema, type Reading } from './prompt.js';
import type { Answers, Values } from './saved.js';
import type { Survey } from './survey.js';

export type ModelAccess = Pick<Workshop, 'defaults' | 'chooseModel' | 'progress' | 'dryRun'>;

/** Has the model turn people's words into values, and work out what is derived. */
export async function interpret(survey: Survey, answers: Answers, access: ModelAccess): Promise<Answers> {
  let objected = false;
  const routing = survey.current.get(CONTRACT);
  const { answer, spent, warnings } = await ask(
    {
      instructions: INSTRUCTIONS,
      material: materialFor(survey, answers),
      schema: replySchema,
      settings: readSettings((routing && decodeText(routing)) ?? '', CONTRACT),
      // Once. After that the sound part is kept, and people are asked for the rest.
      objection(reading) {
        const faults = objected ? [] : faultsOf(reading, survey, answers.values);
        objected = true;
        return faults.length > 0 ? `${faults.join('\n')}\nGive your whole answer again.` : undefined;
      },
    },
    access,
  );
  if (answer instanceof Problem) throw answer;
  const { values, refused } = sift(answer, survey);
  const unused = refused.length > 0 ? [`The model's values for ${codeList(refused)} could not be used.`] : [];
  return {
    ...answers,
    values: { ...answers.values, ...values },
    open: answer.ask.filter(({ question }) => survey.questionnaire.questions.some(({ id }) => id === question)),
    notes: [...answer.notes, ...unused, ...warnings],
    cost: answers.cost === null || spent.cost === null ? null : Number((answers.cost + spent.cost).toFixed(6)),
  };
}

function sift(reading: Reading, survey: Survey): { values: Values; refused: string[] } {
  const known = new Set([...survey.blanks, ...blanksNeeded(survey, {})]);
  const values: Values = {};
  const refused: string[] = [];
  for (const { blank: typed, source, value: text } of reading.values) {
    const blank = typed.replace(/[{}]/g, '');
    const value = isChoice(blank, survey) && source !== 'per-run' ? yesOrNo(text) : text.trim();
    const isSound = source === 'per-run' ? !namesPlaceholders(survey.questionnaire) : value;
    if (known.has(blank) && isSound) values[blank] = { value: value ?? '', source };
    else if (
      text.trim() !== '' &&
      !survey.questionnaire.questions.some(({ id, removals }) => id === blank && removals.length === 0)
    )
      refused.push(blank);
  }
  return { values, refused };
}

function faultsOf(reading: Reading, survey: Survey, earlier: Values): string[] {
  const { values: given, refused } = sift(reading, survey);
  const values = withDefaults(survey, { ...earlier, ...given });
  const missing = reading.ask.length > 0 ? [] : blanksNeeded(survey, values).filter((blank) => !(blank in values));
  return [
    refused.length > 0 && `These are not blanks, or not "yes" or "no" where they must be: ${refused.join(', ')}.`,
    missing.length > 0 && `These have no value, and you ask nothing: ${missing.join(', ')}.`,
    ...unfitValues(survey, values).map(({ blank, message }) => `${blank}: ${message}`),
  ].filter((fault) => fault !== false);
}
