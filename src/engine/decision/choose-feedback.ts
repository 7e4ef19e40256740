import type { RunEvent } from '../../run/command.js';
import { wasAnswered, type RunState } from '../../run/run-state.js';
import type { Feedback } from '../../workers/stage/stage-input.js';
import type { Remark } from '../host.js';

/** It comes as the words of a revision, but is never meant for the model, even where it was refused. */
export const VERDICT = /^verdict \S+$/i;

export function unanswered(state: RunState): Remark[] {
  return state.feedback.filter(({ id, text, asks }) => !wasAnswered(state, id) && !(asks && VERDICT.test(text)));
}

/** What the model is to hear: requests and line comments, or where there are none, the reviewers' talk. */
export function feedbackOf(state: RunState, words: string, event: Pick<RunEvent, 'id'>): Feedback[] {
  const said = unanswered(state).filter(({ id }) => id !== event.id);
  const pointed = [
    ...said.filter(({ asks }) => asks),
    ...(words ? [{ id: event.id ?? 'words', text: words }] : []),
    ...said.filter(({ place }) => place),
  ];
  const fresh = pointed.length > 0 ? pointed : said;
  // A thread that was answered and is still unresolved goes along, so that the revision does not undo that answer.
  const open = state.feedback.filter(({ id, place }) => place && wasAnswered(state, id));
  return fresh.length > 0 ? [...fresh, ...open.map((thread) => ({ ...thread, answered: true }))] : [];
}
