// The checks with which a stage's tools may refuse to start, apart from the tools themselves, which cost reads.
import type { StageContext } from '../context/build-context.js';
import { Draft } from '../tools/files/draft.js';
import { limitDraft } from '../tools/files/limit-draft.js';
import { serversFor } from '../tools/mcp/servers.js';
import type { PermissionRules } from '../tools/permissions/permission-rules.js';
import { missingPackages, type Shortfall } from '../tools/sandbox/packages.js';
import { NO_TOOL_RUNTIME, type ToolRuntime } from '../tools/tool-runtime.js';
import { webTools } from '../tools/web-tools.js';
import { sourcesIn } from '../workspace/manifest.js';

/** Throws the Problem that the stage would meet in its own files, and gives what it would lack on this machine. */
export async function tryStarting(
  context: StageContext,
  rules: PermissionRules,
  machine: Pick<ToolRuntime, 'environment' | 'disposable'>,
): Promise<Shortfall[]> {
  const { base, run, settings } = context;
  const draft = new Draft(context, new Map(), []);
  const input = { context, draft, rules, runtime: { ...NO_TOOL_RUNTIME, ...machine }, warnings: [] };
  webTools(rules, []);
  if (!settings.run?.length) await serversFor(input);
  const mounts = (await sourcesIn(base, run.workspace.path)).map(({ path }) => path);
  await limitDraft(input, [], mounts);
  return [(await missingPackages(context, machine)) ?? []].flat();
}
