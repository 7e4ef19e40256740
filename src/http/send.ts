// HTTP requests on Node's own client. Its `fetch` knows no proxy, and takes a sixth of a job's time to start and run.
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { proxyAgentFor } from './proxy-agent.js';

export interface Outgoing {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  signal?: AbortSignal | null;
  redirect?: RequestInit['redirect'];
  /** Whatever the proxy variables say. */
  isDirect?: boolean;
}

export interface Incoming {
  /** The address that answered, after any redirects. */
  url: string;
  status: number;
  statusText: string;
  headers: Map<string, string>;
  /** Unpacked. It fails if the answer breaks off or the request is aborted. */
  body: Readable;
}

const MOST_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];
const WITHOUT_BODY = [204, 205, 304];
/** All other headers may be credentials, and stay with the origin that they were meant for. */
const HARMLESS = /^(?:accept|accept-encoding|content-type|user-agent)$/i;

/** Stands in for `fetch`, for an address and options. */
export async function send(
  address: string | URL | Request,
  init: RequestInit & Pick<Outgoing, 'isDirect'> = {},
): Promise<Response> {
  if (address instanceof Request) throw new TypeError('`send` takes an address, not a Request.');
  const isPlain = typeof init.body === 'string' || !init.body;
  const encoded = isPlain ? undefined : new Response(init.body);
  const { url, body, headers, ...status } = await exchange(address, {
    ...init,
    headers: Object.fromEntries([...(encoded?.headers ?? []), ...new Headers(init.headers)]),
    body: encoded ? new Uint8Array(await encoded.arrayBuffer()) : ((init.body as string | null) ?? undefined),
  });
  const stream = WITHOUT_BODY.includes(status.status) ? null : webStreamOf(body);
  return Object.defineProperty(new Response(stream, { ...status, headers: [...headers] }), 'url', { value: url });
}

function webStreamOf(body: Readable): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Uint8Array, undefined> = body[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void body.destroy(),
  });
}

/** Like `send`, without the web's classes. It fails as `fetch` does: with the signal's reason, or a TypeError. */
export async function exchange(address: string | URL, outgoing: Outgoing, redirects = 0): Promise<Incoming> {
  const url = new URL(address);
  const answer = await answerTo(url, outgoing);
  const { statusCode: status = 0, statusMessage: statusText = '' } = answer;
  const { location } = answer.headers;
  if (!REDIRECTS.includes(status) || !location || outgoing.redirect === 'manual') {
    const headers = new Map(Object.entries(answer.headers).map(([name, value]) => [name, String(value)]));
    if (WITHOUT_BODY.includes(status)) answer.resume();
    return { url: url.href, status, statusText, headers, body: await unpacked(answer) };
  }
  answer.resume();
  if (outgoing.redirect === 'error' || redirects === MOST_REDIRECTS) throw failure(new Error('unexpected redirect'));
  const target = new URL(location, url);
  const kept = Object.entries(outgoing.headers ?? {}).filter(
    ([name]) => target.origin === url.origin || HARMLESS.test(name),
  );
  const becomesGet = status === 303 || (status < 303 && outgoing.method?.toUpperCase() === 'POST');
  const next = {
    ...outgoing,
    headers: Object.fromEntries(kept),
    ...(becomesGet && { method: 'GET', body: undefined }),
  };
  return exchange(target, next, redirects + 1);
}

async function answerTo(url: URL, { method, headers, body, signal, isDirect }: Outgoing): Promise<IncomingMessage> {
  const agent = isDirect ? undefined : await proxyAgentFor(url);
  const request = url.protocol === 'http:' ? plainRequest : (await import('node:https')).request;
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const all = {
      accept: '*/*',
      'accept-encoding': 'gzip',
      'user-agent': 'icm-runner',
      ...headers,
      ...(body !== undefined && { 'content-length': Buffer.byteLength(body) }),
    };
    let answer: IncomingMessage | undefined;
    const sent = request(url, { method, agent, headers: all }, (message) => {
      // Whoever reads the body gets its error. One that nobody reads must not end the process.
      resolve((answer = message.on('error', () => undefined)));
    });
    const abort = (): void => {
      const reason = signal?.reason as Error;
      reject(reason);
      (answer ?? sent).destroy(reason);
    };
    signal?.addEventListener('abort', abort, { once: true });
    sent.on('close', () => {
      signal?.removeEventListener('abort', abort);
      // Node reports no error where a server switches to another protocol.
      if (!answer) reject(failure(new Error('The server closed the connection without an answer.')));
    });
    sent.on('error', (error) => {
      reject(failure(error));
    });
    sent.end(body);
  });
}

async function unpacked(answer: IncomingMessage): Promise<Readable> {
  if (!/^(?:x-)?gzip$/i.test(answer.headers['content-encoding'] ?? '')) return answer;
  // `pipeline` stops listening once the answer has arrived, which may be before the unpacking fails.
  const unpacker = (await import('node:zlib')).createGunzip().on('error', () => undefined);
  return pipeline(answer, unpacker, () => undefined);
}

function failure(cause: Error): TypeError {
  return new TypeError('fetch failed', { cause });
}
