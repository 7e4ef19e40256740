// Brings a stage's PDFs and pictures within what the model's provider takes, and says what that costs each file.
import { sumBy } from 'es-toolkit/math';
import { contentOf } from '../formats/formats.js';
import type { FileContent } from '../formats/file-content.js';
import { MEDIA_LIMITS, type Media } from '../formats/media.js';
import type { Piece } from '../piece.js';
import { noteOn } from './document-piece.js';

export interface MediaLimit {
  /** Who sets it. */
  title: string;
  /** Of all the PDFs and pictures in a conversation. */
  mediaBytes: number;
}

export function mediaLimitOn(cloud: Partial<MediaLimit> | undefined): MediaLimit {
  return { title: cloud?.title ?? "the model's provider", mediaBytes: cloud?.mediaBytes ?? MEDIA_LIMITS.bytes };
}

export function mediaBytesIn(pieces: Piece[]): number {
  return sumBy(pieces, ({ media, enclosed = [] }) =>
    sumBy([...(media ? [{ media }] : []), ...enclosed], (one) => one.media.bytes.length),
  );
}

function reasonOf({ title, mediaBytes }: MediaLimit): string {
  return `${title} takes no more than ${mediaBytes / 1e6} MB of PDFs and pictures in all`;
}

/** A PDF as its text with its pages on demand, or a picture as a smaller copy. */
export async function lighter(path: string, { bytes }: Media, limit: MediaLimit): Promise<FileContent> {
  const content = await contentOf(path, bytes, 0);
  if ('why' in content) return content;
  const [first = 'the model gets a smaller copy', ...others] = content.caveats ?? [];
  return { ...content, caveats: [`${reasonOf(limit)}, so ${first}`, ...others] };
}

/** The largest files are made lighter first. Only if that is not enough are any left out. */
export async function withinMediaLimit(
  given: Piece[],
  limit: MediaLimit,
): Promise<{ pieces: Piece[]; caveats: Map<string, string[]> }> {
  const pieces = [...given];
  const caveats = new Map<string, string[]>();
  for (const step of [madeLighter, leftOut]) {
    for (const piece of [...pieces].sort((a, b) => mediaBytesIn([b]) - mediaBytesIn([a]))) {
      if (mediaBytesIn(pieces) <= limit.mediaBytes) break;
      const { said, ...change } = (await step(piece, limit)) ?? {};
      if (!said) continue;
      pieces[pieces.indexOf(piece)] = { ...piece, ...change };
      caveats.set(piece.path, said);
    }
  }
  return { pieces, caveats };
}

type PieceChange = Partial<Piece> & { said?: string[] };

async function madeLighter({ path, media, note }: Piece, limit: MediaLimit): Promise<PieceChange | undefined> {
  const content = media && (await lighter(path, media, limit));
  if (!content || 'why' in content) return undefined;
  const about = { said: content.caveats, note: [note, ...noteOn(content, 'on demand')].filter(Boolean).join('; ') };
  if ('text' in content) return { ...about, media: undefined, text: content.text, hasMore: true };
  return content.media.bytes.length < media.bytes.length ? { ...about, media: content.media } : undefined;
}

function leftOut({ media, enclosed = [], note }: Piece, limit: MediaLimit): PieceChange | undefined {
  const said = `${reasonOf(limit)}, so the model does not get ${media ? 'it' : 'the pictures and PDFs in it'}`;
  const about = { said: [said], note: [note, said].filter(Boolean).join('; ') };
  if (media) return { ...about, media: undefined, status: 'missing' };
  return enclosed.length > 0 ? { ...about, enclosed: [], hasMore: true } : undefined;
}
