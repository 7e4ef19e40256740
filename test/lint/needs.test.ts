import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { CORPUS, HAS_CORPUS } from '../support/project.js';
import { lintOf } from '../support/reader.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { contract, STAGE, stageWithTools } from '../tools/setup.js';

const NEEDS = /^(?:missing-(?:tool|service|route)|out-of-reach|needs-person|unmakeable-output)$/;
const FILES = {
  'w/stages/00-draft/CONTEXT.md': contract({ outputs: ['output/draft.md'] }),
  'w/tools/tally.js': "console.log(require('./count.js'));",
  'w/tools/count.js': 'module.exports = 7;',
  'w/src/timer.js': '',
  'w/memory/seen.md': 'One.\n',
  'w/CLAUDE.md': '# Club\n',
};
const CRM = { 'w/.mcp.json': '{ "mcpServers": { "crm": { "url": "https://crm.example/mcp" } } }' };
const denying = (...deny) => ({ 'w/.claude/settings.json': JSON.stringify({ permissions: { deny } }) });

async function needsOf(process, { files = {}, access = '', secrets = [], hosts = [], ...stage } = {}) {
  const text = contract({ process, outputs: ['output/a.md'], ...stage });
  const all = Object.entries({ ...FILES, [`${STAGE}/CONTEXT.md`]: text, ...files }).filter(([, one]) => one !== null);
  const grant = { levels: new Map(access ? [['', access]] : []), hosts, secrets };
  return (await lintOf(Object.fromEntries(all), 'w', [], grant)).filter(({ rule }) => NEEDS.test(rule));
}

/** What a cure says to put in the front matter, or to set in the workflow. */
function applied({ cure }, given) {
  const [, line] = /[Pp]ut `([^`]+)` in (?:its|the stage's) front matter/.exec(cure) ?? [];
  const [, access = given.access] = /^Set `access: (\w+)`/.exec(cure) ?? [];
  return { ...given, access, settings: { ...given.settings, ...parse(line ?? '{}') } };
}

test.each([
  ['Search the web for news.', {}, 'missing-tool', '`allowed-tools: WebSearch`'],
  ['Find five sources published this month.', { access: 'repository' }, 'missing-tool', '`allowed-tools: WebSearch`'],
  ['Look up the current ticket prices,\nthen fetch each URL.', {}, 'missing-tool', 'WebSearch, WebFetch`'],
  ['Do a web search.', { settings: { 'allowed-tools': 'Read(a/**)' } }, 'missing-tool', 'Read(a/**), WebSearch`'],
  ['1. Make the index: `node index.js output`', {}, 'missing-tool', '`allowed-tools: Bash(node:*)`'],
  ['Run this:\n\n```bash\n# tidy\npandoc a.md\n```', {}, 'missing-tool', 'Bash(pandoc:*)'],
  ['Count with `node ../../tools/tally.js`.', {}, 'missing-tool', 'Bash(node:*), Read(tools/**)`'],
  ['Run `node tools/tally.js`.', { settings: { 'allowed-tools': 'Bash' } }, 'missing-tool', '`access: repository`'],
  ['Run the engine (`make-frames --all`).', {}, 'missing-tool', 'Bash(make-frames:*)'],
  ['Then re-run `npm test`.', {}, 'missing-tool', '`access: repository`'],
  ['Run the unit tests and the linter.', {}, 'missing-tool', '`access: repository`'],
  ['Run `make all`.', { access: 'repository', files: denying('Bash') }, 'missing-tool', 'Bash(make:*)'],
  ['Run `curl https://a.example/x`.', { access: 'repository' }, 'missing-tool', '`access: open`'],
  ['Run `pip install pandas`.', { access: 'repository' }, 'missing-tool', '`prepare`'],
  ['Edit `src/timer.js` as asked.', {}, 'missing-tool', 'Write(src/**)'],
  ['Append the title to `../../memory/seen.md`.', {}, 'missing-tool', 'Write(memory/seen.md)'],
  ['Implement the plan.', {}, 'missing-tool', '`access: repository`'],
  ["Open that diet's sheet.", { files: { 'w/diets/vegan.md': 'No eggs.' } }, 'out-of-reach', 'Read(diets/**)'],
  ['Read the matching client profile.', { files: { 'w/clients/a.md': 'A.' } }, 'out-of-reach', 'Read(clients/**)'],
  ['Explore the codebase.', {}, 'out-of-reach', '`access: repository`'],
  ['Continue `output/a.md`.', { files: { [`${STAGE}/output/a.md`]: 'Day 1.' } }, 'out-of-reach', 'repository'],
  ['Keep to the rules.', { files: { 'CLAUDE.md': 'Be brief.', 'w/CLAUDE.md': null } }, 'out-of-reach', 'repository'],
  ['Obey the root `CLAUDE.md`.', { files: { 'CLAUDE.md': 'Be brief.' } }, 'out-of-reach', 'repository'],
  ['Say OK or REJECT. On REJECT, go back to `00-draft`.', {}, 'missing-route', '{ OK: next, REJECT: 00-draft }'],
  ['If it does not hold up, return to stage 0.', {}, 'missing-route', '{ PASS: next, FAIL: 00-draft }'],
  ['Write.', { files: { 'w/CONTEXT.md': 'Pick exactly one stage.' } }, 'missing-route', '`/icm from <stage>`'],
  ['Call mcp__crm__find.', { files: CRM }, 'missing-service', '`allowed-tools: mcp__crm__find`'],
  ['Use the CRM MCP server.', { files: CRM }, 'missing-service', '`allowed-tools: mcp__crm`'],
  ['Query the Tides API.', { access: 'repository' }, 'missing-service', '`access: open`'],
  ['Write.', { outputs: ['output/a.pdf'] }, 'unmakeable-output', '`allowed-tools: Bash`', { 'allowed-tools': 'Bash' }],
  ['The client signs `output/SIGNED.md`.', { settings: { review: 'auto' } }, 'needs-person', '`review: required`'],
])('%j with %j is %s, and its cure ends it', async (process, given, rule, cure, settings = undefined) => {
  const found = await needsOf(process, given);
  expect(found).toMatchObject([{ rule, cure: expect.stringContaining(cure) }]);
  expect(await needsOf(process, settings ? { settings } : applied(found[0], given))).toEqual([]);
});

const NO_CODE = { 'w/src/timer.js': null };
const OPEN = { access: 'open' };
test.each([
  ['Through the CRM MCP server, list the leads.', OPEN, 'as `crm` in `w/.mcp.json`', { files: CRM }],
  ['Pull the open tickets from Jira.', OPEN, 'as `jira`', { secrets: ['JIRA_TOKEN'] }],
  ['Send the email to each member.', OPEN, 'for a person to send', { files: CRM }],
  ['Post the count to the team channel.', OPEN, 'will not happen', { files: CRM }],
  ['Write.\n\n## Outputs\n\n- A message in the chat channel', OPEN, 'will not happen', { files: CRM }],
  ['Sign in with `CRM_API_KEY`.', OPEN, '--secrets CRM_API_KEY', { secrets: ['CRM_API_KEY'], hosts: ['crm.example'] }],
  ['Run `curl https://a.example/x`.', { ...OPEN, hosts: ['b.example'] }, 'Add `a.example`', { hosts: ['a.example'] }],
  ['Search the web.', { ...OPEN, hosts: ['db.internal'] }, 'to `hosts`', { hosts: ['a.example'] }],
  ['Search the web.', { ...OPEN, files: denying('WebSearch') }, 'Take `WebSearch` out of `deny`', { files: {} }],
  ['Run `python tools/gone.py`.', OPEN, 'no such file', { files: { 'w/tools/gone.py': '' } }],
  ['Run `git log`.', OPEN, 'no git history'],
  ['Resolve the merge conflicts.', OPEN, 'no other branch'],
  ['Read the target repo.', { ...OPEN, files: NO_CODE }, 'holds no code', { files: {} }],
  ['Update the status in `../../CLAUDE.md`.', OPEN, 'governs the run'],
  [
    'Phone the client.',
    OPEN,
    'Add a Checkpoints section',
    { process: 'Phone the client.\n\n## Checkpoints\n\n- Wait' },
  ],
  ['Follow `../../how.md`.', { inputs: ['../../how.md'], files: { 'w/how.md': '1. Search the web.' } }, 'WebSearch'],
  ['Write.', { settings: { 'allowed-tools': 'websearch' } }, 'Did you mean `WebSearch`'],
  ['Write.', { settings: { 'allowed-tools': 'Bash(node' } }, 'not closed'],
])('%j with %j is told: %s', async (process, given, words, mended = undefined) => {
  const found = await needsOf(process, given);
  expect(found.map(({ message, cure }) => `${message} ${cure}`)).toEqual([expect.stringContaining(words)]);
  if (mended) expect(await needsOf(process, { ...given, ...mended })).toEqual([]);
});

test.each([
  ['Run `npm test`.', { settings: { 'allowed-tools': 'Bash(npm test:*)' } }],
  ['Run `npm test`.', { settings: { checks: 'npm test' } }],
  ['Run `npm test`, edit `src/timer.js`, and on FAIL go back to `00-draft`.', { access: 'repository' }],
  ['Search the web, and run `curl https://a.example`.', OPEN],
  ['Search the web, and run `npm test`.', { settings: { access: 'open' } }],
  ['Do not run `npm test`, and never search the web.', {}],
  ['Tell the user to run `npm start`.', {}],
  ['Tell the user to:\n\n- Run `npm start`\n- Post it to Slack', {}],
  ['If you can, search the web.', {}],
  ['Explain what `npm install` does.', {}],
  ['End with this:\n\n```bash\nnpm start\n```', {}],
  ['End with "Search the web for more".', {}],
  ['Write a version that is ready to post on LinkedIn.', {}],
  ['Draft the email. The human sends it.', {}],
  ['Write the notes as in `../../memory/seen.md`.', {}],
  ['Update the draft using `../../memory/seen.md`.', {}],
  ['Run the audit, and save to `output/a.md`.', {}],
  ['Call the REST API from the page.', {}],
  ['Use the right tone.', {}],
  ['Implement the checkout, using `STRIPE_API_KEY`.', OPEN],
  ['Use the Docs MCP server if available.', {}],
  ['If the draft is missing, go back to `00-draft`.', {}],
  ['Write.\n\n## What this stage does not do\n\n- Search the web', {}],
  ['Write.', { files: { 'CLAUDE.md': 'Be brief.', [`${STAGE}/output/a.md`]: 'Old.' } }],
  ['Write.', { files: { 'w/CONTEXT.md': 'Run only one stage at a time.' } }],
])('%j with %j lacks nothing', async (process, given) => {
  expect(await needsOf(process, given)).toEqual([]);
});

describe('with the line that a cure gives, the stage can', () => {
  async function cured(process) {
    const [found] = await needsOf(process);
    const stage = await stageWithTools({ process, files: FILES, outputs: ['output/a.md'], ...applied(found, {}) });
    expect(stage.warnings).toEqual([]);
    return stage;
  }

  test('add to a shared list', async () => {
    const { call, draft } = await cured('Append the title to `../../memory/seen.md`.');
    await call('write_file', { path: '../../memory/seen.md', content: 'Two.\n', append: true });
    expect(draft.files.get('w/memory/seen.md')).toBe('One.\nTwo.\n');
  });

  test.skipIf(!HAS_SANDBOX)('run a script that loads another', async () => {
    const { bash } = await cured('Count with `node ../../tools/tally.js`.');
    expect(await bash('node ../../tools/tally.js')).toBe('7');
  });
});

test.skipIf(!HAS_CORPUS)(
  "with `open`, other people's stages lack only scripts, code and history (model-labelled)",
  async () => {
    const { json } = await cli(['lint', '--access', 'open', '--json'], { cwd: CORPUS });
    const found = json.findings.filter(({ rule }) => NEEDS.test(rule));
    // The copies hold no scripts.
    expect(found.map(({ file, rule }) => `${file.split('/').at(-2)} ${rule}`)).toEqual([
      '05-resolve-conflicts missing-tool',
      '04-render out-of-reach',
      ...['01-brief', '02-design', '03-implement', '04-review'].map((id) => `${id} out-of-reach`),
      '01-collect-commits missing-tool',
      '02_gather out-of-reach',
      '05_validation out-of-reach',
      '05_validation out-of-reach',
      '04-generation out-of-reach',
      '05-qa-delivery out-of-reach',
      '01-research out-of-reach',
      '02-analysis out-of-reach',
      '03-output out-of-reach',
    ]);
  },
);
