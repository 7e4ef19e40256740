import { existsSync, lstatSync, mkdirSync, readdirSync, readlinkSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = '/repository';
export const HOME = '/home/stage';

const PROGRAMS = ['', '/usr', '/usr/local'].flatMap((prefix) =>
  ['bin', 'sbin', 'lib', 'lib32', 'lib64', 'libexec', 'share', 'include'].map((name) => `${prefix}/${name}`),
);
/** What programs need to start and to draw text. The rest of `/etc` and `/var` is the host's own. */
const CONFIGURATION =
  /^(?:alternatives|fonts|ld\.so\..*|localtime|timezone|os-release|mime\.types|papersize|protocols|services|libreoffice|ghostscript|texmf|ImageMagick.*|java.*|python3.*|perl|chromium.*|matplotlibrc)$/;
const DATA = [
  ...['ssl/certs', 'ssl/openssl.cnf', 'pki/tls/certs', 'pki/ca-trust', 'crypto-policies'].map((name) => `/etc/${name}`),
  ...['cache/fontconfig', 'lib/libreoffice', 'spool/libreoffice', 'lib/ghostscript', 'lib/texmf'].map(
    (name) => `/var/${name}`,
  ),
];
/** Where `actions/setup-python` and its like put their programs. */
const TOOL_CACHE = '/opt/hostedtoolcache';

export const ISOLATION = [
  ...[
    '--unshare-all',
    '--unshare-user',
    '--uid',
    '1000',
    '--gid',
    '1000',
    '--hostname',
    'sandbox',
    '--cap-drop',
    'ALL',
  ],
  ...['--die-with-parent', '--as-pid-1', '--new-session', '--proc', '/proc', '--dev', '/dev'],
];

/** The system's programs, read-only. */
export function systemMounts(): string[] {
  const configuration = readdirSync('/etc').filter((name) => CONFIGURATION.test(name));
  return [
    ...PROGRAMS.filter((path) => existsSync(path)).flatMap((path) =>
      lstatSync(path).isSymbolicLink() ? ['--symlink', readlinkSync(path), path] : ['--ro-bind', path, path],
    ),
    ...readOnly([...configuration.map((name) => `/etc/${name}`), ...DATA, TOOL_CACHE]),
  ];
}

export function readOnly(paths: string[]): string[] {
  return paths.flatMap((path) => ['--ro-bind-try', path, path]);
}

export function searchPath(hosts = ''): string {
  const installed = hosts.split(':').filter((folder) => folder.startsWith(`${TOOL_CACHE}/`));
  return [...installed, '/icm/bin', '/icm/node/bin', '/usr/local/bin', '/usr/bin', '/bin', `${HOME}/.local/bin`].join(
    ':',
  );
}

/** The Node that runs the runner, its npm and the runner itself, wherever on the host they lie. */
export function runnerMounts(folder: string): string[] {
  const npm = join(dirname(dirname(process.execPath)), 'lib/node_modules/npm');
  const mounts = ['--ro-bind', process.execPath, '/icm/node/bin/node'];
  if (existsSync(npm)) {
    mounts.push('--ro-bind', npm, '/icm/node/lib/node_modules/npm');
    for (const name of ['npm', 'npx'])
      mounts.push('--symlink', `../lib/node_modules/npm/bin/${name}-cli.js`, `/icm/node/bin/${name}`);
  }
  const bundle = bundleFolder();
  if (bundle)
    mounts.push(
      '--ro-bind',
      bundle,
      '/icm/dist',
      '--ro-bind',
      launcherIn(folder, '/icm/node/bin/node', '/icm/dist'),
      '/icm/bin',
    );
  const accounts = {
    passwd: `stage:x:1000:1000::${HOME}:/bin/bash\n`,
    group: 'stage:x:1000:\n',
    hosts: '127.0.0.1 localhost sandbox\n::1 localhost\n',
  };
  for (const [name, text] of Object.entries(accounts)) {
    writeFileSync(join(folder, name), text);
    mounts.push('--ro-bind', join(folder, name), `/etc/${name}`);
  }
  return mounts;
}

export function bundleFolder(): string | undefined {
  const entry = process.argv[1] ?? '';
  const folder = existsSync(entry) ? dirname(realpathSync(entry)) : undefined;
  // Spelled in parts, or ncc would take it for a file to bundle.
  return folder && existsSync(join(folder, ['cli', 'js'].join('.'))) ? folder : undefined;
}

/** Makes a folder for the PATH that holds `icm-runner`. */
export function launcherIn(folder: string, node: string, bundle: string): string {
  const bin = join(folder, 'bin');
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, 'icm-runner'), `#!/bin/sh\nexec "${node}" "${bundle}/cli.js" "$@"\n`, { mode: 0o755 });
  return bin;
}
