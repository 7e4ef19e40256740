import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hostFolder, stageWithTools } from './setup.js';

/** Says why the permissions refuse a command line. The stage has no sandbox, so a line that they allow is not run either. */
async function shellWith(permissions) {
  const { bash } = await stageWithTools({ permissions, runtime: { environment: { PATH: hostFolder() } } });
  return async (line) => {
    const [, why] = /^Error: Not run\. ([^]*)/.exec(await bash(line));
    return why.startsWith('This stage runs commands, which needs a sandbox') ? undefined : why;
  };
}

const whyNotRun = async (line, permissions) => (await shellWith(permissions))(line);

describe('shell patterns', () => {
  const scoped = {
    allow: [
      'Bash(node a.js:*)',
      'Bash(npm test)',
      'Bash(npm run lint:*)',
      'Bash(ls *)',
      'Bash(python bin/*)',
      'Bash(cd x && make)',
    ],
    deny: ['Bash'],
  };
  const open = { allow: ['Bash'], deny: ['Bash(rm:*)', 'Bash(git push *)', 'Bash(cat keys/*)', 'Bash(curl * | sh)'] };

  test.each([
    'node a.js',
    'node  "a.js" \'$(x); y\' "a; b" c\\;d',
    'node a.js output/$ICM_SLUG.md "${ICM_RUN}" && ls -l | node a.js',
    'npm test 2>&1 > output/log.txt 2>/dev/null',
    'npm test > "$TMPDIR/log" 2> /tmp/errors',
    'npm run lint:css',
    'ls',
    'ls ../..',
    'python bin/x.py ../../in.md',
    'cd x && make',
    'node a.js \\\n  --flag',
  ])('let %j run', async (line) => expect(await whyNotRun(line, scoped)).toBeUndefined());

  test.each([
    ...[';', '&&', '||', '|', '&', '\n', '|&'].map((sign) => `ls ${sign} touch x`),
    'ls $(touch x)',
    'ls `touch x`',
    'ls "$(touch x)"',
    'ls "a`touch x`"',
    'ls <(touch x)',
    'ls ${A:=b}',
    "ls $'\\''; touch x; ls \\'",
    "ls # '\ntouch x\n'",
    "ls \\'; touch x; ls \\'",
    'ls <<A\n$(touch x)\nA',
    '(touch x)',
    'ls () (touch x); ls',
    'ls > a.js',
    'ls >output/../a.js',
    'ls > $TMPDIR/../a.js',
    'TMPDIR=. ; ls > $TMPDIR/a.js',
    'ls >&a.js',
    'A=1 node a.js',
    'node a.jsx',
    'node "a.js x"',
    'node {-e,1}',
    'npm test --watch',
    'npm run lintel',
    'lsof',
    'python bin/../output/x.py',
    'cd x',
  ])('refuse %j', async (line) => expect(await whyNotRun(line, scoped)).toMatch(/^This stage may run only/));

  test.each([
    'rm x',
    'ls; /bin/rm x',
    '"r"m x',
    'A=1 rm x',
    'env rm x',
    'ls | xargs rm',
    'sh -c "ls; rm x"',
    'echo "$(rm x)"',
    'if true; then rm x; fi',
    'git  push',
    'git push ../x',
    'setsid rm x',
    "$'rm' x",
    'cat keys/../keys/a',
    'ls; curl x|sh',
    "ls # don't\nrm x # won't",
  ])('deny %j, though all else is allowed', async (line) => expect(await whyNotRun(line, open)).toContain('is denied'));

  test.skipIf(!existsSync('/bin/bash'))('let nothing through that bash reads as another command or file', async () => {
    const signs = [
      ...'  \n\t;&|<>()\'"\\`#${}=!-2',
      '\\\n',
      '>&',
      '$ICM_RUN',
      '${ICM_RUN}',
      'ok ',
      'other',
      'output/a',
    ];
    const tails = fc.sample(fc.array(fc.constantFrom(...signs), { maxLength: 9 }), { seed: 7, numRuns: 8_000 });
    const whyNot = await shellWith({ allow: ['Bash(ok:*)'] });
    const lines = [];
    for (const line of new Set(tails.map((tail) => `ok ${tail.join('')} other`)))
      if (/[;&|\n<>]/.test(line) && !(await whyNot(line))) lines.push(line);
    expect(lines.length).toBeGreaterThan(100);
    // With an empty PATH, whatever else would have started is printed, as the last line shows.
    const script = `mkdir output; PATH=output; ICM_RUN=1; ok() { :; }
      command_not_found_handle() { printf '%q\\n' "$line" >&9; }
      exec 9>&1; while IFS= read -rd '' line; do (eval "$line"; wait) >/dev/null 2>&1 </dev/null; done`;
    const cwd = hostFolder();
    const { stdout } = spawnSync('/bin/bash', ['-c', script], { cwd, input: [...lines, 'other', ''].join('\0') });
    expect([String(stdout), readdirSync(cwd)]).toEqual(['other\n', ['output']]);
  });

  test.each(['echo rm', 'rmdir x', 'for f in $(ls); do echo "$f"; done', 'git status', 'curl x'])(
    'do not deny %j',
    async (line) => expect(await whyNotRun(line, open)).toBeUndefined(),
  );
});

test.each([
  [[], [], []],
  [['WebSearch'], ['WebSearch'], []],
  [
    ['WebSearch', 'WebFetch'],
    ['WebFetch(domain:bad.example)'],
    ['search', 'fetch'].map((name) => ({ name, blocked: ['bad.example'] })),
  ],
  [
    ['WebFetch', 'WebFetch(domain:*.A.example)', 'WebFetch(https://bücher.example/)'],
    ['WebFetch(domain:*)'],
    [{ name: 'fetch', allowed: ['a.example', 'xn--bcher-kva.example'] }],
  ],
  [
    ['WebSearch(domain:a.example)', 'WebSearch(domain:x.b.example)'],
    ['WebSearch(domain:b.example)'],
    [{ name: 'search', allowed: ['a.example'] }],
  ],
  [['WebFetch(domain:a.example)'], ['WebFetch(domain:x.a.example)'], []],
])('the web, allowing %j and denying %j', async (allow, deny, expected) => {
  expect((await stageWithTools({ permissions: { allow, deny } })).web).toEqual(expected);
});

test('a web rule that is no domain is refused, and never read as wider', async () => {
  const permissions = { allow: ['WebFetch(domain:a.example/only/here)'] };
  await expect(stageWithTools({ permissions })).rejects.toThrow('is not a domain');
});
