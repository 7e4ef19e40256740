import * as core from '@actions/core';
import type { Branch, Host, Scene } from '../pipeline/host.js';
import { Problem } from '../problem.js';
import type { Files } from '../workspace/files.js';
import { allow, patiently, reasonOf, statusOf, type Client } from './client.js';
import { commentsOn } from './comments.js';
import { explain, warn } from './faults.js';
import { claimRef, commitAt, commitFiles, deleteRef, headOf, tipOf, type Commit } from './git.js';
import { branchName, branchPrefix, NEXT_LABEL, wordOfLabel } from './names.js';
import { latestPull, openPull } from './pulls.js';
import { snapshots } from './snapshot.js';
import { closingText, rescueText, statusText } from './text/comments.js';
import type { Links } from './text/links.js';
import { pullRequestBody, pullRequestTitle } from './text/pull-request.js';

export interface Place {
  client: Client;
  links: Links;
  base: string;
  issue: number;
}

/** A run as an issue, its branches and their pull requests. */
export function gitHubHost(place: Place, baseTip: Commit): Host {
  const { client, links, base, issue } = place;
  const { octokit, at } = client;
  const snapshot = snapshots(client);
  const comment = commentsOn(client, issue);

  /** Most branches are never read, so their trees are looked up late. */
  function branchAt(name: string, head: string): Branch {
    let files: Promise<Files> | undefined;
    const open = (): Promise<Files> => (files ??= commitAt(client, head).then(({ tree }) => snapshot(tree)));
    return {
      name,
      head,
      files: { list: async (folder) => (await open()).list(folder), read: async (path) => (await open()).read(path) },
    };
  }

  return {
    async look(): Promise<Scene> {
      const [found, { data: refs }] = await Promise.all([
        octokit.issues.get({ ...at, issue_number: issue }).catch(allow(404, 410)),
        octokit.git.listMatchingRefs({ ...at, ref: `heads/${branchPrefix(issue)}` }),
      ]);
      const ticket = found?.data;
      if (!ticket || ticket.pull_request) {
        throw new Problem(`There is no issue ${issue}.`, 'A run is an issue: use its number, or open a new one.', {
          retry: false,
        });
      }
      // After the branches: if one has gone because it was merged, the base then has its files.
      baseTip = await tipOf(client, base, baseTip);
      const { created_at: origin, title: topic, body, state, labels } = ticket;
      const workspace = labels
        .flatMap((label) => wordOfLabel(typeof label === 'string' ? label : (label.name ?? '')) ?? [])
        .at(-1);
      return {
        repository: at.repo,
        ticket: { prefix: `${issue}-`, origin, open: state === 'open', workspace, topic, brief: body ?? '' },
        base: snapshot(baseTip.tree),
        branches: refs.map(({ ref, object }) => branchAt(ref.replace('refs/heads/', ''), object.sha)),
      };
    },

    branchName: (stage) => branchName(issue, stage),

    reviewOf: (stage) => latestPull(client, branchName(issue, stage), base),

    async createBranch(stage) {
      const name = branchName(issue, stage);
      try {
        if (await claimRef(client, `heads/${name}`, baseTip.sha, false)) return branchAt(name, baseTip.sha);
        throw new Problem(`Somebody else has just made the branch \`${name}\`.`, 'Look at what is on it.');
      } catch (error) {
        if (statusOf(error) !== 422) throw error;
        throw new Problem(
          `GitHub would not make the branch \`${name}\`. It said: "${reasonOf(error)}".`,
          `Rename or delete any branch named \`icm\` or \`icm/${issue}\`, and check that no ruleset forbids new branches under \`icm/\`.`,
        );
      }
    },

    async save({ name, head }, files, message) {
      try {
        const parent = await commitAt(client, head, baseTip);
        const { sha } = await commitFiles(client, parent, files, message);
        const move = async (): Promise<void> => {
          if (await claimRef(client, `heads/${name}`, sha, true)) return;
          throw new Problem(`Somebody changed or deleted the branch \`${name}\` while the model was working.`, '');
        };
        // A branch just made can be unknown for a moment.
        await patiently(move, (error) => error instanceof Problem);
        return branchAt(name, sha);
      } catch (error) {
        await core.summary.addRaw(rescueText(files)).write();
        const { message: cause, cure } = explain(error);
        throw new Problem(
          `The stage's files could not be committed. ${cause}`,
          `They are on the job's summary page: copy them from there if you do not want to pay for the stage again. ${cure}`,
        );
      }
    },

    async propose(state, current, record) {
      const { stage, branch, review } = current;
      const head = branchName(issue, stage);
      const body = (number?: number): string =>
        pullRequestBody({ ...place, state, stage, record, branch: head, number });
      const number =
        review?.state === 'open'
          ? review.number
          : await openPull(client, { head, base, title: pullRequestTitle(state, stage), body: body() }, links);
      const label = { name: NEXT_LABEL, color: '1f883d', description: 'Merge this stage and go on to the next' };
      await Promise.all([
        // An edit link leads back to the pull request only if it holds the number, which is known only now.
        octokit.pulls.update({ ...at, pull_number: number, body: body(number) }).catch(warn('complete the edit links')),
        octokit.issues
          .createLabel({ ...at, ...label })
          .catch(allow(422))
          .catch(warn(`create the label ${NEXT_LABEL}`)),
      ]);
      return { number, state: 'open', head: branch?.head ?? '', described: true };
    },

    async discard({ name, head }) {
      try {
        // Somebody may have pushed to it since it was looked at.
        if ((await headOf(client, `heads/${name}`)) === head) await deleteRef(client, `heads/${name}`);
      } catch (error) {
        warn(`delete the branch ${name}`)(error);
      }
    },

    async finish(state) {
      await comment('results', await closingText(place, state));
      await octokit.issues.update({ ...at, issue_number: issue, state: 'closed', state_reason: 'completed' });
    },

    show: (state, phase) => comment('status', statusText(place, state, phase)).catch(warn('update the status comment')),
  };
}
