import type Anthropic from '@anthropic-ai/sdk';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { callsIn, checkConversation } from './conversation.js';
import { ApiError, InvalidRequest } from './errors.js';
import { checkHeaders, sendError, sendEvents } from './http.js';
import { traitsOf } from './models.js';
import { digestOf, partsOf } from './prompt.js';
import { contentOf, eventsOf, newId, type Reply } from './reply.js';
import { parseJson, parseRequest } from './request.js';
import { checkSettings } from './settings.js';
import { Signatures, thinks } from './thinking.js';
import { checkLength, PromptCache } from './usage.js';

export { textOf } from './request.js';
export type { Reply };

export type Body = Anthropic.MessageCreateParamsStreaming;
export type Failure = { status: number; type: string; message: string; headers?: Record<string, string> };
export type Answer = Reply | Failure | ((request: Body) => Reply | Failure | Promise<Reply | Failure>);
export type Model = Awaited<ReturnType<typeof startModel>>;

function noAnswer(): never {
  throw new Error('no reply is queued');
}

/** The streaming Messages API on loopback. Replies come from the queue, and from `answer` when that is empty. */
export async function startModel(answer: Answer = noAnswer) {
  const key = newId('stand-in');
  const queued: Answer[] = [];
  const requests: Body[] = [];
  const refusals: string[] = [];
  const signatures = new Signatures();
  const cache = new PromptCache();
  const paused = new Set<string>();

  function accept(body: Body) {
    const request = parseRequest(body);
    const traits = traitsOf(request.model);
    checkSettings(request, traits);
    checkConversation(request, traits, paused.has(digestOf(partsOf(request))));
    signatures.check(request, traits);
    checkLength(request, traits);
    requests.push(body);
    return { request, traits };
  }

  async function serve(incoming: IncomingMessage, response: ServerResponse) {
    const json = await text(incoming);
    checkHeaders(incoming, key);
    const body = parseJson(json);
    const { request, traits } = accept(body);

    const next = queued.shift() ?? answer;
    const reply = typeof next === 'function' ? await next(body) : next;
    if ('status' in reply) throw new ApiError(reply.status, reply.type, reply.message, reply.headers);

    const content = contentOf(reply);
    if (reply.thinking ?? thinks(request, traits)) content.unshift(signatures.sign(request, callsIn(content)));
    if (reply.stop === 'pause_turn') {
      paused.add(digestOf(partsOf({ ...request, messages: [...request.messages, { role: 'assistant', content }] })));
    }
    await sendEvents(response, eventsOf(request, reply, content, cache.charge(request, traits)), reply.breakOff);
  }

  const server = createServer((incoming, response) => {
    serve(incoming, response).catch((error) => {
      if (error instanceof InvalidRequest) refusals.push(error.message);
      // A fault in the test's own script: a retry would only use up the next reply.
      const fault = new ApiError(500, 'api_error', `Model stand-in: ${error}`, { 'x-should-retry': 'false' });
      sendError(response, error instanceof ApiError ? error : fault);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    key,
    requests,
    refusals,
    queue: (...replies: Answer[]) => void queued.push(...replies),
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
