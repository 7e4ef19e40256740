import * as core from '@actions/core';
import type { Changes } from '../../pipeline/host.js';
import { Problem } from '../../problem.js';
import type { ModelAccess } from '../../setup/interpret.js';
import { APPLIED, readAnswers } from '../../setup/saved.js';
import { answerSetup, applyAnswers, openSetup, withUnread, type Outcome, type Setup } from '../../setup/setup.js';
import { joinPath } from '../../workspace/files.js';
import { commentsOn } from '../comments.js';
import { warn } from '../faults.js';
import { createLabels } from '../labels.js';
import { marker } from '../names.js';
import { openPull } from '../pulls.js';
import { remarksOn } from '../remarks.js';
import { rescue } from '../rescue.js';
import { paragraphs } from '../text/layout.js';
import { changedText, proposedText, questionsText, setupBody, setupTitle, unchangedText } from '../text/setup.js';
import { answersChange, type ActiveSetup, type Setups } from './branch.js';

export interface Reply {
  id: string;
  words: string;
  /** Also take up what was said in the review. */
  withRemarks?: boolean;
  /** Fill the base's files again, without the edits on the branch. */
  afresh?: boolean;
}

/** Until files are filled, the base's are the ones to go by, since people may have mended them meanwhile. */
export async function setupOn({ base }: Setups, own: ActiveSetup, afresh = false): Promise<Setup> {
  const { survey } = await openSetup(own.filled && !afresh ? own.branch.files : base, own.workspace, base);
  const { request, replies, unread } = own.answers;
  const merged = request && (await readAnswers(base, own.workspace.path));
  if (!merged) return { survey, answers: own.answers };
  const later = replies.filter(({ id }) => !merged.replies.some((reply) => reply.id === id));
  return { survey, answers: { ...merged, request, unread, replies: [...merged.replies, ...later] } };
}

/** Acts on a reply, and saves what comes of it. Gives the text to answer with, unless a comment of its own says it. */
export async function answer(
  setups: Setups,
  own: ActiveSetup,
  reply: Reply,
  access: ModelAccess,
): Promise<string | undefined> {
  const { workspace, issue } = own;
  const before = await setupOn(setups, own, reply.afresh);
  const { ids, text } = await wordsOf(setups, own, reply);
  const { request, replies } = before.answers;
  const answers = { ...before.answers, replies: [...replies, ...ids.map((id) => ({ id, text: '' }))] };
  const branches = setups.branchesOf(issue);
  const { branch } = own;

  let outcome: Outcome;
  try {
    outcome = await answerSetup({ ...before, answers }, { id: reply.id, text }, access);
  } catch (error) {
    const kept = withUnread(own.answers, text, error);
    const changes = answersChange(workspace, kept);
    if (text || kept.cost !== own.answers.cost)
      await branches
        .save(branch, [{ changes, message: 'Keep a reply for later' }], false)
        .catch(warn('keep the reply'));
    throw error;
  }

  const isIdle = !own.filled && outcome.answers.open.length === 0 && outcome.changes.size === 1;
  const changesOf = ({ changes }: Outcome): Changes =>
    isIdle ? answersChange(workspace, { ...outcome.answers, request }) : changes;
  const message = outcome.answers.open.length > 0 ? `Save answers for ${workspace.name}` : `Set up ${workspace.name}`;
  // A rebase drops what a merge commit changes, so that commit changes nothing of its own.
  const onBase = reply.afresh === true || (own.behind && !own.filled);
  const catchUp = onBase
    ? [{ changes: answersChange(workspace, own.answers), message: `Merge ${setups.place.base}` }]
    : [];
  let result;
  try {
    result = await branches.save(branch, [...catchUp, { changes: changesOf(outcome), message }], onBase);
    if (!result.saved) {
      // Somebody edited the branch meanwhile. The values are paid for, and go into the files as they are now.
      const { survey } = await openSetup(result.branch.files, workspace, setups.base);
      outcome = applyAnswers({ survey, answers: outcome.answers });
      result = await branches.save(result.branch, [{ changes: changesOf(outcome), message }], false);
    }
    if (!result.saved) throw new Problem(`\`${branch.name}\` keeps changing.`, 'Finish your edits first.');
  } catch (error) {
    throw await rescue(answersChange(workspace, outcome.answers), error);
  }

  if (isIdle) return unchangedText(outcome);
  const filled = own.filled || outcome.changes.has(joinPath(workspace.path, APPLIED));
  await present(setups, { ...own, branch: result.branch, answers: outcome.answers, filled }, outcome);
  return own.pull?.state === 'open' && outcome.answers.open.length === 0 ? changedText(before, outcome) : undefined;
}

/** Shows what people have to do next: answer questions, or review the pull request. Safe to repeat. */
export async function present(setups: Setups, own: ActiveSetup, setup: Setup): Promise<void> {
  const { client, links, base } = setups.place;
  const { issue, branch, pull } = own;
  const place = { ...setups.place, issue };
  const inReview = pull?.state === 'open' ? pull : undefined;
  core.setOutput('status', 'setup');
  if (!own.filled || setup.answers.open.length > 0) {
    const ask = commentsOn(client, inReview?.number ?? issue);
    await ask(`setup ${setup.answers.replies.length}`, questionsText(setup));
    return;
  }
  const body = (number?: number): string => `${marker('setup')}\n${setupBody(place, setup, branch.name, number)}`;
  const { number, preface } =
    inReview ??
    (await openPull(client, { head: branch.name, base, title: setupTitle(setup), body: body(), draft: false }, links));
  core.setOutput('pull-request', number);
  await Promise.all([
    // An edit link leads back to the pull request only if it holds the number.
    client.octokit.pulls.update({ ...client.at, pull_number: number, body: paragraphs(preface, body(number)) }),
    commentsOn(client, issue)(`setup pull ${number}`, proposedText(number)),
    inReview ?? createLabels(client, setups.base).catch(warn('create the labels')),
  ]);
}

async function wordsOf(
  { place }: Setups,
  { pull, answers }: ActiveSetup,
  reply: Reply,
): Promise<{ ids: string[]; text: string }> {
  const all = reply.withRemarks && pull?.state === 'open' ? await remarksOn(place.client, pull.number) : [];
  const fresh = all.filter(({ id }) => id !== reply.id && !answers.replies.some((known) => known.id === id));
  const pointed = fresh.filter((remark) => remark.place);
  const remarks = reply.words || pointed.length > 0 ? pointed : fresh;
  const texts = remarks.map(({ text, place: at }) => (at ? `About "${at.lines}" in ${at.path}: ${text}` : text));
  return { ids: remarks.map(({ id }) => id), text: [reply.words, ...texts].filter(Boolean).join('\n\n') };
}
