import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

import { PROJECT } from '../support/project.js';
import { lintOf } from '../support/reader.js';

const [FIRST, SECOND] = ['stages/01-plan/CONTEXT.md', 'stages/02-write/CONTEXT.md'];
const [VOICE, QUESTIONS] = ['shared/voice.md', 'setup/questionnaire.md'];
const HANDOFF = '`../01-plan/output/plan.md`';
const PARAGRAPH =
  'Address the reader as a colleague who is short of time, and put the thing that they came for in the first sentence of every section.';

/** Without front matter its first input is on line 5. */
const contract = (inputs, output, { steps = 'Do it.', more = '' } = {}) =>
  `# Stage\n\n## Inputs\n\n${inputs.map((input) => `- ${input}\n`).join('')}\n## Process\n\n1. ${steps}\n\n## Outputs\n\n- \`${output}\`\n${more}`;
const first = (inputs = ['`../../shared/voice.md`'], options = {}) => contract(inputs, 'output/plan.md', options);
const second = (inputs = [HANDOFF], options = {}) => contract(inputs, 'output/text.md', options);
const stage = (id) => ({ [`stages/${id}/CONTEXT.md`]: second(), [`stages/${id}/output/.gitkeep`]: '' });
const lines = (count) => 'A line.\n'.repeat(count);
const padded = (text, count) => `${text}\n## Notes\n\n${lines(count - text.split('\n').length - 2)}`;

const CLEAN = {
  'CLAUDE.md': '# Notes\n',
  'CONTEXT.md': '# Routing\n\nBegin with `stages/01-plan/CONTEXT.md`.\n',
  [VOICE]: '# Voice\n\n## Tone\n\nWrite for {{READER}}.\n',
  [QUESTIONS]: '# Setup\n\n### Q1: Who reads it?\n- Placeholder: `{{READER}}`, `{{TOPIC_N}}`\n',
  [FIRST]: first(),
  'stages/01-plan/output/.gitkeep': '',
  ...stage('02-write'),
};

/** The rules that a section of the manual lists. */
function rulesUnder(title) {
  const [, after] = readFileSync(join(PROJECT, 'docs/lint.md'), 'utf8').split(`## ${title}\n`);
  return after.split('\n## ')[0].match(/(?<=^\| `)[a-z-]+(?=`)/gm);
}

const DOCUMENTED = { error: rulesUnder('Errors'), warning: rulesUnder('Warnings') };

async function findingsWith(changes, { ignored = [], home = 'notes/' } = {}) {
  const kept = Object.entries({ ...CLEAN, ...changes }).filter(([, text]) => text !== null);
  const files = Object.fromEntries(kept.map(([path, text]) => [home + path, text]));
  const findings = await lintOf(files, home.slice(0, -1), ignored);
  for (const { severity, rule, message, cure } of findings) {
    expect([message, cure]).toEqual([expect.stringMatching(/\w/), expect.stringMatching(/\w/)]);
    expect(DOCUMENTED[severity]).toContain(rule);
  }
  return findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file.slice(home.length)}:${line}`);
}

const CYCLE = { [FIRST]: first(['`../02-write/output/text.md`']) };
const CHECKPOINT = (step) =>
  `\n## Checkpoints\n\n| After Step | Shown | Decided |\n|---|---|---|\n| ${step} | A plan | Whether |\n`;

test.each([
  [`error missing-input ${FIRST}:5`, { [VOICE]: null }],
  [`error outside-repository ${FIRST}:5`, { [FIRST]: first(['`../../../../away.md`']) }],
  [`error unwritten-handoff ${SECOND}:5`, { [SECOND]: second(['`../01-plan/output/outline.md`']) }],
  [`error cycle ${FIRST}:5`, CYCLE],
  [`warning later-stage ${FIRST}:5`, { ...CYCLE, [SECOND]: second(['User: the topic']) }],
  [`warning later-stage ${FIRST}:5`, { ...CYCLE, [SECOND]: `---\nroutes:\n  AGAIN: 01-plan\n---\n${second()}` }],
  [
    `error placeholder-without-question ${VOICE}:3`,
    { [VOICE]: '# Voice\n\nSign as {{AUTHOR}}.\n\n{{AUTHOR}} again.\n' },
  ],
  [`error placeholder-without-question ${VOICE}:5`, { [QUESTIONS]: null }],
  [`error unclosed-conditional ${VOICE}:3`, { [VOICE]: '# Voice\n\n{{?JOKES}}\n\nJoke.\n' }],
  [`error unclosed-conditional ${VOICE}:3`, { [VOICE]: '# Voice\n\n{{/JOKES}}\n' }],
  [`error bad-settings ${FIRST}:3`, { [FIRST]: `---\nowner: me\neffort: huge\n---\n${first()}` }],
  ['error bad-settings CONTEXT.md:2', { 'CONTEXT.md': '---\nmax-cost: lots\n---\n# Routing\n' }],
  [`error bad-settings ${SECOND}:3`, { [SECOND]: `---\nroutes:\n  AGAIN: 07-gone\n---\n${second()}` }],
  ['error bad-settings .claude/settings.json:1', { '.claude/settings.json': '{ allow }' }],
  [`error bad-contract ${FIRST}:1`, { [FIRST]: '', [SECOND]: second(['User: the topic']) }],
  [`error forbidden-output ${SECOND}:13`, { [SECOND]: contract([HANDOFF], '.github/workflows/mine.yml') }],
  [`warning missing-section ${FIRST}:5`, { [FIRST]: first(['`../../shared/voice.md`, section "Rhythm"']) }],
  [`warning long-contract ${FIRST}:81`, { [FIRST]: padded(first(), 81) }],
  [`warning long-reference ${VOICE}:201`, { [VOICE]: lines(201) }],
  ['warning routing-content CONTEXT.md:3', { 'CONTEXT.md': `# Routing\n\n## Voice\n\n${`${PARAGRAPH}\n`.repeat(4)}` }],
  [`warning two-way-reference ${VOICE}:3`, { [VOICE]: '# Voice\n\nSee `../stages/01-plan/CONTEXT.md`.\n' }],
  [
    `warning two-way-reference ${FIRST}:5`,
    { [FIRST]: first(['`../02-write/references/form.md`']), 'stages/02-write/references/form.md': 'Form.\n' },
  ],
  [
    `warning duplicate-paragraph ${VOICE}:3`,
    { 'shared/tone.md': PARAGRAPH.replace(' and ', '\nand '), [VOICE]: `# Voice\n\n${PARAGRAPH}\n` },
  ],
  ['warning naming stages/3_Check/CONTEXT.md:1', stage('3_Check')],
  ['warning naming shared/My Notes.md:1', { 'shared/My Notes.md': 'Notes.\n' }],
  ['warning numbering stages/04-check/CONTEXT.md:1', stage('04-check')],
  [`warning numbering ${SECOND}:1`, stage('02-check')],
  [`warning missing-gitkeep ${FIRST}:1`, { 'stages/01-plan/output/.gitkeep': null }],
  [`warning em-dash ${VOICE}:3`, { [VOICE]: '# Voice\n\nWarm — always.\nShort — mostly.\n' }],
  [`warning checkpoint-step ${FIRST}:19`, { [FIRST]: first(undefined, { more: CHECKPOINT(4) }) }],
  [`warning large-stage ${FIRST}:3`, { [VOICE]: 'word '.repeat(6500) }],
  [`warning missing-tool ${FIRST}:9`, { [FIRST]: first(undefined, { steps: 'Search the web for recent figures.' }) }],
])('%s', async (expected, changes) => {
  expect(await findingsWith(changes)).toEqual([expected]);
});

test.each([
  ['the clean workspace', {}],
  ['files at the limits', { [FIRST]: padded(first(), 80), [VOICE]: lines(200) }],
  ["the previous run's result", { [FIRST]: first(['`../02-write/output/text.md` from the previous run']) }],
  ['a handoff named without its slug', { [FIRST]: first().replace('output/plan', 'output/[slug]-plan') }],
  ['a per-run template', { 'shared/letter-template.md': 'Dear {{NAME}},\n' }],
  [
    'marks that are only spoken of',
    { [VOICE]: 'Write `{{NAME}}` or `{{?PART}}`, never `—`.\n\n```\n{{OTHER}} —\n```\n' },
  ],
  ['a family of placeholders', { [VOICE]: '{{TOPIC_1}} and {{TOPIC_2}}\n' }],
  ['questions in prose', { [QUESTIONS]: '1. Who reads it?\n2. Who signs it?\n' }],
  ['a closed conditional', { [VOICE]: '{{?JOKES}}\n\nJoke.\n\n{{/JOKES}}\n' }],
  ['a checkpoint after a real step', { [FIRST]: first(undefined, { more: CHECKPOINT(1) }) }],
  [
    'routes to stages and to the end',
    { [SECOND]: `---\nroutes: { AGAIN: 1, FINE: next, STOP: end }\n---\n${second()}` },
  ],
  ['a stage put in between', stage('02b-check')],
  ['a stage that setup removed', { ...stage('04-check'), 'setup/answers.json': '{}' }],
  [
    'a step of two stages',
    { [FIRST]: first(undefined, { steps: PARAGRAPH }), [SECOND]: second(undefined, { steps: PARAGRAPH }) },
  ],
  [
    "runs' files and copied skills",
    { 'stages/01-plan/output/1-a/A b.md': '{{X}} —', 'skills/pdf/SKILL.md': `— ${lines(300)}` },
  ],
  ['a workspace inside it', { 'inner/stages/01-a/CONTEXT.md': '{{X}} —' }],
  [
    'a tool that is allowed',
    { [FIRST]: `---\nallowed-tools: WebSearch\n---\n${first(undefined, { steps: 'Search the web.' })}` },
  ],
])('no finding for %s', async (_, changes) => {
  expect(await findingsWith(changes)).toEqual([]);
});

test("at a repository's root, the project's other Markdown is left alone", async () => {
  const changes = { 'CHANGELOG.md': '—', 'docs/Guide.md': '—', [VOICE]: '—' };
  expect(await findingsWith(changes, { home: '' })).toEqual([`warning em-dash ${VOICE}:1`]);
});

test.each([
  ['Voice_Guide (old).md', 'voice-guide-old.md'],
  ['brandVoice.md', 'brand-voice.md'],
  ['_Q&A.md', '_q-a.md'],
])('the name that is proposed for %s passes', async (name, proposed) => {
  const [{ cure }] = await lintOf({ ...CLEAN, [`shared/${name}`]: 'Text.' });
  expect(cure).toContain(`\`${proposed}\``);
  expect(await findingsWith({ [`shared/${proposed}`]: 'Text.' })).toEqual([]);
});

describe('switching warnings off', () => {
  const DASHES = { [VOICE]: '—', 'stages/01-plan/references/form.md': '—' };
  const [inVoice, inForm] = Object.keys(DASHES).map((file) => `warning em-dash ${file}:1`);
  const ignoring = (rules, text) => `---\nlint:\n  ignore: ${rules}\n---\n${text}`;

  test.each([
    ['for the workspace', { 'CONTEXT.md': ignoring('[naming, em-dash]', '') }, []],
    ['for a stage', { [FIRST]: ignoring('em-dash', first()) }, [inVoice]],
    ['for a file', { [VOICE]: ignoring('all', '—') }, [inForm]],
    ['misspelt', { 'CONTEXT.md': ignoring('emdash', '') }, ['warning ignored-setting CONTEXT.md:2', inVoice, inForm]],
    [
      'in another form',
      { 'CONTEXT.md': '---\nlint: off\n---\n' },
      ['warning ignored-setting CONTEXT.md:2', inVoice, inForm],
    ],
  ])('%s', async (_, changes, left) => {
    expect(await findingsWith({ ...DASHES, ...changes })).toEqual(left);
  });

  test('never an error', async () => {
    expect(await findingsWith({ ...DASHES, ...CYCLE }, { ignored: ['all'] })).toEqual([`error cycle ${FIRST}:5`]);
  });
});

test('the manual lists every warning, and each error that it lists is one', async () => {
  for (const rule of DOCUMENTED.error) {
    const [{ message, cure }] = await lintOf({ ...CLEAN, 'CONTEXT.md': `---\nlint: { ignore: ${rule} }\n---\n` });
    expect(message).toContain(`\`${rule}\` is an error`);
    const ignorable = /These can be ignored: (.*), all\./.exec(cure)[1].split(', ');
    expect(ignorable.toSorted()).toEqual(DOCUMENTED.warning.toSorted());
  }
});
