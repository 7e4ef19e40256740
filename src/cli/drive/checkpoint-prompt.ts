import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LocalRun } from '../../hosts/terminal/ticket.js';
import { currentOf } from '../../run/position.js';
import type { RunState } from '../../run/run-state.js';
import { viewOf } from '../../run/stage-view.js';
import { typedPath } from '../arguments/typed-paths.js';
import { indented, paint, printable } from '../print.js';

/** Long enough for input that is already typed or pasted to arrive. */
const MOMENT_MS = 40;

export function canAsk(): boolean {
  // Standard input is asked last, since Node opens it only then.
  return process.stderr.isTTY && process.stdin.isTTY;
}

/** The checkpoint or question at which the run waits. Empty if the run waits at none. */
export function checkpointLines(run: LocalRun, state: RunState, stream: NodeJS.WriteStream): string[] {
  const current = currentOf(state);
  const record = current?.proposed;
  const checkpoint = record && viewOf(state, current, record).checkpoint;
  if (!checkpoint) return [];
  const { title, presents, recommendation, file, asks } = checkpoint;
  const titled = (name: string, text: string): string =>
    `${paint('bold', `${name}:`, stream)} ${printable(text.trim())}`;
  return [
    titled(title, record.summary),
    '',
    indented(printable(presents.trim())),
    '',
    ...(asks ? [titled('What', `access: ${asks.level}, which is ${asks.gives}.`), titled('The risk', asks.risks)] : []),
    titled(asks ? 'Without it' : 'Recommendation', recommendation),
    paint('dim', `To edit it before you answer: ${printable(typedPath(run.worktree, file))}`, stream),
  ];
}

/** The person's answer, where '' takes the recommendation. Undefined with no terminal, or after Ctrl-C or Ctrl-D. */
export async function askAtCheckpoint(
  run: LocalRun,
  state: RunState,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (!canAsk() || signal.aborted) return undefined;
  const { createInterface } = await import('node:readline');
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt: '', signal });
  const closed = once(terminal, 'close');
  const said: string[] = [];
  terminal.on('line', (line) => said.push(line));
  const isOpen = await Promise.race([closed.then(() => false), sleep(MOMENT_MS, true)]);
  if (!isOpen) return undefined;
  const ways = currentOf(state)?.proposed?.waiting?.access
    ? 'Type allow to grant it. Enter goes on without it'
    : 'Answer in your own words. Enter takes the recommendation';
  const help = `${ways}, and Ctrl-C leaves the run waiting.`;
  process.stderr.write(`${['', ...checkpointLines(run, state, process.stderr), '', help].join('\n')}\n`);
  terminal.setPrompt('> ');
  terminal.prompt(true);

  // An Enter that was pressed while the model worked is no answer.
  if (said.join('').trim() === '') {
    said.length = 0;
    await Promise.race([closed, once(terminal, 'line')]);
  }
  // Lines that come together were pasted, and are one answer.
  await sleep(MOMENT_MS);
  const answer = said.length > 0 ? [...said, terminal.line].join('\n').trim() : undefined;
  terminal.close();
  process.stderr.write('\n');
  return answer;
}
