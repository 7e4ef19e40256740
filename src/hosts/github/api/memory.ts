import type { Client } from './octokit.js';

/** A failure is forgotten, so that one in a read ahead does not stand for the real read. */
export function remembered<Value>(
  known: Map<string, Promise<Value>>,
  key: string,
  ask: () => Promise<Value>,
): Promise<Value> {
  const value = known.get(key) ?? ask();
  known.set(key, value);
  value.catch(() => known.get(key) === value && known.delete(key));
  return value;
}

/** For one kind of answer that holds for a whole job. Each is asked for once in each repository. */
export function memory<Value>(): (client: Client, key: string, ask: () => Promise<Value>) => Promise<Value> {
  const all = new WeakMap<Client, Map<string, Promise<Value>>>();
  return (client, key, ask) => {
    const known = all.get(client) ?? new Map<string, Promise<Value>>();
    all.set(client, known);
    return remembered(known, key, ask);
  };
}
