import { expect, test } from 'vitest';
import { flow } from '../../support/pipeline.js';
import { story, workflowWith } from '../../support/story.js';

const files = flow({
  '01-gather': { matter: 'review: auto', inputs: ["`../02-digest/output/digest.md` (the previous run's result)"] },
  '02-digest': { matter: 'review: auto' },
});
const scheduled = (inputs) => workflowWith(inputs).replace('on:\n', "on:\n  schedule:\n    - cron: '0 6 1 1 *'\n");
const runs = (github) => github.issues().filter(({ labels }) => labels.includes('icm:flow'));

test("a tick that is delivered twice opens one issue, and the next run reads that run's result", async () => {
  const workflow = scheduled({ workspace: 'flow', topic: 'News of {date}', brief: 'Keep it short.' });
  const { github, maintainer, model, job, sent } = await story({ files, workflow });
  github.tick();
  github.tick();
  const [first] = await github.settle();
  github.redeliver(first);
  await job();
  const topic = `News of ${new Date().getUTCFullYear()}-01-01`;
  expect(runs(github)).toEqual([expect.objectContaining({ title: topic, state: 'closed' })]);
  expect(model.requests).toHaveLength(2);
  expect(sent(0)).toContain('Keep it short.');
  expect(github.pulls()[0].body).not.toContain('Warnings');

  maintainer.dispatch({ topic: 'A special issue' });
  await job();
  expect(runs(github)).toHaveLength(2);
  expect(sent(2)).toContain(`The model's output/digest.md about ${topic}.`);
});

test("with an App's token the new issue's label starts nothing twice, and a run that failed can be retried", async () => {
  const workflow = workflowWith({ 'github-token': '${{ secrets.APP }}' });
  const { github, maintainer, model, say, sent } = await story({
    files: flow({ '01-gather': {} }),
    workflow,
    secrets: {},
  });
  github.secrets.APP = github.appToken;
  maintainer.dispatch({ topic: 'Otters', brief: 'For a quiz.' });
  expect((await github.settle()).map(({ conclusion }) => conclusion)).toEqual(['failure', 'success']);
  github.secrets.ANTHROPIC_API_KEY = model.key;
  await say(1, '/icm retry');
  expect(sent()).toContain('# Otters\n\nFor a quiz.');
  expect(model.requests).toHaveLength(1);
});

test('a schedule with no topic, or for no workspace, says so and opens nothing', async () => {
  const { github, maintainer, job } = await story({ files, workflow: scheduled({}) });
  github.tick();
  expect((await job('failure')).log).toContain('Give the Action the inputs `workspace` and `topic`');
  maintainer.dispatch({ topic: 'Otters', workspace: 'flwo' });
  expect((await job('failure')).log).toContain('no workspace named `flwo`');
  expect(github.issues()).toEqual([]);
});
