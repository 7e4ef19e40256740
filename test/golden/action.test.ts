import { expect, test } from 'vitest';
import { answer, edit, finish, judge, pause, write } from '../support/obedient.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { reading } from '../support/setup.js';
import { goldenStory } from './support.js';
import { GUIDE, POSTS, SHOP, WORKSHOP } from './workspaces.js';

const call = (name, input) => ({ name, input });

test('a run of text: a checkpoint, an audit, a repair, a revision, a failure and two merges', async () => {
  const { github, maintainer, model, open, step, compare } = await goldenStory('text', GUIDE);
  const [branch, name] = ['icm/1/01-plan', 'output/why-cats-purr-plan.md'];
  const path = 'guide/stages/01-plan/output/1-why-cats-purr/why-cats-purr-plan.md';

  model.queue({ tools: [pause()] });
  open({ labels: ['icm:guide'] });
  await step('the label');

  model.queue(
    { tools: [write(name, 'Cats purr.\nThey vibrate.\n'), finish({ decisions: ['Left out lions.'] })] },
    { tools: [judge(['failed', 'There are two points.'], 'passed')] },
    { tools: [write(name, 'Kittens purr too.\n', { append: true }), finish({ warnings: ['No source was given.'] })] },
    { tools: [judge('passed', ['not checkable', 'No child is here.'])] },
  );
  maintainer.comment(2, '/icm The second angle.');
  await step('the answer to the checkpoint');

  maintainer.commit(branch, { [path]: github.read(path, branch).replace('Kittens', 'Small cats') });
  const comments = [{ path, line: 2, body: 'Too hard a word.' }];
  maintainer.review(2, { state: 'changes_requested', body: 'Simpler, please.', comments });
  model.queue(
    ({ tools }) => {
      const ids = tools.find((tool) => tool.name === 'finish').input_schema.properties.replies.items.properties.id.enum;
      const replies = ids.map((id) => ({ id, text: 'Now they hum.' }));
      return { tools: [edit(name, 'vibrate', 'hum'), finish({ summary: 'Made it simpler.', replies })] };
    },
    { tools: [judge('passed', 'passed')] },
  );
  await step('an edit and a review');

  github.person('stranger', 'read').comment(2, '/icm next');
  await step("a stranger's command", 'failure');

  model.queue({ status: 401, type: 'authentication_error', message: 'invalid x-api-key' });
  maintainer.label(2, 'icm:next');
  await step('icm:next, and a refused key', 'failure');

  model.queue(
    { tools: [call('read_file', { path: '../../shared/unnamed.md' }), write('../../shared/voice.md', 'Be cold.\n')] },
    { tools: [write('output/guide.md', '# Why cats purr\n\nThey hum.\n'), finish()] },
  );
  maintainer.comment(1, '/icm retry');
  await step('the retry');

  maintainer.commit('main', { [path]: 'Cats purr.\n' });
  maintainer.label(3, 'icm:next');
  await step('icm:next on a stale stage');

  maintainer.merge(3, 'squash');
  await step('the last merge');

  expect(github.issue(1).state).toBe('closed');
  await compare();
});

test.skipIf(!HAS_SANDBOX)('a run with commands, tools and a verdict', async () => {
  const { github, maintainer, model, open, step, compare } = await goldenStory('tools', WORKSHOP);
  model.queue(
    {
      tools: [
        call('list_files', { path: 'src' }),
        call('read_file', { path: 'src/sound.txt' }),
        call('read_file', { path: 'src/private.txt' }),
        call('read_file', { path: 'notes/unnamed.md' }),
        call('bash', { command: 'cat ../../../src/sound.txt' }),
        call('bash', { command: 'ls' }),
        write('/notes/new.md', 'Not allowed.\n'),
      ],
    },
    {
      tools: [
        edit('src/sound.txt', 'woof', 'hiss'),
        write('output/report.md', 'Mended.\n'),
        finish({ verdict: 'DONE' }),
      ],
    },
    { tools: [edit('src/sound.txt', 'hiss', 'purr'), finish({ verdict: 'DONE' })] },
  );
  open({ labels: ['icm:workshop'] });
  await step('the label');

  maintainer.merge(3);
  await step('the merge');

  expect(github.issue(1).state).toBe('closed');
  await compare();
});

test('a setup, and the run that waited for it', async () => {
  const { github, maintainer, model, open, step, compare } = await goldenStory('setup', SHOP);
  open({ title: 'Rye week', labels: ['icm:shop'] });
  await step('the label');

  model.queue(reading({ NAME: 'Crumb', TONE: ['floury', 'derived'], Q3: 'no' }, { notes: ['I chose the tone.'] }));
  maintainer.comment(1, '/icm We are Crumb and print nothing. You pick the tone.');
  await step('the answers');

  model.queue({ tools: [write('output/note.md', 'Rye all week.\n'), finish()] });
  maintainer.merge(2);
  await step('the merge of the setup');

  maintainer.merge(3);
  await step('the last merge');

  expect(github.issue(1).state).toBe('closed');
  await compare();
});

test('a lesson from three corrected runs', async () => {
  const { maintainer, model, open, pull, step, compare } = await goldenStory('learn', POSTS);
  for (const title of ['Otters', 'Herons', 'Badgers']) {
    model.queue({ tools: [write('output/post.md', `${title} are great!\n`), finish()] });
    open({ title, labels: ['icm:posts'] });
    await step(`${title}: the label`);
    const path = pull().files.find((name) => name.endsWith('post.md'));
    maintainer.commit(pull().head, { [path]: `${title} are great.\n` });
    maintainer.merge(pull().number);
    await step(`${title}: an edit and the merge`);
  }

  const change = { path: 'voice.md', old_text: 'Be lively.', new_text: 'Be lively, with no exclamation marks.' };
  const lesson = { pattern: 'People take out exclamation marks.', corrections: [1, 2, 3], ...change };
  model.queue({ tools: [answer({ lessons: [lesson] })] });
  maintainer.comment(5, '/icm learn');
  await step('/icm learn');

  expect(pull().files).toEqual(['posts/voice.md']);
  await compare();
});
