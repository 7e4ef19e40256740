// A job can be killed before its commit, say during the audit. So its files are put aside as they come.
import type { StageWork } from '../../workers/stage/stage-worker.js';

const LOOK_MS = 10_000;
/** Each copy costs requests, so a long stage makes them ever more rarely. */
const LONGEST_GAP_MS = 5 * 60_000;

/** Calls `keep` whenever the attempt has new files, until the function that it returns is called. */
export function keepAside(soFar: () => StageWork, keep: (attempt: StageWork) => void): () => void {
  const markOf = ({ record }: StageWork): string => JSON.stringify(record.outputs);
  let [mark, gap, dueAt] = [markOf(soFar()), LOOK_MS, 0];
  const timer = setInterval(() => {
    const attempt = soFar();
    if (!attempt.paid || markOf(attempt) === mark || Date.now() < dueAt) return;
    [mark, gap, dueAt] = [markOf(attempt), Math.min(2 * gap, LONGEST_GAP_MS), Date.now() + gap];
    keep(attempt);
  }, LOOK_MS);
  return () => {
    clearInterval(timer);
  };
}
