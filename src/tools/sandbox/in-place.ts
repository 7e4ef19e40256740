import { join } from 'node:path';
import { BASE_VARIABLES, type Confinement } from './confinement.js';
import type { Launch } from './process.js';
import { launchersIn, ownPrograms } from './programs.js';

/** Starts a program in the scratch folder at its real path. This alone confines nothing. */
export function inPlace(
  [command = '', ...args]: string[],
  { scratch, folder, variables }: Confinement,
  machine: Record<string, string> & { PATH: string },
): Launch {
  const places = {
    HOME: join(scratch, 'home'),
    TMPDIR: join(scratch, 'tmp'),
    PATH: `${launchersIn(scratch, ownPrograms())}:${machine.PATH}`,
  };
  const env = { ...BASE_VARIABLES, ...machine, ...places, ...variables };
  return { command, args, env, cwd: join(scratch, 'repository', folder) };
}
