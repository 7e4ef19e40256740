import { isDeepStrictEqual } from 'node:util';
import type { Draft } from '../../../tools/files/draft.js';

export interface DraftSnapshot {
  /** Whether the draft's files are still as they were. */
  holds(): boolean;
  restore(): void;
}

export function snapshot({ files, deleted }: Draft): DraftSnapshot {
  const [kept, gone] = [new Map(files), new Set(deleted)];
  return {
    holds: () => isDeepStrictEqual([files, deleted], [kept, gone]),
    restore() {
      files.clear();
      deleted.clear();
      for (const [path, content] of kept) files.set(path, content);
      for (const path of gone) deleted.add(path);
    },
  };
}
