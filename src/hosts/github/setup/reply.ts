import type { Remark } from '../../../engine/host.js';
import { isApplied } from '../../../workers/setup/answer-setup.js';
import type { LocatedEvent } from '../events/admit.js';
import { ticketOf } from '../issues/issue.js';
import { feedbackOn, feedbackSince } from '../pulls/read-feedback.js';
import { isInReview, setupOn, type ActiveSetup, type Setups } from './setup-branches.js';

export interface Reply {
  id: string;
  /** With none, the defaults are taken and the saved answers are applied. */
  text: string;
  /** The ids of the other comments and threads whose words are in the text. */
  remarks: string[];
  /** Fill the base's files again, without the edits on the branch. */
  afresh: boolean;
}

/** What a command gives the setup to work on. Undefined if it leaves the answers and the files as they are. */
export async function replyIn(
  setups: Setups,
  own: ActiveSetup,
  { id, command, pull }: LocatedEvent & { id: string },
): Promise<Reply | undefined> {
  const { client } = setups.place;
  const { answers } = own;
  const words = ('words' in command && command.words) || '';
  const reply = (remarks: Remark[] = []): Reply => ({
    id,
    text: [words, ...remarks.map(textOf)].filter(Boolean).join('\n\n'),
    remarks: remarks.map((remark) => remark.id),
    afresh: command.kind === 'redo',
  });
  const isNew = (remark: Remark): boolean => remark.id !== id && !answers.replies.some((old) => old.id === remark.id);
  const inReview = async (): Promise<Remark[]> =>
    own.pull?.state === 'open' ? feedbackOn(client, own.pull.number) : [];
  // People have edited the saved answers, or have put back those that a job could not commit.
  const isUnapplied = async (): Promise<boolean> =>
    !answers.request && answers.open.length === 0 && !isApplied(await setupOn(setups, own));

  switch (command.kind) {
    case 'redo':
      return reply();
    case 'next':
      return words || !isInReview(own) || (await isUnapplied()) ? reply() : undefined;
    case 'revise': {
      const said = (await inReview()).filter(isNew);
      const pointed = said.filter(({ place }) => place);
      return reply(words || pointed.length > 0 ? pointed : said);
    }
    case 'resume': {
      // The job that was to act on a wish may have ended before it could keep it.
      const said = pull
        ? await inReview()
        : await feedbackSince(client, own.issue, (await ticketOf(setups.place)).origin);
      const wishes = said.filter(({ asks }) => asks);
      const lost = wishes.slice(wishes.findLastIndex((wish) => !isNew(wish)) + 1);
      if (lost.length > 0) return reply([...lost, ...said.filter((remark) => remark.place && isNew(remark))]);
      return answers.unread || (await isUnapplied()) ? reply() : undefined;
    }
    case 'retry':
      return answers.unread ? reply() : undefined;
    default:
      return undefined;
  }
}

function textOf({ text, place }: Remark): string {
  return place ? `About "${place.lines}" in ${place.path}: ${text}` : text;
}
