import { expect, test } from 'vitest';
import { textOf } from '../stand-ins/model/index.js';
import { critique, edit, finish, isAudit, write } from '../support/obedient.js';
import { filesOnDisk, isUnfilled } from '../support/project.js';
import { HAS_SANDBOX, NETWORK } from '../support/sandbox.js';
import { setUp } from '../support/setup.js';
import { story, workflowWith } from '../support/story.js';
import { HAS_OFFICE, openInOffice, SOURCE, WORKSPACE } from './course-deck-support.js';

const FILES = filesOnDisk(SOURCE, WORKSPACE);
const ISSUE = { title: 'Queues', body: 'Two lessons for team leads.', labels: ['icm:course-deck-production'] };
const stored = (stage, name) => `${WORKSPACE}/stages/${stage}/output/1-queues/queues-${name}`;

const OUTLINE = {
  tools: [write('output/queues-outline.md', '## Lesson 1: Count\nMinutes: 2\n1. **Count** (2 min)\n'), finish()],
};
/** The author is shown its slides, and is content. */
const LOOK = HAS_OFFICE ? [{ tools: [finish()] }] : [];
const VIEWING = HAS_OFFICE ? [{ tools: [critique('Show the count.')] }, ...LOOK] : [];
const LONG = 'Count every request that is open. '.repeat(90).trim();
const lesson = (title, point) =>
  `# ${title}\n\nNotes: Welcome.\n\n## Count first\n\n- ${point}\n\nNotes:\n[2 min]\nAsk for a guess.\n`;

test.runIf(HAS_SANDBOX && isUnfilled(WORKSPACE))(
  'from setup to a closed issue, with a deck for each lesson',
  async () => {
    const { github, model, maintainer, start, job, pull, results } = await story({
      files: FILES,
      env: NETWORK,
    });
    const next = () => (maintainer.label(pull().number, 'icm:next'), job());
    const calls = async (act) => {
      const before = model.requests.length;
      await act();
      return model.requests.slice(before);
    };

    // The defaults need no judgement, and so no model.
    await start('success', ISSUE);
    maintainer.comment(1, '/icm next');
    await job();
    expect(model.requests).toEqual([]);
    await next();
    for (const name of ['look', 'teaching'])
      expect(github.read(`${WORKSPACE}/house-style/${name}.md`)).not.toContain('{{');

    await next();
    expect(pull()).toMatchObject({ title: '02-curriculum: Queues', draft: true });
    await next();
    model.queue(OUTLINE);
    await next();

    const [first, second] = ['output/queues-lesson-01.md', 'output/queues-lesson-02.md'];
    model.queue(
      { tools: [write(first, lesson('Count', 'What is open')), write(second, lesson('Divide', LONG)), finish()] },
      { tools: [edit(second, LONG, 'By the weekly rate'), finish()] },
      ...VIEWING,
    );
    const generation = await calls(next);
    expect(generation.map(isAudit)).toEqual([false, false, ...VIEWING.map(() => false)]);
    expect(JSON.stringify(generation[1].messages.at(-1))).toContain(`${second}:7: Slide 2 overflows`);
    expect(pull().body).toContain('Checks: 1 of 1 passed, after 1 repair');
    expect(pull().body.includes('preview/queues-lesson-02-02.png')).toBe(HAS_OFFICE);

    // Merged without rendering again: QA must still get the edit, and fresh pictures only.
    maintainer.commit('icm/1/04-generation', {
      [stored('04-generation', 'lesson-01.md')]: lesson('Tally', 'Open work'),
    });
    const handover = write('output/queues-handover.md', '# Ready\n');
    model.queue({ tools: [edit(second, 'Count first', 'Divide next'), handover, finish()] }, ...LOOK);
    const [inspection, ...others] = await calls(next);
    expect(others.map(isAudit)).toEqual([...LOOK.map(() => false), true]);
    expect(textOf(inspection)).toContain(` path="${first}">\n# Tally`);
    expect(inspection.messages[0].content.filter(({ type }) => type === 'image')).toHaveLength(HAS_OFFICE ? 1 : 0);

    const deck = (number, ref) => github.bytes(stored('05-qa-delivery', `lesson-0${number}.pptx`), ref);
    const branch = 'icm/1/05-qa-delivery';
    const before = [deck(1, branch), deck(2, branch)];
    maintainer.commit(branch, { [stored('05-qa-delivery', 'lesson-01.md')]: lesson('Tally up', 'Open work') });
    expect(await calls(() => (maintainer.label(pull().number, 'icm:revise'), job()))).toEqual([]);
    await next();

    expect(model.requests.filter((request) => !textOf(request).includes(ISSUE.body))).toEqual([]);
    expect(github.issue(1).state).toBe('closed');
    expect(results()[0]).toMatch(/queues-lesson-01\.pptx[^]*queues-lesson-02\.pptx/);
    expect([deck(1).equals(before[0]), deck(2).equals(before[1])]).toEqual([false, true]);
    if (!HAS_OFFICE) return;
    const notes = '[2 min]\nAsk for a guess.';
    expect([...openInOffice(deck(1)), ...openInOffice(deck(2))]).toEqual([
      { title: 'Tally up', notes: 'Welcome.' },
      { title: 'Count first', notes },
      { title: 'Divide', notes: 'Welcome.' },
      { title: 'Divide next', notes },
    ]);
  },
  600_000,
);

test.skipIf(!HAS_SANDBOX).each(['02-curriculum', '03-outline'])("a course can start at %s, with the user's own material", async (stage) => {
  const files = { ...(await setUp(FILES)), 'teaching/syllabus.md': 'Week one is about counting.\n' };
  const { model, start, pull, sent } = await story({ files, workflow: workflowWith({ checkpoints: 'auto' }) });
  if (stage === '03-outline') model.queue(OUTLINE);
  await start('success', { ...ISSUE, body: `Use teaching/syllabus.md.\n\n/icm from ${stage}` });
  expect(sent(0)).toContain(`Perform stage ${stage}.`);
  expect(sent(0)).toContain('Week one is about counting.');
  expect(pull().title).toBe(`${stage}: Queues`);
  expect(pull().body).not.toContain('### Warnings');
});

test.skipIf(!HAS_SANDBOX)('a single lesson passes over the curriculum, and is outlined in two calls', async () => {
  const { model, maintainer, start, job, pull } = await story({ files: await setUp(FILES) });
  model.queue({ tools: [write('output/queues-notes.md', '# Notes\n'), finish({ verdict: 'ONE-LESSON' })] }, OUTLINE);
  await start('success', ISSUE);
  maintainer.label(pull().number, 'icm:next');
  await job();
  expect(pull().title).toBe('03-outline: Queues');
  expect(model.requests).toHaveLength(2);
});

test('a dry run goes through every stage before any setup', async () => {
  const workflow = workflowWith({ checkpoints: 'auto' });
  const { github, model, maintainer, start, job, pull } = await story({
    files: FILES,
    workflow,
    vars: { ICM_DRY_RUN: 'true' },
  });
  await start('success', ISSUE);
  for (let stage = 0; stage < 5; stage++) {
    maintainer.label(pull().number, 'icm:next');
    await job();
  }
  expect(github.issue(1).state).toBe('closed');
  expect(github.pulls()).toHaveLength(5);
  expect(model.requests).toEqual([]);
});
