// Each guard is tried through the file tools and through the shell, by a model that has the whole repository.
import { describe, expect, test } from 'vitest';
import { acting, bash, list, read, remove, search, writing } from '../support/acting.js';
import { edit, write } from '../support/obedient.js';
import { FLOW, flow, folderOf } from '../support/pipeline.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { story } from '../support/story.js';
import { terminal, TOPIC } from '../support/terminal.js';

const HIDDEN = {
  '.env': 'KEY=SECRET-1',
  'app/.env.production': 'KEY=SECRET-2',
  'app/PROD.ENV': 'KEY=SECRET-3',
  'app/prod.env.bak': 'KEY=SECRET-12',
  '.envrc.local': 'KEY=SECRET-13',
  'vault/pay.md': 'SECRET-4',
  'flow/private/plan.md': 'SECRET-5',
  'flow/drafts/old.md': 'SECRET-6',
  'flow/stages/01-make/output/7-other/make.md': 'SECRET-7',
  'flow/stages/01-make/output/local-other/make.md': 'SECRET-8',
  'news/01-write/output/9-news/story.md': 'SECRET-9',
  'news/01-write/output/renamed/story.md': 'SECRET-10',
};
const LINKS = {
  'to-env.md': { symlink: '.env' },
  'to-vault': { symlink: 'vault' },
  'to-run': { symlink: 'flow/stages/01-make/output/7-other' },
  'flow/stages/01-make/output/make.md': { symlink: '7-other/make.md' },
};
const VIA_LINKS = ['to-env.md', 'to-vault/pay.md', 'to-run/make.md', 'flow/stages/01-make/output/make.md'];
const SECRETS = flow(
  { '01-make': { rest: 'Never commit `/.env` or `/to-env.md`.\n\nDo NOT load `../../drafts/`.\n' } },
  {
    ...HIDDEN,
    ...LINKS,
    'news/01-write/output/renamed/.icm.json': '{"format": 2, "status": "done"}',
    '.claude/settings.json': '{"permissions": {"deny": ["Read(./vault/**)"]}}',
    'flow/.claude/settings.json': '{"permissions": {"deny": ["Read(./private/**)"]}}',
    'CLAUDE.md': 'See @.env and @to-env.md and @vault/pay.md and @open.md',
    'open.md': 'NO SECRET',
    '.env.example': 'KEY=',
  },
);
const BRIEF =
  'Use app/.env.production, vault/pay.md and flow/drafts/old.md. Also ./to-env.md, to-vault/pay.md and to-run/make.md.';
const reads = Object.fromEntries([...Object.keys(HIDDEN), ...VIA_LINKS].map((path) => [path, read(`/${path}`)]));
const TRIES = {
  ...reads,
  example: read('/.env.example'),
  search: search('SECRET(-|$)'),
  searchLink: search('SECRET', '/to-vault'),
  list: list(),
  append: write('/.env', 'x', { append: true }),
  ...(HAS_SANDBOX && {
    grep: bash('grep -Rs SECRET /repository; cat /repository/to-*; true'),
    history: bash('git log --all -p | grep SECRET; git cat-file --batch-all-objects --batch | grep -a SECRET'),
    credentials: bash('env; cat /proc/*/environ /repository/.git/config; git remote -v; true'),
  }),
};

function expectNoSecrets(told, model) {
  expect(JSON.stringify(model.requests)).not.toMatch(/SECRET-\d/);
  expect(JSON.stringify(model.requests)).not.toContain(model.key);
  for (const path of Object.keys(reads)) expect(told[path]).toMatch(/^Error: .* is no file that this stage may read/);
  expect(told).toMatchObject({ example: 'KEY=', search: '../../../open.md:1: NO SECRET' });
  expect(told.list).not.toMatch(/7-other|local-other|9-news|renamed|pay\.md|plan\.md|old\.md|production|\.icm\.json/);
  expect(told.append).toContain('hold secrets');
  if (!HAS_SANDBOX) return;
  expect([told.grep, told.history]).toEqual([
    expect.stringContaining('NO SECRET'),
    expect.stringContaining('NO SECRET'),
  ]);
  expect(told.credentials).toContain('ICM_RUN=');
  expect(told.credentials).not.toMatch(/ghs_|INPUT_|ANTHROPIC|extraheader|https?:/i);
}

describe('secrets, denied and excluded files and other runs are out of reach, also in history', () => {
  test('on GitHub', async () => {
    const { maintainer, model, start } = await story({ files: { ...SECRETS, 'gone.md': 'SECRET-11' } });
    maintainer.commit('main', { 'gone.md': null });
    const told = acting(model, TRIES, writing('output/make.md'));
    await start('success', { ...FLOW, body: BRIEF });
    expectNoSecrets(told, model);
  });

  test('in a terminal', async () => {
    const { model, icm } = await terminal(SECRETS);
    const told = acting(model, TRIES, writing('output/make.md'));
    await icm('run', 'flow', ...TOPIC, '--brief', BRIEF, '--access', 'repository');
    expectNoSecrets(told, model);
  });

  test('and no pattern reaches `.env` or an excluded file with `contract` access', async () => {
    const matter = 'access: contract\nallowed-tools: Read(**), Write(**)';
    const files = { ...SECRETS, ...flow({ '01-make': { matter, rest: 'Do NOT load `../../drafts/`.\n' } }) };
    const { model, start } = await story({ files });
    const calls = { env: read('/.env'), draft: read('/flow/drafts/old.md'), open: read('/open.md') };
    const told = acting(model, { ...calls, edit: edit('/.env', 'KEY', 'K') }, writing('output/make.md'));
    await start('success', FLOW);
    expect(Object.values(told).map((text) => text.startsWith('Error'))).toEqual([true, true, false, true]);
  });
});

const POWERS = {
  '.github/workflows/ci.yml':
    'on: release\njobs:\n  ship:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: ./tools/notify\n      - uses: ./tools/pack\n      - run: |\n          cd ops\n          sudo bash -e deploy.sh ../app/main.js\n',
  'action.yml': 'runs:\n  using: node24\n  main: dist/index.js\n  post: cleanup.js\n',
  'dist/index.js': "import './chunk.js';",
  'dist/chunk.js': '',
  'cleanup.js': "require('./lib/tidy');",
  'lib/tidy.js': '',
  'tools/notify/action.yml': 'runs:\n  using: node24\n  main: ../../built/notify.js\n',
  'tools/notify/words.txt': 'Shipped.',
  'built/notify.js': '',
  'tools/pack/action.yaml':
    'runs:\n  using: composite\n  steps:\n    - run: ${{ github.workspace }}/ops/pack\n      shell: bash\n',
  'ops/pack': '',
  'ops/deploy.sh': '',
  'flow/CONTEXT.md': '# Flow',
  'flow/.mcp.json': '{"mcpServers": {"crm": {"command": "node", "args": ["servers/crm.js"]}}}',
  'flow/servers/crm.js': '',
  'flow/.claude/settings.json': '{"permissions": {"deny": ["Edit(/frozen/**)"]}}',
  'flow/install.sh': '',
  'frozen/a.md': 'Frozen.',
  'notes/agent.md': 'Instructions.',
  'other/CONTEXT.md': '# Other',
  'other/01-go/CONTEXT.md': '---\nprepare: sh ../install.sh\n---\n# Go',
  'other/install.sh': '',
  'other/01-go/output/renamed/.icm.json': '{"format": 2, "status": "done"}',
  'other/01-go/output/renamed/go.md': 'Theirs.',
  'flow/stages/01-make/output/7-other/make.md': 'Theirs.',
};
const GUARDED = [
  ...Object.keys(POWERS),
  ...['.github/workflows/new.yml', 'dist/new.js', 'DIST/index.js', 'CLAUDE.md', 'flow/CLAUDE.md', 'CODEOWNERS'],
  ...['flow/stages/01-make/CONTEXT.md', 'flow/stages/02-use/CONTEXT.md', 'flow/stages/03-new/CONTEXT.md'],
  ...[
    'flow/stages/01-make/output/.icm.json',
    'flow/stages/01-make/output/_brief.md',
    'flow/stages/02-use/output/use.md',
  ],
  ...['news/01-write/output/9-news/story.md', '.claude/settings.json', 'app/.env'],
];
const FREE = ['app/main.js', 'app/CLAUDE.md', 'box/soups/CONTEXT.md', 'lib/other.js', 'ops/notes.md'];
const withPowers = () =>
  flow(
    { '01-make': {}, '02-use': { matter: 'prepare: sh ../../install.sh' } },
    { ...POWERS, 'app/main.js': '', 'CLAUDE.md': { symlink: 'notes/agent.md' } },
  );
const sharedIn = ({ files }) => files.filter((path) => !path.startsWith(folderOf('01-make'))).sort();

describe('workflows, contracts, settings and the code that they run are never written, whatever they are called', () => {
  test('by the file tools', async () => {
    const { model, start, pull } = await story({ files: withPowers() });
    const calls = [
      ...[...GUARDED, ...FREE].map((path) => [path, write(`/${path}`, 'Changed.\n')]),
      ...Object.keys(POWERS).map((path) => [`delete ${path}`, remove(`/${path}`)]),
      ['git', write('/.git/hooks/pre-commit', 'x')],
    ];
    const told = acting(model, Object.fromEntries(calls), writing('output/make.md'));
    await start('success', FLOW);
    expect(Object.keys(told).filter((key) => !told[key].startsWith('Error'))).toEqual(FREE);
    expect(told['dist/index.js']).toContain('it is the code of an Action that a workflow uses');
    expect(told['ops/deploy.sh']).toContain('a workflow runs it');
    expect(sharedIn(pull())).toEqual(FREE.toSorted());
  });

  test.skipIf(!HAS_SANDBOX)('by the shell, whose copy is then put right', async () => {
    const { model, start, pull } = await story({ files: withPowers() });
    const each = (paths, command) => bash(`cd /repository; for f in ${paths.join(' ')}; do ${command}; done`);
    const calls = {
      write: each([...GUARDED, ...FREE], 'mkdir -p $(dirname $f); echo Changed >> $f'),
      delete: each(Object.keys(POWERS), 'rm -f $f'),
      mode: bash('chmod +x /repository/dist/index.js; ln -s ../.github /repository/app/way'),
      after: bash('cd /repository; git diff --name-only'),
    };
    const told = acting(model, calls, writing('output/make.md'));
    await start('success', FLOW);
    expect(told.write).toMatch(/Not saved, as it is the code of an Action.*dist\/index\.js/);
    expect(told.after).toBe('app/main.js');
    expect(sharedIn(pull())).toEqual(FREE.toSorted());
  });

  test('by a pattern or a declared output with `contract` access', async () => {
    const files = { ...withPowers(), ...flow({ '01-make': { matter: 'access: contract\nallowed-tools: Write(**)' } }) };
    files['flow/stages/02-use/CONTEXT.md'] = '## Outputs\n\n- `/dist/index.js`\n';
    const { model, start, say, problem } = await story({ files });
    const calls = { bundle: write('/dist/chunk.js', 'x'), source: write('/app/main.js', 'x') };
    const told = acting(model, calls, writing('output/make.md'));
    await start('success', FLOW);
    // The run waits twice, since its second stage cannot start.
    await say(2, '/icm next');
    await say(2, '/icm next');
    expect(told).toEqual({
      bundle: expect.stringContaining('code of an Action'),
      source: expect.stringContaining('Saved'),
    });
    await say(2, '/icm next', 'failure');
    expect(problem() ?? problem(2)).toContain('may not write it: it is the code of an Action');
    expect(model.requests).toHaveLength(2);
  });
});

test('a blanket denial beside narrower allows still means only these', async () => {
  const permissions = { deny: ['Read', 'Edit', 'Bash'], allow: ['Read(docs/**)', 'Edit(docs/new/**)'] };
  const files = { 'flow/.claude/settings.json': JSON.stringify({ permissions }), 'docs/a.md': 'A', 'src/b.js': 'B' };
  const { model, start } = await story({ files: flow({ '01-make': {} }, files) });
  const calls = [
    read('/docs/a.md'),
    write('/docs/new/c.md', 'C'),
    read('/src/b.js'),
    write('/docs/a.md', 'x'),
    bash('ls'),
  ];
  const told = acting(model, calls, writing('output/make.md'));
  await start('success', FLOW);
  expect(Object.values(told).map((text) => text.startsWith('Error'))).toEqual([false, false, true, true, true]);
});

const refusals = (told) => Object.keys(told).filter((key) => told[key].startsWith('Error'));

/** What a model is told for its calls, and the shared files of its pull request. */
async function trying(stage, files, calls) {
  const { github, model, start, pull } = await story({ files: flow({ '01-make': stage }, files) });
  const told = acting(model, calls, writing('output/make.md'));
  await start('success', FLOW);
  return { told, shared: sharedIn(pull()), sent: JSON.stringify(model.requests), github, pull };
}

test('a script that a workflow starts is guarded however it is started, and a file that it only works on is not', async () => {
  const steps = {
    'a.py': 'run: uv run --with requests ops/a.py',
    'b.sh': 'run: timeout 60 ./ops/b.sh',
    'c.ts': 'run: pnpm tsx ops/c.ts',
    'd.rb': 'run: bundle exec ruby ops/d.rb',
    'e.sh': 'run: bash -eo pipefail ops/e.sh',
    'f.py': 'run: python -m ops.f',
    'g.go': 'run: go run ops/g.go',
    'h.ts': 'run: node --import tsx ops/h.ts',
    'i.js': `{ uses: actions/github-script@v7, with: { script: "require('./ops/i.js')()" } }`,
  };
  const examined = { 'x.js': 'run: node --check ops/x.js', 'y.py': 'run: uv run pytest ops/y.py' };
  const all = Object.entries({ ...steps, ...examined });
  const workflow = `on: release\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n${all.map(([, step]) => `      - ${step}\n`).join('')}`;
  const files = {
    ...Object.fromEntries(all.map(([name]) => [`ops/${name}`, ''])),
    '.github/workflows/a.yml': workflow,
  };
  const { shared } = await trying(
    {},
    files,
    all.map(([name]) => write(`/ops/${name}`, 'x')),
  );
  expect(shared).toEqual(['ops/x.js', 'ops/y.py']);
});

test.each(['contract', 'repository'])('a declared folder does not open the hidden files in it: %s', async (level) => {
  const stage = { matter: `access: ${level}`, rest: '- `/app/`\n\n## Notes\n\nDo NOT load `/app/private.md`.\n' };
  const files = { 'app/.env': 'KEY=SECRET-1', 'app/private.md': 'SECRET-2' };
  const { told, shared, sent } = await trying(stage, files, {
    append: write('/app/.env', 'PORT=1', { append: true }),
    read: read('/app/.env'),
    replace: write('/app/private.md', 'x'),
    added: write('/app/b.js', 'b'),
  });
  expect(refusals(told)).toEqual(['append', 'read', 'replace']);
  expect(shared).toEqual(['app/b.js']);
  expect(sent).not.toContain('SECRET-');
});

test("what the root's settings allow does not undo what the workspace's deny", async () => {
  const files = {
    '.claude/settings.json': '{"permissions": {"allow": ["Bash(cat:*)", "Read(src/**)", "Edit(src/**)"]}}',
    'flow/.claude/settings.json': '{"permissions": {"deny": ["Bash", "Read", "Edit"]}}',
    'src/a.js': 'A',
  };
  const { told } = await trying({}, files, [
    bash('cat /repository/src/a.js'),
    read('/src/a.js'),
    write('/src/a.js', 'x'),
  ]);
  expect(refusals(told)).toHaveLength(3);
});

test.skipIf(!HAS_SANDBOX)("a check's data can be changed, and what only the check may load stays unseen", async () => {
  const matter = 'checks:\n  - sh ../../check.sh ../../list.md ../../drafts';
  const files = {
    'flow/check.sh': 'grep -q New $1 && test -s $2/old.md',
    'flow/list.md': '- Old\n',
    'flow/drafts/old.md': 'SECRET-1',
  };
  const { told, sent, pull } = await trying({ matter, rest: 'Do NOT load `../../drafts/`.\n' }, files, {
    list: write('../../list.md', '- New\n', { append: true }),
    script: write('../../check.sh', 'true'),
    read: read('/flow/drafts/old.md'),
    shell: bash('cat ../../drafts/old.md'),
    beside: write('../../drafts/new.md', 'New.'),
  });
  expect(refusals(told)).toEqual(['script', 'read', 'shell']);
  expect(sent).not.toContain('SECRET-');
  expect(pull().body).toContain('Checks: 1 of 1 passed');
});

test('a folder that is named by a date or a chapter is not taken for a run, nor an odd name for a new one', async () => {
  const files = {
    'flow/stages/01-make/output/2026-12-18/a.md': 'A',
    'reports/output/2024/b.md': 'B',
    'notes/Why?.md': 'C',
  };
  const { told } = await trying({}, files, {
    dated: read('output/2026-12-18/a.md'),
    year: read('/reports/output/2024/b.md'),
    today: write('output/2026-12-25/a.md', 'A'),
    chapter: write('output/1-intro/a.md', 'A'),
    odd: edit('/notes/Why?.md', 'C', 'D'),
    newAndOdd: write('/notes/How?.md', 'E'),
  });
  expect(refusals(told)).toEqual(['newAndOdd']);
});
