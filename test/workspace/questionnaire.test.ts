import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/files/encoding.js';
import { conditionalsOf, marksInProse, marksOf, namesIn } from '../../src/workspace/questionnaire/placeholders.js';
import { namesPlaceholders, parseQuestionnaire, questionFor } from '../../src/workspace/questionnaire/questionnaire.js';
import { CORPUS, HAS_CORPUS } from '../support/project.js';

const first = (text, defaults = undefined) => parseQuestionnaire(text, defaults).questions[0];

test('marks have a kind and a line, and only capitals count', () => {
  const marks = marksOf('{{A}} {{ b }} {{slug}}\n\n{{?C_1}}\n{{GRÖSSE}}\n{{/C_1}}');
  expect(marks.map(({ kind, name, line }) => `${line} ${kind} ${name}`)).toEqual([
    '1 placeholder A',
    '3 open C_1',
    '4 placeholder GRÖSSE',
    '5 close C_1',
  ]);
});

test('marks in code and comments are not in prose', () => {
  const text = '---\na: {{A}}\n---\n`{{B}}` {{C}}\n\n```\n{{D}}\n```\n\n<!-- {{E}} -->\n';
  expect(marksInProse(text).map(({ name }) => name)).toEqual(['A', 'C']);
});

test.each([
  ['{{?A}}\n{{?B}}\n{{/B}}\n{{/A}}', ['A 1-4', 'B 2-3']],
  ['{{?A}}\n{{/A}}\n{{?A}}', ['A 1-2', 'A 3-?']],
  ['{{/A}}', ['A ?-1']],
  ['{{?A}}\n{{?B}}\n{{/A}}\n{{/B}}', ['A 1-3', 'B 2-?', 'B ?-4']],
])('pairs the sections of %j', (text, expected) => {
  const found = conditionalsOf(marksOf(text));
  expect(found.map(({ name, open, close }) => `${name} ${open?.line ?? '?'}-${close?.line ?? '?'}`)).toEqual(expected);
});

test.each([
  ['`{{A_1}}` through `{{A_3}}`', 'A_1 A_2 A_3'],
  ['{{A_08_X}}...{{A_10_X}}', 'A_08_X A_09_X A_10_X'],
  ['`{{A_1}}`, ..., `{{A_3}}`', 'A_1 A_2 A_3'],
  ['`{{A_1}}`, `{{A_3}}`', 'A_1 A_3'],
  ['{{FROM}} to {{UNTIL}}', 'FROM UNTIL'],
])('%s names %s', (text, names) => {
  expect(namesIn(text).join(' ')).toBe(names);
});

test.each([
  '### Q1: Which town?\n- Placeholder: `{{TOWN}}`\n- Files: `a.md`\n- Default: Leeds',
  '# Setup\n## 1. Place\n### Which town?\n- **Placeholder:** {{TOWN}}\n- **File**: a.md\n- **Default:** `Leeds`',
  '**Q1. Which town?**\n\nPlaceholder: `{{TOWN}}`\nFiles: `a.md`\nDefault: Leeds',
  '1. **Which town?** (default: Leeds)\n   - Fills `{{TOWN}}`\n   - Files: `a.md`\n\n## After setup\n\n1. Say so.',
])('reads the one question of %j', (text) => {
  expect(parseQuestionnaire(text).questions).toMatchObject([
    { id: 'Q1', text: 'Which town?', placeholders: ['TOWN'], files: ['a.md'], default: 'Leeds', yesNo: false },
  ]);
});

test.each([
  ['If NO: Remove `stages/02-b/` and the `{{?B}}` sections.', 'no', ['stages/02-b/'], ['B']],
  ['If no, delete stages/02-b and extra.md.', 'no', ['stages/02-b', 'extra.md'], []],
  ['**If YES:** Drop `a.md`, but keep `b.md`. See `c.md`.', 'yes', ['a.md'], []],
  ['If NO: Remove `{{?B}}` from `CONTEXT.md`', 'no', [], ['B']],
  ['If NO: Remove `x/keep-out.md`; do not remove `y.md`', 'no', ['x/keep-out.md'], []],
])('%s', (rule, when, paths, sections) => {
  expect(first(`### Q1: Want it?\n- ${rule}`)).toMatchObject({ yesNo: true, removals: [{ when, paths, sections }] });
});

test.each([
  '| Name | Why | Default |\n|-|-|-|\n| `{{TOWN}}` | Near | Leeds \\| York |',
  '- `{{TOWN}}`: Leeds | York',
  '- **TOWN:** `Leeds | York`',
  '```\nTOWN = Leeds | York\n```',
  '# Defaults\n\n## {{TOWN}}\n\nLeeds | York',
])('defaults.md may be %j', (text) => {
  expect([...parseQuestionnaire('', text).defaults]).toEqual([['TOWN', 'Leeds | York']]);
});

test('defaults.md may answer a whole question', () => {
  expect(first('### Q1: Want it?\n- Default: yes', '- Q1: no').default).toBe('no');
});

describe.skipIf(!HAS_CORPUS)('questionnaires by others', () => {
  const read = (path) => parseQuestionnaire(decodeText(readFileSync(join(CORPUS, path, 'setup/questionnaire.md'))));

  test.each([
    ['icm-upstream/workspaces/script-to-animation', 14, 1, true],
    ['icm-upstream/workspaces/course-deck-production', 5, 1, true],
    ['icm-upstream/workspaces/workspace-builder', 4, 0, false],
    ['enterprise-icm/workspaces/enterprise-software-dev', 16, 11, false],
    ['prompt-harness', 1, 1, false],
    ['icm-fr/conversions/news-report', 2, 0, false],
    ['icm-fr/icm-core/example', 5, 0, false],
  ])('%s has %i questions and %i defaults', (path, questions, defaults, named) => {
    const found = read(path);
    expect(found.questions).toHaveLength(questions);
    expect(found.questions.filter((question) => question.default)).toHaveLength(defaults);
    expect(namesPlaceholders(found)).toBe(named);
  });

  test('ranges, families, derived fields and an optional stage', () => {
    const found = read('icm-upstream/workspaces/script-to-animation');
    expect(
      ['CONTENT_PILLAR_3', 'PILLAR_5_ANGLE', 'CONTENT_PILLAR_6'].map((name) => questionFor(found, name)?.id),
    ).toEqual(['Q8', 'Q8', undefined]);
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

test('a question with a letter has its default too', () => {
  const { questions } = parseQuestionnaire('### Q3a: Who?\n\n### Q3b: Why?\n', '- Q3a: Bakers\n');
  expect(questions).toMatchObject([{ id: 'Q3a', default: 'Bakers' }, { default: undefined }]);
});
