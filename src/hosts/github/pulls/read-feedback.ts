import { filterAsync } from 'es-toolkit/array';
import { commandMeantBy } from '../../../run/agreement.js';
import type { Feedback } from '../../../run/feedback.js';
import type { Client } from '../api/octokit.js';
import { mayWrite } from '../api/people.js';
import { TRAITS, type CommentCommand } from '../events/command-traits.js';
import { hasCommandLine, parseCommand } from '../events/parse-command.js';
import { commandOfReview, commentId, reviewId } from '../events/parse-event.js';
import { typedText } from '../events/typed-text.js';
import { MARKER } from '../names.js';
import { threadsOf } from './threads.js';

interface Said {
  user: { login: string; type: string } | null;
  body?: string;
}

/** What people with write access have said in a pull request. Everybody else's words are dropped. */
export async function feedbackOn(
  client: Client,
  number: number,
  which: 'unresolved' | 'all' = 'unresolved',
): Promise<Feedback[]> {
  const { octokit, at } = client;
  const pull = { ...at, pull_number: number, per_page: 100 };
  const [comments, reviews, lineComments] = await Promise.all([
    byWriters(client, octokit.paginate(octokit.issues.listComments, { ...at, issue_number: number, per_page: 100 })),
    byWriters(client, octokit.paginate(octokit.pulls.listReviews, pull)),
    byWriters(client, octokit.paginate(octokit.pulls.listReviewComments, pull)),
  ]);
  return [
    ...comments.flatMap(({ id, body = '' }) => feedbackIn(commentId(id), body, parseCommand(body))),
    ...reviews
      .filter(({ state }) => ['CHANGES_REQUESTED', 'COMMENTED', 'APPROVED'].includes(state))
      .flatMap(({ id, body, state }) => feedbackIn(reviewId(id), body, commandOfReview(state, body))),
    ...(await threadsOf(client, number, lineComments, which)),
  ];
}

/** What writers have said on an issue since `time`, but for requests that a later command has overtaken. */
export async function feedbackSince(client: Client, issue_number: number, time: string): Promise<Feedback[]> {
  const { octokit, at } = client;
  // GitHub's times are in whole seconds.
  const since = time.replace(/\.\d+/, '');
  const list = octokit.paginate(octokit.issues.listComments, { ...at, issue_number, since, per_page: 100 });
  const said = (await byWriters(client, list))
    .filter(({ created_at }) => Date.parse(created_at) >= Date.parse(since))
    .map(({ id, body = '' }) => ({ id, body, command: parseCommand(body) }));
  const last = said.findLastIndex(({ command }) => command && !TRAITS[command.kind].leavesFeedback);
  return said
    .map(({ id, body, command }) => feedbackIn(commentId(id), body, command))
    .flatMap((feedback, index) => feedback.filter(({ asks }) => !asks || index > last));
}

async function byWriters<Item extends Said>(client: Client, items: Promise<Item[]>): Promise<Item[]> {
  const people = (await items).filter(({ user, body }) => user?.type === 'User' && !body?.startsWith(MARKER));
  return filterAsync(people, ({ user }) => mayWrite(client, user?.login ?? ''));
}

function feedbackIn(id: string, body: string, command: CommentCommand | undefined): Feedback[] {
  if (command?.kind === 'revise') return command.words ? [{ id, text: command.words, asks: true }] : [];
  // A comment that only speaks of a command is talk like any other, if it says more than that.
  const isTalk = !command || (command.kind === 'hint' && !hasCommandLine(body));
  const text = isTalk ? typedText(body).trim() : '';
  return text && !onlyNames(text) ? [{ id, text, asks: false }] : [];
}

function onlyNames(text: string): boolean {
  return /\/icm/i.test(text) && commandMeantBy(text.replace(/\/icm/gi, '')) !== undefined;
}
