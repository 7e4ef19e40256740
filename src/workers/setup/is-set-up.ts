// The check before a run's first stage, which loads none of the code that fills files.
import { readText, type Files } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import { readQuestionnaire } from '../../workspace/questionnaire/questionnaire.js';
import { blanksIn } from './blanks.js';
import { candidates, pathsUnder } from './candidates.js';
import { readApplied } from './saved-answers.js';

// On GitHub each file that is read is a request.
const MOST_TO_SAMPLE = 12;

/** True also where there is nothing to set up, or people filled the placeholders in by hand. */
export async function isSetUp(files: Files, { path }: Workspace): Promise<boolean> {
  const applied = await readApplied(files, path);
  if (applied) return !applied.dryRun;
  const questionnaire = await readQuestionnaire(files, path);
  if (!questionnaire?.questions.length) return true;
  const { listed, others } = candidates(await pathsUnder(files, path), questionnaire);
  const sample = (listed.length > 0 ? listed : others).slice(0, MOST_TO_SAMPLE);
  const texts = await Promise.all(sample.map((file) => readText(files, joinPath(path, file))));
  return sample.every((file, index) => blanksIn(file, texts[index] ?? '', questionnaire).length === 0);
}
