import { drive } from '../../local/drive.js';
import { fateOf } from '../../local/fate.js';
import { removeRun } from '../../local/removal.js';
import type { Held } from '../../local/runs.js';
import { updateTicket } from '../../local/ticket.js';
import type { Order } from '../../pipeline/request.js';
import type { Report } from '../frame.js';
import { handleOf } from '../run-names.js';
import { driverFor } from './driver.js';
import { flagsOf, type RunOptions } from './options.js';
import { ticker } from './progress.js';
import { reportOf } from './report.js';
import { terminalProblem } from './words.js';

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
