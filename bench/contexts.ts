// The context that each stage is sent, beside the whole workspace's.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS, HAS_CORPUS, PROJECT } from '../test/support/project.js';
import { table, whole } from './rows.js';

function rowsOf(home: string, whose: string): string[][] {
  const folders = readdirSync(home).map((name) => join(home, name));
  return folders
    .filter((folder) => existsSync(join(folder, 'stages')))
    .flatMap((folder) => {
      const args = [join(PROJECT, 'dist/cli.js'), 'context', folder, '--json'];
      const { workspace, everything, stages } = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
      return stages.map(({ id, tokens }) => [
        `${whose}\`${workspace}\``,
        `\`${id}\``,
        whole(tokens),
        whole(everything),
        `${whole((100 * tokens) / everything)}%`,
      ]);
    });
}

export function contextTable(): string {
  const upstream = HAS_CORPUS ? rowsOf(join(CORPUS, 'icm-upstream/workspaces'), "ICM's own ") : [];
  const rows = [...rowsOf(join(PROJECT, 'workspaces'), ''), ...upstream];
  return table(['Workspace', 'Stage', 'Tokens sent', 'Whole workspace', 'Share'], rows);
}
