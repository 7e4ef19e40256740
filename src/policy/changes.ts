import { isWithin } from '../files/paths.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { producerOf, runFolder, type Run } from '../workspace/run-folders.js';

/**
 * Whose file a path is, as one stage sees it:
 * `stage` lies in that stage's folder for this run, `run` in another stage's, and `shared` anywhere else.
 */
type ChangeClass = 'stage' | 'run' | 'shared';

/** `path` is where the file is stored in the repository. */
export function classOf(path: string, run: Run, stage?: Stage): ChangeClass {
  const owner = run.workspace.stages.find((one) => isWithin(runFolder(run, one), path));
  return classBy(owner, stage);
}

/** The stored paths that lie in none of this run's folders. A change to such a file reaches every run. */
export function sharedAmong(run: Run, paths: string[]): string[] {
  return paths.filter((path) => classOf(path, run) === 'shared');
}

/** `classOf` for a path as contracts and the model spell it, in which each `output/` means this run's folder in it. */
export function classAsSpelled(path: string, run: Run, stage?: Stage): ChangeClass {
  return classBy(producerOf(run, path), stage);
}

function classBy(owner: Stage | undefined, stage: Stage | undefined): ChangeClass {
  return owner ? (owner.path === stage?.path ? 'stage' : 'run') : 'shared';
}
