// One job at a time acts on a run. Concurrency groups cannot see to that, but creating a ref is atomic.
import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import * as z from 'zod/mini';
import { parseJson } from '../../files/content.js';
import { refusal } from '../../problem.js';
import { choresDone } from './api/chores.js';
import { allow, warn } from './api/github-faults.js';
import { onlyOnce, type Client } from './api/octokit.js';
import { cancelled, wait } from './cancellation.js';
import type { GitHubEvent } from './events/parse-event.js';
import type { Job } from './job-scope.js';
import type { Commit } from './store/read-commits.js';
import { claimRef, headOf } from './store/refs.js';

const bequest = z.object({ ref: z.string().check(z.startsWith('heads/icm/')), sha: z.string() });
const holder = z.object({
  job: z.number(),
  attempt: z.number(),
  subject: z.number(),
  since: z.number(),
  bequest: z.optional(bequest),
});

/** A workflow run, and the issue or pull request that woke it. */
type Holder = z.infer<typeof holder>;
export interface HeldLock {
  release(): Promise<void>;
  /** Names a commit that a branch should get if this job dies. */
  bequeath(commit: z.infer<typeof bequest>): void;
}
type Lock = HeldLock | { heldBy: Holder | undefined; account: string | undefined };

const MINUTE = 60_000;
/** A live job renews its lock, so one that is much older than that is a dead job's. */
const RENEWAL_MS = 3 * MINUTE;
const EXPIRY_MS = 10 * MINUTE;
/** Long enough for a job that calls no model to end, and long enough to outlast most stages and any dead job. */
const PATIENCE_MS = { short: 15_000, long: EXPIRY_MS + MINUTE };

type Patience = keyof typeof PATIENCE_MS;

export function lockRef(name: number | string): string {
  return `icm/lock/${name}`;
}

/** Who asks for a lock, and how long they wait for it. */
export interface Claim extends Pick<GitHubEvent, 'number' | 'echo' | 'bot'> {
  patience: Patience;
}

/** Does the work under a lock. If the lock stays taken, a person is told so, and an echo of the holder's work is dropped. */
export async function withLock<Result>(
  job: Job,
  tip: Commit,
  name: number | string,
  claim: Claim,
  work: (lock: HeldLock) => Promise<Result>,
): Promise<Result | undefined> {
  const self = { job: job.id, attempt: job.attempt, subject: claim.number };
  let lock = await takeLock(job.client, name, tip, self, claim.echo ? 'short' : claim.patience);
  // A merge by another bot, such as a merge queue, is news to the holder.
  const isEcho = claim.echo && 'account' in lock && (claim.bot ?? lock.account) === lock.account;
  if (claim.echo && !isEcho && 'heldBy' in lock) lock = await takeLock(job.client, name, tip, self, claim.patience);
  if ('release' in lock) {
    try {
      cancelled.throwIfAborted();
      return await work(lock);
    } finally {
      await lock.release().catch(warn('release the lock, which soon ends by itself'));
    }
  }
  if (isEcho) {
    core.info('Another job has taken this run on.');
    return undefined;
  }
  throw refusal(
    'Another job is working on this run, so this one did nothing.',
    'Wait until it has finished, look at what it made, and ask again.',
    lock.heldBy && [{ label: 'Open that job', url: job.links.job(lock.heldBy.job) }],
  );
}

async function takeLock(
  client: Client,
  name: number | string,
  base: Commit,
  self: Omit<Holder, 'since'>,
  patience: Patience,
): Promise<Lock> {
  const { octokit, at } = client;
  const ref = lockRef(name);
  const started = Date.now();
  let held: string | undefined;
  let left: Holder['bequest'];

  // Taking over is a fast-forward from the dead job's commit, so only one of several jobs can do it.
  const take = async (from: string | undefined): Promise<boolean> => {
    const message = JSON.stringify({ ...self, bequest: left, since: Date.now(), nonce: randomUUID() });
    const { data } = await octokit.git.createCommit({ ...at, message, tree: base.tree, parents: [from ?? base.sha] });
    held = (await claimRef(client, ref, data.sha, from !== undefined)) ? data.sha : undefined;
    return held !== undefined;
  };

  const hold = (): Lock => {
    let renewal: Promise<unknown> = Promise.resolve();
    const renew = (): unknown =>
      (renewal = renewal.then(() => (held ? take(held) : false)).catch(warn("renew the run's lock")));
    const timer = setInterval(renew, RENEWAL_MS).unref();
    return {
      bequeath(commit) {
        left = commit;
        renew();
      },
      async release() {
        clearInterval(timer);
        await Promise.all([renewal, choresDone(client)]);
        if (!held) return;
        // A second try could otherwise delete the lock of the next job.
        await onlyOnce<unknown>(
          (once) => octokit.git.deleteRef({ ...at, ...once, ref }),
          async () => (await headOf(client, ref)) !== held || undefined,
        ).catch(allow(404, 422));
      },
    };
  };

  if (await take(undefined)) return hold();
  for (;;) {
    const head = await headOf(client, ref);
    const commit = head === undefined ? undefined : await octokit.git.getCommit({ ...at, commit_sha: head });
    const other = holder.safeParse(parseJson(commit?.data.message ?? '')).data;
    if (!other || (await hasEnded(client, other, self))) {
      // The dead job's work goes on its branch by a fast-forward, which is refused if that job lived to commit or somebody has pushed since.
      if (other?.bequest) await claimRef(client, other.bequest.ref, other.bequest.sha, true).catch(allow(422));
      if (await take(head)) return hold();
    }
    const waited = Date.now() - started;
    if (waited > PATIENCE_MS[patience]) return { heldBy: other, account: commit?.data.author.name };
    // Ever more slowly: each look costs three of the repository's thousand requests an hour.
    await wait(1_000 + waited / 5, cancelled);
  }
}

async function hasEnded({ octokit, at }: Client, other: Holder, self: Omit<Holder, 'since'>): Promise<boolean> {
  // A job can be run again only once its earlier attempt is over.
  if ((other.job === self.job && other.attempt < self.attempt) || Date.now() - other.since > EXPIRY_MS) return true;
  // In a private repository this request takes `actions: read`. Without that permission, only the expiry frees a lock.
  const run = await octokit.actions.getWorkflowRun({ ...at, run_id: other.job }).catch(allow(403, 404));
  return run !== undefined && (run.data.status === 'completed' || (run.data.run_attempt ?? 1) > other.attempt);
}
