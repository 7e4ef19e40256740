import * as core from '@actions/core';
import { context } from '@actions/github';
import { connect } from './github/client.js';
import { parseEvent } from './github/event.js';
import { runJob } from './github/job.js';
import { WORK_MINUTES } from './github/lock.js';
import { logLine } from './github/text/defuse.js';
import { linksFor, type Links } from './github/text/links.js';
import { asProblem, Problem } from './problem.js';
import { anthropicModel } from './stage/anthropic.js';
import { dryRunModel } from './stage/dry-run.js';
import type { Model } from './stage/model.js';
import { DEFAULT_MODEL, parseSettings, type Settings } from './workspace/settings.js';

async function main(): Promise<void> {
  const apiKey = core.getInput('anthropic-api-key');
  if (apiKey) core.setSecret(apiKey);
  const event = parseEvent(context.eventName, context.payload);
  if (!event) {
    core.info('Nothing to do: this event is not for icm-runner.');
    return;
  }
  const token = core.getInput('github-token');
  if (!token) throw new Problem('`github-token` is empty.', "Check the secret's name, or leave that input out.");
  const client = connect(token, context.apiUrl, context.repo);
  const links = linksFor(context.serverUrl, context.repo, context.runId);
  const base = core.getInput('base-branch') || String(context.payload.repository?.default_branch);
  const signal = stopSignal();
  await runJob(event, {
    id: context.runId,
    attempt: context.runAttempt,
    place: { client, links, base, issue: event.issue },
    chooseModel: (settings) => (isDryRun() ? dryRunModel : realModel(settings, apiKey, links, signal)),
  });
}

function isDryRun(): boolean {
  const value = core.getInput('dry-run').toLowerCase();
  if (['', 'true', 'false'].includes(value)) return value === 'true';
  throw new Problem(`\`dry-run\` cannot be \`${value}\`.`, 'Make it `true` or `false`.');
}

function realModel(settings: Settings, apiKey: string, links: Links, signal: AbortSignal): Model {
  // A missing secret arrives as an empty string. A key with a line break in it would be quoted by an error.
  if (!/^[!-~]+$/.test(apiKey)) {
    throw new Problem(
      apiKey
        ? 'The Anthropic API key has a space, a line break or another stray character in it.'
        : 'There is no Anthropic API key.',
      'Save a key as the repository secret `ANTHROPIC_API_KEY`, which the workflow passes as `anthropic-api-key`.',
      { links: [{ label: 'Open the secrets', url: links.settings('secrets/actions') }] },
    );
  }
  const inputs = parseSettings({ model: core.getInput('model'), effort: core.getInput('effort') }, 'the workflow');
  const { model = DEFAULT_MODEL, effort } = { ...inputs, ...settings };
  return anthropicModel(model, effort, { apiKey, baseUrl: process.env.ANTHROPIC_BASE_URL || undefined, signal });
}

/** Stops the model, not the process, so that the job can still save its work and free the run. */
function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (cause: string, cure: string) => () => {
    controller.abort(new Problem(cause, cure));
  };
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, stop('The job was cancelled.', 'Nothing needs mending.'));
  const timeUp = stop(
    `The stage took more than ${WORK_MINUTES} minutes.`,
    'Ask for less in the contract, or lower `effort`.',
  );
  setTimeout(timeUp, WORK_MINUTES * 60_000).unref();
  return controller.signal;
}

try {
  await main();
} catch (error) {
  const { message, cure } = asProblem(error);
  core.setFailed(logLine(`${message} ${cure}`));
}
