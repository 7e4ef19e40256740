import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Violation } from '../site/refusal.js';
import { findOperation } from './description.js';
import { errorReply, prepare } from './reply.js';

export async function startServer(site) {
  const requests = [];
  const interceptors = new Set();

  async function intercepted(request) {
    for (const interceptor of interceptors) {
      const fault = await interceptor(request);
      if (fault?.status) return fault;
    }
  }

  async function answer({ method, url: target, headers }, content) {
    const url = new URL(site.apiUrl + target);
    const operation = findOperation(method, url.pathname);
    const request = { method, path: target, operation: operation?.operationId, body: undefined, status: undefined };
    requests.push(request);
    let reply;
    try {
      request.path = decodeURIComponent(url.pathname);
      request.query = Object.fromEntries(url.searchParams);
      request.body = parseJson(content);
      const act = prepare(site, { operation, url, headers, body: request.body });
      const fault = await intercepted(request);
      if (!fault || fault.after) reply = act();
      if (fault) reply = errorReply(fault);
    } catch (error) {
      const known = error instanceof Violation;
      site.violations.push(`${method} ${request.path}: ${known ? error.message.replace('\n\n', ' ') : error.stack}`);
      reply = errorReply(known ? error : { status: 500, message: error.message });
    }
    request.status = reply.status;
    return reply;
  }

  const server = createServer(async (incoming, response) => {
    const content = await text(incoming).catch(() => undefined);
    // The client died before it had sent everything.
    if (content === undefined) return;
    const { status, headers, body } = await answer(incoming, content);
    response.writeHead(status, { ...(body && { 'content-type': 'application/json; charset=utf-8' }), ...headers });
    response.end(JSON.stringify(body));
  });
  // On a busy machine, closing an idle connection races with the client's next request.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.apiUrl = `http://127.0.0.1:${server.address().port}`;

  return {
    requests,
    intercept(interceptor) {
      interceptors.add(interceptor);
      return () => void interceptors.delete(interceptor);
    },
    close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      return closed;
    },
  };
}

function parseJson(content) {
  try {
    return content ? JSON.parse(content) : undefined;
  } catch {
    throw new Violation(400, 'Problems parsing JSON');
  }
}
