// The context of a stage before any run, for `lint` and `context`.
import type { Files } from '../files/files.js';
import { NO_GRANT, type AccessGrant } from '../policy/access.js';
import type { Stage, Workspace } from '../workspace/discovery/discovery.js';
import type { Run } from '../workspace/run-folders.js';
import type { ContextRequest } from './context-request.js';

/** The files of a host on which each read is a request. */
export interface SharingFiles extends Files {
  /** Reads a text file in one request with the others that are asked for at the same moment. */
  readTogether?: Files['read'];
}

export function readTogether(files: SharingFiles, path: string): ReturnType<Files['read']> {
  return files.readTogether?.(path) ?? files.read(path);
}

/** A run that has not begun. Its slug is a variable, so that paths stay as the contracts spell them. */
export function futureRun(workspace: Workspace): Run {
  return { id: '[run]', slug: '[topic-slug]', topic: '[the topic]', workspace };
}

/** The request for what a stage would be given from these files, with no host and no branch. */
export function previewRequest(
  files: Files,
  run: Run,
  stage: Stage,
  grant: AccessGrant = NO_GRANT,
): Omit<ContextRequest, 'files'> {
  return {
    base: files,
    stored: files,
    grant,
    run,
    stage,
    modelWrote: new Set(),
    skipped: [],
    preview: true,
    previousRun: () => Promise.resolve(undefined),
  };
}
