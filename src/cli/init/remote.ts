import { spawnSync } from 'node:child_process';

export interface Remote {
  name: string;
  /** Only on github.com: another host may be no GitHub at all. */
  page: string | undefined;
}

/** Where the repository is pushed to. Only the name and the owner are taken, since an address may hold a token. */
export function remoteOf(root: string): Remote | undefined {
  const { status, stdout } = spawnSync('git', ['remote', 'get-url', 'origin'], { cwd: root, encoding: 'utf8' });
  const address = /([^@/:]+)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(status === 0 ? stdout.trim() : '');
  const [, host, owner = '', name] = address ?? [];
  return name ? { name, page: host === 'github.com' ? `https://${host}/${owner}/${name}` : undefined } : undefined;
}
