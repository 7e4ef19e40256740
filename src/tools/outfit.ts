import type { StageContext } from '../context/context.js';
import { boundDraft, stockShelf } from './access.js';
import { Bench } from './bench.js';
import { execute, prepare, shellTool } from './commands.js';
import type { Draft } from './draft.js';
import type { Equipment, Facilities } from './equipment.js';
import { namedBy } from './named.js';
import { readingTools } from './reading.js';
import { grantOf, isGranted, type Rules } from './rules.js';
import { UNCONFINED } from './sandbox.js';
import { webTools } from './web.js';
import { writingTools } from './writing.js';

/** The equipment of a stage that needs more than to write text. */
export async function outfit(
  context: StageContext,
  draft: Draft,
  facilities: Facilities,
  rules: Rules,
  warnings: string[],
): Promise<Equipment> {
  const { settings, stage } = context;
  const shell = grantOf(rules, 'Bash');
  const commands = [settings.prepare, settings.run, settings.checks].flatMap((lines) => lines ?? []);
  const web = webTools(rules, warnings);
  const named = await namedBy(
    [...commands, ...shell.only.map((pattern) => pattern.replace(/[: ]\*$/, ''))],
    stage.path,
    context,
  );
  await boundDraft(context, draft, rules, named.scripts, []);
  const shelf = await stockShelf(context, draft, rules, named, warnings);
  const bench = new Bench(
    context,
    draft,
    shelf,
    named.scripts.filter((path) => !shelf.isDenied(path)),
    facilities,
  );
  const runs = commands.length > 0 || isGranted(shell);

  const equipment: Equipment = {
    tools: [
      ...writingTools(draft),
      ...(runs || shelf.hasUnsent() ? readingTools(context, shelf) : []),
      ...(isGranted(shell) ? [shellTool(shell, bench, warnings)] : []),
    ],
    web,
    pieces: [],
    warnings,
    prepared: [],
    execute: (setting) => execute(setting, context, bench, facilities),
    close: () => bench.close(),
  };
  try {
    // A settings file speaks for every stage, and most never use its shell. For those the sandbox waits until they do.
    const declared = commands.length > 0 || (runs && rules.allow.some(({ tool, file }) => tool === 'Bash' && !file));
    if (declared && !facilities.dryRun) await bench.open();
    if (runs && facilities.environment[UNCONFINED] === '1')
      warnings.push(`\`${UNCONFINED}\` is set, so commands had no sandbox.`);
    equipment.prepared = await prepare(context, draft, bench, facilities);
    return equipment;
  } catch (error) {
    await equipment.close();
    throw error;
  }
}
