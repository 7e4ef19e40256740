import { Problem } from '../../problem.js';
import { explained, UsageProblem } from '../command-line.js';

/** The pipeline speaks as on GitHub. This is the one place where that becomes what is done in a terminal. */
export function inTerminalWords(text: string, handle: string): string {
  const [next, revise] = [`icm-runner next ${handle}`, `icm-runner revise ${handle}`];
  const commands: Record<string, string> = {
    next,
    retry: next,
    skip: `${next} --skip`,
    'redo stale': `${revise} --stale`,
  };
  return text
    .replace('Write `/icm` and then what you want changed.', () => `Say it: \`${revise} "what you want changed"\`.`)
    .replace(/\b([Ww])rite (?=`\/icm)/g, (_, initial) => (initial === 'W' ? 'Run ' : 'run '))
    .replace(/`\/icm ([^`]+)`/g, (_, order: string) => `\`${commands[order] ?? `${revise} --${order}`}\``)
    .replace('Not merged yet', 'Not accepted yet')
    .replace('a merged stage', 'an accepted stage')
    .replace(/in the workflow or (?:on the command line|(?=in ))/, (found) =>
      found.endsWith('line') ? 'on the command line' : 'with `--model` or ',
    );
}

/** With `resumable`, there is a run to go on with. */
export function terminalProblem(error: unknown, handle: string, resumable: boolean): Problem {
  if (error instanceof UsageProblem) return error;
  const { message, cure, links, retry, brief } = explained(error);
  const advice = [
    inTerminalWords(cure, handle),
    brief && resumable && "The brief is `_brief.md` among the first stage's files, and you can edit it there.",
    retry && resumable && `The same command goes on from where this one stopped.`,
  ];
  return new Problem(inTerminalWords(message, handle), advice.filter(Boolean).join(' '), { links });
}
