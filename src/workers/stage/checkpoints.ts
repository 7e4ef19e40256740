// Each pause has a file in the run's folder: what the stage presents, its recommendation, and later people's answer.
import { readText, type Files } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import type { Feedback } from '../../run/feedback.js';
import type { StageRecord } from '../../run/record.js';
import { outputFolder, type Stage } from '../../workspace/discovery/discovery.js';
import { checkpointName } from '../../workspace/run-folders.js';
import type { Paused, StageInput } from './stage-input.js';

/** The path of a pause's file, without the run's folder. Pauses count from 1. */
export function pausePath(stage: Stage, number: number): string {
  return joinPath(outputFolder(stage), checkpointName(number));
}

export function pauseText({ presents, recommendation }: Pick<Paused, 'presents' | 'recommendation'>): string {
  return `${presents.trim()}\n\n## Recommendation\n\n${recommendation.trim()}\n`;
}

/** The pauses so far. If the stage is waiting at the last pause, `answers` are added to that pause's text. */
export function readPauses(
  files: Files,
  stage: Stage,
  record: StageRecord,
  answers: Feedback[],
): Promise<StageInput['pauses']> {
  return Promise.all(
    record.pauses.map(async (_, index) => {
      const path = pausePath(stage, index + 1);
      const waiting = index === record.pauses.length - 1 ? record.waiting : undefined;
      const presented = waiting ? pauseText(waiting) : '';
      const text = (await readText(files, path)) ?? presented;
      return {
        path,
        text: waiting ? `${text.trimEnd()}\n\n## Answer\n\n${answerText(answers, text !== presented)}\n` : text,
      };
    }),
  );
}

function answerText(answers: Feedback[], edited: boolean): string {
  const said = answers
    .filter(({ answered }) => !answered)
    .map(({ text, place }) => (place ? `${place.lines.replace(/^/gm, '> ')}\n\n${text}` : text));
  if (edited)
    return ['The reviewer has edited the text above. Their edits win over the recommendation.', ...said].join('\n\n');
  return said.join('\n\n') || 'Go on with the recommendation.';
}
