// Asks a setup's questions one by one at the terminal.
import { createInterface } from 'node:readline';
import { counted } from '../../wording.js';
import type { Setup } from '../../workers/setup/answer-setup.js';
import { questionsToAsk, type AskedQuestion } from '../../workers/setup/summary.js';
import { soleBlank } from '../../workers/setup/without-model.js';
import { UsageProblem } from '../command-line.js';
import { indented, paint, printable } from '../print.js';

interface QuestionPrompt {
  /** Asks the open questions, and gives all the answers as one text. */
  ask: (setup: Setup) => Promise<string>;
  /** Standard input has ended, so no more answers can come. */
  hasEnded: () => boolean;
  close: () => void;
}

export function promptAtTerminal(): QuestionPrompt {
  const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt: '> ' });
  // The iterator keeps lines that arrive early, as from a pipe or a paste.
  const lines = terminal[Symbol.asyncIterator]();
  let [read, ended, closed] = [0, false, false];
  terminal.on('close', () => (closed = true));
  terminal.on('SIGINT', () => {
    terminal.close();
    process.kill(process.pid, 'SIGINT');
  });

  async function answer(): Promise<string> {
    if (!closed) terminal.prompt();
    const next: IteratorResult<string, unknown> = await lines.next();
    if (next.done) ended = true;
    else read++;
    const line = next.done ? '' : next.value.trim();
    return line.endsWith('\\') ? `${line.slice(0, -1).trimEnd()}\n  ${await answer()}` : line;
  }

  return {
    async ask(setup) {
      const { length: open } = setup.answers.open;
      if (open > 0)
        process.stderr.write(`${counted(open, 'question')} still to answer. "You choose" leaves one to the model.\n`);
      process.stderr.write(
        'Answer in your own words. Enter takes the default, and \\ at the end goes on to another line.\n',
      );
      const replies: string[] = [];
      for (const asked of questionsToAsk(setup)) {
        if (ended) break;
        process.stderr.write(`\n${shown(asked)}\n`);
        const words = await answer();
        const question = setup.setupFiles.questionnaire.questions.find(({ id }) => id === asked.id);
        if (words) replies.push(`${(question && soleBlank(question, setup.setupFiles)) ?? asked.id}: ${words}`);
      }
      process.stderr.write('\n');
      if (read > 0) return replies.join('\n');
      throw new UsageProblem('Nobody answered.', 'Without a terminal, give `--answers FILE` or `--defaults`.');
    },
    hasEnded: () => ended,
    close: () => {
      terminal.close();
    },
  };
}

function shown({ id, text, why, hints, now, default: fallback }: AskedQuestion): string {
  const given = now.filter(({ source }) => source !== 'derived').map(({ value }) => value);
  const standing = given.length > 0 ? `Enter keeps: ${given.join(' / ')}` : fallback && `Default: ${fallback}`;
  const details = [
    why,
    ...hints.map(({ label, value }) => `${label}:${value.includes('\n') ? '\n' : ' '}${value}`),
    standing,
  ];
  const below = indented(details.filter(Boolean).join('\n').replaceAll('**', ''));
  const title = paint('bold', printable(`${id}. ${text}`), process.stderr);
  return below ? `${title}\n${paint('dim', printable(below), process.stderr)}` : title;
}
