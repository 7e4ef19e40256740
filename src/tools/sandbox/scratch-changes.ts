// Finds what a shell command read and changed in a scratch folder. The command may have left a link at any path, so none is followed.
import { lutimesSync, readdirSync, readFileSync, type Stats } from 'node:fs';
import { hashOf } from '../../files/content.js';
import { BY_PRODUCTS } from '../../files/paths.js';
import { stampOf, type Scratch } from './scratch.js';

interface ScratchChanges {
  written: Map<string, Uint8Array>;
  /** The files that were written again with the content that they already held. */
  repeated: Map<string, Uint8Array>;
  /** Those of the written files that became executable, or stopped being so. */
  modes: Map<string, boolean>;
  removed: string[];
  /** The files that were read since `watchReads`. Empty where the disk keeps no times of access. */
  opened: string[];
  /** Each path that cannot be kept, and why. */
  refused: Map<string, string>;
}

const MOST_BYTES = 25_000_000;
const MOST_BYTES_IN_ALL = 200_000_000;
const PASSED_OVER = new Set([...BY_PRODUCTS, '.git']);

/** Clears the times of access of the files that were just laid, so that the next read of each shows. */
export function watchReads(scratch: Scratch): void {
  for (const [path, known] of scratch.laid) {
    const before = scratch.statusOf(path);
    if (!before?.isFile() || before.atimeMs === 0 || known.stamp !== stampOf(before)) continue;
    lutimesSync(scratch.onDisk(path), 0, before.mtime);
    const after = scratch.statusOf(path);
    Object.assign(known, { stamp: stampOf(after), modified: after?.mtimeMs });
  }
}

/**
 * What shell commands did since the files were laid. `whyNot` says why a change to a path may not be kept. Its `age` is
 * `laid` for a file that the runner wrote, `left` for one that an earlier command left and that was not kept then, and
 * otherwise `new`.
 */
export function changesIn(
  scratch: Scratch,
  whyNot: (path: string, age: 'laid' | 'new' | 'left') => string | undefined,
): ScratchChanges {
  const [written, repeated] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()];
  const [modes, refused] = [new Map<string, boolean>(), new Map<string, string>()];
  const [seen, opened] = [new Set<string>(), new Array<string>()];
  let total = 0;
  for (const [path, status] of walk(scratch, '')) {
    seen.add(path);
    const [known, stamp] = [scratch.laid.get(path), stampOf(status)];
    if (status?.isFile() && known?.stamp === stamp && status.atimeMs !== 0) opened.push(path);
    if (status && known && known.stamp === stamp && status.ctimeMs < scratch.lentAt) continue;
    const size = status?.size ?? 0;
    const isReported = !known && scratch.strays.has(path) && scratch.strays.get(path) === stamp;
    const why = whyNot(path, known ? 'laid' : isReported ? 'left' : 'new');
    if (isReported && (why ?? status?.isSymbolicLink())) continue;
    const isRead = status?.isFile() && size <= MOST_BYTES && (known !== undefined || !why);
    const bytes = isRead ? readFileSync(scratch.onDisk(path)) : undefined;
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
      scratch.laid.set(path, { origin: undefined, hash, executable, stamp, modified: status.mtimeMs });
    }
  }
  for (const path of refused.keys()) scratch.strays.set(path, scratch.stampAt(path));
  const gone = [...scratch.laid.keys()].filter((path) => !seen.has(path));
  return { written, repeated, modes, removed: gone, opened, refused };
}

/**
 * Every entry that is no folder. A folder such as `node_modules` is entered only if the runner has laid a file in it.
 */
function* walk(scratch: Scratch, folder: string): Generator<[string, Stats | undefined]> {
  for (const name of readdirSync(scratch.onDisk(folder))) {
    const path = folder ? `${folder}/${name}` : name;
    const status = scratch.statusOf(path);
    if (!status?.isDirectory()) yield [path, status];
    else if (!PASSED_OVER.has(name) || [...scratch.laid.keys()].some((one) => one.startsWith(`${path}/`)))
      yield* walk(scratch, path);
  }
}
