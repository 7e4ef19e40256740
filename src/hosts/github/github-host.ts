import type { Host, Phase } from '../../engine/host.js';
import { recordsOf, type RunState } from '../../run/run-state.js';
import { isContract } from '../../workspace/discovery/discovery.js';
import { choresDone, meanwhile } from './api/chores.js';
import { commentsOn } from './api/comments.js';
import { allow, warn } from './api/github-faults.js';
import { createLabels } from './api/labels.js';
import { branchName } from './names.js';
import type { IssueScope } from './place.js';
import { mergePull } from './pulls/merge-pull.js';
import { reviewsOf } from './pulls/proposals.js';
import { feedbackOn, feedbackSince } from './pulls/read-feedback.js';
import { closingText } from './render/comment-text.js';
import { statusText } from './render/status-text.js';
import { blobAt } from './store/blobs.js';
import { scenesOf, type Scenes } from './store/load-run.js';
import type { Commit } from './store/read-commits.js';
import { rescue } from './store/rescue.js';

export type GitHubHost = Host & Pick<Scenes, 'readAhead' | 'baseTip'>;

/** A run as an issue, its branches and their pull requests. */
export function gitHubHost(place: IssueScope, tip: Commit): GitHubHost {
  const { client, issue } = place;
  const { octokit, at } = client;
  const comment = commentsOn(client, issue);
  const { branches, index, ...scenes } = scenesOf(place, tip);
  const discards = new Map<string, Promise<void>>();

  const show = (state: RunState, phase: Phase): Promise<void> =>
    comment('status', statusText(place, state, phase)).catch(warn('update the status comment'));
  const { proposalOn, propose, mayClose } = reviewsOf(place, show);

  /** This searches the whole repository, so in a large one it is done only where a label may be missing. */
  async function keepLabels(state: RunState): Promise<void> {
    const written = recordsOf(state).flatMap(({ outputs }) => outputs);
    const indexed = [...((await index())?.values() ?? [])].includes(state.run.workspace.path);
    if (indexed && !written.some(({ path }) => isContract(path))) return;
    await createLabels(client, state.base).catch(warn('create the labels'));
  }

  return {
    ...branches,
    ...scenes,
    proposalOn,
    rescue,

    async look(known) {
      const stands = known && !(await mayClose(known.branches, await scenes.baseTip()));
      return scenes.look(stands ? known : undefined);
    },

    propose(state, entry) {
      if ((entry.proposed?.turn ?? 0) <= 1) meanwhile(client, keepLabels(state));
      return propose(state, entry);
    },

    async createBranch(stage) {
      await discards.get(branchName(issue, stage));
      return branches.createBranch(stage);
    },

    discard(branch) {
      const discarding = branches.discard(branch);
      discards.set(branch.name, discarding);
      meanwhile(client, discarding);
      return Promise.resolve();
    },

    branchName: (stage) => branchName(issue, stage),
    feedbackOn: ({ number }) => feedbackOn(client, number),
    feedbackSince: (time) => feedbackSince(client, issue, time),
    merge: ({ number }, head) => mergePull(client, number, head),
    recall: (hash) => blobAt(client, hash).catch(allow(404, 422)),

    async withdraw({ number }) {
      await octokit.pulls.update({ ...at, pull_number: number, state: 'closed' });
    },

    async finish(state) {
      await Promise.all([
        closingText(place, state).then((text) => comment('results', text)),
        // The run may have added a workspace, and a merge made with the workflow's token starts no job for that.
        keepLabels(state),
        choresDone(client),
      ]);
      await octokit.issues.update({ ...at, issue_number: issue, state: 'closed', state_reason: 'completed' });
    },

    async setOpen(open) {
      const change = open ? ({ state: 'open' } as const) : ({ state: 'closed', state_reason: 'not_planned' } as const);
      await octokit.issues.update({ ...at, issue_number: issue, ...change });
    },

    async show(state, phase) {
      if (phase === 'working') meanwhile(client, show(state, phase));
      else await show(state, phase);
    },
  };
}
