import { readRun } from '../../engine/read-run.js';
import { hashOf } from '../../files/content.js';
import { refusal } from '../../problem.js';
import type { RunState } from '../../run/run-state.js';
import { correctionsOf } from '../../workers/learn/corrections.js';
import { learnFrom, recurs } from '../../workers/learn/lessons.js';
import type { Runtime } from '../../workers/stage/stage-input.js';
import type { Stage } from '../../workspace/discovery/discovery.js';
import { commentsOn, findComment } from './api/comments.js';
import { answerKey, locked, type Call } from './call.js';
import type { GitHubHost } from './github-host.js';
import { branchName } from './names.js';
import type { IssueScope } from './place.js';
import { latestPull, openPull } from './pulls/pulls.js';
import { feedbackOn } from './pulls/read-feedback.js';
import { inert } from './render/defuse.js';
import { lessonsText, nothingLearnt } from './render/lessons-text.js';
import { claimRef, commitFiles, deleteRef, headOf } from './store/refs.js';
import { rescue } from './store/rescue.js';

/** Answers `/icm learn`. Its branch belongs to no run, so no label or command merges it. */
export async function learn(call: Call, host: GitHubHost): Promise<undefined> {
  const { place, event } = call;
  const state = await readRun(host, { command: { kind: 'proceed' } });
  const name = `learn-${hashOf(state.run.workspace.path).slice(0, 8)}`;
  const key = answerKey(call);
  // The answer is what tells a second delivery that the model has been asked, so it is given under the lock.
  await locked(call, name, 'long', async () => {
    if (await findComment(place.client, event.subject, key)) return;
    await commentsOn(place.client, event.subject)(key, await answer(call, host, state, `icm/${name}`));
  });
  return undefined;
}

async function answer({ place, job }: Call, host: GitHubHost, state: RunState, head: string): Promise<string> {
  const { client, base, links } = place;
  const [pull, sha] = await Promise.all([latestPull(client, head, base), headOf(client, `heads/${head}`)]);
  if (pull?.state === 'open') return `A proposal is waiting in #${pull.number}. Merge or close it first.`;
  // The commit's message is the pull request's text, so one that could not be opened needs no second call.
  const saved = sha !== undefined && sha !== pull?.head;
  if (sha !== undefined && !saved) await deleteRef(client, `heads/${head}`);
  const outcome = saved
    ? (await client.octokit.git.getCommit({ ...client.at, commit_sha: sha })).data
    : await propose(place, host, state, head, job.runtime());
  if (typeof outcome === 'string') return outcome;
  const [title = '', ...body] = outcome.message.split('\n\n');
  const { number } = await openPull(client, { head, base, title, body: body.join('\n\n'), draft: false }, links);
  return `Some corrections keep coming back. #${number} proposes a change to the workspace, with the evidence.`;
}

/** The commit that was made, or else the answer. */
async function propose(
  place: IssueScope,
  host: GitHubHost,
  state: RunState,
  head: string,
  runtime: Runtime,
): Promise<{ message: string } | string> {
  const { client, base } = place;
  if (runtime.dryRun) throw refusal('Learning needs a model, and this is a dry run.', 'Turn `dry-run` off.');
  const remarksIn = async (id: string, stage: Stage): Promise<string[]> => {
    const issue = Number.parseInt(id);
    const pull = Number.isNaN(issue) ? undefined : await latestPull(client, branchName(issue, stage), base);
    return pull ? (await feedbackOn(client, pull.number, 'all')).map(({ text }) => text) : [];
  };
  const { corrections, rules, runs } = await correctionsOf(state, host.recall, remarksIn);
  if (!recurs(corrections)) return nothingLearnt(runs, corrections.length, 0);
  const learnt = await learnFrom(state, corrections, rules, runtime);
  if (learnt.lessons.length === 0) return nothingLearnt(runs, corrections.length, learnt.spent.cost);
  const message = `Learn from corrections in ${inert(state.run.workspace.name)}\n\n${lessonsText(place, state, learnt, runs)}`;
  try {
    // On the commit that was read: on a later one, these whole files would undo the edits made in between.
    const sha = await commitFiles(client, [(await host.baseTip()).sha], { changes: learnt.files, message });
    await claimRef(client, `heads/${head}`, sha, false);
  } catch (error) {
    throw await rescue(learnt.files, error);
  }
  return { message };
}
