import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { quoted } from '../shell-syntax/shell-words.js';
import type { Environment } from '../tool-runtime.js';

/**
 * What every shell command can start: the Node that runs the runner, the folder of that Node's npm, and the runner's
 * bundle.
 */
export interface Programs {
  node: string;
  npm?: string;
  bundle?: string;
}

export function ownPrograms(): Programs {
  const npm = join(dirname(dirname(process.execPath)), 'lib/node_modules/npm');
  const entry = process.argv[1] ?? '';
  const bundle = existsSync(entry) ? dirname(realpathSync(entry)) : undefined;
  return {
    node: process.execPath,
    ...(existsSync(npm) && { npm }),
    // Spelled in parts, or ncc would take it for a file to bundle.
    ...(bundle && existsSync(join(bundle, ['cli', 'js'].join('.'))) && { bundle }),
  };
}

/** Makes a folder for the PATH, with a script for each program. The paths given are those that the sandbox will see. */
export function launchersIn(scratch: string, { node, npm, bundle }: Programs): string {
  const bin = join(scratch, 'bin');
  const launchers = {
    node: [],
    ...(npm && { npm: [`${npm}/bin/npm-cli.js`], npx: [`${npm}/bin/npx-cli.js`] }),
    ...(bundle && { 'icm-runner': [`${bundle}/cli.js`] }),
  };
  mkdirSync(bin, { recursive: true });
  for (const [name, script] of Object.entries(launchers)) {
    const words = [node, ...script].map(quoted);
    // Not `sh`, which drops variables such as `npm_config_@scope:registry`.
    writeFileSync(join(bin, name), `#!/usr/bin/env bash\nexec ${words.join(' ')} "$@"\n`, { mode: 0o755 });
  }
  return bin;
}

export function pathOf(environment: Environment): string {
  return environment.PATH ?? '/usr/local/bin:/usr/bin:/bin';
}

export function findProgram(name: string, environment: Environment): string | undefined {
  return pathOf(environment)
    .split(':')
    .filter((folder) => folder.startsWith('/'))
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}
