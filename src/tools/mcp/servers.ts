import * as z from 'zod/mini';
import { parseJson } from '../../files/content.js';
import { hasFile, readText } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import { Problem } from '../../problem.js';
import { fitsWildcard, type PermissionRule } from '../permissions/permission-rules.js';
import type { Environment } from '../tool-runtime.js';
import type { ToolsetInput } from '../toolset-interface.js';

const serversFile = z.object({ mcpServers: z.record(z.string(), z.unknown()) });
const texts = z._default(z.record(z.string(), z.string()), {});
const address = z.union([
  z.object({ command: z.string(), args: z._default(z.array(z.string()), []), env: texts }),
  z.object({ url: z.string(), type: z.optional(z.string()), headers: texts }),
]);

/** An MCP server in `.mcp.json`, of which the stage may use at least one tool. */
export interface McpServer {
  name: string;
  /** What the names of its tools start with. */
  prefix: string;
  address: z.infer<typeof address>;
  rules: PermissionRule[];
}

const VARIABLE = /\$\{(\w+)(?::-([^}]*))?\}/g;
/** A shorter value, such as `true` or a port, is no secret, and hiding it would garble the server's answers. */
const SHORTEST_SECRET = 8;

export function toolName(...parts: string[]): string {
  return ['mcp', ...parts].join('__').replace(/[^\w-]/g, '_');
}

export async function serversFor({ context, rules, warnings }: ToolsetInput): Promise<McpServer[]> {
  const { base, run } = context;
  const wanted = rules.allow.filter(({ tool }) => tool.startsWith('mcp__'));
  if (wanted.length === 0) return [];
  const file = joinPath(run.workspace.path, '.mcp.json');
  const text = (await hasFile(base, file)) ? await readText(base, file) : '{"mcpServers": {}}';
  const invalid = (what: string): Problem =>
    new Problem(
      `${what} is not valid.`,
      'Write it like `{ "mcpServers": { "name": { "command": "npx", "args": ["-y", "package"] } } }`, or with a `url`.',
    );
  const entries = serversFile.safeParse(parseJson(text ?? '')).data?.mcpServers;
  if (!entries) throw invalid(`\`${file}\``);
  const servers = Object.entries(entries).flatMap(([name, entry]): McpServer[] => {
    const prefix = toolName(name);
    const fitting = wanted.filter(
      ({ tool }) => tool.startsWith(`${prefix}__`) || fitsWildcard(tool.replace(/^(mcp__.+?)__.*/, '$1'), prefix),
    );
    if (fitting.length === 0) return [];
    const parsed = address.safeParse(entry);
    if (!parsed.success) throw invalid(`The server \`${name}\` in \`${file}\``);
    return [{ name, prefix, address: parsed.data, rules: fitting }];
  });
  // Only `allowed-tools` is warned about. A settings file may well name servers that its author has installed
  // privately.
  for (const { written } of wanted.filter((rule) => !rule.file && !servers.some((one) => one.rules.includes(rule))))
    warnings.push(`\`${written}\` in \`allowed-tools\` has no effect: \`${file}\` lists no such server.`);
  return servers;
}

/** Fills in `${NAME}` and `${NAME:-default}`, and notes each value in `secrets`. */
export function expander(
  { name }: McpServer,
  environment: Environment,
  secrets: Set<string>,
): (text: string) => string {
  return (text) =>
    text.replace(VARIABLE, (_, variable: string, fallback: string | undefined) => {
      // A secret that a repository lacks arrives as an empty text.
      const value = environment[variable];
      if (value) secrets.add(value);
      else if (fallback === undefined) {
        throw new Problem(
          `The MCP server \`${name}\` needs the variable \`${variable}\`, which is not set.`,
          `Set it. On GitHub, add that secret, and \`${variable}: \${{ secrets.${variable} }}\` under \`env:\` of the workflow's step.`,
        );
      }
      return value || (fallback ?? '');
    });
}

/** Hides each secret, also as JSON and URLs spell it. The longest goes first, since one may be part of another. */
export function withoutSecrets(text: string, secrets: Set<string>): string {
  return [...secrets]
    .filter(({ length }) => length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret)])
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}
