// Diffs of two texts, and the three-way merge that keeps people's edits.
import { structuredPatch } from 'diff';
import { diff3Merge } from 'node-diff3';

interface MergedText {
  text: string;
  /** The places where people had edited the very words that were to change. People's words stay. */
  conflicts: { line: number; wanted: string }[];
}

/** The search for the shortest diff is quadratic, so it is given up past this many changes. */
export const MOST_CHANGES = 1500;
/** Merging word by word is slower still, and a passage this long has been rewritten rather than edited. */
const MOST_WORDS = 3000;

/** Each changed passage as a diff, with `context` lines around it. Undefined where the text was rewritten. */
export function hunksOf(before: string, after: string, context: number): string[] | undefined {
  const patch = structuredPatch('', '', before, after, '', '', { context, maxEditLength: MOST_CHANGES });
  return patch?.hunks.map(({ lines }) => lines.filter((line) => !line.startsWith('\\')).join('\n'));
}

/** Makes the change from `before` to `after` in `edited`, which people have made out of `before`. */
export function merge(edited: string, before: string, after: string): MergedText {
  const lines = (text: string): string[] => text.split(/(?<=\n)/);
  const merged: MergedText = { text: '', conflicts: [] };
  for (const { ok = [], conflict } of diff3Merge(lines(edited), lines(before), lines(after))) {
    merged.text += ok.join('');
    if (!conflict) continue;
    // Neighbouring rows of a table, or two places in one paragraph, only look like a conflict by lines.
    const words = (side: string[]): string[] => side.join('').match(/[\p{L}\p{N}]+ *|[^]/gu) ?? [];
    const origin = words(conflict.o);
    const finer = origin.length > MOST_WORDS ? undefined : diff3Merge(words(conflict.a), origin, words(conflict.b));
    const clashes = !finer || finer.some((region) => region.conflict);
    if (clashes) merged.conflicts.push({ line: merged.text.split('\n').length, wanted: conflict.b.join('').trim() });
    merged.text += (clashes ? conflict.a : finer.flatMap((region) => region.ok ?? [])).join('');
  }
  return merged;
}
