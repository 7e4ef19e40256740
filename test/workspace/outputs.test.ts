import { expect, test } from 'vitest';
import { parseContract } from '../support/reader.js';

const read = (section, rest = '') => {
  const { outputs, reserved } = parseContract(`# Stage\n\n${rest}\n\n## Outputs\n\n${section}\n`);
  return { outputs: outputs.map(({ path }) => path), reserved };
};

test.each([
  'An answer for the caller, worded as in\n`../../manner.md`.',
  'An answer that follows `../../manner.md`.',
  'An answer that follows the pattern in `../../manner.md` and `../../terms.md`.',
  'Answer according to `shared/manner.md`.',
  'Write the answer in the form described in `../../manner.md`.',
  'Write an answer that keeps to the rules in `../../manner.md`.',
  'Write the answer with `../../manner.md` open.',
  'One short answer in the voice set out in [our manner](../../manner.md).',
  'One short answer in the house voice (`../../manner.md`).',
  'An answer (tone: `../../manner.md`).',
  'An answer, checked against `../../manner.md`.',
  'An answer that cites `../../prices.csv`.',
  'An answer with the greeting that `../../manner.md` asks for.',
  'An answer. `../../manner.md` gives the layout.',
  'An answer. Use `../../manner.md` for it.',
  'An answer. For the closing line, see `../../manner.md`.',
  'The answer must follow:\n\n- `../../manner.md`\n- `../../terms.md`',
  '- An answer, modelled on `references/sample.md`',
  '- An answer in chat\n- Style: `../../manner.md`',
  '- An answer\n- Reference: `../../manner.md`',
  '- An answer\n- `../../manner.md` (read-only)',
  'Reply in chat. No file is written. The tone is in `../../manner.md`.',
  'Write an answer that ends with the greeting in `../../manner.md`.',
  'Write the letter using the template at `../../manner.md`.',
  'An answer like the one in `references/sample.md`.',
  'An answer in chat; the wording of the footer lives in `../../manner.md`.',
  'An answer. Never change `../../manner.md`.',
  '- An answer. Format: `../../manner.md`',
  '- An answer, `../../manner.md` style',
  'Uma resposta conforme `../../manner.md`.',
  '| What | Where |\n|---|---|\n| Answer | In chat, formatted as in `../../manner.md` |',
  '| What | Where | Template |\n|---|---|---|\n| Answer | (conversation) | `../../manner.md` |',
])('%j only refers to a file, so the answer goes in output/', (section) => {
  expect(read(section)).toEqual({ outputs: ['output/'], reserved: [] });
});

test.each([
  'A page with three sections in `../../site/a.md`.',
  'The page goes to `../../site/a.md`.',
  'A short page for visitors in `../../site/a.md`.',
  'The finished page for visitors, `../../site/a.md`.',
  'Update the style rules in `../../site/a.md`.',
  'Write the page following the template to `../../site/a.md`.',
  'Follow the template and write `../../site/a.md`.',
  'Following `references/form.md`, write `../../site/a.md`.',
  'A page based on the notes, saved as `../../site/a.md`.',
  'Write the following: `../../site/a.md`',
  'Write the following:\n\n- `../../site/a.md`',
  'The files are as follows:\n\n- `../../site/a.md`',
  '- Style guide: `../../site/a.md`',
  '- Style guide (`../../site/a.md`)',
  '- Finished page `../../site/a.md`',
  '- `../../site/a.md`, as in `../../manner.md` and `../../terms.md`',
  '| Artifact | Location |\n|---|---|\n| Style rules | `../../site/a.md` |',
])('%j declares a file outside output/', (section) => {
  expect(read(section)).toEqual({ outputs: ['../../site/a.md'], reserved: [] });
});

test('a reply in chat has a place beside an output that lies elsewhere', () => {
  expect(parseContract('## Outputs\n\n- An answer in chat\n- A line added to `../../log.md`').outputs).toMatchObject([
    { path: '../../log.md', optional: false },
    { path: 'output/', optional: true },
  ]);
});

const table = (title, ours, theirs) =>
  `| File | ${title} |\n|---|---|\n| \`output/a.md\` | ${ours} |\n| \`output/b.md\` | ${theirs} |`;
const beside = (entry) => `- \`output/a.md\`\n${entry}`;

test.each([
  table('Format', 'Markdown', 'Written by the harbour master'),
  table('Format', 'Markdown', 'Empty file, created manually'),
  table('Format', 'Markdown', 'Criado pelo usuário'),
  table('Written by', 'Agent', 'Human'),
  table('Who', 'The model', 'The treasurer'),
  beside('- `output/b.md` (signed by the client)'),
  beside('- `output/b.md`: made by hand'),
  beside('- `output/b.md` is created by the reviewer after reading'),
  beside('- `output/b.md` — to be written by the owner'),
  beside('- `output/b.md` (human only)'),
  beside('- `output/b.md`, **human-written**'),
  beside('- `output/b.md`: only a person writes this'),
  beside('- `output/b.md`. The manager signs it.'),
  beside('- `output/b.md` (never written by the agent)'),
  beside('- `output/b.md`: do not create this file'),
  beside('- `output/b.md` (created by Maren after review)'),
  beside('- `output/b.md`: an empty marker file created by the user'),
  beside('- `output/b.md` - manually created'),
  beside('- `output/b.md`: left for the director to sign'),
  beside('- `output/b.md`: the nurse fills this in by hand'),
  beside('- Never write `output/b.md`'),
  beside('- The operator creates `output/b.md` to go on'),
  beside('\nWhen satisfied, the editor adds `output/b.md`.'),
  beside('\nMade by a person:\n\n- `output/b.md`'),
  beside('\n### Written by the human\n\n- `output/b.md`'),
  'Write `output/a.md`. The user then creates `output/b.md`.',
  'Save in `output/`:\n\n- `a.md`\n- `b.md` (signed by the client)',
])('%j leaves the second file to a person', (section) => {
  expect(read(section)).toEqual({ outputs: ['output/a.md'], reserved: ['output/b.md'] });
});

test.each([
  table('Format', 'Markdown', 'Made by the check'),
  table('Format', 'Markdown', 'H.264, made by the render'),
  table('Format', 'Markdown', 'Produced by the renderer'),
  table('Format', 'Markdown', 'Created by merging the chapter files'),
  table('Format', 'Markdown', 'Questions, and a part for answers filled in by the user'),
  table('Read by', 'The next stage', 'Human editor'),
  table('Owner', 'Agent', 'Writer agent'),
  beside('- `output/b.md`, for human review'),
  beside('- `output/b.md`: a digest of the notes provided by the user'),
  beside('- `output/b.md`, to be signed by the tenant'),
  beside('- `output/b.md`: a blank form, filled in by the customer'),
  beside('- `output/b.md`, which may be edited by hand'),
  beside('- `output/b.md`, approved by the client'),
  beside('- `output/b.md`: the user adds comments to it'),
  beside('- `output/b.md`: what the customer provides'),
  beside('- Do not write `output/b.md` until the audit passes'),
  beside('- Once the user agrees, write `output/b.md`'),
])('%j has the model write both files', (section) => {
  expect(read(section)).toEqual({ outputs: ['output/a.md', 'output/b.md'], reserved: [] });
});

test.each([
  ['- `output/SIGN-OFF.md`, to be signed by Maren', '', ['output/'], ['output/SIGN-OFF.md']],
  ['- `a.md`\n- `APPROVED.md`', 'The director creates `output/APPROVED.md`.', ['a.md'], ['output/APPROVED.md']],
  ['- `output/APPROVED.md` (needs a signature)', '', ['output/'], ['output/APPROVED.md']],
  ['- `output/sign-off.md`: a form for the signature', '', ['output/sign-off.md'], []],
  ['- `output/a.md`\n- `output/[name].md`, added by the reviewer', '', ['output/a.md'], []],
  ['An answer in chat and the full text in `../../a.md`.', '', ['../../a.md', 'output/'], []],
  ['A summary.', '## Process\n\n1. Sum up.\n2. A person writes `output/go.md`.', ['output/'], ['output/go.md']],
  ['- `output/lease.md`', 'The tenant signs `output/lease.md`.', ['output/lease.md'], []],
  [
    '- `output/approval.md`',
    '1. Write `output/approval.md`.\n2. Then create `approval.md`',
    ['output/approval.md'],
    [],
  ],
  ['- `output/a.md`, written by the researcher', 'You are the researcher.', ['output/a.md'], []],
])('the Outputs %j beside the words %j', (section, rest, outputs, reserved) => {
  expect(read(section, rest)).toEqual({ outputs, reserved });
});
