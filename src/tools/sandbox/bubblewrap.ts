import { join } from 'node:path';
import { partition } from 'es-toolkit/array';
import { COPY_ROOT } from '../files/spelling.js';
import { BRIDGE, throughProxy } from '../network/proxy-clients.js';
import type { ToolRuntime } from '../tool-runtime.js';
import { BASE_VARIABLES, noSandbox, type Sandbox } from './confinement.js';
import { HOME, NODE, readOnly, runnerMounts, searchPath, systemMounts } from './mounts.js';
import { routeOf } from './network.js';
import { aptInstall } from './packages.js';
import { failureOf } from './process.js';
import { findProgram, pathOf } from './programs.js';

const ISOLATION = [
  ...['--unshare-all', '--unshare-user', '--uid', '1000', '--gid', '1000', '--hostname', 'sandbox'],
  ...['--cap-drop', 'ALL', '--die-with-parent', '--as-pid-1', '--new-session', '--proc', '/proc', '--dev', '/dev'],
];
const PROXY = '/icm/proxy';
/** Waits until the bridge listens. The bridge gets no variables, and none of the input of an MCP server. */
const START_BRIDGE = `read -r _ < <(exec -c ${NODE} ${PROXY}/${BRIDGE} </dev/null 2>/dev/null); `;
const RESTRICTION = 'kernel.apparmor_restrict_unprivileged_userns=0';

/** The sandbox on Linux. It calls bubblewrap directly, since the package sandbox-runtime needs socat and ripgrep too,
// and cannot mount the repository's copy at a fixed path. */
export async function openBubblewrap(runtime: ToolRuntime): Promise<Sandbox> {
  const { environment } = runtime;
  const command = await workingBubblewrap(runtime);
  return (argv, { scratch, folder, variables, network, visible = [] }) => {
    const route = network ? routeOf(environment) : undefined;
    const proxy = typeof network === 'object' ? network : undefined;
    // bubblewrap itself runs on the host, where the loader's variables would have it load any library, so they are
    // passed as arguments. Other variables may be secrets, which must not stand on a command line.
    const [loaders, others] = partition(Object.entries(variables), ([name]) => /^(?:LD|GLIBC|GCONV)_/.test(name));
    const args = [
      ...ISOLATION,
      ...['--bind', join(scratch, 'repository'), COPY_ROOT, '--bind', join(scratch, 'home'), HOME],
      // A command may leave links in its own folders, so nothing is ever mounted within them.
      ...(visible.length > 0 ? ['--tmpfs', '/tmp'] : ['--bind', join(scratch, 'tmp'), '/tmp']),
      ...systemMounts(),
      ...runnerMounts(scratch),
      ...(proxy ? ['--ro-bind', proxy.folder, PROXY] : []),
      ...(network === true
        ? ['--share-net', ...readOnly(['/etc/resolv.conf', '/etc/hosts', '/etc/nsswitch.conf'])]
        : []),
      ...readOnly(visible.filter((path) => !/^\/(?:repository|home\/stage)(?:\/|$)/.test(path))),
      ...(route?.files ?? []).flatMap((path, at) => ['--ro-bind', path, `/icm/certificates/${at}.pem`]),
      ...loaders.flatMap((variable) => ['--setenv', ...variable]),
      ...['--remount-ro', '/', '--chdir', join(COPY_ROOT, folder), '--'],
      // This shell is the sandbox's first process, so its end kills every other. `sh` would drop variables such as
      // `npm_config_@scope:registry`.
      ...['/bin/bash', '--norc', '-c', `${proxy ? START_BRIDGE : ''}"$@"; exit`, 'sh', ...argv],
    ];
    const routed = Object.entries(route?.variables ?? {}).map(([name, value]): [string, string] => {
      const at = route?.files.indexOf(value) ?? -1;
      return [name, at < 0 ? value : `/icm/certificates/${at}.pem`];
    });
    const machine = Object.fromEntries(routed);
    const own = {
      ...(proxy ? throughProxy(machine, { ...proxy, folder: PROXY }, true) : machine),
      ...Object.fromEntries(others),
    };
    const env = { ...BASE_VARIABLES, HOME, TMPDIR: '/tmp', PATH: searchPath(environment.PATH), ...own };
    return { command, args, env, bubblewrap: true };
  };
}

/**
 * The path of a bubblewrap that has been seen to work. On a machine that is thrown away, it is installed and allowed if
 * need be.
 */
async function workingBubblewrap(runtime: ToolRuntime): Promise<string> {
  const { environment, disposable, signal, say } = runtime;
  const attempt = (command: string, args: string[]): Promise<string | undefined> =>
    failureOf({ command, args, env: { PATH: pathOf(environment) } }, signal);

  let fault: string | undefined;
  if (disposable && !findProgram('bwrap', environment)) {
    say('Installing bubblewrap, the sandbox for this stage');
    fault = await aptInstall(['bubblewrap'], runtime);
  }
  const command = findProgram('bwrap', environment);
  if (!command)
    throw noSandbox(
      `bubblewrap is not installed${fault ? ` (${fault})` : ''}`,
      'Install it, as with `sudo apt-get install bubblewrap`',
    );
  const probe = (): Promise<string | undefined> => attempt(command, [...ISOLATION, ...systemMounts(), '/bin/true']);
  fault = await probe();
  if (fault && disposable) fault = (await attempt('sudo', ['-n', 'sysctl', '-w', RESTRICTION]), await probe());
  if (fault)
    throw noSandbox(
      `bubblewrap does not work here (${fault})`,
      `Allow user namespaces, on Ubuntu with \`sudo sysctl -w ${RESTRICTION}\``,
    );
  return command;
}
