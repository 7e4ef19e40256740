import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { estimateTokens } from '../../src/context/piece.js';
import { contextOf } from '../support/memory-files.js';
import { CORPUS, filesOnDisk, HAS_CORPUS, PROJECT } from '../support/project.js';

const SECOND = 'team/w/stages/02-b';
const FILES = {
  'root.md': 'root',
  'site/cats.md': 'our page',
  'site/dogs.md': 'their page',
  'team/_core/rules.md': 'rules',
  'team/w/shared/a.md': 'workspace a',
  'team/w/shared/[draft].md': 'brackets',
  'team/w/shared/deep/b.md': 'b',
  'team/w/shared/logo.png': 'png',
  'team/w/stages/01-a/CONTEXT.md': 'First.',
  'team/w/stages/01-a/output/1-cats/cats-notes.md': 'ours',
  'team/w/stages/01-a/output/1-cats/.icm.json': '{}',
  'team/w/stages/01-a/output/2-dogs/dogs-notes.md': 'theirs',
  'team/w/stages/01-a/output/2-dogs/.icm.json': '{}',
  'team/w/stages/02-b/references/a.md': 'stage a',
  'team/v/stages/01-a/output/3-owls/.icm.json': '{}',
  'team/v/stages/01-a/output/3-owls/owls.md': 'theirs',
};
const second = (contract, files = {}) => contextOf({ ...FILES, ...files, [`${SECOND}/CONTEXT.md`]: contract }, SECOND);
const textsOf = ({ pieces }) => pieces.filter(({ layer, text }) => layer > 2 && text).map(({ text }) => text);

test.each([
  ['references/a.md', ['stage a']],
  ['shared/a.md', ['workspace a']],
  ['root.md', ['root']],
  ['/_core/rules.md', ['rules']],
  ['..\\..\\shared\\a.md', ['workspace a']],
  ['../../shared/[draft].md', ['brackets']],
  ['../../shared/*.md', ['brackets', 'workspace a']],
  ['../../shared/**/b.md', ['b']],
  ['../../shared/deep', ['b']],
  ['../01-a/output/', ['ours']],
  ['../01-a/output/{slug}-notes.md', ['ours']],
  ['../01-a/output/2-dogs/dogs-notes.md', ['ours']],
  ['../*/output/**/*.md', ['ours']],
  ['../../../v/', []],
  ['site/[slug].md', ['our page']],
])('the input %s gives %j', async (path, texts) => {
  expect(textsOf(await second(`## Inputs\n\n- \`${path}\`\n`))).toEqual(texts);
});

test('with no Inputs section a stage gets its references and the previous output', async () => {
  expect(textsOf(await second('Do it.'))).toEqual(['stage a', 'ours']);
  expect(await contextOf({ '01-a/CONTEXT.md': 'Do it.' }, '01-a')).toMatchObject({
    pieces: [{ layer: 2 }],
    warnings: [],
  });
});

test('a byte-order mark and Windows line ends change nothing', async () => {
  const contract = '## Inputs\n\n- `root.md`, "A"\n';
  const saved = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const file = '# A\n\na\n\n# B\n\nb\n';
  const clean = await second(contract, { 'root.md': file });
  expect(textsOf(clean)).toEqual(['# A\n\na\n']);
  expect((await second(saved(contract), { 'root.md': saved(file) })).pieces).toEqual(clean.pieces);
});

test.each([
  ['`gone.md`', '`stages/02-b/gone.md` was not sent: no file is there.'],
  ['`shared/logo.png`', '`shared/logo.png` was not sent: it is not text in UTF-8.'],
  ['`root.md`, "Tone"', '`../../root.md` has no heading `Tone`, so all of it was sent. Its headings: none.'],
  ['The git history', 'This input names no file, so nothing was sent for it: The git history'],
])('nothing is dropped in silence: %s', async (entry, warning) => {
  expect((await second(`## Inputs\n\n- ${entry}\n`)).warnings).toEqual([warning]);
});

test.each([
  ['## Inputs\n\n- `../../../../../secret.md`', 'outside the repository'],
  ['## Outputs\n\n- `../../../../../x.md`', 'outside the repository'],
  ['## Outputs\n\n- `.github/workflows/x.yml`', 'may not write workflows'],
  ['## Outputs\n\n- `../01-a/CONTEXT.md`', 'may not write workflows, contracts'],
])('%j is refused', async (contract, reason) => {
  await expect(second(contract)).rejects.toThrow(reason);
});

test('a numbered folder without a contract is not skipped in silence', async () => {
  const { warnings } = await second('Do it.', { 'team/w/stages/03-c/context.md': 'Third.' });
  expect(warnings).toEqual([expect.stringContaining('The run skips `03-c`')]);
});

test('inputs past the limit are refused, not cut', async () => {
  await expect(second('## Inputs\n\n- `root.md`', { 'root.md': 'x'.repeat(3_000_001) })).rejects.toThrow(
    'A stage can take 300 files and 3 MB',
  );
});

test.each([
  ['output/[topic-slug]-a.md', 'output/cats-a.md', 'output/dogs-a.md'],
  ['output/[session-slug]-a.md', 'output/intro-a.md', 'output/deep/intro-a.md'],
  ['output/{slug}/', 'output/cats/beats/1.tsx', 'output/cats.md'],
  ['a.md', 'output/a.md', 'a.md'],
  ['stages/02-b/output/a.md', 'output/a.md', 'output/a_md'],
])('the output %s takes %s and not %s', async (declared, taken, refused) => {
  const [{ matcher }] = (await second(`## Outputs\n\n- \`${declared}\`\n`)).targets;
  expect([taken, refused].map((path) => matcher.test(`${SECOND}/${path}`))).toEqual([true, false]);
});

test.each(['01-script', '02-spec', '03-build'])(
  '%s of our workspace stays within 8,000 tokens before its working files',
  async (id) => {
    const { pieces } = await contextOf(filesOnDisk(join(PROJECT, 'workspaces/script-to-animation')), `stages/${id}`);
    expect(estimateTokens(pieces.map(({ text }) => text ?? '').join(''))).toBeLessThanOrEqual(8000);
  },
);

describe.runIf(HAS_CORPUS)('the corpus', () => {
  const read = async (repository, stage) => {
    const { pieces, targets } = await contextOf(filesOnDisk(join(CORPUS, repository)), stage);
    const loaded = pieces.filter(({ layer, text }) => layer > 2 && text);
    return {
      inputs: Object.fromEntries(loaded.map(({ path, sections }) => [path.split('/').at(-1), sections])),
      outputs: targets.map(({ path }) => path.slice(stage.length + 1)),
    };
  };

  test("the textbook's tables", async () => {
    const { inputs, outputs } = await read('icm-upstream', 'workspaces/script-to-animation/stages/01-script');
    expect(inputs['identity.md']).toEqual(['One-Sentence Brand', 'Audience']);
    expect([inputs['voice-rules.md'][0], inputs['voice-rules.md'].at(-1)]).toEqual([
      'Hard Constraints',
      'What the Voice Is NOT',
    ]);
    expect(Object.keys(inputs)).toHaveLength(7);
    expect(outputs).toEqual(['output/cats-script.md']);
  });

  test("the paper's bullets", async () => {
    expect(await read('icm-fr', 'conversions/news-report/stages/01_select')).toEqual({
      inputs: { 'topics.yaml': [] },
      outputs: ['output/run-list.md'],
    });
  });

  test('a "Do NOT load" bullet', async () => {
    const { inputs } = await read('content-engine', 'lanes/sop/stages/02-structure');
    expect(Object.keys(inputs)).toEqual(['sop-extraction.md', 'rules.md', 'audience-defaults.md', 'lane-config.md']);
  });
});
