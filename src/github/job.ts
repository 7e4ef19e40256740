import * as core from '@actions/core';
import { advance } from '../pipeline/advance.js';
import type { Host } from '../pipeline/host.js';
import type { Order, Request } from '../pipeline/request.js';
import { Problem } from '../problem.js';
import type { Workshop } from '../stage/work.js';
import { admit, locate, type Located } from './admit.js';
import type { Client } from './client.js';
import { commentsOn } from './comments.js';
import type { Event } from './event.js';
import { explain, warn } from './faults.js';
import { tipOf, type Commit } from './git.js';
import { gitHubHost } from './host.js';
import { lockRun, type Holder } from './lock.js';
import { branchName, branchPrefix } from './names.js';
import type { Place } from './place.js';
import { report } from './report.js';
import { startRuns, throughSetup } from './setup-gate.js';
import type { Attended } from './setup.js';
import { statusAnswer } from './status.js';
import { problemText } from './text/comments.js';
import { plain } from './text/defuse.js';
import { HELP } from './text/help.js';
import type { Links } from './text/links.js';
import { startOf } from './ticket.js';

export interface Job {
  id: number;
  attempt: number;
  client: Client;
  links: Links;
  base: string;
  workshop: () => Workshop;
  /** For a run that this job starts after attending to its workspace's setup. */
  setup?: 'merged' | 'skipped';
}

/** Acts on one event. Whatever goes wrong is said in a comment, and is thrown as a Problem. */
export async function runJob(raw: Event, job: Job): Promise<void> {
  const { client, links, base } = job;
  // A command is answered where it was given. What follows a merge is the run's own affair, and goes to its issue.
  let answerOn = raw.subject;
  let attended: Attended;
  try {
    const located = await locate(client, raw, base);
    if (!located) {
      core.info('Nothing to do: this pull request is not part of a run on the base branch.');
      return;
    }
    const [tip, event] = await Promise.all([tipOf(client, base), admit(client, located)]);
    const place = { client, links, base, issue: event.issue };
    const host = gitHubHost(place, tip);
    if (event.sender === undefined) answerOn = event.issue;
    const merge: Host['merge'] = async (review, head) => {
      await host.merge(review, head);
      answerOn = event.issue;
    };
    attended = await throughSetup({ event, job, place, tip }, (mayStart) =>
      act(event, job, place, { ...host, merge, mayStart }, tip),
    );
    const { answer } = attended;
    if (answer) await commentsOn(client, event.subject)(`answer ${event.id ?? job.id}`, answer);
  } catch (error) {
    const problem = explain(error);
    core.setOutput('status', 'failed');
    await commentsOn(client, answerOn)(`problem ${job.id}`, problemText(problem, links)).catch(warn('comment'));
    throw problem;
  }
  await startRuns(attended, job, runJob);
}

/** Gives the text to answer with, if there is any to give. */
async function act(event: Located, job: Job, place: Place, host: Host, tip: Commit): Promise<string | undefined> {
  const { command } = event;
  switch (command.kind) {
    case 'help':
    case 'mistyped':
    case 'setup':
      return HELP;
    case 'status':
      return statusAnswer(place, host);
    case 'learn':
      throw new Problem(`\`${command.kind}\` is not there yet.`, 'Wait.', { retry: false });
    default:
      return steer(event, command, job, place, host, tip);
  }
}

async function steer(
  event: Located,
  order: Order,
  job: Job,
  place: Place,
  host: Host,
  tip: Commit,
): Promise<string | undefined> {
  const closedIssue = !event.pull && !event.id && !event.label && event.sender !== undefined;
  const heads = closedIssue || (!event.pull && event.id) ? await headsOf(place) : undefined;
  // With no branch there is nothing to tidy, and the issue may never have had a run.
  if (closedIssue && heads?.length === 0) return undefined;

  // An approval may not wait for work that its author has not seen. Other wishes keep their meaning.
  const patient = !event.echo && ['revise', 'redo', 'from', 'cancel', 'proceed'].includes(order.kind);
  const self = { job: job.id, attempt: job.attempt, subject: event.subject };
  const lock = await lockRun(job.client, event.issue, tip, self, patient ? 'long' : 'short');
  if ('heldBy' in lock) {
    standDown(event, lock.heldBy, job.links);
    return undefined;
  }
  try {
    const outcome = await advance(host, requestOf(event, order, job, place, heads), job.workshop);
    await report(place, outcome);
    return outcome.remark && plain(outcome.remark);
  } finally {
    await lock.release().catch(warn("release the run's lock, which soon ends by itself"));
  }
}

async function headsOf({ client: { octokit, at }, issue }: Place): Promise<string[]> {
  const { data } = await octokit.git.listMatchingRefs({ ...at, ref: `heads/${branchPrefix(issue)}` });
  return data.map(({ object }) => object.sha);
}

function requestOf(
  { id, pull, start, issue }: Located,
  order: Order,
  { attempt }: Job,
  place: Place,
  heads: string[] | undefined,
): Request {
  const again = attempt > 1;
  return {
    // The job that made a merge may have tried the next stage already. Only a person asks for a second try.
    order: order.kind === 'proceed' && again ? { kind: 'retry' } : order,
    id,
    again,
    start: start && { workspace: start.workspace, ...startOf(place, start.topic, start.brief) },
    about: pull && { number: pull.number, isOf: (stage) => branchName(issue, stage) === pull.branch },
    seen: pull ? [pull.head] : heads,
  };
}

function standDown({ echo }: Located, holder: Holder | undefined, links: Links): void {
  if (echo) {
    core.info('Another job has taken this run on.');
    return;
  }
  throw new Problem(
    'Another job is working on this run, so this one did nothing.',
    'Wait until it has finished, look at what it made, and ask again.',
    { links: holder && [{ label: 'Open that job', url: links.job(holder.job) }], retry: false },
  );
}
