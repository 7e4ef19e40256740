import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, repositoryWith } from '../support/cli.js';
import { CORPUS, HAS_CORPUS } from '../support/project.js';
import { lintOf, questionnaireOf } from '../support/reader.js';

const first = async (text, defaults = undefined) => (await questionnaireOf(text, defaults)).questions[0];

/** The marks of a reference that lint reports, each after its line: placeholders, and ends of sections with no other end. */
async function strayMarksIn(text) {
  const findings = await lintOf({ '01-a/CONTEXT.md': 'Write.', 'shared/a.md': text });
  return findings
    .filter(({ file }) => file === 'shared/a.md')
    .map(({ line, message }) => `${line} ${/\{\{(.+?)\}\}/.exec(message)[1]}`);
}

test.each([
  ['{{A}} {{ b }} {{slug}}\n\n{{?C_1}}\n{{GRÖSSE}}\n{{/C_1}}', ['1 A', '4 GRÖSSE']],
  ['{{A}}\n\n{{?C_1}}\n\n{{/C_2}}', ['1 A', '3 ?C_1', '5 /C_2']],
])('marks have a kind and a line, and only capitals count: %j', async (text, marks) => {
  expect(await strayMarksIn(text)).toEqual(marks);
});

test('marks in code and comments are not in prose', async () => {
  const text = '---\na: {{A}}\n---\n`{{B}}` {{C}}\n\n```\n{{D}}\n```\n\n<!-- {{E}} -->\n';
  expect(await strayMarksIn(text)).toEqual(['2 A', '4 C']);
});

test.each([
  ['{{?A}}\n{{?B}}\n{{/B}}\n{{/A}}', []],
  ['{{?A}}\n{{/A}}\n{{?A}}', ['3 ?A']],
  ['{{/A}}', ['1 /A']],
  ['{{?A}}\n{{?B}}\n{{/A}}\n{{/B}}', ['2 ?B', '4 /B']],
])('pairing the sections of %j leaves %j', async (text, unpaired) => {
  expect(await strayMarksIn(text)).toEqual(unpaired);
});

test.each([
  ['`{{A_1}}` through `{{A_3}}`', 'A_1 A_2 A_3'],
  ['{{A_08_X}}...{{A_10_X}}', 'A_08_X A_09_X A_10_X'],
  ['`{{A_1}}`, ..., `{{A_3}}`', 'A_1 A_2 A_3'],
  ['`{{A_1}}`, `{{A_3}}`', 'A_1 A_3'],
  ['{{FROM}} to {{UNTIL}}', 'FROM UNTIL'],
])('%s names %s', async (text, names) => {
  expect((await first(`### Q1: Which?\n- Placeholder: ${text}`)).placeholders.join(' ')).toBe(names);
});

test.each([
  '### Q1: Which town?\n- Placeholder: `{{TOWN}}`\n- Files: `a.md`\n- Default: Leeds',
  '# Setup\n## 1. Place\n### Which town?\n- **Placeholder:** {{TOWN}}\n- **File**: a.md\n- **Default:** `Leeds`',
  '**Q1. Which town?**\n\nPlaceholder: `{{TOWN}}`\nFiles: `a.md`\nDefault: Leeds',
  '1. **Which town?** (default: Leeds)\n   - Fills `{{TOWN}}`\n   - Files: `a.md`\n\n## After setup\n\n1. Say so.',
])('reads the one question of %j', async (text) => {
  expect((await questionnaireOf(text)).questions).toMatchObject([
    { id: 'Q1', text: 'Which town?', placeholders: ['TOWN'], files: ['a.md'], default: 'Leeds', yesNo: false },
  ]);
});

test.each([
  ['If NO: Remove `stages/02-b/` and the `{{?B}}` sections.', 'no', ['stages/02-b/'], ['B']],
  ['If no, delete stages/02-b and extra.md.', 'no', ['stages/02-b', 'extra.md'], []],
  ['**If YES:** Drop `a.md`, but keep `b.md`. See `c.md`.', 'yes', ['a.md'], []],
  ['If NO: Remove `{{?B}}` from `CONTEXT.md`', 'no', [], ['B']],
  ['If NO: Remove `x/keep-out.md`; do not remove `y.md`', 'no', ['x/keep-out.md'], []],
])('%s', async (rule, when, paths, sections) => {
  expect(await first(`### Q1: Want it?\n- ${rule}`)).toMatchObject({
    yesNo: true,
    removals: [{ when, paths, sections }],
  });
});

test.each([
  '| Name | Why | Default |\n|-|-|-|\n| `{{TOWN}}` | Near | Leeds \\| York |',
  '- `{{TOWN}}`: Leeds | York',
  '- **TOWN:** `Leeds | York`',
  '```\nTOWN = Leeds | York\n```',
  '# Defaults\n\n## {{TOWN}}\n\nLeeds | York',
])('defaults.md may be %j', async (text) => {
  expect([...(await questionnaireOf('### Q1: Which town?', text)).defaults]).toEqual([['TOWN', 'Leeds | York']]);
});

test('defaults.md may answer a whole question', async () => {
  expect((await first('### Q1: Want it?\n- Default: yes', '- Q1: no')).default).toBe('no');
});

describe.skipIf(!HAS_CORPUS)('questionnaires by others', () => {
  const bytesOf = (path) => readFileSync(join(CORPUS, path, 'setup/questionnaire.md'));

  test.each([
    ['icm-upstream/workspaces/script-to-animation', 14, 1, true],
    ['icm-upstream/workspaces/course-deck-production', 5, 1, true],
    ['icm-upstream/workspaces/workspace-builder', 4, 0, false],
    ['enterprise-icm/workspaces/enterprise-software-dev', 16, 11, false],
    ['prompt-harness', 1, 1, false],
    ['icm-fr/conversions/news-report', 2, 0, false],
    ['icm-fr/icm-core/example', 5, 0, false],
  ])('%s has %i questions and %i defaults', async (path, questions, defaults, named) => {
    const found = await questionnaireOf(bytesOf(path));
    expect(found.questions).toHaveLength(questions);
    expect(found.questions.filter((question) => question.default)).toHaveLength(defaults);
    expect(found.fillsUnnamed).toBe(!named);
  });

  test('ranges, families, derived fields and an optional stage', async () => {
    const questionnaire = bytesOf('icm-upstream/workspaces/script-to-animation');
    const names = ['CONTENT_PILLAR_3', 'PILLAR_5_ANGLE', 'CONTENT_PILLAR_6'];
    const cwd = repositoryWith({
      '01-a/CONTEXT.md': names.map((name) => `{{${name}}}`).join(' '),
      'setup/questionnaire.md': questionnaire,
    });
    const { values } = (await cli(['setup', '--defaults', '--dry-run', '--json'], { cwd })).json;
    expect(names.map((name) => values.find(({ blank }) => blank === name)?.question)).toEqual(['Q8', 'Q8', undefined]);

    const found = await questionnaireOf(questionnaire);
    expect(found.questions[6]).toMatchObject({
      placeholders: ['BRAND_MISSION'],
      derived: ['BRAND_POSITIONING', 'CONTENT_MISSION'],
    });
    expect(found.questions[7]).toMatchObject({ sections: ['PILLAR_4', 'PILLAR_5'], removals: [], hasAdvice: true });
    expect(found.questions[13].removals).toEqual([
      { when: 'no', paths: ['stages/03-build/'], sections: ['BUILD_STAGE'] },
    ]);
  });
});

test('a question with a letter has its default too', async () => {
  const { questions } = await questionnaireOf('### Q3a: Who?\n\n### Q3b: Why?\n', '- Q3a: Bakers\n');
  expect(questions).toMatchObject([{ id: 'Q3a', default: 'Bakers' }, { default: undefined }]);
});
