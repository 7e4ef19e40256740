import { EMPTY_TREE, readObject, writeObject } from './objects.js';
import { inOnePack } from './packs.js';

const WORTH_A_PACK = 300;

export const FOLDER = '040000';

export const typeOfMode = (mode) => ({ [FOLDER]: 'tree', '160000': 'commit' })[mode] ?? 'blob';

export function readTree(git, sha) {
  const { bytes } = readObject(git, sha);
  const entries = [];
  for (let start = 0; start < bytes.length;) {
    const space = bytes.indexOf(' ', start);
    const end = bytes.indexOf(0, space);
    entries.push({
      mode: bytes.toString('latin1', start, space).padStart(6, '0'),
      path: bytes.toString('utf8', space + 1, end),
      sha: bytes.toString('hex', end + 1, end + 21),
    });
    start = end + 21;
  }
  return entries;
}

function writeTree(git, entries) {
  // Git sorts a folder as if its name ended in a slash.
  const key = ({ path, mode }) => Buffer.from(mode === FOLDER ? `${path}/` : path);
  const parts = entries
    .map((entry) => [key(entry), entry])
    .sort(([a], [b]) => Buffer.compare(a, b))
    .flatMap(([, { mode, path, sha }]) => [Buffer.from(`${Number(mode)} ${path}\0`), Buffer.from(sha, 'hex')]);
  return writeObject(git, 'tree', Buffer.concat(parts));
}

/** Every entry at any depth, each folder before what it holds. */
export function walkTree(git, sha, prefix = '') {
  return readTree(git, sha).flatMap((child) => {
    const entry = { ...child, path: prefix + child.path };
    return entry.mode === FOLDER ? [entry, ...walkTree(git, entry.sha, `${entry.path}/`)] : [entry];
  });
}

export const filesOf = (git, sha) => walkTree(git, sha).filter(({ mode }) => mode !== FOLDER);

export function findEntry(git, tree, path) {
  let entry = { mode: FOLDER, sha: tree };
  for (const name of path.split('/')) {
    entry = entry?.mode === FOLDER ? readTree(git, entry.sha).find((child) => child.path === name) : undefined;
  }
  return entry;
}

/** Applies `{ path, mode, sha }` changes to a tree, or to nothing. A null sha deletes. */
export function editTree(git, base, changes) {
  const entries = new Map((base ? readTree(git, base) : []).map((entry) => [entry.path, entry]));
  const nested = new Map();
  for (const change of changes) {
    const slash = change.path.indexOf('/');
    const name = slash < 0 ? change.path : change.path.slice(0, slash);
    if (slash >= 0) {
      if (!nested.has(name)) nested.set(name, []);
      nested.get(name).push({ path: change.path.slice(slash + 1), mode: change.mode, sha: change.sha });
    } else if (change.sha === null) entries.delete(name);
    else entries.set(name, change);
  }
  for (const [name, inner] of nested) {
    const old = entries.get(name);
    const sha = editTree(git, old?.mode === FOLDER ? old.sha : undefined, inner);
    if (sha === EMPTY_TREE) entries.delete(name);
    else entries.set(name, { path: name, mode: FOLDER, sha });
  }
  return writeTree(git, [...entries.values()]);
}

/** Like `editTree`, from `{ path: text | Buffer | { symlink } | { executable } | { submodule } | null }`. */
export function writeFiles(git, base, files) {
  const entries = Object.entries(files);
  const blobs = new Map();
  function changeOf([path, file]) {
    if (file === null) return { path, sha: null };
    if (file.submodule) return { path, mode: '160000', sha: file.submodule };
    if (!blobs.has(file)) blobs.set(file, writeObject(git, 'blob', file.symlink ?? file.executable ?? file));
    return { path, mode: file.symlink ? '120000' : file.executable ? '100755' : '100644', sha: blobs.get(file) };
  }
  const write = () => editTree(git, base, entries.map(changeOf));
  return entries.length < WORTH_A_PACK ? write() : inOnePack(git, write);
}

/** Looks only into folders that differ, so the size of the rest does not matter. */
export function changedPaths(git, before, after) {
  if (before === after) return [];
  const sides = [before, after].map((sha) => new Map((sha ? readTree(git, sha) : []).map((one) => [one.path, one])));
  const paths = [...new Set(sides.flatMap((side) => [...side.keys()]))].flatMap((name) => {
    const entries = sides.map((side) => side.get(name));
    const folders = entries.map((entry) => (entry?.mode === FOLDER ? entry.sha : undefined));
    const [old, current] = entries.map((entry) => (entry && entry.mode !== FOLDER ? entry.mode + entry.sha : ''));
    return [...(old === current ? [] : [name]), ...changedPaths(git, ...folders).map((path) => `${name}/${path}`)];
  });
  return paths.sort();
}
