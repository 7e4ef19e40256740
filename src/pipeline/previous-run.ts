import type { Run } from '../context/run-files.js';
import { outputFolder } from '../workspace/discovery.js';
import type { Files } from '../workspace/files.js';
import { readRecord, recordPath } from './record.js';

/** Each record is a request, and a run seldom finishes after this many later ones have. */
const MOST_NUMBERED = 5;

/** The id of the workspace's run that finished last, other than this one. */
export async function previousRunOf(base: Files, run: Pick<Run, 'id' | 'workspace'>): Promise<string | undefined> {
  const last = run.workspace.stages.at(-1);
  if (!last) return undefined;
  const ids = (await base.list(outputFolder(last)))
    .filter(({ kind, name }) => kind === 'folder' && name !== run.id)
    .map(({ name }) => name);
  const numbered = ids.filter((id) => /^\d+-/.test(id)).sort((a, b) => Number.parseInt(b) - Number.parseInt(a));
  const candidates = [...numbered.slice(0, MOST_NUMBERED), ...ids.filter((id) => id.startsWith('local-'))];
  const records = await Promise.all(
    candidates.map(async (id) => ({ id, ...(await readRecord(base, recordPath({ id }, last))) })),
  );
  const finished = records.filter(({ status }) => status === 'done');
  return finished.sort((a, b) => (b.at ?? '').localeCompare(a.at ?? ''))[0]?.id;
}
