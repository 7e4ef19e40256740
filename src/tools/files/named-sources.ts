// A source that the model cannot read, such as a video or a database, is of use only to a command that names it.
import { flatMapAsync } from 'es-toolkit/array';
import { frameAhead } from '../../context/load/frame.js';
import type { Files } from '../../files/files.js';
import type { Stage } from '../../workspace/discovery/discovery.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { SOURCES, type Run } from '../../workspace/run-folders.js';
import { fitsWildcard } from '../permissions/permission-rules.js';

const FOLDER = new RegExp(`(?:([^\\s"'/]+)/${OUTPUT}/)?${SOURCES}`, 'g');
const NAMED = new RegExp(`\\b${SOURCES}\\b/?([^\\s"';:|&<>)]*)`, 'g');

/**
 * Whether a stage's commands or `allowed-tools` name this file of `_sources/`: itself, by a glob or by its folder. With
 * `holder`, it lies in that stage's folder, and what is said of another stage's `_sources/` does not count.
 */
export async function isNamedByCommands(name: string, base: Files, run: Run, holder?: Stage): Promise<boolean> {
  const { stages } = run.workspace;
  const lines = await flatMapAsync(stages, async (stage) => {
    const { settings } = await frameAhead(base, run, stage);
    const all = [settings.prepare, settings.run, settings.checks, settings['allowed-tools']].flatMap(
      (some) => some ?? [],
    );
    const ifHolders = (folder: string, id?: string): string =>
      (stages.find((one) => one.id === id) ?? stage).id === holder?.id ? folder : '';
    return holder ? all.map((line) => line.replace(FOLDER, ifHolders)) : all;
  });
  const covers = (path: string): boolean =>
    path === '' || fitsWildcard(path, name) || fitsWildcard(`${path.replace(/\/$/, '')}/*`, name);
  return lines.some(
    (line) => line.includes(`${SOURCES}/${name}`) || [...line.matchAll(NAMED)].some(([, path = '']) => covers(path)),
  );
}
