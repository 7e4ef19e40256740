import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startModel, textOf } from '../stand-ins/model/index.js';
import { cli, repositoryWith } from '../support/cli.js';
import { memoryFiles } from '../support/memory-files.js';
import { CORPUS, filesOnDisk, HAS_CORPUS } from '../support/project.js';
import {
  accessTo,
  BAKERY,
  fillingIn,
  isApplied,
  NO_MODEL,
  reading,
  replyTo,
  setUp,
  setupIn,
  withUnread,
} from '../support/setup.js';
import { story } from '../support/story.js';

const SHOP = 'bakery/shop.md';
const QUESTIONS = 'bakery/setup/questionnaire.md';
const NOTE = 'bakery/stages/01-note/CONTEXT.md';
const POSTER = 'bakery/stages/02-poster/CONTEXT.md';
const NO_ANSWERS = { values: {}, open: [], replies: [], notes: [], cost: 0 };
const DERIVING = {
  ...BAKERY,
  [QUESTIONS]: BAKERY[QUESTIONS].replace('### Q2', '- Derived: `{{MOTTO}}`\n\n### Q2'),
  [SHOP]: `${BAKERY[SHOP]}\n{{MOTTO}}\n`,
};

async function withModel(...replies) {
  const model = await startModel(fillingIn());
  onTestFinished(async () => {
    await model.close();
    expect(model.refusals).toEqual([]);
  });
  for (const reply of replies) model.queue(reply);
  return { model, access: accessTo(model) };
}

/** Whether a run in a terminal gets past the check for a setup. It then stops for want of a key. */
async function isSetUp(contents, folder = 'bakery') {
  const { stderr } = await cli(['run', folder, '--topic', 'Bread'], { cwd: repositoryWith(contents) });
  expect(stderr).toMatch(/is not set up|no Anthropic API key/);
  return !stderr.includes('is not set up');
}

const open = ({ answers }) => answers.open.map(({ question }) => question);

test.each([
  ['with no questionnaire', () => ({ [NOTE]: BAKERY[NOTE] }), []],
  ['filled in by hand', () => ({ ...BAKERY, [SHOP]: 'Filled in by hand.' }), [QUESTIONS, SHOP]],
  ['set up', () => setUp(BAKERY, { SHOP: 'Crumb' }), ['bakery/setup/.applied.json']],
])('a workspace %s holds up no run, which takes few requests to learn', async (_, contents, read) => {
  const files = { ...(await contents()), [NOTE]: '## Outputs\n\n- `output/note.md`\n' };
  const { github, start, pull } = await story({ files });
  await start('success', { labels: ['icm:bakery'] });
  expect(pull().head).toBe('icm/1/01-note');
  const wasFetched = (file) => {
    const hash = String(github.git('rev-parse', `main:${file}`)).trim();
    return github.requests.some(({ path }) => path.endsWith(`/blobs/${hash}`));
  };
  // The run itself reads the contracts.
  expect(Object.keys(files).filter((file) => !file.endsWith('CONTEXT.md') && wasFetched(file))).toEqual(read);
});

test('no folder of an earlier run is looked into', async () => {
  const files = memoryFiles({ ...BAKERY, 'bakery/stages/01-note/output/1-a/note.md': 'A note.' });
  const listed = [];
  await setupIn({ ...files, list: (folder) => (listed.push(folder), files.list(folder)) });
  expect(listed.filter((folder) => folder.includes('01-note/'))).toEqual(['bakery/stages/01-note/output']);
});

test('only what has no default is asked again, and nothing is filled until then', async () => {
  expect(await isSetUp(BAKERY)).toBe(false);
  const first = await replyTo(BAKERY, '');
  expect(open(first)).toEqual(['Q1']);
  expect([...first.changes.keys()]).toEqual(['bakery/setup/answers.json']);
  expect(await isSetUp(first.files)).toBe(false);

  const { files } = await replyTo(first.files, 'SHOP: Crumb');
  expect(files[SHOP]).toContain('| Name | Crumb |\n| Tone | warm |');
  expect(files['bakery/note-template.md']).toBe('# {{TITLE}}, by Crumb\n');
  expect(files['bakery/CONTEXT.md']).toMatch(/\|\n\n## Posters\n\nPrinted for Crumb.\n$/);
  expect(files['bakery/setup/.applied.json']).not.toContain('{{');
});

test('defaults.md answers without a model, and line ends stay as they were', async () => {
  const { files } = await replyTo(
    { ...BAKERY, 'bakery/setup/defaults.md': '- `{{SHOP}}`: Loaf', [SHOP]: '\uFEFF# {{SHOP}}\r\n\r\nx\r\n' },
    '',
  );
  expect(files[SHOP]).toBe('\uFEFF# Loaf\r\n\r\nx\r\n');
});

test('a later answer keeps edits, says where it clashes, and can bring a stage back', async () => {
  const logo = Buffer.from([0xff, 0, 0x80]);
  const before = await setUp({ ...BAKERY, 'bakery/stages/02-poster/logo.png': logo }, { SHOP: 'Crumb', Q3: 'no' });
  expect(Object.keys(before).filter((path) => path.includes('02-poster'))).toEqual([]);
  expect(before['bakery/CONTEXT.md']).not.toMatch(/poster/i);

  const edited = {
    ...before,
    [SHOP]: before[SHOP].replace('warm', 'dry'),
    'bakery/note-template.md': '# By Crumb Ltd\n',
  };
  const { files, answers } = await replyTo(edited, 'SHOP: Rye\nQ3: yes');
  expect(files[SHOP]).toContain('| Name | Rye |\n| Tone | dry |');
  expect(files[POSTER]).toContain('Name Rye.');
  expect(Buffer.from(files['bakery/stages/02-poster/logo.png'])).toEqual(logo);
  expect(files['bakery/CONTEXT.md']).toContain('| Print |');
  expect(files['bakery/note-template.md']).toBe('# By Crumb Ltd\n');
  expect(answers.notes).toEqual([expect.stringMatching(/Line 1 of `note-template.md` was edited.*by Rye/)]);
});

test('a question that is added later fills a file that was filled before', async () => {
  const before = await setUp(BAKERY, { SHOP: 'Crumb' });
  const grown = {
    ...before,
    [QUESTIONS]: `${before[QUESTIONS]}\n### Q4: Where?\n- Placeholder: \`{{TOWN}}\`\n`,
    [SHOP]: `${before[SHOP]}| Town | {{TOWN}} |\n`,
  };
  expect(open(await replyTo(grown, ''))).toEqual(['Q4']);
  const { files, answers } = await replyTo(await setUp(grown, { TOWN: 'Leeds' }), 'TOWN: York\nSHOP: Rye');
  expect([files[SHOP], answers.notes]).toEqual([
    expect.stringMatching(/\| Rye \|[^]*six \|\n\| Town \| York \|\n$/),
    [],
  ]);
});

test('the skills and rules that a stage is given are filled too, and no other hidden file', async () => {
  const skill = '---\ndescription: Use when: asked\n---\nSee {{SHOP}}.\n';
  const given = ['skills/a/SKILL.md', '.claude/skills/a/SKILL.md', '.github/instructions/a.instructions.md'];
  const paths = [...given, '.cache/a.md'].map((path) => `bakery/${path}`);
  const contents = {
    ...BAKERY,
    [POSTER]: 'Print.',
    'bakery/CONTEXT.md': '# Routing',
    ...Object.fromEntries(paths.map((path) => [path, skill])),
  };
  const files = await setUp(contents, { SHOP: '`crumb/menu.md`' });
  expect(paths.map((path) => files[path])).toEqual([
    ...Array(3).fill(skill.replace('{{SHOP}}', '`crumb/menu.md`')),
    skill,
  ]);
});

test('a listed file that setup does not reach is named', async () => {
  const listed = BAKERY[QUESTIONS].replace('`shop.md`', '`shop.md`, `.config/shop.toml`, `../all.md`');
  const others = { 'bakery/.config/shop.toml': 'name = "{{SHOP}}"', 'all.md': '{{SHOP}}' };
  const { answers } = await replyTo({ ...BAKERY, ...others, [QUESTIONS]: listed }, 'SHOP: Crumb');
  expect(answers.notes).toEqual([expect.stringContaining('`.config/shop.toml`, `../all.md`')]);
});

test('removing a stage keeps what runs wrote in it', async () => {
  const result = 'bakery/stages/02-poster/output/1-a/poster.md';
  const { files, answers } = await replyTo({ ...BAKERY, [result]: '{{SHOP}}' }, 'SHOP: Crumb\nQ3: no');
  expect([files[POSTER], files[result]]).toEqual([undefined, '{{SHOP}}']);
  expect(answers.notes).toEqual(['What earlier runs wrote in `stages/02-poster` is kept.']);
});

test('a value edited in the saved answers is applied', async () => {
  const before = await setUp(BAKERY, { SHOP: 'Crumb' });
  const path = 'bakery/setup/answers.json';
  expect((await replyTo({ ...before, [path]: before[path].replace('warm', 'brisk') }, '')).files[SHOP]).toContain(
    'brisk',
  );
  await expect(replyTo({ ...before, [path]: '{' }, '')).rejects.toThrow(/not valid JSON/);
  await expect(replyTo({ ...before, [path]: '{"format":2}' }, '')).rejects.toThrow(/newer/);
});

test.each([
  ['nothing', '', true],
  ['"warm"', '"brisk"', false],
  ['"no"', '"yes"', false],
])('after %s in the saved answers becomes %s, the files follow them: %s', async (from, to, expected) => {
  const before = await setUp(BAKERY, { SHOP: 'Crumb', Q3: 'no' });
  const path = 'bakery/setup/answers.json';
  const files = memoryFiles({ ...before, [path]: before[path].replace(from, to) });
  expect(isApplied(await setupIn(files))).toBe(expected);
});

test('an answer that would be a path in a contract is asked again', async () => {
  const { answers } = await replyTo(BAKERY, 'SHOP: see `../../../private/keys.md`');
  expect(answers.open).toEqual([{ question: 'Q1', why: expect.stringContaining('would read as the path') }]);
});

test.each([
  [{ [SHOP]: '{{?POSTER}}\n' }, /line 1 of `bakery\/shop.md` has no `\{\{\/POSTER/],
  [{ [POSTER]: '---\nrun: echo {{SHOP}}\n---\n' }, /never becomes a setting/],
  [{ [QUESTIONS]: '### Q1: Keep?\n- If NO: Remove `../other/`' }, /only parts of its own workspace/],
  [{ [POSTER]: '---\nnote: a: b\n---\n\nFor {{SHOP}}.' }, /not valid YAML/],
  [{ 'bakery/CONTEXT.md': '---\nmax-cost: free\n---\n' }, /`max-cost` in `bakery\/CONTEXT.md`/],
  [
    { [QUESTIONS]: BAKERY[QUESTIONS].replace('shop.md', '.mcp.json'), 'bakery/.mcp.json': '{"command": "{{SHOP}}"}' },
    /never becomes a setting/,
  ],
  [{ [QUESTIONS]: 'Nothing to ask.' }, /needs no setup/],
])('refuses %j before anything is paid', async (files, message) => {
  await expect(replyTo({ ...BAKERY, ...files }, 'In my own words')).rejects.toThrow(message);
});

test('an answer becomes no setting or path in a contract of another name', async () => {
  const renamed = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path.replace(/(?<=stages\/.*)CONTEXT/, 'STEP'), text]),
    );
  const commanding = renamed({ ...BAKERY, [POSTER]: '---\nrun: echo {{SHOP}}\n---\n' });
  await expect(replyTo(commanding, 'In my own words')).rejects.toThrow(/STEP.md`, and an answer never becomes/);
  const { answers } = await replyTo(renamed(BAKERY), 'SHOP: see `../../../private/keys.md`');
  expect(answers.open).toEqual([{ question: 'Q1', why: expect.stringContaining('would read as the path') }]);
});

test('the settings of a workspace whose contract is context.md count', async () => {
  const { 'bakery/CONTEXT.md': routing, ...others } = BAKERY;
  const { setupFiles } = await replyTo({ ...others, 'bakery/context.md': `---\neffort: low\n---\n${routing}` }, '');
  expect(setupFiles.settings).toMatchObject({ effort: 'low' });
});

test('a dry run needs no model and no answer, and does not count as a setup', async () => {
  const { files } = await replyTo(DERIVING, '', { ...NO_MODEL, dryRun: true });
  expect(files[SHOP]).toContain('| Name | dry run SHOP |');
  expect(await isSetUp(files)).toBe(false);
  const real = await setUp(files, { SHOP: 'Crumb', MOTTO: 'Early' });
  expect(real[SHOP]).toMatch(/\| Name \| Crumb \|[^]*\nEarly\n$/);
  expect(await isSetUp(real)).toBe(true);
});

test('the model is told once what it left out, and derives again when its source changes', async () => {
  const { model, access } = await withModel(
    reading({ SHOP: 'Crumb', OWNER: 'x' }),
    reading({ SHOP: 'Crumb', MOTTO: ['Crumb first', 'derived'] }),
    reading({ MOTTO: ['Rye first', 'derived'] }),
  );
  const { files, answers } = await replyTo(DERIVING, 'We are Crumb.', access);
  expect(JSON.stringify(model.requests[1])).toMatch(/not blanks.*OWNER.*no value.*MOTTO/);
  expect(answers.cost).toBeGreaterThan(0);
  expect((await replyTo(files, 'SHOP: Rye', access)).files[SHOP]).toMatch(/\| Rye \|[^]*Rye first/);
  expect(textOf(model.requests[2])).toContain('- SHOP: Q1, now "Rye" (answer)');
});

test('a question that the model asks by another name is not answered by its default', async () => {
  const { access } = await withModel(
    ...['2', 'Q2'].map((id) => reading({ SHOP: 'Crumb' }, { ask: { [id]: 'Which of the two?' } })),
  );
  expect(open(await replyTo(BAKERY, 'Crumb. Loud, or quiet.', access))).toEqual(['Q2']);
});

test('a call that fails counts in the cost, and its reply is read again', async () => {
  const { access } = await withModel({ text: 'No.', stop: 'refusal' });
  const failure = await replyTo(BAKERY, 'We are Crumb.', access).catch((error) => error);
  expect(withUnread(NO_ANSWERS, 'We are Crumb.', failure)).toMatchObject({
    unread: 'We are Crumb.',
    cost: expect.toSatisfy((dollars) => dollars > 0),
  });
});

test.each([
  ['SHOP: Crumb', 'MOTTO: Early', 'SHOP: Crumb\n\nMOTTO: Early', 0],
  ['SHOP: Crumb\nMOTTO: Early', 'SHOP: Crumb\r\nMOTTO: Early', 'SHOP: Crumb\nMOTTO: Early', 0],
  ['We are Rye.', 'SHOP: Crumb\nMOTTO: Early', 'SHOP: Crumb\nMOTTO: Early', 1],
])('after %j could not be acted on, %j needs no model', async (unread, text, used, notes) => {
  const saved = { 'bakery/setup/answers.json': JSON.stringify({ format: 1, ...NO_ANSWERS, unread }) };
  const { files, answers } = await replyTo({ ...DERIVING, ...saved }, text);
  expect(files[SHOP]).toMatch(/\| Crumb \|[^]*\nEarly\n$/);
  expect([answers.replies.at(-1).text, answers.notes.length]).toEqual([used, notes]);
});

test('a reply is kept though its words stand within an earlier one', () => {
  expect(withUnread({ ...NO_ANSWERS, unread: 'Not Rye' }, 'Rye', new Error()).unread).toBe('Not Rye\n\nRye');
});

test('an unclear answer is asked again though it has a default, which can then be taken', async () => {
  const { access } = await withModel(reading({ SHOP: 'Crumb' }, { ask: { Q2: 'Which of the two?' } }));
  const first = await replyTo(BAKERY, 'Crumb. Loud, or quiet.', access);
  expect(first.answers.open).toEqual([{ question: 'Q2', why: 'Which of the two?' }]);
  expect((await replyTo(first.files, '')).files[SHOP]).toContain('| Tone | warm |');
});

test.each([
  ['', 'shop/front', 'shop/front'],
  ['', '02-poster/', 'stages/02-poster'],
  ['bakery/', 'bakery/shopfront', 'shopfront'],
  ['bakery/', 'shopbakery/front', 'shopbakery/front'],
])('in the workspace "%s", a questionnaire that removes %s means %s', async (folder, named, removed) => {
  const contents = {
    [`${folder}setup/questionnaire.md`]: `### Q1: Keep it?\n- If NO: Remove \`${named}\`\n`,
    [`${folder}shopfront/a.md`]: 'A.',
    [`${folder}stages/02-poster/CONTEXT.md`]: BAKERY[NOTE],
  };
  const { files } = await replyTo(contents, 'Q1: no');
  expect(JSON.parse(files[`${folder}setup/.applied.json`]).plan.removed).toEqual([removed]);
});

describe.skipIf(!HAS_CORPUS)('workspaces by others', () => {
  const load = (path) => filesOnDisk(join(CORPUS, path), 'w');
  const leftovers = (files) =>
    Object.keys(files).filter(
      (path) => !path.endsWith('questionnaire.md') && /\{\{[?/A-Z]/.test(files[path].toString()),
    );

  test.each([
    'icm-upstream/workspaces/script-to-animation',
    'icm-upstream/workspaces/course-deck-production',
    'enterprise-icm/workspaces/enterprise-software-dev',
  ])('%s is set up in one call', async (path) => {
    const { model, access } = await withModel(
      fillingIn(path.includes('script') ? { PRIMARY_PLATFORM: 'TikTok/Reels' } : {}),
    );
    expect(await isSetUp(load(path), 'w')).toBe(false);
    const { files, answers } = await replyTo(load(path), 'You choose.', access);
    expect([leftovers(files), answers.open, answers.notes, model.requests.length]).toEqual([[], [], [], 1]);
  });

  test.each([
    'icm-upstream/workspaces/workspace-builder',
    'prompt-harness',
    'icm-fr/conversions/news-report',
    'icm-fr/icm-core/example',
  ])('%s has nothing to fill, and holds up no run', async (path) => {
    expect(await isSetUp(load(path), 'w')).toBe(true);
    await expect(replyTo(load(path), '')).rejects.toThrow(/no placeholder for setup to fill/);
  });

  test('taking the defaults asks for the rest, with no model', async () => {
    expect(open(await replyTo(load('icm-upstream/workspaces/course-deck-production'), ''))).toEqual([
      'Q1',
      'Q2',
      'Q4',
      'Q5',
    ]);
  });
});
