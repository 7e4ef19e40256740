import { findRun } from './find-run.js';
import type { Host, Request, RunState, StageState } from './host.js';
import { readRecord, recordPath } from './record.js';

export async function readState(host: Host, request: Request): Promise<RunState> {
  const scene = await host.look();
  const { base, ticket, branches } = scene;
  const run = await findRun(scene, request);
  const stages = await Promise.all(
    run.workspace.stages.map(async (stage): Promise<StageState> => {
      const path = recordPath(run, stage);
      const branch = branches.find(({ name }) => name === host.branchName(stage));
      const merged = await readRecord(base, path);
      const done = merged?.status === 'done';
      return { stage, done, branch, record: done || !branch ? merged : await readRecord(branch.files, path) };
    }),
  );
  const current = currentOf(stages);
  const withReview = async (entry: StageState): Promise<StageState> =>
    entry === current || entry.branch ? { ...entry, review: await host.reviewOf(entry.stage) } : entry;
  return { run, ticket, base, stages: await Promise.all(stages.map(withReview)) };
}

export function currentOf(stages: StageState[]): StageState | undefined {
  return stages.find(({ done }) => !done);
}

export function withStage(state: RunState, changed: StageState): RunState {
  return { ...state, stages: state.stages.map((entry) => (entry.stage === changed.stage ? changed : entry)) };
}
