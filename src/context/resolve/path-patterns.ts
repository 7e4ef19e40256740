// Paths with variables, such as `[topic-slug].md`, and globs.
import { compact, flatMapAsync } from 'es-toolkit/array';
import type { Entry, Files } from '../../files/files.js';
import { folded, joinPath } from '../../files/paths.js';

export interface FileMatch {
  path: string;
  size: number;
}

export const VARIABLE =
  /\{\{[^{}/]+\}\}|\$?\{[^{}/]+\}|\[[^[\]/]+\]|<[^<>/]+>|\$[A-Z_]{2,}|(?<![a-zA-Z])(?:YYYY(?:-?MM(?:-?DD)?)?(?:[-_T]HH-?MM(?:-?SS)?)?|N{2,4}|X{2,4})(?![a-zA-Z])/g;
const RUN_SLUG = /^(?:(?:topic|run|project|course|feature)[-_ ]?)?slug$|^topic$|^run(?:[-_ ]?(?:id|name))?$/i;

/** Fills in the variables that stand for the run. Other variables stay, for the model to choose. */
export function withSlug(path: string, slug: string): string {
  // Before any run the slug is itself a variable, and the contract's own spelling stays.
  if (hasVariable(slug)) return path;
  return path.replace(VARIABLE, (variable) => (RUN_SLUG.test(variable.replace(/[[\]{}<>$]/g, '')) ? slug : variable));
}

/** Whether a path has a variable that stands for the run. */
export function namesRun(path: string): boolean {
  return withSlug(path, '') !== path;
}

export function hasVariable(path: string): boolean {
  return path.search(VARIABLE) >= 0;
}

export function asGlob(path: string): string {
  // Variables that touch are one wildcard, and never `**`.
  return path.replace(VARIABLE, '\0').replace(/\*?\0[\0*]*/g, '*');
}

/** Only `*` and `**` are special: real folder names hold brackets and the other signs of a glob. */
export function globExpression(glob: string): string {
  return glob.replace(/\*\*\/?|[*.+?^${}()|[\]\\]/g, (sign) => {
    if (sign.startsWith('**')) return sign.endsWith('/') ? '(?:.*/)?' : '.*';
    return sign === '*' ? '[^/]*' : `\\${sign}`;
  });
}

/** The files that a glob names, in another letter case if need be. A folder stands for all the files in it. */
export async function findFiles(files: Files, glob: string): Promise<FileMatch[]> {
  const walk = async (folder: string, segments: string[]): Promise<FileMatch[]> => {
    const [segment = '*', ...rest] = segments;
    const entries = await files.list(folder);
    if (segment === '**') {
      const deeper = entries.filter(({ kind, name }) => kind === 'folder' && name !== '.git' && rest.length > 0);
      const found = [walk(folder, rest), ...deeper.map(({ name }) => walk(joinPath(folder, name), segments))];
      return (await Promise.all(found)).flat();
    }
    return flatMapAsync(fitting(entries, segment), async ({ name, kind, size }) => {
      const path = joinPath(folder, name);
      // A link to a folder is entered only by name, so that a loop of links ends.
      const isFolder =
        kind === 'folder' || (kind === 'link' && !segment.includes('*') && (await files.list(path)).length > 0);
      if (isFolder) return walk(path, rest);
      return rest.length === 0 ? [{ path, size }] : [];
    });
  };
  return walk('', compact(glob.replace(/(?:\*\*\/)+/g, '**/').split('/')));
}

/** The entries that one name of a glob means. */
export function fitting(entries: Entry[], segment: string): Entry[] {
  const exact = segment !== '.git' && entries.find(({ name }) => name === segment);
  if (exact) return [exact];
  const wanted = new RegExp(`^${globExpression(folded(segment))}$`);
  return entries.filter(({ name }) => name !== '.git' && wanted.test(folded(name)));
}
