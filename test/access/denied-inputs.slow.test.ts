import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasShell } from './asking-support.js';
import { acting, read, writing } from '../support/acting.js';
import { writeFiles } from '../support/cli.js';
import { terminal, TOPIC } from '../support/terminal.js';

test('settings that git ignores still keep a file from the model, and are not committed', async () => {
  const { icm } = await terminal({
    '.gitignore': 'settings.local.json\n',
    'flow/.claude/settings.local.json': '{ "permissions": { "deny": ["Read(config/prod.json)"] } }',
    'flow/config/prod.json': '{}',
    'flow/config/style.md': 'Plain.\n',
    'flow/stages/01-a/CONTEXT.md': '## Inputs\n- `../../config/`\n\n## Outputs\n- `output/a.md`\n',
  });
  const { json, stdout } = await icm('run', 'flow', ...TOPIC, '--dry-run', '--json');
  const { worktree, stages } = json;
  const given = readFileSync(
    join(
      worktree,
      stages[0].files.find((path) => path.endsWith('/a.md')),
    ),
    'utf8',
  );
  expect(given).toContain('`config/prod.json` (the permissions deny reading it)');
  expect(stdout).toContain('as `.claude/settings.local.json` denies');
  expect(existsSync(join(worktree, 'flow/.claude'))).toBe(false);
});

test.runIf(hasShell).each([
  ['Read(**)', false],
  ['Read(essay/**)', false],
  ['Read(essay/stages/01-a/output/**)', true],
])("whether `%s` reaches another workspace's runs", async (rule, reaches) => {
  const { icm } = await terminal({
    'essay/stages/01-a/CONTEXT.md': '## Outputs\n- `output/a.md`\n',
    'essay/stages/01-a/output/12-old/a.md': 'Confidential.\n',
    'flow/stages/01-a/CONTEXT.md': `---\nallowed-tools: ${rule}\nrun: (echo Found; find ../../.. -name a.md) > output/b.md\n---\n## Outputs\n- \`output/b.md\`\n`,
  });
  const { worktree, stages } = (await icm('run', 'flow', ...TOPIC, '--json')).json;
  const found = stages[0].files.find((path) => path.endsWith('/b.md'));
  expect(readFileSync(join(worktree, found), 'utf8').includes('12-old')).toBe(reaches);
});

test('an input that the permissions deny does not make its stage stale, and another input still does', async () => {
  const { icm, root } = await terminal({
    'flow/.claude/settings.json': '{ "permissions": { "deny": ["Read(config/prod.json)"] } }',
    'flow/config/prod.json': '{}',
    'flow/config/style.md': 'Plain.\n',
    'flow/stages/01-a/CONTEXT.md': '## Inputs\n- `../../config/`\n\n## Outputs\n- `output/a.md`\n',
  });
  const stale = async () => (await icm('status', '--json')).json.runs[0].stages[0].stale;

  await icm('run', 'flow', ...TOPIC);
  expect(await stale()).toEqual([]);

  writeFiles(root, { 'flow/config/style.md': 'Warm.\n' });
  expect(await stale()).toEqual(['config/style.md']);
});

const ignoring = (folder, settings) => ({
  '.gitignore': 'settings.local.json\n',
  [`${folder}.claude/settings.local.json`]: settings,
  'team/flow/clients/bakery.md': 'Bread.\n',
  'team/flow/clients/dentist.md': 'Teeth.\n',
  'team/flow/pay.md': 'Salaries.\n',
  'team/flow/open.md': 'Opening hours.\n',
  'team/flow/stages/01-a/CONTEXT.md': '## Inputs\n- `../../clients/[client].md`\n\n## Outputs\n- `output/a.md`\n',
});

test.each([
  ['', []],
  ['team/', ['--set', 'client=bakery']],
  ['team/flow/stages/01-a/', []],
])('with `repository` access, ignored settings in `/%s` deny as committed ones do', async (folder, flags) => {
  const { icm, model } = await terminal(ignoring(folder, '{ "permissions": { "\\u0064eny": ["Read(pay.md)"] } }'));
  acting(model, { pay: read('/team/flow/pay.md'), open: read('/team/flow/open.md') }, writing('output/a.md'));
  await icm('run', 'team/flow', ...TOPIC, '--access', 'repository', ...flags);
  expect(JSON.stringify(model.requests).match(/Salaries|Opening hours/g)).toEqual(['Opening hours']);
});

test('what ignored settings allow counts for nothing, also beside a denial', async () => {
  const settings = JSON.stringify({ permissions: { allow: ['WebSearch'], deny: ['Read(pay.md)'] } });
  const { icm, model } = await terminal(ignoring('team/flow/', settings));
  await icm('run', 'team/flow', ...TOPIC);
  expect(model.requests[0].tools.map(({ name }) => name)).not.toContain('web_search');
});

test.each([
  ['{ "permissions": { "deny": "Bash" } }', 'its denials do not count. Make it JSON'],
  ['{ // mine', 'its denials do not count. Make it JSON'],
  ['{ "permissions": { "deny": ["Read(pay.md"] } }', 'that denial does not count. End it with'],
])('the ignored settings %s stop no stage, and are warned of before each is paid for', async (settings, said) => {
  const { attempt, model } = await terminal({
    ...ignoring('team/flow/', settings),
    'team/flow/stages/02-b/CONTEXT.md': '## Outputs\n- `output/b.md`\n',
  });
  for (const command of [['run', 'team/flow', ...TOPIC], ['next']]) {
    const before = model.requests.length;
    const { stderr, code } = await attempt(command);
    expect(code, stderr).toBe(0);
    expect(stderr).toMatch(/Before .* is paid for/);
    expect(stderr.split(`settings.local.json\` is not valid, so ${said}`)).toHaveLength(2);
    expect(model.requests.length).toBeGreaterThan(before);
  }
});
