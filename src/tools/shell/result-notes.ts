import type { ProcessResult } from '../sandbox/process.js';
import type { Collected } from './collect.js';

const MOST_NAMES = 20;

/** The sentences that follow a shell command's output: how it failed, and what became of the files that it changed. */
export function notesOn({ failure, saved, deleted, lost }: Collected & Pick<ProcessResult, 'failure'>): string[] {
  return [
    ...(failure ? [`The command ${failure}.`] : []),
    ...(saved.length > 0 ? [`Saved: ${namesOf(saved)}.`] : []),
    ...(deleted.length > 0 ? [`Deleted: ${namesOf(deleted)}.`] : []),
    ...[...new Set(lost.map(({ why }) => why))].map(
      (why) => `Not saved, as ${why}: ${namesOf(lost.filter((one) => one.why === why).map(({ name }) => name))}.`,
    ),
  ];
}

function namesOf(names: string[]): string {
  return (
    names.slice(0, MOST_NAMES).join(', ') + (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '')
  );
}
