import * as core from '@actions/core';
import type { Advanced } from '../../engine/advance.js';
import { currentOf, lastMerged } from '../../run/position.js';
import { writtenPaths } from '../../run/record.js';
import { latestOf, runSpending } from '../../run/run-state.js';
import type { IssueScope } from './place.js';
import { statusText } from './render/status-text.js';

/** Where the run stands, for the job's page and for the workflow's later steps. */
export async function report(place: IssueScope, { state, phase }: Advanced): Promise<void> {
  const entry = currentOf(state) ?? lastMerged(state);
  const outputs = {
    run: state.run.id,
    stage: entry?.stage.id ?? '',
    status: phase,
    'pull-request': entry?.proposal?.number ?? '',
    ref: entry?.branch?.name ?? place.base,
    files: writtenPaths(state.run, entry && latestOf(entry)),
    cost: runSpending(state).cost ?? '',
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  core.info(`The run of issue ${place.issue} is now in the phase "${phase}".`);
  await core.summary.addRaw(`${statusText(place, state, phase)}\n`).write();
}
