import * as z from 'zod/mini';
import type { Changes } from '../pipeline/host.js';
import { refusal } from '../problem.js';
import type { Content } from '../workspace/files.js';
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

const withTree = z.object({ commit: z.object({ tree: z.object({ sha: z.string() }) }) });

export async function tipOf(client: Client, branch: string, known?: Commit): Promise<Commit> {
  const found = await client.octokit.repos.getBranch({ ...client.at, branch }).catch(allow(404));
  // GitHub answers for a renamed branch under its old name too.
  if (found?.data.name !== branch) {
    throw refusal(`There is no branch \`${branch}\`.`, 'Correct `base-branch` in the workflow, or leave it out.');
  }
  const { sha } = found.data.commit;
  // GitHub names the tree here, which saves a request. Emulators of it may not.
  const tree = withTree.safeParse(found.data.commit).data?.commit.tree.sha;
  return tree === undefined ? commitAt(client, sha, known) : { sha, tree };
}

export async function headOf({ octokit, at }: Client, ref: string): Promise<string | undefined> {
  return (await octokit.git.getRef({ ...at, ref }).catch(allow(404)))?.data.object.sha;
}

/** The changes apply to the files of the last parent. */
export async function commitFiles(
  client: Client,
  parents: [...string[], Commit],
  changes: Changes,
  message: string,
  executable: string[] = [],
): Promise<Commit> {
  const { octokit, at } = client;
  const entries: { path: string; mode: '100644' | '100755'; type: 'blob'; content?: string; sha?: string | null }[] =
    [];
  // In turn, since GitHub limits how fast content is made.
  for (const [path, content] of changes) {
    const mode = executable.includes(path) ? '100755' : '100644';
    entries.push({ path, mode, type: 'blob', ...(await blobOf(client, content)) });
  }
  const shas = parents.map((parent) => (typeof parent === 'string' ? parent : parent.sha));
  // Without `base_tree` every other file would be deleted. Without an author, GitHub signs the commit.
  const base_tree = parents.find((parent) => typeof parent !== 'string')?.tree;
  const { data: tree } = await octokit.git.createTree({ ...at, base_tree, tree: entries });
  const { data: commit } = await octokit.git.createCommit({ ...at, message, tree: tree.sha, parents: shas });
  return { sha: commit.sha, tree: tree.sha };
}

/** Text of ordinary size travels with the tree, which saves a request. */
const LONGEST_INLINE = 500_000;

async function blobOf(
  { octokit, at }: Client,
  content: Content | null,
): Promise<{ content: string } | { sha: string | null }> {
  if (content === null) return { sha: null };
  if (typeof content === 'string' && content !== '' && content.length <= LONGEST_INLINE) return { content };
  const { data } = await octokit.git.createBlob({
    ...at,
    content: Buffer.from(content).toString('base64'),
    encoding: 'base64',
  });
  return { sha: data.sha };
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
