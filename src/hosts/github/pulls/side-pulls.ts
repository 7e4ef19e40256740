// An edit that is saved with "Create a new branch" becomes a pull request into the stage's branch. Merging the stage
// would leave the edit behind, and deleting the stage's branch would close its pull request.
import { filterAsync } from 'es-toolkit/array';
import { refusal } from '../../../problem.js';
import type { Command } from '../../../run/command.js';
import { commentsOn } from '../api/comments.js';
import { warn } from '../api/github-faults.js';
import { isInsider } from '../api/people.js';
import { ownRepository } from '../events/payload.js';
import type { IssueScope } from '../job-scope.js';
import { retargetedText } from '../render/call-text.js';
import { pullOf, type PullRequest } from './pulls.js';

const PAGE = 100;

export interface SidePulls {
  /** Gives a branch's latest pull request. The first time, if the command needs them, it looks for these too. */
  beside: (branch: string, latest: () => Promise<PullRequest | undefined>) => Promise<PullRequest | undefined>;
  /** The branch's pull request is new, so nobody has edited it yet. */
  opened: (branch: string) => void;
  /** Their numbers, as far as they were looked for. */
  into: (branch: string) => Promise<number[]>;
  /** Refuses the merge of a stage's pull request while there are any. */
  mustBeNone: (id: string) => Promise<void>;
  /** Turns those of a merged branch to the base, before the branch is deleted. Never throws. */
  rescue: (branch: string) => Promise<void>;
}

export function sidePulls({ client, base, issue }: IssueScope, command: () => Command['kind'] | undefined): SidePulls {
  const { octokit, at } = client;
  const found = new Map<string, Promise<number[]>>();
  const stagePulls = new Map<string, PullRequest | undefined>();
  const list = async (into?: string): Promise<Awaited<ReturnType<typeof octokit.pulls.list>>['data']> =>
    (await octokit.pulls.list({ ...at, base: into, state: 'open', per_page: PAGE })).data;
  // Anyone can open a pull request, from a fork or between two branches, and must not hold up a run by that.
  async function numbersOf(pulls: Awaited<ReturnType<typeof list>>, branch: string): Promise<number[]> {
    const ours = pulls.filter((pull) => ownRepository(pull) && pull.base.ref === branch);
    return (await filterAsync(ours, ({ user }) => isInsider(client, user))).map(({ number }) => number);
  }
  const into = async (branch: string): Promise<number[]> => (await found.get(branch)) ?? [];

  function lookFor(branch: string): void {
    const unknown = (error: unknown): number[] => (warn('look for edits on other branches')(error), []);
    found.set(
      branch,
      list(branch)
        .then((pulls) => numbersOf(pulls, branch))
        .catch(unknown),
    );
  }

  /** `next` has no request to spare, and one list of all open pull requests holds the stage's own too. */
  async function firstLook(branch: string): Promise<PullRequest | undefined> {
    const all = command() === 'next' && !client.large ? await list() : undefined;
    if (all && all.length < PAGE) found.set(branch, Promise.resolve(await numbersOf(all, branch)));
    else if (['next', 'proceed', 'revise'].includes(command() ?? '')) lookFor(branch);
    const own = all?.find((pull) => ownRepository(pull) && pull.head.ref === branch && pull.base.ref === base);
    return own && pullOf(own);
  }

  return {
    into,
    opened: (branch) => void found.set(branch, Promise.resolve([])),

    async beside(branch, latest) {
      const pull = (found.has(branch) ? undefined : await firstLook(branch)) ?? (await latest());
      stagePulls.set(branch, pull);
      return pull;
    },

    async mustBeNone(id) {
      const [branch = ''] = [...stagePulls].find(([, pull]) => pull?.id === id) ?? [];
      const [first] = await into(branch);
      if (first === undefined) return;
      throw refusal(
        `Not merged yet: pull request ${first} has edits for this stage.`,
        'Merge that one to take them in, or close it to do without them. Then write `/icm next` here.',
      );
    },

    async rescue(branch) {
      const merged = stagePulls.get(branch);
      if (merged?.state !== 'merged') return;
      for (const pull_number of await into(branch)) {
        await octokit.pulls
          .update({ ...at, pull_number, base })
          .then(() => commentsOn(client, pull_number)('retargeted', retargetedText(merged.number, base, issue)))
          .catch(warn(`keep pull request ${pull_number} open`));
      }
    },
  };
}
