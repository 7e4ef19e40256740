// What is settled before an attempt at a stage may cost anything: what it may reach, and whether the run can end.
import type { Obstacle } from '../../lint/look-ahead.js';
import { accessOf, isAbove, type AccessGrant } from '../../policy/access.js';
import { recordsOf } from '../../run/run-state.js';
import type { Runtime } from '../../workers/runtime.js';
import type { AttemptInput } from '../../workers/stage/stage-work.js';
import type { RunHost } from '../host.js';

/** The owner's grant, less the network for an outsider's brief, and with what a writer has allowed this stage. */
export async function grantFor(
  host: RunHost,
  { state, attempt: { entry } }: AttemptInput,
  owners: AccessGrant,
): Promise<AccessGrant> {
  const levelOf = (grant: AccessGrant): ReturnType<typeof accessOf>['access'] =>
    accessOf(grant, entry.stage.path, undefined).access;
  const grant = { ...owners, hasOutsidersBrief: levelOf(owners) === 'open' && (await state.ticket.isOutsiders?.()) };
  // A record only says whether it is worth asking the host.
  const mayBeAllowed = [entry.proposed, entry.merged].some(
    (record) => record && (record.pauses.includes('access') || isAbove(record.access ?? 'contract', levelOf(grant))),
  );
  return mayBeAllowed ? { ...grant, allowed: await host.allowed(entry) } : grant;
}

/**
 * Looks over a run that is about to begin. Gives the obstacles for whose sake it waits for a person, and only warns of
 * them where it need not wait.
 */
export async function reasonsToHold(
  host: RunHost,
  { state, attempt }: AttemptInput,
  runtime: Runtime,
): Promise<string[]> {
  if (recordsOf(state).length > 0) return [];
  const { lookAhead } = await import('../../lint/look-ahead.js');
  const { stage: first } = attempt.entry;
  const { stages } = state.run.workspace;
  const obstacles = await lookAhead(state, stages.slice(stages.indexOf(first)), runtime);
  // A workflow that sets no `access` ran such a stage before there was a way to connect a service, and still does.
  const mayAsk = runtime.grant.levels.size > 0 && runtime.defaults.checkpoints !== 'auto';
  const holds = ({ kind }: Obstacle): boolean =>
    kind === 'refused' || (kind === 'unconnected' && mayAsk) || host.isAttended === true;
  // The first stage's own refusal is the run's error, and costs nothing either.
  if (!runtime.dryRun && obstacles.some(({ kind, stage }) => kind === 'refused' && stage === first)) return [];
  if (!runtime.dryRun && obstacles.some(holds)) return obstacles.map(({ stage, text }) => `\`${stage.id}\`: ${text}`);
  if (obstacles.length > 0) await host.forewarn(obstacles);
  return [];
}
