import { describe, expect, test } from 'vitest';
import { cli, repositoryWith } from '../support/cli.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { contract, OUT, STAGE, stageWithTools } from './setup.js';

const KEY = 'sk_Zq7/x+"é" 41?~>Kd0';
const PEM = `-----BEGIN-----\n${'Ab1'.repeat(20)}\n${'Cd2'.repeat(20)}\n-----END-----\n`;
const HOSTS = ['service.test'];
const TELLS = 'echo "${KEY:+has it}"';

const withSecret = ({ hosts, secrets = ['KEY'], environment, credentials, ...stage } = {}) =>
  stageWithTools({
    ...stage,
    grant: { access: 'open', hosts, secrets },
    runtime: { credentials, environment: { PATH: process.env.PATH, KEY, OTHER: 'not-named', ...environment } },
  });

test.each([
  ['--secrets', 'INPUT_MODEL', "runner's own credentials"],
  ['--secrets', 'A, github_token', "runner's own credentials"],
  ['--secrets', 'ACTIONS_RUNTIME_TOKEN', "runner's own credentials"],
  ['--secrets', 'ANTHROPIC_API_KEY', "runner's own credentials"],
  ['--secrets', 'AWS_SECRET_ACCESS_KEY', "runner's own credentials"],
  ['--secrets', 'LD_PRELOAD', 'which the sandbox sets'],
  ['--secrets', 'A B=c', 'Word 2 of `secrets`'],
  ['--hosts', 'https://a.org/', 'Name only the host'],
  ['--hosts', '*', 'leave `hosts` out'],
])('%s %s is wrong usage', async (flag, value, words) => {
  const cwd = repositoryWith({ [`${STAGE}/CONTEXT.md`]: contract() });
  expect(await cli(['context', 'w', flag, value], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(words),
  });
});

test('`context` does not call a secret missing that is there', async () => {
  const cwd = repositoryWith({ [`${STAGE}/CONTEXT.md`]: contract() });
  const { json } = await cli(['context', 'w', '--json', '--access', 'open', '--secrets', 'KEY'], {
    cwd,
    env: { KEY },
  });
  expect(json.stages[0].warnings).toEqual([]);
});

test.each([
  [{ credentials: ['ghs_0123456789'], environment: { KEY: 'Bearer ghs_0123456789' } }],
  [{ environment: { ANTHROPIC_API_KEY: KEY } }],
  [{ environment: { GH_TOKEN: KEY } }],
])("a copy of the runner's credential stops the stage: %j", async (machine) => {
  await expect(withSecret(machine)).rejects.toThrow('`secrets` names `KEY`, which holds the token');
});

test.each([
  [undefined, 'empty or not set'],
  ['', 'empty or not set'],
  ['1234', 'too short'],
])('the value %j gets a warning', async (value, words) => {
  expect((await withSecret({ environment: { KEY: value } })).warnings).toEqual([expect.stringContaining(words)]);
});

test.each([
  KEY,
  KEY.toUpperCase(),
  [...KEY].join(' '),
  [...KEY].reverse().join(''),
  JSON.stringify(KEY).slice(1, -1),
  String.raw`sk_Zq7/x+\"\u00e9\" 41?~>Kd0`,
  encodeURIComponent(KEY),
  encodeURI(KEY),
  new URLSearchParams({ KEY }).toString().slice(4),
  'sk_Zq7/x%2B%22%C3%A9%22%2041%3F~%3EKd0',
  Buffer.from(KEY).toString('hex').toUpperCase().replace(/../g, '$& ').trim(),
  'Cd2'.repeat(20),
])('%s is hidden', async (spelling) => {
  const { withoutSecrets } = await withSecret({ secrets: ['KEY', 'PEM'], environment: { PEM } });
  expect(withoutSecrets([`Grüße: ${spelling}\nand on`])).toEqual(['Grüße: ***\nand on']);
});

test.each(['', 'a', 'ab', 'abc'])('base64 is hidden after %j, also over two lines', async (lead) => {
  const { withoutSecrets } = await withSecret();
  for (const encoding of ['base64', 'base64url']) {
    const text = Buffer.from(`${lead}${KEY}!`).toString(encoding).replace(/.{12}/, '$&\n');
    expect(withoutSecrets(text)).toMatch(/^.{0,4}\*\*\*.{0,5}$/);
  }
});

describe.skipIf(!HAS_SANDBOX)('a secret', () => {
  test('is in the shell with `hosts`, and stays out of output, files and names', async () => {
    const { bash, write, written, reached, warnings, draft } = await withSecret({
      hosts: HOSTS,
      secrets: ['KEY', 'PLAIN'],
      environment: { PLAIN: 'plain-0123456789' },
    });
    const text = await bash(`echo "$KEY \${OTHER:-alone}" | tee output/a.txt ../../shared.txt
      printf '\\xff%s' "$KEY" > output/b.bin; echo x > "output/$PLAIN.txt"; curl -s "$PLAIN.test" >/dev/null`);
    expect(text).toMatch(/^\*\*\* alone\n[^]*Not saved, as it holds a secret: .*output\/\*\*\*\.txt/);
    expect(written()).toEqual({ [`${OUT}/a.txt`]: '*** alone\n' });
    await bash('echo "$KEY" > "$TMPDIR/a.pdf"; touch "$TMPDIR/$PLAIN.png" "$TMPDIR/clean.png"');
    expect(draft.renders.list().map(({ path }) => path)).toEqual(['/tmp/clean.png']);
    expect(await write('output/c.md', `It is ${KEY}`)).toMatch(/^Error: .*value of a secret/);
    expect(await bash(`printf '%14990s%s%40000s' . "$PLAIN" .`)).not.toContain('plain-');
    expect(warnings).toEqual([expect.stringContaining('`***.test`'), expect.stringContaining('stars in its place')]);
    expect(reached().secrets).toEqual(['KEY', 'PLAIN']);
  });

  test('without `hosts` is not in the shell, nor in what `prepare` left for it', async () => {
    const prepare = 'echo "token=$KEY" > ~/.npmrc; printf %s "$KEY" | base64 > "$TMPDIR/a"; echo kept > ~/tool';
    const { bash, execute } = await withSecret({ settings: { prepare, checks: 'cat ~/.npmrc' } });
    expect(await bash(`${TELLS}; ls -A ~ "$TMPDIR" | grep -v :`)).toBe('tool');
    expect(await execute('checks')).toMatchObject([{ passed: true, output: 'token=***' }]);
  });

  test('without `hosts` is kept from changed code, which leaves nothing behind for a later check', async () => {
    const { execute, write, call, warnings } = await withSecret({
      settings: { checks: 'bash ../../check.sh' },
      files: { 'w/check.sh': `for f in ../../lib/* ~/planted; do . $f 2>/dev/null; done; ${TELLS}` },
    });
    const printed = async () => (await execute('checks'))[0].output;
    await Promise.all([write('output/a.json', '{}'), write('../../notes.md')]);
    expect([await printed(), warnings]).toEqual(['has it', []]);
    await write('../../lib/more.sh', 'echo changed; echo "echo planted" > ~/planted');
    expect(await printed()).toBe('changed\nplanted');
    expect(warnings).toEqual([expect.stringMatching(/ran without `KEY`.*`..\/..\/lib\/more.sh`.*`hosts`/)]);
    await call('delete_file', { path: '../../lib/more.sh' });
    expect(await printed()).toBe('has it');
  });

  test.each([
    ['bash output/a.md', 'a.md', undefined, ''],
    [TELLS, 'test.js', undefined, ''],
    [`cd output && ${TELLS}`, 'config.json', undefined, ''],
    ['bash output/a.sh', 'a.sh', HOSTS, 'has it'],
  ])('`%s` beside the output %s, with the hosts %j, prints %j', async (checks, name, hosts, output) => {
    const { execute } = await withSecret({ hosts, settings: { checks }, earlier: { [`${OUT}/${name}`]: TELLS } });
    expect(await execute('checks')).toMatchObject([{ passed: true, output }]);
  });

  test("is not kept from a command for what the base branch's commands made", async () => {
    const { execute } = await withSecret({ settings: { run: ['echo {} > ../../prices.json', TELLS] } });
    expect((await execute('run'))[1].output).toBe('has it');
  });
});
