// What is known of each cloud without its SDK. The file that signs in to one is loaded only when that one is chosen.
// None of them uses an SDK's own search for credentials, which ends by asking a machine's metadata address.
// Each imports its SDK's CommonJS build, `client.js`. The other build shares the base SDK's modules with a plain stage,
// which would then load 360 KB of them that it never uses.
import type { CloudLimits, Environment } from '../../../tools/tool-runtime.js';
import { releaseOf } from '../../model-names.js';
import { REGIONAL_MARKUP } from '../../prices.js';
import { firstSet, gatewayIn, type CloudWords, type Endpoint } from '../endpoint.js';

export interface Cloud extends CloudLimits {
  /** The variables that hold its credentials. */
  secretVariables: string[];
  endpoint: (model: string, environment: Environment, signal: AbortSignal) => Endpoint;
}

/** Bedrock and Vertex know older models only by their dates. */
const DATES = new Map([
  ['claude-opus-4-1', '20250805'],
  ['claude-opus-4-5', '20251101'],
  ['claude-sonnet-4-5', '20250929'],
  ['claude-haiku-4-5', '20251001'],
]);

const BEDROCK: CloudWords = {
  title: 'Amazon Bedrock',
  signIn:
    'On GitHub, put a step with `aws-actions/configure-aws-credentials` before this one. In a terminal, sign in with the AWS CLI and set `AWS_PROFILE`. Or set a Bedrock API key as `AWS_BEARER_TOKEN_BEDROCK`.',
  permission:
    'Allow it `bedrock:InvokeModelWithResponseStream` on that inference profile and its model, and see that the account has access to the model in the Bedrock console.',
  model: 'Check `AWS_REGION`, and set `model` to the id of an inference profile that the Bedrock console lists there.',
  quota: 'If it happens often, ask for more in the Service Quotas console.',
};
const VERTEX: CloudWords = {
  title: 'Vertex AI',
  signIn:
    'On GitHub, put a step with `google-github-actions/auth` before this one. In a terminal, run `gcloud auth application-default login`.',
  permission: 'Give it the role `roles/aiplatform.user`, and turn on the Vertex AI API in the project.',
  model: 'Enable the model in the Model Garden of the project, and check `CLOUD_ML_REGION` and `model`.',
  quota: 'If it happens often, ask for more on the Quotas page of the project.',
};
const FOUNDRY: CloudWords = {
  title: 'Microsoft Foundry',
  signIn:
    "On GitHub, put a step with `azure/login` before this one. In a terminal, run `az login`. Or set the resource's key as `ANTHROPIC_FOUNDRY_API_KEY`.",
  permission: 'Give it the role Cognitive Services User on the resource, and check the network rules there.',
  model: 'Deploy the model in the resource, and set `model` to the name of the deployment.',
  quota: "If it happens often, raise the deployment's quota in the Foundry portal.",
};

const bedrock: Cloud = {
  title: BEDROCK.title,
  lacks: ['search', 'fetch'],
  // Bedrock takes 20 MB a request, and base64 makes bytes a third more.
  mediaBytes: 12_000_000,
  secretVariables: ['AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN', 'AWS_BEARER_TOKEN_BEDROCK'],
  endpoint(name, environment, signal) {
    const gateway = gatewayIn(environment, 'ANTHROPIC_BEDROCK_BASE_URL');
    const model = ownName(name, (id, date) => {
      const version = date ? `-${date}-v1:0` : id === 'claude-opus-4-6' ? '-v1' : '';
      return `global.anthropic.${id}${version}`;
    });
    return {
      model,
      gateway,
      proof: BEDROCK,
      load: async () =>
        (await import('./bedrock.js')).bedrockClient(
          { environment, signal, words: BEDROCK, baseURL: gateway?.url },
          model,
        ),
    };
  },
};

const vertex: Cloud = {
  title: VERTEX.title,
  lacks: ['fetch'],
  // Vertex takes 30 MB a request.
  mediaBytes: 18_500_000,
  secretVariables: ['CLOUDSDK_AUTH_ACCESS_TOKEN'],
  endpoint(name, environment, signal) {
    const gateway = gatewayIn(environment, 'ANTHROPIC_VERTEX_BASE_URL');
    const region = firstSet(environment, 'CLOUD_ML_REGION') ?? 'global';
    return {
      model: ownName(name, (id, date) => (date ? `${id}@${date}` : id)),
      gateway,
      proof: VERTEX,
      markup: region === 'global' ? 1 : REGIONAL_MARKUP,
      load: async () =>
        (await import('./vertex.js')).vertexClient(
          { environment, signal, words: VERTEX, baseURL: gateway?.url },
          region,
        ),
    };
  },
};

const foundry: Cloud = {
  title: FOUNDRY.title,
  // Only a deployment that is hosted on Azure lacks the web tools, and only its refusal tells.
  lacks: [],
  secretVariables: ['ANTHROPIC_FOUNDRY_API_KEY', 'ANTHROPIC_FOUNDRY_AUTH_TOKEN'],
  endpoint(model, environment, signal) {
    const gateway = gatewayIn(environment, 'ANTHROPIC_FOUNDRY_BASE_URL');
    return {
      model,
      gateway,
      proof: FOUNDRY,
      load: async () =>
        (await import('./foundry.js')).foundryClient({ environment, signal, words: FOUNDRY, baseURL: gateway?.url }),
    };
  },
};

export const CLOUDS = new Map(Object.entries({ bedrock, vertex, foundry }));

/** A cloud's spelling of a name in Anthropic's own. Any other name is left as it was typed. */
function ownName(name: string, spell: (id: string, date: string | undefined) => string): string {
  const id = /^claude-[^@:]*$/.test(name) ? releaseOf(name)?.id : undefined;
  return id ? spell(id, /\d{8}$/.exec(name)?.[0] ?? DATES.get(id)) : name;
}
