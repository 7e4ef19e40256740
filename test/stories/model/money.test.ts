import { expect, test } from 'vitest';
import {
  ESSAY,
  finish,
  OUTLINE,
  OUTLINE_BRANCH,
  OUTLINE_CONTRACT,
  OUTLINE_NAME,
  story,
  workflowWith,
  write,
} from '../../support/story.js';

const setting = (line) => ({ ...ESSAY, [OUTLINE_CONTRACT]: `---\n${line}\n---\n\n${ESSAY[OUTLINE_CONTRACT]}` });
const more = (text) => write(OUTLINE_NAME, text, { append: true });

test("at the workflow's ceiling the work so far is kept, `/icm retry` goes on, and the run's limit counts both attempts", async () => {
  const { github, maintainer, model, start, job, problem, record, sent, pull } = await story({
    files: setting('max-cost: 50'),
    workflow: workflowWith({ 'max-cost': 0.2, 'max-run-cost': 0.35 }),
  });
  model.queue({ tools: [write(OUTLINE_NAME, 'Part one.\n'), more('Purr'.repeat(20_000))] });
  await start('failure');
  expect(problem()).toMatch(/cost limit of \S*0\.20[^]*a retry goes on[^]*\/icm retry/);
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toBe('Part one.\n');
  const first = record().cost;
  expect(first).toBeGreaterThan(0.15);
  expect(first).toBeLessThanOrEqual(0.2);

  model.queue((request) => ({ thinkingTokens: request.max_tokens - 100, tools: [more('Part two.\n'), finish()] }));
  maintainer.comment(1, '/icm retry');
  await job();
  expect(sent()).toMatch(/Part one[^]*interrupted/);
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toBe('Part one.\nPart two.\n');
  expect(record().cost).toBeGreaterThan(0.3);
  expect(record().cost).toBeLessThanOrEqual(0.35);

  maintainer.merge(pull().number);
  await job('failure');
  expect(problem()).toMatch(/The run reached its cost limit[^]*Raise `max-run-cost` in the workflow/);
  expect(model.requests).toHaveLength(2);
});
