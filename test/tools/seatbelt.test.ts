import { execSync, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readProfile } from '../stand-ins/seatbelt/profile.js';
import { cli, folderWith, repositoryWith } from '../support/cli.js';
import { PROJECT } from '../support/project.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { allowing, contract, stageWithTools, fetching, hostFolder, OUT, PNG, server, STAGE } from './setup.js';

const ON_MAC = process.platform === 'darwin';
const STAND_IN = `exec '${process.execPath}' '${join(PROJECT, 'test/stand-ins/seatbelt/sandbox-exec.js')}' "$@"`;

/** The real `sandbox-exec` on a Mac, and elsewhere its stand-in. `script` replaces both. */
function pathWith(script = ON_MAC ? undefined : STAND_IN) {
  const folder = hostFolder(script && { 'sandbox-exec': `#!/bin/sh\n${script}` });
  return `${folder}:${process.env.PATH}`;
}

function onMac(stage, script) {
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value: 'darwin' });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  return stageWithTools({ ...stage, runtime: { environment: { PATH: pathWith(script), A_TOKEN: 'canary' } } });
}

describe.skipIf(process.platform === 'win32')('the profile for macOS', () => {
  let captured;

  /** The profiles that `sandbox-exec` is given for `run` and for `prepare`, and the paths for which they were made. */
  async function capture() {
    const home = folderWith({ '.nvm/node': '', "o'brien/.keep": '' });
    const { execPath } = process;
    const NODE = (process.execPath = join(home, '.nvm/node'));
    onTestFinished(() => void (process.execPath = execPath));
    vi.stubEnv('TMPDIR', join(home, "o'brien"));
    const record = `printf %s "$2" > "${home}/\${last##* }"; pwd > "${home}/place"`;
    const script = `for last; do :; done; case "$last" in exec*) ${record} ;; esac`;
    const { execute } = await onMac({ settings: { prepare: 'online', run: 'offline' } }, script);
    await execute('run');
    const read = (name) => readFileSync(join(home, name), 'utf8');
    const COPY = read('place').replace(`/${STAGE}\n`, '');
    const places = { COPY, KEPT: join(dirname(dirname(COPY)), 'kept/repository'), NODE };
    return { places, profiles: ['offline', 'online'].map((name) => readProfile(read(name))) };
  }

  /** Whether the operation is allowed without the network, and with it. A path may start with the name of a place. */
  async function verdicts(operation, subject) {
    const { places, profiles } = (captured ??= await capture());
    const path = subject.path?.replace(/^[A-Z]+/, (name) => places[name]);
    return profiles.map(({ allows }) => allows(operation, { ...subject, ...(path && { path }) }));
  }

  test.each([
    ['file-read-data', { path: 'COPY/a.md' }, true],
    ['file-write-create', { path: 'COPY/a.md' }, true],
    ['file-write-unlink', { path: 'COPY/a.md' }, true],
    ['file-write-unlink', { path: 'COPY' }, false],
    ['file-read-data', { path: 'KEPT/a.md' }, false],
    ['file-read-data', { path: 'NODE' }, true],
    ['file-write-data', { path: 'NODE' }, false],
    ['file-read-data', { path: '/opt/homebrew/Cellar/jq/1.7/bin/jq' }, true],
    ['file-read-data', { path: '/opt/homebrew/var/postgresql/base' }, false],
    ['file-read-data', { path: '/Users/me/.ssh/id_ed25519' }, false],
    ['file-read-data', { path: '/System/Volumes/Data/Users/me/.ssh/id_ed25519' }, false],
    ['file-read-data', { path: '/Users/me', type: 'DIRECTORY' }, false],
    ['file-read-metadata', { path: '/var', type: 'SYMLINK' }, true],
    ['file-write-create', { path: '/private/tmp/claude/a' }, false],
    ['process-info-pidinfo', { target: 'others' }, false],
    ['process-info-pidinfo', { target: 'self' }, true],
    ['system-fcntl', { command: 110 }, false],
    ['system-fcntl', { command: 50 }, true],
    ['mach-lookup', { type: 'XPC', service: 'com.example.helper' }, false],
    ['file-write-flags', { path: 'COPY/a.md' }, false],
    ['network-outbound', { path: 'COPY/tsx.pipe' }, true],
    ['network-outbound', { path: '/private/var/run/docker.sock' }, false],
  ])('%s of %j: %s', async (operation, subject, allowed) => {
    expect(await verdicts(operation, subject)).toEqual([allowed, allowed]);
  });

  test.each([
    ['network-outbound', { ip: 'localhost' }],
    ['network-outbound', { ip: 'registry' }],
    ['network-outbound', { path: '/private/var/run/mDNSResponder' }],
    ['mach-lookup', { service: 'com.apple.SecurityServer' }],
  ])('%s of %j: only with the network', async (operation, subject) => {
    expect(await verdicts(operation, subject)).toEqual([false, true]);
  });
});

describe.skipIf(!ON_MAC && !HAS_SANDBOX)('on macOS', () => {
  test('the shell builds a binary output, and reaches no file, variable or server of the host', async () => {
    const folder = hostFolder({ 'note.txt': 'canary' });
    const { requests, address } = await server();
    const { bash, written } = await onMac({
      ...allowing('Bash'),
      inputs: ['../../dot.txt'],
      files: { 'w/dot.txt': PNG.toString('base64') },
    });
    await bash('cp ../../dot.txt $TMPDIR/dot');
    await bash('base64 -d < $TMPDIR/dot > output/dot.png');
    expect(written()).toEqual({ [`${OUT}/dot.png`]: PNG });
    expect(await bash(`cat ${folder}/note.txt; env; echo x > ${folder}/note.txt`)).toSatisfy(
      (text) => text.includes('ICM_RUN') && !text.includes('canary'),
    );
    expect(readFileSync(join(folder, 'note.txt'), 'utf8')).toBe('canary');
    expect(await bash(fetching(address))).toContain('fetch failed');
    expect(requests).toEqual([]);
    // The copy is moved after each command, so a process that outlives one cannot reach the files while the runner reads them.
    expect(await bash('pwd')).toSatisfy((path) => path.endsWith(STAGE) && !existsSync(path));
  });

  test('the shell cannot read the variables of another process', async () => {
    const other = spawn(process.execPath, ['-e', 'process.stdin.resume()'], { env: { A_TOKEN: 'canary' } });
    onTestFinished(() => void other.kill());
    // 1 and 49 are CTL_KERN and KERN_PROCARGS2, by which `ps` asks. `ps` itself is setuid, and starts in no sandbox.
    const reading = ON_MAC
      ? `python3 -c 'from ctypes import *; b = create_string_buffer(99999); n = c_size_t(99999)
CDLL(None).sysctl((c_int * 3)(1, 49, ${other.pid}), 3, b, byref(n), None, 0); print(b.raw.count(b"canary"))'`
      : `cat /proc/${other.pid}/environ 2>/dev/null | grep -ac canary; true`;
    const { bash } = await onMac(allowing('Bash'));
    expect([execSync(reading, { encoding: 'utf8' }).trim(), await bash(reading)]).toEqual(['1', '0']);
  });

  test('only prepare has the network, and what it installs stays', async () => {
    const { requests, address } = await server();
    const { execute } = await onMac({
      settings: { prepare: `${fetching(address)} > ~/got`, checks: [fetching(address), 'cat ~/got; npm --version'] },
    });
    expect(await execute('checks')).toMatchObject([
      { passed: false },
      { passed: true, output: expect.stringMatching(/^served\n\d+\./) },
    ]);
    expect(requests).toHaveLength(1);
  });

  test('with `open`, commands reach the proxy and nothing else', async () => {
    const [listed, other] = [await server(), await server()];
    const { bash } = await onMac({ grant: { access: 'open', hosts: [listed.address] } });
    const text = await bash(
      `${fetching(listed.address)}; curl -s ${other.address}; curl -s --noproxy '*' ${other.address} || echo shut`,
    );
    expect(text).toMatch(/^served\nThe connection to .* is not listed.*\nshut\n/);
    expect(other.requests).toEqual([]);
  });

  test('the shipped command runs a stage, which can start the runner', async () => {
    const cwd = repositoryWith({
      [`${STAGE}/CONTEXT.md`]: contract({ settings: { run: 'icm-runner --help > output/a.txt; pwd > output/b.txt' } }),
    });
    const NODE_OPTIONS = `--import=data:text/javascript,Object.defineProperty(process,'platform',{value:'darwin'})`;
    const { json } = await cli(['run', 'w', '--topic', 'Cats', '--json'], {
      cwd,
      env: { PATH: pathWith(), NODE_OPTIONS },
    });
    const [help, place] = ['a', 'b'].map((name) =>
      readFileSync(join(json.worktree, OUT, `${json.run}/${name}.txt`), 'utf8'),
    );
    expect(help).toContain('Usage: icm-runner');
    expect(place).toContain(`/lent/repository/${STAGE}`);
  });
});

describe.skipIf(process.platform === 'win32')('a sandbox of macOS that fails its trial is not used', () => {
  test.for([
    ['echo "sandbox_apply: Operation not permitted"; exit 71', 'sandbox_apply'],
    ['shift 2; exec "$@"', 'a file outside it could be read'],
    ['shift 2; rm "$5"; exec "$@"', 'a file outside it could be written'],
    ['shift 2; rm "$5"; mkdir "$5"; exec "$@"', 'a server outside it could be reached'],
  ])('%s', async ([script, fault]) => {
    await expect(onMac({ settings: { run: 'true' } }, script)).rejects.toMatchObject({
      message: expect.stringContaining(fault),
      cure: expect.stringContaining('on Linux'),
    });
  });
});
