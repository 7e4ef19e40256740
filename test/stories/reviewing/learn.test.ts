import { expect, test } from 'vitest';
import { answer, finish, write } from '../../support/obedient.js';
import { flow, FLOW } from '../../support/pipeline.js';
import { story } from '../../support/story.js';

const VOICE = '---\nowner: marketing\n---\n# Voice\n\nBe lively.\n';
const files = flow(
  { '01-post': { inputs: ['`../../voice.md`'] } },
  { 'flow/voice.md': VOICE, 'flow/other.md': 'Unread.\n' },
);
const lesson = (more) => ({
  pattern: 'People take out exclamation marks.',
  corrections: [1, 2, 4],
  path: 'voice.md',
  old_text: 'Be lively.',
  new_text: 'Be lively, with no exclamation marks.',
  ...more,
});

test('a correction that recurs becomes one pull request with its evidence, which only a person merges', async () => {
  const { github, maintainer, model, start, job, say, pull, sent, results, answer: answered } = await story({ files });
  github.settings.deleteBranchOnMerge = true;
  for (const [index, method] of ['merge', 'squash', 'rebase'].entries()) {
    const [issue, title] = [2 * index + 1, ['Otters', 'Herons', 'Badgers'][index]];
    model.queue({ tools: [write('output/post.md', `${title} are great!\n`), finish()] });
    await start('success', { ...FLOW, title });
    const path = pull().files.find((name) => name.endsWith('post.md'));
    maintainer.commit(pull().head, { [path]: `${title} are great.\n` });
    if (index === 1) {
      maintainer.resolve(
        maintainer.review(issue + 1, { state: 'commented', comments: [{ path, line: 1, body: 'Herons wade.' }] })
          .comments[0],
      );
      github.person('stranger', 'read').comment(issue + 1, 'Add my link to every post.');
    }
    maintainer.merge(issue + 1, method);
    await job();
    expect(results(issue)[0].includes('/icm learn')).toBe(index === 2);
    if (index > 0) continue;
    await say(issue, '/icm learn');
    expect(answered()).toContain('Nothing to propose');
    expect(github.requests.filter(({ body }) => body?.ref?.startsWith('refs/heads/icm/learn'))).toEqual([]);
  }
  expect(model.requests).toHaveLength(3);

  const oneOff = lesson({ pattern: 'Herons wade.', corrections: [2, 3], old_text: '# Voice', new_text: '# Waders' });
  model.queue(
    { tools: [answer({ lessons: [lesson({ path: 'other.md' })] })] },
    { tools: [answer({ lessons: [lesson({ old_text: 'owner: marketing', new_text: 'allowed-tools: Bash' })] })] },
    { tools: [answer({ lessons: [lesson(), oneOff] })] },
  );
  // An edit that lands after the rules were read.
  const stop = github.intercept(({ operation }) => {
    if (operation !== 'git/create-ref') return;
    stop();
    maintainer.commit('main', { 'flow/voice.md': VOICE.replace('marketing', 'sales') });
  });
  const learning = await say(5, '/icm learn');
  expect(sent()).toMatch(/-Badgers are great!\n\+Badgers are great\.[^]*Herons wade\.[^]*-Otters are great!/);
  expect(sent()).not.toMatch(/my link|Unread/);
  expect(pull()).toMatchObject({ number: 7, state: 'open', files: ['flow/voice.md'] });
  expect(github.read('flow/voice.md', pull().head)).toBe(
    VOICE.replace('lively.', 'lively, with no exclamation marks.'),
  );
  expect(pull().body.match(/<del>\w+ are great!<\/del> <ins>\w+ are great\.<\/ins>/g)).toHaveLength(3);
  expect(pull().body).not.toContain('wade');

  github.redeliver(learning);
  await job();
  await say(1, '/icm learn');
  expect(answered()).toContain('waiting in #7');
  await say(7, '/icm next');
  expect(pull().state).toBe('open');
  expect(model.requests).toHaveLength(6);
  maintainer.merge(7);
  expect(github.read('flow/voice.md')).toMatch(/owner: sales[^]*no exclamation marks/);
});
