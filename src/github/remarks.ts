import * as z from 'zod/mini';
import type { Remark } from '../pipeline/host.js';
import type { StageRecord } from '../pipeline/record.js';
import { graphql, onlyOnce, type Client } from './client.js';
import { parseCommand, type Command } from './command.js';
import { commandOfReview, commentId, reviewId } from './event.js';
import { marker, MARKER } from './names.js';
import { mayWrite } from './people.js';
import { plain } from './text/defuse.js';

// Only GraphQL knows whether a thread is resolved.
const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    reviewThreads(first: 100, after: $after) {
      pageInfo { hasNextPage endCursor }
      nodes { isResolved comments(first: 1) { nodes { fullDatabaseId } } }
    }
  } }
}`;

const threadPage = z.object({
  pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.nullable(z.string()) }),
  nodes: z.array(
    z.object({
      isResolved: z.boolean(),
      comments: z.object({ nodes: z.array(z.object({ fullDatabaseId: z.coerce.string() })) }),
    }),
  ),
});
const threadsReply = z.object({ repository: z.object({ pullRequest: z.object({ reviewThreads: threadPage }) }) });

interface Said {
  user: { login: string; type: string } | null;
  body?: string;
}

/** What people with write access have said in a pull request. Nobody else's words get any further than this. */
export async function remarksOn(
  client: Client,
  number: number,
  which: 'unresolved' | 'all' = 'unresolved',
): Promise<Remark[]> {
  const { octokit, at } = client;
  const pull = { ...at, pull_number: number, per_page: 100 };
  const [comments, reviews, lineComments] = await Promise.all([
    byWriters(client, octokit.paginate(octokit.issues.listComments, { ...at, issue_number: number, per_page: 100 })),
    byWriters(client, octokit.paginate(octokit.pulls.listReviews, pull)),
    byWriters(client, octokit.paginate(octokit.pulls.listReviewComments, pull)),
  ]);
  const roots = [...new Set(lineComments.map(({ id, in_reply_to_id }) => String(in_reply_to_id ?? id)))];
  const threads = (which === 'all' || roots.length === 0 ? roots : await unresolvedThreads(client, number)).flatMap(
    (root): Remark[] => {
      const said = lineComments.filter(({ id, in_reply_to_id }) => String(in_reply_to_id ?? id) === root);
      const [first] = said;
      if (!first) return [];
      const text = said.map(({ body }) => body).join('\n\n');
      return [
        {
          id: `thread-${root}-${said.at(-1)?.id ?? ''}`,
          text,
          asks: false,
          place: { path: first.path, lines: linesOf(first) },
        },
      ];
    },
  );
  return [
    ...comments.flatMap(({ id, body = '' }) => remarkOf(commentId(id), body, parseCommand(body))),
    ...reviews
      .filter(({ state }) => state === 'CHANGES_REQUESTED' || state === 'COMMENTED')
      .flatMap(({ id, body, state }) => remarkOf(reviewId(id), body, commandOfReview(state, body))),
    ...threads,
  ];
}

/** Orders that leave an earlier wish standing. */
const PASSING = ['revise', 'resume', 'status', 'help', 'learn', 'mistyped'];

/** The wishes written on an issue since then. One that another order has followed is overtaken by it. */
export async function wishesSince(client: Client, issue_number: number, time: string): Promise<Remark[]> {
  const { octokit, at } = client;
  // GitHub's times are in whole seconds.
  const since = time.replace(/\.\d+/, '');
  const list = octokit.paginate(octokit.issues.listComments, { ...at, issue_number, since, per_page: 100 });
  const orders = (await byWriters(client, list)).flatMap(({ id, body = '', created_at }) => {
    const command = parseCommand(body);
    return command && Date.parse(created_at) >= Date.parse(since) ? { id, body, command } : [];
  });
  return orders
    .slice(orders.findLastIndex(({ command }) => !PASSING.includes(command.kind)) + 1)
    .flatMap(({ id, body, command }) => remarkOf(commentId(id), body, command));
}

async function byWriters<Item extends Said>(client: Client, items: Promise<Item[]>): Promise<Item[]> {
  const people = (await items).filter(({ user, body }) => user?.type === 'User' && !body?.startsWith(MARKER));
  const allowed = await Promise.all(people.map(({ user }) => mayWrite(client, user?.login ?? '')));
  return people.filter((_, index) => allowed[index]);
}

function remarkOf(id: string, body: string, command: Command | undefined): Remark[] {
  const text = command ? (command.kind === 'revise' ? command.words : '') : body.trim();
  return text ? [{ id, text, asks: command !== undefined }] : [];
}

/** A comment's hunk ends at the last line that it points at, as that line was then. */
function linesOf(comment: {
  diff_hunk: string;
  original_line?: number | null;
  original_start_line?: number | null;
  side?: string;
}): string {
  const last = comment.original_line ?? 0;
  const otherSide = comment.side === 'LEFT' ? '+' : '-';
  const lines = comment.diff_hunk
    .split('\n')
    .filter((line) => !line.startsWith('@@') && !line.startsWith('\\') && !line.startsWith(otherSide));
  return last === 0
    ? ''
    : lines
        .slice((comment.original_start_line ?? last) - last - 1)
        .map((line) => line.slice(1))
        .join('\n');
}

/** The id of each one's first comment. */
async function unresolvedThreads(client: Client, number: number, after: string | null = null): Promise<string[]> {
  const reply = await graphql(client, THREADS, { ...client.at, number, after });
  const { nodes, pageInfo } = threadsReply.parse(reply).repository.pullRequest.reviewThreads;
  return [
    ...nodes
      .filter(({ isResolved }) => !isResolved)
      .flatMap(({ comments }) => comments.nodes.map((first) => first.fullDatabaseId)),
    ...(pageInfo.hasNextPage ? await unresolvedThreads(client, number, pageInfo.endCursor) : []),
  ];
}

/** Posts the replies that are not there yet. */
export async function replyInThreads(
  { octokit, at }: Client,
  pull_number: number,
  replies: StageRecord['replies'],
): Promise<void> {
  if (replies.length === 0) return;
  const list = (): Promise<{ id: number; body: string }[]> =>
    octokit.paginate(octokit.pulls.listReviewComments, { ...at, pull_number, per_page: 100 });
  const existing = await list();
  for (const { id, text } of replies) {
    const comment_id = Number(id.split('-')[1]);
    const threadIsThere = existing.some((comment) => comment.id === comment_id);
    const isReply = ({ body }: { body: string }): boolean => body.startsWith(marker(id));
    if (!threadIsThere || existing.some(isReply)) continue;
    const reply = { ...at, pull_number, comment_id, body: `${marker(id)}\n${plain(text)}` };
    await onlyOnce<unknown>(
      (once) => octokit.pulls.createReplyForReviewComment({ ...reply, ...once }),
      async () => (await list()).find(isReply),
    );
  }
}
