import { Problem } from '../problem.js';
import { codeList } from '../wording.js';
import { stageNamed, type Stage, type Workspace } from './discovery/discovery.js';

/**
 * Where a verdict in a stage's `routes` setting leads: to a stage's id, to null for the end of the run, or to a Problem
 * if it names no stage.
 */
export function routeTarget(workspace: Workspace, from: Stage, verdict: string, name: string): string | null | Problem {
  const { stages } = workspace;
  const named = stageNamed(workspace, name);
  if (named) return named.id;
  if (/^next$/i.test(name)) return stages[stages.indexOf(from) + 1]?.id ?? null;
  if (/^(?:end|done)$/i.test(name)) return null;
  return new Problem(
    `\`routes\` of \`${from.id}\` leads \`${verdict}\` to \`${name}\`, which is no stage.`,
    `Make it \`next\`, \`end\` or one of ${codeList(stages.map(({ id }) => id))}.`,
  );
}
