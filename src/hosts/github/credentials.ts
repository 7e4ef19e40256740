import * as core from '@actions/core';
import type { Federation } from '../../model/providers/anthropic/client.js';
import { Problem } from '../../problem.js';
import { codeList } from '../../wording.js';
import type { Links } from './render/links.js';

const FEDERATION = ['anthropic-federation-rule-id', 'anthropic-organization-id', 'anthropic-service-account-id'];

/** How the job proves itself to Anthropic: by federation if any of its inputs is given, else by a key. */
export function credentials(links: Links): { apiKey: string } | { federation: Federation } {
  const [ruleId = '', organizationId = '', serviceAccountId = ''] = FEDERATION.map((name) => core.getInput(name));
  const missing = FEDERATION.filter((name) => !core.getInput(name));
  if (missing.length === FEDERATION.length) return { apiKey: apiKey(links) };
  if (missing.length > 0) {
    throw new Problem(
      `Federation needs ${codeList(missing)} too.`,
      'Copy that from the Claude Console into the workflow.',
    );
  }
  if (!process.env.ACTIONS_ID_TOKEN_REQUEST_URL) {
    throw new Problem(
      'Federation needs an identity token, and this job may not ask for one.',
      "Add `id-token: write` to the workflow's `permissions`.",
    );
  }
  const workspaceId = core.getInput('anthropic-workspace-id') || undefined;
  const identityToken = (): Promise<string> => core.getIDToken('https://api.anthropic.com');
  return { federation: { ruleId, organizationId, serviceAccountId, workspaceId, identityToken } };
}

/** A missing secret arrives as an empty string. A key with a line break in it would be quoted by an error. */
function apiKey(links: Links): string {
  const key = core.getInput('anthropic-api-key');
  if (key) core.setSecret(key);
  if (/^[!-~]+$/.test(key)) return key;
  throw new Problem(
    key
      ? 'The Anthropic API key has a space, a line break or another stray character in it.'
      : 'There is no Anthropic API key.',
    'Save a key as the repository secret `ANTHROPIC_API_KEY`, which the workflow passes as `anthropic-api-key`.',
    { links: [{ label: 'Open the secrets', url: links.settings('secrets/actions') }] },
  );
}
