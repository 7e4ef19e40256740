import type { Entry, Files } from '../../../files/files.js';
import { parentOf, relativePath } from '../../../files/paths.js';
import { askGit, blobOf, entriesOf, git } from './git.js';

/** The files of one commit. Each folder is asked for when it is first looked into. */
export function committedFiles(repository: string, commit: string): Files {
  const listings = new Map<string, Promise<Entry[]>>();

  async function listed(folder: string): Promise<Entry[]> {
    const within = folder ? ['--', `${folder}/`] : [];
    const lines = entriesOf(await git(repository, ['--literal-pathspecs', 'ls-tree', '-z', '-l', commit, ...within]));
    return lines.flatMap((line): Entry[] => {
      const [, mode, type, sha = '', size, path = ''] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)/s.exec(line) ?? [];
      const kind = type === 'tree' ? 'folder' : mode === '120000' ? 'link' : 'file';
      const entry = { name: relativePath(folder, path), size: Number(size) || 0, executable: mode === '100755' };
      return type === 'commit'
        ? []
        : [{ ...entry, kind, ...(kind === 'link' && { content: () => blobOf(repository, sha) }) }];
    });
  }

  function list(folder: string): Promise<Entry[]> {
    const listing = listings.get(folder) ?? listed(folder);
    listings.set(folder, listing);
    return listing;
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

/** As the runner wrote it: decrypted or fetched by git's filters, and with its line endings left alone. */
async function contentOf(repository: string, name: string): Promise<Uint8Array | undefined> {
  const asWritten = ['-c', 'core.autocrlf=false', '-c', 'core.eol=lf'];
  const { ok, output } = await askGit(repository, [...asWritten, 'cat-file', '--filters', name]);
  return ok ? output : blobOf(repository, name);
}
