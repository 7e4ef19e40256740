import { filterAsync } from 'es-toolkit/array';
import type { Feedback } from '../../../run/feedback.js';
import type { Client } from '../api/octokit.js';
import { mayWrite } from '../api/people.js';
import { TRAITS, type CommentCommand } from '../events/command-traits.js';
import { parseCommand } from '../events/parse-command.js';
import { commandOfReview, commentId, reviewId } from '../events/parse-event.js';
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
      .filter(({ state }) => state === 'CHANGES_REQUESTED' || state === 'COMMENTED')
      .flatMap(({ id, body, state }) => feedbackIn(reviewId(id), body, commandOfReview(state, body))),
    ...(await threadsOf(client, number, lineComments, which)),
  ];
}

/** The requests for a revision on an issue since `time`, but for those that a later command has overtaken. */
export async function feedbackSince(client: Client, issue_number: number, time: string): Promise<Feedback[]> {
  const { octokit, at } = client;
  // GitHub's times are in whole seconds.
  const since = time.replace(/\.\d+/, '');
  const list = octokit.paginate(octokit.issues.listComments, { ...at, issue_number, since, per_page: 100 });
  const commands = (await byWriters(client, list)).flatMap(({ id, body = '', created_at }) => {
    const command = parseCommand(body);
    return command && Date.parse(created_at) >= Date.parse(since) ? { id, body, command } : [];
  });
  return commands
    .slice(commands.findLastIndex(({ command }) => !TRAITS[command.kind].leavesFeedback) + 1)
    .flatMap(({ id, body, command }) => feedbackIn(commentId(id), body, command));
}

async function byWriters<Item extends Said>(client: Client, items: Promise<Item[]>): Promise<Item[]> {
  const people = (await items).filter(({ user, body }) => user?.type === 'User' && !body?.startsWith(MARKER));
  return filterAsync(people, ({ user }) => mayWrite(client, user?.login ?? ''));
}

function feedbackIn(id: string, body: string, command: CommentCommand | undefined): Feedback[] {
  const text = command ? (command.kind === 'revise' ? command.words : '') : body.trim();
  return text ? [{ id, text, asks: command !== undefined }] : [];
}
