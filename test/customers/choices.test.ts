// What a stage is given in a run with choices, and from another workspace.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, folderWith, repositoryWith } from '../support/cli.js';
import { contextOf } from '../support/memory-files.js';
import { parseContract } from '../support/reader.js';
import { contract } from './agency.js';

const STAGE = 'letter/01-write';

function chosen(text, files, choices = { client: 'bakery' }) {
  return contextOf({ [`${STAGE}/CONTEXT.md`]: text, ...files }, STAGE, undefined, (run) => ({
    run: { ...run, choices },
  }));
}

const choicesOf = ({ worktree, run }) =>
  JSON.parse(readFileSync(join(worktree, STAGE, 'output', run, '.icm.json'), 'utf8')).choices;

const filesAt = (paths) => Object.fromEntries(paths.map((path) => [`letter/${path}`, 'Text.\n']));

test.each([
  ['a file each', ['`../clients/[client].md`'], ['clients/bakery.md'], ['clients/dentist.md', 'clients/bakery-two.md']],
  ['a folder each', ['`../clients/{Client}/`'], ['clients/bakery/a.md', 'clients/index.csv'], ['clients/dentist/a.md']],
  ['a folder that lacks the file', ['`clients/<client>/a.md`'], ['clients/bakery/a.md'], ['clients/bakery-two/b.md']],
  [
    'files beside the options',
    ['`../clients/[client].md`'],
    ['clients/bakery.md', 'clients/bakery.csv', 'clients/_form.md', 'clients/README.md'],
    ['clients/dentist.md', 'clients/dentist/notes.md', 'clients/dentist-prices.csv'],
  ],
  [
    'two files each',
    ['`../c/[client].md`', '`../c/[client-name]-notes.md`'],
    ['c/bakery.md', 'c/bakery-notes.md'],
    ['c/dentist.md', 'c/dentist-notes.md'],
  ],
  [
    'options beside the stages',
    ['`../[client]/a.md`'],
    ['bakery/a.md', 'shared/b.md'],
    ['dentist/a.md', 'dentist/b.md'],
  ],
  [
    'a file that has a row of its own',
    ['`../r/[client].md`', '`../r/tone.md`'],
    ['r/bakery.md', 'r/tone.md'],
    ['r/dentist.md'],
  ],
  [
    'an optional row for another',
    ['`../r/[client].md`', '`../r/dentist.md` (optional)', '`../r/`', '`../r/*.md`'],
    ['r/bakery.md'],
    ['r/dentist.md'],
  ],
  [
    'a second choice higher up, and a row for the whole folder',
    ['`../r/c/[client].md`', '`../r/c/`', '`../[tone].txt`'],
    ['r/c/bakery.md', 'calm.txt'],
    ['r/c/dentist.md'],
  ],
  [
    'the place of an output',
    ['`../c/[client].md`'],
    ['c/bakery.md', 'sent/bakery-may.md', 'sent/about-us.md'],
    ['c/dentist.md', 'sent/dentist-and-bakery.md', 'c/bakery-two.md', 'sent/bakery-two-may.md'],
  ],
  [
    'work that was left by hand',
    ['`../c/[client].md`'],
    ['c/bakery.md', '01-write/output/bakery/old.md'],
    ['c/dentist.md', '01-write/output/old.md', '01-write/output/dentist.md', '../.github/ISSUE_TEMPLATE/a.yml'],
  ],
])('with %s, only the chosen one is in view', async (_, rows, seen, unseen) => {
  const paths = [...seen, ...unseen].map((path) => `letter/${path}`.replace('letter/../', ''));
  const files = Object.fromEntries(paths.map((path) => [path, 'Text.\n']));
  const { pieces, stored, base } = await chosen(contract(rows, ['../sent/[client]-[topic-slug].md']), files);
  for (const view of [stored, base]) {
    const found = await Promise.all(paths.map((path) => view.read(path)));
    expect(paths.filter((_, at) => found[at])).toEqual(paths.slice(0, seen.length));
  }
  const sent = pieces.filter(({ layer, status }) => layer === 3 && status !== 'missing');
  expect(sent[0]).toMatchObject({ path: paths[0], status: 'loaded' });
  expect(sent.filter(({ path }) => paths.slice(seen.length).includes(path))).toEqual([]);
});

test.each(['prepare', 'run', 'checks'])('a path that only `%s` names is kept apart too', async (key) => {
  const files = filesAt(['c/bakery.md', 'c/dentist.md', 'log/bakery/a.md', 'log/dentist/a.md']);
  const { stored } = await chosen(`---\n${key}: ls ../log/[client]/\n---\n${contract(['`../c/[client].md`'])}`, files);
  const found = await Promise.all(['bakery', 'dentist'].map((name) => stored.read(`letter/log/${name}/a.md`)));
  expect(found.map(Boolean)).toEqual([true, false]);
});

test("another workspace's files for the same choice are out of view too", async () => {
  const { stored } = await chosen(contract(['`../c/[client].md`']), {
    ...filesAt(['c/bakery.md']),
    'bills/01-add/CONTEXT.md': contract(['`../rates/[client]/`']),
    'bills/rates/bakery/a.md': '1',
    'bills/rates/dentist/a.md': '2',
  });
  expect((await stored.list('bills/rates')).map(({ name }) => name)).toEqual(['bakery']);
});

test('the choice fills outputs, commands and tools, whatever signs its name holds', async () => {
  const matter = `---\nallowed-tools: Read(../c/[client]/**)\nchecks:\n  - wc ../c/[client].md "x/[client]" [a-z]\n---\n`;
  const text = matter + contract(['`../c/[client].md`'], ['output/[client]-[part].md']);
  const { targets, settings } = await chosen(text, filesAt(["c/Jo's $hop.md"]), { client: "Jo's $hop" });
  expect(targets.map(({ path }) => path)).toEqual([`${STAGE}/output/Jo's $hop-[part].md`]);
  expect(settings).toEqual({
    'allowed-tools': ["Read(../c/Jo's $hop/**)"],
    checks: [`wc ../c/'Jo'\\''s $hop'.md "x/"'Jo'\\''s $hop'"" [a-z]`],
  });
});

test.each([
  ['Client', false],
  ['Author', false],
  ['Client input', true],
  ['User', true],
])("a row with a path and the label %j is the user's: %s", (label, fromUser) => {
  const text = `## Inputs\n\n| Source | File |\n|---|---|\n| ${label} | \`a.md\` |\n| ${label} | Their wishes |\n`;
  expect(parseContract(text).inputs).toMatchObject([{ fromUser }, { fromUser: true }]);
});

const NESTED = {
  [`${STAGE}/CONTEXT.md`]: contract(['`../c/[client]/about.md`', '`../c/[client]/[product].txt`']),
  ...filesAt(['c/Smith & Sons/about.md', 'c/Smith & Sons/rye.txt', 'c/dentist/about.md', 'c/dentist/floss.txt']),
};

test.each([
  [['CLIENT=smith-sons', 'product=Rye.txt'], 0, 'c/Smith & Sons/rye.txt'],
  [['client=dentist', 'product=rye'], 2, 'Choose one of `floss`, or add'],
  [['client=dentsit'], 2, 'Choose one of `dentist`, `Smith & Sons`'],
  [['client=dentist', 'client=smith sons'], 2, 'A run is for one `client`'],
  [['customer=dentist'], 2, 'It has `client`, `product`.'],
  [['dentist'], 2, 'Write it as `--set client=bakery`.'],
  [[], 0, 'No `client` is chosen'],
])('context with %j', async (settings, status, words) => {
  const args = settings.flatMap((one) => ['--set', one]);
  const { code, stdout, stderr } = await cli(['context', 'letter', ...args], { cwd: folderWith(NESTED) });
  expect([code, stdout + stderr]).toEqual([status, expect.stringContaining(words)]);
});

test('a variable in the list of `for-each` is a choice too', async () => {
  const { stored } = await chosen(
    `---\nfor-each: ../shops/[client]/products/\n---\n${contract(['`../voice.md`'])}`,
    filesAt(['voice.md', 'shops/bakery/products/rye.md', 'shops/dentist/products/floss.md']),
  );
  expect((await stored.list('letter/shops')).map(({ name }) => name)).toEqual(['bakery']);
});

const ALIKE = ['Dr. Smith', 'acme.com', 'C', 'v1.2', 'none'];

test.each([
  ['dr smith', 'Dr. Smith'],
  ['c/Acme.com.md', 'acme.com'],
  ['Dr. Jones', undefined],
  ['acme.org', undefined],
  ['C++', undefined],
  ['v12', undefined],
  ['None', 'none'],
])('the line "client: %s" chooses %s, and never one that only looks alike', async (value, client) => {
  const files = filesAt(ALIKE.map((name) => `c/${name}.md`));
  const cwd = repositoryWith({ [`${STAGE}/CONTEXT.md`]: contract(['`../c/[client].md`']), ...files });
  const args = ['run', 'letter', '--topic', 'News', '--brief', `client: ${value}`, '--dry-run', '--json'];
  const { json, stderr } = await cli(args, { cwd });
  if (client) expect(choicesOf(json)).toEqual({ client });
  else expect(stderr).toContain(`There is no \`client\` called \`${value}\``);
});

test.each([
  ['Client = Dentist.', 'dentist'],
  ['## Client name\n\n"smith and sons" is wrong.\n\n```\nclient: a dental clinic\n```', undefined],
  ['> Client: dentist', undefined],
  ['### Client\n\n_No response_\n\n### Brief\n\nclient: dentist', 'dentist'],
  ['Client: wants it short\nclient: smith_sons', 'Smith & Sons'],
])('the brief %j chooses %s', async (brief, client) => {
  const cwd = repositoryWith(NESTED);
  const { json } = await cli(['run', 'letter', '--topic', 'Client: news', '--brief', brief, '--dry-run', '--json'], {
    cwd,
  });
  expect(choicesOf(json)?.client).toBe(client);
});

const done = (turn, more = {}) => JSON.stringify({ format: 3, status: 'done', turn, ...more });
function pastRun(id, day, client, { last = done(2), ...more } = {}) {
  const about = { at: `2026-03-0${day}`, choices: client && { client }, ...more };
  return {
    [`letter/01-write/output/${id}/.icm.json`]: done(1, about),
    [`letter/01-write/output/${id}/${id.replace(/^\w+-/, '')}-letter.md`]: `Letter ${id}.\n`,
    ...(last && { [`letter/02-send/output/${id}/.icm.json`]: last }),
  };
}

test.each([
  ['the same client', {}, '3-b'],
  ['one that finished later', pastRun('2-late', 8, 'bakery'), '2-late'],
  ['not one under way', pastRun('9-x', 9, 'bakery', { last: null }), '3-b'],
  ['one that its verdict ended', pastRun('9-x', 9, 'bakery', { last: null, next: { stage: null } }), '9-x'],
  ['not a dry run', pastRun('local-x', 9, 'bakery', { model: 'dry-run' }), '3-b'],
  ['not one with no choice', pastRun('9-x', 9), '3-b'],
  [
    "one behind 300 others, and not a terminal's older one",
    Object.assign(
      pastRun('local-old', 2, 'bakery'),
      ...Array.from({ length: 300 }, (_, at) => pastRun(`${at + 10}-d`, 9, 'dentist')),
    ),
    '3-b',
  ],
])("another workspace's output is of the latest finished run: %s", async (_, more, id) => {
  const cwd = repositoryWith({
    [`${STAGE}/CONTEXT.md`]: contract(['`../c/[client].md`'], ['output/[topic-slug]-letter.md']),
    'letter/02-send/CONTEXT.md': contract(['`../01-write/output/`']),
    'posts/01-cut/CONTEXT.md': contract(['`letter/01-write/output/[topic-slug]-letter.md`']),
    ...filesAt(['c/bakery.md', 'c/dentist.md']),
    ...{ ...pastRun('1-a', 1, 'bakery'), ...pastRun('3-b', 3, 'Bakery'), ...pastRun('5-c', 5, 'dentist'), ...more },
  });
  const { json } = await cli(['context', 'posts', '--set', 'client=bakery', '--json'], { cwd });
  expect(json.stages[0].warnings).toEqual([]);
  expect(json.stages[0].inputs.filter(({ layer, path }) => layer > 2 && path)).toMatchObject([
    { path: expect.stringContaining(`../letter/01-write/output/${id}/`), layer: 4, status: 'loaded' },
  ]);
});
