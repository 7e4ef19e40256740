import { exactText } from '../../files/content.js';
import { classAsSpelled } from '../../policy/changes.js';
import { counted } from '../../wording.js';
import type { Draft } from '../files/draft.js';
import type { FileSource } from '../files/file-source.js';
import type { ProcessResult } from '../sandbox/process.js';
import { changesIn } from '../sandbox/scratch-changes.js';
import type { Scratch } from '../sandbox/scratch.js';
import type { Redactor } from '../secrets/redactor.js';

/** What became of the files that a shell command changed. */
export interface Collected {
  saved: string[];
  deleted: string[];
  /** The changes that were not kept, and why. `output` is true for a file that the contract declares. */
  lost: { name: string; why: string; output: boolean }[];
}

// On GitHub each binary file is a request to save, of 1,000 an hour.
const MOST_KEPT = 300;
const FULL = `a stage can save ${MOST_KEPT} files`;
/** A longer list is told as a count with examples. The model pays for it again in each later request. */
const MOST_NAMES = 5;
const EXAMPLES = 3;
/** A change that was not kept may have to be made anew, so more of those are named. */
const MOST_LOST_NAMES = 20;

/**
 * Takes into the draft what a shell command changed in the scratch folder, as far as the policy admits it. `laid` are
 * the files that the command began with.
 */
export async function collect(
  scratch: Scratch,
  laid: Map<string, FileSource>,
  draft: Draft,
  declaredOnly: boolean,
  redactor: Redactor,
): Promise<Collected & { opened: string[]; redacted: string[] }> {
  const hasRepository = draft.limits.access !== 'contract';
  const isIgnored = hasRepository
    ? await (await import('./ignored.js')).ignoredAmong(laid, draft.limits.mounts)
    : () => false;
  const isByProduct = (path: string): boolean =>
    classAsSpelled(path, draft.limits.run) === 'shared' && !draft.limits.isOutput(path) && isIgnored(path);
  const { written, repeated, modes, removed, opened, refused } = changesIn(scratch, (path, age) =>
    age !== 'laid' && isByProduct(path) ? 'git ignores it' : draft.whyNot(path, declaredOnly || age === 'left'),
  );
  // An output counts as made even if it comes out just as an earlier attempt or run left it.
  for (const [path, bytes] of repeated)
    if (!draft.files.has(path) && !draft.whyNot(path, true)) written.set(path, bytes);
  const redacted = keepSecretsOut(written, refused, draft, redactor);
  const held = [...new Set([...draft.files.keys(), ...written.keys()])];
  const outputs = held.filter(draft.limits.isOutput);
  // Keeping half of a move would lose files. So if there are too many changes beside the outputs, none of them is kept.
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
    if (!why && hasRepository && modes.has(path)) draft.modes.set(path, modes.get(path) === true);
  }
  const saved = [...written.keys()].filter((path) => !refused.has(path));
  const isOwed = (path: string): boolean => !draft.whyNot(path, true) && !removed.includes(path);
  return {
    opened,
    saved,
    redacted,
    deleted,
    lost: [...refused].map(([path, why]) => ({ name: redactor.hide(draft.shown(path)), why, output: isOwed(path) })),
  };
}

/**
 * Puts stars for a secret in a text of the run's own, and gives the paths of those. Any other file with a secret is
 * refused, since stars could break it.
 */
function keepSecretsOut(
  written: Map<string, Uint8Array>,
  refused: Map<string, string>,
  draft: Draft,
  redactor: Redactor,
): string[] {
  const holders = [...written].filter(([path, bytes]) => redactor.finds(path) || redactor.finds(bytes));
  for (const [path, bytes] of holders) {
    const text =
      redactor.finds(path) || classAsSpelled(path, draft.limits.run) === 'shared' ? undefined : exactText(bytes);
    if (text !== undefined) written.set(path, Buffer.from(redactor.hide(text)));
    else if (written.delete(path)) refused.set(path, 'it holds a secret');
  }
  return holders.map(([path]) => path).filter((path) => written.has(path));
}

/** The sentences that follow a shell command's output: how it failed, and what became of the files that it changed. */
export function notesOn({ failure, saved, deleted, lost }: Collected & Pick<ProcessResult, 'failure'>): string[] {
  return [
    ...(failure ? [`The command ${failure}.`] : []),
    ...(saved.length > 0 ? [`Saved: ${namesOf(saved)}.`] : []),
    ...(deleted.length > 0 ? [`Deleted: ${namesOf(deleted)}.`] : []),
    ...[...new Set(lost.map(({ why }) => why))].map(
      (why) =>
        `Not saved, as ${why}: ${namesOf(
          lost.filter((one) => one.why === why).map(({ name }) => name),
          MOST_LOST_NAMES,
        )}.`,
    ),
  ];
}

function namesOf(names: string[], most = MOST_NAMES): string {
  if (names.length <= most) return names.join(', ');
  return `${counted(names.length, 'file')}, such as ${names.slice(0, EXAMPLES).join(', ')}`;
}
