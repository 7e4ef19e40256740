import type { Branch, Commit as Change, Host } from '../pipeline/host.js';
import { Problem } from '../problem.js';
import { joinPath, type Files } from '../workspace/files.js';
import { reasonOf, statusOf } from './client.js';
import { warn } from './faults.js';
import { claimRef, commitAt, commitFiles, deleteRef, headOf, type Commit } from './git.js';
import { branchName } from './names.js';
import type { Place } from './place.js';

export interface Branches extends Pick<Host, 'createBranch' | 'save' | 'discard'> {
  branchAt: (name: string, head: string) => Branch;
}

/** GitHub lists no more files than this in a comparison, and does not say that there are more. */
const MOST_COMPARED = 300;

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
  { client, issue }: Place,
  snapshot: (tree: string) => Files,
  baseTip: () => Commit,
): Branches {
  const { octokit, at } = client;
  const commits = new Map<string, Promise<Commit>>();
  const commitOf = (sha: string): Promise<Commit> => {
    const commit = commits.get(sha) ?? commitAt(client, sha, baseTip());
    commits.set(sha, commit);
    return commit;
  };

  async function changedOn(head: string): Promise<string[]> {
    if (head === baseTip().sha) return [];
    const { data } = await octokit.repos.compareCommitsWithBasehead({
      ...at,
      basehead: `${baseTip().sha}...${head}`,
      per_page: 1,
    });
    if (data.files?.length === MOST_COMPARED)
      return differences(snapshot(data.merge_base_commit.commit.tree.sha), snapshot((await commitOf(head)).tree));
    return (data.files ?? []).flatMap(({ filename, previous_filename }) => [filename, previous_filename ?? []].flat());
  }

  /** Most branches are never read, so their trees are looked up late. */
  function branchAt(name: string, head: string): Branch {
    let files: Promise<Files> | undefined;
    let changed: Promise<string[]> | undefined;
    const open = (): Promise<Files> => (files ??= commitOf(head).then(({ tree }) => snapshot(tree)));
    return {
      name,
      head,
      files: { list: async (folder) => (await open()).list(folder), read: async (path) => (await open()).read(path) },
      changed: () => (changed ??= changedOn(head)),
    };
  }

  async function append(head: string, changes: Change[], onBase: boolean): Promise<string> {
    let tip = onBase ? baseTip() : await commitOf(head);
    for (const [index, { changes: files, message, executable }] of changes.entries()) {
      tip = await commitFiles(client, onBase && index === 0 ? [head, tip] : [tip], files, message, executable);
    }
    commits.set(tip.sha, Promise.resolve(tip));
    return tip.sha;
  }

  return {
    branchAt,

    async createBranch(stage) {
      const name = branchName(issue, stage);
      try {
        if (await claimRef(client, `heads/${name}`, baseTip().sha, false)) return branchAt(name, baseTip().sha);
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
