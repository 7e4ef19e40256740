// What can be known for free about the stages that a run has before it.
import { buildContext } from '../context/build-context.js';
import { previewRequest } from '../context/preview.js';
import type { RunState } from '../run/run-state.js';
import type { Runtime } from '../workers/runtime.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { withTools } from './with-tools.js';

/** Something that stands between a stage and its result. */
export interface Obstacle {
  stage: Stage;
  /** The cause and the cure. */
  text: string;
  /** `refused`: the stage cannot start. `unconnected`: it needs a service that it lacks. `doubt`: it may do worse. */
  kind: 'refused' | 'unconnected' | 'doubt';
}

export async function lookAhead(
  { base, run }: RunState,
  stages: Stage[],
  { grant }: Pick<Runtime, 'grant' | 'defaults' | 'environment' | 'disposable'>,
): Promise<Obstacle[]> {
  const contexts = await Promise.all(
    stages.map(async (stage) => withTools(await buildContext(previewRequest(base, run, stage, grant), undefined))),
  );
  return contexts.flatMap(({ stage, warnings }) => warnings.map((text) => ({ stage, text, kind: 'doubt' as const })));
}
