import type { ToolRuntime } from '../tool-runtime.js';
import { openBubblewrap } from './bubblewrap.js';
import { inPlace, noSandbox, UNCONFINED, type Sandbox } from './confinement.js';
import { routeOf } from './network.js';
import { pathOf } from './programs.js';

/** Whether commands get a network of their own, from which the machine's loopback cannot be reached. */
export function hasOwnNetwork({ environment }: ToolRuntime): boolean {
  return process.platform === 'linux' && environment[UNCONFINED] !== '1';
}

/** Throws a Problem where the machine has no sandbox, unless its owner has said to do without. */
export async function openSandbox(runtime: ToolRuntime): Promise<Sandbox> {
  const { environment } = runtime;
  if (environment[UNCONFINED] === '1') {
    const machine = { ...routeOf(environment).variables, PATH: pathOf(environment) };
    return (argv, confinement) => inPlace(argv, confinement, machine);
  }
  if (process.platform === 'linux') return openBubblewrap(runtime);
  if (process.platform === 'darwin') return (await import('./seatbelt.js')).openSeatbelt(runtime);
  throw noSandbox('there is one only for Linux and macOS', 'On Windows, run the stage in WSL 2');
}
