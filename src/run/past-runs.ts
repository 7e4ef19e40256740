import type { Files } from '../files/files.js';
import { Problem } from '../problem.js';
import { outputFolder, type Stage } from '../workspace/discovery/discovery.js';
import type { Run } from '../workspace/run-folders.js';
import { isSkip, readRecord, recordPath, type StageRecord } from './record.js';

export interface PastRun {
  id: string;
  record: StageRecord;
}

/** The runs in which this stage was done, latest first. Each record is a request, so only the highest issues are read. */
export async function recentRuns(base: Files, stage: Stage, most: number): Promise<PastRun[]> {
  const ids = (await base.list(outputFolder(stage))).filter(({ kind }) => kind === 'folder').map(({ name }) => name);
  const numbered = ids.filter((id) => /^\d+-/.test(id)).sort((a, b) => Number.parseInt(b) - Number.parseInt(a));
  const runs = await Promise.all(
    [...numbered.slice(0, most), ...ids.filter((id) => id.startsWith('local-'))].map(async (id): Promise<PastRun[]> => {
      // Another run's damaged record is that run's trouble.
      const record = await readRecord(base, recordPath({ id }, stage)).catch((error: unknown) => {
        if (error instanceof Problem) return undefined;
        throw error;
      });
      return record?.status === 'done' && !isSkip(record, stage) ? [{ id, record }] : [];
    }),
  );
  return runs
    .flat()
    .sort((a, b) => (b.record.at ?? '').localeCompare(a.record.at ?? ''))
    .slice(0, most);
}

/** A run seldom finishes after this many later ones have. */
const OVERTAKING = 5;

/** The id of the workspace's run that finished last, other than this one. */
export async function previousRunOf(base: Files, run: Pick<Run, 'id' | 'workspace'>): Promise<string | undefined> {
  const last = run.workspace.stages.at(-1);
  return last && (await recentRuns(base, last, OVERTAKING)).find(({ id }) => id !== run.id)?.id;
}
