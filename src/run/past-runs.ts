import type { Files } from '../files/files.js';
import { ifProblem } from '../problem.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { runIdsIn, type Run } from '../workspace/run-folders.js';
import { reviewersEdits } from './peoples-edits.js';
import { isSkip, readRecord, recordPath, type StageRecord } from './record.js';
import { isLocalRunId, parseRunId } from './run-id.js';
import type { RunState } from './run-state.js';

export interface PastRun {
  id: string;
  record: StageRecord;
}

/** The runs in which this stage was done, latest first. Each record is a request, so only the highest issues are read. */
export async function recentRuns(base: Files, stage: Stage, most: number): Promise<PastRun[]> {
  const ids = await runIdsIn(base, stage);
  const issueOf = (id: string): number => parseRunId(id)?.issue ?? -1;
  const numbered = ids.filter((id) => issueOf(id) >= 0).sort((a, b) => issueOf(b) - issueOf(a));
  const runs = await Promise.all(
    [...numbered.slice(0, most), ...ids.filter(isLocalRunId)].map(async (id): Promise<PastRun[]> => {
      // Another run's damaged record is that run's trouble.
      const record = await readRecord(base, recordPath({ id }, stage)).catch(ifProblem(undefined));
      return record?.status === 'done' && !isSkip(record, stage) ? [{ id, record }] : [];
    }),
  );
  return runs
    .flat()
    .sort((a, b) => (b.record.at ?? '').localeCompare(a.record.at ?? ''))
    .slice(0, most);
}

/** How many recent runs are compared. Runs finish out of order, but seldom by more than this. */
const OVERTAKING = 5;

/** The id of the workspace's run that finished last, other than this one. */
export async function previousRunOf(base: Files, run: Pick<Run, 'id' | 'workspace'>): Promise<string | undefined> {
  const last = run.workspace.stages.at(-1);
  return last && (await recentRuns(base, last, OVERTAKING)).find(({ id }) => id !== run.id)?.id;
}

/** So many runs in a row with edits to one stage suggest that its rules should change. */
export const STREAK = 3;

/** The stages that people edited in this run and in the two before it. */
export async function oftenEdited({ run, base, stages }: RunState): Promise<Stage[]> {
  const edited = async ({ id, record }: PastRun): Promise<boolean> =>
    (await reviewersEdits({ ...run, id }, record, base)).length > 0;
  const streaks = stages.map(async ({ stage, merged }) => {
    if (!merged || !(await edited({ id: run.id, record: merged }))) return [];
    const before = (await recentRuns(base, stage, STREAK)).filter(({ id }) => id !== run.id).slice(0, STREAK - 1);
    return (await Promise.all(before.map(edited))).filter(Boolean).length === STREAK - 1 ? [stage] : [];
  });
  return (await Promise.all(streaks)).flat();
}
