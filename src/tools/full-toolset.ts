import { partition } from 'es-toolkit/array';
import { inNeutralWords } from '../advice.js';
import type { StageContext } from '../context/build-context.js';
import { isBinaryName } from '../context/formats/formats.js';
import { holdsSecrets, whyHidden } from '../policy/reading.js';
import { Problem, Unavailable } from '../problem.js';
import { sourcesIn } from '../workspace/manifest.js';
import { chooseReadable } from './files/choose-readable.js';
import { filesNamedBy, type CommandFiles } from './files/command-files.js';
import { earlierWork } from './files/earlier-work.js';
import { limitDraft } from './files/limit-draft.js';
import { readingTools } from './files/reading-tools.js';
import { writingTools } from './files/writing-tools.js';
import type { McpConnection } from './mcp/mcp.js';
import { serversFor, type McpServer } from './mcp/servers.js';
import { ANY_ARGUMENTS, grantOf, isGranted } from './permissions/permission-rules.js';
import { notingUse, shellRulesFor, usesOf } from './permissions/used-tools.js';
import { UNCONFINED } from './sandbox/confinement.js';
import { missingPackages } from './sandbox/packages.js';
import { CommandSecrets } from './secrets/command-secrets.js';
import { keepingSecrets } from './secrets/keeping-secrets.js';
import { execute, prepare } from './shell/contract-commands.js';
import { Executor } from './shell/executor.js';
import { shellTool } from './shell/shell-tool.js';
import { guidanceFor, type Guidance } from './skills/guidance.js';
import { instructionsFor } from './skills/instructions.js';
import { skillsFor } from './skills/skills.js';
import { ToolError, type Tool } from './tool.js';
import type { Toolset, ToolsetInput } from './toolset-interface.js';
import { offeredBy, webTools } from './web-tools.js';

/**
 * The toolset of a stage that does more than write text: one that reads on demand, runs shell commands or uses the web.
 */
export async function fullToolset(input: ToolsetInput): Promise<Toolset> {
  const { context, draft, runtime, rules, warnings } = input;
  const { settings, run, base } = context;
  const hasModel = !settings.run?.length;
  const shell = grantOf(rules, 'Bash');
  const commands = [settings.prepare, settings.run, settings.checks].flatMap((lines) => lines ?? []);
  const runs = commands.length > 0 || isGranted(shell);
  // Nobody has let an outsider's brief reach out, so no rule may do that either.
  const isShut = runtime.isOffline === true || (context.lacking === 'open' && context.grant.hasOutsidersBrief);
  const allowedWeb = isShut ? [] : webTools(rules, warnings, context.access === 'open' ? context.grant.hosts : []);
  const web = offeredBy(hasModel ? runtime.cloud : undefined, allowedWeb, warnings);
  const secrets = new CommandSecrets(input);
  const servers = hasModel && !isShut ? await serversFor(input) : [];

  const hasRepository = context.access !== 'contract';
  // Where every shell command is allowed anyway, the files that a `Bash(...)` pattern names need no guard.
  // A lock's patterns come from what a model typed, so they open no file either.
  const patterns = (hasRepository && shell.all) || settings['other-tools'] ? [] : shell.only;
  const named = await filesOfAll(
    [...commands, ...patterns.map((pattern) => pattern.replace(ANY_ARGUMENTS, ''))],
    servers,
    context,
  );
  const mounts = (await sourcesIn(base, run.workspace.path)).map(({ path }) => path);
  await limitDraft(input, named.scripts, mounts);
  // The contract's shell commands may work on a file that is hidden from the model. The model still does not get it.
  const [unseen, others] = partition(named.others, (path) => hasRepository && whyHidden(path, draft.limits));
  const readable = await chooseReadable(input, { ...named, others });
  const isAllowed = (path: string): boolean => !readable.isDenied(path);
  const skills = hasModel ? await skillsFor(input, readable) : { pieces: [], tools: [] };
  const instructions =
    hasModel && (hasRepository || context.stage.listed?.kind === 'lone')
      ? await instructionsFor(context, readable)
      : [];
  const earlier = hasModel && hasRepository ? await earlierWork(context, readable) : [];
  const guidance = await guidanceFor(context, instructions, (path) => !hasModel || readable.isDenied(path));
  const commandFiles = {
    scripts: named.scripts.filter(isAllowed),
    unseen: [...unseen, ...named.serversSecrets].filter(isAllowed),
  };
  const network =
    context.access === 'open'
      ? new (await import('./network/stage-network.js')).StageNetwork(input, secrets.redactor)
      : undefined;
  const executor = new Executor(input, readable, commandFiles, secrets, network);
  const used = new Set<string>();
  const guarded = (tool: Tool): Tool => notingUse(keepingSecrets(tool, secrets.redactor), used);
  const connections: McpConnection[] = [];
  const ran = (): string[] =>
    executor.history.flatMap(({ line, caller }) => (hasRepository && caller === 'model' ? line : []));

  const toolset: Toolset = {
    draft,
    tools: [
      ...writingTools(draft, guidance.refuseUnseenRules),
      ...(runs || readable.hasUnsent() || skills.tools.length > 0 ? readingTools(context, readable, warnings) : []),
      ...skills.tools,
      ...(isGranted(shell) ? [shellTool(shell, draft, executor, 'model', guidance.refuseUnseenRules)] : []),
    ].map((tool) => guarded(survivingUnavailable(tool, input, guidance.noteShown))),
    auditorsShell:
      hasRepository && isGranted(shell)
        ? guarded(survivingUnavailable(shellTool(shell, draft, executor, 'auditor'), input))
        : undefined,
    web,
    pieces: [...instructions, ...skills.pieces, ...guidance.pieces, ...earlier],
    warnings,
    execute: (setting) => execute(setting, input, executor),
    reached: () => ({
      opened: readable.opened,
      commands: ran(),
      used: [...executor.history.flatMap(({ line }) => usesOf(line)), ...used, ...(network?.used() ?? [])],
      packages: executor.packages,
      tools: hasRepository ? [...new Set([...ran().flatMap(shellRulesFor), ...used])] : [],
      hosts: network?.reached(),
      secrets: [...secrets.given],
    }),
    withoutSecrets: (data) => secrets.redactor.hideWithin(data),
    async close() {
      await Promise.allSettled(connections.map((connection) => connection.close()));
      await executor.close();
    },
  };

  try {
    // A settings file speaks for every stage, and most stages never use the shell that it allows. So a missing sandbox
    // stops a stage here only if the stage's own front matter asks for shell commands.
    const declared = commands.length > 0 || (runs && rules.allow.some(({ tool, file }) => tool === 'Bash' && !file));
    // A missing sandbox also stops a stage that owes a binary output, before the model is paid.
    const needed =
      runs && hasRepository && context.targets.some(({ path, optional }) => !optional && isBinaryName(path));
    if ((declared || needed) && !runtime.dryRun) await executor.open();
    const missing = runtime.dryRun ? await missingPackages(context, runtime) : undefined;
    if (missing) warnings.push(`${missing.message} ${missing.cure}`);
    // A check would otherwise meet the limit on copied files only after the model has been paid.
    if (commands.length > 0 && !runtime.dryRun) executor.refuseTooMany();
    if ((runs || servers.length > 0) && runtime.environment[UNCONFINED] === '1')
      warnings.push(`\`${UNCONFINED}\` is set, so commands had no sandbox.`);
    await prepare(input, executor);
    for (const server of runtime.dryRun ? [] : servers) {
      const { connectServer } = await import('./mcp/mcp.js');
      try {
        connections.push(await connectServer(server, input, executor));
      } catch (error) {
        if (!(error instanceof Problem) || runtime.signal.aborted || server.rules.some(({ file }) => !file))
          throw error;
        warnings.push(asWarning(error));
      }
    }
    toolset.tools.push(...connections.flatMap(({ tools }) => tools.map(guarded)));
    return toolset;
  } catch (error) {
    await toolset.close();
    throw error;
  }
}

/** A stage may still do its work where a tool cannot be had. The model is told, and the proposal gets a warning. */
function survivingUnavailable(
  tool: Tool,
  { runtime, warnings }: ToolsetInput,
  noteShown?: Guidance['noteShown'],
): Tool {
  return {
    ...tool,
    async run(input) {
      try {
        const answer = await tool.run(input);
        if (typeof answer === 'string') noteShown?.(answer);
        return answer;
      } catch (error) {
        if (!(error instanceof Unavailable) || runtime.signal.aborted) throw error;
        warnings.push(asWarning(error));
        throw new ToolError(`Not run. ${error.message}`);
      }
    },
  };
}

/**
 * The files that shell commands and MCP servers name. Shell commands start in the stage's folder, and servers in the
 * workspace's.
 */
async function filesOfAll(
  commands: string[],
  servers: McpServer[],
  context: StageContext,
): Promise<CommandFiles & { serversSecrets: string[] }> {
  const quoted = servers.flatMap(({ address }) =>
    'command' in address ? [[address.command, ...address.args].map((word) => JSON.stringify(word)).join(' ')] : [],
  );
  const home = context.run.workspace.path;
  const [ours, listed, served] = await Promise.all([
    filesNamedBy(commands, context.stage.path, context),
    // A listed stage's commands were written for the workspace's folder.
    filesNamedBy(context.stage.listed ? commands : [], home, context),
    filesNamedBy(quoted, home, context),
  ]);
  const [serversSecrets, scripts] = partition(served.scripts, holdsSecrets);
  return {
    scripts: [...ours.scripts, ...listed.scripts, ...scripts],
    others: [...ours.others, ...listed.others, ...served.others],
    serversSecrets,
  };
}

function asWarning({ message, cure }: Problem): string {
  return `${message} ${inNeutralWords(cure)}`;
}
