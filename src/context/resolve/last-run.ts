import { producerOf } from '../../workspace/run-folders.js';
import { isEarlier, type Asked, type ContextRequest, type RowPath } from '../context-request.js';
import { matchesAt, type Located, type Written } from './locate.js';

const LAST_RUN = /\b(?:previous|prior|last|earlier|preceding|past|latest)[ -](?:\w+ )?run\b/i;
// Of a later stage's output, these words can mean nothing else.
const LAST_TIME =
  /\b(?:previous|prior|last)[ -](?:time|day|week|month|quarter|year|cycle|sprint|issue|edition|episode|release|report)|\byesterday/i;

export function meansLastRun({ input: { text } }: RowPath): boolean {
  return LAST_RUN.test(text) || LAST_TIME.test(text);
}

/** Last time's `output/` is the stage's own, whatever other folder has that name. */
export function meantBy({ input: { text }, named }: RowPath, { stage }: ContextRequest): Written {
  const isOwn = named.path.startsWith('output/') && (LAST_RUN.test(text) || LAST_TIME.test(text));
  return isOwn && !/\bstage\b/i.test(text) ? { path: `/${stage.path}/${named.path}` } : named;
}

/** The latest finished run's files, for a row that says it means those. */
export async function previousRunOf(
  { input, named }: RowPath,
  { place }: Located,
  reader: ContextRequest,
): Promise<Partial<Asked> | undefined> {
  const producer = producerOf(reader.run, place);
  const meant = isEarlier(producer, reader)
    ? LAST_RUN.test(input.text) && input.paths.length === 1
    : LAST_RUN.test(input.text) || LAST_TIME.test(input.text);
  if (!producer || !meant) return undefined;
  const files = await reader.previousRun();
  const matches = files ? await matchesAt(place, files, reader) : [];
  const piece = { layer: 4, line: input.line, why: input.text } as const;
  if (matches.length > 0) {
    const note = 'from the previous run, not from this one';
    return { wanted: matches.map((match) => ({ ...match, ...piece, scopes: [named.scope], note, files })) };
  }
  const note = reader.preview ? 'from the previous run, if there is one' : 'no earlier run has left one';
  return { pieces: [{ ...piece, path: place, sections: [], status: reader.preview ? 'pending' : 'missing', note }] };
}
