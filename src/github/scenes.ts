import { once } from '../context/repositories.js';
import type { Scene } from '../pipeline/host.js';
import { readAhead } from '../pipeline/read-ahead.js';
import { branchesOf, type Branches } from './branches.js';
import { choresDone } from './chores.js';
import { tipOf, type Commit } from './git.js';
import { indexOfLabels } from './labels.js';
import { largeTrees } from './large-trees.js';
import { branchPrefix } from './names.js';
import type { Place } from './place.js';
import { snapshots } from './snapshot.js';
import { ticketOf } from './ticket.js';

export interface Scenes {
  look: () => Promise<Scene>;
  /** Begins to fetch what a commit fixes for good, and so needs no lock. `workspace` is that of a new run. */
  readAhead: (workspace: string | undefined) => void;
  index: () => Promise<Scene['index']>;
  /** These start at the base as it was last looked at. */
  branches: Omit<Branches, 'branchAt'>;
}

/** For the fault of a read ahead: the real read will meet it again. */
const metAgain = (): undefined => undefined;

/** A job's looks at its run. */
export function scenesOf(place: Place, baseTip: Commit): Scenes {
  const { client, base, issue } = place;
  const { octokit, at } = client;
  const snapshot = snapshots(client, client.large ? largeTrees(client) : undefined);
  const { branchAt, ...branches } = branchesOf(place, snapshot, () => baseTip);
  const openRepository = once(async (source) => (await import('./repositories.js')).openRepository(place, source));
  let labelled: Promise<Scene['index']> | undefined;
  const index = async (): Promise<Scene['index']> => (client.large ? (labelled ??= indexOfLabels(client)) : undefined);
  let tellTopic: ((topic: string) => void) | undefined;

  return {
    branches,
    index,

    readAhead(workspace) {
      const scene = { repository: at.repo, base: snapshot(baseTip.tree) };
      const topic = new Promise<string>((resolve) => (tellTopic = resolve));
      index()
        .then((index) => readAhead({ ...scene, index }, { prefix: `${issue}-`, topic, workspace }))
        .catch(metAgain);
    },

    async look() {
      await choresDone(client);
      const [ticket, { data: refs }, paths] = await Promise.all([
        ticketOf(place),
        octokit.git.listMatchingRefs({ ...at, ref: `heads/${branchPrefix(issue)}` }),
        index(),
      ]);
      tellTopic?.(ticket.topic);
      const found = refs.map(({ ref, object }) => branchAt(ref.replace('refs/heads/', ''), object.sha));
      // Each branch's record will be read.
      for (const { files } of found) files.list('').catch(metAgain);
      // After the branches: if one has gone because it was merged, the base then has its files.
      baseTip = await tipOf(client, base, baseTip);
      return {
        repository: at.repo,
        ticket,
        base: snapshot(baseTip.tree),
        openRepository,
        branches: found,
        index: paths,
      };
    },
  };
}
