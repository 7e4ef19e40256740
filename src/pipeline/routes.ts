import type { StageContext } from '../context/context.js';
import { codeList, Problem } from '../problem.js';
import { stageNamed } from '../workspace/discovery.js';
import type { StageRecord } from './record.js';

/** How often a stage may send the run back before a person has to agree. */
export const MOST_ROUNDS = 2;

/** The id of the stage that each verdict leads to. Null is the end of the run. */
export function routesOf({
  run,
  stage,
  settings,
}: Pick<StageContext, 'run' | 'stage' | 'settings'>): StageRecord['routes'] {
  if (!settings.routes) return undefined;
  const { stages } = run.workspace;
  const target = (verdict: string, name: string): string | null => {
    const named = stageNamed(run.workspace, name);
    if (named) return named.id;
    if (/^next$/i.test(name)) return stages[stages.indexOf(stage) + 1]?.id ?? null;
    if (/^(?:end|done)$/i.test(name)) return null;
    throw new Problem(
      `\`routes\` of \`${stage.id}\` leads \`${verdict}\` to \`${name}\`, which is no stage.`,
      `Make it \`next\`, \`end\` or one of ${codeList(stages.map(({ id }) => id))}.`,
    );
  };
  return Object.fromEntries(Object.entries(settings.routes).map(([verdict, name]) => [verdict, target(verdict, name)]));
}
