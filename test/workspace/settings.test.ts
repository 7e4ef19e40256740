import { expect, test } from 'vitest';
import { contextOf } from '../support/memory-files.js';

const read = (contract) => contextOf({ '01-a/CONTEXT.md': contract }, '01-a');

test.each([
  ['---\nmodel: a\neffort: max\nowner: me\n---\nText', { model: 'a', effort: 'max' }],
  ['---\nmodel:\n---\n', {}],
  ['---\n---\n', {}],
  ['---\nOnly a rule above and below\n---\n', {}],
  ['# Title\n\nmodel: a', {}],
  ['# Title\n\n---\nmodel: a\n---\n', { model: 'a' }],
  ['\n<!-- note -->\n---\nmodel: a\n---\n', { model: 'a' }],
  ['# Title\n\n---\nNote: a rule: then prose\n\nand more\n---\n', {}],
  ['---\n\n## Inputs\n\n- a: b: c\n\n---\n', {}],
  ['---\nallowed-tools: Bash(git log:*), Read(a, b)\n---\n', { 'allowed-tools': ['Bash(git log:*)', 'Read(a, b)'] }],
])('reads the settings of %j', async (text, settings) => {
  expect((await read(text)).settings).toEqual(settings);
});

test.each(['js', 'javascript', ' js'])('front matter marked %j never runs', async (language) => {
  expect((await read(`---${language}\n{ model: (globalThis.ran = 'yes') }\n---\n`)).settings).toEqual({});
  expect(globalThis.ran).toBeUndefined();
});

test('bad YAML is an error every time it is read', async () => {
  for (let time = 0; time < 2; time++) await expect(read('---\na: b: c\n---\n')).rejects.toThrow('not valid YAML');
});

test.each([
  ['---\nowner: me\neffort: extreme\n---\n', 3, 'cannot be "extreme"'],
  ['# Title\n\n---\nreview: no\n---\n', 4, 'cannot be "no"'],
  ['---\nowner: me\nmodel: a: b\n---\n', 3, 'not valid YAML'],
  ['---\na: &a [x, x]\nb: &b [*a, *a]\nmodel: [*b, *b]\n---\n', 4, 'cannot be nested'],
  ['---\nmodel: !!js/function "function () {}"\n---\n', 2, 'not valid YAML'],
])('%j is refused at line %i', async (text, line, words) => {
  await expect(read(text)).rejects.toThrow(
    expect.objectContaining({ finding: expect.objectContaining({ line, message: expect.stringContaining(words) }) }),
  );
});

test('a limit in the wrong spelling is not ignored in silence', async () => {
  expect(await read('---\nowner: me\nMax_Cost: 2\n---\n')).toMatchObject({
    settings: {},
    findings: [{ rule: 'ignored-setting', line: 3, cure: expect.stringContaining('`max-cost`') }],
  });
});

test.each([
  ['---\nrun: make\n\n# Title\n', 'under the last setting'],
  ['---\nrun: make\n## Inputs\n\nreview: it\n\n---\n', 'under the last setting'],
  ['---\nrun:make\n---\n', 'Add one'],
  ['---\nruns: make\n---\n', '`run`'],
  ['---\ncheck: make\n---\n', '`checks`'],
])('%j is not ignored in silence', async (text, cure) => {
  const { settings, findings } = await read(text);
  expect({ settings, findings }).toEqual({
    settings: {},
    findings: [expect.objectContaining({ line: 2, cure: expect.stringContaining(cure) })],
  });
});

test('prose under a rule is no setting gone wrong', async () => {
  expect((await read('# Title\n\n---\nReview: by the editor\n')).findings).toEqual([]);
});
