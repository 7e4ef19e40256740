// `sandbox-exec -p PROFILE COMMAND...` on Linux: bubblewrap shows what the profile allows, each at its own path.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { readProfile } from './profile.js';

const [flag, text, ...command] = process.argv.slice(2);
if (flag !== '-p') throw new Error('Usage: sandbox-exec -p profile command');
const { paths, ports, allows } = readProfile(text);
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

// A single port of the machine's loopback is passed into the sandbox's own network through a socket.
const [port] = ports.filter((one) => allows('network-outbound', { ip: 'localhost', port: one }));
if (port) {
  const folder = mkdtempSync('/tmp/seatbelt-');
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const relay = (net, to) =>
    net.createServer((near) => {
      const far = net.connect(to).on('error', () => near.destroy());
      near.on('error', () => far.destroy());
      near.pipe(far).pipe(near);
    });
  relay({ connect, createServer }, { port, host: '127.0.0.1' }).listen(`${folder}/port`);
  const inside = `(${relay})(net, '${folder}/port').listen(${port}, '127.0.0.1', console.log)`;
  args.unshift('--ro-bind', folder, folder);
  command.unshift(
    'bash',
    '-c',
    'read < <(exec -c "$1" -e "$2" </dev/null 2>/dev/null); shift 2; "$@"',
    '',
    process.execPath,
    inside,
  );
  args.push('--as-pid-1');
}
spawn('bwrap', [...args, '--', ...command], { stdio: 'inherit' }).on('exit', (code) => process.exit(code ?? 1));
