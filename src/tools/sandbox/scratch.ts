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
import type { Redactor } from '../secrets/redactor.js';
import { scrub } from '../secrets/scrub.js';

/** A file as the runner last wrote or saw it. `stamp` is undefined once a shell command has changed it. */
export interface LaidFile {
  origin: unknown;
  hash: string;
  executable: boolean;
  stamp: string | undefined;
  modified: number | undefined;
}

/** The folders of a scratch folder that a shell command may write. */
export const WRITABLE_FOLDERS = ['repository', 'home', 'tmp'];
/** A folder with more files than this is removed in the background. */
const REMOVED_AT_ONCE = 1_000;
const execute = promisify(execFile);
const SYSTEM = { env: { PATH: '/usr/bin:/bin' } };
/**
 * Arguments for `find`. Only files that lack a right are touched, since even a `chmod` that changes nothing alters a
 * stamp.
 */
const GIVE_BACK_RIGHTS = '( -type d ! -perm -700 -o -type f ! -perm -600 ) -exec chmod u+rwX {} ;'.split(' ');

/** Changes whenever the file does. */
export function stampOf(status: Stats | undefined): string | undefined {
  return status && `${status.ino},${status.size},${status.ctimeMs}`;
}

/**
 * A temporary folder in which shell commands work. A command may have left a link at any path in it, so the runner
 * follows none. On macOS a command may also have left a process, so the folder lies at the path that the sandbox allows
 * only while it is lent.
 */
export class Scratch {
  private readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'icm-')));
  private folder = join(this.root, 'kept');
  /** The files of the repository that the runner has written or kept, by path. */
  readonly laid = new Map<string, LaidFile>();
  /** The stamps of files that a shell command left and that were not kept, so that each is reported once. */
  readonly strays = new Map<string, string | undefined>();
  /**
   * The file system's time when the folder was last lent. That clock is coarse, so an unchanged stamp from the same
   * tick proves nothing.
   */
  lentAt = 0;

  constructor() {
    for (const name of WRITABLE_FOLDERS) mkdirSync(join(this.folder, name), { recursive: true });
  }

  get isNew(): boolean {
    return this.laid.size === 0;
  }

  /** Gives the path for a shell command. Nothing else may touch the folder until it is taken back. */
  lend(): string {
    const clock = join(this.root, 'clock');
    writeFileSync(clock, 'now');
    this.lentAt = lstatSync(clock).ctimeMs;
    return this.moveTo('lent');
  }

  async takeBack(): Promise<void> {
    this.moveTo('kept');
    // A shell command may have taken away the owner's right to read or write a file.
    if (process.getuid?.() !== 0) await execute('find', [this.folder, ...GIVE_BACK_RIGHTS], SYSTEM);
  }

  /** A new scratch folder with the same files, and all that shell commands have installed, but for any `secrets`. */
  async copy(secrets?: Redactor): Promise<Scratch> {
    const copy = new Scratch();
    await execute('cp', ['-a', `${this.folder}/.`, copy.folder], SYSTEM);
    if (secrets) copy.scrub(secrets, () => true);
    for (const [path, file] of this.laid)
      copy.laid.set(path, { ...file, stamp: file.stamp === this.stampAt(path) ? copy.stampAt(path) : undefined });
    for (const path of this.strays.keys()) copy.strays.set(path, copy.stampAt(path));
    return copy;
  }

  scrub(secrets: Redactor, isAtStake: (name: string) => boolean): void {
    for (const name of WRITABLE_FOLDERS) scrub(Buffer.from(join(this.folder, name)), secrets, isAtStake);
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
