// `sandbox-exec -p PROFILE COMMAND...` on Linux: bubblewrap shows what the profile allows, each at its own path.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readProfile } from './profile.js';

const [flag, text, ...command] = process.argv.slice(2);
if (flag !== '-p') throw new Error('Usage: sandbox-exec -p profile command');
const { paths, allows } = readProfile(text);
// The loader of macOS reads the root, and a process that may not is aborted.
if (!allows('file-read-data', { path: '/', type: 'DIRECTORY' })) process.exit(134);

const mounts = [...new Set(paths)]
  .filter((path) => !path.startsWith('/dev/') && existsSync(path))
  .filter((path) => allows('file-read-data', { path: path === '/' ? '/anything' : path }))
  .sort()
  .flatMap((path) => [allows('file-write-data', { path }) ? '--bind' : '--ro-bind', path, path]);
const loader = ['/lib', '/lib64', '/etc/alternatives'].flatMap((path) => ['--ro-bind-try', path, path]);
const network = allows('network-outbound', { ip: 'localhost' }) ? [] : ['--unshare-net'];
const processes = allows('process-info-pidinfo', { target: 'others' }) ? [] : ['--unshare-pid'];
const args = [...loader, ...mounts, ...network, ...processes, '--dev', '/dev', '--proc', '/proc', '--remount-ro', '/'];
process.exit(spawnSync('bwrap', [...args, '--', ...command], { stdio: 'inherit' }).status ?? 1);
