import type { Branch, NewCommit as Change, Host } from '../../../engine/host.js';
import type { Files } from '../../../files/files.js';
import { joinPath } from '../../../files/paths.js';
import { Problem } from '../../../problem.js';
import { reasonOf, statusOf, warn } from '../api/github-faults.js';
import { branchName } from '../names.js';
import type { IssueScope } from '../place.js';
import { commitAt, compare, type Commit } from './read-commits.js';
import { claimRef, commitFiles, deleteRef, headOf } from './refs.js';
import { deferred } from './snapshot.js';

export interface Branches extends Pick<Host, 'createBranch' | 'save' | 'discard'> {
  branchAt: (name: string, head: string) => Branch;
}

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

/** A run's branches. `baseTip` gives the base as it was last looked at. */
export function branchesOf(
  { client, issue }: IssueScope,
  snapshot: (tree: string) => Files,
  baseTip: () => Commit | Promise<Commit>,
): Branches {
  const filesAt = (sha: string): Files => deferred(async () => snapshot((await commitAt(client, sha)).tree));

  async function changedOn(head: string): Promise<string[]> {
    const base = await baseTip();
    if (head === base.sha) return [];
    const { start, paths, cut } = await compare(client, base, head);
    return cut ? differences(filesAt(start.sha), filesAt(head)) : paths;
  }

  function branchAt(name: string, head: string): Branch {
    let changed: Promise<string[]> | undefined;
    const outdatedStart = async (): Promise<Files | undefined> => {
      const base = await baseTip();
      const found = head === base.sha ? undefined : await compare(client, base, head);
      return found?.behind ? filesAt(found.start.sha) : undefined;
    };
    return { name, head, files: filesAt(head), changed: () => (changed ??= changedOn(head)), outdatedStart };
  }

  async function append(head: string, changes: Change[], onBase: boolean): Promise<string> {
    let tip = head;
    for (const [index, change] of changes.entries()) {
      tip = await commitFiles(client, onBase && index === 0 ? [tip, (await baseTip()).sha] : [tip], change);
    }
    return tip;
  }

  return {
    branchAt,

    async createBranch(stage) {
      const name = branchName(issue, stage);
      const { sha } = await baseTip();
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
    },

    async save({ name, head }, changes, onBase) {
      const ref = `heads/${name}`;
      const sha = await append(head, changes, onBase);
      const saved = { saved: true, branch: branchAt(name, sha) };
      if (await claimRef(client, ref, sha, true)) return saved;
      // The branch was deleted while the model was working, or is so new that GitHub does not know it yet.
      const now = await headOf(client, ref);
      if (now === undefined && (await claimRef(client, ref, sha, false))) return saved;
      return { saved: false, branch: branchAt(name, now ?? head) };
    },

    async discard({ name, head }) {
      try {
        // Somebody may have pushed to it since it was looked at.
        if ((await headOf(client, `heads/${name}`)) === head) await deleteRef(client, `heads/${name}`);
      } catch (error) {
        warn(`delete the branch ${name}`)(error);
      }
    },
  };
}
