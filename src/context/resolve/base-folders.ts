import { parentOf } from '../../files/paths.js';
import type { Stage, Workspace } from '../../workspace/discovery/discovery.js';

/** The folders that a contract's path may start from, in the order in which they are tried. */
export function basesFor(path: string, stage: Stage, workspace: Workspace): string[] {
  const between: string[] = [];
  for (let folder = parentOf(stage.path); folder !== ''; folder = parentOf(folder)) between.push(folder);
  return [
    ...new Set(path.startsWith('/') ? ['', workspace.path, ...between] : [stage.path, workspace.path, '', ...between]),
  ];
}
