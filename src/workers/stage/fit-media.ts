import type { StageContext } from '../../context/build-context.js';
import { caveatsAbout } from '../../context/formats/check-source.js';
import { mediaBytesIn, mediaLimitOn, withinMediaLimit } from '../../context/load/media-limit.js';
import type { Piece } from '../../context/piece.js';
import { relativePath } from '../../files/paths.js';
import { DENIED_INPUT } from '../../policy/reading.js';
import { withheldInputs } from '../../tools/files/withheld-inputs.js';
import type { PermissionRules } from '../../tools/permissions/permission-rules.js';
import type { Runtime } from '../runtime.js';
import type { StageInput } from './stage-input.js';

/** The documents that the tools are given, and so may withhold, beside the inputs. */
export function documentsForTools({ documents = [], item }: StageInput): Piece[] {
  return documents.filter(({ status, hasMore }) => status === 'on-demand' || hasMore || item);
}

/**
 * What the provider takes of the inputs and of people's documents together. What is denied takes no room. The record
 * lists the inputs as they were loaded, so that no stage is stale to a command that knows no provider. Call
 * `afterDenials` once the tools have withheld what is denied: it gives what people are to be told of the rest.
 */
export async function fitMedia(
  context: StageContext,
  input: StageInput,
  rules: PermissionRules,
  { cloud }: Runtime,
): Promise<{ context: StageContext; input: StageInput; afterDenials: () => string[] }> {
  const limit = mediaLimitOn(cloud);
  const withheld = await withheldInputs(
    { ...context, pieces: [...context.pieces, ...documentsForTools(input)] },
    rules,
  );
  const sent = [...context.pieces, ...(input.documents ?? [])].filter((piece) => !withheld.includes(piece));
  const { pieces, caveats } = await withinMediaLimit(sent, limit);
  const fitted = (piece: Piece): Piece => pieces[sent.indexOf(piece)] ?? piece;
  return {
    context: { ...context, pieces: context.pieces.map(fitted), mediaRoom: limit.mediaBytes - mediaBytesIn(pieces) },
    input: { ...input, documents: input.documents?.map(fitted) },
    afterDenials() {
      for (const { path, note } of pieces) if (note === DENIED_INPUT) caveats.delete(path);
      return [...caveats].flatMap(([path, said]) =>
        caveatsAbout(`\`${relativePath(context.run.workspace.path, path)}\``, { caveats: said }),
      );
    },
  };
}
