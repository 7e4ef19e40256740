import * as core from '@actions/core';
import { statusOf } from './github-faults.js';
import { connectGitHub, type Client } from './octokit.js';

/**
 * Makes a request that is to notify somebody. A personal token acts as its owner, and GitHub tells nobody of what they
 * did themselves, so the workflow's token speaks for it where it may.
 */
export async function aloud<Result>(
  { octokit, at }: Client,
  request: (speaker: Client['octokit']) => Promise<Result>,
): Promise<Result> {
  const own = core.getInput('workflow-token');
  // The tokens of Apps and of workflows begin with `ghs_`.
  if (!own || !/^(?:gh[pou]|github_pat)_/.test(core.getInput('github-token'))) return request(octokit);
  return request(connectGitHub(own, octokit.request.endpoint.DEFAULTS.baseUrl, at).octokit).catch((error: unknown) => {
    if (statusOf(error) !== 403 && statusOf(error) !== 404) throw error;
    return request(octokit);
  });
}
