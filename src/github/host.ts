import { once } from '../context/repositories.js';
import type { Host, Review, Scene } from '../pipeline/host.js';
import { BLANK_RECORD } from '../pipeline/record.js';
import { staleMark } from '../pipeline/stale.js';
import type { RunState, StageState } from '../pipeline/state.js';
import { branchesOf } from './branches.js';
import { allow } from './client.js';
import { commentsOn } from './comments.js';
import { warn } from './faults.js';
import { tipOf, type Commit } from './git.js';
import { createLabels } from './labels.js';
import { mergePull } from './merge.js';
import { branchName, branchPrefix, marker } from './names.js';
import type { Place } from './place.js';
import { latestPull, openPull, setDraft, stamp, type PullReview } from './pulls.js';
import { remarksOn, replyInThreads } from './remarks.js';
import { rescue } from './rescue.js';
import { snapshots } from './snapshot.js';
import { closingText } from './text/comments.js';
import { shorten } from './text/defuse.js';
import { paragraphs } from './text/layout.js';
import { pullRequestBody, pullRequestTitle } from './text/pull-request.js';
import { statusText } from './text/status.js';
import { ticketOf } from './ticket.js';

/** GitHub takes 65,536 characters, and what people write above the runner's text has no budget. */
const LONGEST_BODY = 65_400;

/** A run as an issue, its branches and their pull requests. */
export function gitHubHost(place: Place, baseTip: Commit): Host {
  const { client, links, base, issue } = place;
  const { octokit, at } = client;
  const snapshot = snapshots(client);
  const comment = commentsOn(client, issue);
  const { branchAt, ...branches } = branchesOf(place, snapshot, () => baseTip);
  const openRepository = once(async (source) => (await import('./repositories.js')).openRepository(place, source));
  const pulls = new Map<number, PullReview>();
  const remember = <Found extends PullReview | undefined>(pull: Found): Found => {
    if (pull) pulls.set(pull.number, pull);
    return pull;
  };

  async function propose(state: RunState, entry: StageState): Promise<Review> {
    const { stage, branch, review, stale, proposal: record = BLANK_RECORD } = entry;
    const head = branchName(issue, stage);
    const draft = record.status === 'paused';
    const body = (number?: number): string =>
      `${marker('stage')}\n${pullRequestBody({ ...place, state, entry, record, branch: head, number })}`;
    const pull =
      (review?.state === 'open' ? pulls.get(review.number) : undefined) ??
      (await openPull(client, { head, base, title: pullRequestTitle(state, stage), body: body(), draft }, links));
    const { number } = pull;
    // The stamp goes last, so that a job that dies before it leaves all this to be done again.
    await Promise.all([
      pull.draft !== draft && setDraft(client, pull, draft),
      replyInThreads(client, number, record.replies),
    ]);
    // An edit link leads back to the pull request only if it holds the number, which is known only now.
    const complete = paragraphs(
      shorten(paragraphs(pull.preface, body(number)), LONGEST_BODY),
      stamp(record.turn, staleMark(stale)),
    );
    await Promise.all([
      octokit.pulls.update({ ...at, pull_number: number, body: complete }),
      record.turn <= 1 && createLabels(client, state.base).catch(warn('create the labels')),
    ]);
    return remember({ ...pull, draft, head: branch?.head ?? '', turn: record.turn, warnsOf: staleMark(stale) });
  }

  return {
    ...branches,
    propose,
    rescue,

    async look(): Promise<Scene> {
      const [ticket, { data: refs }] = await Promise.all([
        ticketOf(place),
        octokit.git.listMatchingRefs({ ...at, ref: `heads/${branchPrefix(issue)}` }),
      ]);
      // After the branches: if one has gone because it was merged, the base then has its files.
      baseTip = await tipOf(client, base, baseTip);
      return {
        repository: at.repo,
        ticket,
        base: snapshot(baseTip.tree),
        openRepository,
        branches: refs.map(({ ref, object }) => branchAt(ref.replace('refs/heads/', ''), object.sha)),
      };
    },

    branchName: (stage) => branchName(issue, stage),
    reviewOf: (branch) => latestPull(client, branch, base).then(remember),
    remarksOn: ({ number }) => remarksOn(client, number),
    merge: ({ number }, head) => mergePull(client, number, head),

    async recall(file_sha) {
      const blob = await octokit.git.getBlob({ ...at, file_sha }).catch(allow(404, 422));
      return blob && Buffer.from(blob.data.content, 'base64');
    },

    async withdraw({ number }) {
      await octokit.pulls.update({ ...at, pull_number: number, state: 'closed' });
    },

    async finish(state) {
      await Promise.all([
        closingText(place, state).then((text) => comment('results', text)),
        // The run may have added a workspace, and a merge made with the workflow's token starts no job for that.
        createLabels(client, state.base).catch(warn('create the labels')),
      ]);
      await octokit.issues.update({ ...at, issue_number: issue, state: 'closed', state_reason: 'completed' });
    },

    async setOpen(open) {
      const change = open ? ({ state: 'open' } as const) : ({ state: 'closed', state_reason: 'not_planned' } as const);
      await octokit.issues.update({ ...at, issue_number: issue, ...change });
    },

    show: (state, phase) => comment('status', statusText(place, state, phase)).catch(warn('update the status comment')),
  };
}
