import * as z from 'zod/mini';
import { hashOf } from '../../../files/content.js';
import type { Feedback } from '../../../run/feedback.js';
import type { Client } from '../api/octokit.js';
import { isInsider, mayWrite } from '../api/people.js';
import { MARKER } from '../names.js';
import { readDescription } from './description.js';
import type { PullRequest } from './pulls.js';

// The newest edit comes first, and its `diff` is the whole text as that edit left it.
const EDITS = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    userContentEdits(first: 20) { nodes { diff editor { __typename login } } }
  } }
}`;
const editor = z.nullable(z.object({ __typename: z.string(), login: z.string() }));
const userContentEdits = z.nullable(z.object({ nodes: z.array(z.object({ diff: z.nullable(z.string()), editor })) }));
const history = z.object({ repository: z.object({ pullRequest: z.object({ userContentEdits }) }) });

/** The lines typed into a description, if only writers have edited it since the runner. Other bots add to descriptions too. */
export async function typedFeedback(client: Client, { number, author, typed }: PullRequest): Promise<Feedback[]> {
  const reply = await client.octokit.graphql(EDITS, { ...client.at, number });
  const edits = history.parse(reply).repository.pullRequest.userContentEdits?.nodes ?? [];
  // Other workflows write under the runner's name, so its own write is known by the text.
  const own = edits.findIndex(({ diff }) => diff?.includes(MARKER) && !readDescription(diff).typed);
  if (own < 1 || !(await isInsider(client, author))) return [];
  for (const { editor: by } of edits.slice(0, own)) {
    if (by?.__typename !== 'User' || !(await mayWrite(client, by.login))) return [];
  }
  return [{ id: `description-${hashOf(typed).slice(0, 12)}`, text: `Typed into the description:\n\n${typed}` }];
}
