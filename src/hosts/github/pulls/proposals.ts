import type { Branch, Host, Proposal } from '../../../engine/host.js';
import { BLANK_RECORD } from '../../../run/record.js';
import { withStage, type RunState, type StageState } from '../../../run/run-state.js';
import { staleMark } from '../../../run/stale.js';
import { meanwhile } from '../api/chores.js';
import { branchName, marker } from '../names.js';
import type { IssueScope } from '../place.js';
import { shorten } from '../render/defuse.js';
import { paragraphs } from '../render/layout.js';
import { pullRequestBody, pullRequestTitle } from '../render/stage-text.js';
import { compare, type Commit } from '../store/read-commits.js';
import { latestPull, openPull, setDraft, stamp, type PullRequest } from './pulls.js';
import { replyInThreads } from './threads.js';

/** GitHub takes 65,536 characters, and what people write above the runner's text has no budget. */
const LONGEST_BODY = 65_400;

const CLOSING = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?\s+\S*[#/-]\d/i;

interface Reviews extends Pick<Host, 'proposalOn' | 'propose'> {
  /** Whether merging one of these may close an issue, as `fixes #3` in a description or a commit's message does. */
  mayClose: (branches: Branch[], base: Commit) => Promise<boolean>;
}

/** Keeps a run's pull requests in step with its records. `show` writes the run's status. */
export function reviewsOf(place: IssueScope, show: Host['show']): Reviews {
  const { client, links, base, issue } = place;
  const { octokit, at } = client;
  const pulls = new Map<number, PullRequest>();
  const remember = <Found extends PullRequest | undefined>(pull: Found): Found => {
    if (pull) pulls.set(pull.number, pull);
    return pull;
  };

  function bodyOf(state: RunState, entry: StageState, pull?: PullRequest): string {
    const { stage, proposed: record = BLANK_RECORD } = entry;
    const face = { ...place, state, entry, record, branch: branchName(issue, stage), number: pull?.number };
    return shorten(paragraphs(pull?.preface, `${marker('stage')}\n${pullRequestBody(face)}`), LONGEST_BODY);
  }

  /** Without its stamp, the text is written again when the run comes back to it. */
  async function putOnHold(state: RunState, entry: StageState): Promise<void> {
    const pull = entry.proposal && pulls.get(entry.proposal.number);
    if (!pull || entry.proposal?.state !== 'open' || pull.turn === undefined) return;
    await octokit.pulls.update({ ...at, pull_number: pull.number, body: bodyOf(state, entry, pull) });
    remember({ ...pull, turn: undefined });
  }

  async function propose(state: RunState, entry: StageState): Promise<Proposal> {
    const { stage, branch, proposal, stale, proposed: record = BLANK_RECORD } = entry;
    const head = branchName(issue, stage);
    const draft = record.status === 'paused';
    const pull =
      (proposal?.state === 'open' ? pulls.get(proposal.number) : undefined) ??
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
    meanwhile(client, show(withStage(state, { ...entry, proposal: proposed }), draft ? 'checkpoint' : 'review'));
    await octokit.pulls.update({ ...at, pull_number: number, body: complete });
    return remember(proposed);
  }

  async function mayClose(branches: Branch[], tip: Commit): Promise<boolean> {
    const compared = await Promise.all(branches.map(({ head }) => compare(client, tip, head)));
    const texts = [...compared.flatMap(({ messages }) => messages), ...[...pulls.values()].map(({ body }) => body)];
    return texts.some((text) => CLOSING.test(text));
  }

  return { propose, mayClose, proposalOn: (branch) => latestPull(client, branch, base).then(remember) };
}
