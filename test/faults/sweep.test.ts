// Each request of each job of a whole run fails in each way. After a retry, all must be as it was without the fault.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileOf, FLOW } from '../support/pipeline.js';
import {
  hurried,
  IN_FULL,
  limitedFor,
  LONGEST,
  makeLabels,
  OUTAGE,
  picture,
  takeRescued,
  THREE_STAGES,
} from './support.js';

const PLAN = fileOf('01-plan');
const pressNext = ({ github, maintainer }) => {
  const [{ state, labels }] = github.pulls();
  if (labels.includes('icm:next')) maintainer.unlabel(2, 'icm:next');
  if (state === 'open') maintainer.label(2, 'icm:next');
};

const STEPS = [
  { name: 'the label', act: ({ maintainer }) => maintainer.label(1, FLOW.labels[0]) },
  { name: 'an answer', act: ({ maintainer }) => maintainer.comment(2, '/icm The second angle.') },
  {
    name: 'an edit and a review',
    act({ github, maintainer }) {
      maintainer.commit('icm/1/01-plan', { [PLAN]: `A line of my own.\n${github.read(PLAN, 'icm/1/01-plan')}` });
      const comments = [{ path: PLAN, line: 2, body: 'Say why.' }];
      maintainer.review(2, { state: 'changes_requested', body: 'Shorter.', comments });
    },
  },
  // `/icm retry` approves nothing, so whoever wrote it presses the button again.
  { name: 'icm:next', act: pressNext, again: pressNext },
  { name: 'a merge', act: ({ maintainer }) => maintainer.merge(3, 'squash') },
  { name: 'the last merge', act: ({ maintainer }) => maintainer.merge(4) },
];

const TRIES = 6;
const textOf = ({ method, path, query, body }) => JSON.stringify([method, path, query, body]);

/** Each gives what happens to the chosen request, and then to each one after it. */
const WAYS = {
  // Every try fails, or the job would never notice.
  'an error before': (chosen) => {
    let left = TRIES;
    return (request) => textOf(request) === textOf(chosen) && left-- > 0 && OUTAGE;
  },
  'an error after': (chosen) => (request) => request === chosen && { ...OUTAGE, after: true },
  // Too long to wait for, so the job can do nothing more.
  'a rate limit': () => () => limitedFor(3600),
  killed: (chosen, github) => {
    github.running[0].kill('SIGKILL');
    return (request) => ({ ...OUTAGE, after: request === chosen });
  },
};

/** Requests that are sent together come in any order, so each is known by its operation and its count among those. */
function namer() {
  const counts = {};
  return ({ operation }) => `${operation} ${(counts[operation] = (counts[operation] ?? 0) + 1)}`;
}

async function cleanRun() {
  const told = await hurried({ files: THREE_STAGES });
  const { github, model, open, job } = told;
  await makeLabels(told);
  open({ labels: [] });
  const steps = [];
  for (const step of STEPS) {
    const [restore, requests, calls] = [github.save(), github.requests.length, model.requests.length];
    step.act(told);
    await job();
    const names = github.requests.slice(requests).map(namer()).sort();
    steps.push({ ...step, restore, names, calls: model.requests.length - calls, picture: picture(github) });
  }
  expect(github.issue(1).state).toBe('closed');
  expect(github.read(PLAN)).toMatch(/^A line of my own\.\n.*\nRevised\.\n$/);
  expect(github.pulls()[0].threads[0].comments).toHaveLength(2);
  return { ...told, steps };
}

/** Says how it went: `unnoticed`, `retried`, `rescued` or `paid again`. */
async function suffer(told, { step: index, name, way, byComment }) {
  const { github, maintainer, model, job } = told;
  const step = told.steps[index];
  step.restore();
  const [requests, calls, nameOf] = [github.requests.length, model.requests.length, namer()];
  let fault;
  const stop = github.intercept((request) => {
    if (nameOf(request) === name) fault = WAYS[way](request, github);
    return fault?.(request);
  });
  step.act(told);
  const [first] = await github.settle().finally(stop);
  expect(fault, 'the request was made').toBeDefined();

  const red = first.conclusion === 'failure';
  const problems = [...github.issues(), ...github.pulls()]
    .flatMap(({ comments }) => comments)
    .filter(({ body }) => body.startsWith('<!-- icm-runner problem'));
  if (way.startsWith('an error')) expect(problems, first.log).toHaveLength(Number(red));
  if (way === 'an error after') expect(first.log).not.toMatch(/::(error|warning)::/);
  if (way === 'a rate limit') expect(first.log).toMatch(/::(error|warning)::.*rate limit/);
  if (way === 'a rate limit' && red) expect(first.summary).toMatch(/rate limit[^]*Wait until \d\d:\d\d UTC/);

  const paid = model.requests.length - calls;
  const saved = github.requests
    .slice(requests)
    .some((request) => request.operation === 'git/update-ref' && (request.status === 200 || fault(request)?.after));
  const rescued = takeRescued(maintainer, first);
  const retried = red || first.log.includes('::warning::');
  if (retried && byComment) {
    await told.say(1, '/icm retry');
    step.again?.(told);
    if (github.queued().length > 0) await job();
  } else if (retried) {
    github.rerun(first);
    await job();
  }

  expect(picture(github)).toEqual(step.picture);
  const lost = way === 'killed' && !saved ? paid : 0;
  expect(model.requests.length - calls, 'model calls').toBe(step.calls + lost);
  return lost > 0 ? 'paid again' : rescued ? 'rescued' : retried ? 'retried' : 'unnoticed';
}

test('after any fault and a retry, the repository is as in the clean run', { timeout: LONGEST }, async () => {
  const lanes = await Promise.all(Array.from({ length: IN_FULL ? 3 : 1 }, cleanRun));
  const all = lanes[0].steps
    .flatMap(({ names }, step) => names.map((name) => ({ step, name })))
    .flatMap((request, at) =>
      Object.keys(WAYS).map((way, turn) => ({ ...request, way, byComment: (at + turn) % 2 === 1 })),
    );
  // A read that fails leaves little behind, so the sample is of writes.
  const writes = all.filter(({ name }) => !/\/(get|list|compare)/.test(name));
  const [sample] = fc.sample(fc.subarray(writes, { minLength: 16, maxLength: 16 }), { seed: 5, numRuns: 1 });
  const only = process.env.ICM_FAULTS;
  const label = ({ step, name, way }) => `${STEPS[step].name}: ${name}: ${way}`;
  const faults = only ? all.filter((fault) => new RegExp(only).test(label(fault))) : IN_FULL ? all : sample;

  const [counts, failures] = [{}, []];
  for (const [index, { name }] of STEPS.entries()) {
    const waiting = faults.filter(({ step }) => step === index);
    const work = async (lane) => {
      for (let fault; (fault = waiting.shift());) {
        const outcome = await suffer(lane, fault).catch((error) => {
          failures.push(Object.assign(error, { message: `${label(fault)}\n${error.message}` }));
          console.error(error.message, error.diff ?? '');
          return 'FAILED';
        });
        const row = (counts[fault.way] ??= {});
        row[outcome] = (row[outcome] ?? 0) + 1;
      }
    };
    await Promise.all(lanes.map(work));
    if (IN_FULL) console.log(`After ${name}, of ${lanes[0].steps[index].names.length} requests:`, counts);
  }
  expect(faults.length).toBeGreaterThan(0);
  if (failures.length > 0) throw failures[0];
});
