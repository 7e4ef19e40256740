import { distance } from 'fastest-levenshtein';
import type { Order } from '../pipeline/request.js';
import { MARKER } from './names.js';
import { withoutJoiners } from './text/defuse.js';

export type Command = Order | { kind: 'status' | 'help' | 'learn' | 'setup' } | { kind: 'mistyped'; meant: string };

const BARE: Record<string, Command> = {
  next: { kind: 'next' },
  retry: { kind: 'resume' },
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

/** Undefined for a comment in which no line begins with `/icm`. Whatever is no command is words for the model. */
export function parseCommand(body: string): Command | undefined {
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
  return commandIn(line) ?? { kind: 'revise', words };
}

function commandIn(line: string): Command | undefined {
  // A phone capitalises the first word and adds a full stop.
  const [first = '', stage, ...more] = line.replace(/[.!]$/, '').replaceAll('`', '').split(/\s+/);
  const verb = first.toLowerCase();
  if (more.length > 0) return undefined;
  if (stage !== undefined && (verb === 'redo' || verb === 'from')) return { kind: verb, stage: stage.toLowerCase() };
  if (stage === undefined && Object.hasOwn(BARE, verb)) return BARE[verb];
  // Two words are far more often a wish than a slip, unless the second looks like a stage.
  const verbs = stage === undefined ? Object.keys(BARE) : /^(?:\d|stale$)/i.test(stage) ? ['redo', 'from'] : [];
  const meant = verbs.find((name) => isSlipFor(name, verb));
  return meant === undefined ? undefined : { kind: 'mistyped', meant: [meant, stage].join(' ').trim() };
}

/** One wrong letter, or two that changed places. A long word may have two wrong. */
function isSlipFor(name: string, typed: string): boolean {
  const letters = (word: string): string => Array.from(word).sort().join('');
  return distance(name, typed) <= (letters(name) === letters(typed) || typed.length > 5 ? 2 : 1);
}
