import { distance } from 'fastest-levenshtein';
import { ALLOW } from '../../../run/command.js';
import { MARKER } from '../names.js';
import { withoutJoiners } from '../render/defuse.js';
import { TRAITS, type CommentCommand } from './command-traits.js';

/** The commands of one word. A new command also gets a row in render/help.ts. */
const BARE: Record<string, CommentCommand> = {
  next: { kind: 'next' },
  retry: { kind: 'retry' },
  revise: { kind: 'revise', words: '' },
  redo: { kind: 'redo' },
  skip: { kind: 'skip' },
  cancel: { kind: 'cancel' },
  status: { kind: 'status' },
  learn: { kind: 'learn' },
  setup: { kind: 'setup' },
  help: { kind: 'help' },
  from: { kind: 'mistyped', meant: 'from <stage>' },
};

/** Words that people type in place of a command. Taken as feedback, each would pay for a revision that nobody wants. */
const SYNONYMS = new Map([
  ...['approve', 'approved', 'accept', 'merge', 'continue', 'proceed', 'lgtm'].map((word) => [word, 'next'] as const),
  ...['stop', 'abort', 'quit', 'close'].map((word) => [word, 'cancel'] as const),
  ...['rerun', 'restart', 'again'].map((word) => [word, 'redo'] as const),
  ['resume', 'retry'],
]);

/** Undefined for a comment in which no line begins with `/icm`. Text that names no command asks for a revision. */
export function parseCommand(body: string): CommentCommand | undefined {
  if (body.startsWith(MARKER)) return undefined;
  const lines = withoutJoiners(body).split(/\r?\n/);
  let fenced = false;
  const at = lines.findIndex((line) => {
    if (/^\s*(?:```|~~~)/.test(line)) fenced = !fenced;
    return !fenced && /^\s*\/icm(?::|\s|$)/i.test(line);
  });
  if (at < 0) return undefined;
  const line = (lines[at] ?? '').replace(/^\s*\/icm:?/i, '').trim();
  const words = lines.with(at, line).join('\n').trim();
  if (words === '') return { kind: 'help' };
  if (ALLOW.test(line)) return { kind: 'revise', words, allows: true };
  const command = commandIn(line) ?? { kind: 'revise', words };
  const below = lines
    .slice(at + 1)
    .join('\n')
    .trim();
  return below && TRAITS[command.kind].takesWords && !('words' in command && command.words)
    ? Object.assign({}, command, { words: below })
    : command;
}

function commandIn(line: string): CommentCommand | undefined {
  // A phone capitalises the first word and adds a full stop.
  const typed = line
    .toLowerCase()
    .replace(/[.!]$/, '')
    .replaceAll('`', '')
    .split(/[\s,]+/);
  const [verb = '', stage, ...more] = typed.filter(
    (word, index) => word !== 'please' && !(word === 'stage' && index === 1),
  );
  if (more.length > 0) return undefined;
  const mistyped = (meant: string): CommentCommand => ({ kind: 'mistyped', meant });
  const exact = !typed.includes('please');
  if (stage === undefined) {
    if (Object.hasOwn(BARE, verb)) return exact ? BARE[verb] : mistyped(verb);
    const meant = SYNONYMS.get(verb) ?? Object.keys(BARE).find((name) => isTypoOf(name, verb));
    return meant === undefined ? undefined : mistyped(meant);
  }
  if (verb === 'redo' || verb === 'from') return exact ? { kind: verb, stage } : mistyped(`${verb} ${stage}`);
  // Two words are far more often a request for a revision than a typo, unless the second looks like a stage.
  if (!/^(?:\d|stale$)/.test(stage)) return undefined;
  const meant = ['redo', 'from'].find((name) => isTypoOf(name, verb));
  return meant ? mistyped(`${meant} ${stage}`) : Object.hasOwn(BARE, verb) ? mistyped(verb) : undefined;
}

/** Allows one wrong letter, or two letters that changed places. A long word may have two wrong letters. */
function isTypoOf(name: string, typed: string): boolean {
  const letters = (word: string): string => Array.from(word).sort().join('');
  return distance(name, typed) <= (letters(name) === letters(typed) || typed.length > 5 ? 2 : 1);
}
