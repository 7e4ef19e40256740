// A job can be killed before its commit, say during the audit. So the host is given a stage's files as they come.

import { isDeepStrictEqual } from 'node:util';
import type { StageResult } from './stage-input.js';

const LOOK_MS = 10_000;
/** Each call of `keep` costs requests, so the gap between calls doubles, up to this length. */
const LONGEST_GAP_MS = 5 * 60_000;

/** Calls `keep` whenever the stage has new files that were paid for. Returns a function that stops the watching. */
export function watchForNewFiles(soFar: () => StageResult, keep: (result: StageResult) => void): () => void {
  let [kept, gap, dueAt] = [soFar().files, LOOK_MS, 0];
  const timer = setInterval(() => {
    const result = soFar();
    if (result.spent.usage.calls === 0 || Date.now() < dueAt || isDeepStrictEqual(result.files, kept)) return;
    [kept, gap, dueAt] = [result.files, Math.min(2 * gap, LONGEST_GAP_MS), Date.now() + gap];
    keep(result);
  }, LOOK_MS);
  return () => {
    clearInterval(timer);
  };
}
