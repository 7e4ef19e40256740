import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, repositoryWith } from '../support/cli.js';
import { FLOW, flow, folderOf } from '../support/pipeline.js';
import { WORKFLOW } from '../support/project.js';
import { story } from '../support/story.js';
import { terminal, TOPIC } from '../support/terminal.js';

const granting = (text) =>
  WORKFLOW.replace(/^( +)access: .*\n/m, (_, indent) => (text ? `${indent}access: ${JSON.stringify(text)}\n` : ''));
const hasShell = (request) => request.tools.some(({ name }) => name === 'bash');

test.each([
  [[], '', undefined, undefined],
  [['repository'], '', 'repository', undefined],
  [['Repository'], 'access: contract', undefined, undefined],
  [['repository', 'flow: contract'], '', undefined, undefined],
  [['contract', '/flow/stages/01-make/: repository', 'flow: contract'], '', 'repository', undefined],
  [['repository', 'flo: contract'], '', 'repository', 'names the folder `flo`, which is not there'],
  [
    [],
    'access: repository',
    undefined,
    'asks for `access: repository`, and has only `contract`. Set `access: repository`',
  ],
  [['repository'], 'access: open', 'repository', 'asks for `access: open`, and has only `repository`'],
  [['repository'], 'access: internal', 'repository', 'names no level of access'],
  [[], 'access: [staff, board]', undefined, 'names no level of access'],
])('--access %j with the front matter %j gives %s', async (lines, matter, access, warning) => {
  const cwd = repositoryWith(flow({ '01-make': { matter } }));
  const { json } = await cli(['context', 'flow', '--json', ...lines.flatMap((line) => ['--access', line])], { cwd });
  expect(json.stages[0].access).toBe(access);
  expect(json.stages[0].warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test.each(['everything', '../up: repository'])('--access %s is wrong usage', async (level) => {
  const { attempt } = await terminal(flow({ '01-make': {} }));
  const { code, stderr } = await attempt(['run', 'flow', ...TOPIC, '--access', level]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Make it one of `contract`, `repository`')]);
});

test('the flag holds for the whole run, and a later command can lower it', async () => {
  const { model, icm } = await terminal(flow({ '01-a': {}, '02-b': {}, '03-c': {} }));
  await icm('run', 'flow', ...TOPIC, '--access', 'repository');
  await icm('next');
  await icm('next', '--access', 'contract');
  expect(model.requests.map(hasShell)).toEqual([true, true, false]);
});

test('the input gives a folder its own level, and neither a record nor a branch raises it', async () => {
  const workflow = granting('repository\nflow/stages/01-a: contract');
  const { github, maintainer, model, start, say } = await story({ files: flow({ '01-a': {}, '02-b': {} }), workflow });
  await start('success', FLOW);
  const record = `${folderOf('01-a')}/.icm.json`;
  maintainer.commit('icm/1/01-a', {
    [record]: JSON.stringify({ ...JSON.parse(github.read(record, 'icm/1/01-a')), access: 'repository' }),
    ...flow({ '01-a': { matter: 'access: repository' } }),
  });
  await say(2, '/icm Make it shorter');
  maintainer.merge(2);
  await github.settle();
  expect(model.requests.map(hasShell)).toEqual([false, false, true]);
});

test('a workflow without the input grants nothing, whatever front matter asks for', async () => {
  const files = flow({ '01-a': { matter: 'access: repository' } }, { 'CLAUDE.md': 'From above.' });
  const { model, start, pull, sent } = await story({ files, workflow: granting('') });
  await start('success', FLOW);
  expect(model.requests[0].tools.map(({ name }) => name)).not.toContain('read_file');
  expect(sent()).not.toContain('From above.');
  expect(pull().body).toContain('asks for `access: repository`');
});

test('a wrong level in the workflow is refused before anything is paid', async () => {
  const { model, start, problem } = await story({ files: flow({ '01-a': {} }), workflow: granting('repo') });
  await start('failure', FLOW);
  expect([problem(), model.requests]).toEqual([
    expect.stringContaining('`access` in the workflow cannot be `repo`'),
    [],
  ]);
});

test('init grants the repository, and the ready workspaces take less', async () => {
  const cwd = repositoryWith();
  await cli(['init', 'script-to-animation', '--action', 'acme/icm-runner@v1'], { cwd });
  expect(readFileSync(join(cwd, '.github/workflows/icm.yml'), 'utf8')).toMatch(/^ +access: repository$/m);
  const { json } = await cli(['context', 'workspaces/script-to-animation', '--json', '--access', 'repository'], {
    cwd,
  });
  expect(json.stages.map(({ access }) => access)).toEqual([undefined, undefined, undefined]);
});
