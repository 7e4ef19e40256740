// The orders that take a run off its straight way.
import { closest } from 'fastest-levenshtein';
import { codeList, refusal } from '../../problem.js';
import { enterAt } from '../../run/attempt.js';
import type { Order, Request } from '../../run/command.js';
import { currentOf, standingOf } from '../../run/position.js';
import { latestOf, withStage, type RunState, type StageState } from '../../run/run-state.js';
import { STALE } from '../../run/stale.js';
import { stageNamed, type Stage, type Workspace } from '../../workspace/discovery/discovery.js';
import type { Step } from './decide.js';

export function skip(state: RunState, current: StageState): Step {
  const { branch, review, proposal } = current;
  const withoutIt = withStage(state, { ...current, proposal: undefined });
  // To skip a redo is to give it up, and the run goes on where it was.
  if (branch && proposal && current.merged?.status === 'done' && currentOf(withoutIt)?.stage !== current.stage) {
    const remark = `The new work on \`${current.stage.id}\` was given up, and the run is back where it was.`;
    return { kind: 'tidy', branch, review, entry: current, remark };
  }
  const following = state.stages[state.stages.indexOf(current) + 1];
  const last = { entry: current, how: 'skip' as const, feedback: [], skips: [] };
  return { kind: 'perform', task: following ? enterAt(state, following.stage) : last };
}

export function goTo(state: RunState, order: Order & { kind: 'redo' | 'from' }, request: Request): Step {
  if (order.kind === 'redo' && order.stage === STALE) {
    const entry = state.stages.find((entry) => entry.stale?.length && standingOf(state, entry) !== 'to come');
    if (entry) return { kind: 'perform', task: { entry, how: 'update', feedback: [], skips: [] } };
    return { kind: 'tell', remark: 'Nothing is stale: every stage was written from its inputs as they are now.' };
  }
  const here = (): StageState | undefined => (request.about ? stageAbout(state, request) : currentOf(state));
  const stage = order.stage
    ? namedStage(state.run.workspace, order.stage)
    : (here() ?? state.stages.findLast((entry) => latestOf(entry)))?.stage;
  if (!stage) throw refusal('No stage has run yet.', 'Write `/icm retry` to start.');
  const task = enterAt(state, stage);
  if (order.kind === 'redo' && order.words && task.skips.length === 0 && latestOf(task.entry)?.status === 'done') {
    const feedback = [
      { id: request.id ?? 'words', text: `Write it again, and change as much as this takes: ${order.words}` },
    ];
    return { kind: 'perform', task: { ...task, how: 'update', feedback } };
  }
  if (order.kind === 'redo' && order.words) {
    throw refusal(
      `\`${stage.id}\` is not finished, so a redo cannot take a wish.`,
      'Write `/icm` and then what you want changed. To start afresh, write `/icm redo` alone.',
    );
  }
  if (order.kind === 'from' || task.skips.length === 0) return { kind: 'perform', task };
  throw refusal(
    `The run has not come to \`${stage.id}\` yet.`,
    `To go straight there and skip what lies between, write \`/icm from ${stage.id}\`.`,
  );
}

export function namedStage(workspace: Workspace, name: string): Stage {
  const stage = stageNamed(workspace, name);
  if (stage) return stage;
  const ids = workspace.stages.map(({ id }) => id);
  throw refusal(
    `There is no stage \`${name}\`.`,
    `Did you mean \`${closest(name, ids)}\`? The stages are ${codeList(ids)}.`,
  );
}

/** The stage in whose review the order was given. */
export function stageAbout({ stages }: RunState, { about }: Request): StageState {
  const entry = stages.find(({ stage }) => about?.isOf(stage));
  if (entry) return entry;
  throw refusal(
    'The workspace no longer has this stage: it was removed or renamed.',
    'Copy anything that you want to keep and close this pull request. Then write `/icm retry` on the issue.',
  );
}
