// Which inputs the permissions keep from the model. Whatever counts or describes what is sent has to leave them out.
import { difference } from 'es-toolkit/array';
import type { StageContext } from '../../context/build-context.js';
import { passingThroughLinks } from '../../context/context-request.js';
import type { Piece } from '../../context/piece.js';
import { relativePath } from '../../files/paths.js';
import { maySend } from '../../policy/reading.js';
import { ifProblem } from '../../problem.js';
import type { Finding } from '../../workspace/finding.js';
import { readRules, type PermissionRules } from '../permissions/permission-rules.js';

export async function withheldInputs(context: StageContext, rules: PermissionRules): Promise<Piece[]> {
  if (rules.deny.length === 0 && context.stage.listed?.kind !== 'lone') return [];
  const limits = { run: context.run, read: (await import('./limit-draft.js')).readLimits(context, rules) };
  const given = context.pieces.filter(({ layer, status }) => layer > 2 && status !== 'missing');
  return difference(given, await passingThroughLinks((path) => maySend(path, limits), given, context));
}

/** Drops the findings that say how much the model gets of a file of which it gets nothing. */
export async function withoutWithheldCaveats(context: StageContext): Promise<StageContext> {
  const { findings, run } = context;
  const isCaveat = ({ rule }: Finding): boolean => rule === 'partly-read';
  // Rules that cannot be read are reported where the tools start.
  const rules = findings.some(isCaveat) ? await readRules(context).catch(ifProblem(undefined)) : undefined;
  if (!rules) return context;
  const names = (await withheldInputs(context, rules)).map(({ path }) => relativePath(run.workspace.path, path));
  const isMoot = (one: Finding): boolean =>
    isCaveat(one) && names.some((name) => one.message.startsWith(`\`${name}\``));
  return { ...context, findings: findings.filter((one) => !isMoot(one)) };
}
