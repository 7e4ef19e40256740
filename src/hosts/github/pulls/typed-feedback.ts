import * as z from 'zod/mini';
import { hashOf } from '../../../files/content.js';
import type { Feedback } from '../../../run/feedback.js';
import type { Client } from '../api/octokit.js';
import { isInsider, mayWrite } from '../api/people.js';
import type { PullRequest } from './pulls.js';

const EDITOR = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { editor { __typename login } } }
}`;
const editor = z.nullable(z.object({ __typename: z.string(), login: z.string() }));
const lastEdit = z.object({ repository: z.object({ pullRequest: z.object({ editor }) }) });

/** The lines typed into a description, if a writer typed them. Other bots add to descriptions too. */
export async function typedFeedback(client: Client, { number, author, typed }: PullRequest): Promise<Feedback[]> {
  const by = await client.octokit
    .graphql(EDITOR, { ...client.at, number })
    .then((reply) => lastEdit.parse(reply).repository.pullRequest.editor);
  if (by?.__typename !== 'User' || !(await mayWrite(client, by.login)) || !(await isInsider(client, author))) return [];
  return [{ id: `description-${hashOf(typed).slice(0, 12)}`, text: `Typed into the description:\n\n${typed}` }];
}
