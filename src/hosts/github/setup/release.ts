import { Problem } from '../../../problem.js';
import { isSetUp } from '../../../workers/setup/is-set-up.js';
import { commentsOn } from '../api/comments.js';
import { ticketOf } from '../issues/issue.js';
import { DONE } from '../render/setup-notices.js';
import type { Attended } from './gate.js';
import { isOver, type SetupBranch, type Setups } from './setup-branches.js';

/** Its setup is merged, or it waited for a workspace that is ready now. */
export async function isFree({ base }: Setups, one: SetupBranch): Promise<boolean> {
  if (isOver(one)) return true;
  return one.answers?.request === 'waiting' && one.workspace !== undefined && isSetUp(base, one.workspace);
}

/** Closes each issue that is free and wanted only a setup, and gives the runs of the others. */
export async function release(setups: Setups): Promise<Attended> {
  const { place, all } = setups;
  const { client } = place;
  // This issue comes first, also if its branch was deleted with the merge.
  const issues = new Set([place.issue]);
  for (const one of all) if (await isFree(setups, one)) issues.add(one.issue);

  const runs: Attended['runs'] = [];
  for (const issue of issues) {
    const branch = all.find((one) => one.issue === issue)?.branch;
    // As late as can be, since a later job knows only by its branch that an issue is still waiting.
    const leave = async (): Promise<void> => branch && setups.branchesOf(issue).discard(branch);
    const ticket = await ticketOf({ ...place, issue }).catch(unlessDeleted);
    if (ticket?.open && ticket.workspace !== undefined) {
      runs.push({ issue, setup: 'merged', leave });
      continue;
    }
    if (ticket?.open) {
      await commentsOn(client, issue)('setup done', DONE);
      await client.octokit.issues.update({
        ...client.at,
        issue_number: issue,
        state: 'closed',
        state_reason: 'completed',
      });
    }
    await leave();
  }
  return { runs };
}

function unlessDeleted(error: unknown): undefined {
  if (!(error instanceof Problem)) throw error;
}
