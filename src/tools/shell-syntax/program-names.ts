import { posix } from 'node:path';

const INTERPRETER =
  /^(?:(?:ba|da|z)?sh|source|\.|node|tsx|ts-node|bun|deno|python[\d.]*|ruby|perl|php|pwsh|Rscript|go)$/;
/** Words that may stand before the program's name: variables, options, keywords and launchers. */
const BEFORE_PROGRAM =
  /^(?:\w+=.*|-.*|\d+[smh]?|sudo|env|exec|time|timeout|nice|npx|bunx|pnpm|yarn|uv|poetry|pipenv|bundle|run|if|then|else|do|!)$/;
const TAKES_VALUE = /^(?:--(?:with|python|project|env-file|group|extra|import|require|loader)|-[a-z]*o|-r)$/;
/** With one of these options an interpreter only examines the files that follow. */
const EXAMINES = ['--test', '--check'];

/** The paths that a shell command may start as its program. A file that it only works on is not among them. */
export function programsOf(words: string[]): string[] {
  const [program = '', script = ''] = words.filter(
    (word, at) => !BEFORE_PROGRAM.test(word) && !TAKES_VALUE.test(words[at - 1] ?? ''),
  );
  if (words.some((word) => EXAMINES.includes(word))) return [];
  if (!INTERPRETER.test(posix.basename(program))) return /[/.]/.test(program) ? [program] : [];
  const module = script.replaceAll('.', '/');
  return words[words.indexOf(script) - 1] === '-m' ? [`${module}.py`, `${module}/__main__.py`] : [script];
}
