import { execFile, spawn } from 'node:child_process';
import {
  lstatSync,
  lutimesSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { hashOf } from '../../files/content.js';
import { BY_PRODUCTS, isWithin, joinPath } from '../../files/paths.js';

/** A file to be laid. It is read only if the folder does not hold it yet. */
export interface Source {
  /** The same for as long as the content is. */
  origin: unknown;
  read: () => Promise<Uint8Array | undefined>;
  /** Git's name for the content, if that is known. */
  hash?: string;
  /** Where it is not known, a file that starts with `#!` is. */
  executable?: boolean;
  /** Its content is where it points. */
  link?: boolean;
}

export interface Changes {
  written: Map<string, Uint8Array>;
  /** Written again, with what they already held. */
  repeated: Map<string, Uint8Array>;
  /** Those of the written files that became executable, or stopped being so. */
  modes: Map<string, boolean>;
  removed: string[];
  /** The files that were read since `watchReads`. Empty where the disk keeps no times of access. */
  opened: string[];
  /** Each path that cannot be kept, and why. */
  refused: Map<string, string>;
}

/** A file as the runner last wrote or saw it. */
interface Placed {
  origin: unknown;
  hash: string;
  executable: boolean;
  stamp: string | undefined;
  modified: number | undefined;
}

/** The folders that a command may write. */
export const PARTS = ['repository', 'home', 'tmp'];
const MOST_BYTES = 25_000_000;
const MOST_BYTES_IN_ALL = 200_000_000;
const READ_AT_ONCE = 64;
const REMOVED_AT_ONCE = 1_000;
const PASSED_OVER = new Set([...BY_PRODUCTS, '.git']);
const execute = promisify(execFile);
const SYSTEM = { env: { PATH: '/usr/bin:/bin' } };
/** For `find`. Only what needs it is changed, since even a `chmod` that changes nothing alters a file's stamp. */
const GIVE_BACK_RIGHTS = '( -type d ! -perm -700 -o -type f ! -perm -600 ) -exec chmod u+rwX {} ;'.split(' ');

function stampOf(status: Stats | undefined): string | undefined {
  return status && `${status.ino},${status.size},${status.ctimeMs}`;
}

/**
 * A folder that commands work in. A command may have left a link at any path in it, so nothing here follows one.
 * On macOS it may also have left a process, so the folder lies at the path that commands may use only while it is lent.
 */
export class Scratch {
  private readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'icm-')));
  private folder = join(this.root, 'kept');
  private readonly placed = new Map<string, Placed>();
  /** The stamps of files that were refused, so that each is reported once. */
  private readonly strays = new Map<string, string | undefined>();
  /** The file system's time when the folder was last lent. Its clock is coarse, so a stamp of that tick proves nothing. */
  private lentAt = 0;

  constructor() {
    for (const name of PARTS) mkdirSync(join(this.folder, name), { recursive: true });
  }

  get isNew(): boolean {
    return this.placed.size === 0;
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
    for (const [path, file] of this.placed)
      copy.placed.set(path, { ...file, stamp: file.stamp === this.stampAt(path) ? copy.stampAt(path) : undefined });
    for (const path of this.strays.keys()) copy.strays.set(path, copy.stampAt(path));
    return copy;
  }

  /** Makes these files and folders what they should be, and takes away the runner's other files. */
  async lay(files: ReadonlyMap<string, Source>, folders: string[]): Promise<void> {
    const reached = new Set(['']);
    // Git reads a file again at every call if it is as young as the index.
    const age = this.isNew ? new Date(Date.now() - 5_000) : undefined;
    const takeAway = (path: string): void => {
      const place = this.reach(path, reached);
      const status = lstatSync(place, { throwIfNoEntry: false });
      if (status) rmSync(place, { recursive: true, force: true });
      if (status?.isDirectory()) for (const one of reached) if (isWithin(path, one)) reached.delete(one);
      this.placed.delete(path);
    };
    const isIntact = (path: string, known: Placed | undefined): known is Placed =>
      known?.stamp !== undefined && known.stamp === this.stampAt(path);
    // A file that is named by way of a link is there through that link.
    const isBehindLink = (path: string): boolean => {
      const parent = path.slice(0, Math.max(0, path.lastIndexOf('/')));
      return parent !== '' && (files.get(parent)?.link === true || isBehindLink(parent));
    };
    for (const path of this.placed.keys()) if (!files.has(path)) takeAway(path);
    const due = [...files].filter(([path, { origin, executable }]) => {
      if (isBehindLink(path)) return false;
      const known = this.placed.get(path);
      return !isIntact(path, known) || known.origin !== origin || known.executable !== (executable ?? known.executable);
    });

    for (let start = 0; start < due.length; start += READ_AT_ONCE) {
      const batch = due.slice(start, start + READ_AT_ONCE);
      const contents = await Promise.all(batch.map(([, source]) => source.read()));
      for (const [at, [path, { origin, link, hash: named, executable: given }]] of batch.entries()) {
        const [bytes, known] = [contents[at], this.placed.get(path)];
        const hash = named ?? hashOf(bytes ?? '');
        const executable = given ?? (!link && bytes?.[0] === 0x23 && bytes[1] === 0x21);
        if (bytes && isIntact(path, known) && known.hash === hash && known.executable === executable) {
          known.origin = origin;
          continue;
        }
        takeAway(path);
        if (!bytes) continue;
        if (link) symlinkSync(Buffer.from(bytes), this.onDisk(path));
        else writeFileSync(this.onDisk(path), bytes, { flag: 'wx', mode: executable ? 0o755 : 0o644 });
        if (age) lutimesSync(this.onDisk(path), age, age);
        const status = this.statusOf(path);
        this.placed.set(path, { origin, hash, executable, stamp: stampOf(status), modified: status?.mtimeMs });
      }
    }
    for (const folder of folders) this.reach(joinPath(folder, 'any'), reached);
  }

  /** Clears the times of access of the files that were just laid, so that the next read of each shows. */
  watchReads(): void {
    for (const [path, known] of this.placed) {
      const before = this.statusOf(path);
      if (!before?.isFile() || before.atimeMs === 0 || known.stamp !== stampOf(before)) continue;
      lutimesSync(this.onDisk(path), 0, before.mtime);
      const after = this.statusOf(path);
      Object.assign(known, { stamp: stampOf(after), modified: after?.mtimeMs });
    }
  }

  /**
   * What commands did since the files were laid. `whyNot` says why a change to a path may not be kept. A file that is
   * `left` is as an earlier command left it, and was not kept then.
   */
  changes(whyNot: (path: string, age: 'laid' | 'new' | 'left') => string | undefined): Changes {
    const [written, repeated] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()];
    const [modes, refused] = [new Map<string, boolean>(), new Map<string, string>()];
    const [seen, opened] = [new Set<string>(), new Array<string>()];
    let total = 0;
    for (const [path, status] of this.walk('')) {
      seen.add(path);
      const [known, stamp] = [this.placed.get(path), stampOf(status)];
      if (status?.isFile() && known?.stamp === stamp && status.atimeMs !== 0) opened.push(path);
      if (status && known && known.stamp === stamp && status.ctimeMs < this.lentAt) continue;
      const size = status?.size ?? 0;
      const isReported = !known && this.strays.has(path) && this.strays.get(path) === stamp;
      const why = whyNot(path, known ? 'laid' : isReported ? 'left' : 'new');
      if (isReported && (why ?? status?.isSymbolicLink())) continue;
      const isRead = status?.isFile() && size <= MOST_BYTES && (known !== undefined || !why);
      const bytes = isRead ? readFileSync(this.onDisk(path)) : undefined;
      const [hash, executable] = [bytes && hashOf(bytes), ((status?.mode ?? 0) & 0o100) !== 0];
      const isSame = known && (bytes ? known.hash === hash && known.executable === executable : known.stamp === stamp);
      if (isSame) {
        if (bytes && !why && known.modified !== status?.mtimeMs) repeated.set(path, bytes);
        Object.assign(known, { stamp, modified: status?.mtimeMs });
        continue;
      }
      if (known) known.stamp = undefined;
      if (!status) refused.set(path, 'its name is not UTF-8, or is too long');
      else if (why) refused.set(path, why);
      else if (!status.isFile()) refused.set(path, 'it is a link or the like, and not a file');
      else if (!bytes || !hash) refused.set(path, `it is larger than ${MOST_BYTES / 1e6} MB`);
      else if ((total += size) > MOST_BYTES_IN_ALL)
        refused.set(path, `the files come to over ${MOST_BYTES_IN_ALL / 1e6} MB`);
      else {
        written.set(path, bytes);
        if (executable !== (known?.executable ?? false)) modes.set(path, executable);
        this.placed.set(path, { origin: undefined, hash, executable, stamp, modified: status.mtimeMs });
      }
    }
    for (const path of refused.keys()) this.strays.set(path, this.stampAt(path));
    const gone = [...this.placed.keys()].filter((path) => !seen.has(path));
    return { written, repeated, modes, removed: gone, opened, refused };
  }

  async remove(): Promise<void> {
    await this.takeBack();
    // Removing a whole repository can take many seconds, and the stage's work is not saved yet.
    if (this.placed.size <= REMOVED_AT_ONCE) rmSync(this.root, { recursive: true, force: true });
    else
      spawn('rm', ['-rf', this.root], { ...SYSTEM, detached: true, stdio: 'ignore' })
        .on('error', () => undefined)
        .unref();
  }

  private moveTo(name: string): string {
    renameSync(this.folder, join(this.root, name));
    return (this.folder = join(this.root, name));
  }

  private onDisk(path: string): string {
    return `${this.folder}/repository/${path}`;
  }

  /** All but folders. One such as `node_modules` is entered only if the runner has laid a file in it. */
  private *walk(folder: string): Generator<[string, Stats | undefined]> {
    for (const name of readdirSync(this.onDisk(folder))) {
      const path = folder ? `${folder}/${name}` : name;
      const status = this.statusOf(path);
      if (!status?.isDirectory()) yield [path, status];
      else if (!PASSED_OVER.has(name) || [...this.placed.keys()].some((one) => one.startsWith(`${path}/`)))
        yield* this.walk(path);
    }
  }

  /** The place for a file, with real folders all the way to it. `reached` are those known to be such. */
  private reach(path: string, reached: Set<string>): string {
    const parent = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    const folder = reached.has(parent) ? undefined : this.reach(parent, reached);
    if (folder && !lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      rmSync(folder, { force: true });
      mkdirSync(folder);
    }
    reached.add(parent);
    return this.onDisk(path);
  }

  private statusOf(path: string): Stats | undefined {
    try {
      return lstatSync(this.onDisk(path), { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }

  private stampAt(path: string): string | undefined {
    return stampOf(this.statusOf(path));
  }
}
