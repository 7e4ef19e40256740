import type { Host } from '../pipeline/host.js';
import type { Client } from './client.js';
import { commitAt, commitFiles } from './git.js';
import type { Held } from './lock.js';

/** The commit is on no branch. The lock names it, so whoever takes over from a dead job can put it there. */
export function keepIn(lock: Held, client: Client): Host['keep'] {
  return async ({ name, head }, { changes, message, executable }) => {
    const { sha } = await commitFiles(client, [await commitAt(client, head)], changes, message, executable);
    lock.bequeath({ ref: `heads/${name}`, sha });
  };
}
