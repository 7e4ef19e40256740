// What setup cannot put right by itself, as notes for the person who looks through its changes.
import { posix } from 'node:path';
import { isWithin } from '../../files/paths.js';
import { codeList } from '../../wording.js';
import { isContractIn } from '../../workspace/discovery/discovery.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { marksInProse } from '../../workspace/questionnaire/placeholders.js';
import { isForm } from './blanks.js';
import { isRunOutput, unreached } from './candidates.js';
import { isMarkdown } from './escape.js';
import type { FillPlan } from './saved-answers.js';
import type { SetupFiles } from './setup-files.js';

/** Notes on what is left in one filled file: placeholders, and mentions of what was removed. */
export function leftIn(
  path: string,
  text: string,
  plan: FillPlan,
  { templates, applied, workspace }: SetupFiles,
): string[] {
  const template = templates.get(path);
  if (template === undefined || !isMarkdown(path)) return [];
  const fresh = plan.removed.filter((gone) => !applied?.plan.removed.includes(gone));
  const lines = linesNaming(text, fresh);
  const wasReader =
    isContractIn(workspace, path) &&
    path.includes('/') &&
    fresh.some((gone) => template.includes(`${posix.basename(gone)}/${OUTPUT}`));
  const strays = isForm(path) ? [] : marksInProse(text).map(({ name }) => `{{${name}}}`);
  return [
    lines.length > 0 && `\`${path}\` still names what was removed, on line ${lines.join(', ')}.`,
    wasReader &&
      `\`${path}\` read the output of a stage that is removed. Check that its Inputs still give it something to work on.`,
    strays.length > 0 && `\`${path}\` keeps ${codeList([...new Set(strays)])}, which no question fills.`,
  ].filter((note) => note !== false);
}

/** Notes on what setup could not remove or reach. `originals` are the files that setup has changed or removed. */
export function leftUndone(
  { paths, questionnaire, passedOver }: SetupFiles,
  plan: FillPlan,
  originals: string[],
): string[] {
  const known = [...paths, ...originals];
  const beyond = unreached(known, questionnaire);
  return [
    ...plan.removed.map((gone) => {
      const inside = known.filter((path) => isWithin(gone, path));
      if (inside.length === 0) return `The questionnaire says to remove \`${gone}\`, which is not there.`;
      return inside.some(isRunOutput) && `What earlier runs wrote in \`${gone}\` is kept.`;
    }),
    beyond.length > 0 &&
      `The questionnaire lists files that are not there, or are hidden or outside the workspace, so setup did not fill them: ${codeList(beyond)}.`,
    passedOver > 0 &&
      `${passedOver} Markdown files were not looked into. List under a question's Files any that has a placeholder.`,
  ].filter((note) => note !== false);
}

/** The lines that still name something that was removed. */
function linesNaming(text: string, removed: string[]): number[] {
  const names = removed.map((path) => (/^\d/.test(posix.basename(path)) ? posix.basename(path) : path));
  return text.split('\n').flatMap((line, index) => (names.some((name) => line.includes(name)) ? index + 1 : []));
}
