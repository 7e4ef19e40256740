import { execFile, spawn } from 'node:child_process';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** A file as the runner last wrote or saw it. */
export interface LaidFile {
  origin: unknown;
  hash: string;
  executable: boolean;
  stamp: string | undefined;
  modified: number | undefined;
}

/** The folders that a command may write. */
export const WRITABLE_FOLDERS = ['repository', 'home', 'tmp'];

const REMOVED_AT_ONCE = 1_000;

const execute = promisify(execFile);
const SYSTEM = { env: { PATH: '/usr/bin:/bin' } };
/** For `find`. Only what needs it is changed, since even a `chmod` that changes nothing alters a file's stamp. */
const GIVE_BACK_RIGHTS = '( -type d ! -perm -700 -o -type f ! -perm -600 ) -exec chmod u+rwX {} ;'.split(' ');

/** Changes whenever the file does. */
export function stampOf(status: Stats | undefined): string | undefined {
  return status && `${status.ino},${status.size},${status.ctimeMs}`;
}

/**
 * A folder that commands work in. A command may have left a link at any path in it, so nothing here follows one.
 * On macOS it may also have left a process, so the folder lies at the path that commands may use only while it is lent.
 */
export class Scratch {
  private readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'icm-')));
  private folder = join(this.root, 'kept');
  /** The files of the repository that the runner has written or kept, by path. */
  readonly laid = new Map<string, LaidFile>();
  /** The stamps of files that were refused, so that each is reported once. */
  readonly strays = new Map<string, string | undefined>();
  /** The file system's time when the folder was last lent. Its clock is coarse, so a stamp of that tick proves nothing. */
  lentAt = 0;

  constructor() {
    for (const name of WRITABLE_FOLDERS) mkdirSync(join(this.folder, name), { recursive: true });
  }

  get isNew(): boolean {
    return this.laid.size === 0;
  }

  /** The path for a command. Nothing else here may be called until the folder is taken back. */
  lend(): string {
    const clock = join(this.root, 'clock');
    writeFileSync(clock, 'now');
    this.lentAt = lstatSync(clock).ctimeMs;
    return this.moveTo('lent');
  }

  async takeBack(): Promise<void> {
    this.moveTo('kept');
    // A command may have taken away its owner's own rights to a file.
    if (process.getuid?.() !== 0) await execute('find', [this.folder, ...GIVE_BACK_RIGHTS], SYSTEM);
  }

  /** With all that commands have installed in it. */
  async copy(): Promise<Scratch> {
    const copy = new Scratch();
    await execute('cp', ['-a', `${this.folder}/.`, copy.folder], SYSTEM);
    for (const [path, file] of this.laid)
      copy.laid.set(path, { ...file, stamp: file.stamp === this.stampAt(path) ? copy.stampAt(path) : undefined });
    for (const path of this.strays.keys()) copy.strays.set(path, copy.stampAt(path));
    return copy;
  }

  async remove(): Promise<void> {
    await this.takeBack();
    // Removing a whole repository can take many seconds, and the stage's work is not saved yet.
    if (this.laid.size <= REMOVED_AT_ONCE) rmSync(this.root, { recursive: true, force: true });
    else
      spawn('rm', ['-rf', this.root], { ...SYSTEM, detached: true, stdio: 'ignore' })
        .on('error', () => undefined)
        .unref();
  }

  private moveTo(name: string): string {
    renameSync(this.folder, join(this.root, name));
    return (this.folder = join(this.root, name));
  }

  onDisk(path: string): string {
    return `${this.folder}/repository/${path}`;
  }

  statusOf(path: string): Stats | undefined {
    try {
      return lstatSync(this.onDisk(path), { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }

  stampAt(path: string): string | undefined {
    return stampOf(this.statusOf(path));
  }
}
