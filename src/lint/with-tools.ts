import { inNeutralWords } from '../advice.js';
import type { StageContext } from '../context/build-context.js';
import { Problem } from '../problem.js';
import { routesOf } from '../run/verdicts.js';
import { NO_TOOL_RUNTIME } from '../tools/tool-runtime.js';
import { openToolset } from '../tools/toolset.js';

export interface ContextWithTools extends StageContext {
  /** Why the stage could not be given its tools, and so could not start. */
  problem?: Problem;
}

/** The context with what the stage's tools bring along, such as skills and instruction files. No tool is started. */
export async function withTools(context: StageContext): Promise<ContextWithTools> {
  const warnings = [...context.warnings];
  const note = (problem: unknown): Problem => {
    if (!(problem instanceof Problem)) throw problem;
    warnings.push(`${problem.message} ${inNeutralWords(problem.cure)}`);
    return problem;
  };
  try {
    routesOf(context);
  } catch (error) {
    note(error);
  }
  try {
    const toolset = await openToolset(context, NO_TOOL_RUNTIME);
    await toolset.close();
    const pieces = [...context.pieces, ...toolset.pieces].sort((a, b) => a.layer - b.layer);
    return { ...context, pieces, warnings: [...warnings, ...toolset.warnings] };
  } catch (error) {
    return { ...context, problem: note(error), warnings };
  }
}
