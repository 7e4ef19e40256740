import { posix } from 'node:path';
import { groupBy } from 'es-toolkit/array';
import type { Entry, Files } from '../../../files/files.js';
import { foldersDownTo, joinPath, leavesRepository, parentOf, relativePath } from '../../../files/paths.js';
import { remembered } from '../../../remember.js';
import { askGit, blobOf, listTree } from './git.js';

/**
 * The files of one commit. Git is asked for each folder when that folder is first looked into, and in the same call for
 * the folders above it.
 */
export function committedFiles(repository: string, commit: string): Files {
  const folders = new Map<string, Promise<Entry[]>>();

  function entryOf({ mode, type, hash, size, path }: Awaited<ReturnType<typeof listTree>>[number]): Entry {
    const kind = type === 'tree' ? 'folder' : mode === '120000' ? 'link' : 'file';
    const entry: Entry = { name: posix.basename(path), kind, size, executable: mode === '100755' };
    return kind === 'link' ? { ...entry, content: () => blobOf(repository, hash) } : entry;
  }

  function list(wanted: string): Promise<Entry[]> {
    const folder = joinPath(wanted);
    if (leavesRepository(folder)) return Promise.resolve([]);
    return remembered(folders, folder, async () => {
      const above = foldersDownTo(folder).filter((one) => one !== folder && !folders.has(one));
      const paths = [...above, folder].map((one) => (one ? `${one}/` : '.'));
      const found = listTree(repository, ['-l', '-t', commit, '--', ...paths]).then((all) =>
        groupBy(all, ({ path }) => `/${parentOf(path)}`),
      );
      const entriesIn = async (one: string): Promise<Entry[]> =>
        ((await found)[`/${one}`] ?? []).filter(({ type }) => type !== 'commit').map(entryOf);
      for (const one of above) void remembered(folders, one, () => entriesIn(one));
      return entriesIn(folder);
    });
  }

  return {
    list,
    async read(path) {
      const folder = parentOf(path);
      const found = (await list(folder)).some(
        ({ name, kind }) => kind === 'file' && name === relativePath(folder, path),
      );
      return found ? contentOf(repository, `${commit}:${path}`) : undefined;
    },
  };
}

/** A file as the runner wrote it: decrypted or fetched by git's filters, and with its line endings left alone. */
async function contentOf(repository: string, name: string): Promise<Uint8Array | undefined> {
  const asWritten = ['-c', 'core.autocrlf=false', '-c', 'core.eol=lf'];
  const { ok, output } = await askGit(repository, [...asWritten, 'cat-file', '--filters', name]);
  return ok ? output : blobOf(repository, name);
}
