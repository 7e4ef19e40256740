// Any other stage is skipped by the record of the one after it. The last has none, so it gets a record of its own.
import { modesIn } from '../../engine/proposal/commit-work.js';
import { asIn } from '../../files/overlay.js';
import { NOTHING_SPENT } from '../../model/cost.js';
import { mayMergeUnseen } from '../../policy/merging.js';
import { BLANK_RECORD, isSkip } from '../../run/record.js';
import { carriedOver } from './recording/carry-over.js';
import { filesElsewhere, folderFiles, ownHashes } from './recording/written-files.js';
import type { AttemptInput, Prepared } from './stage-worker.js';

/** Takes back all that the stage wrote since it was last approved, so that the merge brings in nothing but the record. */
export async function prepareSkip(occasion: AttemptInput): Promise<Prepared> {
  const { state, task, brief } = occasion;
  const { run, base } = state;
  const { stage, merged, proposed, branch } = task.entry;
  const approved = merged?.status === 'done' && !isSkip(merged, stage) ? merged : undefined;
  const written = [proposed, merged].flatMap((record) => folderFiles(run, stage, record));
  const restored = await asIn(base, [...(approved ? written : []), ...filesElsewhere(run, stage, proposed)]);
  const changes = new Map([...written.map((path) => [path, null] as const), ...restored, ...brief.files]);
  const carried = carriedOver(occasion, approved ?? BLANK_RECORD, NOTHING_SPENT);
  const record = {
    ...carried,
    summary: approved ? 'This stage was skipped, so its earlier result stands.' : 'This stage was skipped.',
    skips: approved ? carried.skips : [...carried.skips, stage.id],
    occasion: undefined,
    verdict: undefined,
    own: ownHashes(run, proposed, brief.files),
  };
  // A change outside the run's folders that the runner cannot take back is for a person to merge.
  const left = ((await branch?.changed()) ?? []).filter((path) => !changes.has(path));
  const isDeclared = (): boolean => true;
  const unattended = mayMergeUnseen(run, stage, isDeclared, left);
  const modes = await modesIn(base, [...restored.keys()]);
  return () => Promise.resolve({ record, changes, modes, isDeclared, problem: undefined, paid: false, unattended });
}
