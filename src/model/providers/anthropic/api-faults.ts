import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod/mini';
import { advice, type Advice } from '../../../advice.js';
import { messageOf, Problem } from '../../../problem.js';
import type { ApiConnection } from './client.js';

const RETRIES = 3;
const LONGEST_WAIT_SECONDS = 60;

/** Repeats a call to the Messages API where that can help, and turns any other failure into a Problem. */
export async function withRetries<Result>(
  call: () => Promise<Result>,
  model: string,
  connection: ApiConnection,
  waiting: (seconds: number) => void,
): Promise<Result> {
  const { signal } = connection;
  for (let retry = 0; ; retry++) {
    try {
      return await call();
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof Problem) throw error;
      const fault = faultOf(error);
      const seconds = fault.retryAfter ?? 2 ** (retry + 1);
      if (!isTransient(fault.status) || retry === RETRIES || seconds > LONGEST_WAIT_SECONDS)
        throw explain(fault, model, connection);
      waiting(seconds);
      // An abort ends the wait; the next call then reports it.
      await sleep(seconds * 1000, undefined, { signal }).catch(() => undefined);
    }
  }
}

interface ApiFault {
  /** Undefined for a lost connection or an error inside the stream. */
  status?: number;
  message: string;
  retryAfter?: number;
  /** The failure came from the exchange of an identity token. */
  exchange: boolean;
}

const apiError = z.object({
  status: z.optional(z.number()),
  statusCode: z.nullish(z.number()),
  // `instanceof Headers` is put off until a fault comes, since naming the class loads all of `fetch`, also in a dry
  // run.
  headers: z.optional(z.custom<Headers>((value) => value instanceof Headers)),
  error: z.catch(z.optional(z.object({ error: z.object({ message: z.string() }) })), undefined),
});

function faultOf(error: unknown): ApiFault {
  const details = apiError.safeParse(error).data;
  const retryAfter = Number.parseFloat(details?.headers?.get('retry-after') ?? '');
  return {
    status: details?.status ?? details?.statusCode ?? undefined,
    exchange: typeof details?.statusCode === 'number',
    // The SDK ends a failed exchange with advice on variables that are not read here.
    message: details?.error?.error.message ?? messageOf(error).replace(/ Ensure your federation rule.*/s, ''),
    retryAfter: Number.isNaN(retryAfter) ? undefined : retryAfter,
  };
}

function isTransient(status: number | undefined): boolean {
  return status === undefined || status >= 500 || [408, 409, 429].includes(status);
}

function explain({ status, message, exchange }: ApiFault, model: string, connection: ApiConnection): Problem {
  // A gateway may quote the request's headers.
  const said = 'apiKey' in connection ? message.replaceAll(connection.apiKey, '***') : message;
  const problem = (cause: string, cure: Advice): Problem => new Problem(`${cause} The API said: "${said}".`, cure);
  if ((exchange && !isTransient(status)) || ('federation' in connection && (status === 401 || status === 403))) {
    return problem(
      "Anthropic did not accept this job's identity.",
      'Check the ids of the federation rule, the organization and the service account, and that the rule admits this ' +
        'repository. The Workload identity page of the Claude Console gives the reason for each refusal.',
    );
  }
  if (status === 401 || status === 403) {
    return problem(
      'Anthropic did not accept the API key.',
      'Make a new key in the Claude Console and save it as `ANTHROPIC_API_KEY`.',
    );
  }
  if (status === 404) {
    return problem(
      `The model \`${model}\` does not exist or has been retired.`,
      advice`Set \`model\` to a current one, ${{ phrase: 'where the model is set' }} or in the workspace's front matter.`,
    );
  }
  if (status === 402 || /credit balance|usage limit/i.test(message)) {
    return problem(
      'The Anthropic account is out of credit or at its limit.',
      'Add credit or raise the limit in the Claude Console.',
    );
  }
  if (status === 413 || /prompt is too long/i.test(message)) {
    return problem(
      "The stage's inputs are too large for the model.",
      "Name fewer files or sections in the contract's Inputs.",
    );
  }
  if (status === 400 && /web.(?:search|fetch).*not (?:enabled|permitted)/i.test(message)) {
    return problem(
      'The Anthropic organization has not turned on the web tools.',
      'Turn them on in the Claude Console, or take `WebSearch` and `WebFetch` out of `allowed-tools`.',
    );
  }
  if (status === 400 && /\b(?:image|pdf)\b/i.test(message)) {
    return problem(
      'The model could not read an image or a PDF that it was given.',
      'Replace the file with a smaller or undamaged one that has no password.',
    );
  }
  if (isTransient(status)) return problem('The model is busy or could not be reached.', 'Wait a few minutes.');
  return problem(
    'Anthropic rejected the request.',
    `Check that \`${model}\` takes the settings that you gave it, such as \`effort\`.`,
  );
}
