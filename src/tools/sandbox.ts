import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Problem } from '../problem.js';
import {
  bundleFolder,
  HOME,
  ISOLATION,
  launcherIn,
  readOnly,
  ROOT,
  runnerMounts,
  searchPath,
  systemMounts,
} from './bubblewrap.js';
import type { Facilities } from './equipment.js';
import { routeOf } from './network.js';
import { runProcess, type Launch } from './process.js';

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

/** Commands cannot be run here. */
export class NoSandbox extends Problem {}

export const UNCONFINED = 'ICM_UNCONFINED';
const RESTRICTION = 'kernel.apparmor_restrict_unprivileged_userns=0';
const PLAIN = {
  LANG: 'C.UTF-8',
  TERM: 'dumb',
  SHELL: '/bin/bash',
  USER: 'stage',
  LOGNAME: 'stage',
  NO_COLOR: '1',
  CI: 'true',
  npm_config_update_notifier: 'false',
};

/** Throws a Problem where there is none, unless the machine's owner has said to do without. */
export async function openSandbox(facilities: Facilities): Promise<Sandbox> {
  const { environment } = facilities;
  if (environment[UNCONFINED] === '1') return unconfined(environment);
  const command = await bubblewrap(facilities);
  return (argv, { scratch, folder, variables, network, visible = [] }) => {
    const route = network ? routeOf(environment) : undefined;
    // bubblewrap itself runs on the host, where these would have it load any library. The others may be secrets,
    // which must not stand on a command line.
    const isLoaders = ([name]: [string, string]): boolean => /^(?:LD|GLIBC|GCONV)_/.test(name);
    const given = Object.entries(variables);
    const args = [
      ...ISOLATION,
      ...['--bind', join(scratch, 'repository'), ROOT, '--bind', join(scratch, 'home'), HOME],
      // A command may leave links in its own folders, so nothing is ever mounted within them.
      ...(visible.length > 0 ? ['--tmpfs', '/tmp'] : ['--bind', join(scratch, 'tmp'), '/tmp']),
      ...systemMounts(),
      ...runnerMounts(scratch),
      ...(route ? ['--share-net', ...readOnly(['/etc/resolv.conf', '/etc/hosts', '/etc/nsswitch.conf'])] : []),
      ...readOnly(visible.filter((path) => !/^\/(?:repository|home\/stage)(?:\/|$)/.test(path))),
      ...(route?.files ?? []).flatMap((path, at) => ['--ro-bind', path, `/icm/certificates/${at}.pem`]),
      ...given.filter(isLoaders).flatMap((variable) => ['--setenv', ...variable]),
      ...['--remount-ro', '/', '--chdir', join(ROOT, folder), '--'],
      // As the first process, this shell's end is the end of every other.
      ...['/bin/sh', '-c', '"$@"; exit', 'sh', ...argv],
    ];
    const routed = Object.entries(route?.variables ?? {}).map(([name, value]): [string, string] => {
      const at = route?.files.indexOf(value) ?? -1;
      return [name, at < 0 ? value : `/icm/certificates/${at}.pem`];
    });
    return {
      command,
      args,
      confined: true,
      env: {
        ...PLAIN,
        HOME,
        PATH: searchPath(environment.PATH),
        ...Object.fromEntries([...routed, ...given.filter((one) => !isLoaders(one))]),
      },
    };
  };
}

function unconfined(environment: Facilities['environment']): Sandbox {
  return ([command = '', ...args], { scratch, folder, variables }) => {
    const bundle = bundleFolder();
    const own = [...(bundle ? [launcherIn(scratch, process.execPath, bundle)] : []), dirname(process.execPath)];
    const places = { HOME: join(scratch, 'home'), PATH: [...own, pathOf(environment)].join(':') };
    const env = { ...PLAIN, ...places, ...routeOf(environment).variables, ...variables };
    return { command, args, env, cwd: join(scratch, 'repository', folder) };
  };
}

function pathOf(environment: Facilities['environment']): string {
  return environment.PATH ?? '/usr/local/bin:/usr/bin:/bin';
}

/** The path of a bubblewrap that has been seen to work. On a machine that is thrown away, it is first made to. */
async function bubblewrap({ environment, disposable, signal, say }: Facilities): Promise<string> {
  const env = { PATH: pathOf(environment) };
  const find = (): string | undefined =>
    env.PATH.split(':')
      .filter((folder) => folder.startsWith('/'))
      .map((folder) => join(folder, 'bwrap'))
      .find((path) => existsSync(path));
  const attempt = async (command: string, args: string[]): Promise<string | undefined> => {
    const { failure, output } = await runProcess({ command, args, env }, 240, signal);
    return failure && (output.split('\n').at(-1) || failure);
  };
  const asRoot = (line: string): Promise<string | undefined> => attempt('sudo', ['-n', ...line.split(' ')]);
  const install = (): Promise<string | undefined> =>
    asRoot('apt-get install -y -qq -o DPkg::Lock::Timeout=120 bubblewrap');
  const linux = process.platform === 'linux';

  let fault: string | undefined;
  if (linux && disposable && !find()) {
    say('Installing bubblewrap, the sandbox for this stage');
    // The image's package lists are usually fresh enough.
    if (await install()) fault = (await asRoot('apt-get update -qq'), await install());
  }
  const command = linux ? find() : undefined;
  if (!command)
    throw noSandbox(
      linux ? `bubblewrap is not installed${fault ? ` (${fault})` : ''}` : 'bubblewrap runs only on Linux',
      linux ? 'Install it, as with `sudo apt-get install bubblewrap`' : 'Run the stage on Linux',
    );
  const probe = (): Promise<string | undefined> => attempt(command, [...ISOLATION, ...systemMounts(), '/bin/true']);
  fault = await probe();
  if (fault && disposable) fault = (await asRoot(`sysctl -w ${RESTRICTION}`), await probe());
  if (fault)
    throw noSandbox(
      `bubblewrap does not work here (${fault})`,
      `Allow user namespaces, on Ubuntu with \`sudo sysctl -w ${RESTRICTION}\``,
    );
  return command;
}

function noSandbox(why: string, cure: string): Problem {
  return new NoSandbox(
    `This stage runs commands, which needs a sandbox, and ${why}.`,
    `${cure}, or on GitHub use \`runs-on: ubuntu-latest\` with no \`container\`. ` +
      `If you trust the workspace and all that it reads, the variable \`${UNCONFINED}=1\` runs commands with no sandbox.`,
  );
}
