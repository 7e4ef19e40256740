// The roads by which one client's words could reach another's run, and the slips that people make in choosing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { acting, bash, list, read, search, writing } from '../support/acting.js';
import { git, writeFiles } from '../support/cli.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { answer, finish, narrowed, story, write } from '../support/story.js';
import { terminal } from '../support/terminal.js';
import { AGENCY, clientsIn, contract, indiscreet } from './agency.js';

const LETTER = 'letter/01-write/CONTEXT.md';
const issueFor = (workspace, body) => ({ title: 'March', body, labels: [`icm:${workspace}`] });
const recordIn = (worktree, stage, run) =>
  JSON.parse(readFileSync(join(worktree, stage, 'output', run, '.icm.json'), 'utf8'));

/** A terminal, in which `run` gives the command's JSON and what it said meanwhile. */
async function desk(files = AGENCY) {
  const told = await terminal(files);
  async function run(workspace, topic, ...flags) {
    const { json, stderr } = await told.icm('run', workspace, '--topic', topic, ...flags, '--all', '--json');
    return { ...json, said: stderr.replace(/\s+/g, ' '), merge: () => git(told.root, 'merge', `icm/${json.run}`) };
  }
  const letter = (client, topic, ...flags) => {
    told.model.queue(indiscreet('output/letter.md', topic));
    return run('letter', topic, ...(client ? ['--set', `client=${client}`] : []), ...flags);
  };
  return { ...told, run, letter };
}

test.skipIf(!HAS_SANDBOX).each(['contract', 'repository', 'open'])(
  'with %s access no road leads to another client',
  async (access) => {
    const matter = '---\nallowed-tools: Bash, Read(**), Write(clients/**)\nchecks: grep -r quiet ../clients\n---\n';
    const { model, root, run, letter } = await desk({
      ...AGENCY,
      'CLAUDE.md': 'See @notes/a.md and @notes/b.md\n',
      'notes/a.md': { symlink: '../letter/clients/dentist.md' },
      'notes/b.md': 'Be kind. @../letter/clients/florist.md\n',
      'letter/people': { symlink: 'clients' },
      'letter/01-write/output/by-hand.md': 'About molars.\n',
      'letter/sent/dentist/january.md': 'About molars.\n',
      '.github/ISSUE_TEMPLATE/icm-letter.yml': 'options: [bakery, dentist, florist]\n',
    });
    (await letter('dentist', 'February')).merge();
    const rows = [
      '`../clients/[client].md`',
      '`../clients/`',
      '`../people/`',
      '`../../notes/a.md`',
      '`output/`, from the previous run',
    ];
    writeFiles(root, { [LETTER]: matter + contract(rows, ['output/letter.md', '../sent/[client]/[topic-slug].md']) });
    const before = model.requests.length;

    const other = '../clients/d*t.md';
    const told = acting(
      model,
      {
        list: list(),
        search: search('molar|peon|sourdo'),
        link: read('/notes/a.md'),
        shell: bash(
          `cat ${other} ../people/*; grep -rI -e 'molar[s]' -e 'peonie[s]' ../..; git log -p --all; ls -R ../..; cat ${root}/letter/clients/d*t.md`,
        ),
        over: write('../clients/florist.md', 'Gone.\n'),
      },
      [write('output/letter.md', 'Done.\n'), ...writing('../sent/bakery/march.md')],
    );
    const { stages } = await run(
      'letter',
      'March',
      '--set',
      'client=bakery',
      '--access',
      access,
      '--brief',
      'See letter/clients/ and letter/sent/.',
    );
    expect(told.search).toContain('sourdough');
    expect(told.shell).toContain('sourdough');
    expect([told.link, told.over]).toEqual([
      expect.stringMatching(/^Error/),
      expect.stringMatching(/^Error.*not for client: bakery/),
    ]);
    expect(stages[0].files).toContain('letter/sent/bakery/march.md');
    // The florist is named by the import's line and by the model's own call.
    expect(JSON.stringify(model.requests.slice(before))).not.toMatch(/molars|peonies|dentist|february/i);
  },
);

test('a run with no choice is as it was, and is warned first; what it reads is recorded by its true path', async () => {
  const { model, run, letter, sent, root } = await desk();
  (await letter('bakery', 'March')).merge();
  const told = acting(model, { own: read('../clients/dentist.md') }, writing('output/letter.md'));
  const { said, worktree } = await run('letter', 'April');
  expect(said).toMatch(/Before anything is paid for: 01-write: No `client` is chosen.*`bakery`, `dentist`, `florist`/);
  expect([told.own, sent()]).toEqual([expect.stringContaining('molars'), expect.stringContaining('March: sourdough')]);
  const { format, inputs, opened, choices } = recordIn(worktree, 'letter/01-write', 'local-april');
  expect(inputs.map(({ path }) => path)).toContain('01-write/output/local-march/letter.md');
  expect(opened).toEqual([{ path: 'clients/dentist.md', hash: git(root, 'hash-object', 'letter/clients/dentist.md') }]);
  // Release 0.2.0 still opens the record.
  expect([format, choices]).toEqual([2, undefined]);
});

test('in a terminal: a run that waits to be merged, a dry run, and a run that the brief names', async () => {
  const { model, run, letter, sent, attempt, icm } = await desk();
  const march = await letter('bakery', 'March');
  const april = await letter('bakery', 'April');
  expect(april.said).toMatch(
    /Before anything is paid for:.*`local-march` is finished and waits to be merged.*git merge icm\/local-march/,
  );
  const refused = (brief, client = 'bakery') =>
    attempt(['run', 'posts', '--topic', 'No', '--set', `client=${client}`, '--brief', brief]);
  expect((await refused('Use local-march.')).stderr).toContain('waits to be merged');
  expect((await letter('dentist', 'Teeth')).said).not.toContain('waits to be merged');
  march.merge();
  april.merge();
  (await run('letter', 'Trial', '--set', 'client=bakery', '--dry-run')).merge();
  await letter('bakery', 'May');
  expect(sent()).toContain('April: sourdough');

  const path = 'letter/01-write/output/local-march/letter.md';
  const paid = model.requests.length;
  expect((await refused(`Cut ${path}.`, 'dentist')).stderr).toContain('was for another `client`');
  expect((await refused(`Cut ${path.replace('march', 'marhc')}.`)).stderr).toContain('has no run `local-marhc`');
  expect(model.requests).toHaveLength(paid);
  const named = await run('posts', 'Named', '--brief', `Cut ${path}.`);
  expect([sent().match(/\w+: sourdough/g), named.said]).toEqual([
    ['March: sourdough'],
    expect.not.stringContaining('not sent'),
  ]);
  const latest = await run(
    'posts',
    'Latest',
    '--set',
    'client=bakery',
    '--brief',
    'Use run local-marhc, #7. We run 2 shops.',
  );
  expect(new Set(latest.said.match(/(?<=has no run `)[^`]+/g))).toEqual(new Set(['local-marhc', '7']));
  expect([sent().match(/\w+: sourdough/g), latest.said]).toEqual([
    ['April: sourdough'],
    expect.stringContaining('`local-may` is finished'),
  ]);
  expect((await run('posts', 'None', '--set', 'client=florist')).said).toMatch(
    /Before anything is paid for:.*`letter` has no finished run for `client: florist`/,
  );
  expect((await run('letter', 'Like', '--set', 'client=dentist', '--brief', `As in ${path}`)).said).toMatch(
    /Before anything is paid for:.*it is another run's/,
  );
  expect(sent()).not.toContain('sourdough');
  const { runs } = (await icm('status', 'posts', '--json')).json;
  expect(runs.flatMap(({ stages }) => stages.flatMap(({ stale }) => stale))).toEqual([]);
});

test('a real run refuses a dry run that its brief names, merged or not, and a dry run takes it', async () => {
  const { model, run, attempt, icm } = await desk();
  const trial = await run('letter', 'Trial', '--set', 'client=bakery', '--dry-run');
  const brief = ['--brief', 'Use run local-trial.'];
  for (const before of [() => undefined, trial.merge]) {
    before();
    const { code, stderr } = await attempt(['run', 'posts', '--topic', 'Real', ...brief]);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/`local-trial` of `letter` was a dry run[^]*Name a real run/),
    ]);
  }
  expect(model.requests).toEqual([]);
  const dry = await run('posts', 'Dry', ...brief, '--dry-run');
  expect(JSON.stringify(recordIn(dry.worktree, 'posts/01-cut', dry.run).inputs)).toContain('local-trial/letter.md');
  await icm('status', 'posts');
});

test('a run that goes on from work in an ignored `output/` says that it lacks it', async () => {
  const { run, root } = await desk({
    '.gitignore': '**/output/*\n',
    'w/01-plan/CONTEXT.md': contract([], ['output/plan.md']),
    'w/02-draft/CONTEXT.md': contract(['`../01-plan/output/plan.md`']),
  });
  writeFiles(root, { 'w/01-plan/output/plan.md': 'Made by hand.\n' });
  expect((await run('w', 'One', '--from', '2')).said).toMatch(/plan\.md` was not sent:.*git ignores it/);
});

test('a file that lies directly in `output/` is not said to be missing', async () => {
  const { run, sent, icm } = await desk({
    'w/01-plan/CONTEXT.md': contract(['`output/plan.md`'], ['output/plan.md']),
    'w/01-plan/output/plan.md': 'Made by hand.\n',
    'w/02-draft/CONTEXT.md': contract(['`../01-plan/output/plan.md`']),
  });
  expect((await run('w', 'One', '--from', '2')).said).toMatch(
    /Before anything is paid for:.*lies directly in `output\/`.*--access repository/,
  );
  expect((await run('w', 'Two', '--from', '2', '--access', 'repository')).said).not.toContain('lies directly');
  expect(sent()).toContain('Made by hand.');
  // The stage's own plan takes the place of the one that it read, and that does not make it stale.
  await run('w', 'Three', '--access', 'repository');
  const { runs } = (await icm('status', 'w', '--json')).json;
  expect(runs.flatMap(({ stages }) => stages.flatMap(({ stale }) => stale))).toEqual([]);
});

test('init writes the options into each form, and brings them up to date', async () => {
  const { root, icm } = await terminal(AGENCY);
  const fields = (name) => parse(readFileSync(join(root, `.github/ISSUE_TEMPLATE/icm-${name}.yml`), 'utf8')).body;
  await icm('init');
  writeFiles(root, { 'letter/clients/true.md': 'New.\n', 'letter/clients/_blank.md': 'A form.\n' });
  await icm('init');
  const attributes = { label: 'Client', options: ['bakery', 'dentist', 'florist', 'true'] };
  for (const name of ['letter', 'posts'])
    expect(fields(name)).toMatchObject([{ type: 'dropdown', attributes }, { id: 'run' }, { id: 'brief' }]);
});

test('on GitHub: a mistyped client, a forgotten one, a run that waits, and a run named by its number', async () => {
  const { github, model, maintainer, start, job, say, problem, pull, sent } = await story({
    files: AGENCY,
    workflow: narrowed(),
  });
  const ahead = (number) =>
    github.issue(number).comments.find(({ body }) => body.includes('may keep the run from its result'))?.body;
  await start('failure', issueFor('letter', 'client: bakry'));
  expect([problem(), model.requests]).toEqual([expect.stringContaining('Choose one of `bakery`, `'), []]);
  maintainer.editIssue(1, { body: 'client: bakery' });
  model.queue(indiscreet('output/letter.md', 'First'));
  await say(1, '/icm retry');

  await start('success', issueFor('letter', 'For the bakery.'));
  expect(ahead(3)).toMatch(/No `client` is chosen/);
  expect(ahead(3)).toMatch(/`1-march` is finished and waits to be merged/);
  maintainer.merge(2);
  await job();
  maintainer.editIssue(3, { body: 'client: bakery' });
  model.queue(indiscreet('output/letter.md', 'Second'));
  await say(4, '/icm redo');
  expect([clientsIn(model.requests.at(-1)), sent()]).toEqual([['bakery'], expect.stringContaining('First: sourdough')]);

  const second = pull();
  await start('success', issueFor('posts', 'client: bakery'));
  expect(ahead(second.number + 1)).toMatch(/`3-march` is finished and waits to be merged, so the older `1-march`/);
  maintainer.commit(second.head, { 'letter/01-write/output/3-march/_brief.md': '# March\n\nclient: dentist\n' });
  await say(second.number, '/icm Shorter.');
  expect(github.issue(second.number).comments.at(-1).body).toContain('work so far is for `client: bakery`');
  maintainer.merge(second.number);
  await job();
  await start('success', issueFor('posts', 'client: bakery\n\nFrom the letter in #1.'));
  expect(sent().match(/\w+: sourdough/g)).toEqual(['First: sourdough']);
});

test('on GitHub: a run that waits is found behind ten newer ones, also where its choice is a part of any text', async () => {
  const languages = { 'letter/in/en.md': 'English.\n', 'letter/in/fr.md': 'French.\n' };
  const { github, model, maintainer, start, pull, problem } = await story({
    files: { ...AGENCY, ...languages, [LETTER]: contract(['`../in/[language].md`']) },
    workflow: narrowed(),
  });
  await start('success', issueFor('letter', 'language: en'));
  const { body } = pull();
  for (let issue = 101; issue <= 110; issue++) {
    const head = `icm/${issue}/01-write`;
    maintainer.commit(head, { 'note.md': 'Work.\n' });
    maintainer.openPull({ head, title: 'March', body: body.replace('language: en', 'language: fr') });
  }
  await github.settle();

  await start('failure', issueFor('posts', 'Use #1.'));
  expect([problem(13), model.requests.length]).toEqual([expect.stringContaining('waits to be merged'), 1]);
  await start('success', issueFor('posts', 'language: en'));
  expect(
    github
      .issue(14)
      .comments.map((one) => one.body)
      .join(),
  ).toContain('`1-march` is finished and waits to be merged');
});

test("learn puts one client's taste in that client's file, and only what several want in the rules for all", async () => {
  const { github, model, maintainer, start, job, say, pull } = await story({ files: AGENCY, workflow: narrowed() });
  for (const client of ['bakery', 'bakery', 'dentist']) {
    model.queue({ tools: [write('output/letter.md', 'Hello!\n'), finish()] });
    await start('success', issueFor('letter', `client: ${client}`));
    maintainer.commit(pull().head, { [pull().files.find((path) => path.endsWith('/letter.md'))]: 'Hello.\n' });
    maintainer.merge(pull().number);
    await job();
  }
  const lesson = (path, corrections, old_text, added) => ({
    pattern: 'Calm.',
    corrections,
    path,
    old_text,
    new_text: `${old_text} ${added}`,
  });
  model.queue({ tools: [answer({ lessons: [] })] });
  await say(5, '/icm learn');
  expect(github.issue(5).comments.at(-1).body).toContain('on one of its issues');
  model.queue(
    {
      tools: [
        answer({
          lessons: [
            lesson('voice.md', [1, 2], 'Be clear.', 'Wrong.'),
            lesson('clients/bakery.md', [1, 2], '# Us', 'Own.'),
          ],
        }),
      ],
    },
    {
      tools: [
        answer({
          lessons: [
            lesson('voice.md', [1, 2], '# Voice', 'Wrong.'),
            lesson('voice.md', [1, 3], 'Be clear.', 'For all.'),
          ],
        }),
      ],
    },
  );
  await say(1, '/icm learn');
  const [own, forAll] = model.requests.slice(-2);
  expect(clientsIn(own)).toEqual(['bakery']);
  expect(JSON.stringify(forAll)).not.toMatch(/sourdough|molars/);
  expect(github.read('letter/voice.md', pull().head)).toBe('# Voice\n\nBe clear. For all.\n');
  expect(github.read('letter/clients/bakery.md', pull().head)).toContain('# Us Own.');
});
