import type { Review } from '../pipeline/host.js';
import { Problem } from '../problem.js';
import { patiently, reasonOf, statusOf, type Client } from './client.js';
import { NEXT_LABEL } from './names.js';
import type { Links } from './text/links.js';

export interface Proposal {
  head: string;
  base: string;
  title: string;
  body: string;
}

export async function latestPull({ octokit, at }: Client, head: string, base: string): Promise<Review | undefined> {
  const { data } = await octokit.pulls.list({ ...at, head: `${at.owner}:${head}`, base, state: 'all' });
  const pull = data.find(({ state }) => state === 'open') ?? data[0];
  return (
    pull && {
      number: pull.number,
      state: pull.state === 'open' ? 'open' : pull.merged_at ? 'merged' : 'closed',
      head: pull.head.sha,
      described: Boolean(pull.body?.trim()),
    }
  );
}

export async function openPull(client: Client, proposal: Proposal, links: Links): Promise<number> {
  const { octokit, at } = client;
  const open = async (): Promise<number> => {
    try {
      return (await octokit.pulls.create({ ...at, ...proposal })).data.number;
    } catch (error) {
      // A person, or our own retry, may have opened it already.
      const existing = statusOf(error) === 422 ? await latestPull(client, proposal.head, proposal.base) : undefined;
      if (existing?.state === 'open') return existing.number;
      throw error;
    }
  };
  try {
    // A branch just made can be unknown for a moment.
    return await patiently(open, (error) => statusOf(error) === 404 || statusOf(error) === 422);
  } catch (error) {
    if (statusOf(error) !== 403 || !/not permitted to create/i.test(reasonOf(error))) throw error;
    throw new Problem(
      `The stage is finished and saved on the branch \`${proposal.head}\`, but this repository does not let Actions open pull requests.`,
      'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General (an organisation ' +
        'may have to allow it first). Or open the pull request yourself and merge it as usual. Either way the model is not called again.',
      {
        links: [
          { label: 'Open the setting', url: links.settings('actions') },
          { label: 'Open the pull request yourself', url: links.compare(proposal.base, proposal.head) },
        ],
      },
    );
  }
}

// The token may not be able to read which methods the repository allows, so each is tried.
const METHODS = ['merge', 'squash', 'rebase'] as const;
const METHOD_REFUSED = /(?:merges?|commits) (?:are|is) not allowed|merge method|must not contain merge commits/i;

/** Merges the commit that was labelled, and no later one. */
export async function mergePull({ octokit, at }: Client, pull_number: number, sha: string): Promise<void> {
  let refusal: unknown;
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
      refusal = error;
      if (!METHOD_REFUSED.test(reasonOf(error))) break;
    }
  }
  const { data: pull } = await octokit.pulls.get({ ...at, pull_number });
  if (pull.merged) return;
  const problem = (cause: string, cure: string): Problem => new Problem(cause, cure, { retry: false });
  if (pull.state === 'closed')
    throw problem('This pull request is closed.', `Reopen it, then merge it or add \`${NEXT_LABEL}\` again.`);
  if (pull.head.sha !== sha) {
    throw problem(
      'This pull request changed after it was labelled, so it was not merged.',
      `Look at the change, then add \`${NEXT_LABEL}\` again.`,
    );
  }
  if (pull.draft)
    throw problem(
      'This pull request is a draft.',
      `Mark it ready for review, then merge it or add \`${NEXT_LABEL}\` again.`,
    );
  if (pull.mergeable === false)
    throw problem('This pull request has conflicts.', 'Resolve them, then merge it with the button on this page.');
  throw problem(
    `GitHub did not let the runner merge this pull request. It said: "${reasonOf(refusal)}".`,
    'Get the approvals or checks that branch protection asks for, then merge it with the button on this page. The run goes on from there.',
  );
}
