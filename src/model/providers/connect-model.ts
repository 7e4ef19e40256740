// The one place where a host's credentials and a stage's settings become a Model.
import { Problem } from '../../problem.js';
import type { Environment, ToolRuntime } from '../../tools/tool-runtime.js';
import { codeList } from '../../wording.js';
import { DEFAULT_MODEL, type Settings } from '../../workspace/settings.js';
import { fullName } from '../model-names.js';
import type { Model } from '../model.js';
import { markupOf } from '../prices.js';
import { anthropicModel } from './anthropic/anthropic.js';
import { directEndpoint, type AnthropicCredentials } from './anthropic/direct.js';
import { CLOUDS, type Cloud } from './clouds/clouds.js';
import { customHeaders, headerSecrets } from './custom-headers.js';

/** What a host found to prove itself with. A cloud finds its own credentials in the environment. */
export type ModelCredentials = AnthropicCredentials | { cloud: Cloud };

/** The cloud that the input or flag `provider` names. Undefined for Anthropic's own API. */
export function cloudNamed(provider = ''): Cloud | undefined {
  const name = provider.trim().toLowerCase();
  if (CLOUDS.has(name) || ['', 'anthropic'].includes(name)) return CLOUDS.get(name);
  throw new Problem(
    `\`provider\` cannot be \`${provider}\`.`,
    `Make it one of ${codeList(['anthropic', ...CLOUDS.keys()])}. For a gateway or a local server, leave it out and set \`ANTHROPIC_BASE_URL\`.`,
  );
}

/** Throws a Problem if the credentials cannot be right. Nothing is sent until the first call. `signal` stops every call. */
export function connectModel(
  { model = DEFAULT_MODEL, effort }: Settings,
  credentials: ModelCredentials,
  { environment, signal }: Pick<ToolRuntime, 'environment' | 'signal'>,
): Model {
  const name = fullName(model, environment);
  const cloud = 'cloud' in credentials ? credentials.cloud : undefined;
  const endpoint =
    'cloud' in credentials
      ? credentials.cloud.endpoint(name, environment, signal)
      : directEndpoint(name, credentials, environment, signal);
  const secrets = [...(endpoint.secrets ?? []), ...providerSecrets(cloud, environment)];
  const markup = endpoint.markup ?? markupOf(endpoint.model);
  return anthropicModel(
    { ...endpoint, secrets, markup, mediaBytes: cloud?.mediaBytes },
    effort,
    customHeaders(environment),
    signal,
  );
}

/** The values in the environment that open the way to the model, and that no stage may get or show. */
export function providerSecrets(cloud: Cloud | undefined, environment: Environment): string[] {
  const values = ['ANTHROPIC_AUTH_TOKEN', ...(cloud?.secretVariables ?? [])].map(
    (name) => environment[name]?.trim() ?? '',
  );
  // A local server takes any word for a token, and hiding a word would garble all that holds it.
  return [...values, ...headerSecrets(environment)].filter((value) => value.length >= 8);
}
