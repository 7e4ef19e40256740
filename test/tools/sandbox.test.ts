import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { allowing, stageWithTools, fetching, hostFolder, OUT, PNG, server, STAGE } from './setup.js';

const STYLE = '# Style\n\n## Tone\n\nBe warm.\n\n## History\n\nFounded long ago.\n';

/**
 * Stops the clock, and has scratch folders made in a folder of the test's. The function that is returned waits until a
 * shell command has made the file `$TMPDIR/<name>`, and gives its path.
 */
function watchCommands() {
  const folder = hostFolder();
  vi.stubEnv('TMPDIR', folder);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const find = (name) =>
    readdirSync(folder)
      .map((scratch) => join(folder, scratch, 'lent/tmp', name))
      .find(existsSync);
  return (name) => vi.waitUntil(() => find(name), { timeout: 60_000, interval: 5 });
}

describe.skipIf(!HAS_SANDBOX)('the shell', () => {
  test('builds a binary output, which the model can then look at', async () => {
    const { bash, read, written } = await stageWithTools(allowing('Bash'));
    expect(await bash(`echo ${PNG.toString('base64')} | base64 -d > output/$ICM_SLUG.png; echo $ICM_RUN`)).toBe(
      '1-cats\n[Saved: output/cats.png.]',
    );
    expect(written()).toEqual({ [`${OUT}/cats.png`]: PNG });
    expect(await read('output/cats.png')).toEqual(['output/cats.png', { type: 'image/png', bytes: PNG }]);
  });

  test('tells a long list of files as a count with a few names', async () => {
    const { bash } = await stageWithTools(allowing('Bash'));
    const few = '12 files, such as output/a.md, output/b.md, output/c.md';
    expect(await bash('for name in {a..l}; do echo $name > output/$name.md; done')).toBe(`[Saved: ${few}.]`);
    expect(await bash('rm output/?.md')).toBe(`[Deleted: ${few}.]`);
  });

  test('sees what the stage may read, where the contract says, and of a cut file only its sections', async () => {
    const { bash } = await stageWithTools({
      ...allowing('Bash', 'Read(src/**)'),
      inputs: [['../../style.md', '"Tone"']],
      permissions: { deny: ['Read(*.key)'] },
      files: {
        'w/style.md': STYLE,
        'w/private.md': 'no',
        'src/a.js': 'a',
        'src/b.key': 'no',
        [`${OUT}/2-dogs/old.md`]: 'no',
      },
    });
    expect((await bash('cd /repository; find . -type f | sort')).split('\n')).toEqual([
      './src/a.js',
      `./${STAGE}/CONTEXT.md`,
      './w/style.md',
    ]);
    expect(await bash('cat ../../style.md')).toBe('## Tone\n\nBe warm.');
  });

  test('sees no file, variable, process or server of the host, and cannot change the system', async () => {
    const folder = hostFolder({ 'note.txt': 'canary' });
    const { requests, address } = await server();
    vi.stubEnv('A_TOKEN', 'canary');
    onTestFinished(() => void vi.unstubAllEnvs());
    const { bash } = await stageWithTools({ ...allowing('Bash'), runtime: { environment: process.env } });
    expect(await bash(`cat ${folder}/note.txt`)).toContain('No such file');
    expect(await bash('env; cat /proc/[0-9]*/environ | tr "\\0" " "; true')).toSatisfy(
      (text) => text.includes('ICM_RUN') && !text.includes('canary'),
    );
    expect(await bash(`test -d /proc/${process.pid} || echo unseen`)).toBe('unseen');
    expect(await bash(fetching(address))).toContain('ECONNREFUSED');
    expect(requests).toEqual([]);
    expect(await bash('test -w /usr/bin || test -w /etc || test -w / || echo read-only; ls -A ~ /home')).toBe(
      'read-only\n/home:\nstage\n\n/home/stage:',
    );
  });

  test('keeps only permitted files, says what it did not keep, and puts changed inputs back', async () => {
    const { bash, written, draft } = await stageWithTools({
      ...allowing('Bash', 'Write(src/**)'),
      inputs: ['../../style.md'],
      outputs: ['output/a.md'],
      files: { 'w/style.md': STYLE, 'src/old.js': 'old', 'src/same.js': 'same' },
    });
    const said = await bash(
      'for f in output/{a,b}.md output/.icm.json CONTEXT.md ../../style.md ../../../src/new.js; do echo x > $f; done; rm ../../../src/old.js',
    );
    expect(written()).toEqual({ [`${OUT}/a.md`]: 'x\n', 'src/new.js': 'x\n' });
    expect([...draft.deleted]).toEqual(['src/old.js']);
    expect(said).toMatch(/Not saved, as it is not an output of this stage: .*output\/b\.md/);
    expect(await bash('head -1 ../../style.md')).toBe('# Style');
  });

  test('and the file tools work on the same files', async () => {
    const { bash, write, call, written, draft } = await stageWithTools(allowing('Bash'));
    await write('output/a.md', 'one\n');
    await write('output/b.md');
    await bash('echo two >> output/a.md; rm output/b.md');
    await call('edit_file', { path: 'output/a.md', old_text: 'two', new_text: 'three' });
    expect(await bash('cat output/*')).toBe('one\nthree');
    expect(written()).toEqual({ [`${OUT}/a.md`]: 'one\nthree\n' });
    draft.files.clear();
    expect(await bash('ls output')).toBe('[No output.]');
  });

  test('cannot use a link to have the runner read or write a file of the host', async () => {
    const folder = hostFolder({ 'note.txt': 'canary' });
    const { bash, write, written } = await stageWithTools(allowing('Bash'));
    expect(
      await bash(`ln -s ${folder}/note.txt output/file; ln -s ${folder} output/folder; mkfifo output/pipe`),
    ).toContain('it is a link or the like');
    expect(written()).toEqual({});
    await write('output/file', 'mine');
    await write('output/folder/new.txt', 'mine');
    expect(await bash('cat output/file output/folder/new.txt')).toMatch(/^minemine/);
    await bash(`rm -r output; ln -s ${folder} output`);
    await bash('true');
    expect(readdirSync(folder)).toEqual(['note.txt']);
    expect(readFileSync(join(folder, 'note.txt'), 'utf8')).toBe('canary');
    expect(written()).toEqual({});
  });

  test('saves nothing through a link of the repository, or over one of its folders', async () => {
    const { bash, written } = await stageWithTools({
      ...allowing('Bash', 'Write(src/**)'),
      permissions: { deny: ['Read(*.key)'] },
      files: { 'src/a.js': '', 'src/link': '../.github', 'src/keys/a.key': '' },
      links: ['src/link'],
    });
    const said = await bash('cd ../../../src; mkdir link; echo x | tee link/a.yml keys b.js');
    expect(written()).toEqual({ 'src/b.js': 'x\n' });
    expect(said).toMatch(/src\/keys is a folder[^]*src\/link is a link/);
  });

  test('says what it cannot name or start, and goes on', async () => {
    const { bash, written } = await stageWithTools(allowing('Bash'));
    expect(await bash("cd output; mkdir $'caf\\xe9'; touch $'th\\xe9' ok")).toMatch(/its name is not UTF-8.*caf.*th/);
    expect(await bash(`echo ${'猫'.repeat(50_000)}`)).toContain('too long');
    expect(written()).toEqual({ [`${OUT}/ok`]: '' });
  });

  test('may make a file whose writing was cut off', async () => {
    const { bash, draft } = await stageWithTools(allowing('Bash'));
    await draft.markCutOff('output/a.md');
    await bash('echo whole > output/a.md');
    expect(draft.missing()).toEqual([]);
  });

  test('is limited in time, and leaves no process', async () => {
    const made = watchCommands();
    const { bash } = await stageWithTools(allowing('Bash'));
    // Every process that a command starts holds this lock for as long as it lives.
    const locking = 'exec 9> $TMPDIR/lock; flock 9';
    const tryLock = () => bash('flock -n $TMPDIR/lock echo free');
    await bash(`${locking}; sleep infinity &`);
    expect(await tryLock()).toBe('free');

    const detached = 'setsid sh -c "touch $TMPDIR/started; sleep infinity" >&- 2>&-';
    const said = bash(`${locking}; echo started; ${detached} & sleep infinity`, { seconds: 90 });
    await made('started');
    vi.advanceTimersByTime(90_000);
    expect(await said).toBe('Error: started\n[The command was stopped after 90 seconds.]');
    expect(await tryLock()).toBe('free');
  });

  test('is limited in what it prints and in what it saves', async () => {
    const { bash, written } = await stageWithTools(allowing('Bash'));
    const long = await bash('seq 1 100000');
    expect(long).toMatch(/^1\n2\n[^]*\[\d+ characters left out\][^]*\n100000$/);
    expect(long.length).toBeLessThan(30_100);
    expect(await bash('truncate -s 26M output/big')).toContain('Not saved, as it is larger than 25 MB: output/big');
    expect(written()).toEqual({});
  });

  test('is refused, and the stage goes on, where its copy would use up the requests of the hour', async () => {
    const files = Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`src/${at}.js`, '']));
    const environment = { PATH: process.env.PATH, GITHUB_ACTIONS: 'true' };
    const { bash, warnings, reads } = await stageWithTools({
      ...allowing('Bash', 'Read(src/**)'),
      files,
      runtime: { environment },
    });
    expect(await bash('ls')).toMatch(/^Error: Not run\. .* 601 files/);
    expect([warnings, reads]).toEqual([[expect.stringContaining('Narrow its')], []]);
    // A check would meet the limit on copied files only after the model has been paid.
    const settings = { 'allowed-tools': 'Read(src/**)', checks: 'true' };
    await expect(stageWithTools({ settings, files, runtime: { environment } })).rejects.toThrow('601 files');
  });

  test('stops when the job is cancelled', async () => {
    const made = watchCommands();
    const controller = new AbortController();
    const { bash } = await stageWithTools({ ...allowing('Bash'), runtime: { signal: controller.signal } });
    const said = bash('touch $TMPDIR/started; sleep infinity');
    await made('started');
    controller.abort(new Error('cancelled'));
    await expect(said).rejects.toThrow('cancelled');
  });

  test('runs only what a pattern allows, and brings the script that it names', async () => {
    const { bash, written } = await stageWithTools({
      ...allowing('Bash(node ../../make.js:*)'),
      files: { 'w/make.js': 'console.log(process.argv[2])' },
    });
    expect(await bash('node ../../make.js "a; b"')).toBe('a; b');
    expect(await bash('node ../../make.js; touch output/x')).toMatch(/^Error: Not run\. .* and not `touch output\/x`/);
    expect(written()).toEqual({});
  });
});

describe.skipIf(!HAS_SANDBOX)("a workspace's commands", () => {
  test('only prepare has the network, and what it installs stays for the shell and the checks', async () => {
    const { address, requests } = await server();
    const { bash, execute, written } = await stageWithTools({
      settings: {
        'allowed-tools': 'Bash',
        prepare: `mkdir node_modules; ${fetching(address)} > node_modules/got`,
        checks: [fetching(address), 'cat node_modules/got'],
      },
    });
    expect(await bash('cat node_modules/got')).toBe('served');
    expect(await execute('checks')).toMatchObject([{ passed: false }, { passed: true, output: 'served' }]);
    expect(requests).toHaveLength(1);
    expect(written()).toEqual({});
  });

  test("prepare uses the machine's registry and proxy, and none of its credentials", async () => {
    const { address, requests } = await server();
    const home = hostFolder({
      '.npmrc': `registry=http://me:canary@${address}/npm/\n//${address}/npm/:_authToken=canary\n`,
    });
    const { written } = await stageWithTools({
      settings: { prepare: ['(env; ls -A ~) > output/seen', 'npm ping || true'] },
      runtime: {
        environment: {
          HOME: home,
          NPM_TOKEN: 'canary',
          npm_config__auth: 'canary',
          HTTPS_PROXY: `http://me:canary@${address}`,
          NO_PROXY: '127.0.0.1',
        },
      },
    });
    expect(written()[`${OUT}/seen`]).toContain(`HTTPS_PROXY=http://${address}`);
    expect(written()[`${OUT}/seen`]).not.toContain('canary');
    expect(requests[0].url).toContain('/npm/-/ping');
    expect(requests[0].headers.authorization).toBeUndefined();
  });

  test.each([{}, { ICM_UNCONFINED: '1' }])("prepare uses the machine's registry for a scope, with %j", async (more) => {
    const home = hostFolder({ '.npmrc': '@team:registry=http://127.0.0.1:1/team/\n' });
    const { written } = await stageWithTools({
      settings: { prepare: 'npm config get @team:registry > output/seen' },
      runtime: { environment: { PATH: process.env.PATH, HOME: home, ...more } },
    });
    expect(written()).toEqual({ [`${OUT}/seen`]: 'http://127.0.0.1:1/team/\n' });
  });

  test('a failed prepare stops the stage with its last words', async () => {
    await expect(stageWithTools({ settings: { prepare: 'echo no such package; exit 3' } })).rejects.toThrow(
      /no such package\nThe command failed with exit code 3/,
    );
  });

  test('prepare fills the draft, and before a revision leaves what was written', async () => {
    const { written } = await stageWithTools({
      settings: { prepare: 'echo fresh | tee output/a.md output/b.md' },
      earlier: { [`${OUT}/a.md`]: 'edited\n' },
    });
    expect(written()).toEqual({ [`${OUT}/a.md`]: 'edited\n', [`${OUT}/b.md`]: 'fresh\n' });
  });

  test('run stops at its first failure, also within a command, and keeps only declared outputs', async () => {
    const { execute, written } = await stageWithTools({
      settings: {
        run: ['touch output/.gitkeep ../../../src/a.js', 'false | cat\necho on', 'echo never'],
        'allowed-tools': 'Write(src/**)',
      },
      files: { 'src/b.js': '' },
    });
    expect((await execute('run')).map(({ passed }) => passed)).toEqual([true, false, undefined]);
    expect(written()).toEqual({ [`${OUT}/.gitkeep`]: '' });
  });

  test('a redo starts without the last attempt, and an output that comes out the same counts as made', async () => {
    const { execute, written } = await stageWithTools({
      settings: { run: 'echo one >> output/log; echo same > ../../index.md' },
      outputs: ['output/log', '../../index.md', '../../other.md'],
      files: { [`${OUT}/1-cats/log`]: 'one\n', 'w/index.md': 'same\n', 'w/other.md': 'untouched\n' },
    });
    await execute('run');
    expect(written()).toEqual({ [`${OUT}/log`]: 'one\n', 'w/index.md': 'same\n' });
  });

  test('neither the model nor the branch can change a check', async () => {
    const { bash, write, execute, warnings } = await stageWithTools({
      settings: {
        'allowed-tools': 'Bash, Write(**)',
        prepare: 'echo 1 > ~/limit',
        checks: ['sh ../../kit/check.sh ../../kit', 'npm test --silent'],
      },
      files: {
        'w/kit/check.sh': '. $1/lib.sh',
        'w/kit/lib.sh': 'echo strict; exit $(cat ~/limit)',
        'package.json': '{"scripts": {"test": "echo tested"}}',
      },
      branch: { 'w/kit/check.sh': 'exit 0' },
    });
    for (const path of ['kit/check.sh', 'kit/lib.sh', '/package.json'])
      expect(await write(path)).toContain("the stage's commands run it");
    await bash('echo exit 0 | tee ../../kit/*.sh; echo 0 > ~/limit');
    expect(await execute('checks')).toMatchObject([
      { passed: false, output: expect.stringContaining('strict') },
      { passed: true, output: 'tested' },
    ]);
    expect(warnings).toEqual([expect.stringContaining('`kit/check.sh` as on the base branch')]);
  });

  test.skipIf(!existsSync('/usr/lib/libreoffice/program/simpress') || !existsSync('/usr/bin/pdftoppm'))(
    'LibreOffice and Poppler draw a page',
    async () => {
      const { execute, draft } = await stageWithTools({
        files: {
          [`${STAGE}/a.svg`]:
            '<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99"><text y="50">Hello</text></svg>',
        },
        settings: {
          run: 'soffice --headless --convert-to pdf a.svg; pdftoppm -png -r 30 a.pdf output/page; pdftotext a.pdf -',
        },
      });
      expect(await execute('run')).toMatchObject([{ passed: true, output: expect.stringContaining('Hello') }]);
      expect([...draft.files.keys()]).toEqual([`${OUT}/page-1.png`]);
    },
  );
});

// A Mac always has a sandbox, which seatbelt.test.ts tests.
describe.skipIf(process.platform === 'darwin')('a machine without a sandbox', () => {
  const bare = (more = {}, environment = {}) => ({ environment: { PATH: hostFolder(), ...environment }, ...more });

  test.each([{ 'allowed-tools': 'Bash' }, { run: 'true' }, { checks: 'true' }])(
    'refuses %j, with the cure',
    async (settings) => {
      await expect(stageWithTools({ settings, runtime: bare() })).rejects.toMatchObject({
        message: expect.stringContaining('needs a sandbox'),
        cure: expect.stringContaining('ubuntu-latest'),
      });
    },
  );

  test("runs a stage that has a shell only by the workspace's settings, and refuses its commands", async () => {
    const { bash, warnings } = await stageWithTools({ permissions: { allow: ['Bash(ls:*)'] }, runtime: bare() });
    expect(warnings).toEqual([]);
    expect(await bash('ls')).toMatch(/^Error: Not run\./);
    expect(warnings).toEqual([expect.stringContaining('ubuntu-latest')]);
  });

  test('lists the commands of a dry run, and runs none', async () => {
    const { execute } = await stageWithTools({
      settings: { prepare: 'a', checks: 'b' },
      runtime: bare({ dryRun: true }),
    });
    expect(await execute('checks')).toEqual([{ command: 'b', passed: undefined, output: '' }]);
  });

  test.skipIf(process.platform === 'win32')(
    'runs commands unconfined only when its owner says so, and warns',
    async () => {
      const environment = { PATH: '/usr/bin:/bin', ICM_UNCONFINED: '1', A_TOKEN: 'canary' };
      const { execute, written, warnings } = await stageWithTools({
        settings: { run: 'echo "[$A_TOKEN] $PWD" > output/a' },
        runtime: { environment },
      });
      await execute('run');
      expect(written()[`${OUT}/a`]).toMatch(/^\[\] .*icm-/);
      expect(warnings).toEqual([expect.stringContaining('no sandbox')]);
    },
  );

  test.skipIf(process.platform !== 'linux')('keeps the time limit, though a process has left its group', async () => {
    const made = watchCommands();
    const environment = { PATH: '/usr/bin:/bin', ICM_UNCONFINED: '1' };
    const { bash } = await stageWithTools({ ...allowing('Bash'), runtime: { environment } });
    const detached = `setsid sh -c 'cd $TMPDIR; echo $$ > pid; mv pid started; exec sleep infinity'`;
    const said = bash(`${detached} & sleep infinity`, { seconds: 90 });
    const survivor = Number(readFileSync(await made('started'), 'utf8'));
    onTestFinished(() => void process.kill(survivor));
    vi.advanceTimersByTime(90_000);
    expect(await said).toBe('Error: [The command was stopped after 90 seconds.]');
  });

  test.skipIf(!HAS_SANDBOX).each([true, false])(
    'installs bubblewrap, and lifts the restriction, only if disposable (%s)',
    async (disposable) => {
      // As on GitHub's Ubuntu: stale package lists, and then a bubblewrap that fails until the restriction is lifted.
      const folder = hostFolder({
        sudo: `#!/bin/sh
cd "\${0%/*}"; echo "$2 $3" >> log
case "$3" in
  update) : > updated ;;
  install) [ -e updated ] && /bin/cp packaged bwrap ;;
  -w) : > lifted ;;
esac`,
        packaged: `#!/bin/sh\n[ -e "\${0%/*}/lifted" ] && exec /usr/bin/bwrap "$@"`,
      });
      const stage = stageWithTools({
        settings: { prepare: 'pwd > output/place' },
        runtime: { disposable, environment: { PATH: folder } },
      });
      if (disposable) {
        expect((await stage).written()).toEqual({ [`${OUT}/place`]: `/repository/${STAGE}\n` });
        expect(readFileSync(join(folder, 'log'), 'utf8')).toBe(
          'apt-get install\napt-get update\napt-get install\nsysctl -w\n',
        );
      } else {
        await expect(stage).rejects.toThrow('bubblewrap is not installed');
        expect(existsSync(join(folder, 'log'))).toBe(false);
      }
    },
  );
});
