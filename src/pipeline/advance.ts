import type { Problem } from '../problem.js';
import { attemptStage, type ModelChooser } from './attempt.js';
import { decide } from './decide.js';
import type { Host, Phase, Request, RunState, StageState } from './host.js';
import { readState, withStage } from './state.js';

/** Takes a run as far as it can go without a person. */
export async function advance(host: Host, request: Request, chooseModel: ModelChooser): Promise<Phase> {
  let state = await readState(host, request);
  try {
    for (;;) {
      const step = decide(state, request);
      switch (step.kind) {
        case 'discard':
          await host.discard(step.branch);
          state = await withoutBranch(host, request, state, step.branch.name);
          break;
        case 'perform': {
          const { performed, problem } = await perform(host, request, chooseModel, state, step.current);
          state = withStage(state, performed);
          if (problem) throw problem;
          break;
        }
        case 'propose':
          state = withStage(state, { ...step.current, review: await host.propose(state, step.current, step.record) });
          break;
        case 'finish':
          await host.finish(state);
          state = { ...state, ticket: { ...state.ticket, open: false } };
          break;
        case 'wait':
          await host.show(state, step.phase);
          return step.phase;
      }
    }
  } catch (error) {
    await host.show(state, 'failed');
    throw error;
  }
}

async function perform(
  host: Host,
  request: Request,
  chooseModel: ModelChooser,
  state: RunState,
  current: StageState,
): Promise<{ performed: StageState; problem?: Problem }> {
  // The branch comes first, so that nothing is paid for where it cannot be made.
  const [branch] = await Promise.all([current.branch ?? host.createBranch(current.stage), host.show(state, 'working')]);
  try {
    const { record, files, problem } = await attemptStage(state, current, request, chooseModel);
    // A failed attempt is saved too if it was paid for: its whole files and its cost count next time.
    if (problem && record.usage.calls === (current.record?.usage.calls ?? 0)) throw problem;
    const message = `${problem ? 'Keep unfinished work on' : 'Write'} ${current.stage.id} for ${state.run.id}`;
    return { performed: { ...current, record, branch: await host.save(branch, files, message) }, problem };
  } catch (error) {
    if (!current.branch) await host.discard(branch);
    throw error;
  }
}

/** A stage that looks unfinished though it was merged may have been merged while its state was being read. */
async function withoutBranch(host: Host, request: Request, state: RunState, name: string): Promise<RunState> {
  const stale = state.stages.some(({ branch, done }) => branch?.name === name && !done);
  const fresh = stale ? await readState(host, request) : state;
  const stages = fresh.stages.map((entry) => (entry.branch?.name === name ? { ...entry, branch: undefined } : entry));
  return { ...fresh, stages };
}
