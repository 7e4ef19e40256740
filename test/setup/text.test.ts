import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { Unfit } from '../../src/workers/setup/escape.js';
import { checkSettings, render } from '../../src/workers/setup/fill-template.js';
import { merge } from '../../src/files/text-merge.js';
import { marksOf, treeOf } from '../../src/workspace/questionnaire/placeholders.js';

const WORKSPACE = { name: 'w', path: '', stages: [] };
const fill = (template, value, path = 'a.md') =>
  render(path, template, { values: { X: value }, sections: {}, removed: [] }, WORKSPACE);
const hostile = fc
  .array(fc.constantFrom(...'|\\`"\'#:[],\n \n-a', '---', '```', '{{X}}', '${b}', '<!--', '*/', ': ', ' #', '\r'), {
    minLength: 1,
  })
  .map((parts) => parts.join(''))
  .filter((text) => text.trim() !== '');
const always = (check) => fc.assert(fc.property(hostile, check), { numRuns: 150, seed: 8 });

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
])('%j takes %j', (template, value, expected) => {
  expect(fill(template, value)).toBe(expected);
});

test('no value changes the shape of a table, the headings, or leaves a placeholder', () => {
  const template = '# A\n\n{{X}}\n\n## B\n\n- {{X}}\n\n## C\n\n| a | b | c |\n|-|-|-|\n|{{X}}| `{{X}}` | z |\n\n## D\n';
  always((value) => {
    const text = fill(template, value);
    const blocks = treeOf(text).children;
    expect(blocks.filter(({ type }) => type === 'heading')).toHaveLength(4);
    expect(blocks.at(-2).children.map((row) => row.children.length)).toEqual([3, 3]);
    expect(marksOf(text)).toEqual([]);
  });
});

test('no value adds a key to YAML or leaves a string of code', () => {
  always((value) => {
    const data = parse(fill('a: {{X}}\nb: "{{X}}"\nc: \'{{X}}\'\nd: [{{X}}, z]\ne: |\n  {{X}}\n', value, 'a.yaml'));
    expect(data).toEqual({ a: data.b, b: expect.any(String), c: data.b, d: [data.b, 'z'], e: `${data.b}\n` });
    const strings = new Function(`return ${fill('[\'{{X}}\', "{{X}}", `{{X}}`]', value, 'a.ts')}`)();
    expect(strings).toEqual([data.b, data.b, data.b]);
  });
});

test('outside quotes, code takes only a tame value', () => {
  expect(fill('const n = {{X}};', '60', 'a.js')).toBe('const n = 60;');
  expect(() => fill('const n = {{X}};', 'exit()', 'a.js')).toThrow(Unfit);
  expect(() => fill('echo "{{X}}"', '$(id)', 'a.sh')).toThrow(Unfit);
});

const CONTRACT =
  '{{X}}\n\n## Inputs\n\n- `references/{{X}}.md`\n\n## Process\n\nWrite for {{X}}.\n\n## Outputs\n\n- `output/a.md`\n';

test.each(['../../secret', '*', 'a.md` and `../b'])('%j does not become a path in a contract', (value) => {
  for (const name of ['CONTEXT.md', 'context.md'])
    expect(() => fill(CONTRACT, value, name)).toThrow(/would read as the path/);
});

test('a value may complete a name in a contract, and opens no front matter', () => {
  expect(fill(CONTRACT, 'Short films', 'CONTEXT.md')).toContain('`references/Short films.md`');
  expect(fill('{{X}}\n', '---\nreview: auto\n---', 'CONTEXT.md')).toBe('\\---\nreview: auto\n\\---\n');
});

test.each(['run: echo {{X}}', 'review: {{X}}', 'allowed-tools:\n  - Bash({{X}})'])(
  'refuses a placeholder in %j',
  (line) => {
    expect(() => checkSettings('CONTEXT.md', `---\n${line}\n---\n`, WORKSPACE)).toThrow(/never becomes a setting/);
    expect(() => checkSettings('CONTEXT.md', '---\nowner: {{X}}\nreview: auto\n---\n', WORKSPACE)).not.toThrow();
  },
);

test.each([
  ['A\n\n{{?S}}\n\n## B\n\n{{/S}}\n\nC\n', true, 'A\n\n## B\n\nC\n'],
  ['A\n\n{{?S}}\n\n## B\n\n{{/S}}\n\nC\n', false, 'A\n\nC\n'],
  ['A\n\n---\n\n{{?S}}\nB\n{{/S}}\n\n---\n\n{{?S}}\nC\n{{/S}}\n', false, 'A\n'],
  ['- a\n{{?S}}\n- b\n{{/S}}\n- c\n', false, '- a\n- c\n'],
  ['Be {{?S}}very {{/S}}kind.', true, 'Be very kind.'],
  ['{{?S}}\n{{?T}}\nB\n{{/T}}\n{{/S}}\nC\n', false, 'C\n'],
])('%j with its section kept: %j', (template, stays, expected) => {
  expect(render('a.md', template, { values: {}, sections: { S: stays }, removed: [] }, WORKSPACE)).toBe(expected);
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
])('%j without a stage', (template, expected) => {
  expect(render('a.md', template, { values: {}, sections: {}, removed: ['stages/02-b'] }, WORKSPACE)).toBe(expected);
});

test.each([
  ['| a | old |\n| b | mine |\n', '| a | new |\n| b | mine |\n', 0],
  ['| a, edited | old |\n| b | x |\n', '| a, edited | new |\n| b | x |\n', 0],
  ['| a | mine |\n| b | x |\n', '| a | mine |\n| b | x |\n', 1],
])('merges a new answer into %j', (edited, text, conflicts) => {
  const merged = merge(edited, '| a | old |\n| b | x |\n', '| a | new |\n| b | x |\n');
  expect([merged.text, merged.conflicts.length]).toEqual([text, conflicts]);
});
