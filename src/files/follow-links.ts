import { posix } from 'node:path';
import { joinPath, leavesRepository } from './paths.js';

export const MOST_LINKS = 8;

/** How to get about in one store of files, such as a git tree. */
export interface LinkedTree<Found> {
  root: Found;
  /** `folder` exists and has no link in its path. `onward` are the names that will be looked up below the entry. */
  entryIn: (folder: string, name: string, onward: string[]) => Promise<Found | undefined>;
  /** Where a link points, as it is written. */
  targetOf: (link: Found) => Promise<string | undefined>;
}

/**
 * The entry that a path leads to once its links are followed, and its path with no link left in it. A link that is
 * absolute, leaves the repository or goes round in a circle leads nowhere.
 */
export async function followLinks<Found extends { kind: 'file' | 'folder' | 'link' }>(
  tree: LinkedTree<Found>,
  path: string,
  links = 0,
): Promise<{ path: string; entry: Found } | undefined> {
  if (leavesRepository(path) || links > MOST_LINKS) return undefined;
  const names = path.split('/').filter(Boolean);
  let entry: Found | undefined = tree.root;
  for (const [index, name] of names.entries()) {
    const [folder, onward] = [names.slice(0, index).join('/'), names.slice(index + 1)];
    entry = entry?.kind === 'folder' ? await tree.entryIn(folder, name, onward) : undefined;
    if (entry?.kind !== 'link') continue;
    const target = await tree.targetOf(entry);
    if (target === undefined || posix.isAbsolute(target)) return undefined;
    return followLinks(tree, joinPath(folder, target, ...onward), links + 1);
  }
  return entry && { path: names.join('/'), entry };
}
