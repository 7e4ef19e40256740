import { expect, test } from 'vitest';
import { textOf } from '../../stand-ins/model/index.js';
import { WORKFLOW } from '../../support/project.js';
import { ESSAY, obedient, OUTLINE, OUTLINE_BRANCH, story, workflowWith } from '../../support/story.js';

const conclusions = (jobs) => jobs.map(({ conclusion }) => conclusion);

test('three runs go on at once, without conflicts and without seeing each other', async () => {
  const contract = 'essay/stages/02-draft/CONTEXT.md';
  const files = {
    ...ESSAY,
    [contract]: ESSAY[contract].replace('[topic-slug]-outline.md', ''),
    'essay/stages/01-outline/output/left-by-hand.md': 'About walruses.\n',
  };
  const { github, maintainer, model, open } = await story({ files });
  const topics = ['Otters', 'Herons', 'Badgers'];
  const issues = topics.map((title) => open({ title, body: '' }));
  for (let stage = 0; stage < 2; stage++) {
    expect(conclusions(await github.settle())).toEqual(['success', 'success', 'success']);
    const [first, ...others] = github.pulls().filter(({ state }) => state === 'open');
    maintainer.merge(first.number, 'squash');
    for (const { number } of others) maintainer.label(number, 'icm:next');
  }
  await github.settle();
  expect(issues.map((issue) => github.issue(issue).state)).toEqual(['closed', 'closed', 'closed']);
  const seen = model.requests.map((request) =>
    [...topics, 'walruses'].filter((topic) => textOf(request).includes(topic)),
  );
  expect(seen.map(String).sort()).toEqual([...topics, ...topics].sort());
  expect(model.requests.filter((request) => textOf(request).includes("The model's"))).toHaveLength(3);
});

test('the same event three times at once, and again later, pays for one stage', async () => {
  const { github, maintainer, model, open, job, status } = await story();
  open();
  for (let again = 0; again < 2; again++) {
    maintainer.unlabel(1, 'icm:essay');
    maintainer.label(1, 'icm:essay');
  }
  const jobs = await github.settle();
  expect(conclusions(jobs)).toEqual(['success', 'success', 'success']);
  github.redeliver(jobs[0]);
  await job();
  expect(model.requests).toHaveLength(1);
  expect(github.pulls()).toHaveLength(1);
  expect(status()).toContain('review #2');
});

test("with an App's token the runner's own merge wakes a second job, and only one calls the model", async () => {
  const { github, maintainer, model, start, results } = await story({
    workflow: workflowWith({ 'github-token': '${{ secrets.APP }}' }),
  });
  github.secrets.APP = github.appToken;
  await start();
  for (const pull of [2, 3]) {
    maintainer.label(pull, 'icm:next');
    expect(conclusions(await github.settle())).toEqual(['success', 'success']);
  }
  expect(model.requests).toHaveLength(2);
  expect(results()).toHaveLength(1);
  expect(github.issue(1).state).toBe('closed');
});

test('a merge that lands while a job is reading the state does not run the merged stage again', async () => {
  const { github, maintainer, model, start } = await story();
  await start();
  const stop = github.intercept(({ operation }) => {
    if (operation !== 'pulls/list') return;
    stop();
    maintainer.merge(2);
  });
  maintainer.dispatch({ issue: '1' });
  expect(conclusions(await github.settle())).toEqual(['success', 'success']);
  expect(model.requests).toHaveLength(2);
  expect(github.pulls().map(({ head }) => head)).toEqual([OUTLINE_BRANCH, 'icm/1/02-draft']);
});

test('the lock of a job that was killed is taken over at once', async () => {
  const { github, model, open, say } = await story();
  model.queue((request) => (github.running[0].kill('SIGKILL'), obedient(request)));
  open();
  await github.settle();
  await say(1, '/icm retry');
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toContain("The model's");
});

test('without actions: read, a killed job blocks others with an explanation, and "Re-run jobs" takes over', async () => {
  const { github, maintainer, model, open, job, problem } = await story({
    workflow: WORKFLOW.replace('  actions: read\n', ''),
  });
  github.settings.private = true;
  model.queue((request) => (github.running[0].kill('SIGKILL'), obedient(request)));
  open();
  const [killed] = await github.settle();
  maintainer.dispatch({ issue: '1' });
  expect(conclusions(await github.settle())).toEqual(['failure']);
  expect(problem()).toMatch(new RegExp(`Another job is working on this run[^]*/actions/runs/${killed.id}`));
  github.rerun(killed);
  await job();
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toContain("The model's");
});

test('a lock that has not been renewed for ten minutes is taken over', async () => {
  const { github, start, pull } = await story();
  const holder = JSON.stringify({ job: 7, attempt: 1, subject: 1, since: Date.now() - 11 * 60_000 });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  github.git(
    'update-ref',
    'refs/icm/lock/1',
    github.git(...identity, 'commit-tree', 'main^{tree}', '-m', holder).trim(),
  );
  await start();
  expect(pull().head).toBe(OUTLINE_BRANCH);
});

test("with an App's token a stage that fails is not tried again by the second job, but by a person", async () => {
  const { github, maintainer, model, start, job, pull, problem } = await story({
    workflow: workflowWith({ 'github-token': '${{ secrets.APP }}' }),
  });
  github.secrets.APP = github.appToken;
  await start();
  model.queue({ text: 'No.', stop: 'refusal' });
  maintainer.label(2, 'icm:next');
  const jobs = await github.settle();
  expect(conclusions(jobs).sort()).toEqual(['failure', 'success']);
  expect(model.requests).toHaveLength(2);
  expect(problem(1)).toContain('declined');
  github.rerun(jobs.find(({ conclusion }) => conclusion === 'failure'));
  await job();
  expect(pull().head).toBe('icm/1/02-draft');
});

test('"Re-run jobs" on the job of a merge tries a failed stage again', async () => {
  const { github, maintainer, model, start, job, pull } = await story();
  await start();
  model.queue({ text: 'No.', stop: 'refusal' });
  maintainer.merge(2);
  github.rerun(await job('failure'));
  await job();
  expect(pull().head).toBe('icm/1/02-draft');
});

test('an edit pushed to the branch while the model works is not overwritten or deleted', async () => {
  const { github, maintainer, model, start } = await story();
  model.queue((request) => (maintainer.commit(OUTLINE_BRANCH, { [OUTLINE]: 'Mine.\n' }), obedient(request)));
  await start();
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toBe('Mine.\n');
  expect(github.git('show', `${OUTLINE_BRANCH}~1:${OUTLINE}`)).toContain("The model's");
});
