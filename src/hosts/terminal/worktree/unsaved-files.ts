// `git status` overlooks ignored files, submodules, files that it was told to skip and what a filter strips.
// So the folder itself is walked, and a file counts as saved only if the last commit gives it back.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinPath } from '../../../files/paths.js';
import { asGitSpells } from '../disk/disk-files.js';
import { hashAt } from '../disk/disk-hash.js';
import { isSubmodule } from '../git/git-folder.js';
import { askGit, entriesOf, git } from '../git/git.js';

/** File managers write these into any folder that they show. */
const VIEW_SETTINGS = ['.DS_Store', 'Thumbs.db'];

/** Paths from the checkout's root. A repository that is not one of its submodules is named whole, with a slash. */
export async function unsavedFiles(root: string): Promise<string[]> {
  const committed = await committedIn(root);
  const unsaved: string[] = [];
  const differing: string[] = [];

  async function walk(folder: string): Promise<void> {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = joinPath(folder, asGitSpells(entry.name));
      const place = join(root, path);
      const known = committed.get(path);
      if (path === '.git') continue;
      if (entry.isFile() || entry.isSymbolicLink()) {
        if (known?.hash === hashAt(root, path) || VIEW_SETTINGS.includes(entry.name)) continue;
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

async function committedIn(root: string): Promise<Map<string, { type: string; hash: string }>> {
  const lines = entriesOf(await git(root, ['ls-tree', '-r', '-z', 'HEAD']));
  return new Map(
    lines.map((line) => {
      const [, type = '', hash = '', path = ''] = /^\d+ (\w+) (\w+)\t(.*)/s.exec(line) ?? [];
      return [path, { type, hash }];
    }),
  );
}

/** Filters and line endings make a file differ from its blob. Git writes these files afresh, to compare with. */
async function notAsCheckedOut(root: string, paths: string[]): Promise<string[]> {
  if (paths.length === 0) return [];
  const fresh = mkdtempSync(join(tmpdir(), 'icm-compare-'));
  try {
    // It writes from the index. Whether that holds more than the commit is for the caller to ask.
    await askGit(root, ['checkout-index', `--prefix=${fresh}/`, '-z', '--stdin'], paths.join('\0'));
    return paths.filter((path) => !isSame(root, fresh, path));
  } finally {
    rmSync(fresh, { recursive: true, force: true });
  }
}

function isSame(one: string, other: string, path: string): boolean {
  const hash = hashAt(one, path);
  if (hash !== null && hash === hashAt(other, path)) return true;
  const text = (folder: string): string => readFileSync(join(folder, path), 'latin1').replaceAll('\r\n', '\n');
  try {
    return hash !== null && text(one) === text(other);
  } catch {
    return false;
  }
}
