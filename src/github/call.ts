import * as core from '@actions/core';
import { Problem } from '../problem.js';
import type { Located } from './admit.js';
import { warn } from './faults.js';
import type { Commit } from './git.js';
import type { Job } from './job.js';
import { lockRun, type Patience } from './lock.js';
import type { Place } from './place.js';

/** An event that may be acted on, and the job that acts on it. */
export interface Call {
  event: Located;
  job: Job;
  place: Place;
  /** Of the base branch, when the job began. */
  tip: Commit;
}

/** Does the work under a lock. If that stays taken, a person is told so, and an echo of the holder's work is dropped. */
export async function locked<Result>(
  { event, job, tip }: Call,
  name: number | string,
  patience: Patience,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  const self = { job: job.id, attempt: job.attempt, subject: event.subject };
  const lock = await lockRun(job.client, name, tip, self, event.echo ? 'short' : patience);
  if ('release' in lock) {
    return work().finally(() => lock.release().catch(warn('release the lock, which soon ends by itself')));
  }
  if (event.echo) {
    core.info('Another job has taken this run on.');
    return undefined;
  }
  throw new Problem(
    'Another job is working on this run, so this one did nothing.',
    'Wait until it has finished, look at what it made, and ask again.',
    { links: lock.heldBy && [{ label: 'Open that job', url: job.links.job(lock.heldBy.job) }], retry: false },
  );
}
