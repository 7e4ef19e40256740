import { execFile } from 'node:child_process';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { BY_PRODUCTS, joinPath, parentOf } from '../../workspace/files.js';

export interface Changes {
  written: Map<string, Uint8Array>;
  /** Written again, with what they already held. */
  repeated: Map<string, Uint8Array>;
  removed: string[];
  /** Each path that cannot be kept, and why. */
  refused: Map<string, string>;
}

/** The folders that a command may write. */
export const PARTS = ['repository', 'home', 'tmp'];
const MOST_BYTES = 25_000_000;
const MOST_BYTES_IN_ALL = 200_000_000;
const PASSED_OVER = new Set([...BY_PRODUCTS, '.git']);
const execute = promisify(execFile);
const SYSTEM = { env: { PATH: '/usr/bin:/bin' } };

/**
 * A folder that commands work in. A command may have left a link at any path in it, so nothing here follows one.
 * On macOS it may also have left a process, so the folder lies at the path that commands may use only while it is lent.
 */
export class Scratch {
  private readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'icm-')));
  private folder = join(this.root, 'kept');
  /** Each file as the runner last wrote or saw it. */
  private readonly placed = new Map<string, { bytes: Uint8Array; stamp: string | undefined; modified: number }>();
  /** The stamps of files that were refused, so that each is reported once. */
  private readonly strays = new Map<string, string | undefined>();

  constructor() {
    for (const name of PARTS) mkdirSync(join(this.folder, name), { recursive: true });
  }

  /** The path for a command. Nothing else here may be called until the folder is taken back. */
  lend(): string {
    return this.moveTo('lent');
  }

  async takeBack(): Promise<void> {
    this.moveTo('kept');
    // A command may have taken away its owner's own rights to a file.
    if (process.getuid?.() !== 0) await execute('chmod', ['-R', 'u+rwX', this.folder], SYSTEM);
  }

  /** With all that commands have installed in it. */
  async copy(): Promise<Scratch> {
    const copy = new Scratch();
    await execute('cp', ['-a', `${this.folder}/.`, copy.folder], SYSTEM);
    for (const [path, file] of this.placed)
      copy.placed.set(path, { ...file, stamp: file.stamp === this.stampOf(path) ? copy.stampOf(path) : undefined });
    for (const path of this.strays.keys()) copy.strays.set(path, copy.stampOf(path));
    return copy;
  }

  /** Makes these files and folders what they should be, and takes away the runner's other files. */
  lay(files: ReadonlyMap<string, Uint8Array>, folders: string[]): void {
    for (const path of this.placed.keys()) {
      if (files.has(path)) continue;
      rmSync(this.reach(path), { recursive: true, force: true });
      this.placed.delete(path);
    }
    for (const [path, bytes] of files) {
      const place = this.reach(path);
      const known = this.placed.get(path);
      if (known?.stamp && known.stamp === this.stampOf(path) && Buffer.compare(known.bytes, bytes) === 0) continue;
      rmSync(place, { recursive: true, force: true });
      const isProgram = Buffer.from(bytes.subarray(0, 2)).toString() === '#!';
      writeFileSync(place, bytes, { flag: 'wx', mode: isProgram ? 0o755 : 0o644 });
      this.placed.set(path, { bytes, stamp: this.stampOf(path), modified: lstatSync(place).mtimeMs });
    }
    for (const folder of folders) this.reach(joinPath(folder, 'any'));
  }

  /** What commands did since the files were laid, among the paths that `wanted` accepts. */
  changes(wanted: (path: string) => boolean): Changes {
    const changes: Changes = { written: new Map(), repeated: new Map(), removed: [], refused: new Map() };
    const seen = new Set<string>();
    let total = 0;
    const visit = (folder: string): void => {
      for (const entry of readdirSync(this.onDisk(folder), { withFileTypes: true })) {
        const path = joinPath(folder, entry.name);
        const stamp = this.stampOf(path);
        if (!stamp) {
          changes.refused.set(path, 'its name is not UTF-8, or is too long');
          continue;
        }
        if (entry.isDirectory()) {
          if (!PASSED_OVER.has(entry.name) || [...this.placed.keys()].some((one) => one.startsWith(`${path}/`)))
            visit(path);
          continue;
        }
        seen.add(path);
        const known = this.placed.get(path);
        // The clock is too coarse to vouch for a file that matters.
        if ([known?.stamp, this.strays.get(path)].includes(stamp) && !wanted(path)) continue;
        const { size, mtimeMs: modified } = lstatSync(this.onDisk(path));
        if (!wanted(path)) changes.refused.set(path, 'it is not an output of this stage');
        else if (!entry.isFile()) changes.refused.set(path, 'it is a link or the like, and not a file');
        else if (size > MOST_BYTES) changes.refused.set(path, `it is larger than ${MOST_BYTES / 1e6} MB`);
        else if ((total += size) > MOST_BYTES_IN_ALL)
          changes.refused.set(path, `the files come to over ${MOST_BYTES_IN_ALL / 1e6} MB`);
        else {
          const bytes = readFileSync(this.onDisk(path));
          if (!known || Buffer.compare(known.bytes, bytes) !== 0) changes.written.set(path, bytes);
          else if (known.modified !== modified) changes.repeated.set(path, bytes);
          this.placed.set(path, { bytes, stamp, modified });
        }
      }
    };
    visit('');
    for (const path of changes.refused.keys()) this.strays.set(path, this.stampOf(path));
    changes.removed = [...this.placed.keys()].filter((path) => !seen.has(path) && wanted(path));
    return changes;
  }

  async remove(): Promise<void> {
    await this.takeBack();
    rmSync(this.root, { recursive: true, force: true });
  }

  private moveTo(name: string): string {
    renameSync(this.folder, join(this.root, name));
    return (this.folder = join(this.root, name));
  }

  private onDisk(path: string): string {
    return join(this.folder, 'repository', path);
  }

  /** The place for a file, with real folders all the way to it. */
  private reach(path: string): string {
    const parent = parentOf(path);
    const folder = parent === '' ? undefined : this.reach(parent);
    if (folder && !lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      rmSync(folder, { force: true });
      mkdirSync(folder);
    }
    return this.onDisk(path);
  }

  private stampOf(path: string): string | undefined {
    try {
      const { ino, size, ctimeNs } = lstatSync(this.onDisk(path), { bigint: true });
      return [ino, size, ctimeNs].join();
    } catch {
      return undefined;
    }
  }
}
