import { Problem } from '../problem.js';
import { readApplied } from '../setup/saved.js';
import { openSetup } from '../setup/setup.js';
import { isSetUp } from '../setup/survey.js';
import type { Workspace } from '../workspace/discovery.js';
import type { Located } from './admit.js';
import { commentsOn } from './comments.js';
import { warn } from './faults.js';
import type { Commit } from './git.js';
import { gitHubHost } from './host.js';
import type { Job } from './job.js';
import { lockRun } from './lock.js';
import { mergePull } from './merge.js';
import { SETUP_STEP, setupBranch } from './names.js';
import type { Place } from './place.js';
import { answer, present, setupOn, type Live } from './setup-answer.js';
import { isOver, readSetups, register, rivalOf, type SetupBranch, type Setups } from './setup-branch.js';
import { release, released, workspaceMeant } from './setup-start.js';
import { pausedText, standingText, waitingText } from './text/setup.js';

export interface Call {
  event: Located;
  job: Job;
  place: Place;
  tip: Commit;
  /** The workspace of a run that was about to start. */
  wanted?: Workspace;
}

export interface Attended {
  answer?: string;
  /** The runs to start now. `begin` is called just before each, and says whether the issue still wants one. */
  runs?: { issue: number; begin: () => Promise<boolean>; setup: Job['setup'] }[];
}

/** Acts on an event that concerns a setup. One lock serves all, since several issues may want the same workspace. */
export async function attendSetup(call: Call): Promise<Attended> {
  const { event, job, place, tip } = call;
  const self = { job: job.id, attempt: job.attempt, subject: event.subject };
  const lock = await lockRun(place.client, SETUP_STEP, tip, self, 'long');
  if ('heldBy' in lock)
    throw refusal('Another job is working on a setup, so this one did nothing.', 'Ask again when it has finished.');
  try {
    return await attend(call, await readSetups(place, tip));
  } finally {
    await lock.release().catch(warn("release the setup's lock, which soon ends by itself"));
  }
}

async function attend(call: Call, setups: Setups): Promise<Attended> {
  const { event, job, place, tip, wanted } = call;
  const { command, pull } = event;
  if (pull && pull.branch !== setupBranch(place.issue)) {
    throw refusal('A setup needs an issue of its own.', 'Open one, and add the label `icm:setup` there.');
  }
  let own = setups.all.find(({ issue }) => issue === place.issue);
  if (command.kind === 'cancel' || command.kind === 'skip') return withdraw(call, setups, own);
  if (pull && (own?.pull?.number !== pull.number || isOver(own))) {
    const { data } = await place.client.octokit.pulls.get({ ...place.client.at, pull_number: pull.number });
    const goesOn = data.merged && (!own || isOver(own)) && ['proceed', 'next'].includes(command.kind);
    if (goesOn) return { runs: await runsAfter(setups) };
    if (['report', 'proceed'].includes(command.kind)) return {};
    throw refusal('This setup is over.', 'To change an answer, open an issue and add the label `icm:setup`.');
  }
  if (command.kind === 'report' && !pull) return {};
  const isFree = own !== undefined && (await released(setups)).includes(own);
  if (isFree && command.kind !== 'setup') return { runs: await runsAfter(setups) };
  if (own && (isFree || !isLive(own))) {
    await setups.branchesOf(own.issue).discard(own.branch);
    own = undefined;
  }
  if (own && wanted && job.workshop().dryRun) return withdraw(call, setups, own);
  if (!own) {
    const workspace = wanted ?? (await workspaceMeant(setups, await gitHubHost(place, tip).look()));
    const ready = await isSetUp(setups.base, workspace);
    // Its setup was merged while this job waited for the lock.
    if (wanted && ready) return { runs: await runsAfter(setups) };
    const { answers } = await openSetup(setups.base, workspace);
    own = await register(setups, workspace, { ...answers, request: ready ? 'change' : 'waiting' });
    // Whatever was asked for, it was not an answer to questions that nobody has seen.
    return isLive(own)
      ? obey({ ...call, event: { ...event, command: { kind: 'setup' }, comment: undefined } }, setups, own)
      : {};
  }
  return isLive(own) ? obey(call, setups, own) : {};
}

async function obey({ event, job, place, tip }: Call, setups: Setups, own: Live): Promise<Attended> {
  const { command, id = `job-${job.id}`, pull } = event;
  const rival = rivalOf(setups, own);
  const isRepeat = own.answers.replies.some((reply) => reply.id === id);
  const reply = async (words: string, how = {}): Promise<Attended> => {
    if (rival)
      throw refusal(
        `\`${own.workspace.name}\` is being set up in issue ${rival.issue}, so this answer was not used.`,
        'Answer there, or write `/icm cancel` there and answer here again.',
      );
    return { answer: await answer(setups, own, { id, words, ...how }, job.workshop()) };
  };
  const inReview = own.filled && own.answers.open.length === 0;

  if (command.kind === 'report') return { answer: own.pull?.state === 'closed' ? pausedText(place.issue) : undefined };
  if (command.kind === 'from') {
    throw refusal(
      'The run starts when the setup is merged.',
      `Put the line \`/icm from ${command.stage}\` in the text of this issue, and it starts there.`,
    );
  }
  if (!isRepeat) {
    if (command.kind === 'revise') return reply(command.words, { withRemarks: true });
    if (command.kind === 'redo') return reply('', { afresh: true });
    if (command.kind === 'resume' && own.answers.unread) return reply('');
    if (command.kind === 'next' && !inReview) return reply('');
    if (command.kind === 'next' && pull) {
      if (!(await isApplied(own))) return reply('');
      await mergePull(place.client, pull.number, pull.head);
      return { runs: await runsAfter(await readSetups(place, tip)) };
    }
  }
  if (rival)
    await commentsOn(place.client, place.issue)(`setup in ${rival.issue}`, waitingText(own.workspace, rival.issue));
  else if (command.kind !== 'status') await present(setups, own, await setupOn(setups, own));
  return {
    answer: event.comment === undefined || isRepeat ? undefined : standingText(rival?.issue, inReview, own.pull),
  };
}

/** False if somebody has edited the saved answers since the files were filled. */
async function isApplied({ branch, workspace, answers }: Live): Promise<boolean> {
  const { values = {} } = (await readApplied(branch.files, workspace.path))?.plan ?? {};
  return Object.entries(values).every(([blank, value]) => answers.values[blank]?.value === value);
}

/** For `cancel`, and for a run that goes on without its setup. Whoever waited for this issue is asked instead. */
async function withdraw({ event, place }: Call, setups: Setups, own: SetupBranch | undefined): Promise<Attended> {
  const { octokit, at } = place.client;
  const { issue } = place;
  if (!own) return {};
  if (own.pull?.state === 'open') await octokit.pulls.update({ ...at, pull_number: own.pull.number, state: 'closed' });
  await setups.branchesOf(issue).discard(own.branch);
  for (const other of setups.all.filter(isLive).filter((one) => rivalOf(setups, one) === own)) {
    await present(setups, other, await setupOn(setups, other));
  }
  if (event.command.kind !== 'cancel')
    return { runs: [{ issue, begin: () => Promise.resolve(true), setup: 'skipped' }] };
  if (event.id)
    await octokit.issues.update({ ...at, issue_number: issue, state: 'closed', state_reason: 'not_planned' });
  return { answer: 'The setup is cancelled, and the workspace is as it was.' };
}

/** This issue comes first, also if its branch was deleted with the merge. */
async function runsAfter(setups: Setups): Promise<Attended['runs']> {
  const issues = new Set([setups.place.issue, ...(await released(setups)).map(({ issue }) => issue)]);
  return [...issues].map((issue) => ({ issue, begin: () => release(setups, issue), setup: 'merged' }));
}

function isLive(one: SetupBranch): one is Live {
  return one.workspace !== undefined && one.answers !== undefined;
}

function refusal(cause: string, cure: string): Problem {
  return new Problem(cause, cure, { retry: false });
}
