// What the sandboxes of Linux and macOS have in common.
import { join } from 'node:path';
import { Unavailable, type Problem } from '../../problem.js';
import { throughProxy, type ProxyDoor } from '../network/proxy-clients.js';
import type { Launch } from './process.js';
import { launchersIn, ownPrograms } from './programs.js';

/** What one sandboxed program may reach. */
export interface Confinement {
  /** The path of a scratch folder. `folder` is where to start, within its copy of the repository. */
  scratch: string;
  folder: string;
  variables: Record<string, string>;
  /** None, all that the machine reaches, or what a proxy lets through. */
  network: boolean | ProxyDoor;
  /** More paths of the host, read-only. */
  visible?: string[];
}

/** Wraps a program and its arguments so that it runs confined. */
export type Sandbox = (argv: string[], confinement: Confinement) => Launch;

/** The variable by which a machine's owner lets shell commands run with no sandbox. */
export const UNCONFINED = 'ICM_UNCONFINED';

/** The variables that every shell command gets, whatever the host's are. */
export const BASE_VARIABLES = {
  LANG: 'C.UTF-8',
  TERM: 'dumb',
  SHELL: '/bin/bash',
  USER: 'stage',
  LOGNAME: 'stage',
  NO_COLOR: '1',
  CI: 'true',
  npm_config_update_notifier: 'false',
};

export function noSandbox(why: string, cure: string): Problem {
  return new Unavailable(
    `This stage runs commands, which needs a sandbox, and ${why}.`,
    `${cure}, or on GitHub use \`runs-on: ubuntu-latest\` with no \`container\`. ` +
      `If you trust the workspace and all that it reads, the variable \`${UNCONFINED}=1\` runs commands with no sandbox.`,
  );
}

/** Starts a program in the scratch folder at its real path. This alone confines nothing. */
export function inPlace(
  [command = '', ...args]: string[],
  { scratch, folder, variables, network }: Confinement,
  machine: Record<string, string> & { PATH: string },
): Launch {
  const places = {
    HOME: join(scratch, 'home'),
    TMPDIR: join(scratch, 'tmp'),
    PATH: `${launchersIn(scratch, ownPrograms())}:${machine.PATH}`,
  };
  const routed = typeof network === 'object' ? throughProxy(machine, network, false) : machine;
  const env = { ...BASE_VARIABLES, ...routed, ...places, ...variables };
  return { command, args, env, cwd: join(scratch, 'repository', folder) };
}
