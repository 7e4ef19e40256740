// Sets a workspace up: turns people's answers to its questionnaire into changes to its files.
import { isDeepStrictEqual } from 'node:util';
import type { Content } from '../../files/content.js';
import type { Files } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import { addCosts } from '../../model/cost.js';
import { refusal } from '../../problem.js';
import { codeList } from '../../wording.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import { QUESTIONNAIRE } from '../../workspace/questionnaire/questionnaire.js';
import { apply } from './apply.js';
import { checkSettings } from './fill-template.js';
import { interpret, PaidFailure, type ModelAccess } from './interpret.js';
import { hasDefault, needsModel, settled } from './open-questions.js';
import { planOf, questionOf, removable, without } from './plan.js';
import { ANSWERS, APPLIED, NO_ANSWERS, readAnswers, savedText, type Answers, type Values } from './saved-answers.js';
import { readSetupFiles, type SetupFiles } from './setup-files.js';
import { exactValues, withDefaults, withStandIns } from './without-model.js';

export interface Setup {
  setupFiles: SetupFiles;
  answers: Answers;
}

export interface SetupResult extends Setup {
  /**
   * By path from the repository's root. Null deletes the file. While questions are open, only the answers are saved.
   */
  changes: Map<string, Content | null>;
}

/** A workspace and its answers so far. Throws a Problem for whatever would stop its setup later. */
export async function openSetup(files: Files, workspace: Workspace, base = files): Promise<Setup> {
  const [setupFiles, answers = NO_ANSWERS] = await Promise.all([
    readSetupFiles(files, workspace, base),
    readAnswers(files, workspace.path),
  ]);
  for (const [path, text] of setupFiles.templates)
    if (text.includes('{{')) checkSettings(joinPath(workspace.path, path), text, workspace);
  const removals = setupFiles.questionnaire.questions.flatMap((question) => question.removals);
  for (const path of removals.flatMap(({ paths }) => paths)) removable(path, setupFiles);
  if (setupFiles.blanks.size === 0 && !setupFiles.applied && removals.length === 0) {
    throw refusal(
      `\`${workspace.name}\` has no placeholder for setup to fill.`,
      `Start a run in it as it is. To change what \`${joinPath(workspace.path, QUESTIONNAIRE)}\` asks about, edit the files yourself.`,
    );
  }
  return { setupFiles, answers };
}

/** Acts on one reply. With no words, the defaults are taken and the saved answers are applied as they stand. */
export async function answerSetup(
  { setupFiles, answers: { unread, ...saved } }: Setup,
  reply: Answers['replies'][number],
  access: ModelAccess,
): Promise<SetupResult> {
  const real = without(saved.values, (blank) => saved.values[blank]?.source === 'dry-run');
  const [typed, whole] = [joined('', reply.text), joined(unread, reply.text)];
  // Lines of `NAME: value` need no model, so they let people get past an earlier reply that no model was there to read.
  const passesOver = typed !== '' && !exactValues(whole, setupFiles, real) && exactValues(typed, setupFiles, real);
  const text = passesOver ? typed : whole;
  const exact = exactValues(text, setupFiles, real);
  const outdated = outdatedBy(exact ?? {}, real, setupFiles);
  let answers: Answers = {
    ...saved,
    request: undefined,
    values: { ...without(real, (blank) => outdated.includes(blank)), ...exact },
    replies: [...saved.replies, { id: reply.id, text }],
    notes: staleNotes(exact ?? {}, real),
  };

  if (access.dryRun) {
    const notes = exact ? [] : ['A dry run has no model, so the reply was not read.'];
    const values = withStandIns(setupFiles, withDefaults(setupFiles, answers.values));
    answers = { ...answers, values, open: [], notes };
  } else if (!exact || needsModel(setupFiles, answers)) {
    answers = await interpret(setupFiles, answers, access);
  } else {
    const waits = ({ question }: Answers['open'][number]): boolean => !hasDefault(setupFiles, question);
    answers = { ...answers, open: saved.open.filter(waits).map(({ question }) => ({ question, why: '' })) };
  }
  if (passesOver) answers.notes.push(`An earlier reply could not be read then, and is not used: ${unread ?? ''}`);
  return applyAnswers({ setupFiles, answers });
}

/** Fills the files from these answers, unless they leave a question open. Calls no model. */
export function applyAnswers({ setupFiles, answers: given }: Setup): SetupResult {
  const answers = settled(setupFiles, given);
  const changes = new Map<string, Content | null>();
  if (answers.open.length === 0) {
    const plan = planOf(setupFiles, answers.values);
    const { changes: made, originals, notes } = apply(setupFiles, plan);
    const dryRun = Object.values(answers.values).some(({ source }) => source === 'dry-run');
    for (const [path, content] of made) changes.set(path, content);
    const applied = { dryRun, plan, originals };
    if (!isDeepStrictEqual(applied, setupFiles.applied)) changes.set(APPLIED, savedText(applied));
    answers.notes = [...new Set([...answers.notes, ...notes])];
  }
  changes.set(ANSWERS, savedText(answers));
  return {
    setupFiles,
    answers,
    changes: new Map([...changes].map(([path, content]) => [joinPath(setupFiles.workspace.path, path), content])),
  };
}

/** False if somebody has edited the saved answers since the files were filled. */
export function isApplied({ setupFiles, answers }: Setup): boolean {
  return isDeepStrictEqual(planOf(setupFiles, answers.values), setupFiles.applied?.plan);
}

/** The answers to save when a reply could not be acted on, so that nobody has to write the reply again. */
export function withUnread(answers: Answers, text: string, failure: unknown): Answers {
  const cost = failure instanceof PaidFailure ? addCosts(answers.cost, failure.cost) : answers.cost;
  return { ...answers, cost, unread: joined(answers.unread, text) || undefined };
}

/** The unread replies and a new one as one text. A reply that comes twice is kept once. */
function joined(unread = '', typed: string): string {
  const text = typed.replace(/\r\n?/g, '\n').trim();
  return `\n\n${unread}`.endsWith(`\n\n${text}`) ? unread : `${unread}\n\n${text}`.trim();
}

/** The blanks that were derived from a value that now changes, and so have to be worked out again. */
function outdatedBy(exact: Values, earlier: Values, setupFiles: SetupFiles): string[] {
  const changed = Object.keys(exact).filter((blank) => earlier[blank] && earlier[blank].value !== exact[blank]?.value);
  const derived = (blank: string): string[] => {
    const question = questionOf(blank, setupFiles);
    return question?.placeholders.includes(blank) ? question.derived : [];
  };
  return changed.flatMap(derived).filter((blank) => earlier[blank]?.source === 'derived');
}

function staleNotes(exact: Values, earlier: Values): string[] {
  return Object.entries(exact).flatMap(([blank, { value }]) => {
    const old = earlier[blank]?.value ?? '';
    const holders = Object.keys(earlier).filter(
      (other) => !Object.hasOwn(exact, other) && earlier[other]?.value.includes(old),
    );
    const isStale = old.length > 3 && old !== value && holders.length > 0;
    return isStale ? `The earlier value of \`${blank}\` still stands within ${codeList(holders)}.` : [];
  });
}
