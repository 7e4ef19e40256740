import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { acting, bash, writing } from '../support/acting.js';
import { git } from '../support/cli.js';
import { edit, finish, judge } from '../support/obedient.js';
import { fileOf, FLOW, flow, folderOf } from '../support/pipeline.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { story } from '../support/story.js';
import { terminal, TOPIC } from '../support/terminal.js';

const TOOLS = {
  'flow/tools/count.js': "console.log(require('./frames.js') + require('leftpad'));\n",
  'flow/tools/frames.js': 'module.exports = 10;\n',
  'node_modules/leftpad/index.js': 'module.exports = 1;\n',
  'bin/hello': { executable: '#!/bin/sh\necho hello\n' },
  'bin/plain.sh': '#!/bin/sh\necho plain\n',
  'bin/greet': { symlink: 'hello' },
  'src/timer.js': 'export const MINUTES = 90;\n',
  '.gitignore': 'build/\n*.log\n**/output/*\n',
};
const modeOf = (github, ref, path) => github.git('ls-tree', ref, path).slice(0, 6);

describe.skipIf(!HAS_SANDBOX)('the shell', () => {
  test('runs commands as they are written, from the stage, the workspace or the root', async () => {
    const many = Object.fromEntries(Array.from({ length: 700 }, (_, at) => [`data/${at}.txt`, `${at}\n`]));
    const files = flow({ '01-count': { matter: 'allowed-tools: Bash(node:*)' } }, { ...TOOLS, ...many });
    const { github, model, start, pull } = await story({ files });
    const told = acting(model, {
      stage: bash('node ../../tools/count.js; basename $PWD'),
      workspace: bash('node tools/count.js > output/count.md && cat output/count.md'),
      root: bash('bin/hello && bin/greet && ls data | wc -l'),
      cd: bash('cd src && cat ../.gitignore | wc -l'),
      mode: bash('bin/plain.sh'),
      binary: bash("printf '%%PDF-1.4\\n\\0' > output/programme.pdf"),
      outputs: bash('ls output'),
      brief: bash('tail -1 output/_brief.md'),
      clean: bash('git status --short; git log --format=%s'),
    });
    await start('success', FLOW);
    expect(told).toEqual({
      stage: '11\n01-count',
      workspace: '11\n[Started in ../../.]\n[Saved: output/count.md.]',
      root: 'hello\nhello\n700\n[Started in ../../../.]',
      cd: '3\n[Started in ../../../.]',
      mode: expect.stringContaining('Permission denied'),
      binary: '[Saved: output/programme.pdf.]',
      outputs: 'count.md\nprogramme.pdf',
      brief: 'For curious children.',
      clean: 'Before this run\n[Started in ../../.]',
    });
    expect(github.read(fileOf('01-count'), pull().head)).toBe('11\n');
    expect(pull().files.filter((path) => !path.startsWith(folderOf('01-count')))).toEqual([]);
    expect(pull().body).toMatch(
      /\*\*Read\*\*\n\n- `tools\/count.js`[^]*\*\*Ran\*\*\n\n- `node ..\/..\/tools\/count.js; basename \$PWD`/,
    );
    expect(github.requests.filter(({ operation }) => operation === 'git/get-blob').length).toBeLessThan(10);
  });

  test('saves changes and modes, leaves out what git ignores, and shows a later stage the diff of the run', async () => {
    const { github, model, start, say, pull } = await story({ files: flow({ '01-do': {}, '02-review': {} }, TOOLS) });
    const told = acting(
      model,
      {
        edit: edit('src/timer.js', '90', '120'),
        diff: bash('git diff | tail -2'),
        stash: bash('git stash -q; git stash pop -q; git commit -qam Mine; git log --format=%s'),
        build: bash(
          'cd /repository; mkdir build; echo x | tee build/a.js run.log > src/new.js; git mv bin/hello bin/hi',
        ),
        mode: bash('chmod +x bin/plain.sh'),
        kept: bash('cat /repository/build/a.js'),
        undone: bash('cd /repository; echo >> flow/tools/frames.js'),
        back: bash('cd /repository; git checkout -q flow/tools/frames.js'),
      },
      writing('output/do.md'),
    );
    await start('success', FLOW);
    expect(told).toMatchObject({
      diff: '-export const MINUTES = 90;\n+export const MINUTES = 120;\n[Started in ../../.]',
      stash: 'Mine\nBefore this run\n[Started in ../../.]',
      build: expect.stringContaining('Not saved, as git ignores it: ../../../build/a.js, ../../../run.log.'),
      kept: 'x',
    });
    expect(pull().body).not.toMatch(/frames.js`(?::| \()/);
    expect(['bin/hi', 'bin/plain.sh', 'src/new.js'].map((path) => modeOf(github, pull().head, path))).toEqual([
      '100755',
      '100755',
      '100644',
    ]);

    const review = acting(
      model,
      { diff: bash('git diff main --name-status --no-renames; git status -s') },
      writing('output/review.md'),
    );
    await say(2, '/icm next');
    expect(review.diff).toBe('D\tbin/hello\nA\tbin/hi\nA\tsrc/new.js\nM\tsrc/timer.js\n[Started in ../../.]');
  });

  test('notes the files that a command opens, but not those that git or a wide search goes through', async () => {
    const many = Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`data/${at}.txt`, `${at}\n`]));
    const { github, model, start, pull } = await story({ files: flow({ '01-do': {} }, { ...TOOLS, ...many }) });
    const calls = [
      'git status; git diff',
      'grep -r 59 /repository/data',
      'node tools/count.js',
      'cat /repository/data/[7].txt',
    ];
    acting(model, calls.map(bash), writing('output/do.md'));
    await start('success', FLOW);
    const { opened } = JSON.parse(github.read(`${folderOf('01-do')}/.icm.json`, pull().head));
    expect(opened.map(({ path }) => path)).toEqual(['tools/count.js', 'tools/frames.js', '../data/7.txt']);
  });

  test('lets the audit run the finished work, apart from what the author left and with nothing saved', async () => {
    const files = flow({ '01-do': { rest: '## Audit\n\n- The count is 21.\n' } }, TOOLS);
    const { github, model, start, pull } = await story({ files });
    acting(model, [edit('tools/frames.js', '10', '20'), bash('touch $TMPDIR/mine')], writing('output/do.md'));
    const told = acting(
      model,
      [bash('ls $TMPDIR; node tools/count.js | tee output/do.md tools/new.js')],
      [judge('passed')],
    );
    await start('success', FLOW);
    expect(told[0]).toBe('21\n[Started in ../../.]');
    expect([fileOf('01-do'), 'flow/tools/new.js'].map((path) => github.read(path, pull().head))).toEqual([
      'Done.\n',
      undefined,
    ]);
  });

  test('has modes in a terminal too', async () => {
    const { model, icm, worktree } = await terminal(flow({ '01-do': {} }, { 'bin/a.sh': '#!/bin/sh\necho a\n' }));
    acting(model, [bash('chmod +x bin/a.sh')], writing('output/do.md'));
    await icm('run', 'flow', ...TOPIC, '--access', 'repository');
    expect([
      statSync(join(worktree, 'bin/a.sh')).mode & 0o100,
      git(worktree, 'ls-tree', 'HEAD', 'bin/a.sh').slice(0, 6),
    ]).toEqual([0o100, '100755']);
    const told = acting(model, [bash('bin/a.sh')]);
    await icm('revise', 'Run it');
    expect(told[0]).toMatch(/^a\n/);
  });

  test("gives the contract's commands the whole copy, and `prepare` none of the model's changes", async () => {
    const matter = [
      'prepare: cat ../../../src/*.js > "$TMPDIR/prepared"',
      'checks: node ../../tools/count.js; cat "$TMPDIR/prepared"; git diff --name-only',
    ].join('\n');
    const files = flow(
      {
        '01-do': { matter },
        '02-log': { matter: 'run: node ../../tools/count.js | tee output/log.md >> ../../log.md' },
      },
      TOOLS,
    );
    const { github, model, start, say, pull } = await story({ files });
    const told = acting(
      model,
      [edit('src/timer.js', '90', '120'), edit('tools/count.js', 'log', 'info')],
      writing('output/do.md'),
    );
    await start('success', FLOW);
    expect(told[1]).toContain("the stage's commands run it");
    model.queue({ tools: [finish()] });
    await say(2, '/icm Check again');
    expect(pull().body).toContain('11 export const MINUTES = 90; src/timer.js');
    await say(2, '/icm next');
    expect(github.read('flow/log.md', pull().head)).toBe('11\n');
  });
});
