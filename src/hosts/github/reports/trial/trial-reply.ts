// Carries out `/icm try`. Its one comment first gives the estimate, and then grows by a row at a time.
import * as core from '@actions/core';
import { openingOnce } from '../../../../context/mounted-repositories.js';
import { isJudged } from '../../../../engine/trial/compare-drafts.js';
import { DEFAULT_RUNS } from '../../../../engine/trial/plan-trial.js';
import { runTrial, type Trial } from '../../../../engine/trial/run-trial.js';
import { Declined, refusal } from '../../../../problem.js';
import { findWorkspaces } from '../../../../workspace/discovery/discovery.js';
import { findComment } from '../../api/comments.js';
import { allow, warn } from '../../api/github-faults.js';
import { ownRepository, pullSchema } from '../../events/payload.js';
import { headSeenAt } from '../../events/seen-heads.js';
import type { Job } from '../../job-scope.js';
import { underLock } from '../../ref-lock.js';
import { LESSONS_TITLE, TRIAL_OFFER } from '../../render/lessons-text.js';
import { blobAt } from '../../store/blobs.js';
import { branchStore } from '../../store/branches.js';
import { openRepository } from '../../store/other-repositories.js';
import { compare, tipOf } from '../../store/read-commits.js';
import type { BranchHead } from '../../store/refs.js';
import type { ReportCall } from '../report-call.js';
import { changeOn } from './asked-change.js';
import { ROOM, trialInBrief, trialText } from './trial-text.js';

/** Ends the comment of a trial that is over. Without it, a job that is run again makes the trial again. */
const TRIED = '<!-- tried -->';

export async function trialReply(job: Job, call: ReportCall): Promise<undefined> {
  const { client } = job;
  const { event, key } = call;
  const found = await client.octokit.pulls.get({ ...client.at, pull_number: event.number }).catch(allow(404));
  if (!found) {
    throw refusal(
      '`/icm try` tries the change in a pull request, and this is an issue.',
      'Write it on the pull request that changes the workspace. To have a run go on, write `/icm retry`.',
    );
  }
  const pull = pullSchema.parse(found.data);
  if (!ownRepository(pull)) {
    throw refusal(
      "This pull request comes from a fork, so it is not tried: its words would steer a model that reads this repository's runs.",
      'Read the change, put it on a branch of this repository, and write `/icm try` on a pull request from there.',
    );
  }
  // The comment is what tells a second delivery that the trial has been paid for, so it is written under the lock.
  await underLock(job, `try-${pull.number}`, { number: pull.number, patience: 'long' }, async () => {
    const earlier = (await findComment(client, pull.number, key))?.body;
    if (earlier?.includes(TRIED) !== true) await tryChange(job, call, { name: pull.head.ref, head: pull.head.sha });
  });
  return undefined;
}

async function tryChange(job: Job, { event, key, reply }: ReportCall, latest: BranchHead): Promise<void> {
  const { client, links, base: baseName } = job;
  const scope = { client, links, base: baseName, issue: event.number };
  const store = branchStore(scope, await tipOf(client, baseName));
  const tip = await store.readBase();
  const base = store.base();
  const head = await headSeenAt(client, latest, event.at);
  const [change, { messages }, workspaces] = await Promise.all([
    changeOn(store.branchAt(`#${event.number}`, head), base),
    compare(client, tip, head),
    findWorkspaces(base, client.at.repo),
  ]);
  // The commit of a lesson cites the runs that it was learned from.
  const lessons = messages.filter((message) => message.startsWith(LESSONS_TITLE));
  const trial = await runTrial(
    {
      ...{ base, workspaces, change, runs: DEFAULT_RUNS },
      recall: (hash) => blobAt(client, hash).catch(allow(404, 422)),
      openRepository: openingOnce((source) => openRepository(scope, source)),
      wasLearnedFrom: (run) => lessons.some((message) => message.includes(`[\`${run}\`]`)),
    },
    {
      runtime: job.runtime,
      show: (soFar, doing) => reply(trialText(job, soFar, { head, doing })).catch(warn('comment')),
    },
  ).catch(async (error: unknown) => {
    if (await findComment(client, event.number, key)) await reply('The trial could not begin. Nothing was paid for.');
    throw error;
  });

  const { trials, problem } = trial;
  if (trials.length > 0) {
    const page = `${trialText(job, trial, { head, room: ROOM.page })}\n\n`;
    await core.summary.addRaw(page).write().catch(warn("write the job's page"));
  }
  const isBroken = problem && !(problem instanceof Declined);
  await reply(`${trialText(job, trial, { head })}${isBroken ? '' : `\n${TRIED}`}`);
  if (lessons.length > 0 && trials.some(isJudged))
    await showInDescription(job, event.number, trial, head).catch(warn('show the result in the description'));
  if (isBroken) throw problem;
}

/** The description of a lesson's pull request offers the trial. The latest result follows on the same line. */
async function showInDescription({ client }: Job, pull_number: number, trial: Trial, head: string): Promise<void> {
  const { octokit, at } = client;
  const lines = ((await octokit.pulls.get({ ...at, pull_number })).data.body ?? '').split('\n');
  const offer = lines.findIndex((line) => line.startsWith(TRIAL_OFFER));
  if (offer < 0) return;
  const body = lines.with(offer, `${TRIAL_OFFER} ${trialInBrief(trial, head)}`).join('\n');
  await octokit.pulls.update({ ...at, pull_number, body });
}
