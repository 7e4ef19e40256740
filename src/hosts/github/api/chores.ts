// Requests that a job does not wait for, such as updating the status comment.
import type { Client } from './octokit.js';

const chores = new WeakMap<Client, Promise<unknown>>();

/**
 * Lets a chore, which must never reject, go on beside the job's work. The run's lock is kept until all chores are done.
 */
export function meanwhile(client: Client, chore: Promise<unknown>): void {
  chores.set(client, Promise.all([chores.get(client), chore]));
}

export async function choresDone(client: Client): Promise<void> {
  await chores.get(client);
}
