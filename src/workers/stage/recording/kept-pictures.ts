import type { StageContext } from '../../../context/build-context.js';
import type { StageRecord } from '../../../run/record.js';
import type { StageResult } from '../stage-input.js';

/** The record's `pictures`. */
export function keptPictures(
  _context: StageContext,
  _result: StageResult,
  earlier: StageRecord,
): StageRecord['pictures'] {
  return earlier.pictures;
}
