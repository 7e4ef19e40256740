// A job that is cancelled gets SIGINT, SIGTERM 7.5 seconds later, and is then killed.
import { setTimeout as sleep } from 'node:timers/promises';
import { Problem } from '../../problem.js';

/** For saving work. The rest of the time is for saying what happened. */
const GRACE_MS = 4_000;

const [stop, deadline] = [new AbortController(), new AbortController()];

/** Nothing new is begun after this. */
export const cancelled = stop.signal;
/** Nothing is waited for after this. */
export const overdue = deadline.signal;

/** The signals stop the work and not the process, so that the job can still save it, say so and free the run. */
export function heedCancellation(): void {
  const cancel = (): void => {
    const problem = new Problem('The job was cancelled.', 'Nothing needs mending.');
    stop.abort(problem);
    setTimeout(() => {
      deadline.abort(problem);
    }, GRACE_MS).unref();
  };
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, cancel);
}

/** Throws the signal's reason. */
export async function wait(milliseconds: number, signal = overdue): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => undefined);
  signal.throwIfAborted();
}
