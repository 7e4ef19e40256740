// What each way of writing a comment has the Action do to a run.
import { expect, test } from 'vitest';
import { callsOf, flow, FLOW } from '../support/pipeline.js';
import { story } from '../support/story.js';

const CHECKPOINT =
  '## Checkpoints\n\n| After Step | Agent Presents | Human Decides |\n|---|---|---|\n| 1 | Angles | Which |\n';

/** The feedback in a request to the model. */
const feedbackIn = (text) => [...text.matchAll(/^<feedback>\n([^]*?)\n<\/feedback>/gm)].map(([, words]) => words);

test('whatever is no command is feedback for the model', async () => {
  const { model, start, say, sent } = await story({ files: flow({ '01-a': {} }) });
  await start('success', FLOW);
  for (const [body, words] of [
    ['/icm revise\nFunnier.', 'Funnier.'],
    ['/icm option 2', 'option 2'],
    ['/icm next time be brief', 'next time be brief'],
    ['/icm redo the opening', 'redo the opening'],
    ['/icm skip intro', 'skip intro'],
    ['/icm\nShorter.\nAnd warmer.', 'Shorter.\nAnd warmer.'],
    ['/icm use #\u2060000000', 'use #000000'],
    ['/icm 2', '2'],
    ['/icm yes, but shorter', 'yes, but shorter'],
    ['/icm best', 'best'],
    ['/icm constructor', 'constructor'],
  ]) {
    await say(2, body);
    expect([callsOf(model).at(-1), feedbackIn(sent())], body).toEqual(['Revise 01-a', [words]]);
  }
});

test('a command may be capitalised, follow a quotation, and have words on the lines below it', async () => {
  const files = flow({ '01-script': { rest: CHECKPOINT }, '02-b': {}, '03-c': {}, '04-d': {} });
  const { github, model, maintainer, start, say, sent, answer } = await story({ files });
  /** The calls to the model that a comment on the issue leads to. */
  async function callsAfter(body) {
    const before = model.requests.length;
    await say(1, body);
    return callsOf(model).slice(before);
  }
  await start('success', FLOW);

  expect(await callsAfter('/ICM Next.\r\n\r\nFor children')).toEqual(['Perform 01-script']);
  expect(sent()).toContain('## Answer\n\nFor children');
  expect(await callsAfter('> /icm cancel\n\n/icm retry')).toEqual([]);
  expect([github.issue(1).state, answer()]).toEqual(['open', expect.stringContaining('Nothing is left to retry')]);

  maintainer.comment(2, 'Too long.');
  expect(await callsAfter('/icm revise')).toEqual(['Revise 01-script']);
  expect(feedbackIn(sent())).toEqual(['Too long.']);
  expect(await callsAfter('/icm redo stage 1\nFunnier.')).toEqual(['Revise 01-script']);
  expect(feedbackIn(sent())).toEqual(['Write it again, and change as much as this takes: Funnier.']);

  expect(await callsAfter('/icm next')).toEqual(['Perform 02-b']);
  expect(await callsAfter('/icm redo')).toEqual(['Perform 02-b']);
  expect(await callsAfter('/icm from 3')).toEqual(['Perform 03-c']);
  expect(await callsAfter('/icm skip\nWe have one.')).toEqual(['Perform 04-d']);
  expect(sent()).not.toContain('We have one.');
  expect(await callsAfter('/icm redo `01-Script`')).toEqual(['Perform 01-script']);
});
