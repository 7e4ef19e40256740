// What trials as a hurried reviewer found.
import { expect, test, vi } from 'vitest';
import { asked, hasShell } from '../../access/asking-support.js';
import { png } from '../../support/documents.js';
import { fileOf, flow, FLOW, folderOf } from '../../support/pipeline.js';
import { OUTLINE_BRANCH, story } from '../../support/story.js';

const PAUSING = flow({ '01-plan': { rest: '## Checkpoints\n\n- After step 1: choose an angle.\n' }, '02-draft': {} });
const lastOn = (github, number) => github.issue(number).comments.at(-1).body;

/** GitHub's times are in whole seconds, and no job of its own ends in the second that started it. */
function nextSecond() {
  const second = Math.floor(Date.now() / 1000);
  return vi.waitUntil(() => Math.floor(Date.now() / 1000) > second, 5000);
}

test.each([
  ['a label', (maintainer) => maintainer.label(4, 'icm:next')],
  ['a merge', (maintainer) => (maintainer.markReady(4), maintainer.merge(4))],
])('a plain answer outlasts two closed pull requests, and is heard by %s', async (_, accept) => {
  const { github, maintainer, start, say, job, sent } = await story({ files: PAUSING });
  await start('success', FLOW);
  maintainer.comment(2, 'The folklore one');
  for (const number of [2, 3]) {
    maintainer.close(number);
    maintainer.deleteBranch('icm/1/01-plan');
    await github.settle();
    await say(1, '/icm retry');
    expect(github.issue(number + 1).body).toContain(`This takes up #${number} again`);
  }
  accept(maintainer);
  await job();
  expect(sent()).toMatch(/## Answer\n\nThe folklore one/);
});

test.each([
  ['`/icm next`', ({ maintainer }) => maintainer.comment(2, '/icm next')],
  ['`/icm next` on the issue', ({ maintainer }) => maintainer.comment(1, '/icm next')],
  ['the button', ({ maintainer }) => (maintainer.merge(2), maintainer.deleteBranch(OUTLINE_BRANCH))],
])('after a merge by %s, the next pull request names the merged one', async (_, accept) => {
  const told = await story();
  await told.start();
  accept(told);
  await told.job();
  await told.say(3, '/icm shorter');
  expect(told.github.issue(3).body).toMatch(/^The run came here from #2\./);
});

test('a plain "ok" is asked about if a writer says it, and no slip reaches the model', async () => {
  const { github, maintainer, start, say, job, sent } = await story();
  await start();
  github.person('stranger', 'read').comment(2, 'Looks good');
  await job();
  maintainer.comment(2, 'Too cold.');
  await job();
  expect(github.issue(2).comments).toHaveLength(2);
  for (const words of ['Looks good', '/imc next', 'icm redo 01']) {
    await say(2, words);
    expect(lastOn(github, 2)).toMatch(/Did you mean `\/icm (next|redo 01)`/);
  }
  await say(2, '/icm shorter');
  expect(sent().match(/(?<=<feedback>\n)\S.*/g)).toEqual(['Too cold.', 'shorter']);
});

test('a reply names the attachments that were used for it, and no earlier ones', async () => {
  const { github, start, say } = await story({ attachments: true });
  await start('success', { body: github.attach('from-the-brief.txt', 'Purr.') });
  await say(2, `/icm follow ${github.attach('notes.txt', 'Lions.')}`);
  expect(lastOn(github, 2)).toMatch(/what was attached: \[`notes\.txt`\]\(\S+\)\./);
  await say(2, `/icm and ${github.attach('sketch.png', png(8, 8))}`);
  expect(lastOn(github, 2)).toMatch(/what was attached: \[`[\w-]+\.png`\]\(\S+\)\./);
  expect(github.issue(2).body).toMatch(/`notes\.txt`, attached to a comment[^]*\.png`, attached/);
});

test('the warning before a run comes with its first status, and stays there until its stage is merged', async () => {
  const files = flow({ '01-a': {}, '02-b': { inputs: ['`../../prices.md`'] } });
  const { maintainer, start, say, status } = await story({ files });
  await start('success', FLOW);
  expect(maintainer.notifications()).toMatchObject([
    { number: 1, text: expect.stringMatching(/Working on[^]*may keep the run from its result[^]*prices\.md/) },
    { number: 2, what: 'review request' },
  ]);
  await say(2, '/icm next');
  expect(status()).toMatch(/review #3[^]*prices\.md/);
  await say(3, '/icm next');
  expect(status()).not.toContain('prices.md');
});

test('a declined command is a green job with one reply, unless the reply cannot be made', async () => {
  const { github, maintainer, say, job, model } = await asked();
  maintainer.notifications();
  for (const [act, reply] of [
    [() => maintainer.comment(2, '/icm ok'), 'That grants no access'],
    [() => maintainer.comment(2, 'ok'), 'Did you mean `/icm allow`'],
    [() => maintainer.comment(2, '/icm redo 7'), 'There is no stage `7`'],
    [() => maintainer.label(1, 'icm:next'), 'does nothing on an issue'],
  ]) {
    act();
    await job();
    expect(maintainer.notifications()).toMatchObject([{ text: expect.stringContaining(reply) }]);
  }
  expect([model.requests, github.issue(1).labels]).toEqual([[], ['icm:flow']]);
  github.intercept(({ operation }) => operation === 'issues/create-comment' && { status: 403, message: 'No' });
  await say(2, '/icm redo 7', 'failure');
});

test('`/icm retry` goes on with access that was granted before a failure, and with no other', async () => {
  const { github, model, say, sent, problem } = await asked();
  await say(2, '/icm retry');
  expect([lastOn(github, 2), model.requests]).toEqual([expect.stringContaining('`/icm allow`'), []]);
  model.queue({ status: 400, type: 'invalid_request_error', message: 'No.' });
  await say(2, '/icm allow\nOnly read the docs.', 'failure');
  expect(problem(2)).toContain('`/icm retry`');
  await say(1, '/icm retry');
  expect([hasShell(model.requests.at(-1)), sent()]).toEqual([true, expect.stringContaining('Only read the docs.')]);
});

const ASKING = flow({
  '01-a': {},
  '02-b': { matter: 'access: open' },
  '03-c': { matter: 'model: none\naccess: open' },
});

test('a stage that will ask is calm news until it has asked, and each page says what declining means', async () => {
  const { github, maintainer, start, say, job, status, pull } = await story({ files: ASKING });
  await start('success', FLOW);
  const news = '**Later, at `02-b`:** It will ask for your permission to use the internet.';
  expect(status()).toContain(news);
  expect(status()).not.toMatch(/`03-c`:|keep the run|icm cancel|access:|icm:next/);
  maintainer.close(1);
  await job();
  expect(status()).not.toContain('Later');
  await say(1, '/icm retry');
  expect(status()).toContain(news);

  await say(pull().number, '/icm next');
  expect(status()).not.toContain('Later');
  expect(pull().body).toMatch(/Without it:\*\* The stage is still done, but[^\n]*access to the web/);
  expect(pull().body).toMatch(
    /If you are unsure, write `\/icm next`[^]*name nothing that needs it, so going without is safe/,
  );
  expect(pull().body).not.toMatch(/front matter|Warnings|access: open|`hosts`|terminal/);
  maintainer.approve(pull().number);
  await job();
  expect(lastOn(github, pull().number)).toMatch(/grants no access.*`\/icm allow`/);
  await say(pull().number, '/icm next');
  expect(pull().body).toMatch(/not given permission to use the internet, and went on without[^\n]*`\/icm redo`/);
  expect(pull().body).not.toMatch(/\/icm allow|terminal/);
  await say(pull().number, '/icm allow');
  expect(lastOn(github, pull().number)).toMatch(/answered already[^]*`\/icm redo`/);
  await say(pull().number, '/icm next');
  expect(pull().body).not.toContain('permission');
});

test('a doubled `/icm next` at a checkpoint is answered as a double, and a late one is no failure', async () => {
  const { github, maintainer, model, start, job, answer, problem, pull } = await story({ files: PAUSING });
  await start('success', FLOW);
  maintainer.comment(2, '/icm next');
  maintainer.comment(2, '/icm next');
  await nextSecond();
  for (const run of github.queued()) await github.run(run);
  expect([answer(2), problem(2)]).toEqual([expect.stringContaining('asked for twice'), undefined]);
  expect([pull().state, model.requests.length]).toEqual(['open', 2]);

  await nextSecond();
  maintainer.label(2, 'icm:next');
  maintainer.commit('icm/1/01-plan', { [`${folderOf('01-plan')}/plan.md`]: 'Mine.\n' });
  await job();
  expect(problem(2)).toContain('changed after you asked');
  expect(problem(2)).not.toContain('went wrong');
});

test.each([1, 2])('`/icm next` on #%i does not merge an edit that was saved after it', async (number) => {
  const { maintainer, start, say, job, pull, problem } = await story({ files: flow({ '01-plan': {} }) });
  await start('success', FLOW);
  maintainer.comment(number, '/icm next');
  await nextSecond();
  await nextSecond();
  maintainer.commit('icm/1/01-plan', { [fileOf('01-plan')]: 'Slipped in.\n' });
  await job();
  expect([pull().state, problem(number)]).toEqual(['open', expect.stringContaining('changed after you asked')]);
  await say(number, '/icm next');
  expect(pull().state).toBe('closed');
});

test.each([1, 2])('`/icm next` on #%i does not merge an old commit that is pushed after it', async (number) => {
  const { github, maintainer, start, job, pull, problem } = await story({ files: flow({ '01-plan': {} }) });
  await start('success', FLOW);
  maintainer.comment(number, '/icm next');
  // The commit is dated a minute before the comment, and GitHub has it five seconds after.
  github.advance(65);
  vi.setSystemTime(Date.now() - 60_000);
  maintainer.commit('icm/1/01-plan', { [fileOf('01-plan')]: 'Slipped in.\n' });
  vi.useRealTimers();
  await job();
  expect([pull().state, problem(number)]).toEqual(['open', expect.stringContaining('changed after you asked')]);
});

test.each([1, 2])('`/icm next` on #%i asks for the pushes while it takes the lock', async (number) => {
  const { github, start, say } = await story({ files: flow({ '01-plan': {} }) });
  await start('success', FLOW);
  const since = github.requests.length;
  github.settings.latency = 200;
  await say(number, '/icm next');
  const first = (name) => github.requests.slice(since).find(({ operation }) => operation === name);
  expect(first('repos/list-activities').ended).toBeLessThan(first('git/create-ref').ended);
});

test("where GitHub's list of pushes lags, a commit's date keeps `/icm next` from merging it", async () => {
  const { github, maintainer, start, job, pull, problem } = await story({ files: flow({ '01-plan': {} }) });
  await start('success', FLOW);
  maintainer.comment(2, '/icm next');
  await nextSecond();
  github.remember();
  maintainer.commit('icm/1/01-plan', { [fileOf('01-plan')]: 'Slipped in.\n' });
  github.intercept(({ operation }) => operation === 'repos/list-activities' && { stale: 1 });
  await job();
  expect(github.requests.find(({ path }) => path.endsWith('/activity')).wasStale).toBe(true);
  expect([pull().state, problem(2)]).toEqual(['open', expect.stringContaining('changed after you asked')]);
});

test('no retry pays for a wish that was refused for its attachment', async () => {
  const { github, maintainer, model, start, say, job, answer, pull } = await story({ attachments: true });
  await start();
  await say(2, `/icm use the numbers in ${github.attach('audit.pdf', 'No PDF.')}`);
  maintainer.close(1);
  await job();
  await say(1, '/icm retry');
  expect(answer(1)).toMatch(/is back.*at no cost.*not been carried out: "use the numbers in audit\.pdf", whose/);
  await say(pull().number, '/icm retry');
  expect(answer(pull().number)).toMatch(/Nothing was done or paid for.*audit\.pdf/);
  expect([pull().state, model.requests.length]).toEqual(['open', 1]);
});

test('a retry that restores work leaves a wish that failed, and the one that carries it out names it', async () => {
  const { github, maintainer, model, start, say, job, answer } = await story();
  await start();
  model.queue({ status: 400, type: 'invalid_request_error', message: 'No.' });
  await say(2, '/icm mention the worms', 'failure');
  maintainer.close(2);
  await job();
  await say(1, '/icm retry');
  expect([answer(1), model.requests.length]).toEqual([expect.stringContaining('"mention the worms"'), 2]);
  const { number } = github.pulls().at(-1);
  await say(number, '/icm retry');
  expect(lastOn(github, number)).toMatch(/asked for earlier: "mention the worms"[^]*new version/);
});

test.each([
  [[0.0149, 0.0077], '$0.0149 $0.0077 $0.0226'],
  [[0.0049, 0.25], '$0.0049 $0.2500 $0.2549'],
  [[0.114, 0.224], '$0.11 $0.22 $0.33'],
])('the costs %j add up as they are shown', async (costs, shown) => {
  const { github, maintainer, start, say, answer } = await story({ files: flow({ '01-a': {}, '02-b': {} }) });
  await start('success', FLOW);
  await say(2, '/icm next');
  for (const [at, [stage, branch]] of [
    ['01-a', 'main'],
    ['02-b', 'icm/1/02-b'],
  ].entries()) {
    const path = `${folderOf(stage)}/.icm.json`;
    maintainer.commit(branch, {
      [path]: JSON.stringify({ ...JSON.parse(github.read(path, branch)), cost: costs[at] }),
    });
  }
  await say(1, '/icm status');
  expect(
    answer(1)
      .match(/\$[\d.]+\d/g)
      .join(' '),
  ).toBe(shown);
});

test('plain answers to a question are told once how to be sent, and a late `/icm cancel` is answered', async () => {
  const files = flow({ '01-plan': { rest: '## Checkpoints\n\n- After step 1: choose an angle.\n' } });
  const { github, maintainer, start, say, sent, answer } = await story({ files });
  await start('success', FLOW);
  maintainer.notifications();
  await say(2, 'Folklore please');
  await say(2, 'With lions in it');
  expect(maintainer.notifications()).toMatchObject([{ text: expect.stringContaining('If that is your answer') }]);
  await say(2, '/icm next');
  expect(sent()).toMatch(/## Answer\n\nFolklore please\s+With lions/);
  await say(2, '/icm next');
  await say(1, '/icm cancel');
  expect([answer(1), github.issue(1).state]).toEqual([expect.stringContaining('nothing to cancel'), 'closed']);
});

test('a reopened issue is told what to do, and each closed pull request then names its successor', async () => {
  const { github, maintainer, model, start, say, job } = await story();
  await start();
  maintainer.close(1);
  await job();
  maintainer.notifications();
  maintainer.reopen(1);
  await job();
  expect(maintainer.notifications()).toMatchObject([{ number: 1, text: expect.stringContaining('`/icm retry`') }]);
  await say(1, '/icm retry');
  expect(github.issue(3).body).toContain('This takes up #2 again. The earlier comments are there');
  maintainer.close(3);
  await job();
  await say(1, '/icm retry');
  for (const closed of [2, 3]) {
    expect(lastOn(github, closed)).toContain(`has gone on in #${closed + 1}.`);
    expect(lastOn(github, closed)).not.toContain('retry');
  }
  expect(model.requests).toHaveLength(1);
});

test('an edit before a merge is acknowledged on the next page, and a finished run has its final cost', async () => {
  const files = flow({ '01-a': {}, '02-b': { matter: 'access: open' }, '03-c': {} });
  const { github, maintainer, start, say, job, status } = await story({ files });
  await start('success', FLOW);
  maintainer.commit('icm/1/01-a', { [fileOf('01-a')]: 'Mine.\n' });
  await say(2, '/icm next');
  expect(github.issue(3).body).toMatch(/starts from your edit of `a\.md`\.[^]*A request for access/);
  await say(3, '/icm next');
  expect(github.issue(3).body.match(/your edit/g)).toHaveLength(1);
  await say(3, '/icm next');
  expect(github.issue(4).body).not.toContain('your edit');
  maintainer.commit('icm/1/03-c', { [fileOf('03-c')]: 'Mine too.\n' });
  maintainer.merge(4);
  await job();
  expect(lastOn(github, 1)).toContain('The result includes your edit of `c.md`.');
  expect(status()).toMatch(/Finished[^]*Cost: \$/);
  const [, shown] = /`03-c`.*(\$0\.\d{4}) \|/.exec(status());
  expect(github.issue(4).body).toContain(`cost ${shown}<`);
});

test.each([
  ['open', 'Search the web for this week’s prices.'],
  ['repository', 'Run `npm test` and note what fails.'],
])('a request for %s access quotes the step that needs it', async (level, step) => {
  const files = flow({ '01-a': { matter: `access: ${level}` } });
  const path = 'flow/stages/01-a/CONTEXT.md';
  const { pull } = await asked({ [path]: files[path].replace('1. Work.', `1. Work.\n2. ${step}`) });
  expect(pull().body).toContain(`Its instructions say: "${step}"`);
  expect(pull().body).not.toMatch(/is safe|Work\./);
});
