// Finds the files of a workspace that may hold blanks for setup to fill.
import { flatMapAsync, partition } from 'es-toolkit/array';
import type { Files } from '../../files/files.js';
import { isWithin, joinPath } from '../../files/paths.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { SETUP, type Questionnaire } from '../../workspace/questionnaire/questionnaire.js';
import { isMarkdown } from './escape.js';

const GUIDE_FOLDERS = ['.claude', '.agents', '.github'];

/** Whether a run wrote the file. Setup never changes such a file. */
export function isRunOutput(path: string): boolean {
  return path.split('/').includes(OUTPUT) && !path.endsWith('.gitkeep');
}

/** A questionnaire may spell a path from the workspace, from `setup/` or by its end alone. */
function spells(listed: string, path: string): boolean {
  return `/${path}`.endsWith(`/${joinPath(listed).replace(/^(?:\.\.\/)+/, '')}`);
}

export function isListed(path: string, { questions }: Questionnaire): boolean {
  return questions.some(({ files }) => files.some((file) => spells(file, path)));
}

/** The single files that the questions list, and that are not among `paths`. */
export function unreached(paths: string[], { questions }: Questionnaire): string[] {
  const listed = new Set(questions.flatMap(({ files }) => files).filter((file) => /^[^*{[]+\.\w+$/.test(file)));
  return [...listed].filter((file) => !paths.some((path) => spells(file, path) || spells(path, file)));
}

/** The files that the questions list, and the other Markdown with the likeliest first. */
export function candidates(paths: string[], questionnaire: Questionnaire): { listed: string[]; others: string[] } {
  const open = paths.filter((path) => !isWithin(SETUP, path) && !isRunOutput(path));
  const rank = (path: string): number =>
    (/config|shared|brand/i.test(path) ? 0 : 100) + (path.startsWith('stages/') ? 2 : path.split('/').length);
  const [listed, others] = partition(open, (path) => isListed(path, questionnaire));
  return { listed, others: others.filter(isMarkdown).sort((a, b) => rank(a) - rank(b)) };
}

/**
 * The workspace's files, without packages and other workspaces. Of hidden folders, only the skills and rules that a
 * stage may be given are listed. A run's folder is listed in place of its files, since there may be thousands.
 */
export async function pathsUnder(files: Files, root: string, folder = ''): Promise<string[]> {
  const entries = await files.list(joinPath(root, folder));
  if (folder !== '' && entries.some(({ name, kind }) => name === 'stages' && kind === 'folder')) return [];
  return flatMapAsync(entries, async ({ name, kind }) => {
    const path = joinPath(folder, name);
    if (kind === 'link') return [];
    if (kind === 'file' || isRunOutput(folder)) return [path];
    if (name === 'node_modules' || (name.startsWith('.') && !GUIDE_FOLDERS.includes(name))) return [];
    const inside = await pathsUnder(files, root, path);
    return name.startsWith('.') ? inside.filter(isMarkdown) : inside;
  });
}
