// How setup puts a value into each kind of text.
import fc from 'fast-check';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { replyTo } from '../support/setup.js';

/** Sets up a workspace whose one question fills this file. The values are saved answers, so they may hold anything. */
function setUpFile(path, template, question, values) {
  const saved = Object.entries(values).map(([blank, value]) => [blank, { value }]);
  return replyTo(
    {
      'stages/01-a/CONTEXT.md': '## Outputs\n\n- `output/a.md`\n',
      'stages/02-b/CONTEXT.md': '## Outputs\n\n- `output/b.md`\n',
      'setup/questionnaire.md': `### Q1: Which?\n- ${question}\n- Files: \`${path}\`\n`,
      'setup/answers.json': JSON.stringify({ format: 1, values: Object.fromEntries(saved) }),
      [path]: template,
    },
    '',
  );
}

const withX = (template, value, path = 'a.md') => setUpFile(path, template, 'Placeholder: `{{X}}`', { X: value });

/** The file with the value in the place of `{{X}}`. Throws the reason if the question is asked again. */
async function fill(template, value, path = 'a.md') {
  const { files, answers } = await withX(template, value, path);
  if (answers.open.length > 0) throw new Error(answers.open[0].why);
  return files[path];
}

const hostile = fc
  .array(fc.constantFrom(...'|\\`"\'#:[],\n \n-a', '---', '```', '{{X}}', '${b}', '<!--', '*/', ': ', ' #', '\r'), {
    minLength: 1,
  })
  .map((parts) => parts.join(''))
  .filter((text) => text.trim() !== '');
const always = (check) => fc.assert(fc.asyncProperty(hostile, check), { numRuns: 150, seed: 8 });

test.each([
  ['| a | b |\n|-|-|\n| {{X}} | c |', 'one | two\nthree', '| a | b |\n|-|-|\n| one \\| two<br>three | c |'],
  ['| a |\n|-|\n| `{{X}}` |', 'a|`b`\nc', "| a |\n|-|\n| `a\\|'b' c` |"],
  ['# Of {{X}}', 'a\nb', '# Of a b'],
  ['- Never: {{X}}', '- puns\n- slang', '- Never: puns; slang'],
  ['We are {{X}}.', 'bakers.', 'We are bakers.'],
  ['{{X}}\n', '- a\n- b\n\n## Inputs', '- a\n- b\n\n\\## Inputs\n'],
  ['{{X}}\n', '#FF0000', '#FF0000\n'],
  ['A {{X}}', '$& $1 {{Y}}', 'A $& $1 { {Y}}'],
  ['```js\nf("{{X}}")\n```', 'a"b', '```js\nf("a\\"b")\n```'],
  ['---\ntitle: {{X}} news # ours\n---\n', 'A: b', '---\ntitle: "A: b news" # ours\n---\n'],
  ['---\nwords: {{X}}\n---\n', '600', '---\nwords: 600\n---\n'],
])('%j takes %j', async (template, value, expected) => {
  expect(await fill(template, value)).toBe(expected);
});

test('no value changes the shape of a table, the headings, or leaves a placeholder', async () => {
  const template = '# A\n\n{{X}}\n\n## B\n\n- {{X}}\n\n## C\n\n| a | b | c |\n|-|-|-|\n|{{X}}| `{{X}}` | z |\n\n## D\n';
  await always(async (value) => {
    const text = await fill(template, value);
    const blocks = remark().use(remarkGfm).parse(text).children;
    expect(blocks.filter(({ type }) => type === 'heading')).toHaveLength(4);
    expect(blocks.at(-2).children.map((row) => row.children.length)).toEqual([3, 3]);
    expect(text).not.toContain('{{');
  });
});

test('no value adds a key to YAML or leaves a string of code', async () => {
  await always(async (value) => {
    const data = parse(
      await fill('a: {{X}}\nb: "{{X}}"\nc: \'{{X}}\'\nd: [{{X}}, z]\ne: |\n  {{X}}\n', value, 'a.yaml'),
    );
    expect(data).toEqual({ a: data.b, b: expect.any(String), c: data.b, d: [data.b, 'z'], e: `${data.b}\n` });
    const strings = new Function(`return ${await fill('[\'{{X}}\', "{{X}}", `{{X}}`]', value, 'a.ts')}`)();
    expect(strings).toEqual([data.b, data.b, data.b]);
  });
});

test('outside quotes, code takes only a tame value', async () => {
  expect(await fill('const n = {{X}};', '60', 'a.js')).toBe('const n = 60;');
  await expect(fill('const n = {{X}};', 'exit()', 'a.js')).rejects.toThrow(/may hold only letters/);
  await expect(fill('echo "{{X}}"', '$(id)', 'a.sh')).rejects.toThrow(/may hold only letters/);
});

const CONTRACT =
  '{{X}}\n\n## Inputs\n\n- `references/{{X}}.md`\n\n## Process\n\nWrite for {{X}}.\n\n## Outputs\n\n- `output/a.md`\n';

test.each(['../../secret', '*', 'a.md` and `../b'])('%j does not become a path in a contract', async (value) => {
  for (const name of ['CONTEXT.md', 'context.md'])
    await expect(fill(CONTRACT, value, name)).rejects.toThrow(/would read as the path/);
});

test('a value may complete a name in a contract, and opens no front matter', async () => {
  expect(await fill(CONTRACT, 'Short films', 'CONTEXT.md')).toContain('`references/Short films.md`');
  expect(await fill('{{X}}\n', '---\nreview: auto\n---', 'CONTEXT.md')).toBe('\\---\nreview: auto\n\\---\n');
});

test.each(['run: echo {{X}}', 'review: {{X}}', 'allowed-tools:\n  - Bash({{X}})'])(
  'refuses a placeholder in %j',
  async (line) => {
    await expect(fill(`---\n${line}\n---\n`, 'a', 'CONTEXT.md')).rejects.toThrow(/never becomes a setting/);
    expect(await fill('---\nowner: {{X}}\nreview: auto\n---\n', 'a', 'CONTEXT.md')).toContain('owner: a\n');
  },
);

test.each([
  ['A\n\n{{?S}}\n\n## B\n\n{{/S}}\n\nC\n', true, 'A\n\n## B\n\nC\n'],
  ['A\n\n{{?S}}\n\n## B\n\n{{/S}}\n\nC\n', false, 'A\n\nC\n'],
  ['A\n\n---\n\n{{?S}}\nB\n{{/S}}\n\n---\n\n{{?S}}\nC\n{{/S}}\n', false, 'A\n'],
  ['- a\n{{?S}}\n- b\n{{/S}}\n- c\n', false, '- a\n- c\n'],
  ['Be {{?S}}very {{/S}}kind.', true, 'Be very kind.'],
  ['{{?S}}\n{{?T}}\nB\n{{/T}}\n{{/S}}\nC\n', false, 'C\n'],
])('%j with its section kept: %j', async (template, stays, expected) => {
  const { files } = await setUpFile('a.md', template, 'If NO: Remove `{{?S}}`', { Q1: stays ? 'yes' : 'no' });
  expect(files['a.md']).toBe(expected);
});

test.each([
  [
    '| t | go |\n|-|-|\n| A | `stages/01-a/` |\n| B | `stages/02-b/CONTEXT.md` |\n',
    '| t | go |\n|-|-|\n| A | `stages/01-a/` |\n',
  ],
  [
    '| t | go | not |\n|-|-|-|\n| A | `a/` | `c/`, `stages/02-b/x/` |\n',
    '| t | go | not |\n|-|-|-|\n| A | `a/` | `c/` |\n',
  ],
  ['- [B](stages/02-b/CONTEXT.md)\n- `stages/02-bb/`\n', '- `stages/02-bb/`\n'],
  ['1. Save it for `stages/02-b/`.\n', '1. Save it for `stages/02-b/`.\n'],
  ['```\n├── 01-a/\n│   └── x\n└── 02-b/\n    └── y\n```\n', '```\n└── 01-a/\n    └── x\n```\n'],
])('%j without a stage', async (template, expected) => {
  const { files } = await setUpFile('a.md', template, 'If NO: Remove `stages/02-b/`', { Q1: 'no' });
  expect([files['a.md'], files['stages/02-b/CONTEXT.md']]).toEqual([expected, undefined]);
});

test.each([
  ['| a | old |\n| b | mine |\n', '| a | new |\n| b | mine |\n', 0],
  ['| a, edited | old |\n| b | x |\n', '| a, edited | new |\n| b | x |\n', 0],
  ['| a | mine |\n| b | x |\n', '| a | mine |\n| b | x |\n', 1],
])('merges a new answer into %j', async (edited, text, conflicts) => {
  const before = await withX('| a | {{X}} |\n| b | x |\n', 'old');
  const { files, answers } = await replyTo({ ...before.files, 'a.md': edited }, 'X: new');
  expect([files['a.md'], answers.notes.length]).toEqual([text, conflicts]);
});
