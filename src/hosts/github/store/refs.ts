// Refs, and the making of commits.
import type { NewCommit } from '../../../engine/host.js';
import type { Content } from '../../../files/content.js';
import { allow, statusOf } from '../api/github-faults.js';
import type { Client } from '../api/octokit.js';
import { commitAt, noteCommit } from './read-commits.js';

/** The branches whose names begin with the prefix. */
export async function branchesUnder(
  { octokit, at }: Client,
  prefix: string,
): Promise<{ name: string; head: string }[]> {
  const { data } = await octokit.git.listMatchingRefs({ ...at, ref: `heads/${prefix}` });
  return data.map(({ ref, object }) => ({ name: ref.replace('refs/heads/', ''), head: object.sha }));
}

export async function headOf({ octokit, at }: Client, ref: string): Promise<string | undefined> {
  return (await octokit.git.getRef({ ...at, ref }).catch(allow(404)))?.data.object.sha;
}

/** Gives the new commit. The changes apply to the files of the last parent. */
export async function commitFiles(
  client: Client,
  parents: string[],
  { changes, message, executable = [] }: NewCommit,
): Promise<string> {
  const { octokit, at } = client;
  const entries: { path: string; mode: '100644' | '100755'; type: 'blob'; content?: string; sha?: string | null }[] =
    [];
  // Blobs are made one at a time, since GitHub limits how fast content is made.
  for (const [path, content] of changes) {
    const mode = executable.includes(path) ? '100755' : '100644';
    entries.push({ path, mode, type: 'blob', ...(await treeContentOf(client, content)) });
  }
  // Without `base_tree` every other file would be deleted. Without an author, GitHub signs the commit.
  const { tree: base_tree } = await commitAt(client, parents.at(-1) ?? '');
  // GitHub refuses a tree with no entries, which a merge commit may have.
  const tree =
    entries.length > 0 ? (await octokit.git.createTree({ ...at, base_tree, tree: entries })).data : { sha: base_tree };
  const { data: commit } = await octokit.git.createCommit({ ...at, message, tree: tree.sha, parents });
  await noteCommit(client, { sha: commit.sha, tree: tree.sha });
  return commit.sha;
}

/** Text of ordinary size travels with the tree, which saves a request. */
const LONGEST_INLINE = 500_000;

async function treeContentOf(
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
    // A retry is refused where the first try went through, so look at what the ref points to.
    const head = await headOf(client, ref);
    if (head === undefined && !/already exists|does not exist/i.test(String(error))) throw error;
    return head === sha;
  }
}

export async function deleteRef({ octokit, at }: Client, ref: string): Promise<void> {
  // The repository may have deleted a merged branch by itself.
  await octokit.git.deleteRef({ ...at, ref }).catch(allow(404, 422));
}
