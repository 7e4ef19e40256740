import { drive } from '../../hosts/terminal/drive.js';
import type { Held } from '../../hosts/terminal/open-run.js';
import { updateTicket } from '../../hosts/terminal/ticket.js';
import { fateOf } from '../../hosts/terminal/worktree/fate.js';
import { removeRun } from '../../hosts/terminal/worktree/removal.js';
import type { Order } from '../../run/command.js';
import { handleOf } from '../arguments/run-names.js';
import { flagsOf, type RunOptions } from '../arguments/run-options.js';
import type { Report } from '../command-line.js';
import { ticker } from '../render/progress.js';
import { reportOf } from '../render/run-report.js';
import { terminalProblem } from '../render/terminal-words.js';
import { driverFor } from './driver.js';

/** What `run`, `next` and `revise` share: carry out one order, and say where that leaves the run. */
export async function work(
  { run, release, isNew }: Held,
  order: Order,
  options: RunOptions,
  signal: AbortSignal,
): Promise<Report> {
  const lines = ticker();
  signal.addEventListener('abort', lines.rest);
  const handle = await handleOf(run);
  /** A run that could not begin, or a merged one that needed nothing, leaves nothing behind. */
  async function removeIfEmpty(): Promise<boolean> {
    if (!isNew || (await fateOf(run)) !== 'empty') return false;
    // It stays if somebody has already put something there.
    return removeRun(run).then(
      () => true,
      () => false,
    );
  }
  try {
    signal.throwIfAborted();
    updateTicket(run, { flags: { ...run.ticket.flags, ...flagsOf(options) } });
    const driven = await drive(run, order, driverFor(run, handle, options, lines, signal));
    const removed = driven.phase === 'finished' && (await removeIfEmpty());
    return await reportOf(removed ? { ...run, worktree: run.checkout } : run, driven, handle);
  } catch (error) {
    throw terminalProblem(error, handle, !(await removeIfEmpty()));
  } finally {
    lines.rest();
    release();
  }
}
