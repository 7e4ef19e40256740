import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import type { Gateway } from './gateway.js';

const WITHOUT_BODY = [204, 205, 304];

/** `fetch` through the gateway, as far as an MCP client needs it. A redirect is an error. */
export async function fetchThrough(gateway: Gateway, to: string | URL, init: RequestInit = {}): Promise<Response> {
  const { signal, ...rest } = init;
  const wanted = new Request(to, rest);
  const body = Buffer.from(await wanted.arrayBuffer());
  const headers = { 'user-agent': 'icm-runner', ...Object.fromEntries(wanted.headers) };
  const request = await gateway.request(new URL(wanted.url), wanted.method, headers);
  const abort = (): unknown => request.destroy();
  signal?.addEventListener('abort', abort);
  request.on('error', abort).on('close', () => signal?.removeEventListener('abort', abort));
  if (signal?.aborted) abort();
  const [answer] = (await once(request.end(body), 'response')) as [IncomingMessage];
  const { statusCode: status = 502, headersDistinct } = answer;
  const isRedirect = status >= 300 && status < 400 && 'location' in headersDistinct;
  const isEmpty = isRedirect || WITHOUT_BODY.includes(status);
  if (isEmpty) answer.destroy();
  if (isRedirect) throw new Error('It redirects to another address.');
  return new Response(isEmpty ? null : (Readable.toWeb(answer) as ReadableStream), {
    status,
    headers: Object.entries(headersDistinct).map(([name, values = []]): [string, string] => [name, values.join(', ')]),
  });
}
