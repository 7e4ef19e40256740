import { realEntry, type Entry, type Files } from '../../files/files.js';
import { isWithin } from '../../files/paths.js';
import type { Limits } from '../../policy/limits.js';
import { mayOpen } from '../../policy/reading.js';
import { remembered } from '../../remember.js';
import type { FileSource } from './file-source.js';

/**
 * The repository as a stage with `repository` access may read it. A hidden file is not listed, and no link leads to a
 * file that is not listed.
 */
export class OpenFiles {
  private readonly listings = new Map<string, Promise<Entry[]>>();

  constructor(
    private readonly files: Files,
    private readonly limits: Limits,
    /** The folders of the other repositories that the stage has looked into. Only these are fetched. */
    private readonly entered: Set<string>,
  ) {}

  list(folder: string): Promise<Entry[]> {
    for (const mount of this.limits.mounts) if (isWithin(mount, folder)) this.entered.add(mount);
    const isOpen = ({ name, kind }: Entry): boolean =>
      name !== '.git' && (kind === 'folder' || mayOpen(below(folder, name), this.limits));
    return remembered(this.listings, folder, async () => (await this.files.list(folder)).filter(isOpen));
  }

  /** The file that a path leads to, with no link left in its path. */
  async find(path: string): Promise<{ path: string; source: FileSource } | undefined> {
    const real = await realEntry(this, path);
    return real?.entry.kind === 'file' ? { path: real.path, source: this.sourceOf(real.path, real.entry) } : undefined;
  }

  /**
   * A folder's files and links at any depth. A link to a folder is followed only if `folder` itself goes through it.
   */
  async under(folder: string, what: 'names' | 'contents'): Promise<[string, FileSource][]> {
    const top = await realEntry(this, folder);
    if (top?.entry.kind !== 'folder') return [];
    const within = [...this.entered].filter((mount) => isWithin(top.path, mount));
    await Promise.all([top.path, ...within].map(async (path) => this.files.preload?.(path, what)));
    const found: [string, FileSource][] = [];
    const visit = async (real: string, shown: string): Promise<void> => {
      const folders: Promise<void>[] = [];
      for (const entry of await this.list(real)) {
        const [path, name] = [below(real, entry.name), below(shown, entry.name)];
        if (entry.kind !== 'folder') found.push([name, this.sourceOf(path, entry)]);
        else if (!this.limits.mounts.includes(path) || this.entered.has(path)) folders.push(visit(path, name));
      }
      await Promise.all(folders);
    };
    await visit(top.path, folder);
    return found;
  }

  private sourceOf(path: string, entry: Entry): FileSource {
    const { kind, sha, executable = false, content = () => this.files.read(path) } = entry;
    return { origin: sha ?? entry, hash: sha, executable, link: kind === 'link', read: content };
  }
}

/** Joins two paths that are already normal. `joinPath` would take a tenth of a search's time. */
function below(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}
