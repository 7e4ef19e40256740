import * as core from '@actions/core';
import * as z from 'zod/mini';
import { commentsOn } from './api/comments.js';
import { allowanceIsSpent, explain, warn } from './api/github-faults.js';
import { memory } from './api/memory.js';
import type { Client } from './api/octokit.js';
import type { Job } from './job-scope.js';
import { marker } from './names.js';
import { problemText } from './render/comment-text.js';
import { withProblemCall } from './turns/calls.js';

const SUBJECT = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { issueOrPullRequest(number: $number) { ... on Node { id } } }
}`;
const COMMENT = `mutation ($id: ID!, $body: String!) { addComment(input: { subjectId: $id, body: $body }) { clientMutationId } }`;
const subject = z.object({ repository: z.object({ issueOrPullRequest: z.object({ id: z.string() }) }) });

const told = memory<unknown>();

/** Says what went wrong on an issue or pull request, once in a job. Failing that, on the job's page, which needs no token. */
export async function tellProblem({ id, client, links }: Job, number: number, error: unknown): Promise<void> {
  const [key, problem] = [`problem ${id}`, explain(error)];
  const text = await withProblemCall(client, number, problem, problemText(problem, links));
  await told(client, String(number), () =>
    commentsOn(client, number)(key, text)
      .catch((refused: unknown) => {
        if (!allowanceIsSpent(refused)) throw refused;
        return commentByGraphql(client, number, `${marker(key)}\n${text}`);
      })
      .catch((refused: unknown) => {
        warn('comment')(refused);
        return core.summary.addRaw(`## This could not be said in a comment on #${number}\n\n${text}\n\n`).write();
      }),
  );
}

/** GraphQL has an hourly allowance of its own, of which jobs use little. */
async function commentByGraphql(client: Client, number: number, body: string): Promise<void> {
  const { id } = subject.parse(await client.octokit.graphql(SUBJECT, { ...client.at, number })).repository
    .issueOrPullRequest;
  await client.octokit.graphql(COMMENT, { id, body, request: { unrepeatable: true } });
}
