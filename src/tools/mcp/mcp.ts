import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import type { CallToolResult, ContentBlock, Tool as Listed } from '@modelcontextprotocol/sdk/types.js';
import { createHash } from 'node:crypto';
import { contentOf } from '../../context/formats/formats.js';
import type { Media } from '../../context/formats/media.js';
import { messageOf, Problem } from '../../problem.js';
import { codeList } from '../../wording.js';
import { allowsMcp, fitsWildcard, type PermissionRules } from '../permissions/permission-rules.js';
import type { Executor } from '../shell/executor.js';
import type { ToolRuntime } from '../tool-runtime.js';
import { ToolError, type Tool } from '../tool.js';
import { transportTo } from './mcp-transport.js';
import { expander, toolName, withoutSecrets, type McpServer } from './servers.js';

export interface McpConnection {
  tools: Tool[];
  close(): Promise<void>;
}

// `npx` may have to download the server first.
const TIMEOUT_MS = 180_000;
const LONGEST_ANSWER = 100_000;
const LONGEST_NAME = 64;
const MOST_PAGES = 50;

/**
 * Connects to an MCP server and gives the tools of it that the rules allow. Secrets are hidden in all that the server
 * says.
 */
export async function connectServer(
  server: McpServer,
  rules: PermissionRules,
  executor: Executor,
  runtime: ToolRuntime,
  warnings: string[],
): Promise<McpConnection> {
  const { signal, environment, say } = runtime;
  const secrets = new Set<string>();
  const hide = (text: string): string => withoutSecrets(text, secrets);
  const options = (): { timeout: number; signal: AbortSignal } => ({
    timeout: TIMEOUT_MS,
    signal: AbortSignal.any([signal]),
  });
  const client = new Client({ name: 'icm-runner', version: '1' });
  const listed: Listed[] = [];
  let complaints = '';

  say(`Starting the MCP server ${server.name}`);
  try {
    const transport = await transportTo(server, expander(server, environment, secrets), executor);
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
    throw new Problem(
      `The MCP server \`${server.name}\` did not answer: ${hide(`${messageOf(error)} ${complaints}`)
        .trim()
        .slice(-600)}`,
      'Check its entry in `.mcp.json`. A `command` runs in the sandbox, with the network and without Docker.',
    );
  }

  const names = listed.map(({ name }) => toolName(server.name, name));
  for (const { tool, written, file } of server.rules) {
    if (!file && tool.startsWith(`${server.prefix}__`) && !names.some((name) => fitsWildcard(tool, name)))
      warnings.push(`\`${written}\` in \`allowed-tools\` has no effect. That server's tools are ${codeList(names)}.`);
  }
  const tools = listed
    .filter(({ name }) => allowsMcp(rules, toolName(server.name, name)))
    .map(({ name, description = '', inputSchema }): Tool => ({
      name: shortened(toolName(server.name, name)),
      description: hide(description) || name,
      // The Messages API refuses `oneOf`, `anyOf` and `allOf` at the top of a schema. The server still checks its
      // input.
      schema: Object.fromEntries(
        Object.entries(
          JSON.parse(JSON.stringify(inputSchema), (_, value: unknown) =>
            typeof value === 'string' ? hide(value) : value,
          ) as object,
        ).filter(([key]) => !/^(?:type|\$schema|(?:one|any|all)Of)$/.test(key)),
      ),
      async run(input) {
        const result = (await client
          .callTool({ name, arguments: input as Record<string, unknown> }, undefined, options())
          .catch((error: unknown) => {
            signal.throwIfAborted();
            throw new ToolError(hide(messageOf(error)));
          })) as CallToolResult;
        const parts = await Promise.all(result.content.map(partOf));
        const text = hide(
          parts.filter((part) => typeof part === 'string').join('\n') ||
            JSON.stringify(result.structuredContent ?? 'Done.'),
        );
        const cut =
          text.length > LONGEST_ANSWER
            ? `${Buffer.from(text.slice(0, LONGEST_ANSWER)).toString()}\n[${text.length - LONGEST_ANSWER} more characters left out. Ask for less.]`
            : text;
        if (result.isError) throw new ToolError(cut);
        return [cut, ...parts.filter((part) => typeof part !== 'string')];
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
  return 'why' in content
    ? `[A file was left out: ${content.why}.]`
    : 'media' in content
      ? content.media
      : content.text;
}

function shortened(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  return `${name.slice(0, LONGEST_NAME - 9)}_${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
}
