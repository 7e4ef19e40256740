import { refusal } from '../../problem.js';
import { openSetup } from '../../setup/setup.js';
import { isSetUp } from '../../setup/blanks.js';
import type { Workspace } from '../../workspace/discovery.js';
import { locked, type Call } from '../call.js';
import { gitHubHost } from '../host.js';
import { SETUP_STEP, setupBranch } from '../names.js';
import { isActive, isOver, readSetups, register, type Setups } from './branch.js';
import type { Attended } from './gate.js';
import { obey, withdraw } from './orders.js';
import { released, runsAfter, workspaceMeant } from './start.js';
import { lateText } from '../text/setup.js';

/** Acts on an event that concerns a setup. `wanted` is the workspace of a run that was about to start. */
export async function attendSetup(call: Call, wanted?: Workspace): Promise<Attended> {
  // One lock serves all setups, since several issues may want the same workspace. So even an echo waits its turn.
  const patient = { ...call, event: { ...call.event, echo: false } };
  const work = async (): Promise<Attended> => attend(call, await readSetups(call.place), wanted);
  return (await locked(patient, SETUP_STEP, 'long', work)) ?? {};
}

async function attend(call: Call, setups: Setups, wanted: Workspace | undefined): Promise<Attended> {
  const { event, job, place } = call;
  const { command, pull } = event;
  if (pull && pull.branch !== setupBranch(place.issue)) {
    throw refusal('A setup needs an issue of its own.', 'Open one, and add the label `icm:setup` there.');
  }
  const own = setups.all.find(({ issue }) => issue === place.issue);
  if (pull && (own?.pull?.number !== pull.number || isOver(own))) {
    const { data } = await place.client.octokit.pulls.get({ ...place.client.at, pull_number: pull.number });
    const goesOn = data.merged && (!own || isOver(own)) && ['proceed', 'next'].includes(command.kind);
    if (goesOn) return { runs: await runsAfter(setups) };
    if (['report', 'proceed'].includes(command.kind)) return {};
    throw refusal('This setup is over.', 'To change an answer, open an issue and add the label `icm:setup`.');
  }
  if (command.kind === 'cancel' || command.kind === 'skip') return withdraw(call, setups, own);
  if (command.kind === 'report' && !pull) return {};
  if (!own) return begin(call, setups, wanted);

  const isFree = (await released(setups)).includes(own);
  if (isFree && command.kind !== 'setup') {
    return { answer: command.kind === 'revise' ? lateText() : undefined, runs: await runsAfter(setups) };
  }
  if (isFree || !isActive(own)) {
    await setups.branchesOf(own.issue).discard(own.branch);
    return begin(call, setups, wanted);
  }
  if (!wanted || !job.workshop().dryRun) return obey(call, setups, own);
  // A dry run is never held up, and throws no answers away.
  if (own.answers.request) return withdraw(call, setups, own);
  return { runs: [{ issue: own.issue, begin: () => Promise.resolve(true), setup: 'skipped' }] };
}

async function begin(call: Call, setups: Setups, wanted: Workspace | undefined): Promise<Attended> {
  const { event, place, tip } = call;
  const workspace = wanted ?? (await workspaceMeant(setups, await gitHubHost(place, tip).look()));
  const ready = await isSetUp(setups.base, workspace);
  // Its setup was merged while this job waited for the lock.
  if (wanted && ready) return { runs: await runsAfter(setups) };
  const { answers } = await openSetup(setups.base, workspace);
  const own = await register(setups, workspace, { ...answers, request: ready ? 'change' : 'waiting' });
  // Whatever was asked for, it was not an answer to questions that nobody has seen.
  return obey({ ...call, event: { ...event, command: { kind: 'setup' }, comment: undefined } }, setups, own);
}
