import * as core from '@actions/core';
import { asProblem, Problem } from '../problem.js';
import { rateLimitWait, reasonOf, statusOf } from './client.js';
import { logLine } from './text/defuse.js';

/** Any error as a Problem, with a cure for those that GitHub gives. */
export function explain(error: unknown): Problem {
  const status = statusOf(error);
  if (status === undefined) return asProblem(error);
  const problem = (cause: string, cure: string): Problem =>
    new Problem(`${cause} It said: "${reasonOf(error)}".`, cure);
  const wait = rateLimitWait(error);
  if (wait !== undefined) return problem("GitHub's rate limit was reached.", `Wait ${Math.ceil(wait / 60)} minutes.`);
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

/** For `.catch()`, where a failure must not stop the job. */
export function warn(what: string): (error: unknown) => void {
  return (error) => {
    core.warning(logLine(`Could not ${what}: ${reasonOf(error)}`));
  };
}
