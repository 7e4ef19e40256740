import { issueToken, REPOSITORY } from '../site/site.js';
import { githubContext } from './context.js';
import { holds, render } from './expressions.js';
import { createLog } from './log.js';
import { runStep } from './runner.js';
import { inputsContext } from './triggers.js';

const SCOPES = ['actions', 'contents', 'id-token', 'issues', 'pull-requests'];
const NOT_IMPLEMENTED = ['concurrency', 'needs', 'strategy', 'container', 'services', 'environment', 'uses'];

function contextsOf(site, run, job, { vars }) {
  const github = githubContext({ ...run, runId: run.id, job: job.id, repository: REPOSITORY, site });
  return { github, vars, inputs: inputsContext(run.workflow, run.event), needs: {} };
}

export const passesCondition = (site, run, job, setup) => holds(job.if, contextsOf(site, run, job, setup));

/** Starts a job of a run. `done` gives its result. */
export function startJob(site, run, job, setup) {
  const { id, attempt, event, workflow } = run;
  const contexts = contextsOf(site, run, job, setup);
  const { github } = contexts;
  const permissions = permissionsOf(job.permissions ?? workflow.permissions, event.fromFork);
  github.token = issueToken(site, { login: 'github-actions[bot]', kind: 'job', permissions, run: id });
  const secrets = { ...(!event.fromFork && setup.secrets), GITHUB_TOKEN: github.token };
  const log = createLog(Object.values(secrets), setup.onLog);
  const identity = { id, attempt, event: event.name, action: event.payload.action };
  const result = { ...identity, conclusion: 'success', summary: '', outputs: {} };
  let child;
  let killed = false;

  async function runSteps() {
    const key = NOT_IMPLEMENTED.find((name) => name in job || name in workflow);
    if (key) throw new Error(`the stand-in does not implement ${key}`);
    const scope = { ...contexts, secrets, steps: {} };
    const jobEnv = { ...render(workflow.env, scope), ...render(job.env, scope) };
    let checkout;
    for (const step of job.steps) {
      const env = { ...jobEnv, ...render(step.env, { ...scope, env: jobEnv }) };
      if (killed || !holds(step.if, { ...scope, env }, result.conclusion === 'failure')) continue;
      if (!step.uses) throw new Error('the stand-in runs only steps with `uses`');
      const inputs = render(step.with, { ...scope, env });
      if (step.uses.startsWith('actions/checkout@')) {
        checkout = { ref: inputs.ref || github.ref, repository: inputs.repository || REPOSITORY };
        continue;
      }
      if (step.uses.startsWith('./')) checkLocalAction(site, step, checkout);
      const onSpawn = (process) => (child = process);
      const outcome = await runStep({
        action: setup.action,
        inputs,
        github,
        env: { ...setup.env, ...env },
        log,
        onSpawn,
        nodeFlags: setup.nodeFlags,
      });
      scope.steps[step.id] = outcome;
      result.summary += outcome.summary;
      Object.assign(result.outputs, outcome.outputs);
      if (outcome.conclusion === 'failure') result.conclusion = 'failure';
    }
  }

  const done = runSteps()
    .catch((error) => {
      site.violations.push(`${workflow.path}: ${error.message}`);
      log.write(`::error::${error.message}`);
      result.conclusion = 'failure';
    })
    .then(() => {
      // The token expires with its job.
      site.tokens.delete(github.token);
      return { ...result, log: log.text };
    });

  function kill(signal = 'SIGTERM') {
    killed = true;
    // SIGKILL stands for a runner that was lost.
    handle.cancelled ||= signal !== 'SIGKILL';
    child?.kill(signal);
  }
  const handle = { ...identity, kill, done, cancelled: false };
  return handle;
}

// With no `permissions`, a new repository's token only reads contents. A fork's pull request never gets to write.
function permissionsOf(declared = { contents: 'read' }, fromFork) {
  return Object.fromEntries(
    SCOPES.map((scope) => {
      const level = typeof declared === 'string' ? declared.replace('-all', '') : declared[scope];
      return [scope, fromFork && level === 'write' ? 'read' : level];
    }),
  );
}

// On GitHub any other checkout would run a pull request's code with the job's token.
function checkLocalAction({ defaultBranch }, step, checkout) {
  if (step.uses !== './') throw new Error(`there is no Action in ${step.uses}`);
  if (checkout?.repository === REPOSITORY && [defaultBranch, `refs/heads/${defaultBranch}`].includes(checkout.ref))
    return;
  throw new Error(`\`uses: ./\` needs a checkout of ${defaultBranch}, but got ${checkout?.ref ?? 'none'}`);
}
