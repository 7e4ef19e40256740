import type { Branch, Changes, Host } from '../../../engine/host.js';
import { executableOf } from '../../../engine/proposal/commit-work.js';
import { joinPath } from '../../../files/paths.js';
import { Problem } from '../../../problem.js';
import {
  answerSetup,
  applyAnswers,
  openSetup,
  withUnread,
  type SetupResult,
} from '../../../workers/setup/answer-setup.js';
import type { ModelAccess } from '../../../workers/setup/interpret.js';
import { APPLIED, type Answers } from '../../../workers/setup/saved-answers.js';
import { warn } from '../api/github-faults.js';
import { changedText, unchangedText } from '../render/setup-text.js';
import { rescue } from '../store/rescue.js';
import { present } from './present.js';
import type { Reply } from './reply.js';
import { answersChange, setupOn, type ActiveSetup, type Setups } from './setup-branches.js';

/** Acts on a reply, and saves what comes of it. Gives the text to answer with, unless a comment of its own says it. */
export async function answer(
  setups: Setups,
  own: ActiveSetup,
  reply: Reply,
  access: ModelAccess,
): Promise<string | undefined> {
  const { workspace } = own;
  const { id, text, remarks, afresh } = reply;
  const before = await setupOn(setups, own, afresh);
  const paid = await answerSetup({ ...before, answers: heard(before.answers, remarks) }, { id, text }, access).catch(
    async (error: unknown) => {
      await keepForLater(setups, own, reply, error).catch(warn('keep the reply'));
      throw error;
    },
  );

  // Answers that change no file have nothing to review, so the question of what should change stands.
  const isIdle = !own.filled && paid.answers.open.length === 0 && paid.changes.size === 1;
  const result = isIdle ? applyAnswers({ ...paid, answers: { ...paid.answers, request: own.answers.request } }) : paid;
  const onBase = afresh || (own.behind && !own.filled);
  const { branch, outcome } = await save(setups, own, result, onBase).catch(async (error: unknown) => {
    throw await rescue(answersChange(workspace, result.answers), error, own.branch.name);
  });
  if (isIdle) return unchangedText(outcome);

  const filled = own.filled || outcome.changes.has(joinPath(workspace.path, APPLIED));
  await present(setups, { ...own, branch, answers: outcome.answers, filled }, outcome);
  return own.pull?.state === 'open' && outcome.answers.open.length === 0 ? changedText(before, outcome) : undefined;
}

function heard(answers: Answers, ids: string[]): Answers {
  return { ...answers, replies: [...answers.replies, ...ids.map((id) => ({ id, text: '' }))] };
}

async function keepForLater(setups: Setups, own: ActiveSetup, reply: Reply, failure: unknown): Promise<void> {
  const { id, text, remarks } = reply;
  const kept = withUnread(heard(own.answers, text ? [...remarks, id] : []), text, failure);
  if (!text && kept.cost === own.answers.cost) return;
  const commit = { changes: answersChange(own.workspace, kept), message: 'Keep a reply for later' };
  await setups.branchesOf(own.issue).save(own.branch, [commit], false);
}

async function save(
  { branchesOf, base, place }: Setups,
  { issue, branch, workspace, answers }: ActiveSetup,
  outcome: SetupResult,
  onBase: boolean,
): Promise<{ branch: Branch; outcome: SetupResult }> {
  const message = `${outcome.answers.open.length > 0 ? 'Save answers for' : 'Set up'} ${workspace.name}`;
  const append = async (to: Branch, changes: Changes, merges: boolean): ReturnType<Host['save']> => {
    const executable = await executableOf(merges ? base : to.files, [...changes.keys()]);
    // A rebase drops what a merge commit changes, so that commit changes nothing of its own.
    const catchUp = merges ? [{ changes: answersChange(workspace, answers), message: `Merge ${place.base}` }] : [];
    return branchesOf(issue).save(to, [...catchUp, { changes, message, executable }], merges);
  };
  const first = await append(branch, outcome.changes, onBase);
  if (first.saved) return { branch: first.branch, outcome };

  // Somebody edited the branch meanwhile. The values are paid for, and go into the files as they are now.
  const { setupFiles } = await openSetup(first.branch.files, workspace, base);
  const again = applyAnswers({ setupFiles, answers: outcome.answers });
  const second = await append(first.branch, again.changes, false);
  if (second.saved) return { branch: second.branch, outcome: again };
  throw new Problem(`\`${branch.name}\` keeps changing.`, 'Finish your edits first.');
}
