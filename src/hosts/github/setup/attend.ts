import { refusal } from '../../../problem.js';
import { openSetup } from '../../../workers/setup/answer-setup.js';
import { isSetUp } from '../../../workers/setup/is-set-up.js';
import type { Workspace } from '../../../workspace/discovery/discovery.js';
import { locked, type Call } from '../call.js';
import { gitHubHost } from '../github-host.js';
import { SETUP_STEP, setupBranch } from '../names.js';
import { latestPull } from '../pulls/pulls.js';
import { LATE } from '../render/setup-notices.js';
import type { Attended } from './gate.js';
import { isFree, release } from './release.js';
import { isActive, readSetups, register, type Setups } from './setup-branches.js';
import { obey, withdraw } from './setup-commands.js';
import { workspaceMeant } from './setup-workspace.js';

/** Acts on an event that concerns a setup. `wanted` is the workspace of a run that was about to start. */
export async function attendSetup(call: Call, wanted?: Workspace): Promise<Attended> {
  // One lock serves all setups, since several issues may want the same workspace. So even an echo waits its turn.
  const patient = { ...call, event: { ...call.event, echo: false } };
  const work = async (): Promise<Attended> => attend(call, await readSetups(call.place), wanted);
  return (await locked(patient, SETUP_STEP, 'long', work)) ?? {};
}

async function attend(call: Call, setups: Setups, wanted: Workspace | undefined): Promise<Attended> {
  const { event, job, place } = call;
  const { pull } = event;
  const { kind } = event.command;
  const name = setupBranch(place.issue);
  if (pull && pull.branch !== name) {
    throw refusal('A setup needs an issue of its own.', 'Open one, and add the label `icm:setup` there.');
  }
  const own = setups.all.find(({ issue }) => issue === place.issue);
  // A merged branch may have been deleted at once.
  const latest = own || wanted ? own?.pull : await latestPull(place.client, name, place.base);
  const isMerged = latest?.state === 'merged';
  if (isMerged && ['proceed', 'next', 'retry', 'resume'].includes(kind)) return release(setups);
  if (pull && (!own || isMerged || latest?.number !== pull.number)) {
    if (kind === 'report' || kind === 'proceed') return {};
    throw refusal('This setup is over.', 'To change an answer, open an issue and add the label `icm:setup`.');
  }
  if (kind === 'cancel' || kind === 'skip') return withdraw(call, setups, own);
  if (kind === 'report' && !pull) return {};
  if (!own) return begin(call, setups, wanted);

  const free = await isFree(setups, own);
  if (free && kind !== 'setup') return { ...(await release(setups)), answer: kind === 'revise' ? LATE : undefined };
  if (free || !isActive(own)) {
    await setups.branchesOf(own.issue).discard(own.branch);
    return begin(call, setups, wanted);
  }
  if (!wanted || !job.runtime().dryRun) return obey(call, setups, own);
  // A dry run is never held up, and throws no answers away.
  if (own.answers.request) await setups.branchesOf(own.issue).discard(own.branch);
  return { runs: [{ issue: own.issue, setup: 'skipped' }] };
}

async function begin(call: Call, setups: Setups, wanted: Workspace | undefined): Promise<Attended> {
  const { event, place, tip } = call;
  const workspace = wanted ?? (await workspaceMeant(setups, await gitHubHost(place, tip).look()));
  const ready = await isSetUp(setups.base, workspace);
  // Its setup was merged while this job waited for the lock.
  if (wanted && ready) return release(setups);
  const { answers } = await openSetup(setups.base, workspace);
  const own = await register(setups, workspace, { ...answers, request: ready ? 'change' : 'waiting' });
  // Whatever was asked for, it was not an answer to questions that nobody has seen.
  return obey({ ...call, event: { ...event, command: { kind: 'setup' }, comment: undefined } }, setups, own);
}
