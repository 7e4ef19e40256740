// What a shell command leaves in the sandbox's copy of the repository, and which of it is saved.
import { describe, expect, test } from 'vitest';
import { acting, bash, writing } from '../support/acting.js';
import { fileOf, FLOW, flow, folderOf } from '../support/pipeline.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { story } from '../support/story.js';

async function running(stage, files, calls) {
  const { model, start, pull } = await story({ files: flow({ '01-do': stage }, files) });
  const told = acting(model, calls, writing('output/do.md'));
  await start('success', FLOW);
  return { told, files: pull().files, shared: pull().files.filter((path) => !path.startsWith(folderOf('01-do'))) };
}

describe.skipIf(!HAS_SANDBOX)('in the copy', () => {
  test('what `prepare` installed can be used, and is not saved', async () => {
    const matter = 'prepare: mkdir vendor && echo 7 > vendor/seven';
    const { told, shared } = await running({ matter }, {}, [bash('cat vendor/seven')]);
    expect([told[0], shared]).toEqual(['7', []]);
  });

  test('a move of too many files is undone whole, and leaves room for the outputs', async () => {
    const notes = Object.fromEntries(Array.from({ length: 301 }, (_, at) => [`notes/${at}.md`, `${at}`]));
    const { told, shared } = await running({}, notes, [
      bash('cd /repository; mv notes archive; echo Done > output/do.md'),
      bash('ls /repository/notes | wc -l'),
    ]);
    expect(told[0]).toMatch(/Saved: output\/do.md[^]*Not saved, as a stage can save 300 files/);
    expect([told[1], shared]).toEqual(['301', []]);
  });

  test('a linked folder stays a link when an input leads through it', async () => {
    const files = {
      'flow/shared/a.md': 'A',
      'flow/shared/b.md': 'B',
      'flow/stages/01-do/references': { symlink: '../../shared' },
    };
    const look = bash('cat references/*; git status --short');
    const { told } = await running({ inputs: ['`references/a.md`'] }, files, [look, look]);
    expect(told).toEqual({ 0: 'AB', 1: 'AB' });
  });

  test('a program that is given no path, or has its paths inside, finds its files', async () => {
    const files = {
      'flow/x.test.js': "console.log('ran' + 1)",
      'flow/tools/a.sh': 'echo A > output/a.md',
      'data/b.txt': 'B',
    };
    const { told, files: saved } = await running({}, files, {
      tests: bash('node --test | grep -c ran1'),
      inner: bash("bash -c 'cat data/b.txt'"),
      text: bash('node - <<END\nconsole.log(require("fs").readFileSync("data/b.txt", "utf8"))\nEND'),
      moved: bash('cd ../.. && sh tools/a.sh'),
      own: bash('echo "basename \\$PWD" > $TMPDIR/a.sh; sh $TMPDIR/a.sh'),
    });
    expect(Object.values(told).map((text) => text.split('\n')[0])).toEqual([
      '1',
      'B',
      'B',
      '[Saved: output/a.md.]',
      '01-do',
    ]);
    expect(saved).toContain(fileOf('01-do').replace('do.md', 'a.md'));
  });
});
