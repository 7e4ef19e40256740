import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';

const SIGNS_OF_A_ROOT = ['.github', '_core', 'LICENSE', 'LICENSE.md'];
const SIGNS_OF_A_PROJECT = ['CLAUDE.md', 'AGENTS.md', '.gitignore'];
const LAYOUT = ['workspaces', 'stages'];
/** How many folders up to look: as many as `workspaces/essay/stages/01-draft` lies below its root. */
const DEEPEST = 4;

/**
 * The root of the repository that holds this real, absolute folder. Without git, as in a download, the folder that
 * looks like a root.
 */
export function rootOf(folder: string, otherwise = folder): string {
  const upward = [folder];
  for (let above = dirname(folder); above !== upward.at(-1); above = dirname(above)) upward.push(above);
  const shared = upward.findIndex((place) => [homedir(), tmpdir(), dirname(place)].includes(place));
  const own = upward.slice(0, shared);
  const has = (place: string, names: string[]): boolean => names.some((name) => existsSync(join(place, name)));
  return (
    upward.find((place) => existsSync(join(place, '.git'))) ??
    own.find((place) => has(place, SIGNS_OF_A_ROOT)) ??
    own
      .slice(0, DEEPEST + 1)
      .findLast((place, at) => LAYOUT.includes(basename(own[at - 1] ?? '')) || has(place, SIGNS_OF_A_PROJECT)) ??
    otherwise
  );
}
