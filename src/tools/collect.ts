import { exactText } from '../workspace/files.js';
import { producerOf } from '../workspace/run-files.js';
import type { Draft } from './draft.js';
import type { Scratch, Source } from './sandbox/scratch.js';

export interface Collected {
  saved: string[];
  deleted: string[];
  /** What the command changed that was not kept, and why. `output` says whether the stage owes it. */
  lost: { name: string; why: string; output: boolean }[];
}

// On GitHub each binary file is a request to save, of 1,000 an hour.
const MOST_KEPT = 300;

/** Takes into the draft what a command changed in the copy, as far as the policy admits it. `laid` is what it began with. */
export async function collect(
  scratch: Scratch,
  laid: Map<string, Source>,
  draft: Draft,
  declaredOnly: boolean,
): Promise<Collected & { opened: string[] }> {
  const isOpen = draft.limits.access === 'repository';
  const isIgnored = isOpen ? await (await import('./ignored.js')).ignoredAmong(laid) : () => false;
  const isByProduct = (path: string): boolean =>
    !producerOf(draft.limits.run, path) && !draft.limits.isOutput(path) && isIgnored(path);
  const { written, repeated, modes, removed, opened, refused } = scratch.changes((path, isNew) =>
    isNew && isByProduct(path) ? 'git ignores it' : draft.whyNot(path, declaredOnly),
  );
  // An output may come out just as an earlier attempt or run left it, and has been made all the same.
  for (const [path, bytes] of repeated)
    if (!draft.files.has(path) && !draft.whyNot(path, true)) written.set(path, bytes);
  const deleted: string[] = [];
  for (const path of removed.filter((one) => laid.has(one))) {
    const why = draft.whyNot(path, declaredOnly) ?? (await draft.obstacleToRemoving(path));
    if (why) refused.set(path, why);
    else if (await draft.remove(path)) deleted.push(path);
  }
  // The outputs come first, so that no other files crowd them out.
  const inOrder = [...written].sort(([a], [b]) => Number(draft.limits.isOutput(b)) - Number(draft.limits.isOutput(a)));
  for (const [path, bytes] of inOrder) {
    const isFull = !draft.files.has(path) && draft.files.size >= MOST_KEPT;
    const why = isFull ? `a stage can save ${MOST_KEPT} files` : await draft.obstacleTo(path);
    if (why) refused.set(path, why);
    else draft.put(path, exactText(bytes) ?? bytes);
    if (!why && isOpen && modes.has(path)) draft.modes.set(path, modes.get(path) === true);
  }
  const saved = [...written.keys()].filter((path) => !refused.has(path));
  const isOwed = (path: string): boolean => !draft.whyNot(path, true) && !removed.includes(path);
  return {
    opened,
    saved,
    deleted,
    lost: [...refused].map(([path, why]) => ({ name: draft.shown(path), why, output: isOwed(path) })),
  };
}
