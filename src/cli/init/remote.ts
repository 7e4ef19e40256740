import { git } from '../../hosts/terminal/git/git.js';

interface Remote {
  name: string;
  /** The repository's web page. Only on github.com, since another server may be no GitHub at all. */
  page: string | undefined;
}

/** Where the repository is pushed to. Only the name and the owner are taken, since an address may hold a token. */
export async function remoteOf(root: string): Promise<Remote | undefined> {
  const url = await git(root, ['remote', 'get-url', 'origin']).catch(() => '');
  const address = /([^@/:]+)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(url.trim());
  const [, host, owner = '', name] = address ?? [];
  return name ? { name, page: host === 'github.com' ? `https://${host}/${owner}/${name}` : undefined } : undefined;
}
