import type { StageContext } from '../context/context.js';
import { sourcesIn } from '../workspace/repositories.js';
import { Problem } from '../problem.js';
import { boundDraft, readableFiles } from './access.js';
import { Executor } from './executor.js';
import { execute, prepare, shellTool } from './commands.js';
import type { Draft } from './draft.js';
import type { Equipment, Facilities } from './equipment.js';
import { guidanceFor } from './guidance.js';
import type { Connection } from './mcp.js';
import { filesNamedBy, type CommandFiles } from './command-files.js';
import { readingTools } from './reading.js';
import { ANY_ARGUMENTS, grantOf, isGranted, type Rules } from './rules.js';
import { UNCONFINED } from './sandbox/confinement.js';
import { serversFor, type Server } from './servers.js';
import { skillsFor } from './skills.js';
import { webTools } from './web.js';
import { writingTools } from './writing.js';

/** The equipment of a stage that needs more than to write text. */
export async function fullEquipment(
  context: StageContext,
  draft: Draft,
  facilities: Facilities,
  rules: Rules,
  warnings: string[],
): Promise<Equipment> {
  const { settings, run, base } = context;
  const hasModel = !settings.run?.length;
  const shell = grantOf(rules, 'Bash');
  const commands = [settings.prepare, settings.run, settings.checks].flatMap((lines) => lines ?? []);
  const runs = commands.length > 0 || isGranted(shell);
  const web = webTools(rules, warnings);
  const servers = hasModel ? await serversFor(context, rules, warnings) : [];

  const named = await filesOfAll(
    [...commands, ...shell.only.map((pattern) => pattern.replace(ANY_ARGUMENTS, ''))],
    servers,
    context,
  );
  const mounts = (await sourcesIn(base, run.workspace.path)).map(({ path }) => path);
  await boundDraft(context, draft, rules, named.scripts, mounts);
  const readable = await readableFiles(context, draft, rules, named, mounts, warnings);
  const skills = hasModel ? await skillsFor(context, rules, readable, warnings) : { pieces: [], tools: [] };
  const guidance = await guidanceFor(context, (path) => !hasModel || readable.isDenied(path));
  const executor = new Executor(
    context,
    draft,
    readable,
    named.scripts.filter((path) => !readable.isDenied(path)),
    facilities,
  );
  const connections: Connection[] = [];

  const equipment: Equipment = {
    tools: [
      ...writingTools(draft, guidance.review),
      ...(runs || readable.hasUnsent() || skills.tools.length > 0 ? readingTools(context, readable) : []),
      ...skills.tools,
      ...(isGranted(shell) ? [shellTool(shell, draft, executor, guidance.review, warnings)] : []),
    ],
    web,
    pieces: [...skills.pieces, ...guidance.pieces],
    warnings,
    execute: (setting) => execute(setting, context, executor, facilities),
    async close() {
      await Promise.allSettled(connections.map((connection) => connection.close()));
      await executor.close();
    },
  };

  try {
    // A settings file speaks for every stage, and most never use what it allows. So only `allowed-tools` can stop one.
    const declared = commands.length > 0 || (runs && rules.allow.some(({ tool, file }) => tool === 'Bash' && !file));
    if (declared && !facilities.dryRun) await executor.open();
    // A check would otherwise meet the limit only after the model has been paid.
    if (commands.length > 0 && !facilities.dryRun) executor.refuseTooMany();
    if ((runs || servers.length > 0) && facilities.environment[UNCONFINED] === '1')
      warnings.push(`\`${UNCONFINED}\` is set, so commands had no sandbox.`);
    await prepare(context, draft, executor, facilities);
    for (const server of facilities.dryRun ? [] : servers) {
      const { connect } = await import('./mcp.js');
      try {
        connections.push(await connect(server, rules, executor, facilities, warnings));
      } catch (error) {
        if (!(error instanceof Problem) || facilities.signal.aborted || server.rules.some(({ file }) => !file))
          throw error;
        warnings.push(`${error.message} ${error.cure}`);
      }
    }
    equipment.tools.push(...connections.flatMap(({ tools }) => tools));
    return equipment;
  } catch (error) {
    await equipment.close();
    throw error;
  }
}

/** Commands start in the stage's folder, and servers in the workspace's. */
async function filesOfAll(commands: string[], servers: Server[], context: StageContext): Promise<CommandFiles> {
  const quoted = servers.flatMap(({ address }) =>
    'command' in address ? [[address.command, ...address.args].map((word) => JSON.stringify(word)).join(' ')] : [],
  );
  const [ours, theirs] = await Promise.all([
    filesNamedBy(commands, context.stage.path, context),
    filesNamedBy(quoted, context.run.workspace.path, context),
  ]);
  return { scripts: [...ours.scripts, ...theirs.scripts], others: [...ours.others, ...theirs.others] };
}
