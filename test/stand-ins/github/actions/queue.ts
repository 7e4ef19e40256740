import { startJob } from './job.js';
import { triggeredWorkflows } from './triggers.js';

const RUNAWAY = 200;

/** Events wait here until a test settles. While it does, new ones start at once, so that jobs really race. */
export function createQueue(site, readSetup) {
  const runs = new Map();
  const waiting = [];
  const running = new Set();
  const watchers = new Set();
  let closed = false;

  function enqueue(run) {
    runs.set(run.id, run);
    waiting.push(run);
    // Not before the act that fired the event is complete.
    setImmediate(() => watchers.size > 0 && startWaiting());
  }

  const enqueueNew = (event, workflow) => enqueue({ id: 9001 + runs.size, attempt: 1, event, workflow });

  site.onEvent = (event) => {
    for (const workflow of triggeredWorkflows(site, event)) enqueueNew(event, workflow);
  };

  function startWaiting() {
    for (const run of waiting.splice(0)) {
      for (const definition of closed ? [] : run.workflow.jobs) {
        const done = start(run, definition);
        // `settle` reports a failure to start when it gets to it.
        done.catch(() => {});
        for (const started of watchers) started.push(done);
      }
    }
  }

  async function start(run, definition) {
    const job = startJob(site, run, definition, readSetup());
    if (!job) return undefined;
    running.add(job);
    return job.done.finally(() => running.delete(job));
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
          const result = await done;
          if (result) results.push(result);
          if (results.length > RUNAWAY)
            throw new Error(`More than ${RUNAWAY} jobs ran: they start each other for ever`);
          startWaiting();
        }
        return results;
      } finally {
        watchers.delete(started);
      }
    },
    rerun({ id }) {
      const run = runs.get(id);
      enqueue({ ...run, attempt: run.attempt + 1 });
    },
    redeliver({ id }) {
      const { event, workflow } = runs.get(id);
      enqueueNew(event, workflow);
    },
    running: () => [...running],
    async close() {
      closed = true;
      for (const job of running) job.kill('SIGKILL');
      await Promise.all([...running].map(({ done }) => done));
    },
  };
}
