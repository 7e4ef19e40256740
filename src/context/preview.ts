import type { Stage, Workspace } from '../workspace/discovery.js';
import type { Files } from '../workspace/files.js';
import type { Reader } from './reader.js';
import { runFiles, type Run } from './run-files.js';

/** A run that has not begun. Its slug is a variable, so that paths stay as the contracts spell them. */
export function futureRun(workspace: Workspace): Run {
  return { id: '[run]', slug: '[topic-slug]', topic: '[the topic]', workspace };
}

/** How a stage would read these files, with no host and no branch. */
export function previewReader(files: Files, run: Run, stage: Stage): Reader {
  return {
    files: runFiles(files, run),
    base: files,
    run,
    stage,
    modelWrote: new Set(),
    skipped: [],
    preview: true,
    previousRun: () => Promise.resolve(undefined),
  };
}
