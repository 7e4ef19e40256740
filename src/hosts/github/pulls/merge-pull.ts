import { refusal } from '../../../problem.js';
import { reasonOf, statusOf } from '../api/github-faults.js';
import { patiently, type Client } from '../api/octokit.js';
import { cancelled } from '../cancellation.js';
import { NEXT_LABEL } from '../names.js';
import type { IssueScope } from '../job-scope.js';
import { compare, tipOf } from '../store/read-commits.js';
import { codeList } from '../../../wording.js';

// The token may not be able to read which methods the repository allows, so each is tried.
const METHODS = ['merge', 'squash', 'rebase'] as const;
const MOST_NAMED = 10;
const METHOD_REFUSED = /(?:merges?|commits) (?:are|is) not allowed|merge method|must not contain merge commits/i;

/** Merges the commit that was approved, and no later commit. */
export async function mergePull({ client, links, base }: IssueScope, pull_number: number, sha: string): Promise<void> {
  const { octokit, at } = client;
  cancelled.throwIfAborted();
  let rejected: unknown;
  for (const merge_method of METHODS) {
    try {
      // GitHub refuses for a moment after an edit, or after another run's merge.
      await patiently(
        () => octokit.pulls.merge({ ...at, pull_number, sha, merge_method }),
        (error) => /base branch was modified|not mergeable|already in progress/i.test(reasonOf(error)),
      );
      return;
    } catch (error) {
      if (![405, 409, 422].includes(statusOf(error) ?? 0)) throw error;
      rejected = error;
      if (!METHOD_REFUSED.test(reasonOf(error))) break;
    }
  }
  const { data: pull } = await octokit.pulls.get({ ...at, pull_number });
  if (pull.merged) return;
  if (pull.state === 'closed')
    throw refusal('This pull request is closed.', `Reopen it, then merge it or add \`${NEXT_LABEL}\` again.`);
  if (pull.head.sha !== sha) {
    throw refusal(
      'This pull request changed after you asked, so it was not merged.',
      `Look at the change, then add \`${NEXT_LABEL}\` again.`,
    );
  }
  if (pull.draft)
    throw refusal(
      'This pull request is a draft.',
      `Mark it ready for review, then merge it or add \`${NEXT_LABEL}\` again.`,
    );
  if (pull.mergeable === false) {
    const both = await changedOnBoth(client, base, sha).catch(() => []);
    throw refusal(
      `This pull request has conflicts${both.length > 0 ? `: ${codeList(both.slice(0, MOST_NAMED))} changed both here and on \`${base}\`` : ''}.`,
      'Resolve them, then merge it with the button on this page. Or write `/icm redo`, to have the stage written afresh on the files as they now are.',
      [{ label: 'Resolve the conflicts', url: links.conflicts(pull_number) }],
    );
  }
  throw refusal(
    `GitHub did not let the runner merge this pull request. It said: "${reasonOf(rejected)}".`,
    'Get the approvals or checks that branch protection asks for, then merge it with the button on this page. The run goes on from there.',
  );
}

/** GitHub's API does not say which files conflict. They are among these. */
async function changedOnBoth(client: Client, base: string, head: string): Promise<string[]> {
  const tip = await tipOf(client, base);
  const { start, paths } = await compare(client, tip, head);
  const { paths: onBase } = await compare(client, start, tip.sha);
  return paths.filter((path) => onBase.includes(path));
}
