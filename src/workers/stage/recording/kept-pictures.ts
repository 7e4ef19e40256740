import type { StageContext } from '../../../context/build-context.js';
import { mediaOf } from '../../../context/formats/media.js';
import { hashOf } from '../../../files/content.js';
import type { StageRecord } from '../../../run/record.js';
import { recordedPath } from '../../../run/recorded-inputs.js';
import { inNaturalOrder, isPictureName, spread, subjectOf } from '../../../tools/pictures/picture-names.js';
import type { StageResult } from '../stage-input.js';

const MOST_PICTURES = 60;
/** A browser fetches the pictures of a pull request even where they are folded away, and it may be on a phone. */
const MOST_BYTES = 5_000_000;

/** The record's `pictures`: all of the stage's, or an even sample where they are too many or too heavy. */
export function keptPictures({ run }: StageContext, { files }: StageResult): StageRecord['pictures'] {
  const paths = [...files.keys()];
  const all = inNaturalOrder(paths.filter(isPictureName)).flatMap((path) => {
    const bytes = files.get(path);
    return bytes instanceof Uint8Array && mediaOf(bytes) ? { path, bytes } : [];
  });
  let kept = spread(all, MOST_PICTURES);
  while (kept.length > 1 && kept.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_BYTES)
    kept = spread(all, kept.length - 1);
  return kept.map(({ path, bytes }) => {
    const subject = subjectOf(path, paths);
    return { path: recordedPath(run, path), hash: hashOf(bytes), of: subject && recordedPath(run, subject) };
  });
}
