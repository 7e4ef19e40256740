// What setups need of GitHub beyond branches and proposals. Loaded only by a job that meets a setup.
import * as core from '@actions/core';
import type { SetupNotice, SetupTicket } from '../../engine/decision/setup-steps.js';
import type { SetupHost, StoredSetup } from '../../engine/subjects/setup-subject.js';
import { hasFile } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import { Problem } from '../../problem.js';
import { remembering } from '../../remember.js';
import type { Branch } from '../../run/proposal.js';
import { findWorkspaces, type Workspace } from '../../workspace/discovery/discovery.js';
import { QUESTIONNAIRE } from '../../workspace/questionnaire/questionnaire.js';
import { commentsOn } from './api/comments.js';
import type { GitHubHost } from './github-host.js';
import { readIssue, setIssueState } from './issues/issue.js';
import { workspaceMeant } from './issues/setup-workspace.js';
import type { IssueScope } from './job-scope.js';
import { issueOfBranch, setupBranch } from './names.js';
import { replyInThreads } from './pulls/threads.js';
import { noticeText, setupProblem, threadReplies } from './render/setup-notices.js';
import { compare, type Commit } from './store/read-commits.js';
import { branchesUnder } from './store/refs.js';
import { snapshots } from './store/snapshot.js';

export function setupHost(scope: IssueScope, host: GitHubHost, answer: (text: string) => Promise<void>): SetupHost {
  const { client } = scope;
  let base = host.base();
  let workspaces: Workspace[] = [];

  const ticketOf = remembering(async (issue: number): Promise<SetupTicket> => {
    // An issue that has been deleted is a Problem.
    const found = await readIssue({ ...scope, issue }).catch((error: unknown) => {
      if (!(error instanceof Problem)) throw error;
    });
    return {
      id: String(issue),
      open: found?.open ?? false,
      origin: found?.origin,
      wantsRun: found?.workspace !== undefined,
    };
  });

  async function stored(issue: number, branch: Branch, tip: Commit): Promise<StoredSetup> {
    const [{ paths, behind }, proposal, ticket] = await Promise.all([
      compare(client, tip, branch.head),
      host.proposalOn(branch.name),
      ticketOf(issue),
    ]);
    return { branchName: branch.name, branch, proposal, ticket, behind, changed: paths };
  }

  return {
    branchName: setupBranch(scope.issue),
    problemOf: setupProblem,
    chooseWorkspace: async () => workspaceMeant({ ...(await host.search()), base }, workspaces),
    answer: (notice) => answer(noticeText(notice, scope.issue)),
    close: (ticket, isDone) => setIssueState(client, Number(ticket), isDone ? 'completed' : 'not_planned'),

    async load() {
      const [heads, ticket] = await Promise.all([branchesUnder(client, 'icm/'), ticketOf(scope.issue)]);
      // The base is read after the branches: if a branch has gone because it was merged, the base then has its files.
      const tip = await host.readBase();
      base = snapshots(client)(tip.tree);
      workspaces = await findWorkspaces(base, client.at.repo, ({ path }) =>
        hasFile(base, joinPath(path, QUESTIONNAIRE)),
      );
      const all = heads.flatMap(({ name, head }) => {
        const issue = issueOfBranch(name);
        return issue !== undefined && name === setupBranch(issue) ? stored(issue, host.branchAt(name, head), tip) : [];
      });
      return { base, workspaces, ticket, all: await Promise.all(all) };
    },

    async announce(notice, ticket, proposal) {
      const number = Number(proposal?.id ?? ticket);
      if (notice.kind === 'questions') core.setOutput('status', 'setup');
      if (notice.kind === 'questions' && proposal) await replyInThreads(client, number, threadReplies(notice.setup));
      await commentsOn(client, number)(keyOf(notice), noticeText(notice, Number(ticket)));
    },
  };
}

/** A notice is one comment, however often it is given. Questions get a new comment after each reply. */
function keyOf(notice: SetupNotice): string {
  if (notice.kind === 'questions') return `setup ${notice.setup.answers.replies.length}`;
  return notice.kind === 'elsewhere' ? `setup in ${notice.ticket}` : `setup ${notice.kind}`;
}
