import type Anthropic from '@anthropic-ai/sdk';
import { BaseAnthropic, type ClientOptions } from '@anthropic-ai/sdk/client';
import { NotFoundError } from '@anthropic-ai/sdk/core/error';
import { oidcFederationProvider } from '@anthropic-ai/sdk/lib/credentials/oidc-federation';

/** Anthropic's workload identity federation: a token that the host issues is exchanged for one that expires. */
export interface Federation {
  ruleId: string;
  organizationId: string;
  serviceAccountId: string;
  workspaceId?: string;
  /** Called for each exchange, since such a token lasts only minutes. May throw a Problem. */
  identityToken: () => Promise<string>;
}

export type ApiConnection = ({ apiKey: string } | { federation: Federation }) & {
  baseUrl: string | undefined;
  /** Stops every request. The reason for the abort is the Problem to report. */
  signal: AbortSignal;
};

/** After so many milliseconds without a byte, a request counts as stalled. */
const STALLED_MS = 180_000;

export type MessagesRequest = Pick<
  Anthropic.MessageCreateParams,
  'model' | 'messages' | 'system' | 'tools' | 'output_config'
>;

/** Built on the SDK's base class, so that the SDK's many other resources stay out of the bundle. */
export class MessagesClient extends BaseAnthropic {
  private readonly signal: AbortSignal;

  constructor(connection: ApiConnection) {
    const { baseUrl = 'https://api.anthropic.com' } = connection;
    const baseURL = baseUrl.replace(/\/+$/, '');
    // The SDK looks in the environment for any option that is left unset. Its own retries are off, as they miss broken
    // streams.
    super({
      ...credentialsOf(connection, baseURL),
      baseURL,
      webhookKey: null,
      logLevel: 'off',
      openTelemetry: false,
      maxRetries: 0,
      timeout: STALLED_MS,
      streamIdleTimeout: STALLED_MS,
    });
    this.signal = connection.signal;
  }

  stream(request: MessagesRequest, maxTokens: number): Promise<AsyncIterable<Anthropic.RawMessageStreamEvent>> {
    const body = { ...request, max_tokens: maxTokens, stream: true, cache_control: { type: 'ephemeral' } };
    return this.post('/v1/messages', { body, stream: true, signal: this.signal });
  }

  /** Undefined where a gateway in front of the API lacks this route. */
  async count(body: MessagesRequest): Promise<number | undefined> {
    try {
      const options = { body, signal: this.signal };
      return (await this.post<Anthropic.MessageTokensCount>('/v1/messages/count_tokens', options)).input_tokens;
    } catch (error) {
      if (error instanceof NotFoundError) return undefined;
      throw error;
    }
  }
}

export function connectMessages(connection: ApiConnection): MessagesClient {
  // The SDK has no option to ignore this variable, whose headers could replace the credential that the host gave.
  const headers = process.env.ANTHROPIC_CUSTOM_HEADERS;
  delete process.env.ANTHROPIC_CUSTOM_HEADERS;
  try {
    return new MessagesClient(connection);
  } finally {
    if (headers !== undefined) process.env.ANTHROPIC_CUSTOM_HEADERS = headers;
  }
}

function credentialsOf(connection: ApiConnection, baseURL: string): ClientOptions {
  if ('apiKey' in connection) return { apiKey: connection.apiKey };
  const { ruleId, identityToken, ...account } = connection.federation;
  return {
    credentials: oidcFederationProvider({
      ...account,
      federationRuleId: ruleId,
      identityTokenProvider: identityToken,
      baseURL,
      fetch: (url, init) =>
        fetch(url, { ...init, signal: AbortSignal.any([connection.signal, AbortSignal.timeout(STALLED_MS)]) }),
    }),
  };
}
