import { expect, test } from 'vitest';
import { WORKFLOW } from '../support/project.js';
import {
  ESSAY,
  OUTLINE,
  OUTLINE_BRANCH,
  OUTLINE_CONTRACT,
  OUTLINE_FOLDER,
  story,
  workflowWith,
} from '../support/story.js';

test.each([
  ['missing', '', /There is no Anthropic API key[^]*settings\/secrets\/actions/],
  ['wrong', 'sk-not-the-key', /did not accept the API key/],
  ['broken over two lines', 'sk-first\nsecond', /a line break/],
])('a key that is %s gets its cure, and "Re-run jobs" goes on', async (_, key, message) => {
  const { github, model, start, job, problem, pull } = await story({ secrets: { ANTHROPIC_API_KEY: key } });
  const failed = await start('failure');
  expect(problem()).toMatch(message);
  expect(problem()).toMatch(/`ANTHROPIC_API_KEY`.*Re-run jobs/);
  expect(problem()).not.toContain('sk-');
  expect(github.branches()).toEqual(['main']);

  github.rerun(failed);
  const again = await job('failure');
  expect(github.issue(1).comments).toHaveLength(2);

  github.secrets.ANTHROPIC_API_KEY = model.key;
  github.rerun(again);
  await job();
  expect(pull().head).toBe(OUTLINE_BRANCH);
});

test('an unknown workspace lists the labels there are, and either cure works', async () => {
  const { github, maintainer, start, job, problem, pull } = await story();
  await start('failure', { labels: ['icm:esay'] });
  expect(problem()).toMatch(/no workspace named `esay`[^]*`icm:essay`/);
  maintainer.label(1, 'icm:start');
  await job();
  expect(pull().head).toBe(OUTLINE_BRANCH);

  const failed = await start('failure', { labels: ['icm:poem'] });
  maintainer.commit('main', { 'poem/01-verse/CONTEXT.md': 'Write a verse.\n' });
  github.rerun(failed);
  await job();
  expect(pull().head).toBe('icm/3/01-verse');

  maintainer.label(1, 'icm:poem');
  await job('failure');
  expect(problem()).toContain('already a run of `essay`');
});

test('where Actions may not open pull requests the work is kept, and "Re-run jobs" opens it for free', async () => {
  const { github, model, start, job, problem, pull } = await story();
  github.settings.actionsMayOpenPulls = false;
  const failed = await start('failure');
  expect(problem()).toContain('Allow GitHub Actions to create and approve pull requests');
  expect(problem()).toContain(`/compare/main...${OUTLINE_BRANCH}`);
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toContain("The model's");

  github.settings.actionsMayOpenPulls = true;
  github.rerun(failed);
  await job();
  expect(pull().body).toMatch(/Wrote it\.[^]*Receipt/);
  expect(model.requests).toHaveLength(1);
});

test('a pull request that a person opens from the compare link is accepted', async () => {
  const { github, maintainer, model, start, job, pull } = await story();
  github.settings.actionsMayOpenPulls = false;
  const failed = await start('failure');
  maintainer.openPull({ head: OUTLINE_BRANCH, title: 'By hand' });
  github.rerun(failed);
  await job();
  expect(pull()).toMatchObject({ number: 2, body: expect.stringContaining('Receipt') });
  maintainer.merge(2);
  await job('failure');
  expect(github.branches()).toEqual(['icm/1/02-draft', 'main']);
  expect(model.requests).toHaveLength(2);
});

test('a workflow without write permissions is told which to grant', async () => {
  const { model, start, problem } = await story({ workflow: WORKFLOW.replace('contents: write', 'contents: read') });
  await start('failure');
  expect(problem()).toContain('`contents: write`');
  expect(model.requests).toEqual([]);
});

test("work that GitHub will not take is left in the job's summary", async () => {
  const { github, start, problem } = await story();
  github.intercept(({ operation }) =>
    operation === 'git/create-tree' ? { status: 422, message: 'Repository rule violations found' } : undefined,
  );
  const failed = await start('failure');
  expect(problem()).toMatch(/could not be committed.*rule violations[^]*summary page/);
  expect(failed.summary).toContain("The model's output/why-cats-purr-outline.md about Why cats purr.");
});

test.each(['git/create-ref', 'pulls/create', 'pulls/merge'])(
  'a %s that takes effect and then fails is not doubled',
  async (wanted) => {
    const { github, maintainer, model, start, job } = await story();
    const failed = new Set();
    github.intercept(({ operation, body }) => {
      const key = JSON.stringify(body);
      if (operation !== wanted || failed.has(key)) return undefined;
      failed.add(key);
      return { status: 502, message: 'Bad Gateway', after: true };
    });
    await start();
    maintainer.label(2, 'icm:next');
    await job();
    expect(failed.size).toBeGreaterThan(0);
    expect(github.pulls().map(({ merged }) => merged)).toEqual([true, false]);
    expect(model.requests).toHaveLength(2);
  },
);

test("when the hour's requests are used up, a comment says until when, by the allowance that is left", async () => {
  const { github, start, problem } = await story();
  const reset = Math.ceil(Date.now() / 60_000) * 60 + 1830;
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) };
  github.intercept(({ operation }) => operation !== 'graphql' && { status: 403, message: 'Limit exceeded', headers });
  await start('failure');
  const time = new Date((reset + 30) * 1000).toISOString().slice(11, 16);
  expect(problem()).toMatch(new RegExp(`rate limit[^]*Wait until ${time} UTC, about 3\\d minutes.*/icm retry`));
});

test('a rate limit is waited out, and a status comment that fails costs no work', async () => {
  const { github, start, pull } = await story();
  const stop = github.intercept(({ operation }) => {
    if (operation !== 'git/create-tree') return undefined;
    stop();
    return { status: 403, message: 'You have exceeded a secondary rate limit', headers: { 'retry-after': '1' } };
  });
  github.intercept(({ operation }) =>
    operation === 'issues/create-comment' ? { status: 500, message: 'Oops' } : undefined,
  );
  const { log } = await start();
  expect(pull().files).toContain(OUTLINE);
  expect(log).toContain('::warning::Could not update the status comment');
});

test.each([
  [
    'bad front matter',
    { files: { ...ESSAY, [OUTLINE_CONTRACT]: '---\na: b: c\n---\n# Outline\n' } },
    /front matter of `essay.*` is not valid YAML/,
  ],
  [
    'a bad setting',
    { workflow: workflowWith({ effort: 'extreme' }) },
    /`effort` in the workflow cannot be "extreme"[^]*`low`/,
  ],
  ['a bad dry-run', { vars: { ICM_DRY_RUN: 'yes' } }, /`dry-run` cannot be `yes`/],
  ['a base branch that is not there', { workflow: workflowWith({ 'base-branch': 'trunk' }) }, /no branch `trunk`/],
  ['no workspace', { files: { 'README.md': 'Hello' } }, /This repository has no workspace/],
  [
    'a record of a newer format',
    { files: { ...ESSAY, [`${OUTLINE_FOLDER}/.icm.json`]: '{"format": 99}' } },
    /newer icm-runner/,
  ],
  ['a damaged record', { files: { ...ESSAY, [`${OUTLINE_FOLDER}/.icm.json`]: '{' } }, /is damaged/],
])('%s is explained before the model is called', async (_, options, message) => {
  const { model, start, problem } = await story(options);
  await start('failure');
  expect(problem()).toMatch(message);
  expect(model.requests).toEqual([]);
});

test('a dispatch for an issue without a run, or for no issue, says so', async () => {
  const { maintainer, open, job, problem } = await story();
  open({ labels: [] });
  maintainer.dispatch({ issue: '1' });
  await job('failure');
  expect(problem()).toContain('No run was found');
  maintainer.dispatch({ issue: 'cats' });
  expect((await job('failure')).log).toContain('`cats` is not an issue number');
  maintainer.dispatch({ issue: '99' });
  expect((await job('failure')).log).toContain('There is no issue 99');
});

test('a dispatch starts a labelled issue whose first job left nothing', async () => {
  const { github, maintainer, model, start, job, sent } = await story({ secrets: {} });
  await start('failure');
  github.secrets.ANTHROPIC_API_KEY = model.key;
  maintainer.dispatch({ issue: '1' });
  await job();
  expect(sent()).toContain('For curious children.');
});

test('a branch named icm, which blocks ours, is found before anything is paid', async () => {
  const { github, maintainer, model, start, job, problem, status } = await story();
  maintainer.commit('icm', { 'note.md': 'The branch that added the workflow.' });
  const failed = await start('failure');
  expect(problem()).toContain('Rename or delete any branch named `icm`');
  expect(status()).toContain('Stopped');
  expect(model.requests).toEqual([]);
  maintainer.deleteBranch('icm');
  github.rerun(failed);
  await job();
});

test('a merge that GitHub refuses only for a moment is tried again', async () => {
  const { github, maintainer, start, job } = await story();
  await start();
  const stop = github.intercept(({ operation }) =>
    operation === 'pulls/merge' ? (stop(), { status: 405, message: 'Pull Request is not mergeable' }) : undefined,
  );
  maintainer.label(2, 'icm:next');
  await job();
  expect(github.pulls()[0].merged).toBe(true);
});
