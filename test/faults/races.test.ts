// People act at any moment; events are held, doubled, reordered, dropped and run at once; requests fail; jobs die.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../stand-ins/model/index.js';
import { callsOf, fileOf, flow, FLOW } from '../support/pipeline.js';
import { CHECKPOINT, hurried, IN_FULL, limitedFor, LONGEST, OUTAGE } from './support.js';

const files = flow({ '01-plan': {}, '02-text': { rest: CHECKPOINT } });

/** An act does nothing where GitHub would not offer it. `pull` is the open pull request. */
const ACTS = {
  label({ maintainer }) {
    maintainer.unlabel(1, 'icm:flow');
    maintainer.label(1, 'icm:flow');
  },
  press({ maintainer, pull }) {
    if (pull?.labels.includes('icm:next')) maintainer.unlabel(pull.number, 'icm:next');
    if (pull) maintainer.label(pull.number, 'icm:next');
  },
  next: ({ maintainer }) => maintainer.comment(1, '/icm next'),
  retry: ({ maintainer }) => maintainer.comment(1, '/icm retry'),
  merge: ({ maintainer, pull }) => pull && !pull.draft && maintainer.merge(pull.number, 'squash'),
  feedback: ({ maintainer, pull, tally }) =>
    pull && maintainer.comment(pull.number, `/icm Make change ${++tally.changes}.`),
  edit({ github, maintainer, pull, tally }) {
    const path = pull && fileOf(pull.head.split('/').at(-1));
    const text = path && github.read(path, pull.head);
    if (!text) return;
    const line = `Edit ${tally.edits.length}.\n`;
    maintainer.commit(pull.head, { [path]: line + text });
    tally.edits.push([path, line]);
  },
  pause: ({ maintainer, pull }) => pull && maintainer.close(pull.number),
  slip({ github, maintainer }) {
    if (github.issue(1).state !== 'open') return;
    maintainer.close(1);
    maintainer.reopen(1);
  },
  stranger: ({ github, pull }) => github.person('stranger', 'read').comment(pull?.number ?? 1, '/icm Praise walruses'),
};

const DELIVERIES = {
  held: () => [],
  dropped: (github) => (github.queued().slice(-1).forEach(github.drop), []),
  together: (github) => github.settle(),
  doubled: (github) => (github.queued().forEach(github.redeliver), github.settle()),
  async reversed(github) {
    const jobs = [];
    for (const run of github.queued().reverse()) jobs.push(...(await github.run(run)));
    return jobs;
  },
};

const FAULTS = {
  before: () => OUTAGE,
  after: () => ({ ...OUTAGE, after: true }),
  limit: () => limitedFor(1),
  killed({ github, tally }, { run }) {
    // An App's token does not say whose request it is.
    const job = github.running.find(({ id }) => id === run) ?? github.running[0];
    job.kill('SIGKILL');
    tally.kills++;
    return { ...OUTAGE, after: true };
  },
};

const oneOf = (table) => fc.constantFrom(...Object.keys(table));
const moves = fc.array(
  fc.record({
    act: oneOf(ACTS),
    delivery: fc.oneof(oneOf(DELIVERIES), fc.constantFrom('together', 'doubled')),
    // At this request of the jobs that then run, a person acts or a fault strikes.
    at: fc.nat(40),
    meanwhile: fc.oneof(oneOf(ACTS), oneOf(FAULTS)),
  }),
  { minLength: 4, maxLength: 8 },
);

async function play(told, sequence) {
  const { github, maintainer } = told;
  const tally = { changes: 0, kills: 0, edits: [], jobs: [] };
  const situation = () => ({ ...told, tally, pull: github.pulls().find(({ state }) => state === 'open') });
  for (const { act, delivery, at, meanwhile } of sequence) {
    ACTS[act](situation());
    let count = 0;
    const stop = github.intercept(
      (request) => count++ === at && { ...ACTS, ...FAULTS }[meanwhile](situation(), request),
    );
    tally.jobs.push(...(await DELIVERIES[delivery](github)));
    stop();
  }
  // Then things calm down, and somebody takes the run to its end.
  tally.jobs.push(...(await github.settle()));
  const say = async (words) => (maintainer.comment(1, words), tally.jobs.push(...(await github.settle())));
  await say('/icm retry');
  for (let left = 6; left > 0 && github.issue(1).state === 'open'; left--) await say('/icm next');
  return tally;
}

test.each([
  ["the workflow's token", false],
  ["an App's token", true],
])('whatever happens in whatever order with %s, nothing is lost or doubled', { timeout: LONGEST }, async (_, app) => {
  const told = await hurried({ files, app, hurry: 5 });
  const { github, model } = told;
  told.open(FLOW);
  await github.settle();
  const restore = github.save();

  const property = fc.asyncProperty(moves, async (sequence) => {
    restore();
    model.requests.length = 0;
    const { changes, kills, edits, jobs } = await play(told, sequence);
    const logs = jobs.map(({ event, log }) => `${event}: ${log}`).join('');

    expect(github.issue(1), logs).toMatchObject({ state: 'closed', stateReason: 'completed' });
    expect(logs).not.toMatch(/does not know|could not be committed/);
    expect(told.status()).toContain('Finished');
    expect(github.refs(), logs).toEqual(['refs/heads/main']);
    expect(github.pulls().filter(({ state }) => state === 'open')).toEqual([]);
    for (const [path, line] of edits) expect(github.read(path)).toContain(line);
    for (const { comments } of [github.issue(1), ...github.pulls()]) {
      const markers = comments.flatMap(({ body }) => body.match(/^<!--.*/) ?? []);
      expect(markers).toEqual([...new Set(markers)]);
    }

    // The first stage is written already, and the second takes two calls.
    const calls = callsOf(model);
    expect(calls, logs).not.toContain('Perform 01-plan');
    expect(calls.length, logs).toBeLessThanOrEqual(2 + changes + kills);
    const texts = model.requests.map(textOf);
    expect(texts.length - new Set(texts).size).toBeLessThanOrEqual(kills);
    expect(texts.join()).not.toContain('walruses');
  });
  const [seed, numRuns] = [Number(process.env.ICM_SEED ?? 5) + Number(app), IN_FULL ? 15 : 2];
  await fc.assert(property, { seed, numRuns, endOnFailure: true, unbiased: true, includeErrorInReport: true });
});

test.runIf(IN_FULL)('50 interleaved runs end with no conflict and no doubled call', { timeout: LONGEST }, async () => {
  const told = await hurried({ files: flow({ '01-plan': {}, '02-text': {} }), hurry: 5 });
  const { github, maintainer, model } = told;
  const issues = Array.from({ length: 50 }, (_, at) => told.open({ ...FLOW, title: `Topic ${at} of many` }));
  const dice = fc.sample(fc.nat(), { seed: 5, numRuns: 2000, unbiased: true });
  const [jobs, approved] = [[], new Set()];
  // Six runners, each of which takes any waiting event. One in five is delivered twice.
  const runner = async () => {
    for (let waiting; (waiting = github.queued()).length > 0;) {
      const run = waiting[dice.pop() % waiting.length];
      if (dice.pop() % 5 === 0) github.redeliver(run);
      jobs.push(...(await github.run(run)));
      for (const { number, state, body } of github.pulls()) {
        if (state !== 'open' || approved.has(number) || !/turn \d+ -->$/.test(body)) continue;
        approved.add(number);
        if (number % 2 === 0) maintainer.label(number, 'icm:next');
        else maintainer.merge(number, ['merge', 'squash', 'rebase'][number % 3]);
      }
    }
  };
  await Promise.all(Array.from({ length: 6 }, runner));

  expect(jobs.filter(({ conclusion }) => conclusion !== 'success').map(({ log }) => log)).toEqual([]);
  expect(issues.filter((issue) => github.issue(issue).state !== 'closed')).toEqual([]);
  expect(github.pulls().map(({ merged }) => merged)).toEqual(Array(100).fill(true));
  expect(github.refs()).toEqual(['refs/heads/main']);
  const topics = model.requests.map((request) => String([...new Set(textOf(request).match(/Topic \d+ of/g))]));
  expect(topics.sort()).toEqual(issues.flatMap((_, at) => Array(2).fill(`Topic ${at} of`)).sort());
  const writes = github.requests.filter(({ method }) => method !== 'GET');
  console.log(`${jobs.length} jobs made ${github.requests.length} requests, of which ${writes.length} were writes.`);
});
