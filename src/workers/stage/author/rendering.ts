// A renderer that now makes 12 slides leaves the 13th of its last render in place, unless it tidies up. Few do.
import { isWithin } from '../../../files/paths.js';
import { isPictureName, seriesOf } from '../../../tools/pictures/picture-names.js';
import type { CommandResult } from '../../../tools/toolset-interface.js';
import { outputFolder } from '../../../workspace/discovery/discovery.js';
import { snapshot } from './draft-snapshot.js';
import type { StageTask } from './stage-task.js';

/**
 * Runs the commands of a setting. If they wrote only part of a numbered series of pictures, the rest is taken away and
 * they run once more. A renderer that only skipped what was up to date then makes those pictures again.
 */
export async function render(setting: 'run' | 'checks', task: StageTask): Promise<CommandResult[]> {
  const { draft, toolset } = task;
  const execute = (): Promise<CommandResult[]> => {
    draft.renders.forget(setting);
    return toolset.execute(setting);
  };
  const results = await execute();
  const stale = results.every(({ passed }) => passed) ? passedOver(setting, task) : [];
  if (stale.length === 0) return results;

  const rendered = snapshot(draft);
  for (const path of stale) draft.files.delete(path);
  const again = await execute().catch(() => undefined);
  if (again?.every(({ passed }) => passed)) return again;
  rendered.restore();
  return results;
}

/** Only within the stage's own folder: elsewhere, other pictures of the series may be anybody's. */
function passedOver(setting: 'run' | 'checks', { context, draft }: StageTask): string[] {
  const own = [...draft.files.keys()].filter(
    (path) => isPictureName(path) && isWithin(outputFolder(context.stage), path),
  );
  if (own.length < 2) return [];
  const written = draft.renders.list([setting]).flatMap(({ path, isNew }) => (isNew ? path : []));
  const series = new Set(written.map(seriesOf));
  return own.filter((path) => series.has(seriesOf(path)) && !written.includes(path));
}
