import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { git, writeFiles } from '../support/cli.js';
import { flow } from '../support/pipeline.js';
import { RUN, statuses, terminal, TOPIC } from '../support/terminal.js';

const OUTPUT = `flow/stages/01-a/output/${RUN}/a.md`;
const has = (program) => spawnSync(program, ['--version']).status === 0;
const crypt = (cwd, ...args) => execFileSync('git-crypt', args, { cwd, stdio: 'pipe' });

/** A filter that needs nothing installed, and keeps its key where git-crypt does: in the worktree's git folder. */
function rot13(root) {
  writeFiles(root, { '.git/cipher/key': 'n-za-m' });
  const command = 'key=$(cat "$(git rev-parse --git-dir)/cipher/key") && tr a-z "$key"';
  for (const [name, value] of Object.entries({ clean: command, smudge: command, required: 'true' }))
    git(root, 'config', `filter.cipher.${name}`, value);
}

/** The filter applies to a file outside the workspace, to an input and to the outputs. */
async function filtered(name, install) {
  const made = await terminal(flow({ '01-a': { inputs: ['`../../key.secret`'] }, '02-b': {} }));
  install(made.root);
  writeFiles(made.root, {
    '.gitattributes': `*.secret filter=${name}\n**/output/** filter=${name}\n`,
    'outside.secret': 'Far away.\n',
    'flow/key.secret': 'Open sesame.\n',
  });
  git(made.root, 'add', '--all');
  git(made.root, 'commit', '--message', 'Add secrets');
  return made;
}

test.for([
  ['cipher', 'git', rot13],
  ['git-crypt', 'git-crypt', (root) => crypt(root, 'init')],
  ['lfs', 'git-lfs', (root) => git(root, 'lfs', 'install', '--local', '--skip-repo')],
])('a run reads and commits through the filter %s', async ([name, program, install], { skip }) => {
  skip(!has(program));
  const { icm, root, worktree, sent, edit, read } = await filtered(name, install);
  await icm('run', 'flow', ...TOPIC);
  expect(sent()).toContain('Open sesame.');
  edit({ [OUTPUT]: 'Written by hand.\n' });
  await icm('next');
  // Giving up a redo puts back the accepted file from its commit.
  await icm('revise', '--redo', '1');
  await icm('next', '--skip');
  expect(read(OUTPUT)).toBe('Written by hand.\n');
  expect(git(root, 'log', '--patch', '--text', `icm/${RUN}`)).not.toContain('Written by hand.');

  rmSync(worktree, { recursive: true });
  await icm('next', '--all');
  git(root, 'merge', `icm/${RUN}`);
  expect(readFileSync(join(root, OUTPUT), 'utf8')).toBe('Written by hand.\n');
  expect((await icm('clean', '--json')).json.runs).toEqual([{ run: RUN, action: 'removed', why: 'merged' }]);
  expect(git(root, 'cat-file', '--filters', 'HEAD:outside.secret')).toBe('Far away.');
});

test('nothing is committed in the clear after the filter is switched off', async () => {
  const { icm, attempt, root, edit } = await filtered('cipher', rot13);
  await icm('run', 'flow', ...TOPIC);
  edit({ [OUTPUT]: 'Written by hand.\n' });
  const tip = git(root, 'rev-parse', `icm/${RUN}`);
  git(root, 'config', '--remove-section', 'filter.cipher');
  expect(await attempt(['next'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('`cipher` was switched off'),
  });
  expect((await attempt(['clean', RUN])).code).toBe(1);
  expect(git(root, 'rev-parse', `icm/${RUN}`)).toBe(tip);
  rot13(root);
  expect(statuses((await icm('next', '--json')).json)).toEqual(['done', 'done']);
});

test('a filter that lacks an ignored key says so, leaves no run behind, and works once the key is included', async () => {
  const { icm, attempt, root, sent } = await filtered('cipher', (root) => {
    writeFiles(root, {
      'tools/cipher': 'key=$(cat my.key) && tr a-z "$key"',
      'my.key': 'n-za-m',
      '.gitignore': '*.key',
    });
    for (const [name, value] of Object.entries({
      clean: 'sh tools/cipher',
      smudge: 'sh tools/cipher',
      required: 'true',
    }))
      git(root, 'config', `filter.cipher.${name}`, value);
  });
  expect(await attempt(['run', 'flow', ...TOPIC])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/my\.key[^]*`\.worktreeinclude`/),
  });
  expect([git(root, 'branch'), git(root, 'worktree', 'list').split('\n').length]).toEqual(['* trunk', 1]);
  writeFiles(root, { '.worktreeinclude': 'my.key\n' });
  await icm('run', 'flow', ...TOPIC);
  expect(sent()).toContain('Open sesame.');
});
