import { expect, test } from 'vitest';
import {
  edit,
  ESSAY,
  finish,
  judge,
  OUTLINE,
  OUTLINE_BRANCH,
  OUTLINE_CONTRACT,
  OUTLINE_NAME,
  story,
  write,
} from '../../support/story.js';

const AUDIT = '\n## Audit\n\n- It names a source\n- It has no jargon\n- Children enjoy it\n';
const files = { ...ESSAY, [OUTLINE_CONTRACT]: ESSAY[OUTLINE_CONTRACT] + AUDIT };
const written = { tools: [write(OUTLINE_NAME, 'Laryngeal oscillation.\n'), finish()] };

test('the pull request shows each check after a repair, with the failure that remains at the top', async () => {
  const { github, model, start, pull, record } = await story({ files });
  const unsourced = ['failed', 'No source is named.'];
  model.queue(
    written,
    { tools: [judge(unsourced, 'failed', 'not checkable')] },
    { tools: [edit(OUTLINE_NAME, 'Laryngeal oscillation', 'A buzz in the throat'), finish()] },
    { tools: [judge(unsourced, 'passed', 'not checkable')] },
    { tools: [finish({ warnings: ['I was given no source.'] })] },
  );
  await start();
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toBe('A buzz in the throat.\n');
  expect(pull().body).toMatch(/^<!--.*\n> \[!CAUTION\]\n.*\n.*It names a source.*No source is named/);
  expect(pull().body).toMatch(/given no source[^]*passed.*It has no jargon[^]*not checkable.*Children enjoy it/);
  expect(record()).toMatchObject({ repairs: 1, usage: { calls: 5 } });
});

test('a job that is cancelled during the audit keeps the finished stage, and does not pay for it again', async () => {
  const { github, maintainer, model, open, pull, record } = await story({ files });
  model.queue(written, () => (github.running[0].kill('SIGINT'), new Promise(() => {})));
  open();
  await github.settle();
  expect(record().status).toBe('done');
  maintainer.comment(1, '/icm retry');
  await github.settle();
  expect(pull().body).toMatch(/The audit could not run.*cancelled/);
  expect(model.requests).toHaveLength(2);
});
