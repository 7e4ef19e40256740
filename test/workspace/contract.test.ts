import { expect, test } from 'vitest';
import { parseContract } from '../../src/workspace/contract.js';

const TABLE = '| Source | File/Location | Section/Scope | Why |\n|---|---|---|---|\n';

test.each([
  [
    `${TABLE}| Voice | \`../a.md\` | "Tone" | Unlike \`b.md\` |`,
    [{ paths: ['../a.md'], scope: '"Tone"', fromUser: false }],
  ],
  [`${TABLE}| Config | ../../_config/a_b_.md | Full file | x |`, [{ paths: ['../../_config/a_b_.md'] }]],
  [`${TABLE}| User | (conversation) | Topic | x |`, [{ paths: [], fromUser: true }]],
  [`${TABLE}| User research | \`research.md\` | Full file | x |`, [{ paths: ['research.md'], fromUser: false }]],
  [`${TABLE}| Voice | \`voice.md\` | Full file (if exists) | x |`, [{ optional: true }]],
  ['| File | Section to Load | Why |\n|---|---|---|\n| voice.md | "A" | x |', [{ paths: ['voice.md'], scope: '"A"' }]],
  ['| File | Do NOT load |\n|---|---|\n| `a.md` | `b.md` |', [{ paths: ['a.md'] }]],
  [
    '- Layer 3 (reference): ../../_config/topics.yaml   # not other.md',
    [{ paths: ['../../_config/topics.yaml'], scope: '' }],
  ],
  ['- Layer 4 (working): ../01_a/output/articles/', [{ paths: ['../01_a/output/articles/'] }]],
  ['- Layer 4 (working): ../01_a/output/<topic-id>.md', [{ paths: ['../01_a/output/<topic-id>.md'] }]],
  ['- Rules:\n  - `a.md`\n  - [b](docs/b.md)', [{ paths: ['a.md'] }, { paths: ['docs/b.md'] }]],
  ['- `a.md`\n- Do NOT load: `b.md`', [{ paths: ['a.md'] }]],
  ['- `a.md`\n\nDo NOT load\n\n- `b.md`', [{ paths: ['a.md'] }]],
  ['Do not load `b.md`.\n\n- `a.md`', [{ paths: ['a.md'] }]],
  ['- `a.md`. Do not load anything else', [{ paths: ['a.md'] }]],
  ['- `a.md`. Do not load:\n  - `b.md`', [{ paths: ['a.md'] }]],
  ['Do not load anything else\n\n- `a.md`', [{ paths: ['a.md'] }]],
  ['- `a.md`\n- Do not load these:\n  - `b.md`', [{ paths: ['a.md'] }]],
  ['- `a.md`. Do not load `b.md`', [{ paths: ['a.md'] }]],
  ['- `a.md`\n\n**Do NOT load:**\n\n- `b.md`', [{ paths: ['a.md'] }]],
  ['- `a.md`\n\n```\n- `b.md`\n```', [{ paths: ['a.md'] }]],
])('reads the inputs of %j', (section, inputs) => {
  expect(parseContract(`# Stage\n\n## Inputs\n\n${section}\n\n## Process\n\n- \`c.md\`\n`).inputs).toMatchObject(
    inputs,
  );
});

test.each([
  ['| Artifact | Location | Format |\n|---|---|---|\n| A | `output/a.md` | As in `references/t.md` |', ['output/a.md']],
  ['| File | Location |\n|---|---|\n| `a.md` | `output/` |', ['output/a.md']],
  ['- articles/<topic-id>.md -> output/', ['output/articles/<topic-id>.md']],
  ['- `output/a.md`, following `references/t.md`', ['output/a.md']],
  ['- `a.md`, from the notes in `../01-a/references/`', ['a.md']],
  ['- `output/a.md`\n\nEdit the file in `output/` as you like.', ['output/a.md']],
  ['`output/a.md` and `output/b.json`.', ['output/a.md', 'output/b.json']],
  ['Write in the tone of `../../style.md`. Save it as `output/draft.md`.', ['output/draft.md']],
  ['- `output/a.md` and `b.md`, like `c.md`', ['output/a.md', 'b.md']],
  ['- Page: `../../site/a.md`, with a log in `output/log.md`', ['../../site/a.md', 'output/log.md']],
  ['A report.', ['output/']],
])('reads the outputs of %j', (section, paths) => {
  expect(parseContract(`## Outputs\n\n${section}\n`).outputs.map(({ path }) => path)).toEqual(paths);
});

test.each([
  ['- `output/a.md` (optional)', true],
  ['- Optional notes: `output/a.md`', true],
  ['- `output/a.md`, which lists the optional stages', false],
  ['- `output/a.md`, with the problems found, if any', false],
])('%s is optional: %s', (entry, optional) => {
  expect(parseContract(`## Outputs\n\n${entry}\n`).outputs).toEqual([{ path: 'output/a.md', optional }]);
});
