import type { Client } from './octokit.js';

const chores = new WeakMap<Client, Promise<unknown>>();

/** Lets what never fails go on beside the job's work. The run's lock is kept until it is done. */
export function meanwhile(client: Client, chore: Promise<unknown>): void {
  chores.set(client, Promise.all([chores.get(client), chore]));
}

export async function choresDone(client: Client): Promise<void> {
  await chores.get(client);
}
