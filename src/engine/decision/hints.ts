// The reply to words that would pay for a revision and ask for no change.

import { advice, type Advice } from '../../advice.js';
import { commandMeantBy, NO_CHANGE, pointsBack } from '../../run/agreement.js';
import type { Command } from '../../run/command.js';
import { currentOf, unacceptedWork } from '../../run/position.js';
import type { RunState } from '../../run/run-state.js';
import { unanswered } from './choose-feedback.js';

/** Undefined where the command is to be carried out. A guess is never acted on. */
export function hintFor(state: RunState, command: Command): Advice | undefined {
  if (command.kind !== 'revise' || command.allows) return undefined;
  const meant = commandMeantBy(command.words);
  if (!meant || (pointsBack(command.words) && unanswered(state).some(({ text }) => !pointsBack(text))))
    return undefined;
  const current = currentOf(state);
  if (!current) return 'This run is finished, so nothing was done.';
  const record = unacceptedWork(state, current);
  // "Yes" answers a checkpoint, and "approved" may be one of the stage's verdicts.
  const isVerdict = Object.keys(record?.routes ?? {}).some(
    (name) => name.toLowerCase() === command.words.toLowerCase(),
  );
  if (record?.status === 'paused' || isVerdict) return undefined;
  const onward = record?.status === 'failed' ? 'retry' : 'next';
  const suggested = meant === 'skip' || meant === 'redo' || meant === 'retry' ? meant : onward;
  return advice`${NO_CHANGE} Did you mean ${{ command: suggested, bare: true }}? To have \`${current.stage.id}\` changed, ${{ command: 'revise' }}.`;
}
