import { Problem } from '../problem.js';
import { codeList } from '../wording.js';
import { stageNamed, type Stage, type Workspace } from './discovery/discovery.js';

/** The id of the stage that one of a stage's `routes` leads to, null for the end of the run, or why it leads nowhere. */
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
