// A pull request keeps its last commit after its branch is deleted, so closed work can be taken up again.

import type { EndedProposal } from '../../../run/proposal.js';
import { ownRepository } from '../events/payload.js';
import type { IssueScope } from '../job-scope.js';
import { marker } from '../names.js';
import type { BranchStore } from './branches.js';

const GIVEN_UP = marker('given up');

/** The branch's latest pull request that has ended. One that was merged into another base is as good as closed. */
export async function endedPull(
  { client: { octokit, at }, base }: IssueScope,
  store: BranchStore,
  name: string,
): Promise<EndedProposal | undefined> {
  const { data } = await octokit.pulls.list({ ...at, head: `${at.owner}:${name}`, state: 'closed' });
  const pull = data.find((one) => ownRepository(one));
  if (!pull) return undefined;
  const state = pull.merged_at && pull.base.ref === base ? 'merged' : 'closed';
  return {
    proposal: { id: String(pull.number), state, head: pull.head.sha, turn: undefined, warnsOf: '' },
    wentElsewhere: state === 'closed' && pull.merged_at !== null,
    isGivenUp: pull.body?.endsWith(GIVEN_UP),
    at: Date.parse(pull.closed_at ?? ''),
    branch: store.branchAt(name, pull.head.sha),
  };
}

export async function markGivenUp({ client: { octokit, at } }: IssueScope, pull_number: number): Promise<void> {
  const body = (await octokit.pulls.get({ ...at, pull_number })).data.body ?? '';
  if (!body.endsWith(GIVEN_UP)) await octokit.pulls.update({ ...at, pull_number, body: `${body}\n\n${GIVEN_UP}` });
}
