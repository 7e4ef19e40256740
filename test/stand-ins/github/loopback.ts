import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/**
 * Serves `answer(incoming, content)`, which gives `{ status, headers, body }`. A body is bytes, or else JSON.
 * With `breakOff`, the connection is lost after half of the body.
 */
export async function listen(answer) {
  const server = createServer(async (incoming, response) => {
    const content = await text(incoming).catch(() => undefined);
    // The client died before it had sent everything.
    if (content === undefined) return;
    const { status, headers, body, breakOff } = await answer(incoming, content);
    const type = Buffer.isBuffer(body) ? 'application/octet-stream' : 'application/json; charset=utf-8';
    response.statusCode = status;
    for (const [name, value] of Object.entries({ ...(body && { 'content-type': type }), ...headers })) {
      response.setHeader(name, value);
    }
    const sent = Buffer.isBuffer(body) ? body : JSON.stringify(body);
    if (breakOff) response.write(sent.slice(0, sent.length / 2), () => response.destroy());
    else response.end(sent);
  });
  // On a busy machine, closing an idle connection races with the client's next request.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      return closed;
    },
  };
}
