import { posix } from 'node:path';
import { codeList } from '../problem.js';
import { fits, type Grant } from './rules.js';
import { parseScript } from './shell-words.js';

// After these words another command follows.
const WRAPPERS =
  /^(?:\w+=.*|[!{]|if|then|elif|else|while|until|do|env|command|builtin|exec|eval|time|timeout|nice|nohup|stdbuf|xargs|find|sudo|(?:ba|da|z)?sh)$/s;
const HARMLESS_TARGET = /^(?:\/dev\/null$|\/tmp\/|output\/)/;

/** Why the rules do not let this command line run. Each command in a chain has to be allowed by itself. */
export function whyNotRun(line: string, { all, only, except }: Grant): string | undefined {
  const { commands, redirections, opaque } = parseScript(line);
  const denial = except.find((pattern) => commands.flatMap(innerCommands).some((words) => matches(pattern, words)));
  if (denial) return `\`Bash(${denial})\` is denied.`;
  if (all || only.includes(line.trim())) return undefined;
  const allowed = `This stage may run only ${codeList(only)}`;
  if (opaque)
    return `${allowed}, and with \`${opaque}\` it cannot be told what would run. Write it out, or put it in single quotes.`;
  const other = commands.find((words) => !only.some((pattern) => matches(pattern, words)));
  if (other) return `${allowed}, and not \`${other.join(' ')}\`.`;
  const target = redirections.find((path) => !HARMLESS_TARGET.test(posix.normalize(path)));
  return target === undefined
    ? undefined
    : `${allowed}, and may redirect only to output/ and /tmp/, not to \`${target}\`.`;
}

/** `node:*` and `node *` both mean `node`, alone or with any arguments. */
function matches(pattern: string, words: string[]): boolean {
  const open = /[: ]\*$/.test(pattern);
  const [wanted = [], ...chained] = parseScript(open ? pattern.slice(0, -2) : pattern).commands;
  // A space within quotes must not pass for the end of a word.
  const [head = '', text = ''] = [wanted, words].map((all) => all.map((word) => word.replaceAll(' ', '\0')).join(' '));
  // `npm run test:*` takes in `npm run test:unit`, and `node scripts/:*` the files in that folder.
  const endings = open ? ['', ' *', ...(pattern.endsWith(':*') ? [head.endsWith('/') ? '*' : ':*'] : [])] : [''];
  const climbs = words.some(
    (word, at) =>
      /(?:^|\/)\.\.(?:\/|$)/.test(word.slice(fixedStart(wanted[at]).length)) && fixedStart(wanted[at]).includes('/'),
  );
  return chained.length === 0 && !climbs && endings.some((ending) => fits(head + ending, text));
}

function fixedStart(word = ''): string {
  return word.split('*')[0] ?? '';
}

/** The command by its bare name, and those that it would start, as in `env rm` or `sh -c 'rm x'`. */
function innerCommands([program = '', ...rest]: string[]): string[][] {
  const name = program.includes('=') ? program : posix.basename(program);
  const own = [
    [program, ...rest],
    [name, ...rest],
  ];
  if (!WRAPPERS.test(name)) return own;
  const tails = rest.map((word, at) => [posix.basename(word), ...rest.slice(at + 1)]);
  const quoted = rest.filter((word) => /[\s;&|]/.test(word)).flatMap((word) => parseScript(word).commands);
  return [...own, ...tails, ...quoted.flatMap(innerCommands)];
}
