import { pathsDownTo } from '../../files/paths.js';
import type { Stage, Workspace } from '../../workspace/discovery/discovery.js';

/** The folders that a contract's path may start from, in the order in which they are tried. */
export function basesFor(path: string, stage: Stage, workspace: Workspace): string[] {
  const between = pathsDownTo(stage.path).slice(0, -1).reverse();
  const first = path.startsWith('/') ? ['', workspace.path] : [stage.path, workspace.path, ''];
  return [...new Set([...first, ...between])];
}
