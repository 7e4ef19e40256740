// What an error from GitHub's API means, and how to say so.
import * as core from '@actions/core';
import * as z from 'zod/mini';
import { asProblem, messageOf, Problem } from '../../../problem.js';
import { logLine } from '../render/defuse.js';

const failure = z.object({
  status: z.number(),
  response: z.optional(
    z.object({
      headers: z.record(z.string(), z.unknown()),
      data: z.catch(z.optional(z.object({ message: z.string(), errors: z.optional(z.array(z.unknown())) })), undefined),
    }),
  ),
});

export function statusOf(error: unknown): number | undefined {
  return failure.safeParse(error).data?.status;
}

/** GitHub failed, or did not answer. */
export function isOutage(error: unknown): boolean {
  return (statusOf(error) ?? 0) >= 500;
}

/** GitHub's own words for the error, without the address of its documentation. */
export function reasonOf(error: unknown): string {
  const data = failure.safeParse(error).data?.response?.data;
  if (!data) return messageOf(error);
  const details = (data.errors ?? []).flatMap(
    (detail) => z.object({ message: z.string() }).safeParse(detail).data?.message ?? [],
  );
  return [data.message, ...details].join(': ');
}

/** Seconds until a rate limit lifts, or undefined for any other error. */
export function rateLimitWait(error: unknown): number | undefined {
  const { status, response } = failure.safeParse(error).data ?? {};
  if (!response || (status !== 403 && status !== 429)) return undefined;
  const { headers } = response;
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']);
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(1, Number(headers['x-ratelimit-reset']) - Date.now() / 1000);
  return status === 429 || /rate limit/i.test(reasonOf(error)) ? 60 : undefined;
}

/**
 * The hour's REST requests are used up, and GraphQL may still answer. GitHub's other limits forbid any request for a
 * while.
 */
export function allowanceIsSpent(error: unknown): boolean {
  const headers = failure.safeParse(error).data?.response?.headers;
  return headers?.['x-ratelimit-remaining'] === '0' && headers['retry-after'] === undefined;
}

/** For `.catch()`: these statuses are answers, not faults. */
export function allow(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (statuses.includes(statusOf(error) ?? 0)) return undefined;
    throw error;
  };
}

/** Any error as a Problem, with a cure for the errors that GitHub gives. */
export function explain(error: unknown): Problem {
  const status = statusOf(error);
  if (status === undefined) return asProblem(error);
  const problem = (cause: string, cure: string): Problem =>
    new Problem(`${cause} It said: "${reasonOf(error)}".`, cure);
  const wait = rateLimitWait(error);
  if (wait !== undefined) return problem("GitHub's rate limit was reached.", `Wait until ${clockIn(wait)}.`);
  if (status >= 500) return problem('GitHub failed or could not be reached.', 'Wait a few minutes.');
  if (status === 401)
    return problem('GitHub did not accept the token.', 'Check `github-token` in the workflow: it may have expired.');
  if (status === 413 || /too large/i.test(reasonOf(error)))
    return problem(
      'A file is too large for GitHub.',
      'Have the stage make smaller files: the limit is about 40 MB each.',
    );
  return problem(
    'GitHub refused a request.',
    'Check that the workflow grants `contents: write`, `issues: write` and `pull-requests: write`, and that no ruleset forbids branches named `icm/...`.',
  );
}

/** The time to wait. A comment may be read much later, so the time of day is given too. */
function clockIn(seconds: number): string {
  const minutes = Math.ceil(seconds / 60);
  const time = new Date(Date.now() + (seconds + 60) * 1000).toISOString().slice(11, 16);
  return `${time} UTC, about ${minutes === 1 ? 'a minute' : `${minutes} minutes`} after this job`;
}

/** For `.catch()`, where a failure must not stop the job. */
export function warn(what: string): (error: unknown) => void {
  return (error) => {
    core.warning(logLine(`Could not ${what}: ${reasonOf(error)}`));
  };
}
