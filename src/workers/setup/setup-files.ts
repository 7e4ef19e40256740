import { decodeText } from '../../files/encoding.js';
import { readText, type Files } from '../../files/files.js';
import { isWithin, joinPath } from '../../files/paths.js';
import { merge } from '../../files/text-merge.js';
import { Problem, refusal } from '../../problem.js';
import { routingOf, type Workspace } from '../../workspace/discovery/discovery.js';
import { conditionalsOf, marksOf } from '../../workspace/questionnaire/placeholders.js';
import { QUESTIONNAIRE, readQuestionnaire, type Questionnaire } from '../../workspace/questionnaire/questionnaire.js';
import type { Settings } from '../../workspace/settings.js';
import { blanksIn } from './blanks.js';
import { candidates, isListed, isRunOutput, pathsUnder } from './candidates.js';
import { isMarkdown } from './escape.js';
import { checkSettings, render } from './fill-template.js';
import { readApplied, type Applied } from './saved-answers.js';

/** A workspace as setup sees it. Paths start at the workspace. */
export interface SetupFiles {
  workspace: Workspace;
  questionnaire: Questionnaire;
  /** The model and its limits, as on the base branch. */
  settings: Settings;
  applied: Applied | undefined;
  /** Every file of the workspace. */
  paths: string[];
  /** The files that setup may change or remove, as they stand. */
  current: Map<string, Uint8Array>;
  /** The text of the files that setup may fill, as it was before any setup. */
  templates: Map<string, string>;
  /**
   * The placeholders that the questionnaire fills, and its conditional sections as `?NAME`. Other placeholders belong
   * to runs.
   */
  blanks: Set<string>;
  /** How many Markdown files were not looked into, because there were too many. */
  passedOver: number;
}

// On GitHub each file that is read is a request.
const MOST_TO_FILL = 300;

export async function readSetupFiles(files: Files, workspace: Workspace, base: Files): Promise<SetupFiles> {
  const questionnaire = await readQuestionnaire(files, workspace.path);
  if (!questionnaire?.questions.length) {
    const path = joinPath(workspace.path, QUESTIONNAIRE);
    throw refusal(
      `\`${workspace.name}\` needs no setup: ${questionnaire ? `\`${path}\` has no numbered questions` : `it has no \`${path}\``}.`,
      'Start a run in it as it is.',
    );
  }
  const routing = await routingOf(base, workspace);
  const [applied, paths, configured = ''] = await Promise.all([
    readApplied(files, workspace.path),
    pathsUnder(files, workspace.path),
    readText(base, routing),
  ]);
  const { listed, others } = candidates(paths, questionnaire);
  const originals = Object.entries(applied?.originals ?? {});
  const removable = questionnaire.questions
    .flatMap(({ removals }) => removals.flatMap((removal) => removal.paths))
    .map((named) => pathInWorkspace(named, workspace, paths));
  const fillable = [...listed, ...others.slice(0, MOST_TO_FILL)];
  const wanted = new Set([
    ...fillable,
    ...originals.map(([path]) => path),
    ...paths.filter((path) => !isRunOutput(path) && removable.some((gone) => isWithin(gone, path))),
  ]);
  const read = await Promise.all(
    [...wanted].map(async (path) => [path, await files.read(joinPath(workspace.path, path))] as const),
  );
  const current = new Map(read.flatMap(([path, bytes]) => (bytes ? [[path, bytes] as const] : [])));

  if (applied) adoptNewBlanks(applied, current, questionnaire, workspace);
  const templates = new Map<string, string>();
  for (const path of wanted) {
    const original = applied?.originals[path];
    const bytes = original === undefined ? current.get(path) : bytesOf(original);
    const text = bytes && (isMarkdown(path) || isListed(path, questionnaire)) ? decodeText(bytes) : undefined;
    if (text !== undefined) templates.set(path, text);
  }
  const blanks = new Set([...templates].flatMap(([path, text]) => blanksIn(path, text, questionnaire)));
  for (const [path, text] of templates) checkSections(joinPath(workspace.path, path), text, blanks);
  return {
    workspace,
    questionnaire,
    settings: checkSettings(routing, configured, workspace),
    applied,
    paths,
    current,
    templates,
    blanks,
    passedOver: Math.max(0, others.length - MOST_TO_FILL),
  };
}

/** A placeholder that people have added to a filled file becomes part of its original, with their other edits. */
function adoptNewBlanks(
  { originals, plan }: Applied,
  current: SetupFiles['current'],
  questionnaire: Questionnaire,
  workspace: Workspace,
): void {
  for (const [path, original] of Object.entries(originals)) {
    const [template, now] = [bytesOf(original), current.get(path)].map((bytes) => bytes && decodeText(bytes));
    if (template === undefined || now === undefined || blanksIn(path, now, questionnaire).length === 0) continue;
    const before = render(path, template, plan, workspace);
    if (now !== before) originals[path] = merge(template, before, now).text;
  }
}

export function bytesOf(original: Applied['originals'][string]): Uint8Array {
  return typeof original === 'string' ? Buffer.from(original) : Buffer.from(original.base64, 'base64');
}

/**
 * A path that the questionnaire names, as a path from the workspace. The questionnaire may also spell it from the
 * repository's root or from `stages/`.
 */
export function pathInWorkspace(named: string, workspace: Workspace, paths: string[]): string {
  const plain = joinPath(named.replace(/\/\*+$/, ''));
  const fromRoot = plain.startsWith(`${workspace.path}/`) ? [plain.slice(workspace.path.length + 1)] : [];
  const readings = [plain, joinPath('stages', plain), ...fromRoot];
  return readings.find((reading) => paths.some((path) => isWithin(reading, path))) ?? plain;
}

function checkSections(path: string, text: string, blanks: Set<string>): void {
  for (const { name, open, close } of conditionalsOf(marksOf(text))) {
    if ((open && close) || !blanks.has(`?${name}`)) continue;
    const [there, missing] = open ? ['?', '/'] : ['/', '?'];
    throw new Problem(
      `\`{{${there}${name}}}\` on line ${(open ?? close)?.line ?? 1} of \`${path}\` has no \`{{${missing}${name}}}\`.`,
      `Add it on a line of its own ${open ? 'after' : 'before'} the section.`,
    );
  }
}
