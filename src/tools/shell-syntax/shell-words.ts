import { joinPath } from '../../files/paths.js';

/** A command line, as far as it can be understood without running it. */
interface ParsedScript {
  /** Each simple command, as its words without their quotes. */
  commands: string[][];
  /** Where `>` and `<` lead. */
  redirections: string[];
  /** The first sign whose effect only the shell knows, such as `$(`. */
  opaque: string | undefined;
}

const TOKEN =
  /(?<blank>[ \t]+|\\\n)|(?<copy>\d?>&[\d-](?![^\s;&|]))|(?<redirect><<<?-?|[<>]\(|&>>?|\d?(?:>[>|&]?|<[>&]?))|(?<end>[;&|\n])|(?<nested>\$?\(|[)`])|'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\[^])*)"|\\(?<escaped>[^])|(?<plain>[^])/gy;
const OUR_VARIABLES = /\$(?:(?:ICM_SLUG|ICM_RUN|TMPDIR)\b|\{(?:ICM_SLUG|ICM_RUN|TMPDIR)\})/y;

export function parseScript(line: string): ParsedScript {
  const script: ParsedScript = { commands: [[]], redirections: [], opaque: undefined };
  let word: string | undefined;
  let redirected = false;
  const endWord = (): void => {
    if (word === undefined) return;
    (redirected ? script.redirections : script.commands.at(-1))?.push(word);
    [word, redirected] = [undefined, false];
  };
  const expands = (text: string, at: number): boolean => {
    OUR_VARIABLES.lastIndex = at;
    return !OUR_VARIABLES.test(text);
  };

  for (const { 0: sign, index, groups = {} } of line.matchAll(TOKEN)) {
    const { blank, copy, redirect, end, nested, single, double, escaped, plain } = groups as Partial<
      Record<string, string>
    >;
    if (blank === '\\\n') continue;
    const opens = nested ?? (redirect?.endsWith('(') ? redirect : undefined);
    if (blank ?? copy ?? redirect ?? end ?? nested) {
      // In `file2>log` the digit belongs to the word.
      if (word !== undefined && /^\d/.test(sign)) word += sign.charAt(0);
      endWord();
      if (end ?? opens) script.commands.push([]);
      if (opens ?? redirect?.startsWith('<<')) script.opaque ??= sign;
      if (!blank) redirected = redirect !== undefined && !opens;
      continue;
    }
    if (double !== undefined) {
      const bare = double.replace(/\\[^]/g, '  ');
      const found = [...bare.matchAll(/[$`]/g)].find((match) => expands(bare, match.index));
      script.opaque ??= found?.[0];
      if (/\$\(|`/.test(bare)) script.commands.unshift(...parseScript(double).commands);
    }
    // A quote within a comment means nothing to the shell, and braces make several words of one.
    const hides = plain === '#' ? word === undefined : plain === '{' && !word?.endsWith('$');
    if (hides || plain === "'" || plain === '"' || (plain === '$' && expands(line, index))) script.opaque ??= plain;
    word = (word ?? '') + (single ?? double?.replace(/\\\n|\\([$`"\\])/g, '$1') ?? escaped ?? plain ?? '');
  }
  endWord();
  return { ...script, commands: script.commands.filter(({ length }) => length > 0) };
}

/** Quotes a text so that a shell reads it as one word. */
export function quoted(word: string): string {
  return /^[\p{L}\p{M}\p{N}_./:@+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Each command with the folder in which it runs, as far as the `cd` commands up to and including it tell. */
export function followCd(commands: string[][], start: string): { words: string[]; folder: string }[] {
  let folder = start;
  return commands.map((words) => {
    if (words[0] === 'cd') folder = joinPath(folder, words[1] ?? '');
    return { words, folder };
  });
}

/** The value in `--name=value` or `NAME=value`, and any other word as it is. */
export function valueIn(word: string): string {
  return word.replace(/^[-\w]+=/, '');
}
