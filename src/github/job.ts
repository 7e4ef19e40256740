import * as core from '@actions/core';
import { advance } from '../pipeline/advance.js';
import type { ModelChooser } from '../pipeline/attempt.js';
import type { Request } from '../pipeline/host.js';
import { Problem } from '../problem.js';
import { allow } from './client.js';
import { commentsOn } from './comments.js';
import type { Event } from './event.js';
import { explain, warn } from './faults.js';
import { tipOf } from './git.js';
import { gitHubHost, type Place } from './host.js';
import { lockRun, type Holder } from './lock.js';
import { LABEL_PREFIX, NEXT_LABEL } from './names.js';
import { mayWrite } from './people.js';
import { mergePull } from './pulls.js';
import { problemText } from './text/comments.js';
import { logLine } from './text/defuse.js';

export interface Job {
  id: number;
  attempt: number;
  place: Place;
  chooseModel: ModelChooser;
}

/** Acts on one event. Whatever goes wrong is said in a comment, and is thrown as a Problem. */
export async function runJob(event: Event, job: Job): Promise<void> {
  const { client, links, base } = job.place;
  if ('base' in event && event.base !== base) {
    core.info(logLine(`Nothing to do: this pull request is not for ${base}.`));
    return;
  }
  // A label or a merge is answered where it happened; the run's own problems go to its issue.
  let answerOn = event.subject;
  try {
    const [tip] = await Promise.all([tipOf(client, base), admit(event, job.place)]);
    const lock = await lockRun(client, event.issue, tip, { job: job.id, attempt: job.attempt, subject: event.subject });
    if ('heldBy' in lock) {
      standDown(event, lock.heldBy, job.place);
      return;
    }
    try {
      if (event.kind === 'pull-labelled') await mergePull(client, event.subject, event.head);
      answerOn = event.issue;
      const phase = await advance(gitHubHost(job.place, tip), requestOf(event, job), job.chooseModel);
      core.info(`The run of issue ${event.issue} is now in the phase "${phase}".`);
    } finally {
      await lock.release().catch(warn("release the run's lock, which ends by itself within an hour"));
    }
  } catch (error) {
    const problem = explain(error);
    await commentsOn(client, answerOn)(`problem ${job.id}`, problemText(problem, links)).catch(warn('comment'));
    throw problem;
  }
}

/** Refuses a label that is not a writer's or means nothing where it is. A merge or a dispatch takes write access anyway. */
async function admit(event: Event, { client }: Place): Promise<void> {
  if (!('label' in event)) return;
  const { octokit, at } = client;
  const onPull = event.kind === 'pull-labelled';
  const isNext = LABEL_PREFIX + event.word.toLowerCase() === NEXT_LABEL;
  const writer = await mayWrite(client, event.sender);
  // On a pull request a label is a button. A refused one comes off too, so that it can be added again.
  if (onPull || isNext || !writer) {
    await octokit.issues.removeLabel({ ...at, issue_number: event.subject, name: event.label }).catch(allow(404));
  }
  const refusal = (cause: string, cure: string): Problem => new Problem(cause, cure, { retry: false });
  if (!writer) {
    throw refusal(
      `\`${event.label}\` was not acted on, because \`${event.sender}\` has no write access to this repository.`,
      'Ask somebody who has write access to add the label.',
    );
  }
  if (onPull && !isNext) {
    throw refusal(
      `\`${event.label}\` does nothing on a pull request.`,
      `Edit the files if you wish, then merge or add \`${NEXT_LABEL}\`.`,
    );
  }
  if (!onPull && isNext) {
    throw refusal(
      `\`${NEXT_LABEL}\` does nothing on an issue.`,
      "Add it to the stage's pull request, which the status comment links to.",
    );
  }
}

function standDown(event: Event, holder: Holder | undefined, { links }: Place): void {
  // With an App's token, the merge that a job makes wakes a second job, while the first goes on by itself.
  if (holder?.subject === event.subject && event.kind === 'pull-closed') {
    core.info('Another job has taken this run on.');
    return;
  }
  throw new Problem(
    'Another job is working on this run, so this one did nothing.',
    'Wait for that job. If it has stopped without finishing, press "Re-run jobs" on its page, or try again in an hour.',
    { links: holder && [{ label: 'Open that job', url: links.job(holder.job) }], retry: false },
  );
}

function requestOf(event: Event, { attempt }: Job): Request {
  switch (event.kind) {
    case 'issue-labelled':
      return { intent: 'retry', start: { workspace: event.word, topic: event.topic, brief: event.brief } };
    case 'pull-closed':
      // The job that made the merge may have tried the next stage already. Only a person asks for a second try.
      return { intent: !event.merged ? 'report' : attempt > 1 ? 'retry' : 'proceed' };
    case 'pull-labelled':
    case 'dispatched':
      return { intent: 'retry' };
  }
}
