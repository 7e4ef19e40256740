import {createRequire as __cr} from 'node:module'; const require = __cr(import.meta.url);
import {
  fitsWildcard
} from "./chunk-5UJSOBDX.js";
import {
  _default,
  array,
  object,
  optional,
  record,
  string,
  union,
  unknown
} from "./chunk-BWCQ4XZD.js";
import {
  hasFile,
  readText
} from "./chunk-M4VIL546.js";
import {
  parseJson
} from "./chunk-7S4FKLXX.js";
import {
  Problem
} from "./chunk-2GIJYSPR.js";
import {
  joinPath
} from "./chunk-UYG6XIT6.js";

// src/tools/mcp/servers.ts
var serversFile = object({ mcpServers: record(string(), unknown()) });
var texts = _default(record(string(), string()), {});
var address = union([
  object({ command: string(), args: _default(array(string()), []), env: texts }),
  object({ url: string(), type: optional(string()), headers: texts })
]);
var VARIABLE = /\$\{(\w+)(?::-([^}]*))?\}/g;
var SHORTEST_SECRET = 8;
function toolName(...parts) {
  return ["mcp", ...parts].join("__").replace(/[^\w-]/g, "_");
}
async function serversFor({ context, rules, warnings }) {
  const { base, run } = context;
  const wanted = rules.allow.filter(({ tool }) => tool.startsWith("mcp__"));
  if (wanted.length === 0) return [];
  const file = joinPath(run.workspace.path, ".mcp.json");
  const text = await hasFile(base, file) ? await readText(base, file) : '{"mcpServers": {}}';
  const invalid = (what) => new Problem(
    `${what} is not valid.`,
    'Write it like `{ "mcpServers": { "name": { "command": "npx", "args": ["-y", "package"] } } }`, or with a `url`.'
  );
  const entries = serversFile.safeParse(parseJson(text ?? "")).data?.mcpServers;
  if (!entries) throw invalid(`\`${file}\``);
  const servers = Object.entries(entries).flatMap(([name, entry]) => {
    const prefix = toolName(name);
    const fitting = wanted.filter(
      ({ tool }) => tool.startsWith(`${prefix}__`) || fitsWildcard(tool.replace(/^(mcp__.+?)__.*/, "$1"), prefix)
    );
    if (fitting.length === 0) return [];
    const parsed = address.safeParse(entry);
    if (!parsed.success) throw invalid(`The server \`${name}\` in \`${file}\``);
    return [{ name, prefix, address: parsed.data, rules: fitting }];
  });
  for (const { written } of wanted.filter((rule) => !rule.file && !servers.some((one) => one.rules.includes(rule))))
    warnings.push(`\`${written}\` in \`allowed-tools\` has no effect: \`${file}\` lists no such server.`);
  return servers;
}
function expander({ name }, environment, secrets) {
  return (text) => text.replace(VARIABLE, (_, variable, fallback) => {
    const value = environment[variable];
    if (value) secrets.add(value);
    else if (fallback === void 0) {
      throw new Problem(
        `The MCP server \`${name}\` needs the variable \`${variable}\`, which is not set.`,
        `Set it. On GitHub, add that secret, and \`${variable}: \${{ secrets.${variable} }}\` under \`env:\` of the workflow's step.`
      );
    }
    return value || (fallback ?? "");
  });
}
function withoutSecrets(text, secrets) {
  return [...secrets].filter(({ length }) => length >= SHORTEST_SECRET).flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret)]).sort((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}

export {
  toolName,
  serversFor,
  expander,
  withoutSecrets
};
