import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import type { CallToolResult, ContentBlock, Tool as Listed } from '@modelcontextprotocol/sdk/types.js';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { partition } from 'es-toolkit/array';
import { mapValues } from 'es-toolkit/object';
import { contentOf } from '../../context/formats/formats.js';
import type { Media } from '../../context/formats/media.js';
import { messageOf, Problem } from '../../problem.js';
import { codeList } from '../../wording.js';
import { allowsMcp, fitsWildcard } from '../permissions/permission-rules.js';
import { Redactor } from '../secrets/redactor.js';
import type { Executor } from '../shell/executor.js';
import { ToolError, type Tool } from '../tool.js';
import type { ToolsetInput } from '../toolset-interface.js';
import { inputSchemaOf } from './input-schema.js';
import { serverFetch } from './server-fetch.js';
import { expander, passesGateway, toolName, type McpServer } from './servers.js';

export interface McpConnection {
  tools: Tool[];
  close(): Promise<void>;
}

// `npx` may have to download the server first.
const TIMEOUT_MS = 180_000;
const LONGEST_ANSWER = 100_000;
/** A shorter value, such as `true` or a port, is no secret, and hiding it would garble the server's answers. */
const SHORTEST_SECRET = 8;
const LONGEST_NAME = 64;
const MOST_PAGES = 50;

/**
 * Connects to an MCP server and gives the tools of it that the rules allow. Secrets are hidden in all that the server
 * says.
 */
export async function connectServer(
  server: McpServer,
  input: ToolsetInput,
  executor: Executor,
): Promise<McpConnection> {
  const { rules, runtime, warnings } = input;
  const { signal, say } = runtime;
  const redactor = new Redactor(Object.values(executor.secrets.values));
  const hide = (text: string): string => redactor.hide(text);
  const note = (variable: string, value: string): void => {
    if (value.length >= SHORTEST_SECRET) redactor.add(value);
    if (Object.hasOwn(executor.secrets.values, variable)) executor.secrets.given.add(variable);
  };
  const network = passesGateway(server, input.context) ? executor.network : undefined;
  const refusals = (): string[] => executor.network?.takeRefusals() ?? [];
  const options = (): { timeout: number; signal: AbortSignal } => ({
    timeout: TIMEOUT_MS,
    signal: AbortSignal.any([signal]),
  });
  const client = new Client({ name: 'icm-runner', version: '1' });
  const listed: Listed[] = [];
  let complaints = '';

  say(`Starting the MCP server ${server.name}`);
  try {
    const transport = await transportTo(server, expander(server, input, note), executor, network);
    if (transport instanceof StdioClientTransport)
      transport.stderr?.on('data', (chunk: Buffer) => (complaints = (complaints + chunk.toString()).slice(-4_000)));
    await client.connect(transport, options());
    for (let cursor: string | undefined, page = 0; page === 0 || (cursor && page < MOST_PAGES); page++) {
      const { tools, nextCursor } = await client.listTools({ cursor }, options());
      listed.push(...tools);
      cursor = nextCursor;
    }
  } catch (error) {
    await client.close();
    signal.throwIfAborted();
    if (error instanceof Problem) throw error;
    const said = hide(`${messageOf(error)} ${complaints}`).trim();
    throw new Problem(
      `The MCP server \`${server.name}\` did not answer: ${said.slice(-600)}`,
      refusals()
        .filter((why) => !said.includes(why))
        .concat('Check its entry in `.mcp.json`. A `command` runs in the sandbox, with the network and without Docker.')
        .join(' '),
    );
  }

  const names = listed.map(({ name }) => toolName(server.name, name));
  for (const { tool, written, file } of server.rules) {
    if (!file && tool.startsWith(`${server.prefix}__`) && !names.some((name) => fitsWildcard(tool, name)))
      warnings.push(`\`${written}\` in \`allowed-tools\` has no effect. That server's tools are ${codeList(names)}.`);
  }
  const tools = listed
    .filter(({ name }) => allowsMcp(rules, toolName(server.name, name)))
    .map((one) => ({ ...one, ...inputSchemaOf(redactor.hideWithin<Tool['schema']>(one.inputSchema)) }))
    .map(({ name, description = '', schema, restore }): Tool => ({
      name: shortened(toolName(server.name, name)),
      description: hide(description) || name,
      schema,
      async run(given) {
        const result = (await client
          .callTool({ name, arguments: restore(given) }, undefined, options())
          .catch((error: unknown) => {
            signal.throwIfAborted();
            throw new ToolError(hide(messageOf(error)));
          })) as CallToolResult;
        const parts = await Promise.all(result.content.map(partOf));
        const [texts, media] = partition(parts, (part) => typeof part === 'string');
        const text = hide(texts.join('\n') || JSON.stringify(result.structuredContent ?? 'Done.'));
        const cut =
          text.length > LONGEST_ANSWER
            ? `${Buffer.from(text.slice(0, LONGEST_ANSWER)).toString()}\n[${text.length - LONGEST_ANSWER} more characters left out. Ask for less.]`
            : text;
        const told = [cut, ...refusals()].join('\n');
        if (result.isError) throw new ToolError(told);
        return [told, ...media];
      },
    }));
  return { tools, close: () => client.close() };
}

async function partOf(block: ContentBlock): Promise<string | Media> {
  if (block.type === 'text') return block.text;
  if (block.type === 'resource_link') return `${block.name}: ${block.uri}`;
  const source = block.type === 'resource' ? block.resource : { blob: block.data };
  if ('text' in source) return source.text;
  const content = await contentOf('', Buffer.from(source.blob, 'base64'));
  if ('why' in content) return `[A file was left out: ${content.why}.]`;
  return 'media' in content ? content.media : content.text;
}

function shortened(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  return `${name.slice(0, LONGEST_NAME - 9)}_${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
}

/**
 * Reaches an MCP server over HTTP, or starts it in the sandbox. `expand` fills in the variables that its entry names.
 */
async function transportTo(
  { address, isUnasked }: McpServer,
  expand: (text: string) => string,
  executor: Executor,
  network: Executor['network'],
): Promise<Transport> {
  if ('url' in address) {
    const url = new URL(expand(address.url));
    const ungated = serverFetch(url);
    const options = {
      requestInit: { headers: mapValues(address.headers, expand) },
      fetch: (to: string | URL, init?: RequestInit) => network?.fetch(to, init) ?? ungated(to, init),
    };
    if (address.type !== 'sse') return new StreamableHTTPClientTransport(url, options);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- servers that speak only this are still common
    return new SSEClientTransport(url, options);
  }
  const argv = [address.command, ...address.args].map(expand);
  // A server that is installed on the machine needs the packages beside it. One that no rule names sees only its code.
  const visible = argv
    .filter((word) => /^\/[^/]+\/./.test(word) && !posix.normalize(word).startsWith('/proc/'))
    .filter((path) => !isUnasked || path === argv[0] || /\.(?:[cm]?js|py)$/.test(path))
    .map((path) => path.replace(/(?<=\/node_modules)\/.*/, ''));
  return new StdioClientTransport({
    ...(await executor.launch(argv, { variables: mapValues(address.env, expand), visible })),
    stderr: 'pipe',
  });
}
