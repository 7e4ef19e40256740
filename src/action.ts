import * as core from '@actions/core';
import { context } from '@actions/github';
import { connect } from './github/client.js';
import { parseEvent } from './github/event.js';
import { explain } from './github/faults.js';
import { tipOf } from './github/git.js';
import { runJob } from './github/job.js';
import { createLabels } from './github/labels.js';
import { snapshots } from './github/snapshot.js';
import { logLine } from './github/text/defuse.js';
import { linksFor } from './github/text/links.js';
import { workshops } from './github/workshop.js';
import { Problem } from './problem.js';

async function main(): Promise<void> {
  const token = core.getInput('github-token');
  if (!token) throw new Problem('`github-token` is empty.', "Check the secret's name, or leave that input out.");
  const client = connect(token, context.apiUrl, context.repo);
  const links = linksFor(context.serverUrl, context.repo, context.runId);
  // A schedule's payload names no repository, but it always runs on the default branch.
  const defaultBranch = String(context.payload.repository?.default_branch ?? process.env.GITHUB_REF_NAME);
  const base = core.getInput('base-branch') || defaultBranch;
  if (context.eventName === 'push') {
    await createLabels(client, snapshots(client)((await tipOf(client, base)).tree));
    return;
  }
  const event = parseEvent(context.eventName, context.payload);
  if (event)
    await runJob(event, {
      id: context.runId,
      attempt: context.runAttempt,
      client,
      links,
      base,
      workshop: workshops(links),
    });
  else core.info('Nothing to do: this event is not for icm-runner.');
}

try {
  await main();
} catch (error) {
  const { message, cure } = explain(error);
  core.setFailed(logLine(`${message} ${cure}`));
}
