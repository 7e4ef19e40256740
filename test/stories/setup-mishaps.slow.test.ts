// What people and faults do to a setup while it is under way.
import { expect, test } from 'vitest';
import { BAKERY, reading } from '../support/setup.js';
import { obedient, story } from '../support/story.js';

const RUN = { labels: ['icm:bakery'] };
const CAFE = Object.fromEntries(Object.entries(BAKERY).map(([path, text]) => [path.replace('bakery', 'cafe'), text]));

/** Issues wait for the bakery's setup, and the first has answered. Its pull request has the next number. */
async function proposed(waiting = 1) {
  const told = await story({ files: { ...BAKERY, ...CAFE } });
  for (let count = 0; count < waiting; count++) await told.start('success', { ...RUN, title: `Week ${count}` });
  await told.say(1, '/icm SHOP: Crumb');
  return { ...told, states: () => told.github.pulls().map(({ state }) => state) };
}

test('a retry in a closed pull request opens another, and says which', async () => {
  const { maintainer, job, say, answer, states } = await proposed();
  maintainer.close(2);
  await job();
  await say(2, '/icm retry');
  expect([states(), answer(2)]).toEqual([['closed', 'open'], expect.stringContaining('ready for review** in #3')]);
});

test('a pull request that is closed while the model reads a reply stays closed, and the reply is saved', async () => {
  const { github, maintainer, model, states } = await proposed();
  model.queue(() => (maintainer.close(2), reading({ TONE: 'dry' })));
  maintainer.comment(2, '/icm Make it dry');
  await github.settle();
  expect(states()).toEqual(['closed']);
  expect(github.read('bakery/shop.md', 'icm/1/setup')).toContain('| Tone | dry |');
});

test('`/icm next` does not merge what was pushed to the setup after it', async () => {
  const { github, maintainer, states } = await proposed();
  maintainer.comment(2, '/icm next');
  github.advance(5);
  maintainer.commit('icm/1/setup', { 'bakery/shop.md': 'Slipped in.\n' });
  await github.settle();
  expect(states()).toEqual(['open']);
  expect(github.issue(2).comments.at(-1).body).toContain('changed after you asked');
});

test('a setup whose answers were deleted from its branch begins again', async () => {
  const { github, maintainer, say } = await proposed();
  maintainer.commit('icm/1/setup', { 'bakery/setup/answers.json': null });
  await say(2, '/icm retry');
  expect(JSON.parse(github.read('bakery/setup/answers.json', 'icm/1/setup')).request).toBe('waiting');
});

test("one workspace's damaged setup holds up neither another's nor a cancel", async () => {
  const { github, maintainer, start, say, pull } = await story({ files: { ...BAKERY, ...CAFE } });
  await start('success', { labels: ['icm:cafe'] });
  await start('success', RUN);
  maintainer.commit('main', { 'cafe/setup/.applied.json': '{ oops' });
  await say(2, '/icm SHOP: Crumb');
  await say(1, '/icm cancel');
  expect([pull().head, github.issue(1).state]).toEqual(['icm/2/setup', 'closed']);
});

test('a waiting run that cannot start is told so once, and waits no longer', async () => {
  const { github, maintainer, say, problem } = await proposed(2);
  maintainer.label(2, 'icm:nothing');
  github.drop(...github.queued());
  await say(3, '/icm next', 'failure');
  expect(problem(2)).toContain('nothing');
  expect(github.branches()).toEqual(['icm/1/01-note', 'main']);
});

test('a new setup on a waiting issue outlasts the job that starts its run', async () => {
  const { github, maintainer, model } = await proposed(2);
  model.queue(async (request) => {
    for (const words of ['/icm setup', '/icm SHOP: Loaf']) {
      maintainer.comment(2, words);
      await github.run(...github.queued());
    }
    return obedient(request);
  });
  maintainer.comment(3, '/icm next');
  await github.settle();
  expect(github.read('bakery/shop.md', 'icm/2/setup')).toContain('| Name | Loaf |');
});

test('a merge that closes the issue starts no run', async () => {
  const { github, maintainer, model } = await proposed();
  maintainer.commit('icm/1/setup', { 'bakery/more.md': 'More.\n' }, 'Fixes #1');
  maintainer.comment(2, '/icm next');
  await github.settle();
  expect([github.issue(1).state, model.requests]).toEqual(['closed', []]);
  expect(github.issue(1).comments.filter(({ body }) => body.includes('Cancelled'))).toEqual([]);
});

test('where a reply can be neither read nor kept, the first cause is the one told', async () => {
  const { github, start, say, problem } = await story({ files: BAKERY });
  await start('success', RUN);
  github.secrets.ANTHROPIC_API_KEY = '';
  github.intercept(({ operation }) => operation === 'git/create-tree' && { status: 403, message: 'No' });
  await say(1, '/icm We are Crumb', 'failure');
  expect(problem()).toContain('There is no Anthropic API key');
});
