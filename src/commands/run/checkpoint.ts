import { runFolder, checkpointName } from '../../context/run-files.js';
import type { LocalRun } from '../../local/ticket.js';
import { currentOf } from '../../pipeline/position.js';
import type { RunState } from '../../pipeline/state.js';
import { joinPath } from '../../workspace/files.js';
import { typedPath } from '../open.js';
import { paint, printable } from '../terminal.js';

export function canAsk(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY;
}

/** What the stage presents at the pause where the run waits. */
export function checkpointLines(run: LocalRun, state: RunState, stream: NodeJS.WriteStream): string[] {
  const current = currentOf(state);
  const record = current?.proposal;
  if (!current || !record?.waiting) return [];
  const { presents, recommendation, checkpoints } = record.waiting;
  const declared = record.pauses.filter((kind) => kind === 'checkpoint').length;
  const title = record.pauses.at(-1) === 'checkpoint' ? `Checkpoint ${declared} of ${checkpoints}` : 'A question';
  const file = joinPath(runFolder(run, current.stage), checkpointName(record.pauses.length));
  return [
    `${paint('bold', `${title}:`, stream)} ${printable(record.summary)}`,
    '',
    printable(presents.trim()).replace(/^(?=.)/gm, '  '),
    '',
    `${paint('bold', 'Recommendation:', stream)} ${printable(recommendation.trim())}`,
    paint('dim', `You can also edit ${printable(typedPath(run.worktree, file))} before you answer.`, stream),
  ];
}

/** Undefined if nobody is there, or they leave the run waiting. */
export async function askAtCheckpoint(
  run: LocalRun,
  state: RunState,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (!canAsk() || signal.aborted) return undefined;
  const help = 'Answer in your own words. Enter takes the recommendation, and Ctrl-C leaves the run waiting.';
  process.stderr.write(`${['', ...checkpointLines(run, state, process.stderr), '', help].join('\n')}\n`);
  const { createInterface } = await import('node:readline');
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt: '> ', signal });
  const said: string[] = [];
  let pause: NodeJS.Timeout | undefined;
  return new Promise((resolve) => {
    // Lines that come together were pasted, and are one answer.
    terminal.on('line', (line) => {
      said.push(line);
      clearTimeout(pause);
      pause = setTimeout(() => {
        said.push(terminal.line);
        terminal.close();
      }, 30);
    });
    terminal.on('close', () => {
      process.stderr.write('\n');
      resolve(said.length > 0 ? said.join('\n').trim() : undefined);
    });
    terminal.prompt();
  });
}
