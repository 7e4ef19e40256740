import { remembered } from '../../../remember.js';
import type { Client } from './octokit.js';

/** A cache for one kind of answer that holds for a whole job. Each key is asked for once in each repository. */
export function memory<Value>(): (client: Client, key: string, ask: () => Promise<Value>) => Promise<Value> {
  const all = new WeakMap<Client, Map<string, Promise<Value>>>();
  return (client, key, ask) => {
    const known = all.get(client) ?? new Map<string, Promise<Value>>();
    all.set(client, known);
    return remembered(known, key, ask);
  };
}
