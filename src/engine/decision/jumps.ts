// The orders that take a run off its straight way.
import { closest } from 'fastest-levenshtein';
import { advice } from '../../advice.js';
import { refusal } from '../../problem.js';
import { enterAt } from '../../run/attempt.js';
import { STALE, type Command, type RunEvent } from '../../run/command.js';
import { currentOf, standingOf } from '../../run/position.js';
import { latestOf, withStage, type RunState, type StageState } from '../../run/run-state.js';
import { codeList } from '../../wording.js';
import { stageNamed, type Stage, type Workspace } from '../../workspace/discovery/discovery.js';
import type { Step } from './decide.js';

export function skip(state: RunState, current: StageState): Step {
  const { branch, proposal, proposed } = current;
  const withoutIt = withStage(state, { ...current, proposed: undefined });
  // To skip a redo is to give it up, and the run goes on where it was.
  if (branch && proposed && current.merged?.status === 'done' && currentOf(withoutIt)?.stage !== current.stage) {
    const answer = `The new work on \`${current.stage.id}\` was given up, and the run is back where it was.`;
    return { kind: 'tidy', branch, proposal, entry: current, answer };
  }
  const following = state.stages[state.stages.indexOf(current) + 1];
  const last = { entry: current, how: 'skip' as const, feedback: [], skips: [] };
  return { kind: 'perform', task: following ? enterAt(state, following.stage) : last };
}

export function goTo(state: RunState, command: Command & { kind: 'redo' | 'from' }, event: RunEvent): Step {
  if (command.kind === 'redo' && command.stage === STALE) {
    const entry = state.stages.find((entry) => entry.stale?.length && standingOf(state, entry) !== 'to come');
    if (entry) return { kind: 'perform', task: { entry, how: 'update', feedback: [], skips: [] } };
    return { kind: 'tell', answer: 'Nothing is stale: every stage was written from its inputs as they are now.' };
  }
  const here = (): StageState | undefined => (event.about ? stageAbout(state, event) : currentOf(state));
  const stage = command.stage
    ? namedStage(state.run.workspace, command.stage)
    : (here() ?? state.stages.findLast((entry) => latestOf(entry)))?.stage;
  if (!stage) throw refusal('No stage has run yet.', advice`${{ command: 'retry' }} to start.`);
  const task = enterAt(state, stage);
  if (command.kind === 'redo' && command.words && task.skips.length === 0 && latestOf(task.entry)?.status === 'done') {
    const feedback = [
      { id: event.id ?? 'words', text: `Write it again, and change as much as this takes: ${command.words}` },
    ];
    return { kind: 'perform', task: { ...task, how: 'update', feedback } };
  }
  if (command.kind === 'redo' && command.words) {
    throw refusal(
      `\`${stage.id}\` is not finished, so a redo cannot take a wish.`,
      advice`${{ command: 'revise' }}. To start afresh, ${{ command: 'redo' }} alone.`,
    );
  }
  if (command.kind === 'from' || task.skips.length === 0) return { kind: 'perform', task };
  throw refusal(
    `The run has not come to \`${stage.id}\` yet.`,
    advice`To go straight there and skip what lies between, ${{ command: 'from', stage: stage.id }}.`,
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
export function stageAbout({ stages }: RunState, { about }: RunEvent): StageState {
  const entry = stages.find(({ stage }) => about?.isOf(stage));
  if (entry) return entry;
  throw refusal(
    'The workspace no longer has this stage: it was removed or renamed.',
    advice`Copy anything that you want to keep and close this pull request. Then ${{ command: 'retry' }} on the issue.`,
  );
}
