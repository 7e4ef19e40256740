import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clients, itemOf, LIST, mail } from '../items/workspace.js';
import { textOf } from '../stand-ins/model/index.js';
import { git, writeFiles } from '../support/cli.js';
import { answer, finish, write } from '../support/obedient.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { terminal } from '../support/terminal.js';
import {
  APPROVED,
  approvedPost,
  authors,
  CALM,
  draftIn,
  following,
  isJudge,
  POST_CONTRACT,
  posts,
  VOICE,
} from './support.js';

const postOf = (topic) => `flow/stages/01-post/output/local-${topic.toLowerCase()}/post.md`;

/** A repository with a finished run for each topic, whose post a person has edited. */
async function withRuns(files, topics, flags = () => []) {
  const told = await terminal(files);
  const { root, model, icm } = told;
  const script = { next: [] };
  const again = (request) => {
    model.queue(again);
    const reply = script.next.shift() ?? following;
    return typeof reply === 'function' ? reply(request) : reply;
  };
  model.queue(again);
  for (const topic of topics) {
    const { worktree, run } = (await icm('run', 'flow', '--topic', topic, '--all', '--json', ...flags(topic))).json;
    writeFiles(worktree, { [postOf(topic)]: approvedPost(topic) });
    git(worktree, 'commit', '-am', 'Edit');
    git(root, 'merge', git(worktree, 'branch', '--show-current'), '-m', `Merge ${run}`);
  }
  return {
    ...told,
    script,
    /** Tries the change, and takes it back. */
    async trying(change, ...args) {
      writeFiles(root, change);
      const [from, state] = [model.requests.length, () => git(root, 'status', '--porcelain') + git(root, 'show-ref')];
      const before = state();
      const { code, json } = await told.attempt(['try', 'flow', '--json', ...args]);
      expect(state()).toBe(before);
      git(root, 'checkout', '.');
      git(root, 'clean', '-fd');
      return { code, ...json, requests: model.requests.slice(from) };
    },
  };
}
const preferences = ({ trials }) => trials.map(({ preferred }) => preferred);

test('a helpful rule is preferred, a harmful one rejected, and chance is not called a gain', async () => {
  const { trying, script, icm, root } = await withRuns(posts(), ['Otters', 'Herons', 'Badgers', 'Voles']);
  const helpful = await trying(CALM);
  expect(helpful).toMatchObject({ code: 0, verdict: 'better', basis: expect.stringContaining('only 4 runs') });
  expect(helpful.trials.map(({ run, stage, preferred }) => `${run} ${stage} ${preferred}`)).toEqual(
    ['voles', 'badgers', 'herons', 'otters'].map((name) => `local-${name} 01-post after`),
  );
  expect(helpful.trials[0]).toMatchObject({
    reason: 'The new draft is calmer.',
    after: { files: [{ path: 'output/post.md', text: 'Voles are great.\n' }] },
  });
  expect(helpful.requests).toHaveLength(16);
  expect(authors(helpful.requests).map(textOf).join()).not.toMatch(new RegExp(`${APPROVED}|02-teaser`));
  const [first, second] = helpful.requests.filter(isJudge);
  expect([draftIn(first, 1), draftIn(first, 2)]).toEqual([draftIn(second, 2), draftIn(second, 1)]);
  expect(textOf(first)).toMatch(/<brief>\n# Voles[^]*<approved[^>]*>\nVoles are well/);
  expect(textOf(first)).not.toMatch(/Be calm|Be lively|Otters/);

  const tone = (rule) => ({ 'flow/voice.md': VOICE.replace('Be lively.', rule) });
  expect(await trying(tone('Shout.'))).toMatchObject({ verdict: 'worse' });
  const reworded = await trying(tone('Be spirited.'), '--runs', '2');
  expect([reworded.verdict, ...preferences(reworded)]).toEqual(['unclear', 'neither', 'neither']);
  const few = await trying(CALM, '--runs', '3');
  expect(few).toMatchObject({ verdict: 'unclear', headline: expect.stringContaining('no more than chance') });

  const theFirst = { tools: [answer({ nearer: 'draft_1', reason: 'It came first.' })] };
  script.next.push(following, following, theFirst, theFirst);
  expect(preferences(await trying(CALM, '--runs', '1'))).toEqual(['neither']);

  writeFiles(root, CALM);
  git(root, 'commit', '-am', 'Calm down');
  expect((await icm('try', 'flow', '--model', 'claude-haiku-4-5')).stdout).toMatch(
    /--base main[^]*`model:`[^]*There is no change/,
  );
  const { stdout, stderr } = await icm('try', 'flow', '--base', 'HEAD~1', '--runs', '1');
  expect(stderr).toMatch(/1 pair of drafts, for about \$0\.\d+ and at most \$2\.00/);
  expect(stdout).toMatch(/Voles are great\.[^]*Nearer: after[^]*a model's verdict/);
});

test('what reaches no stage is free, a model is a change, and the limit is that of the base', async () => {
  const files = posts({ matter: 'max-cost: 1' });
  const { trying, script, attempt } = await withRuns(files, ['Otters', 'Herons']);
  const matter = (lines) => ({ [POST_CONTRACT]: files[POST_CONTRACT].replace('max-cost: 1', lines) });
  for (const change of [
    { 'flow/voice.md': VOICE.replace('long ago', 'in May') },
    { 'flow/notes.md': 'Unread.\n' },
    matter('max-cost: 9\nallowed-tools: WebSearch\nchecks: exit 1'),
  ]) {
    expect(await trying(change)).toMatchObject({
      code: 0,
      trials: [],
      requests: [],
      headline: expect.stringContaining('reaches no stage'),
    });
  }
  const dry = await trying(CALM, '--dry-run');
  expect(dry.requests).toEqual([]);
  expect(dry.estimate).toBeGreaterThan(0);

  script.next.push({ tools: [write('output/post.md', 'Cheap!\n'), finish()] });
  const cheaper = await trying(matter('model: claude-haiku-4-5\nallowed-tools: WebSearch'), '--runs', '1');
  expect(cheaper.requests.map(({ model }) => model.split('-')[1])).toEqual(['haiku', 'opus', 'opus', 'opus']);
  expect(cheaper.notes).toEqual([expect.stringContaining(`Not all of the change to \`${POST_CONTRACT}\``)]);
  expect(JSON.stringify(cheaper.requests)).not.toMatch(/web_search|WebSearch/);

  const refused = await trying({ ...CALM, ...matter('max-cost: 9') }, '--max-cost', '0.001');
  expect(refused).toMatchObject({
    code: 1,
    requests: [],
    error: { message: expect.stringContaining('would cost about') },
  });
  const cut = await trying(CALM, '--max-cost', String(dry.estimate * 0.75));
  expect(cut.notes[0]).toContain('only the latest 1 of 2');
  expect(cut.cost).toBeLessThanOrEqual(dry.estimate * 0.75);

  script.next.push((request) => ({ ...following(request), thinkingTokens: 4_900 }));
  const stopped = await trying(CALM, '--max-cost', '0.1');
  expect(stopped).toMatchObject({ code: 1, trials: [], headline: 'The trial stopped without a verdict.' });
  expect(stopped.cost).toBeLessThanOrEqual(0.1);
  expect(stopped.notes.join()).toContain('The trial reached its cost limit of $0.10');

  script.next.push(following, {
    status: 400,
    type: 'invalid_request_error',
    message: 'Your credit balance is too low.',
  });
  const broken = await trying(CALM);
  expect(broken).toMatchObject({ code: 1, trials: [], unjudged: [{ run: 'local-herons' }] });
  expect(broken.unjudged[0]).not.toHaveProperty('preferred');

  for (const args of [
    ['--runs', '0'],
    ['--runs', 'all'],
    ['--effort', 'huge'],
  ])
    expect((await attempt(['try', 'flow', ...args])).code).toBe(2);
});

test('no new input leads to the approved result, and inputs are as they were', async () => {
  const files = posts();
  const { trying, root } = await withRuns(files, ['Otters', 'Herons']);
  writeFiles(root, { 'published/herons.md': approvedPost('Herons') });
  git(root, 'add', '.');
  git(root, 'commit', '-m', 'Publish');
  const rows = [
    `../../../${postOf('Herons')}`,
    'output/',
    '../02-teaser/output/',
    '../../../published/',
    '../../link.md',
  ];
  const prying = await trying(
    {
      [POST_CONTRACT]: files[POST_CONTRACT].replace('- User', `${rows.map((row) => `- \`${row}\`\n`).join('')}- User`),
      'flow/link.md': { symlink: `../${postOf('Herons')}` },
    },
    '--runs',
    '1',
  );
  expect(prying.trials).toHaveLength(1);
  expect(authors(prying.requests).map(textOf).join()).not.toMatch(new RegExp(`${APPROVED}|model's output/teaser`));

  const example = await trying({ 'flow/voice.md': VOICE.replace('Be lively.', `As in: ${approvedPost('Herons')}`) });
  expect(example.trials.map(({ run }) => run)).toEqual(['local-otters']);
  expect(example.notes[0]).toMatch(/`local-herons` is left out: `flow\/voice.md` quotes its approved result/);

  const teaser = 'flow/stages/02-teaser/CONTEXT.md';
  const later = await trying({ [teaser]: files[teaser].replace('Work.', 'Work hard.') }, '--runs', '1');
  expect(later.trials).toMatchObject([{ stage: '02-teaser', reason: 'The two drafts are the same.' }]);
  expect(textOf(later.requests[0])).toContain('Herons are great!');
});

test('a new file in a folder of rules is tried, also outside the workspace and past a run that it quotes', async () => {
  const files = posts({ inputs: ['`../../../house/`'] }, { 'house/spelling.md': 'Spell well.\n' });
  const { trying } = await withRuns(files, ['Otters', 'Herons']);
  const { trials } = await trying({ 'house/example.md': `Be calm.\n\n${approvedPost('Herons')}` });
  expect(trials.map(({ run }) => run)).toEqual(['local-otters']);
});

test('a stage with for-each is tried on one item: the changed one, or else one that people edited', async () => {
  const { root, model, icm } = await terminal(mail(clients(3)));
  const again = (request) => {
    model.queue(again);
    if (isJudge(request)) return following(request);
    const end = /Be calm|Elsewhere/.test(textOf(request)) ? '.' : '!';
    return { tools: [write('output/letter.md', `Dear ${itemOf(request)}${end}\n`), finish()] };
  };
  model.queue(again);
  const { worktree } = (await icm('run', 'mail', '--topic', 'May', '--all', '--json')).json;
  writeFiles(worktree, { 'mail/stages/01-letters/output/local-may/client-2/letter.md': approvedPost('Clients') });
  git(worktree, 'commit', '-am', 'Edit');
  git(root, 'merge', git(worktree, 'branch', '--show-current'));

  writeFiles(root, { 'mail/style.md': 'Be calm.\n' });
  const from = model.requests.length;
  expect((await icm('try', 'mail', '--json')).json.trials).toMatchObject([{ item: 'client-2', preferred: 'after' }]);
  const [newer, older, judged, ...rest] = model.requests.slice(from).map(textOf);
  expect(rest).toHaveLength(1);
  for (const text of [newer, older]) expect(text).toContain('Town 2');
  expect(newer + older).not.toMatch(new RegExp(`${APPROVED}|Town [13]`));
  expect(judged).toMatch(/<approved file="output\/letter.md">\nClients are[^]*<correction>/);
  expect(judged).not.toMatch(/client-[13]/);

  git(root, 'checkout', '.');
  writeFiles(root, { [LIST]: clients(3).replace('Town 3', 'Elsewhere') });
  expect((await icm('try', 'mail', '--json')).json.trials).toMatchObject([{ item: 'client-3', preferred: 'after' }]);
});

test("a customer's change is tried on that customer's runs, with nothing of another's", async () => {
  const customers = { 'flow/clients/bakery.md': 'We bake rye.\n', 'flow/clients/gym.md': 'We lift iron.\n' };
  const files = posts({ inputs: ['`../../clients/[client].md`'] }, customers);
  const choose = (topic) => ['--set', `client=${topic === 'Loaves' ? 'bakery' : 'gym'}`];
  const { trying } = await withRuns(files, ['Loaves', 'Weights'], choose);
  const own = await trying({ 'flow/clients/bakery.md': 'We bake rye. Be calm.\n' }, '--runs', '1');
  expect(own.trials).toMatchObject([{ run: 'local-loaves', choices: { client: 'bakery' }, preferred: 'after' }]);
  const widened = await trying({ ...CALM, [POST_CONTRACT]: files[POST_CONTRACT].replace('[client].md', '') });
  expect(widened.trials).toHaveLength(2);
  for (const text of [...own.requests, ...widened.requests].map(textOf))
    expect([/Loaves|rye/.test(text), /Weights|iron\./.test(text)].sort()).toEqual([false, true]);
});

test.runIf(HAS_SANDBOX)("commands are the base's, and find no result, no secret and no network", async () => {
  let calls = 0;
  const server = createServer((_, response) => response.end(String(++calls)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const call = `node -e "fetch('http://127.0.0.1:${server.address().port}').catch(() => {})"`;
  const matter = `prepare: |\n  ${call}\nchecks: sh ../../check.sh`;
  const { trying, script } = await withRuns(posts({ matter }, { 'flow/check.sh': 'echo base\n' }), ['Otters']);
  expect(calls).toBe(1);

  const command = `cd "$(git rev-parse --show-toplevel)"; grep -Rh editor .; git log --all -p | grep editor; env | grep ANTHROPIC; ${call}; echo searched`;
  script.next.push({ tools: [{ name: 'bash', input: { command } }] });
  const trial = await trying({ ...CALM, 'flow/check.sh': 'exit 1\n' }, '--access', 'open');
  expect(trial.trials).toMatchObject([
    { preferred: 'after', after: { checks: [{ result: 'passed', evidence: 'base' }] } },
  ]);
  const found = JSON.stringify(trial.requests[1].messages.at(-1));
  expect(found).toContain('searched');
  expect(found).not.toMatch(new RegExp(`${APPROVED}|ANTHROPIC`));
  expect(JSON.stringify(trial.requests[0].tools)).not.toContain('web_');
  expect(calls).toBe(1);
});

test('learn changes the rules in the working folder from unmerged runs, and try marks those runs', async () => {
  const { root, icm, script, trying, model } = await withRuns(posts(), []);
  expect(await trying(CALM)).toMatchObject({
    code: 0,
    trials: [],
    headline: expect.stringContaining('no accepted run'),
  });
  expect((await icm('learn', 'flow')).stdout).toContain('Nothing to propose');
  expect(model.requests).toEqual([]);
  for (const topic of ['Otters', 'Herons', 'Voles', 'Moles']) {
    const { worktree, run } = (await icm('run', 'flow', '--topic', topic, '--json')).json;
    writeFiles(worktree, { [postOf(topic)]: approvedPost(topic) });
    if (topic !== 'Moles') await icm('next', run);
  }
  const lesson = {
    pattern: 'No shouting.',
    corrections: [2, 3],
    path: 'voice.md',
    old_text: 'Be lively.',
    new_text: 'Be calm.',
  };
  script.next.push({ tools: [answer({ lessons: [lesson] })] });
  expect((await icm('learn', 'flow')).stdout).toMatch(
    /No shouting[^]*local-herons, local-otters[^]*icm-runner try flow/,
  );
  expect(readFileSync(join(root, 'flow/voice.md'), 'utf8')).toBe(CALM['flow/voice.md']);

  const marks = ({ trials }) => trials.map(({ run, learnedFrom }) => `${run} ${learnedFrom}`);
  expect(marks(await trying({}))).toEqual(['local-voles false', 'local-herons true', 'local-otters true']);
  const other = await trying({ 'flow/voice.md': VOICE.replace('Be lively.', 'Shout.') }, '--runs', '2');
  expect(marks(other)).toEqual(['local-voles false', 'local-herons false']);
});

test('what settings that git ignores deny is kept from both sides of a trial', async () => {
  const files = posts({ inputs: ['`../../pay.md`'] }, { 'flow/pay.md': 'Salaries.\n', '.gitignore': '*.local.json\n' });
  const { root, trying } = await withRuns(files, ['Otters']);
  writeFiles(root, { 'flow/.claude/settings.local.json': '{ "permissions": { "deny": ["Read(pay.md)"] } }' });
  const { requests } = await trying(CALM);
  expect(authors(requests).map((request) => textOf(request).includes('Salaries'))).toEqual([false, false]);
});
