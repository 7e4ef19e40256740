// The arguments that tell bubblewrap which of the host's files a sandbox sees.
import { existsSync, lstatSync, readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchersIn, ownPrograms } from './programs.js';

export const HOME = '/home/stage';
export const NODE = '/icm/node/bin/node';

const PROGRAMS = ['', '/usr', '/usr/local'].flatMap((prefix) =>
  ['bin', 'sbin', 'lib', 'lib32', 'lib64', 'libexec', 'share', 'include'].map((name) => `${prefix}/${name}`),
);
/** The entries of `/etc` that programs need to start and to draw text. The rest of `/etc` and `/var` stays unseen. */
const CONFIGURATION =
  /^(?:alternatives|fonts|ld\.so\..*|localtime|timezone|os-release|mime\.types|papersize|protocols|services|libreoffice|ghostscript|texmf|ImageMagick.*|java.*|python3.*|perl|chromium.*|matplotlibrc|libpaper\.d|paperspecs|magic(?:\.mime)?|xml|sgml|groff|R|glvnd|vulkan|debian_version)$/;
const DATA = [
  ...['ssl/certs', 'ssl/openssl.cnf', 'pki/tls/certs', 'pki/ca-trust', 'crypto-policies'].map((name) => `/etc/${name}`),
  ...[
    'cache/fontconfig',
    'lib/libreoffice',
    'spool/libreoffice',
    'lib/ghostscript',
    'lib/texmf',
    'lib/aspell',
    'lib/dictionaries-common',
  ].map((name) => `/var/${name}`),
];
/** Where `actions/setup-python` and its like put their programs. */
const TOOL_CACHE = '/opt/hostedtoolcache';
/** Chrome, as GitHub's runners have it. Ubuntu's Chromium is a snap, which cannot start in the sandbox. */
const BROWSER = '/opt/google';

/** The system's programs, read-only. */
export function systemMounts(): string[] {
  const configuration = readdirSync('/etc').filter((name) => CONFIGURATION.test(name));
  return [
    ...PROGRAMS.filter((path) => existsSync(path)).flatMap((path) =>
      lstatSync(path).isSymbolicLink() ? ['--symlink', readlinkSync(path), path] : ['--ro-bind', path, path],
    ),
    ...readOnly([...configuration.map((name) => `/etc/${name}`), ...DATA, TOOL_CACHE, BROWSER]),
  ];
}

export function readOnly(paths: string[]): string[] {
  return paths.flatMap((path) => ['--ro-bind-try', path, path]);
}

/** The PATH inside the sandbox. Of the host's PATH, only the folders in the tool cache are kept. */
export function searchPath(hosts = ''): string {
  const installed = hosts.split(':').filter((folder) => folder.startsWith(`${TOOL_CACHE}/`));
  return [...installed, '/icm/bin', '/usr/local/bin', '/usr/bin', '/bin', `${HOME}/.local/bin`].join(':');
}

/** Mounts the runner's Node, npm and bundle, wherever on the host they lie, and a user account for the stage. */
export function runnerMounts(scratch: string): string[] {
  const { node, npm, bundle } = ownPrograms();
  const inside = {
    node: NODE,
    npm: npm && '/icm/node/lib/node_modules/npm',
    bundle: bundle && '/icm/dist',
  };
  const accounts = {
    passwd: `stage:x:1000:1000::${HOME}:/bin/bash\n`,
    group: 'stage:x:1000:\n',
    hosts: '127.0.0.1 localhost sandbox\n::1 localhost\n',
  };
  for (const [name, text] of Object.entries(accounts)) writeFileSync(join(scratch, name), text);
  return [
    [node, inside.node],
    [npm, inside.npm],
    [bundle, inside.bundle],
    [launchersIn(scratch, inside), '/icm/bin'],
    ...Object.keys(accounts).map((name) => [join(scratch, name), `/etc/${name}`]),
  ].flatMap(([from, to]) => (from && to ? ['--ro-bind', from, to] : []));
}
