import type { Progress } from '../../model/budget.js';
import { dollars } from '../../model/cost.js';
import { counted } from '../../wording.js';
import { paint, printable } from '../print.js';

export interface Ticker {
  /** Prints a line that stays. */
  say: (line: string) => void;
  /** Starts the progress line and its clock, before the model has anything to report. */
  begin: () => void;
  progress: (progress: Progress) => void;
  /** Takes the progress line away. */
  rest: () => void;
}

/**
 * Shows progress: in a terminal as one line that is rewritten, and elsewhere as a line for each new thing that the
 * model does.
 */
export function ticker(stream = process.stderr): Ticker {
  const live = stream.isTTY && process.env.TERM !== 'dumb';
  let latest: Progress | undefined;
  let timer: NodeJS.Timeout | undefined;
  let began = 0;

  const lineOf = ({ doing, tokens, cost }: Progress): string =>
    printable(doing).replace(/\s+/g, ' ') +
    (tokens > 0 ? `, ${counted(tokens, 'token')}, ${dollars(cost, 'cost not known')}` : '');
  function draw(): void {
    if (!latest) return;
    const line = `  ${Math.floor((Date.now() - began) / 1000)} s  ${lineOf(latest)}`;
    // With wrapping off, a line that is too long does not leave its first half behind.
    stream.write(`\r\x1b[K\x1b[?7l${paint('dim', line, stream)}\x1b[?7h`);
  }
  function rest(): void {
    if (timer) stream.write('\r\x1b[K');
    clearInterval(timer);
    latest = timer = undefined;
  }

  return {
    rest,
    say(line) {
      stream.write(`${timer ? '\r\x1b[K' : ''}${line}\n`);
    },
    begin() {
      rest();
      if (!live) return;
      [began, latest] = [Date.now(), { doing: 'starting', tokens: 0, cost: 0 }];
      timer = setInterval(draw, 100).unref();
    },
    progress(progress) {
      if (!live && progress.doing !== latest?.doing) stream.write(`  ${lineOf(progress)}\n`);
      latest = progress;
    },
  };
}
