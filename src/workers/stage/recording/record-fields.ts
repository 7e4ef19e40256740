import type { StageContext } from '../../../context/build-context.js';
import { tokensOf, type Piece } from '../../../context/piece.js';
import { hashOf } from '../../../files/content.js';
import { relativePath } from '../../../files/paths.js';
import { Problem } from '../../../problem.js';
import type { StageRecord } from '../../../run/record.js';
import { storedPath, type Run } from '../../../workspace/run-folders.js';
import type { StageResult } from '../stage-input.js';

/** A path as contracts spell it, in the form that a record holds. */
export function recordedPath(run: Run, path: string): string {
  return relativePath(run.workspace.path, storedPath(run, path));
}

export function inputsOf({ run, pieces }: StageContext, added: Piece[] = []): StageRecord['inputs'] {
  return [...pieces, ...added].map((piece) => ({
    path: recordedPath(run, piece.path),
    layer: piece.layer,
    sections: piece.sections,
    status: piece.status,
    hash: piece.status === 'loaded' ? hashOf(piece.media?.bytes ?? piece.text ?? '') : undefined,
    tokens: tokensOf(piece),
    note: piece.note,
    added: added.includes(piece) || undefined,
  }));
}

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
