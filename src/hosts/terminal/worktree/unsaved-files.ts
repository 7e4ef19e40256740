// `git status` overlooks ignored files, submodules, files that it was told to skip and what a filter strips. So the
// folder itself is walked, and a file counts as saved only if checking out the last commit would give the same file.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinPath } from '../../../files/paths.js';
import { asGitSpells } from '../disk/disk-files.js';
import { hashOnDisk } from '../disk/disk-hash.js';
import { isSubmodule } from '../git/git-folder.js';
import { askGit, listTree } from '../git/git.js';

/** File managers write these into any folder that they show. */
const VIEW_SETTINGS = ['.DS_Store', 'Thumbs.db'];

/** Gives paths from `root`. A repository within it that is not a submodule is named whole, with a slash at the end. */
export async function unsavedFiles(root: string): Promise<string[]> {
  const committed = new Map((await listTree(root, ['-r', 'HEAD'])).map((entry) => [entry.path, entry]));
  const unsaved: string[] = [];
  const differing: string[] = [];

  async function walk(folder: string): Promise<void> {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = joinPath(folder, asGitSpells(entry.name));
      const place = join(root, path);
      const known = committed.get(path);
      if (path === '.git') continue;
      if (entry.isFile() || entry.isSymbolicLink()) {
        if (known?.hash === hashOnDisk(root, path) || VIEW_SETTINGS.includes(entry.name)) continue;
        (known ? differing : unsaved).push(path);
      } else if (entry.isDirectory()) {
        if (!existsSync(join(place, '.git'))) await walk(path);
        else if (known?.type !== 'commit' || !isSubmodule(place)) unsaved.push(`${path}/`);
        else for (const inner of await unsavedFiles(place)) unsaved.push(`${path}/${inner}`);
      }
    }
  }
  await walk('');
  return [...unsaved, ...(await notAsCheckedOut(root, differing))];
}

/** Filters and line endings make a file differ from its blob. Git writes these files afresh, to compare with. */
async function notAsCheckedOut(root: string, paths: string[]): Promise<string[]> {
  if (paths.length === 0) return [];
  const fresh = mkdtempSync(join(tmpdir(), 'icm-compare-'));
  try {
    // `checkout-index` writes from the index. Whether the index holds more than the commit is for the caller to ask.
    await askGit(root, ['checkout-index', `--prefix=${fresh}/`, '-z', '--stdin'], paths.join('\0'));
    return paths.filter((path) => !isSame(root, fresh, path));
  } finally {
    rmSync(fresh, { recursive: true, force: true });
  }
}

function isSame(one: string, other: string, path: string): boolean {
  const hash = hashOnDisk(one, path);
  if (hash !== null && hash === hashOnDisk(other, path)) return true;
  const text = (folder: string): string => readFileSync(join(folder, path), 'latin1').replaceAll('\r\n', '\n');
  try {
    return hash !== null && text(one) === text(other);
  } catch {
    return false;
  }
}
