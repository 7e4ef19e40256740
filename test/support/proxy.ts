import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { onTestFinished } from 'vitest';

/** Passes plain requests on to loopback, where it also finds the names under `.test`, and notes their addresses. */
export async function startProxy() {
  const seen = [];
  const server = createServer((incoming, response) => {
    const { url, method, headers } = incoming;
    seen.push(url);
    if (!/^127\.0\.0\.1$|\.test$/.test(new URL(url).hostname)) return response.writeHead(403).end();
    return incoming.pipe(
      request(url, { method, headers, hostname: '127.0.0.1' }, (far) =>
        far.pipe(response.writeHead(far.statusCode, far.headers)),
      ),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { seen, url: `http://127.0.0.1:${server.address().port}` };
}
