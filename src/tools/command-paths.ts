// What the words of the model's command say about where it is meant to run, and what it reads.
import type { StageContext } from '../context/context.js';
import { OUTPUT } from '../workspace/discovery.js';
import { BY_PRODUCTS, foldersDownTo, isWithin, joinPath } from '../workspace/files.js';
import { parseScript } from './shell-words.js';
import { readingsOf } from './spelling.js';

type Paths = Pick<ReadonlyMap<string, unknown>, 'has' | 'keys'>;

const MOST_OPENED = 50;
/** What programs open on their way. */
const INCIDENTAL = [...BY_PRODUCTS, '.gitignore', '.gitattributes'];

/** Each command's words that may be paths. What follows the first line of a here-document is only text. */
function wordsOf(line: string): { changesFolder: boolean; words: string[] }[] {
  const { commands, redirections } = parseScript(line.replace(/(<<[^\n]*)\n[^]*/, '$1'));
  const named = commands.map(([program = '', ...rest]) => ({
    changesFolder: program === 'cd',
    words: [
      ...(program.includes('/') ? [program] : program === 'make' ? ['Makefile'] : []),
      ...(['echo', 'printf'].includes(program) ? [] : rest.map((word) => word.replace(/^[-\w]+=/, ''))),
    ],
  }));
  // Which command a redirection belongs to is not known, so after a `cd` it says nothing.
  const all = named.some(({ changesFolder }) => changesFolder)
    ? named
    : [...named, { changesFolder: false, words: redirections }];
  return all.map((one) => ({ ...one, words: one.words.filter((word) => /^[^-/\s][^\n]*$/.test(word)) }));
}

export function placesNamedIn(line: string, context: StageContext): string[] {
  return wordsOf(line).flatMap(({ words }) => words.flatMap((word) => readingsOf(word, context)));
}

/**
 * The stage's folder, unless the command's paths are there only from the workspace or the root. Contracts give commands
 * from any of the three, and by hand they are run wherever they work.
 */
export function startOf(line: string, { run, stage }: StageContext, files: Paths): string {
  const commands = wordsOf(line);
  const first = commands.findIndex(({ changesFolder }) => changesFolder);
  const words = commands
    .slice(0, first < 0 ? undefined : first + 1)
    .flatMap((command) => command.words)
    .filter((word) => !isWithin(OUTPUT, joinPath(word)));
  const paths = [...files.keys()];
  /** How many of the word's own names are there. */
  const depthOf = (base: string, word: string): number => {
    const [, up = '', names = ''] = /^((?:\.\.(?:\/|$))*)(.*)/.exec(joinPath(word)) ?? [];
    const places = foldersDownTo(names).map((part) => joinPath(base, up, part));
    return places.slice(1).filter((place) => files.has(place) || paths.some((path) => isWithin(place, path))).length;
  };
  const bases = [stage.path, run.workspace.path, ''];
  const fitting = words.map((word) => {
    const depths = bases.map((base) => depthOf(base, word));
    const deepest = Math.max(...depths);
    return deepest === 0 && word.startsWith('..') ? [stage.path] : bases.filter((_, at) => depths[at] === deepest);
  });
  return bases.find((base) => fitting.every((fits) => fits.includes(base))) ?? stage.path;
}

/** The files that a command names, and those that it `opened`, unless it went through many, as a search does. */
export function filesReadBy(line: string, start: string, files: Paths, opened: string[]): string[] {
  let folder = start;
  const named = wordsOf(line).flatMap(({ changesFolder, words }) => {
    if (changesFolder) folder = joinPath(folder, words[0] ?? '');
    return words.map((word) => joinPath(folder, word)).filter((path) => files.has(path));
  });
  const meant = opened.filter((path) => !path.split('/').some((name) => INCIDENTAL.includes(name)));
  return [...new Set([...named, ...(meant.length > MOST_OPENED ? [] : meant)])];
}
