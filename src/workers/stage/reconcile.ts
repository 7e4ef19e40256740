import type { Changes } from '../../engine/host.js';
import type { Saving } from '../../engine/proposal/commit-work.js';
import { hashOf, type Content } from '../../files/content.js';
import { decodeText } from '../../files/encoding.js';
import type { Files } from '../../files/files.js';
import { relativePath } from '../../files/paths.js';
import { merge } from '../../files/text-merge.js';
import type { StageRecord } from '../../run/record.js';

/** The work with what people have pushed since it began. `clashes` has the model's version of the files where theirs won. */
export async function reconcile(
  saving: Saving,
  present: Files,
): Promise<{ changes: Changes; clashes: Changes; record: StageRecord }> {
  const { view, state, entry } = saving;
  const changes = new Map(saving.changes);
  const clashes = new Map<string, Content>();
  const record = structuredClone(saving.record);
  for (const [stored, models] of present === view ? [] : saving.changes) {
    const [before, theirs, onBranch] = await Promise.all(
      [view, present, entry.branch.files].map((files) => files.read(stored)),
    );
    // The work may have begun from a newer version on the base, which the branch never had.
    if ([before, onBranch].some((bytes) => (bytes && hashOf(bytes)) === (theirs && hashOf(theirs)))) continue;
    const { content, clashed } = mergeThree(before, theirs, models);
    const path = relativePath(state.run.workspace.path, stored);
    changes.set(stored, content);
    record.edits.push({ path, before: hashOf(before ?? ''), after: theirs && hashOf(theirs) });
    record.outputs = record.outputs.flatMap((file) =>
      file.path !== path ? file : content === null ? [] : { path, hash: hashOf(content) },
    );
    if (!clashed || models === null) continue;
    clashes.set(stored, models);
    record.warnings.push(
      `Somebody edited \`${path}\` while the model was changing the same words. Their edit was kept; the model's version is in the commit before the last.`,
    );
  }
  return { changes, clashes, record };
}

function mergeThree(
  before: Uint8Array | undefined,
  theirs: Uint8Array | undefined,
  models: Content | null,
): { content: Content | null; clashed: boolean } {
  const [origin, people] = [before, theirs].map((bytes) => bytes && decodeText(bytes));
  if (origin === undefined || people === undefined || typeof models !== 'string')
    return { content: theirs ?? null, clashed: true };
  const { text, conflicts } = merge(people, origin, models);
  return { content: text, clashed: conflicts.length > 0 };
}
