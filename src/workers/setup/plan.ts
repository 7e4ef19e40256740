// From the values of blanks to a plan: what goes into each placeholder, which sections stay, and what is removed.
import { isWithin, leavesRepository } from '../../files/paths.js';
import { Problem } from '../../problem.js';
import { marksOf } from '../../workspace/questionnaire/placeholders.js';
import { questionFor, QUESTIONNAIRE, SETUP, type Question } from '../../workspace/questionnaire/questionnaire.js';
import { blankOf } from './blanks.js';
import { Unfit } from './escape.js';
import { render, withSections } from './fill-template.js';
import type { FillPlan, Values } from './saved-answers.js';
import { pathInWorkspace, type SetupFiles } from './setup-files.js';

export function yesOrNo(text = ''): 'yes' | 'no' | undefined {
  const [, word] = /^\W*(yes|no|y|n|true|false)\W*$/i.exec(text) ?? [];
  return word === undefined ? undefined : /^[yt]/i.test(word) ? 'yes' : 'no';
}

export function questionNumbered(id: string, { questionnaire }: SetupFiles): Question | undefined {
  return questionnaire.questions.find((question) => question.id === id);
}

/** Whether the blank takes yes or no: it is a question's id, or a conditional section. */
export function takesYesOrNo(blank: string, files: SetupFiles): boolean {
  return blank.startsWith('?') || questionNumbered(blank, files) !== undefined;
}

export function questionOf(blank: string, { questionnaire }: SetupFiles): Question | undefined {
  const asking = questionnaire.questions.find(
    ({ id, sections }) => id === blank || sections.some((name) => `?${name}` === blank),
  );
  return asking ?? questionFor(questionnaire, blank);
}

/** What these values do to the files. The questionnaire's rules alone say what an answer removes. */
export function planOf(files: SetupFiles, values: Values): FillPlan {
  const plan: FillPlan = { values: {}, sections: {}, removed: [] };
  for (const [blank, { value, source }] of Object.entries(values)) {
    if (!files.blanks.has(blank) || source === 'per-run') continue;
    if (blank.startsWith('?')) plan.sections[blank.slice(1)] = yesOrNo(value) === 'yes';
    else plan.values[blank] = value;
  }
  const rules = files.questionnaire.questions.flatMap(({ id, removals }) => {
    const answer = yesOrNo(values[id]?.value);
    return answer ? removals.map((removal) => ({ ...removal, holds: removal.when === answer })) : [];
  });
  const holding = rules.filter(({ holds }) => holds);
  for (const name of rules.flatMap(({ sections }) => sections)) {
    plan.sections[name] = !holding.some(({ sections }) => sections.includes(name));
  }
  plan.removed = [...new Set(holding.flatMap(({ paths }) => paths.map((path) => removable(path, files))))];
  return plan;
}

export function removes({ removed }: FillPlan, path: string): boolean {
  return removed.some((gone) => isWithin(gone, path));
}

export function templatesKept({ templates }: SetupFiles, plan: FillPlan): [path: string, text: string][] {
  return [...templates].filter(([path]) => !removes(plan, path));
}

/** Every blank that needs a value, given the choices made so far. */
export function blanksNeeded(files: SetupFiles, values: Values): string[] {
  const plan = planOf(files, values);
  const { sections } = plan;
  const deciding = files.questionnaire.questions.filter((question) => question.removals.length > 0);
  const ruled = deciding.flatMap(({ removals }) =>
    removals.flatMap((removal) => removal.sections.map((name) => `?${name}`)),
  );
  const marked = templatesKept(files, plan)
    .flatMap(([, text]) => marksOf(withSections(text, sections)).map(blankOf))
    .filter((blank) => files.blanks.has(blank));
  const decided = Object.keys(sections).map((name) => `?${name}`);
  const all = [...marked, ...decided].filter((blank) => !ruled.includes(blank));
  const lineOf = (blank: string): number => questionOf(blank, files)?.line ?? Number.MAX_SAFE_INTEGER;
  return [...new Set([...deciding.map(({ id }) => id), ...all])].sort((a, b) => lineOf(a) - lineOf(b));
}

export function blanksMissing(files: SetupFiles, values: Values): string[] {
  return blanksNeeded(files, values).filter((blank) => !(blank in values));
}

/**
 * The path from the workspace of something that the questionnaire says to remove. Throws unless setup may remove it.
 */
export function removable(named: string, { workspace, paths, applied }: SetupFiles): string {
  const path = pathInWorkspace(named, workspace, [...paths, ...Object.keys(applied?.originals ?? {})]);
  if (!['', 'stages', SETUP].includes(path) && !leavesRepository(path)) return path;
  throw new Problem(
    `\`${QUESTIONNAIRE}\` says to remove \`${named}\`, and setup removes only parts of its own workspace.`,
    'Name a stage or a file there, by its path from the workspace.',
  );
}

/** The values that would be more than text in some file, such as a path or code. */
export function unfitValues(files: SetupFiles, values: Values): Unfit[] {
  const plan = planOf(files, values);
  try {
    for (const [path, text] of templatesKept(files, plan)) render(path, text, plan, files.workspace);
    return [];
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    return [
      error,
      ...unfitValues(
        files,
        without(values, (blank) => blank === error.blank),
      ),
    ];
  }
}

export function without(values: Values, isUnwanted: (blank: string) => boolean): Values {
  return Object.fromEntries(Object.entries(values).filter(([blank]) => !isUnwanted(blank)));
}
