// The HTTP proxy by which sandboxed programs reach the gateway.
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline, type Duplex } from 'node:stream';
import { stripHopByHop } from '@anthropic-ai/sandbox-runtime/dist/sandbox/parent-proxy.js';
import { messageOf } from '../../problem.js';
import { RefusedConnection, type Gateway } from './gateway.js';
import { BRIDGED_PORT, SOCKET, writeClientScripts, type ProxyDoor } from './proxy-clients.js';

/** The path of a socket can have 107 bytes. */
const LONGEST_FOLDER = 70;

export interface RunningProxy extends ProxyDoor {
  close(): void;
}

/** With `isBridged` it listens on a socket in its folder, which no other user can reach, and otherwise on loopback. */
export async function startProxy(gateway: Gateway, isBridged: boolean): Promise<RunningProxy> {
  const temporary = realpathSync(tmpdir());
  const folder = mkdtempSync(join(Buffer.byteLength(temporary) > LONGEST_FOLDER ? '/tmp' : temporary, 'icm-'));
  writeClientScripts(folder);
  const server = createServer({ requestTimeout: 0 }, (request, response) => void forward(request, response, gateway));
  server.on('connect', (request: IncomingMessage, client, head) => void tunnel(request, client, head, gateway));
  await once(isBridged ? server.listen(join(folder, SOCKET)) : server.listen(0, '127.0.0.1'), 'listening');
  return {
    folder,
    port: isBridged ? BRIDGED_PORT : (server.address() as AddressInfo).port,
    hosts: gateway.hosts,
    close() {
      server.close().closeAllConnections();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

async function forward(request: IncomingMessage, response: ServerResponse, gateway: Gateway): Promise<void> {
  try {
    if (!/^https?:\/\//i.test(request.url ?? '')) throw new Error('only HTTP and HTTPS pass this proxy');
    const framing = request.headers['transfer-encoding'] && { 'transfer-encoding': 'chunked' };
    const headers = { ...stripHopByHop(request.headers), ...framing };
    const onward = await gateway.request(new URL(request.url ?? ''), request.method, headers);
    response.on('close', () => onward.destroy());
    onward.on('error', () => onward.destroy());
    const [answer] = (await once(request.pipe(onward), 'response')) as [IncomingMessage];
    pipeline(answer, response.writeHead(answer.statusCode ?? 502, stripHopByHop(answer.headers)), () => undefined);
  } catch (error) {
    const { status, text } = answerTo(error);
    if (response.headersSent) response.destroy();
    else response.writeHead(status, { 'content-type': 'text/plain', connection: 'close' }).end(text);
  }
}

async function tunnel(request: IncomingMessage, client: Duplex, head: Buffer, gateway: Gateway): Promise<void> {
  client.on('error', () => client.destroy());
  try {
    const far = await gateway.tunnel(request.url ?? '');
    client.write('HTTP/1.1 200 Connection established\r\n\r\n');
    far.write(head);
    pipeline(client, far, () => undefined);
    pipeline(far, client, () => undefined);
  } catch (error) {
    const { status, text } = answerTo(error);
    const length = Buffer.byteLength(text);
    client.resume().end(`HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\nContent-Length: ${length}\r\n\r\n${text}`);
  }
}

function answerTo(error: unknown): { status: number; text: string } {
  if (error instanceof RefusedConnection) return { status: 403, text: `${error.message}\n` };
  return { status: 502, text: `The host could not be reached: ${messageOf(error) || 'no address answered'}\n` };
}
