import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { onTestFinished } from 'vitest';

/** Passes plain requests on to loopback, and notes their addresses. */
export async function startProxy() {
  const seen = [];
  const server = createServer((incoming, response) => {
    const { url, method, headers } = incoming;
    seen.push(url);
    if (new URL(url).hostname !== '127.0.0.1') return response.writeHead(403).end();
    return incoming.pipe(
      request(url, { method, headers }, (far) => far.pipe(response.writeHead(far.statusCode, far.headers))),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { seen, url: `http://127.0.0.1:${server.address().port}` };
}
