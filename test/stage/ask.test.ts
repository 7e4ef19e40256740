// A single question to the model, such as setup asks, gets the retries and the limits of a stage.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answer } from '../support/obedient.js';
import { BAKERY, reading } from '../support/setup.js';
import { terminal } from '../support/terminal.js';

const FILES = { ...BAKERY, 'words.txt': 'We trade as Crumb.' };
const SETUP = ['setup', 'bakery', '--answers', 'words.txt'];

test('a question is asked again until its answer has the form and passes the objection', async () => {
  const { model, icm, sent, root } = await terminal(FILES);
  model.queue(
    { text: 'Crumb.' },
    { tools: [answer({ values: 3 })] },
    reading({ OWNER: 'Me' }),
    reading({ SHOP: 'Crumb' }),
  );
  await icm(...SETUP);
  expect(model.requests).toHaveLength(4);
  expect(sent()).toMatch(/The answer is missing[^]*of the wrong type: values[^]*These are not blanks.*OWNER/);
  expect(readFileSync(join(root, 'bakery/shop.md'), 'utf8')).toContain('| Name | Crumb |');
});

test('a question that fails still gives its cost', async () => {
  const { model, attempt, root } = await terminal(BAKERY);
  model.queue({ text: 'No.', stop: 'refusal' });
  const { stderr } = await attempt(['setup', 'bakery'], {
    input: 'Crumb, as we like to say\nLoud, or quiet\nNow and then\n',
  });
  expect(stderr).toContain('declined');
  expect(JSON.parse(readFileSync(join(root, 'bakery/setup/answers.json'), 'utf8')).cost).toBeGreaterThan(0);
});

test('a question keeps to the cost limit', async () => {
  const routing = `---\nmax-cost: 0.001\n---\n${BAKERY['bakery/CONTEXT.md']}`;
  const { model, attempt } = await terminal({ ...FILES, 'bakery/CONTEXT.md': routing });
  expect((await attempt(SETUP)).stderr).toContain('cost limit');
  expect(model.requests).toEqual([]);
});
