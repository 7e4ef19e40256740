import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, type Dirent } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Entry, Files } from '../../../files/files.js';
import { joinPath, leavesRepository, parentOf } from '../../../files/paths.js';
import { messageOf, Problem } from '../../../problem.js';
import { isSubmodule } from '../git/git-folder.js';

const MOST_LINKS = 8;
const SIGNS_OF_A_ROOT = ['.github', '_core', 'LICENSE', 'LICENSE.md'];
const SIGNS_OF_A_PROJECT = ['CLAUDE.md', 'AGENTS.md', '.gitignore'];
const LAYOUT = ['workspaces', 'stages'];
/** As `workspaces/essay/stages/01-draft` lies below its root. */
const DEEPEST = 4;

/** The folder `top` is read from under another `root`. */
export interface Lent {
  root: string;
  top: string;
  hides: (path: string) => boolean;
}

export type Lender = (folder: string) => Lent | undefined;

/**
 * A folder as git would show it: letter case counts, `.git` and other worktrees are not there, and a path or link that
 * leaves it leads nowhere. Each folder is listed once, so open it again after writing.
 */
export function diskFiles(root: string, lent: Lender = () => undefined): Files {
  const onDisk = (path: string): string => join(lent(parentOf(path))?.root ?? root, path);
  const listings = new Map<string, Map<string, Entry>>();

  function entriesOf(folder: string): Map<string, Entry> {
    const entries = listings.get(folder) ?? new Map(listed(root, folder, lent).map((entry) => [entry.name, entry]));
    listings.set(folder, entries);
    return entries;
  }

  /** Where the path leads, with no link left in it. */
  function locate(path: string, wanted: Entry['kind'], links = 0): string | undefined {
    if (leavesRepository(path) || links > MOST_LINKS) return undefined;
    const names = path.split('/').filter(Boolean);
    let kind: Entry['kind'] | undefined = 'folder';
    for (const [index, name] of names.entries()) {
      const folder = names.slice(0, index).join('/');
      kind = kind === 'folder' ? entriesOf(folder).get(name)?.kind : undefined;
      if (kind !== 'link') continue;
      const target = readlinkSync(onDisk(joinPath(folder, name)));
      if (isAbsolute(target)) return undefined;
      return locate(joinPath(folder, target.replaceAll('\\', '/'), ...names.slice(index + 1)), wanted, links + 1);
    }
    return kind === wanted ? names.join('/') : undefined;
  }

  // The calls are synchronous because thousands of small ones are several times faster that way.
  return {
    list: (folder) =>
      reading(folder, () => {
        const place = listings.has(folder) ? folder : locate(joinPath(folder), 'folder');
        return place === undefined ? [] : [...entriesOf(place).values()];
      }),
    read: (path) =>
      reading(path, () => {
        const place = locate(joinPath(path), 'file');
        return place === undefined ? undefined : readFileSync(onDisk(place));
      }),
  };
}

function reading<Value>(path: string, read: () => Value): Promise<Value> {
  try {
    return Promise.resolve(read());
  } catch (error) {
    const cure = 'Check that it is there and that you may read it.';
    return Promise.reject(new Problem(`\`${path || '.'}\` cannot be read: ${messageOf(error)}`, cure));
  }
}

function listed(root: string, folder: string, lent: Lender): Entry[] {
  const loan = lent(folder);
  const place = join(loan?.root ?? root, folder);
  const found = readdirSync(place, { withFileTypes: true });
  if (folder !== '' && found.some((entry) => entry.name === '.git' && entry.isFile()) && !isSubmodule(place)) return [];
  return found
    .flatMap((entry) => {
      const name = asGitSpells(entry.name);
      const kind = kindOf(entry);
      if (name === '.git' || !kind || loan?.hides(joinPath(folder, name))) return [];
      return {
        name,
        kind,
        get size() {
          return kind === 'folder' ? 0 : (lstatSync(join(place, name), { throwIfNoEntry: false })?.size ?? 0);
        },
        get executable() {
          const mode = kind === 'file' ? lstatSync(join(place, name), { throwIfNoEntry: false })?.mode : undefined;
          return mode === undefined ? undefined : (mode & 0o100) !== 0;
        },
        ...(kind === 'link' && { content: () => Promise.resolve(readlinkSync(join(place, name), 'buffer')) }),
        get submodule() {
          if (kind !== 'folder') return undefined;
          const path = joinPath(folder, name);
          return lent(path)?.top === path || isSubmodule(join(place, name));
        },
      };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The Finder writes `é` as two characters. Git makes them one, and macOS finds the file by either spelling. */
export function asGitSpells(name: string): string {
  return process.platform === 'darwin' ? name.normalize('NFC') : name;
}

/** Undefined for a pipe, a socket or a device, whose reading might never end. */
function kindOf(entry: Dirent): Entry['kind'] | undefined {
  if (entry.isSymbolicLink()) return 'link';
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : undefined;
}

/** The root of the repository that holds this real, absolute folder. Without git, as in a download, what looks like one. */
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
