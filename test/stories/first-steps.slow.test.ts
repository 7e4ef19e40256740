// From a new copy of this repository, with nothing but GitHub's web pages.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { releasedWorkflow } from '../fixtures/workflows.js';
import { filesOnDisk, isUnfilled, PROJECT } from '../support/project.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { BAKERY, fillingIn, isSetup } from '../support/setup.js';
import {
  ESSAY,
  finish,
  obedient,
  OUTLINE_BRANCH,
  OUTLINE_FOLDER,
  story,
  workflowWith,
  write,
} from '../support/story.js';

const SITE = 'https://github.example/acme/studio';
const READY = ['client-letters', 'course-deck-production', 'script-to-animation', 'workspace-builder'];
const FIELD = 'Real or dry run';
const TOPIC = 'Why cats purr';

/** A template gives a copy its files and nothing else: no label, no secret, no setting, and maybe no job for a push. */
async function copy() {
  const files = Object.assign({}, ...['.github', 'workspaces'].map((path) => filesOnDisk(join(PROJECT, path), path)));
  const answer = (request) => (isSetup(request) ? fillingIn()(request) : obedient(request));
  const told = await story({ workflow: null, files, secrets: {}, answer });
  const { github, model, maintainer } = told;
  github.settings.actionsMayOpenPulls = false;
  const steps = ['Use this template'];
  return {
    ...told,
    steps,
    /** One thing that the person does, and the jobs that it starts, none of which may fail. */
    async step(name, act) {
      steps.push(name);
      act();
      for (const { conclusion, log } of await github.settle()) expect(conclusion, log).toBe('success');
    },
    saveKey: () => (github.secrets.ANTHROPIC_API_KEY = model.key),
    allowPulls: () => (github.settings.actionsMayOpenPulls = true),
    submit: (name, answers = {}) => maintainer.submitForm(`Run ${name}`, { title: TOPIC, answers }),
  };
}

describe.runIf(READY.every((name) => isUnfilled(`workspaces/${name}`)))('a copy of this repository', () => {
  test.runIf(HAS_SANDBOX)(
    'eight steps lead to a merged first stage',
    async () => {
      const { github, model, maintainer, pull, steps, step, saveKey, allowPulls, submit } = await copy();
      steps.push('Make a key');
      await step('Save the key', saveKey);
      await step('Allow pull requests', allowPulls);
      await step('Submit the form', () => submit('course-deck-production'));
      expect(github.issue(1).comments.at(-1).body).toContain('Who do you usually teach');
      await step('Answer the questions', () => maintainer.comment(1, '/icm next'));
      model.queue({
        tools: [write('output/why-cats-purr-notes.md', '# Notes\n'), finish({ verdict: 'SEVERAL-LESSONS' })],
      });
      await step('Merge the answers', () => maintainer.merge(pull().number));
      await step('Merge the notes', () => maintainer.merge(pull().number));

      expect(steps).toHaveLength(8);
      const folder = 'workspaces/course-deck-production/stages/01-extraction/output/1-why-cats-purr';
      expect(github.read(`${folder}/why-cats-purr-notes.md`)).toBe('# Notes\n');
      expect(github.read(`${folder}/_brief.md`)).toBe(`# ${TOPIC}\n`);
      expect(pull().head).toBe('icm/1/02-curriculum');
    },
    120_000,
  );

  test.each(READY)('three steps lead to a free dry run of %s', async (name) => {
    const { github, model, pull, steps, step, allowPulls, submit } = await copy();
    await step('Allow pull requests', allowPulls);
    await step('Submit the form', () => submit(name, { [FIELD]: `Free dry run of ${name}` }));
    expect([steps.length, model.requests, github.issue(1).labels]).toEqual([3, [], [`icm:${name}`]]);
    expect(pull()).toMatchObject({
      head: expect.stringMatching(/^icm\/1\/01-/),
      body: expect.stringMatching(/dry run/),
    });
  });

  test('with the key and the setting forgotten, each comment links to its page, and `/icm retry` goes on', async () => {
    const { model, job, say, problem, pull, saveKey, allowPulls, submit } = await copy();
    submit('script-to-animation');
    await job();
    await say(1, '/icm next', 'failure');
    expect(problem()).toContain(`(${SITE}/settings/secrets/actions/new)`);
    saveKey();
    await say(1, '/icm retry', 'failure');
    expect(problem()).toContain(`(${SITE}/settings/actions)`);
    allowPulls();
    await say(1, '/icm retry');
    expect([pull().head, model.requests.length]).toEqual(['icm/1/setup', 1]);
  }, 120_000);
});

const FORM = '.github/ISSUE_TEMPLATE/icm-essay.yml';
const shipped = Object.values(filesOnDisk(join(PROJECT, '.github/ISSUE_TEMPLATE/icm-script-to-animation.yml')));
const ESSAY_FORM = String(shipped[0]).replaceAll('script-to-animation', 'essay');
const DRY = { [FIELD]: 'Free dry run of essay' };

async function essay({ form = ESSAY_FORM, hasLabels = false, ...options } = {}) {
  const told = await story({ files: { ...ESSAY, [FORM]: form }, ...options });
  if (hasLabels) {
    told.maintainer.commit('main', { 'essay/CONTEXT.md': '# Routing\n' });
    await told.github.settle();
  }
  const submit = (answers = {}, person = told.maintainer) => person.submitForm('Run essay', { title: TOPIC, answers });
  const reword = (from, to, person = told.maintainer) =>
    person.editIssue(1, { body: told.github.issue(1).body.replace(from, to) });
  return { ...told, submit, reword };
}

describe('one form, one run', () => {
  test.each([false, true])('one job starts, whether or not the label exists: %s', async (hasLabels) => {
    const { github, model, maintainer, submit, job, pull } = await essay({ hasLabels });
    submit();
    expect(github.queued()).toHaveLength(1);
    const first = await job();
    expect(github.issue(1).labels).toEqual(['icm:essay']);
    github.redeliver(first);
    await job();
    expect(model.requests).toHaveLength(1);
    maintainer.close(1);
    await job();
    expect(pull().state).toBe('closed');
  });

  test.each([
    ['in order', (github, [a, b]) => github.run(a).then(() => github.run(b))],
    ['reversed', (github, [a, b]) => github.run(b).then(() => github.run(a))],
    ['at once', (github, both) => github.run(...both)],
  ])(
    '`opened` and `labeled` both get a job, %s',
    async (_, play) => {
      const { github, model, submit } = await essay({ hasLabels: true });
      github.settings.formLabelsLate = true;
      submit();
      expect(github.queued()).toHaveLength(2);
      await play(github, github.queued());
      expect([model.requests.length, github.pulls().length, github.issue(1).comments.length]).toEqual([1, 1, 1]);
    },
    60_000,
  );

  test('the second event does not pay again for a stage that failed, but a new label or a re-run does', async () => {
    const answer = () => ({ text: 'I would rather not.' });
    const { github, model, maintainer, submit, job } = await essay({ hasLabels: true, answer });
    github.settings.formLabelsLate = true;
    submit();
    const [first, second] = github.queued();
    const [failed] = await github.run(first);
    const paid = model.requests.length;
    const [echo] = await github.run(second);
    expect([failed.conclusion, echo.conclusion, model.requests.length]).toEqual(['failure', 'success', paid]);
    maintainer.unlabel(1, 'icm:essay');
    maintainer.label(1, 'icm:essay');
    await job('failure');
    github.rerun(failed);
    await job('failure');
    expect(model.requests).toHaveLength(3 * paid);
  });

  test.each(['app', 'personal'])(
    "the runner's own label starts no second run with an %s token",
    async (kind) => {
      const { github, model, submit } = await essay({
        workflow: workflowWith({ 'github-token': '${{ secrets.OWN }}' }),
      });
      github.person('owner', 'admin');
      github.secrets.OWN = kind === 'app' ? github.appToken : github.personalToken('owner');
      submit();
      expect((await github.settle()).map(({ conclusion }) => conclusion)).not.toContain('failure');
      expect([model.requests.length, github.pulls().length]).toEqual([1, 1]);
    },
    60_000,
  );

  test.each([false, true])('an outsider pays for nothing, and a writer starts it. Label: %s', async (hasLabels) => {
    const { github, model, maintainer, submit, job, problem, pull } = await essay({ hasLabels });
    submit({}, github.person('visitor', 'read'));
    await job('failure');
    expect(problem()).toMatch(/no write access[^]*label/);
    expect([model.requests, github.branches(), github.issue(1).labels]).toEqual([[], ['main'], []]);
    expect(github.labels()).toContain('icm:essay');
    maintainer.comment(1, '/icm retry');
    await github.settle();
    expect(model.requests).toEqual([]);
    maintainer.label(1, 'icm:essay');
    await job();
    expect(pull().head).toBe(OUTLINE_BRANCH);
  });

  test('an ordinary issue starts no runner, and one that quotes a form no run', async () => {
    const { github, maintainer, job } = await essay();
    maintainer.close(maintainer.openIssue({ title: 'The dry run is odd', body: 'Real run of essay' }));
    expect(github.queued()).toEqual([]);
    maintainer.openIssue({ title: 'Odd', body: `It wrote:\n\n\`\`\`\n### ${FIELD}\n\nReal run of essay\n\`\`\`\n` });
    await job();
    expect([github.issue(2).comments, github.branches()]).toEqual([[], ['main']]);
  });

  test.each([
    ['Real run of sonnets', /sonnets[^]*essay/],
    ['None', /does not say which workspace/],
  ])('the answer %j gets a comment and no label', async (answer, cause) => {
    const { github, maintainer, job, problem } = await essay();
    maintainer.openIssue({ title: TOPIC, body: `### ${FIELD}\n\n${answer}\n\n### Brief\n\nShort.` });
    await job('failure');
    expect([problem(), github.issue(1).labels]).toEqual([expect.stringMatching(cause), []]);
  });

  test('the brief holds only what was said', async () => {
    const boxes = (label) =>
      `  - type: checkboxes\n    attributes: { label: ${label}, options: [{ label: A }, { label: B }] }\n`;
    const tone = '  - type: dropdown\n    attributes: { label: Tone, options: [Warm] }\n';
    const form = `${ESSAY_FORM.replace('body:\n', `$&${boxes('Extras')}${boxes('Needs')}`)}${tone}  - type: input\n    attributes: { label: Length }\n`;
    const { github, submit, job } = await essay({ form });
    submit({ Needs: ['B'], Brief: 'For children.\n\n### To cover\n\n- [ ] Lions' });
    await job();
    expect(github.read(`${OUTLINE_FOLDER}/_brief.md`, OUTLINE_BRANCH)).toBe(
      `# ${TOPIC}\n\n### Needs\n\n- [ ] A\n- [x] B\n\n### Brief\n\nFor children.\n\n### To cover\n\n- [ ] Lions\n`,
    );
  });

  const OWN_FIELDS = `  - type: checkboxes
    attributes: { label: Extras, options: [{ label: A }, { label: B }] }
  - type: textarea
    attributes: { label: Figures, render: csv }
  - type: dropdown
    attributes: { label: Tone, options: [Warm] }
  - type: input
    attributes: { label: Allergies }
`;
  test.each([
    ['the run field', ESSAY_FORM, '\n'],
    ['the line ends of Windows', ESSAY_FORM, '\r\n'],
    ['only a label', ESSAY_FORM.replace(/ {2}- type: dropdown\n(?: {4}.*\n)+/, ''), '\n'],
  ])('empty fields below the brief go, and typed text that looks like one stays: %s', async (_, form, end) => {
    const { github, maintainer, submit, reword, job, say, answer } = await essay({
      form: form + OWN_FIELDS,
      hasLabels: true,
    });
    const typed = 'For children.\n\n### Jargon\n\nNone\n\n### To cover\n\n- [ ] Lions';
    submit({ Brief: typed, Allergies: 'None' });
    if (end !== '\n') {
      github.drop(github.queued()[0]);
      reword(/\n/g, end);
      maintainer.unlabel(1, 'icm:essay');
      maintainer.label(1, 'icm:essay');
    }
    await job();
    expect(github.read(`${OUTLINE_FOLDER}/_brief.md`, OUTLINE_BRANCH).replaceAll('\r', '')).toBe(
      `# ${TOPIC}\n\n### Brief\n\n${typed}\n\n### Allergies\n\nNone\n`,
    );
    await say(1, '/icm status');
    expect(answer()).not.toContain('The issue has changed');
    reword('Lions', 'Tigers');
    await say(1, '/icm status');
    expect(answer()).toContain('The issue has changed');
  });

  test.each(['Real or Dry Run', 'Echt oder Probe'])('a dry run is free with its field renamed %j', async (label) => {
    const { model, submit, job, record } = await essay({ form: ESSAY_FORM.replace(FIELD, label), hasLabels: true });
    submit({ [label]: DRY[FIELD] });
    await job();
    expect([record().model, model.requests]).toEqual(['dry-run', []]);
  });

  test("under 0.2.0's workflow the form works by its label, and a dry run is still free", async () => {
    const { model, submit, job, record } = await essay({ hasLabels: true, workflow: releasedWorkflow('own') });
    submit(DRY);
    await job();
    expect([record().model, model.requests]).toEqual(['dry-run', []]);
  });
});

describe('the choice holds for the whole run', () => {
  test('a dry run stays dry with a key, an edited issue, a new label, a redo and a cancel', async () => {
    const { github, model, maintainer, submit, reword, job, say, pull, status, results } = await essay();
    submit(DRY);
    await job();
    reword('Free dry run', 'Real run');
    reword(/\n/g, '\r\n');
    maintainer.unlabel(1, 'icm:essay');
    maintainer.label(1, 'icm:essay');
    await job();
    for (const command of ['redo', 'cancel', 'retry', 'make it shorter', 'learn', 'next', 'next'])
      await say(1, `/icm ${command}`);
    expect([github.issue(1).stateReason, pull().body]).toEqual(['completed', expect.stringContaining('dry run')]);
    for (const text of [status(), ...results()]) expect(text).toContain('**Free dry run,**');
    await say(1, '/icm redo 1');
    expect(model.requests).toEqual([]);

    submit();
    await job();
    expect(model.requests).toHaveLength(1);
  }, 120_000);

  test('of three runs that wait for a setup, one skips it as a dry run, and its merge starts the others', async () => {
    const form = ESSAY_FORM.replaceAll('essay', 'bakery');
    const { github, model, maintainer, job, say, pull } = await story({ files: { ...BAKERY, [FORM]: form } });
    for (const title of ['Rye', 'Spelt', 'Oats']) {
      maintainer.submitForm('Run bakery', { title });
      await job();
    }
    maintainer.editIssue(1, { body: github.issue(1).body.replace('Real run', 'Free dry run') });
    await say(1, '/icm skip');
    expect([pull().head, model.requests]).toEqual(['icm/1/01-note', []]);
    await say(2, '/icm SHOP: Crumb');
    maintainer.merge(pull().number);
    await job();
    const open = github.pulls().filter(({ state }) => state === 'open');
    expect(open.map(({ head }) => head).sort()).toEqual(['icm/1/01-note', 'icm/2/01-note', 'icm/3/01-note']);
    expect(model.requests).toHaveLength(2);
  }, 120_000);

  test('an issue that is closed before its job starts pays for nothing', async () => {
    const { github, model, maintainer, submit } = await essay();
    maintainer.close(submit());
    await github.settle();
    expect([model.requests, github.pulls()]).toEqual([[], []]);
  });

  test('a real run stays real, and never falls back for lack of a key', async () => {
    const { github, model, submit, reword, job, say, problem } = await essay({ secrets: {} });
    submit();
    await job('failure');
    expect([problem(), github.pulls()]).toEqual([expect.stringContaining('settings/secrets/actions/new'), []]);
    github.secrets.ANTHROPIC_API_KEY = model.key;
    await say(1, '/icm retry');
    reword('Real run', 'Free dry run');
    await say(1, '/icm next');
    expect(model.requests).toHaveLength(2);
  });

  test('what a writer labelled as a dry run is one, though its author edits it before the job starts', async () => {
    const { github, model, maintainer, submit, reword, job, record } = await essay();
    const visitor = github.person('visitor', 'read');
    submit(DRY, visitor);
    await job('failure');
    maintainer.label(1, 'icm:essay');
    reword('Free dry run', 'Real run', visitor);
    await job();
    expect([record().model, model.requests]).toEqual(['dry-run', []]);
  });
});
