import { limitAsync } from 'es-toolkit/promise';
import { marker } from '../names.js';
import { allow } from './github-faults.js';
import { onlyOnce, type Client } from './octokit.js';
import { isInsider } from './people.js';

interface OwnComment {
  id: number;
  body?: string;
}

/**
 * Keeps one comment for each key on an issue or pull request: the first write makes the comment, and later ones edit
 * it.
 */
export function commentsOn(client: Client, issue_number: number): (key: string, text: string) => Promise<void> {
  const { octokit, at } = client;
  const known = new Map<string, OwnComment>();

  async function keep(key: string, text: string): Promise<void> {
    const body = `${marker(key)}\n${text}`;
    const find = (): Promise<OwnComment | undefined> => findComment(client, issue_number, key);
    const comment = known.get(key) ?? (await find());
    if (comment?.body === body) return;
    const edited =
      comment && (await octokit.issues.updateComment({ ...at, comment_id: comment.id, body }).catch(allow(404)));
    const create = async (once: object): Promise<OwnComment> =>
      (await octokit.issues.createComment({ ...at, ...once, issue_number, body })).data;
    known.set(key, edited?.data ?? (await onlyOnce(create, find)));
  }

  // Writes take turns, or two first writes would each make a comment.
  return limitAsync(keep, 1);
}

export async function findComment(client: Client, issue_number: number, key: string): Promise<OwnComment | undefined> {
  const { octokit, at } = client;
  const comments = await octokit.paginate(octokit.issues.listComments, { ...at, issue_number, per_page: 100 });
  for (const comment of comments.filter(({ body }) => body?.startsWith(marker(key)))) {
    // Anyone can type the marker, and could then rewrite what the runner seems to say.
    if (await isInsider(client, comment.user)) return comment;
  }
  return undefined;
}
