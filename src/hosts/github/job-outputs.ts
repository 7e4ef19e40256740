import * as core from '@actions/core';
import { currentOf, lastMerged, type Phase } from '../../run/position.js';
import { writtenPaths } from '../../run/record.js';
import { latestOf, runSpending, type RunState } from '../../run/run-state.js';
import type { IssueScope } from './job-scope.js';
import { statusText } from './render/status-text.js';

/** Where the run stands, for the job's page and for the workflow's later steps. */
export async function report(scope: IssueScope, state: RunState, phase: Phase, spent: number): Promise<void> {
  const entry = currentOf(state) ?? lastMerged(state);
  const outputs = {
    run: state.run.id,
    stage: entry?.stage.id ?? '',
    status: phase,
    'pull-request': entry?.proposal?.id ?? '',
    ref: entry?.branch?.name ?? scope.base,
    files: writtenPaths(state.run, entry && latestOf(entry)),
    cost: runSpending(state).cost ?? '',
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  core.info(`The run of issue ${scope.issue} is now in the phase "${phase}".`);
  await core.summary.addRaw(`${await statusText(scope, state, phase, spent)}\n`).write();
}
