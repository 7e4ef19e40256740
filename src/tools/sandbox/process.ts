import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

/** A program, ready to be started. It gets these variables and no others. */
export interface Launch {
  command: string;
  args: string[];
  env: Record<string, string>;
  cwd?: string;
  bubblewrap?: boolean;
}

export interface ProcessResult {
  /** Undefined where it exited with 0. */
  failure: string | undefined;
  /** Both streams. Of a long one, the start and the end. */
  output: string;
}

const KEPT = 15_000;
// A command that prints without end would otherwise run until its time is up.
const MOST_PRINTED = 50_000_000;

/** Ends all that the program started, unless that has left its group outside bubblewrap. Throws the signal's reason. */
export async function runProcess(
  { command, args, bubblewrap, ...options }: Launch,
  seconds: number,
  signal: AbortSignal,
): Promise<ProcessResult> {
  signal.throwIfAborted();
  const child = spawn(command, bubblewrap ? ['--info-fd', '3', ...args] : args, {
    ...options,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', bubblewrap ? 'pipe' : 'ignore'],
  });
  let info = '';
  child.stdio[3]?.on('data', (chunk: Buffer) => (info += chunk.toString()));
  let [head, tail, printed] = ['', '', 0];
  let failure: string | undefined;
  const stop = (): void => {
    // bubblewrap outlives its first process until all the others are gone, so its files are then safe to read.
    const first = child.exitCode === null && child.signalCode === null && /"child-pid": *(\d+)/.exec(info)?.[1];
    try {
      if (child.pid) process.kill(first ? Number(first) : -child.pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  };
  const stopFor = (reason: string): void => {
    failure ??= reason;
    stop();
    // Elsewhere, a process that has left the group could hold the pipes open for ever.
    if (!bubblewrap) for (const stream of child.stdio) stream?.destroy();
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      const room = KEPT - head.length;
      head += text.slice(0, room);
      tail = (tail + text.slice(room)).slice(-KEPT);
      if ((printed += text.length) > MOST_PRINTED) stopFor('was stopped for printing too much');
    });
  }
  const timer = setTimeout(stopFor, seconds * 1000, `was stopped after ${seconds} seconds`);
  const cancel = (): void => {
    stopFor('was cancelled');
  };
  signal.addEventListener('abort', cancel);
  child.on('exit', stop).on('error', ({ message }) => (failure ??= `could not be started: ${message}`));
  const code = await new Promise<number | null>((resolve) => child.on('close', resolve));
  clearTimeout(timer);
  signal.removeEventListener('abort', cancel);
  signal.throwIfAborted();
  const dropped = printed - head.length - tail.length;
  const output = dropped > 0 ? `${head}\n[${dropped} characters left out]\n${tail}` : head + tail;
  // Through a buffer, a character that was cut in two becomes one that JSON can carry.
  const clean = Buffer.from(stripVTControlCharacters(output).replaceAll('\0', '')).toString().trimEnd();
  return { failure: failure ?? (code === 0 ? undefined : `failed with exit code ${code ?? 'unknown'}`), output: clean };
}

/** For a program that only has to succeed: its last line if it did not. */
export async function failureOf(launch: Launch, signal: AbortSignal): Promise<string | undefined> {
  const { failure, output } = await runProcess(launch, 240, signal);
  return failure && (output.split('\n').at(-1) || failure);
}
