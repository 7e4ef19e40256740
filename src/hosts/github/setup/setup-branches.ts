import type { Branch, Changes } from '../../../engine/host.js';
import { hasFile, type Files } from '../../../files/files.js';
import { joinPath } from '../../../files/paths.js';
import { openSetup, type Setup } from '../../../workers/setup/answer-setup.js';
import { ANSWERS, readAnswers, savedText, type Answers } from '../../../workers/setup/saved-answers.js';
import { findWorkspaces, type Workspace } from '../../../workspace/discovery/discovery.js';
import { QUESTIONNAIRE } from '../../../workspace/questionnaire/questionnaire.js';
import { issueOfBranch, SETUP_STEP, setupBranch } from '../names.js';
import type { IssueScope } from '../place.js';
import { latestPull, type PullRequest } from '../pulls/pulls.js';
import { branchesOf, type Branches } from '../store/branches.js';
import { compare, tipOf } from '../store/read-commits.js';
import { branchesUnder } from '../store/refs.js';
import { snapshots } from '../store/snapshot.js';

/** Each issue that wants a setup or waits for one has a branch, and the answers on it say how far it is. */
export interface SetupBranch {
  issue: number;
  branch: Branch;
  /** Undefined once the branch differs in nothing from the base, or the workspace is gone. */
  workspace: Workspace | undefined;
  answers: Answers | undefined;
  /** It holds filled files, and not only answers. */
  filled: boolean;
  behind: boolean;
  pull: PullRequest | undefined;
}

export interface ActiveSetup extends SetupBranch {
  workspace: Workspace;
  answers: Answers;
}

export interface Setups {
  place: IssueScope;
  base: Files;
  workspaces: Workspace[];
  all: SetupBranch[];
  branchesOf: (issue: number) => Branches;
}

export async function readSetups(place: IssueScope): Promise<Setups> {
  const { client } = place;
  const heads = await branchesUnder(client, 'icm/');
  // After the branches: if one has gone because it was merged, the base then has its files.
  const tip = await tipOf(client, place.base);
  const snapshot = snapshots(client);
  const base = snapshot(tip.tree);
  const workspaces = await findWorkspaces(base, client.at.repo, ({ path }) =>
    hasFile(base, joinPath(path, QUESTIONNAIRE)),
  );
  const branchesFor = (issue: number): Branches => branchesOf({ ...place, issue }, snapshot, () => tip);

  const found = heads.map(async ({ name, head }): Promise<SetupBranch[]> => {
    const issue = issueOfBranch(name);
    if (issue === undefined || name !== setupBranch(issue)) return [];
    const branch = branchesFor(issue).branchAt(name, head);
    const { paths: changed, behind } = await compare(client, tip, head);
    const workspace = workspaces.find(({ path }) => changed.includes(joinPath(path, ANSWERS)));
    const filled = changed.length > 1;
    const [answers, pull] = await Promise.all([
      workspace && readAnswers(branch.files, workspace.path),
      latestPull(client, name, place.base),
    ]);
    // A pull request that was merged at another commit belongs to an earlier setup.
    const isEarlier = pull?.state === 'merged' && pull.head !== branch.head;
    return [{ issue, branch, workspace, answers, filled, behind, pull: isEarlier ? undefined : pull }];
  });
  return { place, base, workspaces, all: (await Promise.all(found)).flat(), branchesOf: branchesFor };
}

export function isActive(one: SetupBranch): one is ActiveSetup {
  return one.workspace !== undefined && one.answers !== undefined;
}

export function isOver({ pull }: SetupBranch): boolean {
  return pull?.state === 'merged';
}

export function isInReview({ filled, answers }: ActiveSetup): boolean {
  return filled && answers.open.length === 0;
}

/** Until files are filled, the base's are the ones to go by, since people may have mended them meanwhile. */
export async function setupOn({ base }: Setups, own: ActiveSetup, afresh = false): Promise<Setup> {
  const { setupFiles } = await openSetup(own.filled && !afresh ? own.branch.files : base, own.workspace, base);
  const { request, replies, unread } = own.answers;
  // Another issue's setup may have been merged since the questions were put.
  const merged = request && (await readAnswers(base, own.workspace.path));
  if (!merged) return { setupFiles, answers: own.answers };
  const later = replies.filter(({ id }) => !merged.replies.some((reply) => reply.id === id));
  return { setupFiles, answers: { ...merged, request, unread, replies: [...merged.replies, ...later] } };
}

/** The first issue to be answered has the workspace's one setup. The others wait for it. */
export function rivalOf({ all }: Setups, own: SetupBranch): SetupBranch | undefined {
  if (!own.answers?.request) return undefined;
  return all.find(
    (other) =>
      other.workspace?.path === own.workspace?.path && !isOver(other) && other.answers && !other.answers.request,
  );
}

export function answersChange(workspace: Workspace, answers: Answers): Changes {
  return new Map([[joinPath(workspace.path, ANSWERS), savedText(answers)]]);
}

export async function register(setups: Setups, workspace: Workspace, answers: Answers): Promise<ActiveSetup> {
  const { issue } = setups.place;
  const branches = setups.branchesOf(issue);
  const start = await branches.createBranch({ id: SETUP_STEP, path: '' });
  const message = `Ask for the setup of ${workspace.name}`;
  const { branch } = await branches.save(start, [{ changes: answersChange(workspace, answers), message }], false);
  return { issue, branch, workspace, answers, filled: false, behind: false, pull: undefined };
}
