// Merges a worker's changes with the edits that people pushed while it worked. Where they clash, people win.

import { hashOf, type Content } from '../files/content.js';
import { decodeText } from '../files/encoding.js';
import type { Files } from '../files/files.js';
import type { Changes } from '../files/overlay.js';
import { merge } from '../files/text-merge.js';
import type { Work } from './worker.js';

export interface MergedEdit {
  path: string;
  /** The hashes of the file before and after people's edit. `after` is undefined if they deleted it. */
  before: string;
  after: string | undefined;
  /** The file with both changes, or with people's where the two clash. */
  content: Content | null;
  /** The worker's version, if it lost a clash. */
  overruled?: Content;
}

/** `view` has the files that the changes were made from, `start` the branch at that time, and `present` the branch now. */
export async function mergeEdits(
  changes: Changes,
  { view, start, present }: Record<'view' | 'start' | 'present', Files>,
): Promise<MergedEdit[]> {
  const edits: MergedEdit[] = [];
  for (const [path, models] of changes) {
    const [before, theirs, onBranch] = await Promise.all([view, present, start].map((files) => files.read(path)));
    const after = theirs && hashOf(theirs);
    // The work may have begun from a newer version on the base, which the branch never had.
    if ([before, onBranch].some((bytes) => (bytes && hashOf(bytes)) === after)) continue;
    const { content, clashed } = mergeThree(before, theirs, models);
    const overruled = clashed ? (models ?? undefined) : undefined;
    edits.push({ path, before: hashOf(before ?? ''), after, content, overruled });
  }
  return edits;
}

/** The changes with these edits merged in, as the two commits of a `Work`. */
export function withEdits(changes: Changes, edits: MergedEdit[]): { changes: Changes; restored: Changes } {
  return {
    changes: new Map([
      ...changes,
      ...edits.map(({ path, content, overruled }) => [path, overruled ?? content] as const),
    ]),
    restored: new Map(
      edits.flatMap(({ path, content, overruled }) => (overruled === undefined ? [] : [[path, content]])),
    ),
  };
}

function mergeThree(
  before: Uint8Array | undefined,
  theirs: Uint8Array | undefined,
  models: Content | null,
): { content: Content | null; clashed: boolean } {
  const [origin, people] = [before, theirs].map((bytes) => bytes && decodeText(bytes));
  if (origin === undefined || people === undefined || typeof models !== 'string')
    return { content: theirs ?? null, clashed: true };
  const { text, conflicts } = merge(people, origin, models);
  return { content: text, clashed: conflicts.length > 0 };
}

/** Work that fits a branch that has moved by merging lines, and whose outcome stays the same for that. */
export function plainWork<Outcome>(work: Omit<Work<Outcome>, 'onto'>): Work<Outcome> {
  const { changes, view } = work;
  const onto = async (present: Files): Promise<Work<Outcome>> => {
    const edits = await mergeEdits(changes, { view, start: view, present });
    return { ...work, ...withEdits(changes, edits), onto };
  };
  return { ...work, onto };
}
