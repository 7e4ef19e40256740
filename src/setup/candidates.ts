import { OUTPUT } from '../workspace/discovery.js';
import { isWithin, joinPath, type Files } from '../workspace/files.js';
import { SETUP, type Questionnaire } from '../workspace/questionnaire.js';
import { isMarkdown } from './escape.js';

/** What a run wrote is never setup's to change. */
export function isResult(path: string): boolean {
  return path.split('/').includes(OUTPUT) && !path.endsWith('.gitkeep');
}

export function isListed(path: string, { questions }: Questionnaire): boolean {
  return questions.some(({ files }) => files.some((file) => `/${path}`.endsWith(`/${joinPath(file)}`)));
}

/** The files that the questions list, and the other Markdown with the likeliest first. */
export function candidates(paths: string[], questionnaire: Questionnaire): { listed: string[]; others: string[] } {
  const open = paths.filter((path) => !isWithin(SETUP, path) && !isResult(path));
  const rank = (path: string): number =>
    (/config|shared|brand/i.test(path) ? 0 : 100) + (path.startsWith('stages/') ? 2 : path.split('/').length);
  return {
    listed: open.filter((path) => isListed(path, questionnaire)),
    others: open.filter((path) => isMarkdown(path) && !isListed(path, questionnaire)).sort((a, b) => rank(a) - rank(b)),
  };
}

/** Without hidden folders, packages and other workspaces. */
export async function pathsIn(files: Files, root: string, folder = ''): Promise<string[]> {
  const entries = await files.list(joinPath(root, folder));
  if (folder !== '' && entries.some(({ name, kind }) => name === 'stages' && kind === 'folder')) return [];
  const found = entries.map(async ({ name, kind }) => {
    if (kind !== 'folder') return kind === 'file' ? [joinPath(folder, name)] : [];
    return name.startsWith('.') || name === 'node_modules' ? [] : pathsIn(files, root, joinPath(folder, name));
  });
  return (await Promise.all(found)).flat();
}
