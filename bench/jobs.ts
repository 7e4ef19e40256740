// Takes one run through the shipped Action on the stand-ins, and measures each job.
import { inSequence, startGitHub } from '../test/stand-ins/github/index.js';
import { startModel } from '../test/stand-ins/model/index.js';
import { obedient } from '../test/support/obedient.js';
import { PROJECT, WORKFLOW, WORKFLOW_PATH } from '../test/support/project.js';
import { PROBE, probed } from './probe.js';
import { FOLDER, NAME, repositoryOf } from './workspace.js';

/** As users have it: with no checkout. */
export const USERS_WORKFLOW = WORKFLOW.replace(
  /^ +# Only a repository[^]*?- uses: \.\/$/m,
  '      - uses: acme/icm-runner@v1',
);

export const JOBS = { label: 'label', merge: 'merge', next: '`icm:next`' };

export type Studio = Awaited<ReturnType<typeof studio>>;
export type Job = Awaited<ReturnType<Studio['measure']>>;
export type Jobs = Record<keyof typeof JOBS, Job>;

/** A repository with the workspace, whose labels have been made. */
export async function studio({
  runs = 10,
  others = 0,
  more = {},
  access = 'contract',
  action = PROJECT,
  nodeFlags = [] as string[],
} = {}) {
  const workflow = USERS_WORKFLOW.replace(/^( +access:) .*\n/m, access && `$1 ${access}\n`);
  let calls: { at: number }[] = [];
  let queued = [];
  const answering = await startModel((request) => {
    calls.push({ at: performance.now() });
    const reply = queued.shift() ?? obedient;
    return typeof reply === 'function' ? reply(request) : reply;
  });
  // Queued replies are timed too.
  const model = { ...answering, queue: (...replies) => void (queued = replies) };
  const github = await startGitHub({
    files: { [WORKFLOW_PATH]: workflow, ...repositoryOf(runs, others), ...more },
    action,
    secrets: { ANTHROPIC_API_KEY: model.key },
    env: { ANTHROPIC_BASE_URL: model.url },
    nodeFlags: [...nodeFlags, ...PROBE],
  });
  const maintainer = github.person();
  maintainer.commit('main', { [`${FOLDER}/CONTEXT.md`]: `${github.read(`${FOLDER}/CONTEXT.md`)}\n` });
  await github.settle();

  async function measure(act: () => void) {
    const since = github.requests.length;
    calls = [];
    act();
    const jobs = await github.settle();
    const faults = [
      ...github.violations,
      ...model.refusals,
      ...jobs.flatMap((job) => /::(?:error|warning)::.*/.exec(job.log) ?? []),
    ];
    if (jobs.length !== 1 || faults.length > 0 || calls.length === 0)
      throw new Error(`${jobs.length} jobs made ${calls.length} model calls.\n${faults.join('\n')}`);
    const requests = github.requests.slice(since);
    const { began, ended, cpu, megabytes } = probed(jobs[0].log);
    const [first, last] = [calls[0].at, calls.at(-1).at];
    const [before, after] = [requests.filter((one) => one.ended < first), requests.filter((one) => one.began > last)];
    const { latency } = github.settings;
    return {
      requests,
      files: requests.filter(({ operation }) => operation === 'git/get-blob').length,
      before: inSequence(before),
      after: inSequence(after),
      /** Between the first two calls of the model. */
      tools: {
        time: calls[1]?.at - first,
        requests: requests.filter(({ began }) => first < began && began < calls[1]?.at).length,
      },
      modelCalls: calls.length,
      toFirstRequest: first - began,
      withoutModel: ended - began - (last - first),
      overdue: overdue(requests, latency),
      overdueBefore: overdue(before, latency),
      cpu,
      megabytes,
    };
  }

  async function run(title: string, latency: number): Promise<Jobs> {
    github.settings.latency = latency;
    const pull = () => github.pulls().at(-1).number;
    return {
      label: await measure(() => maintainer.openIssue({ title, body: 'For the curious.', labels: [`icm:${NAME}`] })),
      merge: await measure(() => maintainer.merge(pull())),
      next: await measure(() => maintainer.label(pull(), 'icm:next')),
    };
  }

  return { github, model, maintainer, measure, run, close: () => Promise.all([github.close(), model.close()]) };
}

/** For how many milliseconds the stand-in owed an answer beyond its latency, since it was working on one. */
function overdue(requests, latency: number): number {
  let [total, counted] = [0, -Infinity];
  for (const { began, ended } of requests) {
    total += Math.max(0, ended - Math.max(began + latency, counted));
    counted = Math.max(counted, ended);
  }
  return total;
}
