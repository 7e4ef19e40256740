import type { StageContext } from '../../context/build-context.js';
import { caveatsAbout } from '../../context/formats/check-source.js';
import { mediaBytesIn, mediaLimitOn, withinMediaLimit } from '../../context/load/media-limit.js';
import { relativePath } from '../../files/paths.js';
import { DENIED_INPUT } from '../../policy/reading.js';
import type { Runtime } from '../runtime.js';
import type { StageInput } from './stage-input.js';

/**
 * What the provider takes of the inputs and of people's documents together. The record lists the inputs as they were
 * loaded, so that no stage is stale to a command that knows no provider. Call `afterDenials` once the tools have
 * withheld what is denied: it passes that on to the record, and gives what people are to be told of the rest.
 */
export async function fitMedia(
  context: StageContext,
  input: StageInput,
  { cloud }: Runtime,
): Promise<{ context: StageContext; input: StageInput; afterDenials: () => string[] }> {
  const limit = mediaLimitOn(cloud);
  const { pieces, caveats } = await withinMediaLimit([...context.pieces, ...(input.documents ?? [])], limit);
  const { length } = context.pieces;
  return {
    context: { ...context, pieces: pieces.slice(0, length), mediaRoom: limit.mediaBytes - mediaBytesIn(pieces) },
    input: { ...input, documents: input.documents && pieces.slice(length) },
    afterDenials() {
      for (const [at, loaded] of context.pieces.entries()) {
        if (pieces[at]?.note !== DENIED_INPUT) continue;
        Object.assign(loaded, pieces[at]);
        caveats.delete(loaded.path);
      }
      return [...caveats].flatMap(([path, said]) =>
        caveatsAbout(`\`${relativePath(context.run.workspace.path, path)}\``, { caveats: said }),
      );
    },
  };
}
