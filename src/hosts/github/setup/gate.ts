import { Problem } from '../../../problem.js';
import type { RunState } from '../../../run/run-state.js';
import { isSetUp } from '../../../workers/setup/is-set-up.js';
import type { Workspace } from '../../../workspace/discovery/discovery.js';
import { allow } from '../api/github-faults.js';
import type { Call } from '../call.js';
import type { LocatedEvent } from '../events/admit.js';
import type { GitHubEvent } from '../events/parse-event.js';
import type { Job } from '../job.js';
import { setupBranch, wordOfLabel } from '../names.js';
import type { IssueScope } from '../place.js';
import { headOf } from '../store/refs.js';
import { tellProblem } from '../tell-problem.js';

export interface Attended {
  answer?: string;
  /** The runs to start now. `leave` is called just before each, and ends its issue's part in the setup. */
  runs?: { issue: number; setup: Job['setup']; leave?: () => Promise<void> }[];
}

/** Stops a run before its first stage. */
class SetupFirst extends Error {
  constructor(readonly workspace: Workspace) {
    super('The workspace is not set up.');
  }
}

type Act = (mayStart: (state: RunState) => Promise<void>) => Promise<string | undefined>;

/** Hands an event to setup if it concerns one, or if the run that `act` would start has to wait for one. */
export async function throughSetup(call: Call, act: Act): Promise<Attended> {
  const { event, job, place } = call;
  // Few jobs need it.
  const attend = async (wanted?: Workspace): Promise<Attended> =>
    (await import('./attend.js')).attendSetup(call, wanted);
  if (await concernsSetup(event, place)) return attend();
  try {
    return { answer: await act((state) => mustBeSetUp(state, job, place)) };
  } catch (error) {
    if (error instanceof SetupFirst) return attend(error.workspace);
    // An issue that asks only for a setup has no run, and no branch until its questions are put or once it is over.
    const isRefused = error instanceof Problem && !error.retry && !event.pull && event.command.kind !== 'learn';
    if (isRefused && (await asksOnlyForSetup(place))) return attend();
    throw error;
  }
}

/** Each run answers on its own issue, and one that fails does not hold up the others. */
export async function startRuns(
  { runs = [] }: Attended,
  job: Job,
  run: (event: GitHubEvent, job: Job) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  for (const { issue, setup, leave } of job.setup ? [] : runs) {
    try {
      await leave?.();
      // With an App's token the merge starts a second job, which may be there first.
      await run({ command: { kind: 'proceed' }, subject: issue, echo: true }, { ...job, setup });
    } catch (error) {
      failures.push(error);
      await tellProblem(job, issue, error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

async function mustBeSetUp({ base, run, strays }: RunState, job: Job, { issue }: IssueScope): Promise<void> {
  if (job.setup === 'skipped') return;
  const waits = !job.setup && strays.some(({ branch }) => branch.name === setupBranch(issue));
  if (waits || !(job.runtime().dryRun || (await isSetUp(base, run.workspace)))) throw new SetupFirst(run.workspace);
}

/** A label that starts a run costs no request here: the run finds its setup's branch among its own. */
async function concernsSetup(
  { command, pull, label, sender }: LocatedEvent,
  { client, issue }: IssueScope,
): Promise<boolean> {
  if (command.kind === 'setup') return true;
  if (command.kind === 'help' || command.kind === 'learn') return false;
  if (pull) return pull.branch === setupBranch(issue);
  return !label && sender !== undefined && (await headOf(client, `heads/${setupBranch(issue)}`)) !== undefined;
}

async function asksOnlyForSetup({ client: { octokit, at }, issue }: IssueScope): Promise<boolean> {
  const found = await octokit.issues.get({ ...at, issue_number: issue }).catch(allow(404, 410));
  const names = (found?.data.labels ?? []).map((label) => (typeof label === 'string' ? label : (label.name ?? '')));
  return names.flatMap((name) => wordOfLabel(name.toLowerCase()) ?? []).join() === 'setup';
}
