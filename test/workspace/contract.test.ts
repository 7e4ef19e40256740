import { expect, test } from 'vitest';
import { parseContract } from '../support/reader.js';

const TABLE = '| Source | File/Location | Section/Scope | Why |\n|---|---|---|---|\n';

test.each([
  [
    `${TABLE}| Voice | \`../a.md\` | "Tone" | Unlike \`b.md\` |`,
    [{ named: [{ path: '../a.md', scope: '"Tone"' }], fromUser: false, line: 7 }],
  ],
  [`${TABLE}| Config | ../../_config/a_b_.md | Full file | x |`, [{ paths: ['../../_config/a_b_.md'] }]],
  [`${TABLE}| User | (conversation) | Topic | x |`, [{ paths: [], fromUser: true }]],
  [`${TABLE}| User research | \`research.md\` | Full file | x |`, [{ paths: ['research.md'], fromUser: false }]],
  [`${TABLE}| Voice | \`voice.md\` | Full file (if exists) | x |`, [{ optional: true }]],
  [
    '| File | Section to Load | Why |\n|---|---|---|\n| voice.md | "A" | x |',
    [{ named: [{ path: 'voice.md', scope: '"A"' }] }],
  ],
  ['| File | Do NOT load |\n|---|---|\n| `a.md` | `b.md` |', [{ paths: ['a.md'] }]],
  [
    '- Layer 3 (reference): ../../_config/topics.yaml   # not other.md',
    [{ named: [{ path: '../../_config/topics.yaml', scope: '' }] }],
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
  ['`output/a.md` (and `b.md` if needed)', ['output/a.md', 'b.md']],
  ['- `output/a.{md,json}`', ['output/a.md', 'output/a.json']],
  ['- .\\output\\a.md', ['./output/a.md']],
  ['Save in `output/pack/`:\n\n- `a.md`\n- `b.md`', ['output/pack/a.md', 'output/pack/b.md']],
  ['Write `output/a.md` with:\n\n- a summary\n- links, as in `b.md`', ['output/a.md']],
  ['See `catalog.md`:\n\n- `a.md`', ['a.md']],
  ['- `a.md`\n\n### Template\n\n| File | Size |\n|---|---|\n| `src/x.ts` | 3 |', ['a.md']],
  ['### `output/a.md`\n\nProse.\n\n### `output/b.md`\n\n- like `c.md`', ['output/a.md', 'output/b.md']],
  ['```\noutput/a.md\n```', ['output/a.md']],
  ['A page built with Next.js.', ['output/']],
  [
    '| Artifact | Location |\n|---|---|\n| `a.md` | `output/` |\n| b.csv | output/data/ |',
    ['output/a.md', 'output/data/b.csv'],
  ],
  ['- output/model.onnx', ['output/model.onnx']],
  ['- `output/<id>.md` (e.g. `output/7.md`)', ['output/<id>.md']],
  ['One file a topic, such as `output/cats.md`.', ['output/']],
  ['- `output/`\n  - `a.md`\n  - `b.md`', ['output/a.md', 'output/b.md']],
  ['```\noutput/\n├── a.md\n└── data/\n    └── b.json\n```', ['output/a.md', 'output/data/b.json']],
  ['- `a.md`\n- Do not modify `b.md`\n- Feeds into `../03-c/`\n- Template: `t.md`', ['a.md']],
  ['- `output/a.md`\n\nWho needs them:\n\n- All go to `../03-c/CONTEXT.md`', ['output/a.md']],
  ['- `a.md`\n\n### Secondary\n\n- `b.md`', ['a.md', 'b.md']],
  ['A plan containing:\n\n- the tables of CLAUDE.md', ['output/']],
  ['`a.md`: the plan\n`output/b.md`: the log', ['a.md', 'output/b.md']],
  ['A template.\n\n## Files produced\n\n- `a.md`', ['a.md']],
  ['- `a.md`\n\n## Artifacts\n\n- `b.md`', ['a.md']],
  ['- Next steps: `a.md`\n- Template for letters: `b.md`', ['a.md', 'b.md']],
])('reads the outputs of %j', (section, paths) => {
  expect(parseContract(`## Outputs\n\n${section}\n`).outputs.map(({ path }) => path)).toEqual(paths);
});

test.each([
  ['- `output/a.md` (optional)', true],
  ['- Optional notes: `output/a.md`', true],
  ['- `output/a.md`, which lists the optional stages', false],
  ['- `output/a.md`, with the problems found, if any', false],
])('%s is optional: %s', (entry, optional) => {
  expect(parseContract(`## Outputs\n\n${entry}\n`).outputs).toEqual([{ path: 'output/a.md', optional, line: 3 }]);
});

test.each(['- `a.md`, or\n- `b.md`', '- `a.md` or `b.md`'])('of the alternatives %j, none is demanded', (section) => {
  const { outputs } = parseContract(`## Outputs\n\n${section}`);
  expect(outputs).toMatchObject([{ optional: true }, { optional: true }]);
});

const pathsOf = (text) => parseContract(text).inputs?.flatMap(({ paths }) => paths);

test.each([
  ['- ../../Brand Voice/tone guide.md', ['../../Brand Voice/tone guide.md']],
  ['- ../a/output and b.md', ['../a/output', 'b.md']],
  ['- `my notes/a b.md`', ['my notes/a b.md']],
  ['- [the guide](my%20guide.md#tone)', ['my guide.md']],
  ['- **a.md**, _b.md_ and "c.md".', ['a.md', 'b.md', 'c.md']],
  ['- ..\\..\\_config\\a.md', ['../../_config/a.md']],
  ['- ../../\\_config/a\\_b.md', ['../../_config/a_b.md']],
  ['- @shared/a.md', ['shared/a.md']],
  ['- `a.md, b.md`', ['a.md', 'b.md']],
  ['- output/[topic name].md', ['output/[topic name].md']],
  ['- Node.js, `Next.js`, e.g. example.com and/or `user.name`', []],
  ['- https://example.com/a.md and <https://example.com/b.md>', []],
  ['- `git log -- a.md` and `/review`', []],
  ['- `a.md`\n\nAlso read `b.md`.', ['a.md', 'b.md']],
  ['- `a.md`\n\nLoad only these. If it is empty, see `b.md`.', ['a.md']],
  ['- `a.md`\n\n### Do NOT load\n\n- `b.md`', ['a.md']],
  ['- `refs/` except `b.md`', ['refs/']],
  ['- `a.md` (do not load the rest), `b.md`', ['a.md', 'b.md']],
  ['- `a.md`\n- `b.md` (do not load)', ['a.md']],
  ['Do not load `b.md`. Read `a.md`.', ['a.md']],
  ['| What | File |\n|---|---|\n| Voice | `a.md` |\n| Skip | `b.md` |', ['a.md']],
  ['| Fonte | Onde |\n|---|---|\n| Voz | a.md |', ['a.md']],
  ['- `a.md` <!-- `b.md` -->', ['a.md']],
  ['```\na.md   (the notes)\nhours: 3\n```', ['a.md']],
  ['| Name | Folder |\n|---|---|\n| `a.md` | `refs/` |', ['refs/a.md']],
  ['- From `refs/`: `a.md`, `b.md`', ['refs/a.md', 'refs/b.md']],
  ['- `a.md` in `refs/`', ['refs/a.md']],
  ['- `refs/`\n  - `a.md`', ['refs/a.md']],
  ['- `refs/`, above all `a.md`', ['refs/', 'a.md']],
  ['- data/a.duckdb, 01-a/output and github.com/a/b.git', ['data/a.duckdb', '01-a/output']],
  ['- `docs/…/a.md`', ['docs/**/a.md']],
  ['- `a.md`\n\n## Context Loading\n\n- `b.md`', ['a.md', 'b.md']],
  ['- Words to avoid: `a.md`', ['a.md']],
  ['- Do not use jargon: `a.md`', ['a.md']],
  ['- `a.md` (its appendix is not needed)', ['a.md']],
  ['| File | Required | If missing |\n|---|---|---|\n| `a.md` | ❌ | Skip |', ['a.md']],
  ['| File | Edit |\n|---|---|\n| `a.md` | Never |', ['a.md']],
  ['- Do not skip `a.md`\n- Never ignore `b.md`', ['a.md', 'b.md']],
])('the inputs %j name %j', (section, paths) => {
  expect(pathsOf(`## Inputs\n\n${section}\n`)).toEqual(paths);
});

test.each([
  'Layer 3: a.md\nDo NOT load: b.md',
  '**Skip:** `b.md`\n**Working:** `a.md`',
  '| File | Load? |\n|---|---|\n| `a.md` | Yes |\n| `b.md` | No |',
  '| Load | Skip these |\n|---|---|\n| a.md | b.md |',
  '- `a.md`\n- `b.md` is not needed here',
  '- `a.md`\n- `b.md` must not be loaded.',
  '- `a.md`\n- `b.md`: do not load, it is stale',
  '- `a.md`\n- ~~`b.md`~~',
  '- `a.md`\n- ❌ `b.md`',
  '- `a.md`\n- Avoid: `b.md`',
  '- `a.md`\n- Skip the file `b.md`',
  '- `a.md`\n- Do not load old drafts, e.g. `b.md`',
  '- `a.md`\n\nDo not load the following files\n\n- `b.md`',
  '- `a.md`\n\n(b.md is history, and not an input.)',
  '```yaml\nreference: a.md\ndo_not_load:\n  - b.md\n```',
  '- Do not load `b.md`; load `a.md`',
  '- Do not load `b.md` (use `a.md` instead)',
  '- Do not read `b.md` or anything except `a.md`',
])('%j loads one file and excludes the other', (section) => {
  const text = `## Inputs\n\n${section}\n`;
  expect([pathsOf(text), parseContract(text).excluded]).toEqual([['a.md'], ['b.md']]);
});

test.each([
  ['- `a.md` (Tone only)', 'Tone only'],
  ['- `a.md`\n  - Section: "Tone"\n  - Why: the voice', 'Section: "Tone"'],
  ['| File | Load | Reason |\n|---|---|---|\n| `a.md` | "Tone" | x |', '"Tone"'],
])('%j has the scope %j', (section, scope) => {
  expect(parseContract(`## Inputs\n\n${section}\n`).inputs).toMatchObject([{ named: [{ scope }] }]);
});

test.each([
  ['- `a.md` "One", `b.md` § Two; `c.md`', ['"One"', '§ Two', '']],
  ['- The "One" section of `a.md` and the "Two" section of `b.md`', ['The "One" section', 'the "Two" section']],
  ['- `a.md#one`, `b.md` (Two section)', ['#one', 'Two section']],
  ['- `a.md` (the house voice)', ['']],
])('each path in %j has its own scope', (entry, scopes) => {
  expect(parseContract(`## Inputs\n\n${entry}\n`).inputs[0].named.map(({ scope }) => scope)).toEqual(scopes);
});

test.each([
  ['User: the topic', true],
  ['The goal, from the user', true],
  ["The user's notes", true],
  ['Topic (provided by the operator)', true],
  ['User stories in the tracker', false],
  ['A human-readable log', false],
  ['The brief from Stage 01', false],
  ['User research: `a.md`', false],
])('%j comes from the user: %s', (entry, fromUser) => {
  expect(parseContract(`## Inputs\n\n- ${entry}\n`).inputs).toMatchObject([{ fromUser }]);
});

test.each([
  '## Input\n- `a.md`\n## Task\nDo it.\n## Output\n- `b.md`',
  '# Read\n\n## READ\n- `a.md`\n## WRITE\n`b.md`',
  '## 2. Input scope\n- `a.md`\n## 4. Expected deliverables\n- `b.md`',
  '## 📥 Context Loading\n- `a.md`\n## Output: b.md\n- `c.md` is like it',
  '## Inputs (From Stage 01)\n- `a.md`\n## Output Requirements\nCreate `b.md`:',
  '## Entradas\n- `a.md`\n## Saídas\n- `b.md`',
  '**Inputs**\n\n**Layer 3:**\n- `a.md`\n\n**Notes**\n- `c.md`\n\n**Outputs**\n- `b.md`',
  '**Inputs:** `a.md`\n**Process:** like `c.md`\n**Outputs:** `b.md`',
  '- **Reads:** a.md\n- **Writes:** b.md',
  'Inputs:\n- a.md\n\nOutputs:\n- b.md',
  'Inputs\n------\n- a.md\n\nOutputs\n-------\n- b.md',
  '## Contract\n### Inputs\n- a.md\n### Outputs\n- b.md',
  '```\n## Inputs\n- c.md\n```\n## Inputs\n- a.md\n## Process\n**Input:** c.md\n### Write\n- c.md\n## Outputs\n- b.md',
  '## Inputs & Outputs\n- Reads: `a.md`\n- Writes: `b.md`',
  '## Inputs\n• a.md\n## Outputs\n• b.md',
  '| Field | Value |\n|---|---|\n| Inputs | `a.md` |\n| Process | Like `c.md` |\n| Outputs | `b.md` |',
  '## Contract\n\n| **Reads:** | a.md |\n|---|---|\n| **Writes:** | b.md |\n| Next | c.md |',
  '| | |\n|---|---|\n| Input | `a.md`<br>Do not load:<br>`c.md` |\n| Output | `b.md` |',
  '| | |\n|---|---|\n| Input | `c.md` |\n| Output | `d.md` |\n\n**Inputs:** a.md\n\n## Outputs\n- b.md',
])('finds the parts of %j', (text) => {
  expect([pathsOf(text), parseContract(text).outputs.map(({ path }) => path)]).toEqual([['a.md'], ['b.md']]);
});

test('a table of keys and values is read row by row, and line by line within a cell', () => {
  const rows = [
    '| Inputs | User: the topic<br>`a.md`, "Tone" |',
    '| | `b.md` (optional) |',
    '| Skip | `c.md` |',
    '| Outputs | `output/d.md`<br/>`e.md` |',
    '| Checkpoint | No |',
    '| Audit | Short<br>True |',
  ];
  expect(parseContract(`| Key | Value |\n|---|---|\n${rows.join('\n')}\n`)).toMatchObject({
    inputs: [
      { fromUser: true, line: 3 },
      { fromUser: false, optional: false, line: 3, named: [{ path: 'a.md', scope: '"Tone"' }] },
      { paths: ['b.md'], optional: true, line: 4 },
    ],
    excluded: ['c.md'],
    outputs: [{ path: 'output/d.md' }, { path: 'e.md', line: 6 }],
    checkpoints: [],
    audits: ['Short', 'True'],
  });
});

test.each([
  '| Input | Output |\n|---|---|\n| `a.md` | A summary |',
  '| Tool | For |\n|---|---|\n| Read | `a.md` |\n| Checks | Tests |',
  '## Process\n\n| Step | What |\n|---|---|\n| Read | `a.md` |\n| Write | `b.md` |',
])('%j is no table of parts', (text) => {
  expect(parseContract(text)).toMatchObject({ inputs: undefined, outputs: [{ path: 'output/' }], audits: [] });
});

const STEPS = '## Process\n\n1. Plan\n2. Propose\n3. **[Checkpoint]** Ask which\n4. Write, with no checkpoint\n\n';

test.each([
  ['', [{ text: '[Checkpoint] Ask which', line: 5, afterStep: 2 }]],
  ['## Checkpoints\n\nNone.', [{ afterStep: 2 }]],
  [
    '## Checkpoints\n\n| After Step | Shows | Decides |\n|---|---|---|\n| 2 | Angles | Which |\n| 9 | Draft | Tone |',
    [
      { text: 'After Step: 2; Shows: Angles; Decides: Which', line: 12, afterStep: 2 },
      { line: 13, afterStep: 9 },
    ],
  ],
  ['## Checkpoints\n\n- After step 1: the plan\n- After step 4: the text', [{ afterStep: 1 }, { afterStep: 4 }]],
  ['## Checkpoints\n\nAfter step 1, ask:\n\n- Why?\n- For whom?', [{ text: 'After step 1, ask: Why?; For whom?' }]],
  ['## Checkpoint\n\nShow the plan.\n\nWait for a yes.', [{ text: 'Show the plan. Wait for a yes.' }]],
  ['## Checkpoints\n\n**After step 1:** the plan\n**After step 4:** the text', [{ line: 10 }, { line: 11 }]],
  ['## Checkpoints\n\n### After step 1\n- Show\n- Ask\n### After step 4\n- Show', [{ afterStep: 1 }, { afterStep: 4 }]],
  ['## Checkpoints\n\nAfter step 1:\n- Show\n- Ask\n\nAfter step 4:\n- Show', [{ afterStep: 1 }, { afterStep: 4 }]],
  ['## Checkpoints\n\nStop after the plan.\n\nStop before saving.', [{ line: 10 }, { line: 12 }]],
  ['## Checkpoints\n\n| After Step | Shows |\n|---|---|\n| - | None |', [{ afterStep: 2 }]],
  ['5. **CHECKPOINT** Ask again', [{ afterStep: 2 }, { afterStep: 4 }]],
  ['## Checkpoints\n\n| After Step | Shows |\n|---|---|\n| 1 | Plan |\n\n- Be brief', [{ afterStep: 1 }]],
])('reads the checkpoints of %j', (section, placed) => {
  const { checkpoints, placedCheckpoints } = parseContract(STEPS + section);
  expect(placedCheckpoints).toMatchObject(placed);
  expect(checkpoints).toEqual(placedCheckpoints.map(({ text }) => text));
});

test.each([
  ['1. a\n1. b\n1. c', [1, 2, 3]],
  ['1. a\n   1. inner\n2. b\n\nText\n\n5. c', [1, 2, 5]],
  ['### Step 1: a\n\n1. x\n2. y\n3. z\n\n### 2. b', [1, 2]],
])('the steps of %j are %j', (process, numbers) => {
  expect(parseContract(`## Process\n\n${process}`).steps.map(({ number }) => number)).toEqual(numbers);
});

test.each([
  ['## Audit\n\n| Check | Pass |\n|---|---|\n| Length | Short |', { audits: ['Length: Short'] }],
  ['## Verify\n\nSee that:\n\n- it is short\n  - very\n- it is true', { audits: ['it is short very', 'it is true'] }],
  ['## Acceptance Criteria\n\n- [ ] Short', { audits: ['Short'], reviewGate: [] }],
  ['## Success criteria\n\nIt is short.', { audits: ['It is short.'] }],
  ['## Audit\n\nNone.', { audits: [] }],
  ['## Human check\n\nRead it aloud.', { audits: [], checkpoints: [], reviewGate: ['Read it aloud.'] }],
  ['## Review Gate\n\n- Tone\n- Facts', { reviewGate: ['Tone', 'Facts'] }],
  ['## Outputs\n\n- a.md\n\n### Acceptance criteria\n\n- Given', { audits: [] }],
  ['## Audit\n\n✓ Short\n✓ True', { audits: ['Short', 'True'] }],
  ['## Audit\n\n```\n[ ] Short\n[ ] True\n```', { audits: ['Short', 'True'] }],
  ['## Audit\n\n### Length\n\nShort.\n\n### Facts\n\nTrue.', { audits: ['Length: Short.', 'Facts: True.'] }],
  ['## Audit\n\n- Short\n\nIf one fails:\n\n- Revise', { audits: ['Short'] }],
  ['## Audit\n\n- None of it is false\n- No check is open', { audits: ['None of it is false', 'No check is open'] }],
])('reads the checks of %j', (text, expected) => {
  expect(parseContract(text)).toMatchObject(expected);
});

test.each([
  ['larger than 100 KB', '- a\n'.repeat(30_000)],
  ['more than 20 deep', `${'> '.repeat(5_000)}a`],
  ['more than 20 deep', Array.from({ length: 100 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n')],
  ['more than 2000 lines', '- a\n'.repeat(3_000)],
  ['signs of markup', '[*a'.repeat(20_000)],
])('a contract %s is refused', (words, text) => {
  expect(() => parseContract(text)).toThrow(words);
});

test.each([
  [
    '## Process\n\n1. Read `a.md`, then run `node tools/b.js -x`.\n\n```\ncat c.md\n```\n<!-- d.md -->',
    ['a.md', 'tools/b.js', 'c.md'],
    [],
  ],
  ['## Inputs\n\n| File | Skip |\n|---|---|\n| a.md | b.md |', ['a.md', 'b.md'], ['b.md']],
  [
    '## What NOT to load\n\n- a.md\n\n## Notes\n\nSee b.md. Do **not**\nread `c.md`.',
    ['a.md', 'b.md', 'c.md'],
    ['a.md', 'c.md'],
  ],
])('%j mentions %j and excludes %j', (text, paths, excluded) => {
  expect(parseContract(text)).toMatchObject({ mentions: paths.map((path) => ({ path })), excluded });
});
