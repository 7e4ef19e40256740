import type { Advice } from '../advice.js';
import type { RunEvent } from '../run/command.js';
import { phaseOf } from '../run/position.js';
import { BLANK_RECORD } from '../run/record.js';
import { nextTurn, withStage, type RunState } from '../run/run-state.js';
import type { Runtime } from '../workers/stage/stage-input.js';
import { perform } from './attempt-stage.js';
import { decide, type Step } from './decision/decide.js';
import type { Host, Phase } from './host.js';
import { saveWork } from './proposal/commit-work.js';
import { readRun } from './read-run.js';
import { keptRemark, tidy } from './tidy.js';

export interface Advanced {
  state: RunState;
  phase: Phase;
  /** An answer to the request that is no failure. */
  answer?: Advice;
}

/** Takes a run as far as it can go without a person. Each stage gets a runtime of its own, with its own time limit. */
export async function advance(host: Host, asked: RunEvent, runtime: () => Runtime): Promise<Advanced> {
  let event = asked;
  let state = await readRun(host, event);
  let answer: Advice | undefined;
  let unattended = false;
  let working = false;
  const carriedOut = (kind: 'proceed' | 'report' = 'proceed'): void => {
    event = { id: asked.id, command: { kind } };
  };

  try {
    for (;;) {
      const step = decide(state, event);
      const isNew = state.stages.every(({ merged, branch }) => !merged && !branch);
      if (step.kind === 'perform' && isNew) await host.mayStart?.(state);
      working ||= step.kind === 'perform' || step.kind === 'propose';
      switch (step.kind) {
        case 'tidy':
          state = await tidy(host, state, step, event);
          if (step.answer === undefined) break;
          answer = state.kept.includes(step.branch.name) ? keptRemark(step.branch.name) : step.answer;
          carriedOut();
          break;
        case 'perform': {
          const performed = await perform(host, state, step.task, event, runtime());
          ({ state, unattended } = performed);
          if (performed.problem) throw performed.problem;
          carriedOut();
          break;
        }
        case 'overrule':
          state = await overrule(host, state, step, event);
          carriedOut();
          break;
        case 'propose':
          state = withStage(state, { ...step.entry, proposal: await host.propose(state, step.entry) });
          answer ??= step.answer;
          carriedOut();
          break;
        case 'merge':
          await host.merge(step.proposal, step.head);
          carriedOut();
          // People may have closed the ticket, or pushed, while a stage was at work.
          state = await readRun(host, event, working ? undefined : withMerged(state, step));
          break;
        case 'close':
        case 'reopen':
          await host.setOpen(step.kind === 'reopen');
          state = { ...state, ticket: { ...state.ticket, open: step.kind === 'reopen' } };
          break;
        case 'finish':
          await host.finish(state);
          state = { ...state, ticket: { ...state.ticket, open: false } };
          carriedOut();
          break;
        case 'tell':
          answer = step.answer;
          carriedOut('report');
          break;
        case 'wait':
          if (step.phase === 'review' && unattended) {
            unattended = false;
            event = { command: { kind: 'next' } };
            break;
          }
          await host.show(state, step.phase);
          return { state, phase: step.phase, answer };
      }
    }
  } catch (error) {
    // An order that was refused has changed nothing.
    if (working) await host.show(state, phaseAfterFailure(state));
    throw error;
  }
}

function withMerged(state: RunState, { proposal, head }: Step & { kind: 'merge' }): RunState {
  const merged = { ...proposal, state: 'merged' as const, head };
  return {
    ...state,
    stages: state.stages.map((entry) => (entry.proposal === proposal ? { ...entry, proposal: merged } : entry)),
  };
}

/** A failed revision or merge leaves the review as it was, and the run can still go on from it. */
function phaseAfterFailure(state: RunState): Phase {
  const phase = phaseOf(state);
  return phase === 'review' || phase === 'checkpoint' ? phase : 'failed';
}

async function overrule(
  host: Host,
  state: RunState,
  { entry, verdict }: Step & { kind: 'overrule' },
  { id }: RunEvent,
): Promise<RunState> {
  const { branch, proposed = BLANK_RECORD } = entry;
  if (!branch) return state;
  const record = {
    ...proposed,
    verdict,
    turn: nextTurn(state),
    decisions: [
      ...proposed.decisions,
      `A reviewer changed the verdict from ${proposed.verdict ?? 'none'} to ${verdict}.`,
    ],
    answered: [...proposed.answered, ...(id ? [id] : [])],
  };
  const message = `Overrule the verdict of ${entry.stage.id} for ${state.run.id}`;
  const saved = await saveWork(host, {
    state,
    entry: { ...entry, branch },
    view: branch.files,
    record,
    changes: new Map(),
    message,
  });
  return withStage(state, { ...entry, branch: saved.branch, proposed: saved.record });
}
