import { exactText } from '../../files/content.js';
import { classAsSpelled } from '../../policy/changes.js';
import type { Draft } from '../files/draft.js';
import type { FileSource } from '../files/file-source.js';
import { changesIn } from '../sandbox/scratch-changes.js';
import type { Scratch } from '../sandbox/scratch.js';

export interface Collected {
  saved: string[];
  deleted: string[];
  /** What the command changed that was not kept, and why. `output` says whether the stage owes it. */
  lost: { name: string; why: string; output: boolean }[];
}

// On GitHub each binary file is a request to save, of 1,000 an hour.
const MOST_KEPT = 300;
const FULL = `a stage can save ${MOST_KEPT} files`;

/** Takes into the draft what a command changed in the copy, as far as the policy admits it. `laid` is what it began with. */
export async function collect(
  scratch: Scratch,
  laid: Map<string, FileSource>,
  draft: Draft,
  declaredOnly: boolean,
): Promise<Collected & { opened: string[] }> {
  const isOpen = draft.limits.access === 'repository';
  const isIgnored = isOpen ? await (await import('./ignored.js')).ignoredAmong(laid) : () => false;
  const isByProduct = (path: string): boolean =>
    classAsSpelled(path, draft.limits.run) === 'shared' && !draft.limits.isOutput(path) && isIgnored(path);
  const { written, repeated, modes, removed, opened, refused } = changesIn(scratch, (path, age) =>
    age !== 'laid' && isByProduct(path) ? 'git ignores it' : draft.whyNot(path, declaredOnly || age === 'left'),
  );
  // An output may come out just as an earlier attempt or run left it, and has been made all the same.
  for (const [path, bytes] of repeated)
    if (!draft.files.has(path) && !draft.whyNot(path, true)) written.set(path, bytes);
  const held = [...new Set([...draft.files.keys(), ...written.keys()])];
  const outputs = held.filter(draft.limits.isOutput);
  // Half of a move would lose files, so of too many changes beside the outputs none is kept.
  const others = held.length - outputs.length;
  const isTooMuch = others > MOST_KEPT && held.slice(draft.files.size).some((path) => !draft.limits.isOutput(path));
  const surplus = new Set(outputs.slice(MOST_KEPT).filter((path) => !draft.files.has(path)));
  const whyFull = (path: string): string | undefined =>
    surplus.has(path) || (isTooMuch && !draft.limits.isOutput(path)) ? FULL : undefined;
  const deleted: string[] = [];
  for (const path of removed.filter((one) => laid.has(one))) {
    const why =
      draft.whyNot(path, declaredOnly) ?? (isTooMuch || surplus.size > 0 ? FULL : await draft.obstacleToRemoving(path));
    if (why) refused.set(path, why);
    else if (await draft.remove(path)) deleted.push(path);
  }
  for (const [path, bytes] of written) {
    const why = whyFull(path) ?? (await draft.obstacleTo(path));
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
