import type { Host, Phase, Review } from '../pipeline/host.js';
import { BLANK_RECORD } from '../pipeline/record.js';
import { staleMark } from '../pipeline/stale.js';
import { recordsOf, withStage, type RunState, type StageState } from '../pipeline/state.js';
import { isContract } from '../workspace/discovery.js';
import { choresDone, meanwhile } from './chores.js';
import { commentsOn } from './comments.js';
import type { Commit } from './commits.js';
import { allow, warn } from './faults.js';
import { createLabels } from './labels.js';
import { mergePull } from './merge.js';
import { branchName, marker } from './names.js';
import type { Place } from './place.js';
import { latestPull, openPull, setDraft, stamp, type PullReview } from './pulls.js';
import { remarksOn, replyInThreads, wishesSince } from './remarks.js';
import { rescue } from './rescue.js';
import { scenesOf, type Scenes } from './scenes.js';
import { blobAt } from './snapshot.js';
import { closingText } from './text/comments.js';
import { shorten } from './text/defuse.js';
import { paragraphs } from './text/layout.js';
import { pullRequestBody, pullRequestTitle } from './text/pull-request.js';
import { statusText } from './text/status.js';

/** GitHub takes 65,536 characters, and what people write above the runner's text has no budget. */
const LONGEST_BODY = 65_400;

export type GitHubHost = Host & Pick<Scenes, 'readAhead' | 'baseTip'>;

/** A run as an issue, its branches and their pull requests. */
export function gitHubHost(place: Place, tip: Commit): GitHubHost {
  const { client, links, base, issue } = place;
  const { octokit, at } = client;
  const comment = commentsOn(client, issue);
  const { branches, index, ...scenes } = scenesOf(place, tip);
  const discards = new Map<string, Promise<void>>();
  const pulls = new Map<number, PullReview>();
  const remember = <Found extends PullReview | undefined>(pull: Found): Found => {
    if (pull) pulls.set(pull.number, pull);
    return pull;
  };

  const show = (state: RunState, phase: Phase): Promise<void> =>
    comment('status', statusText(place, state, phase)).catch(warn('update the status comment'));

  /** This searches the whole repository, so in a large one it is done only where a label may be missing. */
  async function keepLabels(state: RunState): Promise<void> {
    const written = recordsOf(state).flatMap(({ outputs }) => outputs);
    const indexed = [...((await index())?.values() ?? [])].includes(state.run.workspace.path);
    if (indexed && !written.some(({ path }) => isContract(path))) return;
    await createLabels(client, state.base).catch(warn('create the labels'));
  }

  function bodyOf(state: RunState, entry: StageState, pull?: PullReview): string {
    const { stage, proposal: record = BLANK_RECORD } = entry;
    const face = { ...place, state, entry, record, branch: branchName(issue, stage), number: pull?.number };
    return shorten(paragraphs(pull?.preface, `${marker('stage')}\n${pullRequestBody(face)}`), LONGEST_BODY);
  }

  /** Without its stamp, the text is written again when the run comes back to it. */
  async function putOnHold(state: RunState, entry: StageState): Promise<void> {
    const pull = entry.review && pulls.get(entry.review.number);
    if (!pull || entry.review?.state !== 'open' || pull.turn === undefined) return;
    await octokit.pulls.update({ ...at, pull_number: pull.number, body: bodyOf(state, entry, pull) });
    remember({ ...pull, turn: undefined });
  }

  async function propose(state: RunState, entry: StageState): Promise<Review> {
    const { stage, branch, review, stale, proposal: record = BLANK_RECORD } = entry;
    const head = branchName(issue, stage);
    const draft = record.status === 'paused';
    if (record.turn <= 1) meanwhile(client, keepLabels(state));
    const pull =
      (review?.state === 'open' ? pulls.get(review.number) : undefined) ??
      (await openPull(
        client,
        { head, base, title: pullRequestTitle(state, stage), body: bodyOf(state, entry), draft },
        links,
      ));
    const { number } = pull;
    // The stamp goes last, so that a job that dies before it leaves all this to be done again.
    await Promise.all([
      pull.draft !== draft && setDraft(client, pull, draft),
      replyInThreads(client, number, record.replies),
      ...state.stages.filter((other) => other.stage !== stage).map((other) => putOnHold(state, other)),
    ]);
    // An edit link leads back to the pull request only if it holds the number, which is known only now.
    const complete = paragraphs(bodyOf(state, entry, pull), stamp(record.turn, staleMark(stale)));
    const proposed = { ...pull, draft, head: branch?.head ?? '', turn: record.turn, warnsOf: staleMark(stale) };
    // This is nearly always the job's last status, and writing the same one again costs no request.
    meanwhile(client, show(withStage(state, { ...entry, review: proposed }), draft ? 'checkpoint' : 'review'));
    await octokit.pulls.update({ ...at, pull_number: number, body: complete });
    return remember(proposed);
  }

  return {
    ...branches,
    ...scenes,
    propose,
    rescue,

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
    reviewOf: (branch) => latestPull(client, branch, base).then(remember),
    remarksOn: ({ number }) => remarksOn(client, number),
    wishesSince: (time) => wishesSince(client, issue, time),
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
