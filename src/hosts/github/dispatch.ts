// Hands an event that may be acted on to its subject in the engine: the issue's run, a setup, or `learn`.

import { posix } from 'node:path';
import { setOutput, summary } from '@actions/core';
import { advance } from '../../engine/advance.js';
import type { HandOver } from '../../engine/decision/steps.js';
import { readStatus } from '../../engine/run-status.js';
import { readRun } from '../../engine/subjects/read-run.js';
import { runSubject } from '../../engine/subjects/run-subject.js';
import { ifProblem, toAskAgain } from '../../problem.js';
import { onlyAgrees } from '../../run/agreement.js';
import type { Command, RunEvent } from '../../run/command.js';
import { cameOfSameOrder } from '../../run/orders.js';
import { currentOf, type Phase } from '../../run/position.js';
import { nextTurn, recordsOf, wasAnswered } from '../../run/run-state.js';
import type { Workspace } from '../../workspace/discovery/discovery.js';
import { commentsOn, findComment } from './api/comments.js';
import { explain, warn } from './api/github-faults.js';
import type { LocatedEvent } from './events/admit.js';
import { TRAITS, type CommentCommand } from './events/command-traits.js';
import { headSeenAt } from './events/seen-heads.js';
import type { GitHubHost } from './github-host.js';
import { attachmentSource } from './issues/attachments.js';
import { briefOfIssue, fieldsFor, readIssue } from './issues/issue.js';
import { report } from './job-outputs.js';
import type { IssueScope, Job } from './job-scope.js';
import { branchPrefix, lessonsBranch, setupBranch } from './names.js';
import { lockRef } from './ref-lock.js';
import { adviceText } from './render/github-words.js';
import { HELP, hintText, unheardText } from './render/help.js';
import { paragraphs } from './render/layout.js';
import { statusText } from './render/status-text.js';
import { findRun } from './store/find-run.js';
import { branchesUnder, headOf, type BranchHead } from './store/refs.js';

const WORDS_UNUSED =
  'The words with `/icm next` were not used. To have them followed, write `/icm` and those words in the pull request of the stage that they are for.';
const PAUSED =
  'The run is paused, because this pull request was closed. Nothing is lost: to go on, write `/icm retry`.';
/** The answers to an issue that is opened again. In any other phase the run has not stopped. */
const REOPENED: Partial<Record<Phase, string>> = {
  paused:
    'Reopening alone does not restart the run. Nothing is lost: write `/icm retry` here to get its work back in a new pull request.',
  failed: 'Reopening alone does not restart the run. To go on, write `/icm retry` here.',
  finished:
    'This run is finished, and reopening starts nothing. To have a stage written again, write `/icm redo` and its number.',
};

/** An event that may be acted on, and all that the job has for acting on it. */
interface Call {
  event: LocatedEvent;
  job: Job;
  scope: IssueScope;
  host: GitHubHost;
}

type Asking = Pick<Call, 'event' | 'job'>;

/** Answers a command that only reports. */
export async function show(
  asking: Asking,
  { report: name, unheard }: CommentCommand & { kind: 'show' },
): Promise<void> {
  const { REPORTS } = await import('./reports/reports.js');
  const reply = (text: string): Promise<void> => answer(asking, paragraphs(text, unheard && unheardText(name)));
  const text = await REPORTS[name](asking.job, { event: asking.event, key: answerKey(asking), reply }).catch(
    (error: unknown) => Promise.reject(toAskAgain(explain(error))),
  );
  if (text === undefined) return;
  await reply(text).catch(async (error: unknown) => {
    // The report may be what says why the token cannot comment.
    await summary.addRaw(`${text}\n\n`).write();
    throw toAskAgain(explain(error));
  });
}

/** Gives what is left to do once this job's lock is released. */
export async function dispatch(call: Call, command: Exclude<CommentCommand, { kind: 'show' }>): Promise<HandOver[]> {
  const { event, scope, host } = call;
  const { pull } = event;
  if (command.kind === 'help') return answer(call, HELP).then(() => []);
  // Reviewers may talk a question over, so they are told only once.
  if (command.kind === 'hint' && command.about === 'plain answer')
    return commentsOn(scope.client, event.number)(`plain answer ${pull?.head ?? ''}`, hintText(command)).then(() => []);
  if (command.kind === 'hint') return remark(call, hintText(command, event.label)).then(() => []);
  if (command.unheard) await remark(call, unheardText(command.kind));
  // `retry` is about the run, so it does not repeat a `learn` that failed.
  if (command.kind === 'learn')
    return learn(call).then(
      () => [],
      (error: unknown) => Promise.reject(toAskAgain(explain(error))),
    );
  if (command.kind === 'setup' || pull?.branch === setupBranch(scope.issue)) return advanceSetup(call, command);
  if (TRAITS[command.kind].readsAhead) host.readAhead(event);
  // A label costs no request here: a run that waits for a setup finds that setup's branch among its own.
  const isTypedOnIssue = !pull && !event.start && !event.label && event.sender !== undefined;
  const heads = isTypedOnIssue ? await branchesUnder(scope.client, branchPrefix(scope.issue)) : undefined;
  if (heads?.some(({ name }) => name === setupBranch(scope.issue))) return advanceSetup(call, command);
  // An issue that is closed or reopened with no branch may never have had a run.
  const isQuiet = heads?.length === 0 && event.comment === undefined;
  if (isQuiet && !(await findComment(scope.client, scope.issue, 'status'))) return [];
  const mayHaveNoRun = !pull && !event.start && !event.setup && !heads?.length;
  if (mayHaveNoRun && (await wantsOnlySetup(call))) return advanceSetup(call, command);
  if (command.kind === 'status') return status(call).then(() => []);
  const [next] = await advanceRun(call, command, heads);
  return next?.to === 'setup' ? advanceSetup(call, command, next.workspace) : [];
}

/** Such an issue has no branch until its questions are put, or once its setup is over. */
async function wantsOnlySetup({ scope, host }: Call): Promise<boolean> {
  if (!(await readIssue(scope)).wantsOnlySetup) return false;
  return findRun(await host.search()).then(() => false, ifProblem(true));
}

/** The key of the comment that answers an event, which is the same for every delivery. */
function answerKey({ event, job }: Asking): string {
  return `answer ${event.id ?? job.id}`;
}

function answer(asking: Asking, text: string): Promise<void> {
  return commentsOn(asking.job.client, asking.event.number)(answerKey(asking), text);
}

/** A reply that does not say that the command was carried out. Each edit of a comment gets its own. */
function remark({ event, job, scope }: Call, text: string): Promise<void> {
  const key = event.comment?.isEdit ? `${event.id ?? ''} ${job.id}` : (event.id ?? job.id);
  return commentsOn(scope.client, event.number)(`answer to ${key}`, text);
}

async function isAnswered(call: Call): Promise<boolean> {
  return (await findComment(call.scope.client, call.event.number, answerKey(call))) !== undefined;
}

/**
 * The commits that whoever gave the command could see. `heads` are the run's branches, for a command on the issue.
 * Called before the lock is taken, so that its requests go along with the lock's.
 */
function seenBy({ event, job }: Call, { kind }: Command, heads?: BranchHead[]): Promise<RunEvent['seen']> {
  const { pull, comment, at } = event;
  const branches = pull ? [{ name: pull.branch, head: pull.head }] : heads;
  const acceptsByComment = kind === 'next' && comment !== undefined && job.attempt === 1;
  if (!acceptsByComment || !branches) return Promise.resolve(branches?.map(({ head }) => head));
  const seen = Promise.all(branches.map((branch) => headSeenAt(job.client, branch, at)));
  // A job that does not get the lock never awaits this.
  seen.catch(() => undefined);
  return seen;
}

/** The event in the engine's terms. */
async function runEventOf(call: Call, command: Command, seen = seenBy(call, command)): Promise<RunEvent> {
  const { event, job, scope } = call;
  const { id, at, pull, start, setup } = event;
  const fields = await fieldsFor(scope, start?.brief ?? '');
  return {
    command,
    id,
    setup,
    again: job.attempt > 1,
    byComment: event.comment !== undefined,
    wordsAhead: wordsAheadOf(command),
    attachments: attachmentSource(scope),
    start: start && { workspace: start.workspace, ...briefOfIssue(scope, start.topic, start.brief, fields) },
    about: pull && { proposal: String(pull.number), branch: pull.branch },
    seen: await seen,
    // GitHub's times are in whole seconds.
    askedBy: at ? Date.parse(at) + 1000 : undefined,
  };
}

function wordsAheadOf(command: Command): string | undefined {
  return command.kind === 'next' && command.words && !onlyAgrees(command.words) ? command.words : undefined;
}

async function advanceRun(call: Call, command: Command, heads: BranchHead[] | undefined): Promise<HandOver[]> {
  const { event, job, scope, host } = call;
  const patience = TRAITS[command.kind].waitsLong ? 'long' : 'short';
  const seen = seenBy(call, command, heads);
  const handOvers = await host.locked(scope.issue, { ...event, patience }, async () => {
    // The form's other event has begun the run. Had that failed, going on would pay for a try that nobody asked for.
    if (event.form && job.attempt === 1 && (await host.hasBegun())) return [];
    // A `skip` that gives up a redo writes no record. Only its reply tells a second delivery that it was carried out.
    const wasSkipped = command.kind === 'skip' && (await isAnswered(call));
    if (wasSkipped && job.attempt === 1) return [];
    // The job that made a merge may have tried the next stage already. Only a person's re-run asks for a second try.
    const resumes = wasSkipped || (command.kind === 'proceed' && job.attempt > 1);
    const asking = await runEventOf(call, resumes ? { kind: 'resume' } : command, seen);
    const result = await advance(host, runSubject(host), asking);
    const shares = result.phase === 'working' ? currentOf(result.state)?.proposed?.forEach?.budgets : undefined;
    if (shares) {
      host.passLockOn();
      setOutput(
        'shares',
        shares.map((_, share) => `${scope.issue}/${share}`),
      );
      setOutput('join', `${scope.issue}/join`);
    }
    if (result.phase) await report(scope, result.state, result.phase, await host.spent());
    const words = wasAnswered(result.state, event.id) ? undefined : wordsAheadOf(command);
    if (result.answer) {
      // The first of two like commands has brought the same words.
      const isLost =
        words &&
        !recordsOf(result.state).some((record) => record.asked.includes(words) || cameOfSameOrder(record, asking));
      await answer(call, adviceText(result.answer).trimEnd() + (isLost ? `\n\n${WORDS_UNUSED}` : ''));
    } else if (words) await remark(call, unheardText('next'));
    const paused = result.phase === 'paused' ? currentOf(result.state)?.proposal : undefined;
    if (command.kind === 'report' && paused?.id === String(event.number))
      await commentsOn(scope.client, event.number)(`paused ${paused.head}`, PAUSED).catch(warn('comment'));
    const reopened = command.kind === 'report' && !event.pull && result.phase && REOPENED[result.phase];
    if (reopened) {
      const key = `reopened ${nextTurn(result.state)} ${paused?.id ?? result.phase ?? ''}`;
      await commentsOn(scope.client, scope.issue)(key, reopened).catch(warn('comment'));
    }
    return result.handOvers;
  });
  return handOvers ?? [];
}

/** `wanted` is the workspace of a run that was about to start. */
async function advanceSetup(call: Call, command: Command, wanted?: Workspace): Promise<HandOver[]> {
  const { event, job, scope, host } = call;
  const [{ setupSubject }, { setupHost }] = await Promise.all([
    import('../../engine/subjects/setup-subject.js'),
    import('./setup-host.js'),
  ]);
  const setups = setupHost(scope, host, (text) => answer(call, text));
  const subject = setupSubject(host, setups, { wanted, replyId: event.id ?? `job-${job.id}` });
  // One lock serves all setups, since several issues may want the same workspace. Its holder may be
  // at work on another issue, so this job always waits for it, even if its event may only echo that job's work.
  const claim = { number: event.number, patience: 'long' } as const;
  const seen = seenBy(call, command);
  const result = await host.locked('setup', claim, async () =>
    advance(host, subject, await runEventOf(call, command, seen)),
  );
  return result?.handOvers ?? [];
}

async function learn(call: Call): Promise<void> {
  const { event, scope, host } = call;
  const [{ learnSubject }, { learnHost }, { learnAnswer }, run] = await Promise.all([
    import('../../engine/subjects/learn-subject.js'),
    import('./learn-host.js'),
    import('./render/lessons-text.js'),
    readRun(host, { command: { kind: 'learn' } }),
  ]);
  const subject = learnSubject(host, learnHost(scope, host, run), run);
  // The answer is what tells a second delivery that the model has been asked, so it is given under the lock.
  await host.locked(posix.basename(lessonsBranch(run.run.workspace)), { ...event, patience: 'long' }, async () => {
    if (await isAnswered(call)) return;
    await answer(call, learnAnswer((await advance(host, subject, await runEventOf(call, { kind: 'learn' }))).state));
  });
}

/** `/icm status` changes nothing, so it needs no lock and is answered at once. */
async function status(call: Call): Promise<void> {
  const { scope, host } = call;
  const [{ state, phase, edited }, lock] = await Promise.all([
    readStatus(host),
    headOf(scope.client, lockRef(scope.issue)),
  ]);
  await answer(call, await statusText(scope, state, lock ? 'working' : phase, await host.spent(), edited));
}
