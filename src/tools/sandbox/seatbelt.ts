import { once } from 'node:events';
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { ToolRuntime } from '../tool-runtime.js';
import { inPlace, noSandbox, type Sandbox } from './confinement.js';
import { routeOf } from './network.js';
import { failureOf } from './process.js';
import { findProgram, ownPrograms } from './programs.js';
import { Scratch, WRITABLE_FOLDERS } from './scratch.js';
import { profileFor } from './seatbelt-profile.js';

const MACHINE = {
  PATH: '/opt/homebrew/bin:/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin',
  LANG: 'en_US.UTF-8',
  // Homebrew's git would stop at a settings file that it may not read.
  GIT_CONFIG_NOSYSTEM: '1',
};
const CURE = 'If this program is itself in a sandbox, start it outside. Otherwise run the stage on Linux';
const TRIAL = `set -e
node -e 'fs.writeFileSync("own", "")'
if cat "$1" 2>/dev/null; then echo 'a file outside it could be read'; exit 1; fi
if (: > "$1") 2>/dev/null; then echo 'a file outside it could be written'; exit 1; fi
if (: > "/dev/tcp/127.0.0.1/$2") 2>/dev/null; then echo 'a server outside it could be reached'; exit 1; fi`;

/** The sandbox of macOS. Unlike bubblewrap it cannot mount a folder at another path, only forbid the other folders. */
export async function openSeatbelt({ environment, signal }: ToolRuntime): Promise<Sandbox> {
  const command = findProgram('sandbox-exec', environment);
  if (!command) throw noSandbox('`sandbox-exec` was not found', 'Put `/usr/bin` on the PATH');
  const sandbox: Sandbox = (argv, confinement) => {
    const { scratch, network, visible = [] } = confinement;
    const route = network ? routeOf(environment) : undefined;
    const { node, npm = [], bundle = [] } = ownPrograms();
    const proxy = typeof network === 'object' ? network : undefined;
    const lent = [node, npm, bundle, visible, proxy?.folder ?? [], route?.files ?? []]
      .flat()
      .filter((path) => existsSync(path));
    const profile = profileFor({
      // macOS checks a rule against the target of a link, and the link itself must be readable as well.
      readable: [join(scratch, 'bin'), ...lent, ...lent.map((path) => realpathSync(path))],
      writable: WRITABLE_FOLDERS.map((name) => join(scratch, name)),
      network: network === true,
      proxyPort: proxy?.port,
    });
    // Apple's `python3` and `git` keep a cache, by default outside the copy.
    const machine = { ...route?.variables, ...MACHINE, xcrun_db: join(scratch, 'tmp/xcrun_db') };
    return inPlace([command, '-p', profile, ...argv], confinement, machine);
  };
  const fault = await faultInTrial(sandbox, signal);
  if (fault) throw noSandbox(`that of macOS does not work here (${fault})`, CURE);
  return sandbox;
}

/**
 * Apple does not document the rules and may change them, so they are first tried on a file and a server made for the
 * trial.
 */
async function faultInTrial(sandbox: Sandbox, signal: AbortSignal): Promise<string | undefined> {
  const scratch = new Scratch();
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;
    const folder = scratch.lend();
    const outside = join(folder, 'outside');
    writeFileSync(outside, '');
    const argv = ['bash', '-c', TRIAL, 'trial', outside, String(port)];
    return await failureOf(sandbox(argv, { scratch: folder, folder: '', variables: {}, network: false }), signal);
  } finally {
    server.close();
    await scratch.remove();
  }
}
