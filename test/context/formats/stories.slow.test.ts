// Documents on their way to the model, through the shipped command and the Action.
import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { textOf } from '../../stand-ins/model/index.js';
import { folderWith } from '../../support/cli.js';
import { made, mail, scan, workbook, zip } from '../../support/documents.js';
import { callsOf, fileOf, FLOW, flow, folderOf } from '../../support/pipeline.js';
import { story } from '../../support/story.js';
import { RUN, terminal, TOPIC } from '../../support/terminal.js';

const PLAIN = flow({ '01-plan': {}, '02-draft': {} });
const call = (name, input) => ({ name, input });
const LONG = workbook(
  Array.from({ length: 4_000 }, (_, at) => `<row><c t="str"><v>${'Item '.repeat(25)}no${at}.</v></c></row>`).join(''),
);
const resultsOf = (model) =>
  model.requests
    .at(-1)
    .messages.at(-1)
    .content.filter(({ type }) => type === 'tool_result');

test('the model gets pictures with their text, and reads pages and attachments on demand', async () => {
  const { icm, model } = await terminal(PLAIN);
  const folder = folderWith({
    'scan.pdf': await scan(Array(60).fill(''), 'Stamp'),
    'mail.eml': mail('See the list.', { 'list.xlsx': LONG }),
    'terms.docx': made('terms.docx'),
    'flag.heic': made('flag.heic'),
  });
  model.queue({
    tools: [
      call('read_file', { path: 'output/_sources/scan.pdf/pages-51-60' }),
      call('search_files', { pattern: 'no3999' }),
      call('read_file', { path: 'output/_sources/mail.eml/list.xlsx', from_line: 4_003 }),
      call('read_file', { path: 'output/_sources/scan.pdf/page-61' }),
      call('search_files', { pattern: 'Stamp 42', path: 'output/_sources/scan.pdf' }),
    ],
  });
  const sources = ['scan.pdf', 'mail.eml', 'terms.docx', 'flag.heic'].flatMap((name) => [
    '--source',
    `${folder}/${name}`,
  ]);
  const { stderr } = await icm('run', 'flow', ...TOPIC, ...sources);
  expect(stderr).toContain('60 of its 60 pages are scans');
  expect(model.requests[0].messages[0].content.filter(({ type }) => type === 'image')).toHaveLength(2);
  const [pages, found, rows, none, stamp] = resultsOf(model).map((result) => JSON.stringify(result));
  expect(pages).toContain('application/pdf');
  expect(found).toContain('mail.eml/list.xlsx:4003:');
  expect(rows).toContain('no3999.');
  expect(stamp).toMatch(/scan.pdf:\d+: Stamp 42/);
  expect(none).toContain('holds no page-61');
});

test("an issue's attachment that cannot be read is refused, unpaid and uncommitted", async () => {
  const { github, model, start, problem } = await story({ files: PLAIN, attachments: true });
  await start('failure', { ...FLOW, body: github.attach('notes.zip', zip({ '../a.txt': 'x' })) });
  expect(problem(1)).toMatch(/`notes.zip` cannot be read: it would unpack a file outside/);
  expect(callsOf(model)).toEqual([]);
  expect(github.branches().filter((name) => name.startsWith('icm/'))).toEqual([]);
});

test('what an attachment lacks is said before paying, and uploads go through the same reader', async () => {
  const { github, maintainer, model, start, say, sent } = await story({ files: PLAIN, attachments: true });
  await start('success', { ...FLOW, body: github.attach('terms.rtf', made('terms.rtf')) });
  expect(sent()).toContain('10⁶ litres');
  expect(JSON.stringify(github.issue(1).comments)).toMatch(/Left out or guessed.*does not get 1 equation/);

  const uploads = { 'long.xlsx': LONG, 'note.eml': mail('The budget is 4711 euros.') };
  const files = Object.entries(uploads).map(([name, bytes]) => [`${folderOf('01-plan')}/${name}`, bytes]);
  maintainer.commit('icm/1/01-plan', Object.fromEntries(files));
  model.queue({ tools: [call('search_files', { pattern: 'no2000', path: 'output/long.xlsx' })] });
  await say(2, '/icm use my files');
  expect(sent()).toContain('The budget is 4711 euros.');
  expect(sent()).toContain('4,000 rows');
  expect(sent()).not.toMatch(/no1999|Content-Transfer-Encoding/);
  expect(JSON.stringify(resultsOf(model))).toMatch(/long.xlsx:2004: .*no2000/);
});

const WITH_REFERENCE = {
  ...PLAIN,
  'flow/stages/02-draft/CONTEXT.md': '## Inputs\n\n- `references/terms.rtf`\n\n## Outputs\n\n- `output/a.md`\n',
  'flow/stages/02-draft/references/terms.rtf': made('terms.rtf'),
};

test("what a later stage's reference lacks is said once, before the first call, and holds nothing up", async () => {
  const { icm, model } = await terminal(WITH_REFERENCE);
  const { stderr } = await icm('run', 'flow', ...TOPIC, '--all');
  expect(stderr.split('01-plan (stage')[0]).toMatch(/02-draft: `[\w/-]*terms.rtf`: the model does not get 1 equation/);
  expect(stderr).not.toContain('Before this stage is paid for');
  expect(model.requests).toHaveLength(2);
});

test("what a reference, an upload or a comment's attachment lacks is in the status although no call succeeds", async () => {
  const { github, maintainer, model, start } = await story({ files: WITH_REFERENCE, attachments: true });
  const status = () => github.issue(1).comments.find(({ body }) => body.includes('icm-runner status')).body;
  await start('success', FLOW);
  expect(status()).toMatch(/Left out or guessed[^]*references\/terms.rtf.*1 equation/);

  maintainer.commit('icm/1/01-plan', { [`${folderOf('01-plan')}/mine.rtf`]: made('terms.rtf') });
  model.queue({ status: 400, type: 'invalid_request_error', message: 'Your credit balance is too low' });
  maintainer.comment(2, `/icm use ${github.attach('theirs.rtf', made('terms.rtf'))}`);
  expect(await github.settle()).toMatchObject([{ conclusion: 'failure' }]);
  expect(status().match(/\w+(?=\.rtf`: the model does not get)/g)).toEqual(['terms', 'theirs', 'mine']);
});

const DATABASE = Buffer.from('SQLite format 3\0\0\0\0\0');

test('each input that cannot be sent is named once before its stage is paid for', async () => {
  const { icm } = await terminal({
    ...PLAIN,
    'flow/stages/02-draft/CONTEXT.md':
      '## Inputs\n\n- `clips/`\n- `a.mov`\n- `shop.db`\n\n## Outputs\n\n- `output/a.md`\n',
    'flow/stages/02-draft/clips/talk.mp4': 'x',
    'flow/stages/02-draft/a.mov': 'x',
    'flow/stages/02-draft/shop.db': DATABASE,
  });
  const { stderr } = await icm('run', 'flow', ...TOPIC, '--all');
  expect(stderr.match(/[\w.]+(?=` cannot be sent)/g)).toEqual(['a.mov', 'talk.mp4', 'shop.db']);
});

const taking = (path) => ({
  ...PLAIN,
  'flow/stages/02-draft/CONTEXT.md': `---\nrun: cat ../01-plan/output/${path} | wc -c > output/size.md\n---\n\n## Outputs\n\n- \`output/size.md\`\n`,
});

test.each([
  ['_sources/shop.db', 'shop.db', 'talk.mp4'],
  ['_sources/*.mp4', 'talk.mp4', 'shop.db'],
])('a source that the model cannot read is kept for a command that names %s', async (path, taken, other) => {
  const { icm, attempt, read } = await terminal(taking(path));
  const folder = folderWith({ 'shop.db': DATABASE, 'talk.mp4': DATABASE, 'big/talk.mp4': '', 'big/shop.db': '' });
  truncateSync(`${folder}/big/${taken}`, 3e9);
  const refusalOf = async (name) => (await attempt(['run', 'flow', ...TOPIC, '--source', `${folder}/${name}`])).stderr;
  expect(await refusalOf(other)).toContain(`\`${other}\` cannot be read`);
  expect(await refusalOf(`big/${taken}`)).toContain('larger than 100 MB');

  const { stderr } = await icm('run', 'flow', ...TOPIC, '--source', `${folder}/${taken}`, '--all');
  expect(stderr.split('01-plan (stage')[0]).toContain(`\`${taken}\`: only the stages' commands get it`);
  expect(Number(read(`flow/stages/02-draft/output/${RUN}/size.md`))).toBe(DATABASE.length);
});

test("so is an issue's attachment", async () => {
  const { github, start } = await story({ files: taking('_sources/shop.db'), attachments: true });
  await start('success', { ...FLOW, body: github.attach('shop.db', DATABASE) });
  expect(JSON.stringify(github.issue(1).comments)).toContain('commands get it');
});

const counting = (path) =>
  flow({ '01-plan': {}, '02-draft': { matter: `checks: cat ${path} 2>/dev/null | wc -c > output/draft.md` } });

test.each([
  ['output/_sources/shop.db', 'shop.db'],
  ['output/_sources/*.mp4', 'talk.mp4'],
])("so is a comment's attachment, for a command that names %s", async (path, name) => {
  const { github, start, say, problem, pull } = await story({ files: counting(path), attachments: true });
  await start('success', FLOW);
  await say(2, `/icm count ${github.attach(name, DATABASE)}`);
  expect(problem(2)).toContain(`\`${name}\` cannot be read`);
  await say(2, '/icm next');
  await say(3, `/icm count ${github.attach(name, DATABASE)}`);
  expect(Number(github.read(fileOf('02-draft'), 'icm/1/02-draft'))).toBe(DATABASE.length);
  expect(pull().body).toContain('commands get it');
  expect(pull().body).toContain(`\`${name}\`, attached to a comment`);
  expect(pull().body).not.toContain('cannot be read');
});

test("a comment's attachment outlasts a redo of its merged stage, until somebody deletes it", async () => {
  const files = flow({ '01-plan': {}, '02-draft': {}, '03-end': {} });
  const { github, maintainer, model, start, say, pull } = await story({ files, attachments: true });
  const sentAfter = async (number, words) => {
    await say(number, words);
    return textOf(model.requests.at(-1));
  };
  await start('success', FLOW);
  await say(2, '/icm next');
  await say(3, `/icm use ${github.attach('notes.txt', 'Purring heals.')}`);
  await say(3, '/icm next');
  expect(await sentAfter(1, '/icm redo 2')).toContain('Purring heals.');
  expect(await sentAfter(pull().number, '/icm shorter')).toContain('Purring heals.');
  await say(pull().number, '/icm next');
  expect(await sentAfter(1, '/icm redo 2')).toContain('Purring heals.');
  await say(pull().number, '/icm next');

  const [{ path }] = JSON.parse(github.read(`${folderOf('02-draft')}/.icm.json`)).own;
  maintainer.commit('main', { [`flow/${path}`]: null });
  await github.settle();
  expect(await sentAfter(1, '/icm redo 2')).not.toContain('Purring heals.');
  expect(pull().body).not.toContain('notes.txt');
});
