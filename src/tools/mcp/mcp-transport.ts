import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import type { Executor } from '../shell/executor.js';
import type { McpServer } from './servers.js';

/**
 * Reaches an MCP server over HTTP, or starts it in the sandbox. `expand` fills in the variables that its entry names.
 */
export async function transportTo(
  { address }: McpServer,
  expand: (text: string) => string,
  executor: Executor,
): Promise<Transport> {
  const expanded = (values: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expand(value)]));
  if ('url' in address) {
    const url = new URL(expand(address.url));
    // A redirect would carry the headers, and so the secrets, to another host.
    const options = {
      requestInit: { headers: expanded(address.headers) },
      fetch: (to: string | URL, init?: RequestInit) => fetch(to, { ...init, redirect: 'error' }),
    };
    if (address.type !== 'sse') return new StreamableHTTPClientTransport(url, options);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- servers that speak only this are still common
    return new SSEClientTransport(url, options);
  }
  const argv = [address.command, ...address.args].map(expand);
  // A server that is installed on the machine needs the packages beside it.
  const visible = argv
    .filter((word) => /^\/[^/]+\/./.test(word))
    .map((path) => path.replace(/(?<=\/node_modules)\/.*/, ''));
  return new StdioClientTransport({
    ...(await executor.launch(argv, { variables: expanded(address.env), visible })),
    stderr: 'pipe',
  });
}
