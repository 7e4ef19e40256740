import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contextOf } from '../support/memory-files.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { hostFolder, stageWithTools } from './setup.js';

const DPKG = `#!/bin/sh
echo 'installed,old-friend,'; echo 'installed,mawk,awk, tiny-awk (= 1.3)'; echo 'config-files,removed,'`;
/** Like apt, it installs all that it is given or nothing. */
const SUDO = `#!/bin/sh
cd "\${0%/*}"; echo "$*" >> log
case "$*" in
  *unheard-of*) echo 'E: Unable to locate package unheard-of'; echo 'Done.'; exit 100 ;;
  *bubblewrap*) /bin/cp packaged bwrap ;;
esac`;
const BUBBLEWRAP = '#!/bin/sh\nexec /usr/bin/bwrap "$@"';
const HOSTED = { disposable: true, access: 'contract' };

function machine({ disposable = false, access, programs, environment, dryRun = false }, settings) {
  const folder = hostFolder(programs ?? { 'dpkg-query': DPKG, sudo: SUDO, bwrap: BUBBLEWRAP });
  const runtime = { disposable, dryRun, environment: { PATH: folder, ...environment } };
  const log = join(folder, 'log');
  return {
    stage: stageWithTools({ settings, runtime, grant: { access } }),
    apt: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []),
  };
}

test.each([
  ['ffmpeg', ['ffmpeg']],
  ['g++, libstdc++6 python3.12', ['g++', 'libstdc++6', 'python3.12']],
  ['[ffmpeg, 7zip]', ['ffmpeg', '7zip']],
  ...['5', 'ffmpeg=7', './a.deb', 'bash-', '[-o, x]', 'a;b', 'lib*', 'Gold', 'a/stable', '{ gold: 5 }'].map((odd) => [
    odd,
  ]),
])('`packages: %s` names %j', async (value, packages) => {
  const { settings, findings } = await contextOf({ '01-a/CONTEXT.md': `---\npackages: ${value}\n---\n` }, '01-a');
  expect(settings.packages).toEqual(packages);
  expect(findings.map(({ rule }) => rule)).toEqual(packages ? [] : ['ignored-setting']);
});

describe.skipIf(!HAS_SANDBOX)('packages', () => {
  const needing = (...packages) => ({ packages, checks: 'true' });

  test('a hosted runner installs those that it lacks, in one call with the sandbox', async () => {
    const programs = { 'dpkg-query': DPKG, sudo: SUDO, packaged: BUBBLEWRAP };
    const { stage, apt } = machine({ ...HOSTED, programs }, needing('old-friend', 'tiny-awk', 'removed', 'new-one'));
    expect((await stage).reached().packages).toEqual(['removed', 'new-one']);
    expect(apt()).toEqual([expect.stringMatching(/install .*--no-install-recommends .* removed new-one bubblewrap$/)]);
  });

  test.each([
    ['apt does not know', HOSTED, /installed: E: Unable to locate package unheard-of$/, 'Check that each name', 3],
    ['a terminal lacks', {}, /needs `unheard-of`, which/, 'install --no-install-recommends unheard-of`', 0],
    ['an own runner lacks', { access: 'open', environment: { GITHUB_ACTIONS: 'true' } }, /lacks/, 'sudo apt-get', 0],
  ])('one that %s stops the stage', async (_, where, message, cure, calls) => {
    const { stage, apt } = machine(where, needing('old-friend', 'unheard-of'));
    await expect(stage).rejects.toMatchObject({
      message: expect.stringMatching(message),
      cure: expect.stringContaining(cure),
    });
    expect(apt()).toHaveLength(calls);
  });

  test.each([
    ['a workflow without `access`', { disposable: true }, 'Set `access` in the workflow'],
    ['a machine without dpkg', { ...HOSTED, programs: { sudo: SUDO, bwrap: BUBBLEWRAP } }, 'cannot tell whether'],
    ['a dry run', { dryRun: true }, 'sudo apt-get install'],
  ])('%s installs nothing, and warns', async (_, where, words) => {
    const { stage, apt } = machine(where, needing('new-one'));
    expect((await stage).warnings).toEqual([expect.stringContaining(words)]);
    expect(apt()).toEqual([]);
  });

  test('a stage that was only offered a shell gets them at its first command, or goes on without', async () => {
    const { stage, apt } = machine({ ...HOSTED, access: 'repository' }, { packages: 'unheard-of' });
    const { bash, warnings } = await stage;
    expect([apt(), warnings]).toEqual([[], []]);
    expect(await bash('echo on')).toBe('on');
    expect(warnings).toEqual([expect.stringContaining('Unable to locate package')]);
  });
});
