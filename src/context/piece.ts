export type Layer = 0 | 1 | 2 | 3 | 4;

/** A PDF or an image, which the model reads as it is. */
export interface Media {
  type: 'application/pdf' | 'image/png' | 'image/jpeg' | 'image/gif' | 'image/webp';
  bytes: Uint8Array;
}

/** One file, or part of one, as the model gets it. */
export interface Piece {
  /** From the repository's root, as contracts spell it: without the run's folder. */
  path: string;
  layer: Layer;
  sections: string[];
  /** `pending` is what an earlier stage has yet to write. */
  status: 'loaded' | 'on-demand' | 'pending' | 'missing';
  /** A loaded piece has text or media. One that is read on demand may have its outline as text. */
  text?: string;
  media?: Media;
  /** Shown beside the piece, to the model and in the receipt. */
  note?: string;
}

/** A rule of thumb. Only the API knows the true count, and it gives one for the whole request. */
export function estimateTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / 4);
}
