export type Layer = 0 | 1 | 2 | 3 | 4;

/** One file, or part of one, as the model gets it. */
export interface Piece {
  /** From the repository's root, as contracts spell it: without the run's folder. */
  path: string;
  layer: Layer;
  sections: string[];
  /** Undefined where the contract names the file and it could not be given. */
  text: string | undefined;
  /** Shown beside the piece, to the model and in the receipt. */
  note?: string;
}

/** A rule of thumb. Only the API knows the true count, and it gives one for the whole request. */
export function estimateTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / 4);
}
