import { connectModel } from '../../src/model/providers/connect-model.js';
import { answerSetup, openSetup } from '../../src/workers/setup/answer-setup.js';
import { findWorkspaces } from '../../src/workspace/discovery/discovery.js';
import { textOf } from '../stand-ins/model/index.js';
import { memoryFiles } from './memory-files.js';
import { answer } from './obedient.js';

export { isApplied, withUnread } from '../../src/workers/setup/answer-setup.js';

export const isSetup = (request) => textOf(request).includes('You are setting up a workspace');

/** The model's reply to a setup call. A value is text, or `[text, source]`; `ask` maps a question's id to why. */
export const reading = (values = {}, { ask = {}, notes = [] } = {}) => ({
  tools: [
    answer({
      values: Object.entries(values).map(([blank, given]) => {
        const [value, source = 'answer'] = [given].flat();
        return { blank, source, value };
      }),
      ask: Object.entries(ask).map(([question, why]) => ({ question, why })),
      notes,
    }),
  ],
});

/** Replies to a setup call with these values, and makes up one for each other blank that has none. */
export const fillingIn =
  (values = {}) =>
  (request) => {
    const [, blanks] = /<blanks>\n([^]*?)\n<\/blanks>/.exec(textOf(request));
    const others = [...blanks.matchAll(/^- ([^\s:]+)(?!.* now ")(.*)/gm)].map(([, blank, facts]) => [
      blank,
      [facts.includes('yes or no') ? 'yes' : blank.toLowerCase().replaceAll('_', ' '), 'derived'],
    ]);
    return reading({ ...Object.fromEntries(others), ...values });
  };

export const NO_MODEL = {
  defaults: {},
  dryRun: false,
  chooseModel() {
    throw new Error('Setup wanted a model.');
  },
};

/** Gives setup the model's stand-in. */
export function accessTo({ key, url }) {
  const lent = { environment: { ANTHROPIC_BASE_URL: url }, signal: new AbortController().signal };
  return { ...NO_MODEL, chooseModel: () => connectModel({ model: 'claude-opus-5-5' }, { apiKey: key }, lent) };
}

/** The setup of the workspace of that name, or of the first. */
export async function setupIn(files, name = undefined) {
  return openSetup(
    files,
    (await findWorkspaces(files, 'root')).find((found) => name === undefined || found.name === name),
  );
}

/** Acts on one reply, in memory. Gives the result, with the repository's `files` afterwards. */
export async function replyTo(contents, text, access = NO_MODEL, name = undefined) {
  const result = await answerSetup(await setupIn(memoryFiles(contents), name), { id: text, text }, access);
  const after = Object.entries({ ...contents, ...Object.fromEntries(result.changes) });
  return { ...result, files: Object.fromEntries(after.filter(([, content]) => content !== null)) };
}

/** The files after a setup with no model: these values, and the defaults that can be taken as they are written. */
export async function setUp(contents, values = {}, name = undefined) {
  const lines = Object.entries(values).map(([blank, value]) => `${blank}: ${value.replaceAll('\n', '\n  ')}`);
  const { files, answers } = await replyTo(contents, lines.join('\n'), NO_MODEL, name);
  if (answers.open.length > 0) throw new Error(`Still open: ${JSON.stringify(answers.open)}`);
  return files;
}

/** Two stages, of which the second is optional. Only the first question has no default. */
export const BAKERY = {
  'bakery/CONTEXT.md': `# Routing

| Task | Go to |
|---|---|
| Write | \`stages/01-note/CONTEXT.md\` |
| Print | \`stages/02-poster/CONTEXT.md\` |

{{?POSTER}}

## Posters

Printed for {{SHOP}}.

{{/POSTER}}
`,
  'bakery/setup/questionnaire.md': `# Setup

### Q1: What is the shop called?
- Placeholder: \`{{SHOP}}\`
- Files: \`shop.md\`

### Q2: How should it sound?
- Placeholder: \`{{TONE}}\`
- Files: \`shop.md\`
- Default: warm

### Q3: Do you print posters?
- Type: yes/no
- Default: Yes
- If NO: Remove \`stages/02-poster/\` and \`{{?POSTER}}\`.
`,
  'bakery/shop.md':
    '# Shop\n\n| Fact | Value |\n|---|---|\n| Name | {{SHOP}} |\n| Tone | {{TONE}} |\n| Opens | at six |\n',
  'bakery/note-template.md': '# {{TITLE}}, by {{SHOP}}\n',
  'bakery/stages/01-note/CONTEXT.md': '## Inputs\n\n- `../../shop.md`\n\n## Outputs\n\n- `output/note.md`\n',
  'bakery/stages/02-poster/CONTEXT.md':
    '## Inputs\n\n- `../01-note/output/note.md`\n\n## Process\n\nName {{SHOP}}.\n\n## Outputs\n\n- `output/poster.md`\n',
  'bakery/stages/02-poster/output/.gitkeep': '',
};
