import type { StageContext } from '../../../context/build-context.js';
import { Problem } from '../../../problem.js';
import type { StageRecord } from '../../../run/record.js';
import type { StageResult } from '../stage-input.js';

/** The fields that tell how an attempt ended. `earlier` holds what outlasts one attempt. */
export function outcomeOf(
  context: StageContext,
  { outcome, model }: StageResult,
  earlier: StageRecord,
): Partial<StageRecord> {
  if (outcome instanceof Problem) return { status: 'failed', summary: '', warnings: context.warnings, audit: [] };
  const told = {
    summary: outcome.summary,
    sources: [...new Map([...earlier.sources, ...outcome.sources].map((source) => [source.url, source])).values()],
    decisions: [...new Set([...(earlier.status === 'done' ? [] : earlier.decisions), ...outcome.decisions])],
    warnings: [...new Set([...context.warnings, ...outcome.warnings])],
  };
  if (outcome.kind === 'paused') {
    const { presents, recommendation, declared } = outcome;
    return {
      ...told,
      status: 'paused',
      pauses: [...earlier.pauses, declared ? 'checkpoint' : 'question'],
      waiting: { presents, recommendation, checkpoints: context.contract.checkpoints.length },
      audit: [],
    };
  }
  const { audit, repairs, replies, verdict = earlier.verdict } = outcome;
  const finished = { ...told, status: 'done' as const, audit, repairs, replies, verdict, pending: [] };
  if (model !== undefined) return finished;
  // Only commands ran, so what the model said and what the audit found still stand.
  const standing = earlier.audit.filter(({ check }) => !audit.some((finding) => finding.check === check));
  return { ...finished, decisions: earlier.decisions, audit: [...standing, ...audit] };
}
