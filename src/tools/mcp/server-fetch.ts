// The way to an MCP server over HTTP. A proxy is often set for the internet alone, and knows no way to a nearby server.
import { proxyAgentFor } from '../../http/proxy-agent.js';
import { send } from '../../http/send.js';

/** As `URL` spells them. */
const THIS_MACHINE = /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f\w\w:\w+\])$/;
/** How a proxy says that it could not connect. One that refuses is not gone around. */
const UNREACHED = [502, 503, 504];

/** Stands in for `fetch`. Only the first request, the handshake, may be sent twice: a tool's call must not be. */
export function serverFetch(server: URL): (to: string | URL, init?: RequestInit) => Promise<Response> {
  let isDirect = THIS_MACHINE.test(server.hostname);
  let isSettled = isDirect;
  return async (to, init) => {
    // A redirect would carry the headers, and so the secrets, to another host.
    const ask = (direct: boolean): Promise<Response> => send(to, { ...init, redirect: 'error', isDirect: direct });
    if (isSettled) return ask(isDirect);
    isSettled = true;
    if (!(await proxyAgentFor(server).catch(() => true))) return ask(true);
    const proxied = ask(false);
    const first = await proxied.catch(() => undefined);
    if (first && !UNREACHED.includes(first.status)) return first;
    const second = await ask(true).catch(() => undefined);
    if (!second) return proxied;
    isDirect = true;
    await first?.body?.cancel();
    return second;
  };
}
