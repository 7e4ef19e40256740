import { expect, test } from 'vitest';
import { ESSAY, finish, OUTLINE_CONTRACT, OUTLINE_NAME, story, write } from '../../support/story.js';

test('a stage that may search has its sources in the pull request and its searches in the cost, and the next may not', async () => {
  const contract = `---\nallowed-tools: WebSearch\n---\n\n${ESSAY[OUTLINE_CONTRACT]}`;
  const { maintainer, model, start, job, pull, record } = await story({
    files: { ...ESSAY, [OUTLINE_CONTRACT]: contract },
  });
  const found = [{ url: 'https://vet.example/purr', title: 'Purring, explained' }];
  model.queue(
    {
      web: [
        { search: 'purring', found },
        { search: 'kittens', found, waits: true },
      ],
      stop: 'pause_turn',
    },
    { tools: [write(OUTLINE_NAME, 'Cats purr.\n'), finish()] },
  );
  await start();
  expect(pull().body.match(/Purring, explained.*vet\.example\/purr/g)).toHaveLength(1);
  expect(record().usage.searches).toBe(2);
  expect(record().cost).toBeGreaterThan(0.02);

  maintainer.merge(pull().number);
  await job();
  const serverTools = ({ tools }) => tools.filter(({ type }) => type).map(({ name }) => name);
  expect(model.requests.map(serverTools)).toEqual([['web_search'], ['web_search'], []]);
});
