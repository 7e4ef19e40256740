import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod/mini';
import { parseJson } from '../workspace/files.js';
import type { Client } from './client.js';
import { claimRef, deleteRef, headOf, type Commit } from './git.js';

const holder = z.object({ job: z.number(), attempt: z.number(), subject: z.number(), since: z.number() });

/** A workflow run, and the issue or pull request that woke it. */
export type Holder = z.infer<typeof holder>;
export type Lock = { release(): Promise<void> } | { heldBy: Holder | undefined };

/** A job gives up on the model after this long, so an older lock by far is a dead job's. */
export const WORK_MINUTES = 45;
const EXPIRY_MINUTES = 60;
/** Long enough for a job that calls no model to end. */
const PATIENCE_MS = 15_000;
const POLL_MS = 1_500;

/** One job at a time acts on a run. Concurrency groups cannot see to that, but creating a ref is atomic. */
export async function lockRun(client: Client, issue: number, base: Commit, self: Omit<Holder, 'since'>): Promise<Lock> {
  const { octokit, at } = client;
  const ref = `icm/lock/${issue}`;
  const giveUpAt = Date.now() + PATIENCE_MS;

  // Taking over is a fast-forward from the dead job's commit, so only one of several jobs can do it.
  const take = async (from: string | undefined): Promise<boolean> => {
    const message = JSON.stringify({ ...self, since: Date.now(), nonce: randomUUID() });
    const { data } = await octokit.git.createCommit({ ...at, message, tree: base.tree, parents: [from ?? base.sha] });
    return claimRef(client, ref, data.sha, from !== undefined);
  };

  const lock = { release: () => deleteRef(client, ref) };
  if (await take(undefined)) return lock;
  for (;;) {
    const head = await headOf(client, ref);
    const commit = head === undefined ? undefined : await octokit.git.getCommit({ ...at, commit_sha: head });
    const other = holder.safeParse(parseJson(commit?.data.message ?? '')).data;
    if ((!other || hasEnded(other, self)) && (await take(head))) return lock;
    if (Date.now() > giveUpAt) return { heldBy: other };
    await sleep(POLL_MS);
  }
}

function hasEnded(other: Holder, self: Omit<Holder, 'since'>): boolean {
  // A job can be run again only once its earlier attempt is over.
  return (other.job === self.job && other.attempt < self.attempt) || Date.now() - other.since > EXPIRY_MINUTES * 60_000;
}
