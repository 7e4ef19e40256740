import * as core from '@actions/core';
import { refusal } from '../../problem.js';
import { warn } from './api/github-faults.js';
import { cancelled } from './cancellation.js';
import type { LocatedEvent } from './events/admit.js';
import type { Job } from './job.js';
import type { IssueScope } from './place.js';
import { lockRun, type HeldLock, type Patience } from './ref-lock.js';
import type { Commit } from './store/read-commits.js';

/** An event that may be acted on, and the job that acts on it. */
export interface Call {
  event: LocatedEvent;
  job: Job;
  place: IssueScope;
  /** Of the base branch, when the job began. */
  tip: Commit;
}

/** The key of the comment that answers it, which is the same for every delivery. */
export function answerKey({ event, job }: Call): string {
  return `answer ${event.id ?? job.id}`;
}

/** Does the work under a lock. If that stays taken, a person is told so, and an echo of the holder's work is dropped. */
export async function locked<Result>(
  { event, job, tip }: Pick<Call, 'job' | 'tip'> & { event: Pick<LocatedEvent, 'subject' | 'echo' | 'bot'> },
  name: number | string,
  patience: Patience,
  work: (lock: HeldLock) => Promise<Result>,
): Promise<Result | undefined> {
  const self = { job: job.id, attempt: job.attempt, subject: event.subject };
  let lock = await lockRun(job.client, name, tip, self, event.echo ? 'short' : patience);
  // A merge by another bot, such as a merge queue, is news to the holder.
  const echo = event.echo && 'account' in lock && (event.bot ?? lock.account) === lock.account;
  if (event.echo && !echo && 'heldBy' in lock) lock = await lockRun(job.client, name, tip, self, patience);
  if ('release' in lock) {
    try {
      cancelled.throwIfAborted();
      return await work(lock);
    } finally {
      await lock.release().catch(warn('release the lock, which soon ends by itself'));
    }
  }
  if (echo) {
    core.info('Another job has taken this run on.');
    return undefined;
  }
  throw refusal(
    'Another job is working on this run, so this one did nothing.',
    'Wait until it has finished, look at what it made, and ask again.',
    lock.heldBy && [{ label: 'Open that job', url: job.links.job(lock.heldBy.job) }],
  );
}
