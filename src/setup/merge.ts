import { diff3Merge } from 'node-diff3';

export interface Merged {
  text: string;
  /** Where people had edited the very words that were to change. Theirs stay. */
  conflicts: { line: number; wanted: string }[];
}

/** Makes the change from `before` to `after` in a text that people have edited since. */
export function merge(edited: string, before: string, after: string): Merged {
  const lines = (text: string): string[] => text.split(/(?<=\n)/);
  const merged: Merged = { text: '', conflicts: [] };
  for (const { ok = [], conflict } of diff3Merge(lines(edited), lines(before), lines(after))) {
    merged.text += ok.join('');
    if (!conflict) continue;
    // Neighbouring rows of a table, or two places in one paragraph, only look like a conflict by lines.
    const words = (side: string[]): string[] => side.join('').match(/[\p{L}\p{N}]+ *|[^]/gu) ?? [];
    const finer = diff3Merge(words(conflict.a), words(conflict.o), words(conflict.b));
    const clashes = finer.some((region) => region.conflict);
    if (clashes) merged.conflicts.push({ line: merged.text.split('\n').length, wanted: conflict.b.join('').trim() });
    merged.text += (clashes ? conflict.a : finer.flatMap((region) => region.ok ?? [])).join('');
  }
  return merged;
}
