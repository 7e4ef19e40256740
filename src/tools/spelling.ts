import type { StageContext } from '../context/context.js';
import type { Target } from '../context/outputs.js';
import { joinPath, relativePath } from '../workspace/files.js';

/** Contracts spell paths from the stage, the workspace or the repository, and the model follows them. */
export function readingsOf(name: string, { run, stage }: StageContext): string[] {
  const bases = [stage.path, run.workspace.path, ''];
  return [...new Set((name.startsWith('/') ? bases.reverse() : bases).map((base) => joinPath(base, name)))];
}

export function shownTarget({ stage }: StageContext, { path, folder }: Target): string {
  return relativePath(stage.path, path) + (folder ? '/' : '');
}
