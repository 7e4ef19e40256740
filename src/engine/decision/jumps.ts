// The commands that take a run out of the order of its stages: `skip`, `redo` and `from`.

import { closest } from 'fastest-levenshtein';
import { advice } from '../../advice.js';
import { dollars } from '../../model/cost.js';
import { refusal } from '../../problem.js';
import type { Attempt } from '../../run/attempt.js';
import type { Command, RunEvent } from '../../run/command.js';
import { currentOf, standingOf } from '../../run/position.js';
import { latestOf, withStage, type RunState, type StageState } from '../../run/run-state.js';
import { codeList } from '../../wording.js';
import { stageNamed } from '../../workspace/discovery/discovery.js';
import { UNNAMED_FEEDBACK } from './choose-feedback.js';
import { jumpTo, leave, type Intent, type KnownRun } from './run-steps.js';

export function skip(state: KnownRun, current: StageState): Intent {
  const { stage, branch, proposed, merged } = current;
  const withoutIt = withStage(state, { ...current, proposed: undefined });
  // To skip a redo is to give it up, and the run goes on where it was before.
  if (branch && proposed && merged?.status === 'done' && currentOf(withoutIt)?.stage !== stage) {
    const spent = proposed.cost === null ? null : proposed.cost - (merged.cost ?? 0);
    const cost = spent ? ` It had cost ${dollars(spent)}.` : '';
    return leave(
      state,
      { ...current, branch },
      proposed,
      (edits) =>
        ({
          none: `The new work on \`${stage.id}\` was given up, and the run is back where it was.${cost}`,
          'in history': `The new work on \`${stage.id}\` was given up. Your edits stay in the branch's history.${cost}`,
          kept: advice`\`${branch.name}\` holds edits by people, so it is kept. To give it up, delete that branch and ${{ command: 'retry' }}.`,
        })[edits],
    );
  }
  const following = state.stages[state.stages.indexOf(current) + 1];
  return following ? jumpTo(state, following) : { entry: current, reason: 'skip', feedback: [], skips: [] };
}

/** For `redo stale`: the attempt at the first stage whose inputs have changed, if there is one. */
export function updateStale(state: RunState): Attempt | undefined {
  const entry = state.stages.find((one) => one.stale?.length && standingOf(state, one) !== 'to come');
  return entry && { entry, reason: 'stale', feedback: [], skips: [] };
}

export function jump(state: RunState, command: Command & { kind: 'redo' | 'from' }, { id, about }: RunEvent): Attempt {
  const here = (): StageState | undefined =>
    about ? stageOfBranch(state, about.branch) : (currentOf(state) ?? state.stages.findLast((one) => latestOf(one)));
  const entry = command.stage ? stageCalled(state, command.stage) : here();
  if (!entry) throw refusal('No stage has run yet.', advice`${{ command: 'retry' }} to start.`);
  const attempt = jumpTo(state, entry);
  const stage = entry.stage.id;
  if (command.kind === 'from') return attempt;
  if (command.words) {
    if (attempt.skips.length > 0 || latestOf(entry)?.status !== 'done') {
      throw refusal(
        `\`${stage}\` is not finished, so a redo cannot take feedback.`,
        advice`${{ command: 'revise' }}. To start afresh, ${{ command: 'redo' }} alone.`,
      );
    }
    const text = `Write it again, and change as much as this takes: ${command.words}`;
    return { ...attempt, reason: 'rewrite', feedback: [{ id: id ?? UNNAMED_FEEDBACK, text }] };
  }
  if (attempt.skips.length === 0) return attempt;
  throw refusal(
    `The run has not come to \`${stage}\` yet.`,
    advice`To go straight there and skip what lies between, ${{ command: 'from', stage }}.`,
  );
}

/** The stage that a person means by its folder's name or its number. */
export function stageCalled({ run, stages }: RunState, name: string): StageState {
  const stage = stageNamed(run.workspace, name);
  const entry = stages.find((one) => one.stage === stage);
  if (entry) return entry;
  const ids = stages.map((one) => one.stage.id);
  throw refusal(
    `There is no stage \`${name}\`.`,
    `Did you mean \`${closest(name, ids)}\`? The stages are ${codeList(ids)}.`,
  );
}

export function stageOfBranch({ stages }: RunState, branch: string): StageState {
  const entry = stages.find(({ branchName }) => branchName === branch);
  if (entry) return entry;
  throw refusal(
    'The workspace no longer has this stage: it was removed or renamed.',
    advice`Copy anything that you want to keep and close this pull request. Then ${{ command: 'retry' }} on the issue.`,
  );
}
