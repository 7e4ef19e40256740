import { lstatSync, readdirSync, readFileSync, readlinkSync, type Dirent } from 'node:fs';
import { isAbsolute, join, posix } from 'node:path';
import type { Entry, Files } from '../../../files/files.js';
import { MOST_LINKS } from '../../../files/follow-links.js';
import type { Changes } from '../../../files/overlay.js';
import { joinPath, leavesRepository, parentOf, pathsDownTo } from '../../../files/paths.js';
import { messageOf, Problem } from '../../../problem.js';
import { isContract } from '../../../workspace/discovery/discovery.js';
import { RECORD } from '../../../workspace/run-folders.js';
import { isSubmodule } from '../git/git-folder.js';

/** A submodule, the folder `top`, whose files are read from the checkout at `root`. */
export interface LentSubmodule {
  root: string;
  top: string;
  hides: (path: string) => boolean;
}

/** Says which lent submodule a folder lies in, if any. */
export type SubmoduleLender = (folder: string) => LentSubmodule | undefined;

/** What has been read of a folder, by paths with no link in them. Of files, only records and contracts, which each stage reads. */
export interface DiskMemory {
  listings: Map<string, Map<string, Entry>>;
  contents: Map<string, Uint8Array>;
}

export function blankMemory(): DiskMemory {
  return { listings: new Map(), contents: new Map() };
}

/**
 * A folder on disk as git would show it: letter case counts, `.git` and other worktrees are left out, and a path or
 * link that leaves the folder leads nowhere. Each subfolder is listed only once, so call this again after writing.
 */
export function diskFiles(root: string, lent: SubmoduleLender = () => undefined, memory?: DiskMemory): Files {
  const { listings, contents } = memory ?? blankMemory();
  const onDisk = (path: string): string => join(lent(parentOf(path))?.root ?? root, path);

  function entriesOf(folder: string): Map<string, Entry> {
    const entries = listings.get(folder) ?? new Map(listed(root, folder, lent).map((one) => [one.name, one]));
    listings.set(folder, entries);
    return entries;
  }

  /** Where a path leads, by the rules of `followLinks`, whose promise for each name would slow down thousands of reads. */
  function locate(path: string, wanted: Entry['kind'], links = 0): string | undefined {
    if (leavesRepository(path) || links > MOST_LINKS) return undefined;
    // A folder that has been listed has no link in its path.
    const plain = listings.get(parentOf(path))?.get(posix.basename(path));
    if (plain && plain.kind !== 'link') return plain.kind === wanted ? path : undefined;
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

  // The disk is read synchronously because thousands of small calls are several times faster that way.
  return {
    list: (folder) =>
      reading(folder, () => {
        const place = listings.has(folder) ? folder : locate(joinPath(folder), 'folder');
        return place === undefined ? [] : [...entriesOf(place).values()];
      }),
    read: (path) =>
      reading(path, () => {
        const place = contents.has(path) ? path : locate(joinPath(path), 'file');
        if (place === undefined) return undefined;
        const bytes = contents.get(place) ?? readFileSync(onDisk(place));
        if (memory && (place.endsWith(`/${RECORD}`) || isContract(place))) contents.set(place, bytes);
        return bytes;
      }),
  };
}

/** What still holds of the memory once these changes are made. */
export function memoryAfter({ listings, contents }: DiskMemory, changes: Changes): DiskMemory {
  const kept = { listings: new Map(listings), contents: new Map(contents) };
  for (const [path, content] of changes) {
    kept.contents.delete(path);
    for (const place of pathsDownTo(path)) {
      // A folder goes with its last file.
      const stays = content !== null && listings.get(parentOf(place))?.get(posix.basename(place))?.kind === 'folder';
      if (!stays) kept.listings.delete(parentOf(place));
    }
  }
  return kept;
}

function reading<Value>(path: string, read: () => Value): Promise<Value> {
  try {
    return Promise.resolve(read());
  } catch (error) {
    const cure = 'Check that it is there and that you may read it.';
    return Promise.reject(new Problem(`\`${path || '.'}\` cannot be read: ${messageOf(error)}`, cure));
  }
}

function listed(root: string, folder: string, lent: SubmoduleLender): Entry[] {
  const submodule = lent(folder);
  const place = join(submodule?.root ?? root, folder);
  const found = readdirSync(place, { withFileTypes: true });
  if (folder !== '' && found.some((entry) => entry.name === '.git' && entry.isFile()) && !isSubmodule(place)) return [];
  return found
    .flatMap((entry) => {
      const name = asGitSpells(entry.name);
      const kind = kindOf(entry);
      if (name === '.git' || !kind || submodule?.hides(joinPath(folder, name))) return [];
      let size: number | undefined;
      let isOther: boolean | undefined;
      return {
        name,
        kind,
        get size() {
          if (kind === 'folder') return 0;
          return (size ??= lstatSync(join(place, name), { throwIfNoEntry: false })?.size ?? 0);
        },
        get executable() {
          const mode = kind === 'file' ? lstatSync(join(place, name), { throwIfNoEntry: false })?.mode : undefined;
          return mode === undefined ? undefined : (mode & 0o100) !== 0;
        },
        ...(kind === 'link' && { content: () => Promise.resolve(readlinkSync(join(place, name), 'buffer')) }),
        get submodule() {
          if (kind !== 'folder') return undefined;
          const path = joinPath(folder, name);
          return (isOther ??= lent(path)?.top === path || isSubmodule(join(place, name)));
        },
      };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The Finder writes `é` as two characters. Git joins them into one, and macOS finds the file by either spelling. */
export function asGitSpells(name: string): string {
  return process.platform === 'darwin' ? name.normalize('NFC') : name;
}

/** Undefined for a pipe, a socket or a device, whose reading might never end. */
function kindOf(entry: Dirent): Entry['kind'] | undefined {
  if (entry.isSymbolicLink()) return 'link';
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : undefined;
}
