// What a sandboxed program needs in order to find the proxy.
import { writeFileSync } from 'node:fs';
import { omitBy } from 'es-toolkit/object';
import { entriesOf } from '../../policy/hosts.js';

/** A stage's proxy, as a sandbox sees it. */
export interface ProxyDoor {
  /** Holds the scripts below, and on Linux the proxy's socket. */
  folder: string;
  /** On the sandbox's loopback. */
  port: number;
  hosts: string[];
}

export const BRIDGED_PORT = 31_280;
export const SOCKET = 'socket';
// Spelled in parts, or ncc would take them for files to bundle.
export const BRIDGE = ['bridge', 'cjs'].join('.');
const OLD_NODE = ['old-node', 'cjs'].join('.');

/** bubblewrap gives a sandbox a network of its own. This passes one port of it on to the socket, and then says so. */
const BRIDGE_SCRIPT = `const net = require('node:net');
const { pipeline } = require('node:stream');
net.createServer({ allowHalfOpen: true }, (near) => {
  const far = net.connect({ path: __dirname + '/${SOCKET}', allowHalfOpen: true });
  pipeline(near, far, () => {});
  pipeline(far, near, () => {});
}).listen(${BRIDGED_PORT}, '127.0.0.1', () => console.log());
`;

/** Node heeds the proxy's variables from 22.21 and 24.5. This makes `fetch`, `http` and `https` of an older one do so. */
const OLD_NODE_SCRIPT = `if (!process.allowedNodeEnvironmentFlags.has('--use-env-proxy') && process.env.http_proxy) {
  const [net, tls, http, https] = ['net', 'tls', 'http', 'https'].map((name) => require(name));
  const proxy = new URL(process.env.http_proxy);
  const direct = (process.env.no_proxy || '').split(',');
  const open = (host, port, secure, done) => {
    const finish = (socket) =>
      done(null, secure ? tls.connect({ servername: net.isIP(host) ? '' : host, ...secure, host, socket }) : socket);
    const path = (net.isIPv6(host) ? '[' + host + ']' : host) + ':' + port;
    if (direct.includes(host) || path === proxy.host) {
      const socket = net.connect(port, host, () => finish(socket.off('error', done))).on('error', done);
      return;
    }
    http.request(proxy, { method: 'CONNECT', path, agent: false }).on('error', done).on('connect', (answer, socket) => {
      if (answer.statusCode === 200) return finish(socket);
      socket.destroy();
      done(new Error('The proxy answered ' + answer.statusCode + ' for ' + path));
    }).end();
  };
  for (const { globalAgent: agent } of [http, https]) {
    const usual = agent.createConnection.bind(agent);
    agent.createConnection = (options, done) =>
      options.socketPath ? usual(options) : open(options.host, options.port, agent.protocol === 'https:' && options, done);
  }
  const connect = ({ hostname, port, protocol }, done) =>
    open(hostname.replace(/[[\\]]/g, ''), port || (protocol === 'https:' ? 443 : 80), protocol === 'https:' && {}, done);
  const usualFetch = globalThis.fetch;
  let dispatcher;
  if (usualFetch) globalThis.fetch = (to, init) => {
    // The class of dispatchers is not exported, but the first use of Headers leaves one under this name.
    dispatcher = dispatcher || (new Headers(), new globalThis[Symbol.for('undici.globalDispatcher.1')].constructor({ connect }));
    return usualFetch(to, { dispatcher, ...init });
  };
}
`;

export function writeClientScripts(folder: string): void {
  writeFileSync(`${folder}/${BRIDGE}`, BRIDGE_SCRIPT);
  writeFileSync(`${folder}/${OLD_NODE}`, OLD_NODE_SCRIPT);
}

/**
 * The machine's variables for the network, with the stage's proxy in place of the machine's. `ownLoopback` says that the
 * sandbox has a `localhost` of its own, which programs then reach directly unless `hosts` names the machine's.
 */
export function throughProxy(
  machine: Record<string, string>,
  { folder, port, hosts }: ProxyDoor,
  ownLoopback: boolean,
): Record<string, string> {
  const address = `http://127.0.0.1:${port}`;
  const listed = entriesOf(hosts).map(({ host }) => host.replace(/[[\]]/g, ''));
  const direct = ['localhost', '127.0.0.1', '::1'].filter((host) => ownLoopback && !listed.includes(host)).join(',');
  return {
    ...omitBy(machine, (_, name) => /proxy$/i.test(name) && name !== 'GOPROXY'),
    ...{ http_proxy: address, https_proxy: address, no_proxy: direct },
    ...{ HTTP_PROXY: address, HTTPS_PROXY: address, NO_PROXY: direct },
    NODE_USE_ENV_PROXY: '1',
    NODE_OPTIONS: `--require ${JSON.stringify(`${folder}/${OLD_NODE}`)}`,
  };
}
