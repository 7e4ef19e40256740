// Which of the things that people have said go to the model.

import { distance } from 'fastest-levenshtein';
import { ALLOW } from '../../run/command.js';
import type { Feedback } from '../../run/feedback.js';
import { currentOf } from '../../run/position.js';
import { wasAnswered, type RunState } from '../../run/run-state.js';

/** `verdict NAME` comes as the words of a revision, but is never meant for the model, even where it was refused. */
export const VERDICT = /^verdict \S+$/i;

/** The id of a command's words, where the command has none. */
export const UNNAMED_FEEDBACK = 'words';

/** Whether an answer to a request for access reads as consent. */
export function nearlyAllows(words: string): boolean {
  if (/^\W*(?:yes|ok|okay|sure|grant(?:ed)?|approved?|go ahead)\b|\ballow/i.test(words)) return true;
  return /^\S+$/.test(words) && distance(words.toLowerCase(), 'allow') <= 2;
}

/** The feedback that no record notes as acted on. */
export function unanswered(state: RunState): Feedback[] {
  const waiting = currentOf(state)?.proposed?.waiting;
  // An `allow` that was refused must not come back later as words for the model.
  const isCommand = (text: string): boolean =>
    VERDICT.test(text) || (waiting ? waiting.access !== undefined && nearlyAllows(text) : ALLOW.test(text));
  return state.feedback.filter(({ id, text, asks }) => !wasAnswered(state, id) && !(asks && isCommand(text)));
}

/** The command's own words, earlier requests for a revision and line comments. Where there are none, the reviewers' talk. */
export function feedbackFor(state: RunState, words: string, commandId?: string): Feedback[] {
  const said = unanswered(state).filter(({ id }) => id !== commandId);
  const pointed = [
    ...said.filter(({ asks }) => asks),
    ...(words ? [{ id: commandId ?? UNNAMED_FEEDBACK, text: words }] : []),
    ...said.filter(({ place }) => place),
  ];
  const fresh = pointed.length > 0 ? pointed : said;
  // A thread that was answered and is still unresolved goes along, so that the revision does not undo that answer.
  const open = state.feedback.filter(({ id, place }) => place && wasAnswered(state, id));
  return fresh.length > 0 ? [...fresh, ...open.map((thread) => ({ ...thread, answered: true }))] : [];
}
