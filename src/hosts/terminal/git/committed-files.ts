import type { Entry, Files } from '../../../files/files.js';
import { parentOf, relativePath } from '../../../files/paths.js';
import { remembering } from '../../../remember.js';
import { askGit, blobOf, listTree } from './git.js';

/** The files of one commit. Git is asked for each folder when that folder is first looked into. */
export function committedFiles(repository: string, commit: string): Files {
  const list = remembering(async (folder: string) => {
    const found = await listTree(repository, ['-l', commit, ...(folder ? ['--', `${folder}/`] : [])]);
    return found
      .filter(({ type }) => type !== 'commit')
      .map(({ mode, type, hash, size, path }): Entry => {
        const kind = type === 'tree' ? 'folder' : mode === '120000' ? 'link' : 'file';
        const entry: Entry = { name: relativePath(folder, path), kind, size, executable: mode === '100755' };
        return kind === 'link' ? { ...entry, content: () => blobOf(repository, hash) } : entry;
      });
  });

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
