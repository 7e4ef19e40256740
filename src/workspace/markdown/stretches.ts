// Cuts and replaces stretches of a text.

/** Offsets in a text. */
export interface Stretch {
  start: number;
  end: number;
}

/** Replaces a stretch with `text`. */
export interface Splice extends Stretch {
  text: string;
}

export function covers({ start, end }: Stretch, offset: number): boolean {
  return start <= offset && offset < end;
}

export function encloses(outer: Stretch, inner: Stretch): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function spliced(text: string, splices: Splice[]): string {
  return [...splices]
    .sort((a, b) => b.start - a.start)
    .reduce((result, splice) => result.slice(0, splice.start) + splice.text + result.slice(splice.end), text);
}

/** Replaces a stretch with spaces, which keeps the offsets and line numbers of the rest. */
export function blanked(text: string, { start, end }: Stretch): string {
  return text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, ' ') + text.slice(end);
}

/** What follows the last separator. */
export function lastOf(text: string, separator: RegExp | string): string {
  return text.split(separator).at(-1) ?? '';
}
