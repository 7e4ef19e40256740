// Has the system say what changes in some folders, so that nobody has to search them for it.
import { lstatSync, readdirSync, statfsSync, statSync, watch, type FSWatcher } from 'node:fs';
import { basename, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isWithin } from '../../../files/paths.js';

/**
 * ext4, XFS, Btrfs, F2FS, ZFS, tmpfs and overlayfs, on which Linux has queued the notice of a change by the time that
 * the change is made. A network's disk or a virtual machine's share may give none, and other systems give it late.
 */
const TRUSTED_DISKS = [0xef53, 0x58465342, 0x9123683e, 0xf2f52010, 0x2fc12fc1, 0x01021994, 0x794c7630];
/** All of a person's programs share one allowance of watches. */
const MOST_FOLDERS = 8_000;
/** Linux drops the notices past 16,384, and Node does not say so. */
const MOST_NOTICES = 10_000;

export class FolderWatch {
  private readonly watchers = new Map<string, FSWatcher>();
  private changed = new Set<string>();
  private notices = 0;
  private isSure = process.platform === 'linux';

  /** Watches the `roots`, and the folders within them that it `enters`, also those that are made later. */
  constructor(
    private readonly roots: string[],
    private readonly enters: (folder: string) => boolean,
  ) {
    for (const root of roots) this.add(root);
    this.changed.clear();
  }

  /** The paths that have changed since the last call. Undefined, for good, once a change may have gone unnoticed. */
  async changes(): Promise<string[] | undefined> {
    // Node reads the queue between two turns.
    await nextTurn();
    await nextTurn();
    if (this.notices > MOST_NOTICES) this.close();
    for (const path of [...this.changed]) {
      if (this.watchers.has(path)) this.drop(path);
      if (this.roots.includes(path) || this.enters(path)) this.add(path);
    }
    const { changed } = this;
    [this.changed, this.notices] = [new Set(), 0];
    return this.isSure ? [...changed] : undefined;
  }

  close(): void {
    this.isSure = false;
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  /** What the folder holds by now counts as changed. */
  private add(folder: string): void {
    try {
      if (!this.isSure || this.watchers.has(folder)) return;
      // Only a root is followed where it is a link.
      const found = (this.roots.includes(folder) ? statSync : lstatSync)(folder, { throwIfNoEntry: false });
      if (!found?.isDirectory()) return;
      if (this.watchers.size >= MOST_FOLDERS || !TRUSTED_DISKS.includes(statfsSync(folder).type)) {
        this.close();
        return;
      }
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        this.notices++;
        this.changed.add(join(folder, name ?? basename(folder)));
      });
      this.watchers.set(folder, watcher.on('error', this.close.bind(this)));
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        this.changed.add(path);
        if (entry.isDirectory() && this.enters(path)) this.add(path);
      }
    } catch {
      this.close();
    }
  }

  /** A watch follows its folder when that is moved, so another folder may have its path. */
  private drop(top: string): void {
    for (const [folder, watcher] of this.watchers) {
      if (!isWithin(top, folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }
}
