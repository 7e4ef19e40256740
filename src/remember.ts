/** Asks once for each key. A failure is forgotten, so that the next caller asks again. */
export function remembered<Key, Value>(
  known: Map<Key, Promise<Value>>,
  key: Key,
  ask: () => Promise<Value>,
): Promise<Value> {
  const value = known.get(key) ?? ask();
  known.set(key, value);
  value.catch(() => known.get(key) === value && known.delete(key));
  return value;
}

/** The same function, which asks only once for each key. */
export function remembering<Key, Value>(ask: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const known = new Map<Key, Promise<Value>>();
  return (key) => remembered(known, key, () => ask(key));
}
