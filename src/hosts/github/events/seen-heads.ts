// A comment names no commit, and its job may start after another push. Only the times tell what its author can have seen.
import { warn } from '../api/github-faults.js';
import type { Client } from '../api/octokit.js';
import type { BranchHead } from '../store/refs.js';

/** Where the branch stood when a comment was written. It takes one request, unless GitHub's list of pushes fails. */
export async function headSeenAt({ octokit, at }: Client, { name, head }: BranchHead, askedAt = ''): Promise<string> {
  const isSince = (time: string): boolean => Date.parse(time) > Date.parse(askedAt);
  const listed = await octokit.repos
    .listActivities({ ...at, ref: `refs/heads/${name}`, direction: 'desc', per_page: 100 })
    .catch(warn("read the branch's pushes"));
  const pushes = listed?.data ?? [];
  const firstSince = pushes.findLast(({ timestamp }) => isSince(timestamp));
  if (firstSince) return firstSince.before;
  if (pushes[0]?.after === head) return head;

  // Where that list is missing or lags, there are only the commits' dates, which come from their authors' clocks.
  for (let sha = head; ;) {
    const { committer, parents } = (await octokit.git.getCommit({ ...at, commit_sha: sha })).data;
    if (!(isSince(committer.date) && Date.parse(committer.date) <= Date.now() && parents[0])) return sha;
    sha = parents[0].sha;
  }
}
