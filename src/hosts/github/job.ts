import * as core from '@actions/core';
import type { Host } from '../../engine/host.js';
import type { Runtime } from '../../workers/stage/stage-input.js';
import { commentsOn } from './api/comments.js';
import type { Client } from './api/octokit.js';
import { answerKey, type Call } from './call.js';
import { admit, locate } from './events/admit.js';
import type { GitHubEvent } from './events/parse-event.js';
import { gitHubHost, type GitHubHost } from './github-host.js';
import { HELP } from './render/help.js';
import type { Links } from './render/links.js';
import { startRuns, throughSetup, type Attended } from './setup/gate.js';
import { statusAnswer } from './status-answer.js';
import { steer } from './steer.js';
import { underReview } from './store/load-run.js';
import { tipBeside, tipOf } from './store/read-commits.js';
import { tellProblem } from './tell-problem.js';

export interface Job {
  id: number;
  attempt: number;
  client: Client;
  links: Links;
  base: string;
  runtime: () => Runtime;
  /** For a run that this job starts after attending to its workspace's setup. */
  setup?: 'merged' | 'skipped';
}

/** Acts on one event. Whatever goes wrong is said in a comment, and then thrown. */
export async function runJob(raw: GitHubEvent, job: Job): Promise<void> {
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
    const pull = underReview(located);
    const [tip, event] = await Promise.all([
      pull ? tipBeside(client, base, pull.head) : tipOf(client, base),
      admit(client, located),
    ]);
    const place = { client, links, base, issue: event.issue };
    const host = gitHubHost(place, tip);
    if (event.sender === undefined) answerOn = event.issue;
    const merge: Host['merge'] = async (review, head) => {
      await host.merge(review, head);
      answerOn = event.issue;
    };
    const call = { event, job, place, tip };
    attended = await throughSetup(call, (mayStart) => act(call, { ...host, merge, mayStart }));
    const { answer } = attended;
    if (answer) await commentsOn(client, event.subject)(answerKey(call), answer);
  } catch (error) {
    await tellProblem(job, answerOn, error);
    throw error;
  }
  await startRuns(attended, job, runJob);
}

/** Gives the text to answer with, if there is any to give. */
async function act(call: Call, host: GitHubHost): Promise<string | undefined> {
  const { command } = call.event;
  switch (command.kind) {
    case 'help':
    case 'mistyped':
    case 'setup':
      return HELP;
    case 'status':
      return statusAnswer(call.place, host);
    case 'learn':
      return (await import('./learn-job.js')).learn(call, host);
    default:
      if (command.kind !== 'report' && command.kind !== 'cancel') host.readAhead(call.event);
      return steer(call, command, host);
  }
}
