import * as core from '@actions/core';
import type { Setup } from '../../../workers/setup/answer-setup.js';
import { commentsOn } from '../api/comments.js';
import { warn } from '../api/github-faults.js';
import { createLabels } from '../api/labels.js';
import { marker } from '../names.js';
import { openPull } from '../pulls/pulls.js';
import { replyInThreads } from '../pulls/threads.js';
import { paragraphs } from '../render/layout.js';
import { questionsText } from '../render/questions-text.js';
import { IN_THREAD, reviewText } from '../render/setup-notices.js';
import { setupBody, setupTitle } from '../render/setup-text.js';
import { isInReview, type ActiveSetup, type Setups } from './setup-branches.js';

/** Shows what people have to do next: answer questions, or review the pull request. Safe to repeat. Gives its number. */
export async function present(setups: Setups, own: ActiveSetup, setup: Setup): Promise<number | undefined> {
  const { client, links, base } = setups.place;
  const { issue, branch } = own;
  const { replies, unread } = setup.answers;
  const open = own.pull?.state === 'open' ? own.pull : undefined;
  core.setOutput('status', 'setup');
  if (open && !unread) {
    const threads = replies.filter(({ id }) => id.startsWith('thread-')).map(({ id }) => ({ id, text: IN_THREAD }));
    await replyInThreads(client, open.number, threads);
  }
  if (!isInReview(own)) {
    await commentsOn(client, open?.number ?? issue)(`setup ${replies.length}`, questionsText(setup));
    return open?.number;
  }
  const body = (number?: number): string =>
    `${marker('setup')}\n${setupBody({ ...setups.place, issue }, setup, branch.name, number)}`;
  const { number, preface } =
    open ??
    (await openPull(client, { head: branch.name, base, title: setupTitle(setup), body: body(), draft: false }, links));
  core.setOutput('pull-request', number);
  await Promise.all([
    // An edit link leads back to the pull request only if it holds the number.
    client.octokit.pulls.update({ ...client.at, pull_number: number, body: paragraphs(preface, body(number)) }),
    commentsOn(client, issue)(`setup pull ${number}`, reviewText(number)),
    open ?? createLabels(client, setups.base).catch(warn('create the labels')),
  ]);
  return number;
}
