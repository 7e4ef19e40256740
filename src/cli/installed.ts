import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Installed {
  /** Holds `dist/`, `action.yml`, the workflow and the ready workspaces. */
  folder: string;
  version: string;
}

/** The package that this process runs from. The installed `icm-runner` is a link into that package. */
export function installed(): Installed {
  const folder = dirname(dirname(realpathSync(process.argv[1] ?? '.')));
  const manifest = join(folder, 'package.json');
  const { version } = JSON.parse(existsSync(manifest) ? readFileSync(manifest, 'utf8') : '{}') as Partial<Installed>;
  return { folder, version: version ?? 'unknown' };
}
