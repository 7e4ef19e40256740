import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import type { Redactor } from '../secrets/redactor.js';

/** A program, ready to be started. It gets the variables in `env` and no others. */
export interface Launch {
  command: string;
  args: string[];
  env: Record<string, string>;
  cwd?: string;
  bubblewrap?: boolean;
}

export interface ProcessResult {
  /** Undefined where the program exited with 0. */
  failure: string | undefined;
  /** Standard output and standard error together. Of a long output, the start and the end. */
  output: string;
}

const KEPT = 15_000;
// A command that prints without end would otherwise run until its time is up.
const MOST_PRINTED = 50_000_000;

/**
 * Runs a program, and then kills every process that it started. Without bubblewrap, a process that has left the process
 * group survives. Throws the signal's reason if that is aborted.
 */
export async function runProcess(
  { command, args, bubblewrap, ...options }: Launch,
  seconds: number,
  signal: AbortSignal,
  redactor?: Redactor,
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
    // The sandbox's first process is killed, and not bubblewrap. bubblewrap then stays until every process in the
    // sandbox is gone, so the files are safe to read once it has ended.
    const first = child.exitCode === null && child.signalCode === null && /"child-pid": *(\d+)/.exec(info)?.[1];
    try {
      if (child.pid) process.kill(first ? Number(first) : -child.pid, 'SIGKILL');
    } catch {
      // The process has ended by itself.
    }
  };
  const stopFor = (reason: string): void => {
    failure ??= reason;
    stop();
    // Without bubblewrap, a process that has left the group could hold the pipes open for ever.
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
  const output = readable(head, dropped, tail, redactor);
  return { failure: failure ?? (code === 0 ? undefined : `failed with exit code ${code ?? 'unknown'}`), output };
}

function readable(head: string, dropped: number, tail: string, redactor: Redactor | undefined): string {
  const clean = (text: string): string => {
    const plain = stripVTControlCharacters(text).replaceAll('\0', '');
    return redactor?.hide(plain) ?? plain;
  };
  // Part of a secret is not recognised, so as much as one could take up is left out on each side of the cut.
  const margin = Math.min(redactor?.reach ?? 0, KEPT / 2);
  const text =
    dropped > 0
      ? `${clean(head).slice(0, -margin || undefined)}\n[${dropped + 2 * margin} characters left out]\n${clean(tail).slice(margin)}`
      : clean(head + tail);
  // Half of a character that was cut in two becomes the replacement character, which JSON can carry.
  return Buffer.from(text).toString().trimEnd();
}

/** Runs a program that only has to succeed. Gives its last line if it failed. */
export async function failureOf(launch: Launch, signal: AbortSignal): Promise<string | undefined> {
  const { failure, output } = await runProcess(launch, 240, signal);
  return failure && (output.split('\n').at(-1) || failure);
}
