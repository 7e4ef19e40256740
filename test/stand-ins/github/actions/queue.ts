import { now } from '../site/site.js';
import { passesCondition, startJob } from './job.js';
import { triggeredWorkflows } from './triggers.js';

const RUNAWAY = 200;

/** Events wait here until a test settles. While the test settles, new events start at once, so that jobs really race. */
export function createQueue(site, readSetup) {
  const waiting = [];
  const running = new Set();
  const watchers = new Set();
  let closed = false;

  const update = (run, status, conclusion = null) => Object.assign(run, { status, conclusion, updatedAt: now(site) });

  function enqueue({ id = 9001 + site.runs.size, event, workflow }) {
    const earlier = site.runs.get(id) ?? [];
    const run = update({ id, attempt: earlier.length + 1, event, workflow, createdAt: now(site) }, 'queued');
    site.runs.set(id, [...earlier, run]);
    waiting.push(run);
    // No job starts before the act that fired its event is complete.
    setImmediate(() => watchers.size > 0 && startWaiting());
  }

  site.onEvent = (event) => {
    for (const workflow of triggeredWorkflows(site, event)) enqueue({ event, workflow });
  };

  function startWaiting() {
    for (const run of waiting.splice(0)) {
      const done = startRun(run);
      // `settle` reports a failure to start when it gets to it.
      done.catch(() => {});
      for (const started of watchers) started.push(done);
    }
  }

  const jobsOf = (run) => run.workflow.jobs.filter((job) => passesCondition(site, run, job, readSetup()));

  async function startRun(run) {
    const jobs = (closed ? [] : jobsOf(run)).map((job) => startJob(site, run, job, readSetup()));
    update(run, 'in_progress');
    for (const job of jobs) running.add(job);
    const results = await Promise.all(jobs.map((job) => job.done.finally(() => running.delete(job))));
    const worst = results.find(({ conclusion }) => conclusion !== 'success') ?? results[0];
    update(run, 'completed', jobs.some((job) => job.cancelled) ? 'cancelled' : (worst?.conclusion ?? 'skipped'));
    return results;
  }

  function take({ id }) {
    const index = waiting.findIndex((run) => run.id === id);
    if (index < 0) throw new Error(`Run ${id} is not queued`);
    return waiting.splice(index, 1)[0];
  }

  return {
    /** Waits only for jobs that start after the call, so an interceptor may settle while it holds another job. */
    async settle() {
      const started = [];
      const results = [];
      watchers.add(started);
      try {
        startWaiting();
        for (const done of started) {
          results.push(...(await done));
          if (results.length > RUNAWAY)
            throw new Error(`More than ${RUNAWAY} jobs ran: they start each other for ever`);
          startWaiting();
        }
        return results;
      } finally {
        watchers.delete(started);
      }
    },
    /** The waiting runs that would start a runner. */
    queued: () =>
      waiting
        .filter((run) => jobsOf(run).length > 0)
        .map(({ id, attempt, event: { name, payload } }) => ({
          id,
          attempt,
          event: name,
          action: payload.action,
          payload,
        })),
    /** Starts these queued runs at once, and no others: what they fire waits in turn. */
    run: async (...chosen) => (await Promise.all(chosen.map(take).map(startRun))).flat(),
    drop: (chosen) => void update(take(chosen), 'completed', 'cancelled'),
    rerun: ({ id }) => enqueue(site.runs.get(id)[0]),
    redeliver: ({ id }) => enqueue({ ...site.runs.get(id)[0], id: undefined }),
    running: () => [...running],
    async close() {
      closed = true;
      for (const job of running) job.kill('SIGKILL');
      await Promise.all([...running].map(({ done }) => done));
    },
  };
}
