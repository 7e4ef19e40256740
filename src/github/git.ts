import { Problem } from '../problem.js';
import { allow, statusOf, type Client } from './client.js';

export interface Commit {
  sha: string;
  tree: string;
}

/** `known` is an earlier answer, which saves a request if it is the same commit. */
export async function commitAt({ octokit, at }: Client, sha: string, known?: Commit): Promise<Commit> {
  if (sha === known?.sha) return known;
  return { sha, tree: (await octokit.git.getCommit({ ...at, commit_sha: sha })).data.tree.sha };
}

export async function tipOf(client: Client, branch: string, known?: Commit): Promise<Commit> {
  const sha = await headOf(client, `heads/${branch}`);
  if (sha === undefined) {
    throw new Problem(`There is no branch \`${branch}\`.`, 'Correct `base-branch` in the workflow, or leave it out.', {
      retry: false,
    });
  }
  return commitAt(client, sha, known);
}

export async function headOf({ octokit, at }: Client, ref: string): Promise<string | undefined> {
  return (await octokit.git.getRef({ ...at, ref }).catch(allow(404)))?.data.object.sha;
}

export async function commitFiles(
  { octokit, at }: Client,
  parent: Commit,
  files: ReadonlyMap<string, string>,
  message: string,
): Promise<Commit> {
  const entries = [...files].map(([path, content]) => ({
    path,
    content,
    mode: '100644' as const,
    type: 'blob' as const,
  }));
  // Without `base_tree` every other file would be deleted. Without an author, GitHub signs the commit.
  const { data: tree } = await octokit.git.createTree({ ...at, base_tree: parent.tree, tree: entries });
  const { data: commit } = await octokit.git.createCommit({ ...at, message, tree: tree.sha, parents: [parent.sha] });
  return { sha: commit.sha, tree: tree.sha };
}

/** Creates a ref, or moves it forward. Both are atomic: false means that somebody else got there first. */
export async function claimRef(client: Client, ref: string, sha: string, exists: boolean): Promise<boolean> {
  const { octokit, at } = client;
  try {
    await (exists
      ? octokit.git.updateRef({ ...at, ref, sha, force: false })
      : octokit.git.createRef({ ...at, ref: `refs/${ref}`, sha }));
    return true;
  } catch (error) {
    if (statusOf(error) !== 422 && statusOf(error) !== 409) throw error;
    // The refusal may be the answer to our own retry.
    const head = await headOf(client, ref);
    if (head === undefined && !/already exists|does not exist/i.test(String(error))) throw error;
    return head === sha;
  }
}

export async function deleteRef({ octokit, at }: Client, ref: string): Promise<void> {
  // The repository may have deleted a merged branch by itself.
  await octokit.git.deleteRef({ ...at, ref }).catch(allow(404, 422));
}
