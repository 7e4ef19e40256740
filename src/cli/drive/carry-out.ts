import type { HeldRun } from '../../hosts/terminal/open-run.js';
import { updateTicket } from '../../hosts/terminal/ticket.js';
import { commitEdits } from '../../hosts/terminal/worktree/commit-edits.js';
import { fateOf } from '../../hosts/terminal/worktree/fate.js';
import { removeRun } from '../../hosts/terminal/worktree/removal.js';
import { Problem } from '../../problem.js';
import type { Command } from '../../run/command.js';
import { codeList, figure } from '../../wording.js';
import { handleOf } from '../arguments/run-names.js';
import { flagsOf, type RunOptions } from '../arguments/run-options.js';
import { typedPath } from '../arguments/typed-paths.js';
import { explained, UsageProblem, type Report } from '../command-line.js';
import { warningLine } from '../print.js';
import { ticker } from '../render/progress.js';
import { reportOf } from '../render/run-report.js';
import { inTerminalWords } from '../render/terminal-words.js';
import { drive } from './drive.js';

const MOST_NAMED = 5;

/** What `run`, `next` and `revise` share: carry out one command, and say where that leaves the run. */
export async function carryOut(
  { run, release, isNew }: HeldRun,
  command: Command,
  options: RunOptions,
  signal: AbortSignal,
): Promise<Report> {
  const lines = ticker();
  signal.addEventListener('abort', lines.rest);
  const handle = await handleOf(run);
  /** Removes a worktree and branch that this command made and did not use, as when the run could not begin. */
  async function removeIfEmpty(): Promise<boolean> {
    if (!isNew || (await fateOf(run)) !== 'empty') return false;
    // Removal fails, and the run stays, if somebody has already put a file in the worktree.
    return removeRun(run).then(
      () => true,
      () => false,
    );
  }
  try {
    signal.throwIfAborted();
    updateTicket(run, { flags: { ...run.ticket.flags, ...flagsOf(options) } });
    const wasOpen = run.ticket.open;
    const driven = await drive(run, command, options, lines, signal).finally(() => run.lookout?.close());
    // The engine has nothing to do in a run that was finished already, but people may have edited its results.
    if (!wasOpen && driven.phase === 'finished') await commitEdits(run);
    const removed = driven.phase === 'finished' && (await removeIfEmpty());
    return await reportOf(removed ? { ...run, worktree: run.checkout } : run, driven, handle);
  } catch (error) {
    throw terminalProblem(error, handle, !(await removeIfEmpty()));
  } finally {
    if (run.withheld) lines.say(warningLine(withheldWarning([...run.withheld]), process.stderr));
    lines.rest();
    release();
  }
}

function withheldWarning(places: string[]): string {
  const named = codeList(places.slice(0, MOST_NAMED).map((place) => typedPath(place)));
  const more = places.length > MOST_NAMED ? ` and ${figure(places.length - MOST_NAMED)} more` : '';
  return `Not committed, as files like \`.env\` hold secrets: ${named}${more}. If the run's branch should have such a file, commit it there yourself.`;
}

/** The error with its cure in a terminal's words. `resumable` says that the run still exists. */
function terminalProblem(error: unknown, handle: string, resumable: boolean): Problem {
  if (error instanceof UsageProblem) return error;
  const { message, cure, links, retry, brief } = explained(error);
  const sentences = [
    inTerminalWords(cure, handle),
    brief && resumable && "The brief is `_brief.md` among the first stage's files, and you can edit it there.",
    retry && resumable && `The same command goes on from where this one stopped.`,
  ];
  return new Problem(message, sentences.filter(Boolean).join(' '), { links });
}
