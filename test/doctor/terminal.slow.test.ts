import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { API, changing, WEB } from '../repositories/support.js';
import { folderWith, git, repositoryWith } from '../support/cli.js';
import { PROJECT, WORKFLOW, WORKFLOW_PATH } from '../support/project.js';
import { ESSAY, OUTLINE_CONTRACT, story } from '../support/story.js';
import { terminal } from '../support/terminal.js';

const OLD = readFileSync(join(PROJECT, 'test/fixtures/workflows-0.2.0/address.yml'), 'utf8');
const OF_GITHUB = ['github', 'pull-requests', 'branch-rules', 'base-rules', 'labels'];

async function doctor(files, { origin, args = [], ...options } = {}) {
  const { root, model, attempt } = await terminal(files);
  if (origin) git(root, 'remote', 'add', 'origin', origin);
  model.queue({ text: 'ok' });
  const ended = await attempt(['doctor', '--json', ...args], options);
  const { checks } = ended.json;
  const named = (status) => checks.filter((one) => one.status === status).map(({ name }) => name);
  expect(ended.code).toBe(named('failed').length > 0 ? 1 : 0);
  expect(checks.filter(({ status, cure }) => status !== 'passed' && !cure)).toEqual([]);
  return { named, model, stdout: ended.stdout, check: (name) => checks.find((one) => one.name === name) };
}

test('with no workflow and no token it checks this machine, and says skipped for the rest', async () => {
  const { named, check, model } = await doctor(ESSAY);
  expect(named('failed')).toEqual([]);
  expect(named('passed')).toEqual(expect.arrayContaining(['git', 'model-key', 'model-credit', 'lint:essay']));
  expect(named('skipped')).toEqual(expect.arrayContaining(['workflow', 'token-permissions', ...OF_GITHUB]));
  expect(check('model-key')).toEqual({
    name: 'model-key',
    status: 'passed',
    message: expect.any(String),
    cure: '',
    link: null,
  });
  expect(model.requests).toHaveLength(1);
});

test('its text gives each result, cure and link, and the sum', async () => {
  const { root, attempt } = await terminal({ ...ESSAY, [WORKFLOW_PATH]: OLD });
  git(root, 'remote', 'add', 'origin', 'https://me:hunter2@github.com/acme/studio.git');
  const { code, stdout } = await attempt(['doctor'], {
    cwd: join(root, 'essay/stages'),
    env: { ANTHROPIC_API_KEY: '' },
  });
  expect(code).toBe(1);
  expect(stdout).toMatch(/^failed +model-key: .*\n +.*`ANTHROPIC_API_KEY`/m);
  expect(stdout).toContain(`https://github.com/acme/studio/edit/trunk/${WORKFLOW_PATH}`);
  expect(stdout).toContain('https://github.com/acme/studio/settings/actions');
  expect(stdout).toMatch(/\n2 failed, \d+ passed, \d+ skipped\.\n$/);
  expect(stdout).not.toContain('hunter2');
});

const SCHEDULE =
  'on:\n  schedule: [{ cron: "0 6 * * 1" }]\njobs:\n  a:\n    steps:\n      - uses: acme/icm-runner@v1\n';

test.each([
  ['the shipped workflow', WORKFLOW, [], ''],
  ['one that begins with `---`', `---\n${WORKFLOW}`, [], ''],
  ['`write-all`', WORKFLOW.replace(/permissions:\n(?: .*\n)+/, 'permissions: write-all\n'), [], ''],
  ['that of 0.2.0', OLD, ['workflow-age'], 'replace `on:` and `if:`'],
  [
    'new triggers with the old `if:`',
    WORKFLOW.split('jobs:')[0] + OLD.slice(OLD.indexOf('jobs:')),
    ['workflow-age'],
    '`if:`',
  ],
  ['bad YAML', WORKFLOW.replace('  issues:\n', '  issues\n'), ['workflow'], 'Mend it'],
  ['`concurrency`', `concurrency: icm\n${WORKFLOW}`, ['workflow'], 'Take `concurrency` out'],
  [
    'no comments',
    WORKFLOW.replace(/ {2}issue_comment:\n.*\n/, ''),
    ['workflow-triggers', 'workflow-age'],
    'issue_comment: { types: [created, edited] }',
  ],
  ['no permissions', WORKFLOW.replace(/permissions:\n(?: .*\n)+/, ''), ['token-permissions'], '`issues: write`'],
  [
    "a job's narrower permissions",
    WORKFLOW.replace('  stage:\n', '$&    permissions: { contents: write, issues: write }\n'),
    ['token-permissions'],
    'write `pull-requests: write`',
  ],
])('a workflow file, beside one for a schedule: %s', async (_, workflow, failed, cure) => {
  const { named, check } = await doctor({
    ...ESSAY,
    [WORKFLOW_PATH]: workflow,
    '.github/workflows/each-week.yml': SCHEDULE,
  });
  expect(named('failed')).toEqual(failed);
  expect(check(failed[0] ?? 'workflow').cure).toContain(cure);
});

test.each([
  ['a folder with no git', () => ({ cwd: folderWith(ESSAY) }), 'git', 'git init'],
  ['a repository with no commit', (cwd = folderWith(ESSAY)) => (git(cwd, 'init'), { cwd }), 'git', 'git commit'],
  ['a wrong key', () => ({ env: { ANTHROPIC_API_KEY: 'sk-wrong' } }), 'model-key', 'new key'],
])('it names %s', async (_, options, name, cure) => {
  const { named, check } = await doctor(ESSAY, options());
  expect(named('failed')).toEqual([name]);
  expect(check(name).cure).toContain(cure);
});

test('it names every fault at once: no git, no sandbox, and settings that cannot be read', async () => {
  const files = { ...ESSAY, [OUTLINE_CONTRACT]: `---\nmax-cost: lots\n---\n${ESSAY[OUTLINE_CONTRACT]}` };
  const { named } = await doctor(files, { env: { PATH: '/nowhere' }, args: ['--access', 'repository'] });
  expect(named('failed')).toEqual(['git', 'sandbox', 'lint:essay']);
});

test.each([
  ["a writer's token", { contents: 'read', issues: 'read' }, ['branch-rules', 'labels']],
  [
    "an administrator's token",
    { contents: 'read', issues: 'read', administration: 'read' },
    ['pull-requests', 'branch-rules', 'labels'],
  ],
])("with %s it reads GitHub's side, and writes nothing", async (_, permissions, failed) => {
  const { github } = await story({ enterprise: true });
  github.settings.actionsMayOpenPulls = false;
  const { id } = github.addRuleset({ include: ['~ALL'], rules: ['creation'], bypass: ['maintainer'] });
  const env = { GITHUB_API_URL: github.apiUrl, GH_TOKEN: github.personalToken('maintainer', permissions) };
  const { named, check } = await doctor(
    { ...ESSAY, [WORKFLOW_PATH]: WORKFLOW },
    { env, origin: 'git@github.example:acme/studio.git' },
  );
  expect(named('failed')).toEqual(failed);
  expect(check('branch-rules').link).toBe(`https://github.example/acme/studio/settings/rules/${id}`);
  expect(check('pull-requests').link).toBe('https://github.example/acme/studio/settings/actions');
  expect(github.requests.filter(({ method, operation }) => method !== 'GET' && operation !== 'graphql')).toEqual([]);
});

test('a token that GitHub refuses is one fault, and a server that may be no GitHub is sent none', async () => {
  const { github } = await story();
  const origin = `${github.apiUrl}/acme/studio.git`;
  const unknown = await doctor(ESSAY, { origin, env: { GITHUB_TOKEN: 'ghp_expired' } });
  expect([unknown.check('github').cure, github.requests]).toEqual([expect.stringContaining('GITHUB_API_URL'), []]);
  const refused = await doctor(ESSAY, { origin, env: { GITHUB_TOKEN: 'ghp_expired', GITHUB_API_URL: github.apiUrl } });
  expect(refused.named('failed')).toEqual(['github']);
  expect(refused.stdout).not.toContain('ghp_expired');
});

test('it tries each repository that a workspace lists, as a run would reach it', async () => {
  const [api, web] = [repositoryWith(API), repositoryWith(WEB)];
  git(api, 'tag', 'v1');
  const args = ['--access', 'repository'];
  const { check } = await doctor(changing({ api, web: join(web, 'gone') }), { args });
  expect(check('flow/repositories/api')).toMatchObject({
    status: 'passed',
    message: expect.stringContaining('may propose'),
  });
  expect(check('flow/repositories/web')).toMatchObject({
    status: 'failed',
    cure: expect.stringContaining('git clone'),
  });
  const pinned = await doctor(changing({ api: { url: api, ref: 'v1' } }), { args });
  expect(pinned.check('flow/repositories/api').message).toContain('`v1` is not a branch there');
});
