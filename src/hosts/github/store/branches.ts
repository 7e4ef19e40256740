// The base branch as a job last read it, and the branches that start from there.

import type { RunHost } from '../../../engine/host.js';
import type { Files } from '../../../files/files.js';
import { joinPath } from '../../../files/paths.js';
import { Problem } from '../../../problem.js';
import type { Branch } from '../../../run/proposal.js';
import { meanwhile } from '../api/chores.js';
import { reasonOf, statusOf, warn } from '../api/github-faults.js';
import type { Client } from '../api/octokit.js';
import type { IssueScope } from '../job-scope.js';
import { largeTrees } from './large-trees.js';
import { commitAt, compare, tipOf, type Commit } from './read-commits.js';
import { claimRef, commitFiles, deleteRef, headOf } from './refs.js';
import { deferred, preloadable, snapshots } from './snapshot.js';

export interface BranchStore extends Pick<
  RunHost,
  'base' | 'createBranch' | 'restore' | 'reload' | 'save' | 'discard'
> {
  /** Asks for the base's tip again. `base()` need not wait for that before it is used. */
  readBase: () => Promise<Commit>;
  baseTip: () => Promise<Commit>;
  branchAt: (name: string, head: string) => Branch;
}

/** `first` is the base as it was when the job began. */
export function branchStore({ client, base, issue }: IssueScope, first: Commit): BranchStore {
  const snapshot = snapshots(client, client.large ? largeTrees(client) : undefined);
  const filesAt = (sha: string): Files => deferred(async () => snapshot((await commitAt(client, sha)).tree));
  const discards = new Map<string, Promise<void>>();
  let tip = Promise.resolve(first);
  let baseFiles = snapshot(first.tree);

  function readBase(): Promise<Commit> {
    tip = tipOf(client, base);
    const files = tip.then((commit) => preloadable(client, commit, snapshot(commit.tree)));
    // Whoever reads these files meets the failure.
    files.catch(() => undefined);
    baseFiles = deferred(() => files);
    return tip;
  }

  function branchAt(name: string, head: string): Branch {
    const compared = async (): Promise<Awaited<ReturnType<typeof compare>> | undefined> =>
      head === (await tip).sha ? undefined : compare(client, await tip, head);
    let changed: Promise<string[]> | undefined;
    return {
      name,
      head,
      files: filesAt(head),
      changed: () =>
        (changed ??= compared().then((found) =>
          found?.cut ? differences(filesAt(found.start.sha), filesAt(head)) : (found?.paths ?? []),
        )),
      async outdatedStart() {
        const found = await compared();
        return found?.behind ? filesAt(found.start.sha) : undefined;
      },
    };
  }

  async function makeBranch(name: string, sha: string): Promise<Branch> {
    await discards.get(name);
    try {
      if (await claimRef(client, `heads/${name}`, sha, false)) return branchAt(name, sha);
      throw new Problem(`Somebody else has just made the branch \`${name}\`.`, 'Look at what is on it.');
    } catch (error) {
      if (statusOf(error) !== 422) throw error;
      throw new Problem(
        `GitHub would not make the branch \`${name}\`. It said: "${reasonOf(error)}".`,
        `Rename or delete any branch named \`icm\` or \`icm/${issue}\`, and check that no ruleset forbids new branches under \`icm/\`.`,
      );
    }
  }

  return {
    readBase,
    branchAt,
    base: () => baseFiles,
    baseTip: () => tip,

    async reload(name) {
      const head = await headOf(client, `heads/${name}`);
      await readBase();
      return head === undefined ? undefined : branchAt(name, head);
    },

    createBranch: async (name) => makeBranch(name, (await tip).sha),
    async restore({ name, head }) {
      await makeBranch(name, head);
    },

    async save({ name, head }, commits, carried) {
      const ref = `heads/${name}`;
      // Merging by rebase drops what a merge commit changes, so that commit holds none of the new work.
      let sha = carried
        ? await commitFiles(client, [head, (await tip).sha], { ...carried, message: `Merge ${base}` })
        : head;
      for (const commit of commits) sha = await commitFiles(client, [sha], commit);
      const saved = { saved: true, branch: branchAt(name, sha) };
      if (await claimRef(client, ref, sha, true)) return saved;
      // The branch was deleted while the model was working, or is so new that GitHub does not know it yet.
      const now = await headOf(client, ref);
      if (now === undefined && (await claimRef(client, ref, sha, false))) return saved;
      return { saved: false, branch: branchAt(name, now ?? head) };
    },

    discard(branch) {
      const discarding = deleteUnmoved(client, branch);
      discards.set(branch.name, discarding);
      meanwhile(client, discarding);
      return Promise.resolve();
    },
  };
}

/** The paths that differ between two trees, for a comparison that GitHub has cut short. */
async function differences(before: Files, after: Files, folder = ''): Promise<string[]> {
  const sides = await Promise.all([before.list(folder), after.list(folder)]);
  const [old, now] = sides.map((entries) => new Map(entries.map((entry) => [entry.name, entry])));
  const found = [...new Set(sides.flat().map(({ name }) => name))].map(async (name) => {
    const [was, is] = [old?.get(name), now?.get(name)];
    if (was?.sha === is?.sha) return [];
    const kinds = [was, is].flatMap((entry) => entry?.kind ?? []);
    const path = joinPath(folder, name);
    return kinds.every((kind) => kind === 'folder') ? differences(before, after, path) : [path];
  });
  return (await Promise.all(found)).flat();
}

/** Deletes a branch, unless somebody has pushed to it since it was read. A failure is only a warning. */
export async function deleteUnmoved(client: Client, { name, head }: Branch): Promise<void> {
  try {
    if ((await headOf(client, `heads/${name}`)) === head) await deleteRef(client, `heads/${name}`);
  } catch (error) {
    warn(`delete the branch ${name}`)(error);
  }
}
