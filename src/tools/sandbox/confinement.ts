import { Unavailable, type Problem } from '../../problem.js';
import type { Launch } from './process.js';

export interface Confinement {
  /** A scratch folder, and the folder of its repository in which to start. */
  scratch: string;
  folder: string;
  variables: Record<string, string>;
  network: boolean;
  /** More paths of the host, read-only. */
  visible?: string[];
}

export type Sandbox = (argv: string[], confinement: Confinement) => Launch;

export const UNCONFINED = 'ICM_UNCONFINED';

/** The variables of every command, whatever the host's are. */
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
