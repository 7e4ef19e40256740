import { openingOnce } from '../../../context/mounted-repositories.js';
import type { Host, Scene } from '../../../engine/host.js';
import { choresDone } from '../api/chores.js';
import { indexOfLabels } from '../api/labels.js';
import type { LocatedEvent } from '../events/admit.js';
import { ticketOf } from '../issues/issue.js';
import { branchPrefix } from '../names.js';
import type { IssueScope } from '../place.js';
import { branchesOf, type Branches } from './branches.js';
import { largeTrees } from './large-trees.js';
import { readAhead } from './read-ahead.js';
import { tipOf, type Commit } from './read-commits.js';
import { branchesUnder } from './refs.js';
import { deferred, preloadable, snapshots } from './snapshot.js';

export interface Scenes extends Pick<Host, 'look'> {
  /** Begins to fetch what a commit fixes for good, and so needs no lock. */
  readAhead: (event: LocatedEvent) => void;
  index: () => Promise<Scene['index']>;
  /** The base as it was last looked at. */
  baseTip: () => Promise<Commit>;
  /** These start at `baseTip`. */
  branches: Omit<Branches, 'branchAt'>;
}

/** For the fault of a read ahead: the real read will meet it again. */
const metAgain = (): undefined => undefined;

/** The pull request whose files the job will have to read. */
export function underReview({ command, pull }: LocatedEvent): LocatedEvent['pull'] {
  return ['next', 'revise', 'redo'].includes(command.kind) ? pull : undefined;
}

/** A job's looks at its run. `first` is the base as it was when the job began. */
export function scenesOf(place: IssueScope, first: Commit): Scenes {
  const { client, base, issue } = place;
  const repository = client.at.repo;
  let tip = Promise.resolve(first);
  const snapshot = snapshots(client, client.large ? largeTrees(client) : undefined);
  const { branchAt, ...branches } = branchesOf(place, snapshot, () => tip);
  const openRepository = openingOnce(async (source) =>
    (await import('./other-repositories.js')).openRepository(place, source),
  );
  let labelled: Promise<Scene['index']> | undefined;
  const index = async (): Promise<Scene['index']> => (client.large ? (labelled ??= indexOfLabels(client)) : undefined);
  let tellTopic: ((topic: string) => void) | undefined;

  async function lookAtRun(): Promise<Pick<Scene, 'ticket' | 'branches'>> {
    const [ticket, heads] = await Promise.all([ticketOf(place), branchesUnder(client, branchPrefix(issue))]);
    tellTopic?.(ticket.topic);
    const found = heads.map(({ name, head }) => branchAt(name, head));
    // Each branch's record will be read.
    for (const { files } of found) files.list('').catch(metAgain);
    return { ticket, branches: found };
  }

  return {
    branches,
    index,
    baseTip: () => tip,

    readAhead(event) {
      const pull = underReview(event);
      const clues = {
        prefix: `${issue}-`,
        topic: new Promise<string>((resolve) => (tellTopic = resolve)),
        workspace: event.start?.workspace,
        review: pull && { files: branchAt(pull.branch, pull.head).files, accepted: event.command.kind === 'next' },
      };
      index()
        .then((index) => readAhead({ repository, base: snapshot(first.tree), index }, clues))
        .catch(metAgain);
    },

    async look(known) {
      await choresDone(client);
      const [run, paths] = await Promise.all([known ?? lookAtRun(), index()]);
      // After the branches: if one has gone because it was merged, the base then has its files.
      tip = tipOf(client, base);
      // It is not waited for here, so that the branches' reviews are asked for at the same time.
      const files = tip.then((commit) => preloadable(client, commit, snapshot(commit.tree)));
      files.catch(metAgain);
      return { ...run, repository, base: deferred(() => files), openRepository, index: paths };
    },
  };
}
